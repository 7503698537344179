//! UUIDs.

use ::uuid::Uuid;
use ::uuid::fmt::Hyphenated;

use super::like_serde::{by_from_str, like_serde};
use super::scalar::{invalid_format, trimmed_text, usual_parser};
use crate::cursor::Input;
use crate::parser::{Parser, Refused, Run, Shape, Walk, Written};
use crate::shape::format::{Format, Keyword};

/// Reads a [`Uuid`] in its hyphenated form, in any case.
///
/// ```
/// # use formwork::prelude::*;
/// assert!(standalone(uuid()).parse_json(r#""67E55044-10b1-426f-9247-bb680e5fe0c8""#).is_ok());
/// assert!(standalone(uuid()).parse_json(r#""67e5504410b1426f9247bb680e5fe0c8""#).is_err());
/// ```
pub fn uuid() -> UuidParser {
    UuidParser
}

#[derive(Debug, Clone, Copy)]
#[must_use]
pub struct UuidParser;

#[diagnostic::do_not_recommend]
impl Parser for UuidParser {
    type Output = Uuid;

    fn read(&self, input: Input<'_>, run: &mut Run) -> Result<Uuid, Refused> {
        let text = Some(trimmed_text(input, "uuid", run)?).filter(|text| text.len() == Hyphenated::LENGTH);
        text.and_then(|text| Uuid::try_parse(text).ok()).ok_or_else(|| run.unreadable(invalid_format("uuid")))
    }

    fn shape(&self) -> Shape {
        let format = Format::new("uuid")
            .pattern("^[0-9A-Fa-f]{8}(-[0-9A-Fa-f]{4}){3}-[0-9A-Fa-f]{12}$")
            .sample(|number| Uuid::from_u64_pair(number, number.swap_bytes()).to_string());
        // JSON Schema has a format that means just this.
        Shape::formatted(Format { keyword: Some(("uuid", Keyword::Exact)), ..format })
    }

    fn walk(&self, uuid: &Uuid, walk: &mut Walk<'_>) -> Written {
        walk.write(|| Written::string(uuid.to_string()))
    }
}

usual_parser!(like_serde(uuid(), by_from_str) => Uuid);
