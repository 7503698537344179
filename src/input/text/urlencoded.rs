//! `application/x-www-form-urlencoded`.
//!
//! `form_urlencoded` would not do: it replaces bytes that are not UTF-8 with U+FFFD.

use std::sync::LazyLock;

use memchr::memmem::Finder;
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
    // JSON would be one long key here, and an error names its key. A browser escapes these marks.
    if matches!(body.trim_ascii_start(), [b'{' | b'[', ..]) && is_json_object(body) {
        return Err(Malformed::syntax("form data", Some("it is JSON, so send it as application/json"), None));
    }
    let declared = Charset::of_content_type(content_type.as_bytes()).or_else(|| charset_field(body));
    let charset = declared.unwrap_or(Charset::Utf8);
    let text = std::str::from_utf8(body).ok().filter(|_| charset == Charset::Utf8);
    let mut decoder = Decoder { body, text, charset, unescaped: Vec::new() };
    let mut tree = Tree::new(limits, memchr::memchr_iter(b'&', body).count() + 1);
    for (name, value) in pairs(body) {
        let scratch = &mut tree.document.scratch;
        let (name, value) = match (decoder.decode(name, scratch)?, decoder.decode(value, scratch)?) {
            (Some(name), value) => (name, value.map_or(Value::Undecodable, Value::Text)),
            (None, _) => (scratch.store(&percent_decode(name.of(body)).decode_utf8_lossy())?, Value::Undecodable),
        };
        tree.insert(name, value)?;
    }
    Ok(tree.finish())
}

#[cold]
fn is_json_object(body: &[u8]) -> bool {
    let marks = body.iter().filter(|byte| !byte.is_ascii_whitespace());
    marks.skip_while(|byte| **byte == b'[').take(2).eq(b"{\"")
}

/// A name or a value, as it lies in the body.
#[derive(Clone, Copy)]
struct Piece {
    start: usize,
    end: usize,
    may_have_escapes: bool,
}

impl Piece {
    /// The piece from `start` to the next `&` or `stop`. Most are too short for `memchr` to pay.
    #[inline]
    fn scan(body: &[u8], start: usize, stop: u8) -> Self {
        static IS_SPECIAL: [bool; 256] = {
            let mut table = [false; 256];
            (table[b'&' as usize], table[b'=' as usize]) = (true, true);
            (table[b'%' as usize], table[b'+' as usize]) = (true, true);
            table
        };
        let rest = &body[start..];
        let plain = rest.iter().position(|byte| IS_SPECIAL[usize::from(*byte)]).unwrap_or(rest.len());
        match rest.get(plain) {
            Some(byte) if *byte != b'&' && *byte != stop => {
                let len = memchr::memchr2(b'&', stop, rest).unwrap_or(rest.len());
                Self { start, end: start + len, may_have_escapes: true }
            }
            _ => Self { start, end: start + plain, may_have_escapes: false },
        }
    }

    fn of(self, body: &[u8]) -> &[u8] {
        &body[self.start..self.end]
    }
}

fn pairs(body: &[u8]) -> impl Iterator<Item = (Piece, Piece)> {
    let mut start = 0;
    std::iter::from_fn(move || {
        start += body.get(start..)?.iter().position(|byte| *byte != b'&')?;
        let name = Piece::scan(body, start, b'=');
        let value = Piece::scan(body, name.end + usize::from(body.get(name.end) == Some(&b'=')), b'&');
        start = value.end;
        Some((name, value))
    })
}

fn charset_field(body: &[u8]) -> Option<Charset> {
    static MENTION: LazyLock<Finder<'static>> = LazyLock::new(|| Finder::new("charset"));
    MENTION.find(body)?;
    let (_, label) = pairs(body).find(|(name, _)| percent_decode(name.of(body)).eq(CHARSET_FIELD.iter().copied()))?;
    Charset::labelled(&percent_decode(label.of(body)).collect::<Vec<u8>>())
}

struct Decoder<'a> {
    body: &'a [u8],
    /// The body, if all of it is UTF-8 and is to be read so. Its pieces then need no test of their own.
    text: Option<&'a str>,
    charset: Charset,
    unescaped: Vec<u8>,
}

impl<'a> Decoder<'a> {
    /// `None` if the bytes are not text in the charset.
    #[inline(always)]
    fn decode(&mut self, piece: Piece, scratch: &mut Scratch) -> Result<Option<Text<'a>>, Malformed> {
        match self.text {
            Some(text) if !piece.may_have_escapes => Ok(Some(Text::Borrowed(&text[piece.start..piece.end]))),
            _ => self.decode_copy(piece.of(self.body), scratch),
        }
    }

    fn decode_copy(&mut self, mut raw: &[u8], scratch: &mut Scratch) -> Result<Option<Text<'a>>, Malformed> {
        self.unescaped.clear();
        self.unescaped.reserve(raw.len().max(128));
        // `percent_decode` yields a byte at a time. Here the runs between escapes are copied whole.
        loop {
            let (run, rest) = raw.split_at(memchr::memchr(b'%', raw).unwrap_or(raw.len()));
            self.unescaped.extend(run.iter().map(|byte| if *byte == b'+' { b' ' } else { *byte }));
            let [_percent, rest @ ..] = rest else { break };
            let escaped = rest.first_chunk().and_then(|[high, low]| Some(hex(*high)? << 4 | hex(*low)?));
            self.unescaped.push(escaped.unwrap_or(b'%'));
            raw = if escaped.is_some() { &rest[2..] } else { rest };
        }
        self.charset.decode(&self.unescaped).map(|text| scratch.store(&text)).transpose()
    }
}

fn hex(digit: u8) -> Option<u8> {
    char::from(digit).to_digit(16).map(|value| value as u8)
}
