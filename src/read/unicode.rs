//! Text files as people save them: with a byte order mark, or in UTF-16 or UTF-32.

use std::borrow::Cow;

use crate::backport::chunks;
use crate::document::Document;
use crate::issue::Malformed;

pub(super) const UTF8_MARK: &[u8] = b"\xEF\xBB\xBF";

/// Decodes a whole body. Without a mark, UTF-16 shows by a zero byte beside the first character.
pub(super) fn decode(body: &[u8]) -> Result<Cow<'_, str>, Malformed> {
    match body {
        [0xFF, 0xFE, 0, 0, ..] => utf32(body, u32::from_le_bytes),
        [0, 0, 0xFE, 0xFF, ..] => utf32(body, u32::from_be_bytes),
        [0xFF, 0xFE, ..] => utf16(body, 2, u16::from_le_bytes),
        [0xFE, 0xFF, ..] => utf16(body, 2, u16::from_be_bytes),
        [1..=0x7F, 0, 0, 0, ..] | [0, 0, 0, 1..=0x7F, ..] => {
            Err(Malformed::encoding("UTF-8", usize::from(body[0] != 0)))
        }
        [1..=0x7F, 0, ..] => utf16(body, 0, u16::from_le_bytes),
        [0, 1..=0x7F, ..] => utf16(body, 0, u16::from_be_bytes),
        _ => {
            let text = body.strip_prefix(UTF8_MARK).unwrap_or(body);
            let fault = |error: std::str::Utf8Error| {
                Malformed::encoding("UTF-8", body.len() - text.len() + error.valid_up_to())
            };
            std::str::from_utf8(text).map(Cow::Borrowed).map_err(fault)
        }
    }
}

/// The text of a body that is plain UTF-8, as nearly all are. A mark is no ASCII, and the wider encodings start with a
/// zero in some place.
#[inline]
pub(crate) fn plain(body: &[u8]) -> Option<&str> {
    if let [1..=0x7F, 1..=0xFF, ..] = body { utf8(body) } else { None }
}

/// The standard library is the quicker on short text, and simdutf8 on long.
#[inline]
pub(super) fn utf8(bytes: &[u8]) -> Option<&str> {
    if bytes.len() < 192 { std::str::from_utf8(bytes).ok() } else { simdutf8::basic::from_utf8(bytes).ok() }
}

/// Runs a reader of text on a body in any of these encodings.
#[cold]
pub(super) fn read_decoded<'a>(
    body: &'a [u8],
    read: impl for<'t> FnOnce(&'t str) -> Result<Document<'t>, Malformed>,
) -> Result<Document<'a>, Malformed> {
    match decode(body)? {
        Cow::Borrowed(text) => read(text),
        Cow::Owned(text) => read(&text).map(Document::into_owned),
    }
}

fn utf16(body: &[u8], mut offset: usize, unit: fn([u8; 2]) -> u16) -> Result<Cow<'static, str>, Malformed> {
    let mut text = String::with_capacity(body.len() / 2);
    for decoded in char::decode_utf16(chunks(&body[offset..]).map(unit)) {
        let character = decoded.map_err(|_| Malformed::encoding("UTF-16", offset))?;
        offset += 2 * character.len_utf16();
        text.push(character);
    }
    if offset == body.len() { Ok(text.into()) } else { Err(Malformed::encoding("UTF-16", offset)) }
}

fn utf32(body: &[u8], unit: fn([u8; 4]) -> u32) -> Result<Cow<'static, str>, Malformed> {
    let fault = |nth: usize| Malformed::encoding("UTF-32", 4 * nth);
    let characters =
        chunks(body).enumerate().skip(1).map(|(nth, bytes)| char::from_u32(unit(bytes)).ok_or_else(|| fault(nth)));
    let text: String = characters.collect::<Result<_, _>>()?;
    if body.len() % 4 == 0 { Ok(text.into()) } else { Err(fault(body.len() / 4)) }
}
