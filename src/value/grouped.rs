//! Numbers with a separator between their thousands.

use super::scalar::invalid_format;
use crate::cursor::{Input, inner};
use crate::document::Document;
use crate::issue::Issue;
use crate::parser::adapter::{Detour, in_document};
use crate::parser::{Adapted, Adapter, Mark, Refused, Run};
use crate::shape::{Shape, Spelling};

#[derive(Debug, Clone, Copy)]
pub struct Grouped(pub(super) char);

/// `decimal_mark` is that of `parser`, if it has one.
#[track_caller]
pub(super) fn grouped<P>(parser: P, separator: char, decimal_mark: Option<char>) -> Adapted<P, Grouped> {
    assert!(Some(separator) != decimal_mark, "a group separator cannot be the decimal mark too");
    assert!(
        !separator.is_alphanumeric() && !"+-".contains(separator),
        "a group separator cannot be a part of a number"
    );
    Adapted(parser, Grouped(separator))
}

impl Grouped {
    #[inline]
    fn undo<'a>(self, input: Input<'a>, run: &mut Run) -> Result<Option<Document<'a>>, Refused> {
        match input.as_str().map(str::trim).filter(|text| text.contains(|c| self.separates(c))) {
            Some(text) if self.is_well_grouped(text) => {
                Ok(Some(inner::string(input, text.replace(|c| self.separates(c), ""))))
            }
            Some(_) => Err(run.unreadable(invalid_format("number").with_word("reason", "groups"))),
            None => Ok(None),
        }
    }

    /// A number format writes a space that does not break, or a curly apostrophe, where people type the plain one.
    #[inline]
    pub(super) fn separates(self, c: char) -> bool {
        let is_space = |c| matches!(c, ' ' | '\u{a0}' | '\u{2009}' | '\u{202f}');
        let is_apostrophe = |c| matches!(c, '\'' | '’');
        c == self.0 || (is_space(c) && is_space(self.0)) || (is_apostrophe(c) && is_apostrophe(self.0))
    }

    /// Whether the whole part is in threes or, as in India, in twos before the last three. `1,5` is neither.
    #[inline]
    pub(super) fn is_well_grouped(self, number: &str) -> bool {
        let unsigned = number.trim_start_matches(['+', '-', '\u{2212}']);
        let rest = unsigned.trim_start_matches(|c: char| c.is_ascii_digit() || self.separates(c));
        let sizes: Vec<usize> =
            unsigned[..unsigned.len() - rest.len()].split(|c| self.separates(c)).map(str::len).collect();
        let [first, middle @ .., 3] = &sizes[..] else { return false };
        let is_in = |size| (1..=size).contains(first) && middle.iter().all(|group| *group == size);
        (is_in(3) || is_in(2)) && !unsigned.starts_with('0') && !rest.contains(|c| self.separates(c))
    }
}

impl<T> Adapter<T> for Grouped {
    fn before(&self, input: Input<'_>, _: Mark) -> impl Detour {
        in_document(move |run| self.undo(input, run))
    }

    /// The advice on a wrong decimal mark would forbid groups.
    fn after(&self, read: Result<T, Refused>, mark: Mark, run: &mut Run) -> Result<T, Refused> {
        let is_on_mark = |issue: &&mut Issue| issue.param("reason").is_some_and(|it| it == "comma" || it == "point");
        run.since(mark).filter(is_on_mark).for_each(|issue| issue.set_param("group", self.0.to_string().into()));
        read
    }

    fn describe(&self, shape: &mut Shape) {
        shape.spelling = Spelling::Grouped;
    }
}
