//! `multipart/form-data`.
//!
//! `multer` would not do: it takes every backslash in a file name for an escape, which browsers do not, and has no
//! synchronous reader.

mod headers;
mod parts;
pub(crate) mod scanner;

#[cfg(any(feature = "actix-web", feature = "http"))]
pub(crate) use self::parts::json_in_values;
pub(crate) use self::parts::read_scanned;
pub(crate) use self::scanner::Scanner;
use crate::document::{Document, Limits};
use crate::issue::Malformed;

fn syntax(reason: &'static str) -> Malformed {
    Malformed::syntax("multipart/form-data", Some(reason), None)
}

pub(crate) fn read<'a>(content_type: &str, body: &'a [u8], limits: &Limits) -> Result<Document<'a>, Malformed> {
    limits.admit_multipart(body.len())?;
    let mut scanner = Scanner::new(content_type, limits)?;
    scanner.advance(body)?;
    read_scanned(content_type, (body, &scanner), &|_| None, limits)
}
