//! The headers of one part.

use std::borrow::Cow;

use super::syntax;
use crate::issue::Malformed;
use crate::read::media_type::{essence, first_of, is_json, parameters};
use crate::read::text::charset::Charset;

/// The type of a part that its sender means neither as a file nor as text. A browser gives it an empty file name.
pub(super) const ONLY_JSON: &[u8] = b"application/vnd.formwork+json";

pub(super) struct Headers<'a> {
    pub(super) name: Cow<'a, [u8]>,
    pub(super) file_name: Option<Cow<'a, [u8]>>,
    /// RFC 8187's `filename*`, which .NET and older versions of Python's requests send.
    extended_file_name: Option<Cow<'a, [u8]>>,
    pub(super) content_type: Option<&'a [u8]>,
}

impl<'a> Headers<'a> {
    pub(super) fn parse(block: &'a [u8]) -> Result<Self, Malformed> {
        // Such a line is the start of the content, after a blank line that is damaged or missing.
        if lines(block).skip(1).any(|line| !line.contains(&b':')) {
            return Err(syntax("a part has no blank line after its headers"));
        }
        let [disposition, content_type, encoding] =
            first_of(["content-disposition", "content-type", "content-transfer-encoding"], fields(block));
        // Taking encoded bytes as they stand would misread them.
        let is_plain = |encoding: &[u8]| {
            ["7bit", "8bit", "binary"].iter().any(|plain| encoding.eq_ignore_ascii_case(plain.as_bytes()))
        };
        if !encoding.is_none_or(is_plain) {
            return Err(syntax("a part has a transfer encoding"));
        }
        // Its files would be taken for one. RFC 7578 has withdrawn this way to send several.
        let is_nested = content_type.is_some_and(|declared| essence(declared).eq_ignore_ascii_case(b"multipart/mixed"));
        let disposition = disposition
            .filter(|value| essence(value).eq_ignore_ascii_case(b"form-data"))
            .ok_or_else(|| syntax("a part has no `Content-Disposition: form-data` header"))?;
        let [name, file_name, extended_file_name] =
            first_of(["name", "filename", "filename*"], parameters(disposition)).map(|value| value.map(unfolded));
        let extended_file_name = extended_file_name.filter(|name| !name.ends_with(b"''"));
        if is_nested && file_name.is_none() && extended_file_name.is_none() {
            return Err(syntax("a part is multipart/mixed"));
        }
        Ok(Self {
            name: name.ok_or_else(|| syntax("a part has no name"))?,
            file_name: file_name
                .filter(|name| !name.is_empty() || (extended_file_name.is_none() && content_type != Some(ONLY_JSON)))
                .or(extended_file_name.clone()),
            extended_file_name,
            content_type: content_type.filter(|value| !value.is_empty()),
        })
    }

    /// Whether its type is JSON.
    pub(super) fn is_json(&self) -> bool {
        self.content_type.is_some_and(is_json)
    }

    /// Whether its size is that of text: it has no file name, and its type is text or JSON.
    pub(super) fn is_text(&self) -> bool {
        let is_text = |declared: &[u8]| declared.get(..5).is_some_and(|start| start.eq_ignore_ascii_case(b"text/"));
        self.file_name.is_none() && (self.content_type.is_none_or(is_text) || self.is_json())
    }

    /// RFC 7578 lets a client leave out a file's name. Plain text is what it calls a field, so that is never a file.
    pub(super) fn may_be_file(&self) -> bool {
        let is_plain = |declared| essence(declared).eq_ignore_ascii_case(b"text/plain");
        self.file_name.is_some() || !self.content_type.is_none_or(is_plain)
    }

    /// It is `None` if the part has no file name, or if that does not decode.
    pub(super) fn decoded_file_name(&self, charset: Charset) -> Option<String> {
        let plain = self.file_name.as_ref().filter(|_| self.file_name != self.extended_file_name);
        let plain = || Some(unescape(&charset.decode(plain?)?).into_owned());
        self.extended_file_name.as_deref().and_then(extended).or_else(plain)
    }
}

/// The header fields, after the end of the delimiter's line. One goes on over each line that starts with white space.
fn lines(block: &[u8]) -> impl Iterator<Item = &[u8]> {
    let ends = memchr::memchr_iter(b'\n', block).filter(|at| !matches!(block.get(at + 1), Some(b' ' | b'\t')));
    ends.chain([block.len()]).scan(0, |start, end| Some(&block[std::mem::replace(start, end)..end]))
}

/// The name and the value of each.
fn fields(block: &[u8]) -> impl Iterator<Item = (&[u8], &[u8])> {
    lines(block)
        .filter_map(|line| memchr::memchr(b':', line).map(|colon| (&line[..colon], line[colon + 1..].trim_ascii())))
}

fn unfolded(mut value: Cow<'_, [u8]>) -> Cow<'_, [u8]> {
    if value.contains(&b'\n') {
        value.to_mut().retain(|byte| !matches!(byte, b'\r' | b'\n'));
    }
    value
}

/// Reads `charset'language'percent-encoded`.
fn extended(value: &[u8]) -> Option<String> {
    let mut parts = value.splitn(3, |byte| *byte == b'\'');
    let (charset, encoded) = (Charset::labelled(parts.next()?)?, parts.nth(1)?);
    charset.decode(&Cow::from(percent_encoding::percent_decode(encoded))).map(Cow::into_owned)
}

/// Undoes the only three escapes that a browser writes in a name.
pub(super) fn unescape(name: &str) -> Cow<'_, str> {
    if !name.contains('%') {
        return Cow::Borrowed(name);
    }
    Cow::Owned(name.replace("%0A", "\n").replace("%0D", "\r").replace("%22", "\""))
}
