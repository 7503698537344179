//! What stands at a place: a single value, a file, or a blank.

use super::Input;
use super::input::{TEXT_SOURCE, TEXTUAL};
use crate::document::{BYTES_IN_A_UNIT, Group, Part, Text, Value};
use crate::issue::Malformed;

/// A longer span is looked up in counts that are made once, or each level of a nest would pass over all below it.
const LONGEST_SEARCHED: usize = 32;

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

    /// The value, if it is a string in the body that is known to have neither U+0000 nor a carriage return.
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
        if let Value::QuickNumeral { nearest: value, .. } | Value::Float(value) = self.node().value {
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
            Value::QuickNumeral { start, len, .. } => Scalar::Numeral(self.text(Text { start, len: len.into() })),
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
    pub(crate) fn to_text(self) -> Option<String> {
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

    fn part(self) -> Option<&'a Part<'a>> {
        match self.node().value {
            Value::Part(nth) => Some(&self.scope.document.parts[nth as usize]),
            Value::Group { kind: Group::Repeated, .. } => self.last_child()?.part(),
            _ => None,
        }
    }

    pub(crate) fn file(self) -> Option<&'a Part<'a>> {
        let part = self.part().filter(|part| part.is_file)?;
        self.budget().spend(part.bytes.in_memory() / BYTES_IN_A_UNIT).map(|()| part)
    }

    /// Whether it is a part that is neither a file nor text.
    pub(crate) fn is_only_json(self) -> bool {
        self.part().is_some_and(|part| !part.is_file && part.text.is_none())
    }

    /// The value that a JSON part holds, as a typed source. It is in the same scope as the part.
    #[inline]
    pub(crate) fn json_part(self) -> Option<Result<Self, &'a Malformed>> {
        if self.scope.document.parts.is_empty() { None } else { self.open_json() }
    }

    /// The same, unless there are several parts of this name. Those are a list already.
    #[inline]
    pub(crate) fn sole_json_part(self) -> Option<Result<Self, &'a Malformed>> {
        self.json_part().filter(|_| !self.is_spelled_as_list())
    }

    #[cold]
    fn open_json(self) -> Option<Result<Self, &'a Malformed>> {
        let of_text = if self.scope.document.coerces { TEXT_SOURCE } else { TEXT_SOURCE | TEXTUAL };
        let marks = self.spot & !(of_text | u64::from(u32::MAX));
        Some(self.part()?.json.as_ref()?.as_ref().map(|place| Self { spot: marks | u64::from(*place), ..self }))
    }

    /// Whether `is_wanted` holds for the spelling of any single value in it, or in its JSON parts. With no budget left
    /// to find out, it does.
    #[cfg(feature = "derive")]
    pub(crate) fn any_single_value(self, is_wanted: &dyn Fn(String) -> bool) -> bool {
        let at = |place: usize| {
            let value = self.go_to(place as u32);
            let in_json =
                || value.json_part().is_some_and(|json| json.is_ok_and(|json| json.any_single_value(is_wanted)));
            value.group().is_none() && (value.to_text().is_some_and(is_wanted) || in_json())
        };
        self.budget().spend(crate::document::STEP * self.span().len()).is_none() || self.span().any(at)
    }

    /// The value that a well-formed JSON part holds. Any other input stays as it is.
    #[inline]
    pub(crate) fn unfolded(self) -> Self {
        self.json_part().and_then(Result::ok).unwrap_or(self)
    }

    /// Absent, null, or a string of white space alone.
    #[inline]
    pub(crate) fn is_blank_scalar(self) -> bool {
        match self.node().value {
            Value::Absent | Value::Null => true,
            Value::Bool(_) | Value::Unsigned(_) | Value::QuickNumeral { .. } => false,
            _ => self.is_blank_otherwise(),
        }
    }

    fn is_blank_otherwise(self) -> bool {
        match self.scalar() {
            Scalar::Missing => true,
            Scalar::Text(text) => text.trim_start().is_empty() && !self.needs_exact_spelling(),
            _ => false,
        }
    }

    /// Absent, null, or one blank string where strings are textual: the blank of a list, a map or a form.
    #[inline]
    pub(crate) fn is_blank_collection(self) -> bool {
        match self.node().value {
            Value::Absent | Value::Null => true,
            Value::Text(_) | Value::PlainText(_) => self.is_textual() && self.is_blank_scalar(),
            _ => false,
        }
    }

    /// A blank collection, or a section of a page in which every control was left blank.
    pub(crate) fn is_blank_throughout(self) -> bool {
        if self.is_textual() { !self.holds(Trait::Filled) } else { self.is_blank_collection() }
    }

    /// Whether any string in it has a character. If it is blank throughout, those can only be white space.
    pub(crate) fn has_characters(self) -> bool {
        self.holds(Trait::Characters)
    }

    fn holds(self, wanted: Trait) -> bool {
        let (span, has_it) = (self.span(), |place: usize| self.go_to(place as u32).has(wanted));
        if span.clone().take(LONGEST_SEARCHED).any(has_it) {
            return true;
        }
        span.len() > LONGEST_SEARCHED && {
            let counts = &mut self.scope.document.memo.notes().counts_before;
            if counts.is_empty() {
                *counts = self.count_traits();
            }
            counts[span.end][wanted as usize] > counts[span.start][wanted as usize]
        }
    }

    #[cold]
    fn count_traits(self) -> Vec<[u32; 2]> {
        let mut counts = vec![[0; 2]; self.scope.nodes.len() + 1];
        for place in 0..self.scope.nodes.len() {
            let has = |wanted| u32::from(self.go_to(place as u32).has(wanted));
            counts[place + 1] = [Trait::Filled, Trait::Characters].map(|it| counts[place][it as usize] + has(it));
        }
        counts
    }

    /// Of this node alone.
    fn has(self, wanted: Trait) -> bool {
        match (self.group(), wanted) {
            (Some(kind), Trait::Filled) => matches!(kind, Group::List | Group::Undecodable),
            (Some(_), Trait::Characters) => false,
            (None, Trait::Filled) => !self.is_blank_collection(),
            (None, Trait::Characters) => self.as_str().is_some_and(|text| !text.is_empty()),
        }
    }
}

#[derive(Clone, Copy)]
enum Trait {
    Filled,
    Characters,
}
