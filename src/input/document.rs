//! One vector of nodes, in preorder, whose strings stay in the body where they can.

use super::Limits;
use super::budget::{BYTES_IN_A_UNIT, Budget};
use super::ledger::Ledger;
use super::node::{Node, Value};
use super::nodes::Nodes;
use super::origin::{Matching, Origin, Origins};
use super::part::Part;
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
    pub(super) parts: Vec<Part<'a>>,
    /// The line of each node, for formats that have lines.
    pub(super) lines: Vec<u32>,
    pub(super) origins: Option<Box<Origins>>,
    pub(super) is_text_source: bool,
    /// Strings are read by each parser's own type, even where the source has types.
    pub(super) coerces: bool,
    pub(super) matching: Matching,
    /// The limit on depth, for JSON that a parser finds in a string.
    pub(super) depth: u16,
    /// The limit on values, for the same.
    pub(super) values: u32,
    pub(super) ledger: Ledger,
    /// A document inside a value has none of its own.
    pub(super) budget: Budget,
}

impl<'a> Document<'a> {
    /// One string of a body that is being read, such as a key, as a body of its own.
    pub(crate) fn of_string(text: &'a str, is_textual: bool) -> Self {
        let mut nodes = Nodes::with_room(1);
        nodes.push(Node { value: Value::Text(Text::of_body(0..text.len())), ..Node::NULL });
        Self { nodes, strings: Strings::of(text), coerces: is_textual, ..Self::default() }
    }

    #[inline]
    pub(crate) fn configure(&mut self, coerces: bool, limits: &Limits) {
        (self.coerces, self.depth, self.values) =
            (coerces, limits.depth.min(u16::MAX.into()) as u16, limits.values as u32);
        self.budget = Budget::for_size(self.size());
    }

    /// About its bytes. Each value counts too, since a source may have no text, and a file only for what it costs to copy.
    #[inline]
    pub(super) fn size(&self) -> usize {
        let files: usize = self.parts.iter().map(|part| part.bytes.in_memory() / BYTES_IN_A_UNIT).sum();
        self.strings.body.len() + self.strings.stored.len() + self.nodes.len() + files
    }

    #[inline]
    pub(super) fn origin(&self, place: u32) -> Option<&Origin> {
        self.origins.as_ref()?.by_place.get(place as usize)
    }

    /// Hands its nodes on to the thread's next document, as dropping it would, but without moving it.
    #[inline(always)]
    pub(crate) fn release(&mut self) {
        self.nodes.release();
    }

    /// Ends the borrow of a body that was transcoded. Such a body has no files.
    pub(super) fn into_owned(self) -> Document<'static> {
        let Self { nodes, strings, lines, is_text_source, .. } = self;
        Document { nodes, strings: strings.into_owned(), lines, is_text_source, ..Document::default() }
    }
}
