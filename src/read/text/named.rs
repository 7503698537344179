//! Path parameters and headers, whose names do not nest.

use std::collections::BTreeMap;

use super::tree::Tree;
use crate::document::{Document, Group, Limits, Matching, Node, Text, Value};
use crate::issue::Malformed;
use crate::read::unicode;

#[inline]
pub(crate) fn read_path(
    pairs: impl IntoIterator<Item = (impl AsRef<str>, impl AsRef<[u8]>)>,
    limits: &Limits,
) -> Result<Document<'static>, Malformed> {
    let (mut tree, mut bytes) = (Tree::new(limits, 8), 0);
    for (name, value) in pairs {
        let (name, value, strings) = (name.as_ref(), value.as_ref(), &mut tree.document.strings);
        bytes += name.len() + value.len();
        limits.admit_body(bytes)?;
        let value = unicode::utf8(value).map(|text| strings.store(text)).transpose()?;
        let (whole, name) = (0..name.len(), strings.store(name)?);
        tree.insert_at(name, &[whole], value.map_or(Value::Undecodable, Value::Text))?;
    }
    Ok(tree.finish())
}

#[inline]
pub(crate) fn read_headers(
    lines: impl IntoIterator<Item = (impl AsRef<str>, impl AsRef<[u8]>)>,
    limits: &Limits,
) -> Result<Document<'static>, Malformed> {
    let mut fields = BTreeMap::<String, Vec<u8>>::new();
    for (name, line) in lines.into_iter().filter(|(name, _)| !name.as_ref().contains('_')) {
        let separator = if name.as_ref().eq_ignore_ascii_case("cookie") { b"; " } else { b", " };
        let value = fields.entry(name.as_ref().to_ascii_lowercase()).and_modify(|value| value.extend(separator));
        value.or_default().extend(line.as_ref());
    }
    let mut document = Document { matching: Matching::Header, ..read_path(fields.iter(), limits)? };

    // A header is one value to a parser of text, and its elements to a list. Those are in an object after the root.
    let Document { nodes, strings, .. } = &mut document;
    let lists = fields.iter().filter_map(|(name, value)| Some((name, std::str::from_utf8(value).ok()?)));
    let (all, mut count) = (nodes.open(Text::EMPTY), 0);
    for (name, value) in lists.filter(|(name, value)| *name != "cookie" && value.contains(',')) {
        let list = nodes.open(strings.store(name)?);
        for element in header_elements(value, ',') {
            nodes.push(Node { value: Value::Text(strings.store(element)?), ..Node::NULL });
        }
        let len = nodes.len() - list - 1;
        nodes.close(list, Group::List, len as u32);
        count += 1;
    }
    nodes.close(all, Group::Object, count);
    Ok(document)
}

/// By RFC 9110, a header's list may have empty elements, and a delimiter within quotes does not split it.
pub(crate) fn header_elements(value: &str, delimiter: char) -> impl Iterator<Item = &str> {
    let (mut is_quoted, mut is_escaped, mut before) = (false, false, delimiter);
    let splits = move |c| {
        // A quote at the end of a word, as in `5"`, opens nothing.
        is_quoted ^= c == '"' && !is_escaped && (is_quoted || !before.is_ascii_alphanumeric());
        before = c;
        is_escaped = is_quoted && c == '\\' && !is_escaped;
        c == delimiter && !is_quoted
    };
    value.split(splits).map(str::trim).filter(|element| !element.is_empty())
}
