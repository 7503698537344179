//! A place in a document, and the single value there.

use std::fmt;
use std::ops::Range;

use super::budget::{BYTES_IN_A_UNIT, Budget, STEP};
use super::document::ABSENT;
use super::node::{Group, Node, Value};
use super::origin::Origin;
use super::part::Part;
use super::scope::Scope;
use super::strings::Text;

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
pub(super) const KEY: u64 = 1 << 44;
/// This mark and all higher ones are passed on to the values inside.
pub(super) const TEXTUAL: u64 = 1 << 45;
pub(super) const TEXT_SOURCE: u64 = 1 << 46;
pub(super) const REHEARSED: u64 = 1 << 47;
/// Counts the forms and lists around this place that were not sent, but only implied.
pub(super) const IMPLIED_LEVEL: u64 = 1 << 48;

/// What a parser of single values finds.
#[derive(Clone, Copy)]
pub(crate) enum Scalar<'a> {
    /// Absent or null.
    Missing,
    Bool(bool),
    Unsigned(u64),
    Signed(i64),
    Float(f64),
    Numeral(&'a str),
    Text(&'a str),
    Datetime(&'a str),
    Undecodable,
    File,
    Nested,
}

impl<'a> Input<'a> {
    /// Whether the key was not sent at all. `null` and blank values are not absent.
    #[inline]
    pub fn is_absent(self) -> bool {
        self.place() == ABSENT
    }

    /// The value as it was sent, if it is a string. Of a repeated name in a text source it is the last.
    #[inline]
    pub fn as_str(self) -> Option<&'a str> {
        match self.node().value {
            Value::PlainText(text) | Value::Text(text) => Some(self.text(text)),
            Value::Group { kind: Group::Repeated | Group::Mixed, .. } | Value::Part(_) => {
                if let Scalar::Text(text) = self.scalar() { Some(text) } else { None }
            }
            _ => None,
        }
    }

    /// Whether strings stand for values of any type, as they do in a text source and under
    /// [`coerce`](crate::Options::coerce).
    #[inline]
    pub fn is_textual(self) -> bool {
        self.spot & TEXTUAL != 0 || self.origin().is_some_and(|origin| origin.is_textual)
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
    fn text(self, text: Text) -> &'a str {
        self.text_in_body(text).unwrap_or_else(|| self.stored(text))
    }

    #[inline(always)]
    fn text_in_body(self, text: Text) -> Option<&'a str> {
        if text.len > LONG_TEXT {
            self.budget().spend(text.len as usize / BYTES_IN_A_UNIT);
        }
        self.scope.body.get(text.range())
    }

    #[inline(never)]
    pub(super) fn stored(self, text: Text) -> &'a str {
        self.scope.document.strings.get(text)
    }

    /// The value, if it is a string that is known to have no control character.
    ///
    /// This and the four after it are the parsers' fast paths: one comparison each, where [`scalar`](Self::scalar)
    /// is a call and a jump table.
    #[inline]
    pub(crate) fn plain_text(self) -> Option<&'a str> {
        if let Value::PlainText(text) = self.node().value { self.text_in_body(text) } else { None }
    }

    #[inline]
    pub(crate) fn has_plain_text(self) -> bool {
        matches!(self.node().value, Value::PlainText(Text { len: 1.., .. }))
    }

    #[inline]
    pub(crate) fn plain_bool(self) -> Option<bool> {
        if let Value::Bool(value) = self.node().value { Some(value) } else { None }
    }

    #[inline]
    pub(crate) fn plain_unsigned(self) -> Option<u64> {
        if let Value::Unsigned(value) = self.node().value { Some(value) } else { None }
    }

    #[inline]
    pub(crate) fn plain_float(self) -> Option<f64> {
        if let Value::ShortNumeral { nearest: value, .. } | Value::Float(value) = self.node().value {
            Some(value)
        } else {
            None
        }
    }

    pub(crate) fn scalar(self) -> Scalar<'a> {
        match self.node().value {
            Value::Absent | Value::Null => Scalar::Missing,
            Value::Bool(value) => Scalar::Bool(value),
            Value::Unsigned(value) => Scalar::Unsigned(value),
            Value::Signed(value) => Scalar::Signed(value),
            Value::Float(value) => Scalar::Float(value),
            Value::Numeral(text) => Scalar::Numeral(self.text(text)),
            Value::ShortNumeral { start, len, .. } => Scalar::Numeral(self.text(Text { start, len: len.into() })),
            Value::Text(text) | Value::PlainText(text) => Scalar::Text(self.text(text)),
            Value::Datetime(text) => Scalar::Datetime(self.text(text)),
            Value::Undecodable | Value::Group { kind: Group::Undecodable, .. } => Scalar::Undecodable,
            Value::Part(nth) => match self.scope.document.parts[nth as usize] {
                Part { text: Some(text), .. } => Scalar::Text(self.text(text)),
                Part { file_name: None, is_undecodable: true, .. } => Scalar::Undecodable,
                _ => Scalar::File,
            },
            Value::Group { kind: Group::Repeated, .. } => self.last_repeated(),
            Value::Group { kind: Group::Mixed, .. } => self.beside_blanks(),
            Value::Group { .. } => Scalar::Nested,
        }
    }

    /// A single value of any type, as text.
    pub(crate) fn spelling(self) -> Option<String> {
        match self.scalar() {
            Scalar::Text(text) | Scalar::Numeral(text) | Scalar::Datetime(text) => Some(text.to_owned()),
            Scalar::Bool(value) => Some(value.to_string()),
            Scalar::Unsigned(number) => Some(number.to_string()),
            Scalar::Signed(number) => Some(number.to_string()),
            Scalar::Float(number) => Some(format!("{number:?}")),
            Scalar::Missing | Scalar::Undecodable | Scalar::File | Scalar::Nested => None,
        }
    }

    #[inline(never)]
    fn last_repeated(self) -> Scalar<'a> {
        self.last_child().map_or(Scalar::Missing, Self::scalar)
    }

    /// A page sends the controls of every variant. So a value counts if the nest of the same name was left blank.
    #[cold]
    fn beside_blanks(self) -> Scalar<'a> {
        match self.scalar_and_nest() {
            (Some(value), Some(nest)) if nest.is_blank_throughout() => value.scalar(),
            _ => Scalar::Nested,
        }
    }
}

impl fmt::Debug for Input<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Input").finish_non_exhaustive()
    }
}
