//! JSON text, by RFC 8259.
//!
//! serde_json would not do: it hands over doubles and not digits, fails the whole body for one bad value, and takes
//! twice as long.

mod bytes;
mod nearest;
mod number;
mod scanner;
mod spans;
mod string;
mod syntax;

use crate::document::{Document, Limits};
use crate::issue::Malformed;
use crate::read::unicode;
pub(crate) use spans::json_spans;

pub(crate) fn read_json<'a>(body: &'a [u8], limits: &Limits, document: &mut Document<'a>) -> Result<(), Malformed> {
    limits.admit_body(body.len())?;
    match unicode::plain(body) {
        Some(text) => scanner::scan(text, limits, document),
        None => read_decoded(body, limits, document),
    }
}

#[cold]
fn read_decoded<'a>(body: &'a [u8], limits: &Limits, document: &mut Document<'a>) -> Result<(), Malformed> {
    *document = unicode::read_decoded(body, |text| {
        let mut decoded = Document::default();
        scanner::scan(text, limits, &mut decoded).map(|()| decoded)
    })?;
    Ok(())
}
