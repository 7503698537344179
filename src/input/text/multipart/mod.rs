//! `multipart/form-data`.
//!
//! `multer` would not do: it takes every backslash in a file name for an escape, which browsers do not, and has no
//! synchronous reader.

mod headers;
mod scanner;

use self::headers::{Headers, unescape};
pub(in crate::input) use self::scanner::Scanner;
use super::charset::{CHARSET_FIELD, Charset};
use super::tree::Tree;
use crate::input::Limits;
use crate::input::document::{Document, FilePart};

use crate::input::node::Value;
use crate::issue::Malformed;

fn syntax(reason: &'static str) -> Malformed {
    Malformed::syntax("multipart/form-data", Some(reason), None)
}

pub(in crate::input) fn read<'a>(
    content_type: &str,
    body: &'a [u8],
    limits: &Limits,
) -> Result<Document<'a>, Malformed> {
    if body.len() > limits.multipart_bytes {
        return Err(Malformed::too_large(limits.multipart_bytes));
    }
    let mut scanner = Scanner::new(content_type, limits)?;
    scanner.advance(body)?;
    let parts =
        scanner.finish()?.into_iter().map(|part| Ok((Headers::parse(&body[part.headers])?, &body[part.content])));
    let parts: Vec<(Headers<'_>, &[u8])> = parts.collect::<Result<_, Malformed>>()?;

    let charset_field = || Charset::labelled(parts.iter().find(|(headers, _)| headers.name == CHARSET_FIELD)?.1);
    let charset = Charset::of_content_type(content_type.as_bytes()).or_else(charset_field).unwrap_or(Charset::Utf8);

    let mut tree = Tree::new(limits, parts.len());
    for (headers, content) in parts {
        // A file input that was left alone sends no name and no bytes.
        if headers.file_name.as_deref().is_some_and(<[u8]>::is_empty) && content.is_empty() {
            continue;
        }
        let (name, value) = match charset.decode(&headers.name) {
            Some(name) => (name, part_value(&mut tree.document, &headers, content, charset)?),
            None => (String::from_utf8_lossy(&headers.name), Value::Undecodable),
        };
        let name = tree.document.strings.store(&unescape(&name))?;
        tree.insert(name, value)?;
    }
    Ok(tree.finish())
}

fn part_value<'a>(
    document: &mut Document<'a>,
    headers: &Headers<'_>,
    bytes: &'a [u8],
    charset: Charset,
) -> Result<Value, Malformed> {
    if headers.file_name.is_none() {
        return Ok(match headers.content_type.and_then(Charset::of_part).unwrap_or(charset).decode(bytes) {
            Some(text) => Value::Text(document.strings.store(&text)?),
            None => Value::Undecodable,
        });
    }
    let Some(name) = headers.decoded_file_name(charset) else { return Ok(Value::Undecodable) };
    let content_type = headers.content_type.and_then(|declared| String::from_utf8(declared.to_vec()).ok());
    document.files.push(FilePart { name, content_type, bytes });
    Ok(Value::File(document.files.len() as u32 - 1))
}
