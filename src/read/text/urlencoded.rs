//! `application/x-www-form-urlencoded`.
//!
//! `form_urlencoded` would not do: it replaces bytes that are not UTF-8 with U+FFFD.

use std::sync::LazyLock;

use memchr::memmem::Finder;
use percent_encoding::percent_decode;

use super::charset::{CHARSET_FIELD, Charset};
use super::tree::Tree;
use crate::document::{Document, Limits, Strings, Text, Value};
use crate::issue::Malformed;
use crate::read::unicode;
use crate::words;

const USUAL_BYTES_PER_PAIR: usize = 32;

pub(crate) fn read<'a>(content_type: &str, body: &'a [u8], limits: &Limits) -> Result<Document<'a>, Malformed> {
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
    let text = unicode::utf8(body).filter(|_| charset == Charset::Utf8);
    let mut decoder = Decoder { body, is_text: text.is_some(), charset, unescaped: Vec::new() };
    let mut tree = Tree::new(limits, body.len() / USUAL_BYTES_PER_PAIR + 4);
    tree.document.strings = Strings::of(text.unwrap_or_default());
    for (name, value) in pairs(body) {
        let strings = &mut tree.document.strings;
        let is_plain = value.is_plain && text.is_some();
        let (name, value) = match (decoder.decode(name, strings)?, decoder.decode(value, strings)?) {
            (Some(name), Some(value)) if is_plain => (name, Value::PlainText(value)),
            (Some(name), value) => (name, value.map_or(Value::Undecodable, Value::Text)),
            (None, _) => (strings.store(&percent_decode(name.of(body)).decode_utf8_lossy())?, Value::Undecodable),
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
    /// It has no escape and no control character.
    is_plain: bool,
}

impl Piece {
    /// The piece from `start` to the next `&` or `stop`.
    #[inline(always)]
    fn scan(body: &[u8], start: usize, stop: u8) -> Self {
        let rest = &body[start..];
        // `%`, `&`, `+` and the control characters all come before the comma, and few others that do are sent as they
        // are.
        let plain = words::position(rest, |word| words::below(word, b',') | words::equal(word, stop));
        match rest.get(plain) {
            Some(byte) if *byte != b'&' && *byte != stop => {
                let len = words::position(&rest[plain..], |word| words::equal(word, b'&') | words::equal(word, stop));
                Self { start, end: start + plain + len, is_plain: false }
            }
            _ => Self { start, end: start + plain, is_plain: true },
        }
    }

    fn of(self, body: &[u8]) -> &[u8] {
        &body[self.start..self.end]
    }
}

fn pairs(body: &[u8]) -> impl Iterator<Item = (Piece, Piece)> {
    let mut start = 0;
    std::iter::from_fn(
        #[inline(always)]
        move || {
            start += body.get(start..)?.iter().position(|byte| *byte != b'&')?;
            let name = Piece::scan(body, start, b'=');
            let value = Piece::scan(body, name.end + usize::from(body.get(name.end) == Some(&b'=')), b'&');
            start = value.end;
            Some((name, value))
        },
    )
}

fn charset_field(body: &[u8]) -> Option<Charset> {
    static MENTION: LazyLock<Finder<'static>> = LazyLock::new(|| Finder::new("charset"));
    MENTION.find(body)?;
    let (_, label) = pairs(body).find(|(name, _)| percent_decode(name.of(body)).eq(CHARSET_FIELD.iter().copied()))?;
    Charset::labelled(&percent_decode(label.of(body)).collect::<Vec<u8>>())
}

struct Decoder<'a> {
    body: &'a [u8],
    /// All of the body is UTF-8, and is to be read so. Its plain pieces then need no test of their own.
    is_text: bool,
    charset: Charset,
    unescaped: Vec<u8>,
}

impl Decoder<'_> {
    /// `None` if the bytes are not text in the charset.
    #[inline(always)]
    fn decode(&mut self, piece: Piece, strings: &mut Strings<'_>) -> Result<Option<Text>, Malformed> {
        if self.is_text && piece.is_plain {
            Ok(Some(Text::of_body(piece.start..piece.end)))
        } else {
            self.decode_copy(piece.of(self.body), strings)
        }
    }

    fn decode_copy(&mut self, raw: &[u8], strings: &mut Strings<'_>) -> Result<Option<Text>, Malformed> {
        self.unescaped.clear();
        self.unescaped.reserve(raw.len().max(128) + 16);
        // One sweep turns each `+` into a space. It is padded so that all of it is vectorised.
        self.unescaped.extend_from_slice(raw);
        self.unescaped.extend_from_slice(&[0; 15]);
        for chunk in self.unescaped.chunks_exact_mut(16) {
            chunk.iter_mut().for_each(|byte| *byte = if *byte == b'+' { b' ' } else { *byte });
        }
        // The escapes are then closed up where they stand.
        let next_escape =
            |bytes: &[u8], from: usize| from + words::position(&bytes[from..], |word| words::equal(word, b'%'));
        let (bytes, first) = (&mut self.unescaped, next_escape(raw, 0));
        let (mut read, mut written) = (first, first);
        while read < raw.len() {
            let escaped = raw[read + 1..].first_chunk().and_then(|[high, low]| Some(hex(*high)? << 4 | hex(*low)?));
            bytes[written] = escaped.unwrap_or(b'%');
            (read, written) = (read + if escaped.is_some() { 3 } else { 1 }, written + 1);
            let run = read..next_escape(raw, read);
            bytes.copy_within(run.clone(), written);
            (read, written) = (run.end, written + run.len());
        }
        bytes.truncate(written);
        self.charset.decode(&self.unescaped).map(|text| strings.store(&text)).transpose()
    }
}

fn hex(digit: u8) -> Option<u8> {
    char::from(digit).to_digit(16).map(|value| value as u8)
}
