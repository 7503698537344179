//! Text.

use serde_json::Value;

use super::scalar::{unusable, usual_parser};
use crate::input::{Input, Scalar};
use crate::issue::{Issue, code};
use crate::parser::shape::Kind;
use crate::parser::{Parser, Refused, Run, Shape};

/// Reads a string as it is. U+0000 is refused, and in a text source CRLF becomes LF.
///
/// In JSON `""` is the empty string. In a text source an empty value counts as absent.
///
/// ```
/// # use formwork::prelude::*;
/// form! { #[derive(Debug)] struct Guest { name: String = text().trim() } }
///
/// assert_eq!(Guest::from_json(r#"{"name": " Ada "}"#).unwrap().name, "Ada");
/// assert_eq!(Guest::from_json(r#"{"name": 7}"#).unwrap_err().to_string(), "name: Must be text.");
/// ```
#[doc(alias = "string")]
pub fn text() -> TextParser {
    TextParser { is_trimmed: false }
}

/// The parser that [`text`] makes.
#[derive(Debug, Clone, Copy)]
#[must_use]
pub struct TextParser {
    is_trimmed: bool,
}

impl TextParser {
    /// Drops the white space around the text, before any check.
    pub fn trim(self) -> Self {
        Self { is_trimmed: true }
    }

    #[inline]
    fn kept<'a>(self, input: Input<'a>) -> Option<&'a str> {
        let text = input.as_str()?;
        Some(if self.is_trimmed { text.trim() } else { text }).filter(|text| !text.is_empty() || !input.is_textual())
    }
}

#[diagnostic::do_not_recommend]
impl Parser for TextParser {
    type Output = String;

    #[inline]
    fn read(&self, input: Input<'_>, run: &mut Run) -> Result<String, Refused> {
        let Some(text) = self.kept(input) else { return Err(unusable(input, "text", run)) };
        // A fold with no early exit is vectorised, and most text has neither U+0000 nor CR.
        if text.bytes().fold(u8::MAX, u8::min) > b'\r' { Ok(text.to_owned()) } else { with_controls(text, input, run) }
    }

    #[inline]
    fn is_blank(&self, input: Input<'_>) -> bool {
        match input.scalar() {
            Scalar::Missing => true,
            Scalar::Text(_) => self.kept(input).is_none(),
            _ => false,
        }
    }

    fn shape(&self) -> Shape {
        Shape::new(Kind::Text { is_trimmed: self.is_trimmed })
    }

    fn to_json(&self, text: &String) -> Option<Value> {
        Some(text.as_str().into())
    }
}

#[inline(never)]
fn with_controls(text: &str, input: Input<'_>, run: &mut Run) -> Result<String, Refused> {
    if text.contains('\0') {
        return Err(run.refuse(Issue::from_code(code::INVALID_CHARACTER)));
    }
    Ok(if input.is_textual() { text.replace("\r\n", "\n") } else { text.to_owned() })
}

usual_parser!(text() => String);
