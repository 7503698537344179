//! Text.

use super::scalar::{unusable, usual_parser};
use crate::cursor::{Input, Scalar};
use crate::issue::{Issue, code};
use crate::parser::{Parser, Refused, Run, Shape, Walk, Written};
use crate::shape::Kind;
use crate::words;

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
    fn kept(self, input: Input<'_>) -> Option<&str> {
        let text = input.as_str()?;
        Some(if self.is_trimmed { text.trim() } else { text }).filter(|text| !text.is_empty() || !input.is_textual())
    }

    /// The text, if it plainly is not blank and needs no trimming.
    #[inline]
    fn plain(self, input: Input<'_>) -> Option<&str> {
        input.plain_text().filter(|text| !text.is_empty() && !self.is_trimmed)
    }

    #[inline(never)]
    fn read_otherwise(self, input: Input<'_>, run: &mut Run) -> Result<Box<str>, Refused> {
        match self.kept(input) {
            None => Err(unusable(input, "text", run)),
            Some(text)
                if input.has_plain_text() || !words::any(text.as_bytes(), |word| words::below(word, b'\r' + 1)) =>
            {
                Ok(text.into())
            }
            Some(text) if input.refuses_nul_in(text) => {
                Err(run.guard(input, Issue::from_code(code::INVALID_CHARACTER)))
            }
            Some(text) => {
                Ok(if input.is_textual() && !input.is_key() { with_plain_line_ends(text).into() } else { text.into() })
            }
        }
    }

    fn is_blank_otherwise(self, input: Input<'_>) -> bool {
        match input.scalar() {
            Scalar::Missing => true,
            Scalar::Text(_) => self.kept(input).is_none(),
            _ => false,
        }
    }
}

fn with_plain_line_ends(text: &str) -> String {
    let (mut plain, mut start) = (String::with_capacity(text.len()), 0);
    for at in memchr::memchr_iter(b'\r', text.as_bytes()).filter(|at| text.as_bytes().get(at + 1) == Some(&b'\n')) {
        plain.push_str(text.get(start..at).unwrap_or_default());
        start = at + 1;
    }
    plain + text.get(start..).unwrap_or_default()
}

#[diagnostic::do_not_recommend]
impl Parser for TextParser {
    type Output = String;

    #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
    fn read(&self, input: Input<'_>, run: &mut Run) -> Result<String, Refused> {
        // A box is allocated in line, where `to_owned` calls a function. It also stays in registers, where a `String`
        // would be written to the stack in words and read back in pairs, which stalls the processor.
        let text = match self.plain(input) {
            Some(text) => text.into(),
            None => self.read_otherwise(input, run)?,
        };
        Ok(str::into_string(text))
    }

    #[inline]
    fn is_blank(&self, input: Input<'_>) -> bool {
        input.is_absent() || ((self.is_trimmed || !input.has_plain_text()) && self.is_blank_otherwise(input))
    }

    fn shape(&self) -> Shape {
        Shape::new(Kind::Text { is_trimmed: self.is_trimmed })
    }

    #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
    fn walk(&self, text: &String, walk: &mut Walk<'_>) -> Written {
        if walk.is_verifying() && !walk.allows_nul && words::any(text.as_bytes(), |word| words::below(word, 1)) {
            walk.demand(false, || Err(Issue::from_code(code::INVALID_CHARACTER)));
        } else if walk.is_verifying() && self.is_trimmed && text.trim() != text {
            walk.demand(false, || Err(Issue::from_code(code::INVALID_FORMAT)));
        }
        walk.write(|| Written::string(text))
    }
}

usual_parser!(text() => String);
