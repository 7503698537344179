//! A body in memory, whatever its format: one vector of nodes, in preorder, whose strings stay in the body.

mod budget;
pub(crate) mod limits;
mod memo;
mod node;
mod nodes;
mod origin;
mod parser_id;
mod part;
mod strings;
#[cfg(feature = "tempfile")]
pub(crate) mod temp_file;

use std::any::Any;

pub use self::limits::Limits;
pub use self::parser_id::{Building, ParserId};
use crate::issue::NumberMarks;
pub(crate) use budget::{BYTES_IN_A_UNIT, Budget, STEP};
use memo::Memo;
pub(crate) use memo::{Finding, Inner};
pub(crate) use node::{Group, Node, Value, index_order};
pub(crate) use nodes::Nodes;
pub(crate) use origin::{Matching, Origin, Origins, loose_letters};
pub(crate) use parser_id::fingerprint;
pub(crate) use part::{Bytes, Part};
pub(crate) use strings::{Strings, Text};

/// The node that stands for every absent value.
pub(crate) const ABSENT: u32 = 0;
pub(crate) const ROOT: u32 = 1;
/// Those two are not values of the body.
pub(crate) const UNCOUNTED: usize = 2;

/// A body after its reader.
#[derive(Default)]
pub struct Document<'a> {
    pub(crate) nodes: Nodes,
    pub(crate) strings: Strings<'a>,
    pub(crate) parts: Vec<Part<'a>>,
    /// The line of each node, for formats that have lines.
    pub(crate) lines: Vec<u32>,
    pub(crate) origins: Option<Box<Origins>>,
    pub(crate) is_text_source: bool,
    /// The body is the JSON text of the nodes.
    pub(crate) is_json: bool,
    pub(crate) guards: Guards,
    /// Those of the request's language.
    pub(crate) marks: NumberMarks,
    /// Strings are read by each parser's own type, even where the source has types.
    pub(crate) coerces: bool,
    pub(crate) matching: Matching,
    pub(crate) matcher: Matcher,
    /// The limit on depth, for JSON that a parser finds in a string.
    pub(crate) depth: u16,
    /// The limit on values, for the same.
    pub(crate) values: u32,
    pub(crate) memo: Memo,
    /// A document inside a value has none of its own.
    pub(crate) budget: Budget,
}

/// What finds names among keys that are not plain. It is a function of a later layer, which a program that reads only
/// JSON does not link.
#[derive(Default)]
pub(crate) struct Matcher(pub(crate) Option<&'static (dyn Any + Sync)>);

impl std::panic::RefUnwindSafe for Matcher {}

/// The guards that a whole run does without.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Guards {
    pub(crate) allows_nul: bool,
    pub(crate) allows_any_scheme: bool,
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
    pub(crate) fn size(&self) -> usize {
        let files: usize = self.parts.iter().map(|part| part.bytes.in_memory() / BYTES_IN_A_UNIT).sum();
        self.strings.body.len() + self.strings.stored.len() + self.nodes.len() + files
    }

    #[inline]
    pub(crate) fn origin(&self, place: u32) -> Option<&Origin> {
        self.origins.as_ref()?.by_place.get(place as usize)
    }

    /// Hands its nodes on to the thread's next document, as dropping it would, but without moving it.
    #[inline(always)]
    pub(crate) fn release(&mut self) {
        self.nodes.release();
    }

    /// Ends the borrow of a body that was transcoded. Such a body has no files.
    pub(crate) fn into_owned(self) -> Document<'static> {
        let Self { nodes, strings, lines, is_text_source, is_json, .. } = self;
        Document { nodes, strings: strings.into_owned(), lines, is_text_source, is_json, ..Document::default() }
    }
}
