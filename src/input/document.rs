//! One vector of nodes, in preorder, whose strings stay in the body where they can.

use super::ledger::Ledger;
use super::nodes::Nodes;
use super::strings::Strings;

/// The node that stands for every absent value.
pub(super) const ABSENT: u32 = 0;
pub(super) const ROOT: u32 = 1;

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

impl Document<'_> {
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
