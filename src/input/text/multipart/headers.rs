//! The headers of one part.

use std::borrow::Cow;

use super::syntax;
use crate::input::media_type::{essence, parameter};
use crate::issue::Malformed;

pub(super) struct Headers<'a> {
    pub(super) name: &'a [u8],
    pub(super) file_name: Option<&'a [u8]>,
    pub(super) content_type: Option<&'a [u8]>,
}

impl<'a> Headers<'a> {
    pub(super) fn parse(block: &'a [u8]) -> Result<Self, Malformed> {
        let header = |wanted: &str| {
            block.split(|byte| *byte == b'\n').find_map(|line| {
                let (name, value) = line.split_at(memchr::memchr(b':', line)?);
                name.trim_ascii().eq_ignore_ascii_case(wanted.as_bytes()).then(|| value[1..].trim_ascii())
            })
        };
        // Taking encoded bytes as they stand would misread them.
        let is_plain = |encoding: &[u8]| {
            ["7bit", "8bit", "binary"].iter().any(|plain| encoding.eq_ignore_ascii_case(plain.as_bytes()))
        };
        if !header("content-transfer-encoding").is_none_or(is_plain) {
            return Err(syntax("a part has a transfer encoding"));
        }
        let disposition = header("content-disposition")
            .filter(|value| essence(value).eq_ignore_ascii_case(b"form-data"))
            .ok_or_else(|| syntax("a part has no `Content-Disposition: form-data` header"))?;
        Ok(Self {
            name: parameter(disposition, "name").ok_or_else(|| syntax("a part has no name"))?,
            file_name: parameter(disposition, "filename"),
            content_type: header("content-type").filter(|value| !value.is_empty()),
        })
    }
}

/// Undoes the only three escapes that a browser writes in a name.
pub(super) fn unescape(name: &str) -> Cow<'_, str> {
    if !name.contains('%') {
        return Cow::Borrowed(name);
    }
    Cow::Owned(name.replace("%0A", "\n").replace("%0D", "\r").replace("%22", "\""))
}
