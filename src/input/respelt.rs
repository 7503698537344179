//! Small documents that a parser makes of one value, for another parser to read.

use super::Limits;
use super::cursor::Input;
use super::document::{Document, UNCOUNTED};
use super::ledger::Inner;
use super::node::{Group, Node, Value};
use super::nodes::Nodes;
use super::scope::Scope;
use super::strings::{Strings, Text};
use crate::issue::{Malformed, code};

impl Document<'_> {
    /// Its own values, and those of the documents that have been found inside them.
    fn values_in_all(&self) -> usize {
        let inner = if self.ledger.is_unused() { 0 } else { self.ledger.entries().inner_values };
        self.nodes.len().saturating_sub(UNCOUNTED) + inner
    }
}

impl<'a> Input<'a> {
    /// What is left for a document inside this one. The depth is halved, so that JSON within JSON cannot go on nesting.
    #[inline]
    fn inner_limits(self) -> Limits {
        let document = self.scope.document;
        let own = || document.ledger.entries().inner.get(&self.place()).map_or(0, |inner| inner.values);
        let of_others = document.values_in_all() - if document.ledger.is_unused() { 0 } else { own() };
        let values = (document.values as usize).saturating_sub(of_others);
        Limits::new().body_bytes(usize::MAX).depth(usize::from(document.depth / 2)).values(values)
    }

    /// The JSON in `text`, which is this input's.
    #[inline]
    pub(crate) fn read_json(self, text: &'a str) -> Result<Document<'a>, Malformed> {
        let (mut document, limits) = (Document::default(), self.inner_limits());
        self.budget().spend(text.len());
        super::typed::read_json(text.as_bytes(), &limits, &mut document).map_err(|malformed| {
            if malformed.issue().code() == code::TOO_MANY_VALUES { self.too_many_values() } else { malformed }
        })?;
        document.configure(self.scope.document.coerces, &limits);
        self.note_inner(&document, Vec::new());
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
        let scope = Scope::inside(self, inner);
        let items = Some(scope.input()).filter(|list| list.is_spelled_as_list()).and_then(Input::items);
        let kept = items.into_iter().flatten().filter(|item| !item.input.was_left_out());
        self.note_inner(inner, kept.filter_map(|item| item.index).collect());
    }

    /// The values of `inner` count once, however often it is made.
    fn note_inner(self, inner: &Document<'_>, indices: Vec<usize>) {
        let values = inner.values_in_all();
        if values > 0 {
            let mut ledger = self.scope.document.ledger.entries();
            let before = ledger.inner.insert(self.place(), Inner { values, indices }).unwrap_or_default();
            ledger.inner_values = ledger.inner_values + values - before.values;
        }
    }

    fn too_many_values(self) -> Malformed {
        Malformed::too_many(self.scope.document.values as usize, "values")
    }

    /// The index of the item at `position`, if this input is a spelling of a list.
    pub(crate) fn inner_index(self, position: usize) -> Option<usize> {
        self.scope.document.ledger.entries().inner.get(&self.place())?.indices.get(position).copied()
    }

    /// A list of `items`, which are pieces of this input's strings.
    pub(crate) fn split_into<'t>(self, items: impl Iterator<Item = &'t str>) -> Result<Document<'static>, Malformed> {
        let (mut nodes, mut strings, limits) = (Nodes::with_room(1), Strings::default(), self.inner_limits());
        let (list, mut len) = (nodes.open(Text::EMPTY), 0);
        for item in items {
            len += 1;
            if len > limits.values {
                return Err(self.too_many_values());
            }
            nodes.push(Node { value: Value::Text(strings.store(item)?), ..Node::NULL });
        }
        nodes.close(list, Group::List, len as u32);
        let mut document = Document { nodes, strings, is_text_source: self.is_text_source(), ..Document::default() };
        document.configure(true, &limits);
        self.note_inner(&document, Vec::new());
        Ok(document)
    }
}
