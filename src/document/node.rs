//! One value of a document, with its key.

use super::Text;

#[derive(Clone, Copy)]
pub(crate) struct Node {
    pub(crate) key: Text,
    pub(crate) value: Value,
}

// With a tag of one byte, a value is copied in odd pieces, which stall the processor when they are read back.
#[derive(Clone, Copy)]
#[repr(u16)]
pub(crate) enum Value {
    Absent,
    Null,
    Bool(bool),
    Unsigned(u64),
    Signed(i64),
    Float(f64),
    /// A number whose digits are known exactly.
    Numeral(Text),
    /// A numeral whose nearest double its reader could work out at once.
    QuickNumeral {
        len: u16,
        start: u32,
        nearest: f64,
    },
    Text(Text),
    /// A string that is known to have neither U+0000 nor a carriage return.
    PlainText(Text),
    /// A date or time that the format has a type for.
    #[cfg_attr(not(feature = "toml"), allow(dead_code))]
    Datetime(Text),
    Undecodable,
    /// A part of a multipart body that is not just text, by its position in the document's `parts`.
    Part(u32),
    /// The `len` children follow this node, and their last descendant stands before `end`.
    Group {
        kind: Group,
        len: u32,
        end: u32,
    },
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Group {
    List,
    Object,
    /// In a text source, the values of a name that came several times, or with `[]`.
    Repeated,
    /// In a text source, an object whose keys are all indices. They are in order, with `[]` last.
    Indexed,
    /// In a text source, a name used both ways. Its children are the scalar and the nest.
    Mixed,
    /// A list or an object whose own key does not decode.
    Undecodable,
}

impl Node {
    pub(crate) const NULL: Self = Self { key: Text::EMPTY, value: Value::Null };
}

impl Value {
    /// The same value in another document, where its nodes lie `shift` places further on and `copy` gives its text.
    pub(crate) fn moved<E>(self, shift: u32, copy: impl FnOnce(Text) -> Result<Text, E>) -> Result<Self, E> {
        Ok(match self {
            Self::Text(text) | Self::PlainText(text) => Self::Text(copy(text)?),
            Self::Numeral(text) => Self::Numeral(copy(text)?),
            Self::Datetime(text) => Self::Datetime(copy(text)?),
            Self::QuickNumeral { start, len, .. } => Self::Numeral(copy(Text { start, len: len.into() })?),
            Self::Group { kind, len, end } => Self::Group { kind, len, end: end + shift },
            textless => textless,
        })
    }

    /// An `f32` goes in by its shortest digits, so that `0.1` stays `0.1`.
    pub(crate) fn single(value: f32) -> Self {
        Self::Float(value.to_string().parse().unwrap_or(value.into()))
    }
}

/// Where a key stands in an [`Indexed`](Group::Indexed) group. An index may have more digits than any integer holds.
#[inline]
pub(crate) fn index_order(key: &str) -> (bool, usize, &str) {
    let digits = key.trim_start_matches('0');
    (key.is_empty(), digits.len(), digits)
}
