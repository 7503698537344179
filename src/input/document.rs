//! One vector of nodes, in preorder, whose strings stay in the body where they can.

use super::ledger::Ledger;
use super::node::{Node, Value};
use super::nodes::Nodes;
use super::strings::{Strings, Text};

/// The node that stands for every absent value.
pub(super) const ABSENT: u32 = 0;
pub(super) const ROOT: u32 = 1;
/// Those two are not values of the body.
pub(super) const UNCOUNTED: usize = 2;

/// A body after its reader.
#[derive(Default)]
pub struct Document<'a> {
    pub(super) nodes: Nodes,
    pub(super) strings: Strings<'a>,
    pub(super) files: Vec<FilePart<'a>>,
    /// The line of each node, for formats that have lines.
    pub(super) lines: Vec<u32>,
    pub(super) is_text_source: bool,
    /// Strings are read by each parser's own type: a text source, or `coerce`.
    pub(super) is_textual: bool,
    pub(super) has_loose_names: bool,
    pub(super) ledger: Ledger,
}

/// An uploaded file as it lies in the body.
pub(crate) struct FilePart<'a> {
    pub(crate) name: String,
    pub(crate) content_type: Option<String>,
    pub(crate) bytes: &'a [u8],
}

impl<'a> Document<'a> {
    /// One string of a body that is being read, such as a key, as a body of its own.
    pub(crate) fn of_string(text: &'a str, is_textual: bool) -> Self {
        let mut nodes = Nodes::with_room(1);
        nodes.push(Node { value: Value::Text(Text::of_body(0..text.len())), ..Node::NULL });
        Self { nodes, strings: Strings::of(text), is_textual, ..Self::default() }
    }

    pub(crate) fn coerce(&mut self) {
        self.is_textual = true;
    }

    /// Hands its nodes on to the thread's next document, as dropping it would, but without moving it.
    #[inline(always)]
    pub(crate) fn release(&mut self) {
        self.nodes.release();
    }

    /// Ends the borrow of a body that was transcoded. Such a body has no files.
    pub(super) fn into_owned(self) -> Document<'static> {
        let Self { nodes, strings, lines, is_text_source, is_textual, has_loose_names, ledger, .. } = self;
        let (strings, files) = (strings.into_owned(), Vec::new());
        Document { nodes, strings, files, lines, is_text_source, is_textual, has_loose_names, ledger }
    }
}
