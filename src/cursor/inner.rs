//! Small documents that a parser makes of one value, for another parser to read.

use super::Input;
use super::scope::Scope;
use crate::document::{Document, Group, Inner, Limits, Node, Nodes, Strings, Text, UNCOUNTED, Value};
use crate::issue::{Malformed, code};

/// Its own values, and those of the documents that have been found inside them.
fn values_in_all(document: &Document<'_>) -> usize {
    let inner = if document.memo.is_unused() { 0 } else { document.memo.notes().inner_values };
    document.nodes.len().saturating_sub(UNCOUNTED) + inner
}

/// What is left for a document inside this one. The depth is halved, so that JSON within JSON cannot go on nesting.
#[inline]
fn limits_inside(outer: Input<'_>) -> Limits {
    let document = outer.scope.document;
    let own = || document.memo.notes().inner.get(&outer.place()).map_or(0, |inner| inner.values);
    let of_others = values_in_all(document) - if document.memo.is_unused() { 0 } else { own() };
    let values = (document.values as usize).saturating_sub(of_others);
    Limits::new().body_bytes(usize::MAX).depth(usize::from(document.depth / 2)).values(values)
}

/// The JSON in `text`, which is that of `outer`.
#[inline]
pub(crate) fn json<'a>(outer: Input<'a>, text: &'a str) -> Result<Document<'a>, Malformed> {
    let (mut document, limits) = (Document::default(), limits_inside(outer));
    outer.budget().spend(text.len());
    crate::read::typed::read_json(text.as_bytes(), &limits, &mut document).map_err(|malformed| {
        if malformed.issue().code() == code::TOO_MANY_VALUES { too_many_values(outer) } else { malformed }
    })?;
    document.configure(outer.scope.document.coerces, &limits);
    document.marks = outer.marks();
    count(outer, &document, Vec::new());
    Ok(document)
}

/// Another spelling of the string of `outer`.
#[inline]
pub(crate) fn string(outer: Input<'_>, text: String) -> Document<'static> {
    let mut document = Document::of_string(&text, false).into_owned();
    document.configure(outer.is_textual(), &limits_inside(outer));
    document
}

/// Remembers which items were read from `inner`, which was made of `outer`, for the paths of later checks.
#[inline]
pub(crate) fn keep_indices(outer: Input<'_>, inner: &Document<'_>) {
    let scope = Scope::inside(outer, inner);
    let items = Some(scope.input()).filter(|list| list.is_spelled_as_list()).and_then(Input::items);
    let kept = items.into_iter().flatten().filter(|item| !item.input.was_left_out());
    count(outer, inner, kept.filter_map(|item| item.index).collect());
}

/// The values of `inner` count once, however often it is made.
fn count(outer: Input<'_>, inner: &Document<'_>, indices: Vec<usize>) {
    let values = values_in_all(inner);
    if values > 0 {
        let mut memo = outer.scope.document.memo.notes();
        let before = memo.inner.insert(outer.place(), Inner { values, indices }).unwrap_or_default();
        memo.inner_values = memo.inner_values + values - before.values;
    }
}

fn too_many_values(outer: Input<'_>) -> Malformed {
    Malformed::too_many(outer.scope.document.values as usize, "values")
}

/// The index of the item at `position`, if `outer` is a spelling of a list.
pub(crate) fn index(outer: Input<'_>, position: usize) -> Option<usize> {
    outer.scope.document.memo.notes().inner.get(&outer.place())?.indices.get(position).copied()
}

/// A list of `items`, which are pieces of the strings of `outer`.
pub(crate) fn list<'t>(outer: Input<'_>, items: impl Iterator<Item = &'t str>) -> Result<Document<'static>, Malformed> {
    let (mut nodes, mut strings, limits) = (Nodes::with_room(1), Strings::default(), limits_inside(outer));
    let (list, mut len) = (nodes.open(Text::EMPTY), 0);
    for item in items {
        len += 1;
        if len > limits.values {
            return Err(too_many_values(outer));
        }
        nodes.push(Node { value: Value::Text(strings.store(item)?), ..Node::NULL });
    }
    nodes.close(list, Group::List, len as u32);
    let mut document = Document { nodes, strings, is_text_source: outer.is_text_source(), ..Document::default() };
    document.configure(true, &limits);
    document.marks = outer.marks();
    count(outer, &document, Vec::new());
    Ok(document)
}
