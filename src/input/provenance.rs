//! What a cursor knows of where its value came from: its line, its variable, its layer, and how its key may be spelt.

use super::cursor::Input;
use super::document::ABSENT;
use super::origin::Matching;
use crate::name::Path;

impl<'a> Input<'a> {
    pub(crate) fn matching(self) -> Matching {
        self.origin().map_or(self.scope.document.matching, |origin| origin.matching)
    }

    /// Its key as one of `declared`, if it stands for one.
    pub(crate) fn key_among<'n>(self, declared: &[&'n str]) -> Option<&'n str> {
        let (key, matching) = (self.key(), self.matching());
        let find = |is_meant: &dyn Fn(&str) -> bool| declared.iter().copied().find(|name| is_meant(name));
        find(&|name| name == key).or_else(|| find(&|name| matching.admits(key, name)))
    }

    #[inline]
    pub(crate) fn is_layered(self) -> bool {
        self.scope.document.origin(ABSENT).is_some()
    }

    /// How many layers lie below the one that gave this value.
    pub(crate) fn height(self) -> u32 {
        self.origin().map_or(0, |origin| origin.height)
    }

    /// Whether it comes from a text source, which may be one layer of several.
    pub(super) fn is_from_text(self) -> bool {
        self.is_text_source() || self.origin().is_some_and(|origin| origin.is_textual)
    }

    pub(crate) fn line(self) -> Option<usize> {
        self.scope.document.lines.get(self.place() as usize).filter(|line| **line > 0).map(|line| *line as usize)
    }

    /// The variable that gave this value to a layered source.
    pub(crate) fn variable(self) -> Option<&'a str> {
        self.origin()?.variable.as_deref()
    }

    /// The variable that would give a layered source a value at `path`.
    pub(crate) fn variable_for(self, path: &Path) -> Option<String> {
        let (prefix, separator) =
            self.scope.document.origins.as_ref().filter(|_| self.is_layered())?.spelling.as_ref()?;
        let steps: Vec<_> = path.segments().map(|step| step.to_string().to_uppercase().replace('-', "_")).collect();
        Some(format!("{prefix}{}", steps.join(separator)))
    }

    /// Whether values can have a line or a variable.
    pub(crate) fn has_lines(self) -> bool {
        !self.scope.document.lines.is_empty()
    }
}
