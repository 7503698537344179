//! A place in a document, and where the value there came from.

use std::ops::Range;

use super::scope::Scope;
use crate::document::{ABSENT, BYTES_IN_A_UNIT, Budget, Matching, Node, Origin, STEP, Text};
use crate::issue::NumberMarks;
use crate::name::Path;

/// A form or a list that holds itself would otherwise never end in a text source.
const MOST_IMPLIED_LEVELS: u64 = 8;

/// Looking at a shorter string is a part of the cost of passing over its node.
const LONG_TEXT: u32 = 128;

/// The part of a body that a [`Parser`](crate::Parser) is to read. It is a cheap cursor, and `Debug` shows no value.
///
/// Most parsers of your own can hand it to a built-in one. See [`Parser`](crate::Parser) for an example.
#[derive(Clone, Copy)]
pub struct Input<'a> {
    pub(super) scope: &'a Scope<'a>,
    /// The place, and above it the marks that are defined below. Being two words, a cursor is passed in registers.
    pub(super) spot: u64,
}

pub(super) const IN_SCOPE: u64 = 1 << 32;
pub(super) const FLATTENED: u64 = 1 << 33;
/// Counts the forms that have handed this very value on to another. There can be 64.
const REENTRY: u64 = 1 << 34;
pub(super) const REENTRIES: u64 = 127 * REENTRY;
/// It is the key of a map, in which a line end is no browser's doing.
pub(super) const KEY: u64 = 1 << 41;
/// This mark and all higher ones are passed on to the values inside.
pub(super) const TEXTUAL: u64 = 1 << 42;
pub(super) const TEXT_SOURCE: u64 = 1 << 43;
pub(super) const DRY_RUN: u64 = 1 << 44;
/// Only the spellings that serde reads count.
pub(super) const EXACT: u64 = 1 << 45;
pub(super) const ALLOWS_NUL: u64 = 1 << 46;
pub(super) const ANY_SCHEME: u64 = 1 << 47;
/// The source is layered, nests its names at a separator, or matches them loosely.
pub(super) const UNUSUAL_NAMES: u64 = 1 << 48;
/// It is in a partial update, and in no list of it, so a null member stands for none.
pub(super) const IN_PATCH: u64 = 1 << 49;
/// Counts the forms and lists around this place that were not sent, but only implied.
pub(super) const IMPLIED_LEVEL: u64 = 1 << 50;

impl<'a> Input<'a> {
    /// Whether the key was not sent at all. `null` and blank values are not absent.
    #[inline]
    pub fn is_absent(self) -> bool {
        self.place() == ABSENT
    }

    /// Whether strings stand for values of any type, as they do in a text source and under
    /// [`coerce`](crate::Options::coerce).
    #[inline]
    pub fn is_textual(self) -> bool {
        self.spot & TEXTUAL != 0 || self.origin().is_some_and(|origin| origin.is_textual)
    }

    pub(crate) fn matcher(self) -> Option<&'static (dyn std::any::Any + Sync)> {
        self.scope.document.matcher.0
    }

    pub(crate) fn marks(self) -> NumberMarks {
        self.scope.document.marks
    }

    #[inline]
    pub(crate) fn is_text_source(self) -> bool {
        self.spot & TEXT_SOURCE != 0
    }

    #[inline]
    pub(super) fn origin(self) -> Option<&'a Origin> {
        self.scope.document.origin(self.place())
    }

    #[inline]
    pub(super) fn node(self) -> &'a Node {
        &self.scope.nodes[self.place() as usize]
    }

    /// A number for this place that [`go_to`](Self::go_to) takes. It is 0 for an absent value.
    #[inline]
    pub(crate) fn place(self) -> u32 {
        self.spot as u32
    }

    /// The places of this value and of all that is inside it.
    pub(crate) fn span(self) -> Range<usize> {
        self.place() as usize..self.end() as usize
    }

    #[inline]
    pub(crate) fn go_to(self, place: u32) -> Self {
        Self { spot: self.spot & !(TEXTUAL - 1) | u64::from(place), ..self }
    }

    /// The place of every value that was not sent.
    pub(crate) fn absent(self) -> Self {
        self.go_to(ABSENT)
    }

    /// Goes one level down without moving: into an absent form, or into a list of one plain value.
    pub(crate) fn imply_level(self) -> Option<Self> {
        self.budget().spend(STEP)?;
        (self.spot / IMPLIED_LEVEL < MOST_IMPLIED_LEVELS).then(|| Self { spot: self.spot + IMPLIED_LEVEL, ..self })
    }

    /// Hands this very value on to a form. One that holds itself with no key between would do so until the stack ended.
    #[inline(always)]
    fn reentered(self) -> Option<Self> {
        let spot = self.spot + REENTRY;
        (spot & (64 * REENTRY) == 0).then_some(Self { spot, ..self })
    }

    /// The same value, for a form to read. If that has no end, the budget is spent.
    #[inline(always)]
    pub(crate) fn reenter(self) -> Option<Self> {
        self.reentered().or_else(|| self.budget().spend(isize::MAX as usize).and(None))
    }

    /// Asks a form whether it is blank. If that has no end, the form's other parts have the say.
    #[inline]
    pub(crate) fn is_blank_to(self, is_blank: impl FnOnce(Self) -> bool) -> bool {
        self.reentered().map_or(!self.is_flattened(), is_blank)
    }

    #[inline(always)]
    pub(crate) fn budget(self) -> &'a Budget {
        self.scope.budget
    }

    /// About the bytes of the body that this lies in.
    pub(crate) fn body_size(self) -> usize {
        self.scope.document.size()
    }

    /// Whether it is the key of a map.
    pub(crate) fn is_key(self) -> bool {
        self.spot & KEY != 0
    }

    #[inline]
    pub(crate) fn key(self) -> &'a str {
        self.text(self.node().key)
    }

    #[inline]
    pub(super) fn text(self, text: Text) -> &'a str {
        self.text_in_body(text).unwrap_or_else(|| self.stored(text))
    }

    #[inline(always)]
    pub(super) fn text_in_body(self, text: Text) -> Option<&'a str> {
        if text.len > LONG_TEXT {
            self.budget().spend(text.len as usize / BYTES_IN_A_UNIT);
        }
        self.scope.body.get(text.range())
    }

    #[inline(never)]
    pub(super) fn stored(self, text: Text) -> &'a str {
        self.scope.document.strings.get(text)
    }

    #[inline]
    pub(crate) fn matching(self) -> Matching {
        if !self.has_unusual_names() {
            return Matching::Exact;
        }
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

    #[inline(always)]
    pub(crate) fn has_unusual_names(self) -> bool {
        self.spot & UNUSUAL_NAMES != 0
    }

    /// Where the names of variables nest.
    pub(crate) fn separator(self) -> Option<&'a str> {
        Some(&self.scope.document.origins.as_ref()?.prefix_and_separator.as_ref()?.1)
    }

    /// How many layers lie below the one that gave this value.
    pub(crate) fn height(self) -> u32 {
        self.origin().map_or(0, |origin| origin.height)
    }

    /// Whether it comes from a text source, which may be one layer of several.
    pub(crate) fn is_from_text(self) -> bool {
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
        let origins = self.scope.document.origins.as_ref().filter(|_| self.is_layered())?;
        let ((prefix, separator), spell) = origins.prefix_and_separator.as_ref().zip(origins.as_variable)?;
        Some(prefix.clone() + &spell(path, separator))
    }

    /// Whether values can have a line or a variable.
    pub(crate) fn has_lines(self) -> bool {
        !self.scope.document.lines.is_empty()
    }
}

impl_debug!([] Input<'_>);
