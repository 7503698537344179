//! One vector of nodes, in preorder, whose strings borrow from the body where they can.

use std::ops::Range;

use super::ledger::Ledger;
use crate::issue::Malformed;

/// The node that stands for every absent value.
pub(super) const ABSENT: u32 = 0;
pub(super) const ROOT: u32 = 1;

/// One escaped string seldom comes alone, and each growth is a copy.
const FIRST_SCRATCH: usize = 512;

/// A body after its reader.
#[derive(Default)]
pub struct Document<'a> {
    pub(super) nodes: Vec<Node<'a>>,
    /// Strings that had to be unescaped, decoded or copied.
    pub(super) scratch: Scratch,
    pub(super) files: Vec<FilePart<'a>>,
    /// The line of each node, for formats that have lines.
    pub(super) lines: Vec<u32>,
    pub(super) is_text_source: bool,
    /// Strings are read by each parser's own type: a text source, or `coerce`.
    pub(super) is_textual: bool,
    pub(super) has_loose_names: bool,
    pub(super) ledger: Ledger,
}

#[derive(Clone, Copy)]
pub(super) struct Node<'a> {
    pub(super) key: Text<'a>,
    pub(super) value: Value<'a>,
}

// With a tag of one byte, a value is copied in odd pieces, which stall the processor when they are read back.
#[derive(Clone, Copy)]
#[repr(u64)]
pub(super) enum Value<'a> {
    Absent,
    Null,
    Bool(bool),
    Unsigned(u64),
    Signed(i64),
    Float(f64),
    /// A number whose digits are known exactly.
    Numeral(Text<'a>),
    Text(Text<'a>),
    /// A date or time that the format has a type for.
    #[cfg_attr(not(feature = "toml"), allow(dead_code))]
    Datetime(Text<'a>),
    Undecodable,
    File(u32),
    /// The `len` children follow this node, and their last descendant stands before `end`.
    Group {
        kind: Group,
        len: u32,
        end: u32,
    },
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Group {
    List,
    Object,
    /// In a text source, the values of a name that came several times, or with `[]`.
    Repeated,
    /// In a text source, an object whose keys are all indices. They are in order, with `[]` last.
    Indexed,
    /// In a text source, a name used both ways. Its children are the scalar and the nest.
    Mixed,
}

#[derive(Clone, Copy)]
pub(super) enum Text<'a> {
    Borrowed(&'a str),
    Stored { start: u32, end: u32 },
}

/// An uploaded file as it lies in the body.
pub(crate) struct FilePart<'a> {
    pub(crate) name: String,
    pub(crate) content_type: Option<String>,
    pub(crate) bytes: &'a [u8],
}

#[derive(Default)]
pub(super) struct Scratch(String);

impl Node<'_> {
    pub(super) const NULL: Self = Self { key: Text::EMPTY, value: Value::Null };
}

impl Value<'_> {
    /// An `f32` goes in by its shortest digits, so that `0.1` stays `0.1`.
    pub(super) fn single(value: f32) -> Self {
        Self::Float(value.to_string().parse().unwrap_or(value.into()))
    }
}

impl<'a> Text<'a> {
    pub(super) const EMPTY: Self = Self::Borrowed("");

    pub(super) fn slice(self, range: Range<usize>) -> Self {
        match self {
            Self::Borrowed(text) => Self::Borrowed(&text[range]),
            Self::Stored { start, .. } => {
                Self::Stored { start: start + range.start as u32, end: start + range.end as u32 }
            }
        }
    }
}

impl Scratch {
    pub(super) fn store(&mut self, text: &str) -> Result<Text<'static>, Malformed> {
        let start = self.0.len();
        let end = u32::try_from(start + text.len()).map_err(|_| Malformed::too_large(u32::MAX as usize))?;
        if self.0.capacity() == 0 {
            self.0.reserve(text.len().max(FIRST_SCRATCH));
        }
        self.0.push_str(text);
        Ok(Text::Stored { start: start as u32, end })
    }

    #[inline]
    pub(super) fn get<'s>(&'s self, text: Text<'s>) -> &'s str {
        match text {
            Text::Borrowed(text) => text,
            Text::Stored { start, end } => self.stored(start, end),
        }
    }

    #[inline(never)]
    fn stored(&self, start: u32, end: u32) -> &str {
        &self.0[start as usize..end as usize]
    }
}

/// The absent node, with room for so many more.
#[inline]
pub(super) fn first_nodes<'a>(room: usize) -> Vec<Node<'a>> {
    let mut nodes = Vec::with_capacity(room + 1);
    nodes.push(Node { value: Value::Absent, ..Node::NULL });
    nodes
}

impl<'a> Document<'a> {
    pub(super) fn with_capacity(nodes: usize) -> Self {
        Self { nodes: first_nodes(nodes), ..Self::default() }
    }

    pub(crate) fn coerce(&mut self) {
        self.is_textual = true;
    }

    /// Adds a group whose children are still to come, and returns its place for [`close`](Self::close).
    pub(super) fn open(&mut self, key: Text<'a>) -> usize {
        self.nodes.push(Node { key, value: Value::Null });
        self.nodes.len() - 1
    }

    #[inline]
    pub(super) fn close(&mut self, at: usize, kind: Group, len: u32) {
        self.nodes[at].value = Value::Group { kind, len, end: self.nodes.len() as u32 };
    }

    /// Ends the borrow of a body that was transcoded. Such a body has no files.
    pub(super) fn into_owned(self) -> Result<Document<'static>, Malformed> {
        let Self { nodes: borrowed, mut scratch, lines, is_text_source, is_textual, has_loose_names, .. } = self;
        let mut own = |text| match text {
            Text::Borrowed(text) => scratch.store(text),
            Text::Stored { start, end } => Ok(Text::Stored { start, end }),
        };
        let mut nodes = Vec::with_capacity(borrowed.len());
        for Node { key, value } in borrowed {
            let value = match value {
                Value::Numeral(text) => Value::Numeral(own(text)?),
                Value::Text(text) => Value::Text(own(text)?),
                Value::Datetime(text) => Value::Datetime(own(text)?),
                Value::Absent => Value::Absent,
                Value::Null => Value::Null,
                Value::Bool(value) => Value::Bool(value),
                Value::Unsigned(value) => Value::Unsigned(value),
                Value::Signed(value) => Value::Signed(value),
                Value::Float(value) => Value::Float(value),
                Value::Undecodable | Value::File(_) => Value::Undecodable,
                Value::Group { kind, len, end } => Value::Group { kind, len, end },
            };
            nodes.push(Node { key: own(key)?, value });
        }
        Ok(Document { nodes, scratch, lines, is_text_source, is_textual, has_loose_names, ..Document::default() })
    }
}
