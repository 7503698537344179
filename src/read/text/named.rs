//! Path parameters and headers, whose names do not nest.

use std::collections::BTreeMap;

use super::tree::Tree;
use crate::document::{Document, Limits, Matching, Value};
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
    Ok(Document { matching: Matching::Header, ..read_path(fields, limits)? })
}
