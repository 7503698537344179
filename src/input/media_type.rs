//! `Content-Type` and `Content-Disposition` values.

use crate::issue::Malformed;

const READABLE: &[&str] = &["application/json", "application/x-www-form-urlencoded", "multipart/form-data"];

/// The formats that a request body can have.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Format {
    Json,
    Urlencoded,
    Multipart,
}

impl Format {
    pub(super) fn of(content_type: &str) -> Result<Self, Malformed> {
        let essence = essence(content_type.as_bytes());
        let is = |name: &str| essence.eq_ignore_ascii_case(name.as_bytes());
        let is_json_suffixed = essence.len() > b"application/+json".len()
            && essence[..12].eq_ignore_ascii_case(b"application/")
            && essence[essence.len() - 5..].eq_ignore_ascii_case(b"+json");
        match () {
            () if is(READABLE[0]) || is_json_suffixed => Ok(Self::Json),
            () if is(READABLE[1]) => Ok(Self::Urlencoded),
            () if is(READABLE[2]) => Ok(Self::Multipart),
            () => Err(Malformed::unsupported_media_type(READABLE)),
        }
    }
}

/// What stands before the parameters.
pub(super) fn essence(header: &[u8]) -> &[u8] {
    header[..memchr::memchr(b';', header).unwrap_or(header.len())].trim_ascii()
}

/// The first parameter called `name`. A backslash is an ordinary byte, as it is to browsers.
pub(super) fn parameter<'a>(header: &'a [u8], name: &str) -> Option<&'a [u8]> {
    let mut rest = header;
    loop {
        rest = &rest[memchr::memchr(b';', rest)? + 1..];
        let (key, after) = rest.split_at(memchr::memchr2(b'=', b';', rest)?);
        let Some(after) = after.strip_prefix(b"=") else { continue };
        let value;
        (value, rest) = match after.trim_ascii_start() {
            [b'"', quoted @ ..] => quoted.split_at(closing_quote(quoted)?),
            bare => (essence(bare), bare),
        };
        if key.trim_ascii().eq_ignore_ascii_case(name.as_bytes()) {
            return Some(value);
        }
    }
}

/// Some clients leave a quote inside a file name, so only a quote that ends the parameter closes it.
fn closing_quote(quoted: &[u8]) -> Option<usize> {
    memchr::memchr_iter(b'"', quoted).find(|at| matches!(quoted[at + 1..].trim_ascii_start(), [] | [b';', ..]))
}
