//! Small documents that a parser makes of one value, for another parser to read.

use super::Limits;
use super::cursor::Input;
use super::document::{Document, UNCOUNTED};
use super::node::{Group, Node, Value};
use super::nodes::Nodes;
use super::scope::Scope;
use super::strings::{Strings, Text};
use crate::issue::Malformed;

impl<'a> Input<'a> {
    /// What is left for a document inside this one. The depth is halved, so that JSON within JSON cannot go on nesting.
    #[inline]
    fn inner_limits(self) -> Limits {
        let document = self.scope.document;
        let values = (document.values as usize).saturating_sub(document.nodes.len().saturating_sub(UNCOUNTED));
        Limits::new().body_bytes(usize::MAX).depth(usize::from(document.depth / 2)).values(values)
    }

    /// The JSON in `text`, which is this input's.
    #[inline]
    pub(crate) fn read_json(self, text: &'a str) -> Result<Document<'a>, Malformed> {
        let (mut document, limits) = (Document::default(), self.inner_limits());
        super::typed::read_json(text.as_bytes(), &limits, &mut document)?;
        document.configure(self.scope.document.coerces, &limits);
        Ok(document)
    }

    /// Another spelling of this input's string.
    #[inline]
    pub(crate) fn respelt(self, text: String) -> Document<'static> {
        let mut document = Document::of_string(&text, false).into_owned();
        document.configure(self.is_textual(), &self.inner_limits());
        document
    }

    /// Remembers which items were read from `inner`, which was made of this input, for the paths of later checks.
    #[inline]
    pub(crate) fn keep_indices_of(self, inner: &Document<'_>) {
        let scope = Scope::root(inner);
        if let Some(items) = scope.input().items().filter(|_| scope.input().is_spelled_as_list()) {
            let indices = items.filter(|item| !item.input.was_left_out()).filter_map(|item| item.index).collect();
            self.scope.document.ledger.entries().inner_indices.insert(self.place(), indices);
        }
    }

    /// The index of the item at `position`, if this input is a spelling of a list.
    pub(crate) fn inner_index(self, position: usize) -> Option<usize> {
        self.scope.document.ledger.entries().inner_indices.get(&self.place())?.get(position).copied()
    }

    /// A list of `items`, which are pieces of this input's strings.
    pub(crate) fn split_into<'t>(self, items: impl Iterator<Item = &'t str>) -> Result<Document<'static>, Malformed> {
        let (mut nodes, mut strings, limits) = (Nodes::with_room(1), Strings::default(), self.inner_limits());
        let (list, mut len) = (nodes.open(Text::EMPTY), 0);
        for item in items {
            len += 1;
            if len > limits.values {
                return Err(Malformed::too_many(self.scope.document.values as usize, "values"));
            }
            nodes.push(Node { value: Value::Text(strings.store(item)?), ..Node::NULL });
        }
        nodes.close(list, Group::List, len as u32);
        let mut document = Document { nodes, strings, is_text_source: self.is_text_source(), ..Document::default() };
        document.configure(true, &limits);
        Ok(document)
    }
}
