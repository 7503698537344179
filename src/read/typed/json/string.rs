//! JSON's strings.

use std::ops::Range;

use super::bytes::bytes_at;
use super::syntax::syntax_error;
use crate::document::{Strings, Text};
use crate::issue::Malformed;
use crate::words;

/// A string that has come so far is likely to go on for long.
const LONG: u32 = 128;

const MOST_RESERVED: usize = 32 << 10;

/// The place of the first quote, backslash or control character from `at` on, or else the end of the text.
#[inline(always)]
pub(super) fn plain_end(bytes: &[u8], mut at: u32) -> u32 {
    let long = at + LONG;
    while let Some(chunk) = bytes_at(bytes, at) {
        let found = words::special_in_json(u64::from_le_bytes(chunk));
        if found != 0 {
            return at + found.trailing_zeros() / 8;
        }
        at += 8;
        if at == long {
            break;
        }
    }
    far_plain_end(bytes, at)
}

#[inline(never)]
fn far_plain_end(bytes: &[u8], at: u32) -> u32 {
    let at = past_plain_blocks(bytes, at);
    at + words::position(&bytes[at as usize..], words::special_in_json) as u32
}

/// The compiler tests a whole block with vector instructions, since nothing in it branches.
#[inline(always)]
fn past_plain_blocks(bytes: &[u8], mut at: u32) -> u32 {
    // Flipping one bit puts the quote just above the control characters.
    let mark = |marks: u8, byte: u8| marks | u8::from(byte ^ 2 <= b' ') | u8::from(byte == b'\\');
    while bytes_at::<32>(bytes, at).is_some_and(|block| block.into_iter().fold(0, mark) == 0) {
        at += 32;
    }
    at
}

pub(super) struct Unescaped {
    pub(super) text: Text,
    /// It had no half of a surrogate pair by itself. Such a half is stored as U+FFFD.
    pub(super) is_whole: bool,
    /// It has neither U+0000 nor a carriage return.
    pub(super) is_plain: bool,
    /// The place after the closing quote.
    pub(super) after: u32,
}

/// Stores the rest of a string whose `plain` start was not followed by a quote.
#[inline]
pub(super) fn unescape(body: &str, mut plain: Range<u32>, strings: &mut Strings<'_>) -> Result<Unescaped, Malformed> {
    if strings.stored.capacity() == 0 {
        // One escaped string seldom comes alone, and each growth is a copy.
        strings.stored.reserve((body.len() - plain.start as usize).min(MOST_RESERVED));
    }
    let (bytes, start, mut is_whole) = (body.as_bytes(), strings.start(), true);
    let mut is_plain = true;
    loop {
        let at = plain.end as usize;
        if !plain.is_empty() {
            strings.stored.push_str(body.get(plain.start as usize..at).expect("an escape starts a character"));
        }
        let (character, len) = match bytes[at..] {
            [b'"', ..] => {
                return Ok(Unescaped { text: strings.since(start)?, is_whole, is_plain, after: plain.end + 1 });
            }
            [b'\\', b'u', ..] => {
                let (character, len) = unicode_escape(&bytes[at..]).ok_or_else(|| bad_unicode_escape(body, at))?;
                is_whole &= character.is_some();
                (character.unwrap_or(char::REPLACEMENT_CHARACTER), len)
            }
            [b'\\', mark @ (b'"' | b'\\' | b'/'), ..] => (mark.into(), 2),
            [b'\\', b'n', ..] => ('\n', 2),
            [b'\\', b'r', ..] => ('\r', 2),
            [b'\\', b't', ..] => ('\t', 2),
            [b'\\', b'b', ..] => ('\u{8}', 2),
            [b'\\', b'f', ..] => ('\u{c}', 2),
            _ => return Err(bad_character(body, at)),
        };
        is_plain &= !matches!(character, '\0' | '\r');
        strings.stored.push(character);
        plain = plain.end + len..plain_end(bytes, plain.end + len);
    }
}

/// The character of the one or two `\u` escapes that `bytes` starts with, if they spell one, and their length.
#[inline]
fn unicode_escape(bytes: &[u8]) -> Option<(Option<char>, u32)> {
    let unit = |at: usize| {
        let [b'\\', b'u', digits @ ..] = bytes.get(at..)?.first_chunk::<6>()? else { return None };
        digits.iter().try_fold(0, |unit, digit| Some(unit << 4 | char::from(*digit).to_digit(16)?))
    };
    let first = unit(0)?;
    Some(match (0xD800..0xDC00).contains(&first).then(|| unit(6)).flatten() {
        Some(second @ 0xDC00..0xE000) => (char::from_u32(0x1_0000 + ((first - 0xD800) << 10) + second - 0xDC00), 12),
        _ => (char::from_u32(first), 6),
    })
}

#[cold]
fn bad_unicode_escape(body: &str, at: usize) -> Malformed {
    let is_cut_short = body.as_bytes()[at + 2..].iter().all(u8::is_ascii_hexdigit);
    syntax_error(body, if is_cut_short { body.len() } else { at }, "a \\u escape without four hexadecimal digits")
}

#[cold]
fn bad_character(body: &str, at: usize) -> Malformed {
    match body.as_bytes()[at..] {
        [] | [b'\\'] => syntax_error(body, body.len(), ""),
        [b'\\', ..] => syntax_error(body, at, "an unknown escape (write a backslash as two)"),
        [b'\n' | b'\r', ..] => syntax_error(body, at, "a line break inside a string (write it as \\n)"),
        [b'\t', ..] => syntax_error(body, at, "a tab inside a string (write it as \\t)"),
        _ => syntax_error(body, at, "a control character inside a string"),
    }
}
