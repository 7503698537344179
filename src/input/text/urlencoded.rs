//! `application/x-www-form-urlencoded`.
//!
//! `form_urlencoded` would not do: it replaces bytes that are not UTF-8 with U+FFFD.

use percent_encoding::percent_decode;

use super::charset::{CHARSET_FIELD, Charset};
use super::tree::Tree;
use crate::input::document::{Document, Scratch, Text, Value};
use crate::input::{Limits, unicode};
use crate::issue::Malformed;

pub(in crate::input) fn read<'a>(
    content_type: &str,
    body: &'a [u8],
    limits: &Limits,
) -> Result<Document<'a>, Malformed> {
    limits.admit_body(body.len())?;
    match body {
        [0xFF, 0xFE, ..] | [0xFE, 0xFF, ..] | [0, 0, 0xFE, 0xFF, ..] => {
            unicode::read_decoded(body, |text| read_pairs(content_type, text.as_bytes(), limits))
        }
        _ => read_pairs(content_type, body.strip_prefix(unicode::UTF8_MARK).unwrap_or(body), limits),
    }
}

fn read_pairs<'a>(content_type: &str, body: &'a [u8], limits: &Limits) -> Result<Document<'a>, Malformed> {
    let body = body.strip_suffix(b"\n").unwrap_or(body);
    let body = body.strip_suffix(b"\r").unwrap_or(body);
    let declared = Charset::of_content_type(content_type.as_bytes()).or_else(|| charset_field(body));
    let mut decoder = Decoder { charset: declared.unwrap_or(Charset::Utf8), unescaped: Vec::new() };
    let mut tree = Tree::new(limits, memchr::memchr_iter(b'&', body).count() + 1);
    tree.document.scratch.reserve(body.len());
    for (name, value) in pairs(body) {
        let scratch = &mut tree.document.scratch;
        let (name, value) = match (decoder.decode(name, scratch)?, decoder.decode(value, scratch)?) {
            (Some(name), value) => (name, value.map_or(Value::Undecodable, Value::Text)),
            (None, _) => (scratch.store(&percent_decode(name).decode_utf8_lossy())?, Value::Undecodable),
        };
        tree.insert(name, value)?;
    }
    Ok(tree.finish())
}

fn pairs(body: &[u8]) -> impl Iterator<Item = (&[u8], &[u8])> {
    let mut start = 0;
    let ends = memchr::memchr_iter(b'&', body).chain([body.len()]);
    let pairs = ends.map(move |end| &body[std::mem::replace(&mut start, end + 1)..end]);
    pairs.filter(|pair| !pair.is_empty()).map(|pair| match pair.iter().position(|byte| *byte == b'=') {
        Some(at) => (&pair[..at], &pair[at + 1..]),
        None => (pair, &[][..]),
    })
}

fn charset_field(body: &[u8]) -> Option<Charset> {
    memchr::memmem::find(body, b"charset")?;
    let (_, label) = pairs(body).find(|(name, _)| percent_decode(name).eq(CHARSET_FIELD.iter().copied()))?;
    Charset::labelled(&percent_decode(label).collect::<Vec<u8>>())
}

struct Decoder {
    charset: Charset,
    unescaped: Vec<u8>,
}

impl Decoder {
    fn decode<'a>(&mut self, raw: &'a [u8], scratch: &mut Scratch) -> Result<Option<Text<'a>>, Malformed> {
        if self.charset == Charset::Utf8 && memchr::memchr2(b'%', b'+', raw).is_none() {
            return Ok(std::str::from_utf8(raw).ok().map(Text::Borrowed));
        }
        self.unescaped.clear();
        self.unescaped.reserve(raw.len());
        for (nth, word) in raw.split(|byte| *byte == b'+').enumerate() {
            self.unescaped.extend((nth > 0).then_some(b' '));
            self.unescaped.extend(percent_decode(word));
        }
        self.charset.decode(&self.unescaped).map(|text| scratch.store(&text)).transpose()
    }
}
