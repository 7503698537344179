//! A place in a document, and the single value there.

use std::fmt;
use std::sync::atomic::{AtomicU16, Ordering};

use super::document::{ABSENT, Document, FilePart, Group, Node, ROOT, Text, Value};

/// Alternatives inside a recursive form can double the work at each level. This many retries of one node end the run.
const MOST_RETRIES: u16 = 256;

/// A form or a list that holds itself would otherwise never end in a text source.
const MOST_IMPLIED_LEVELS: u64 = 8;

/// With several ways to hold itself, it would still branch at each of those levels. So they have a budget.
const IMPLIED_AT_LEAST: usize = 1024;
const IMPLIED_FOR_A_NODE: usize = 16;

/// The part of a body that a [`Parser`](crate::Parser) is to read. It is a cheap cursor, and `Debug` shows no value.
///
/// Most parsers of your own can hand it to a built-in one. See [`Parser`](crate::Parser) for an example.
#[derive(Clone, Copy)]
pub struct Input<'a> {
    pub(super) document: &'a Document<'a>,
    /// The place, with the marks below above it. Being two words, a cursor is passed in registers.
    spot: u64,
}

/// Counts the enclosing forms that read this object too. The outermost answers for its unknown keys.
const SHARED: u64 = 1 << 32;
/// Counts the forms and lists around this place that were not sent, but only implied.
const IMPLIED_LEVEL: u64 = 1 << 48;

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
    File(&'a FilePart<'a>),
    Nested,
}

impl Document<'_> {
    #[inline]
    pub(crate) fn root(&self) -> Input<'_> {
        Input { document: self, spot: ROOT.into() }
    }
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
        if let Value::Text(text) = self.node().value {
            return Some(self.document.scratch.get(text));
        }
        if let Scalar::Text(text) = self.scalar() { Some(text) } else { None }
    }

    /// Whether strings stand for values of any type, as they do in a text source and under
    /// [`coerce`](crate::Options::coerce).
    #[inline]
    pub fn is_textual(self) -> bool {
        self.document.is_textual
    }

    #[inline]
    pub(crate) fn is_text_source(self) -> bool {
        self.document.is_text_source
    }

    pub(crate) fn has_loose_names(self) -> bool {
        self.document.has_loose_names
    }

    #[inline]
    pub(super) fn node(self) -> &'a Node<'a> {
        &self.document.nodes[self.place() as usize]
    }

    /// A number for this place that [`go_to`](Self::go_to) takes. It is 0 for an absent value.
    #[inline]
    pub(crate) fn place(self) -> u32 {
        self.spot as u32
    }

    #[inline]
    pub(crate) fn is_shared(self) -> bool {
        self.sharers() > 0
    }

    #[inline]
    pub(crate) fn sharers(self) -> u16 {
        (self.spot / SHARED) as u16
    }

    #[inline]
    pub(crate) fn go_to(self, place: u32) -> Self {
        Self { spot: self.spot & !(IMPLIED_LEVEL - 1) | u64::from(place), ..self }
    }

    /// Goes one level down without moving: into an absent form, or into a list of one plain value.
    pub(crate) fn imply_level(self) -> Option<Self> {
        let levels = self.spot / IMPLIED_LEVEL;
        let is_affordable = || {
            let budget = IMPLIED_AT_LEAST + IMPLIED_FOR_A_NODE * self.document.nodes.len();
            self.document.implied.fetch_add(1, Ordering::Relaxed) < budget
        };
        (levels == 0 || levels < MOST_IMPLIED_LEVELS && is_affordable())
            .then(|| Self { spot: self.spot + IMPLIED_LEVEL, ..self })
    }

    /// Anything but an object is left as it is, so that it is still judged blank or not by itself.
    pub(crate) fn shared_if_object(self) -> Self {
        if self.members().is_some() { self.shared() } else { self }
    }

    #[inline]
    pub(crate) fn shared(self) -> Self {
        Self { spot: self.spot + SHARED, ..self }
    }

    #[inline]
    pub(crate) fn key(self) -> &'a str {
        self.document.scratch.get(self.node().key)
    }

    /// The value, if it is a string that was borrowed from the body.
    ///
    /// This and the three after it are the parsers' fast paths: one comparison each, where [`scalar`](Self::scalar)
    /// is a call and a jump table.
    #[inline]
    pub(crate) fn plain_text(self) -> Option<&'a str> {
        if let Value::Text(Text::Borrowed(text)) = self.node().value { Some(text) } else { None }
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
        if let Value::Float(value) = self.node().value { Some(value) } else { None }
    }

    pub(crate) fn scalar(self) -> Scalar<'a> {
        let scratch = &self.document.scratch;
        match self.node().value {
            Value::Absent | Value::Null => Scalar::Missing,
            Value::Bool(value) => Scalar::Bool(value),
            Value::Unsigned(value) => Scalar::Unsigned(value),
            Value::Signed(value) => Scalar::Signed(value),
            Value::Float(value) => Scalar::Float(value),
            Value::Numeral(text) => Scalar::Numeral(scratch.get(text)),
            Value::Text(text) => Scalar::Text(scratch.get(text)),
            Value::Datetime(text) => Scalar::Datetime(scratch.get(text)),
            Value::Undecodable => Scalar::Undecodable,
            Value::File(nth) => Scalar::File(&self.document.files[nth as usize]),
            Value::Group { kind: Group::Repeated, .. } => self.last_repeated(),
            Value::Group { .. } => Scalar::Nested,
        }
    }

    #[inline(never)]
    fn last_repeated(self) -> Scalar<'a> {
        self.children().last().map_or(Scalar::Missing, Self::scalar)
    }

    /// Absent, null, or a string of white space alone.
    #[inline]
    pub(crate) fn is_blank_scalar(self) -> bool {
        match self.scalar() {
            Scalar::Missing => true,
            Scalar::Text(text) => text.trim_start().is_empty(),
            _ => false,
        }
    }

    /// Absent, null, or one blank string where strings are textual: what leaves a list or a form unsent.
    #[inline]
    pub(crate) fn is_unsent(self) -> bool {
        match self.node().value {
            Value::Absent | Value::Null => true,
            Value::Text(_) => self.is_textual() && self.is_blank_scalar(),
            _ => false,
        }
    }

    /// Unsent, or a section of a page in which every control was left blank.
    pub(crate) fn is_untouched(self) -> bool {
        let is_blank = |place| {
            let input = self.go_to(place);
            input.group().is_some_and(|kind| kind != Group::List) || input.is_unsent()
        };
        if self.is_textual() { (self.place()..self.end()).all(is_blank) } else { self.is_unsent() }
    }

    pub(crate) fn line(self) -> Option<usize> {
        self.document.lines.get(self.place() as usize).filter(|line| **line > 0).map(|line| *line as usize)
    }

    pub(crate) fn has_lines(self) -> bool {
        !self.document.lines.is_empty()
    }

    /// Counts one more attempt on this node, and says whether it may be made.
    pub(crate) fn may_retry(self) -> bool {
        if self.group().is_none() {
            return true;
        }
        let counts =
            self.document.retries.get_or_init(|| self.document.nodes.iter().map(|_| AtomicU16::new(0)).collect());
        counts[self.place() as usize].fetch_add(1, Ordering::Relaxed) < MOST_RETRIES
    }
}

impl fmt::Debug for Input<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Input").finish_non_exhaustive()
    }
}
