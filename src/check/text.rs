//! What text starts with, ends with or contains, and which characters it has.

use std::borrow::Cow;

use crate::issue::{Issue, code};
use crate::parser::{Check, Ready, Shape};
use crate::shape::{Constraint, TextRule};

/// Passes text that starts with `prefix`, and otherwise reports `missing_prefix`.
///
/// ```
/// # use formwork::prelude::*;
/// let key = standalone(text().check((starts_with("sk-"), ends_with("=="), contains("live"))));
/// assert!(key.parse_json(r#""sk-live-7==""#).is_ok());
/// assert_eq!(key.parse_json(r#""pk-live-7==""#).unwrap_err().to_string(), r#"Must start with "sk-"."#);
/// ```
#[doc(alias = "prefix")]
pub fn starts_with(prefix: impl Into<Cow<'static, str>>) -> TextCheck {
    TextCheck(TextRule::Prefix(prefix.into()))
}

/// Passes text that ends with `suffix`, and otherwise reports `missing_suffix`. [`starts_with`] has an example.
#[doc(alias = "suffix")]
pub fn ends_with(suffix: impl Into<Cow<'static, str>>) -> TextCheck {
    TextCheck(TextRule::Suffix(suffix.into()))
}

/// Passes text that has `part` in it, and otherwise reports `missing_text`. [`starts_with`] has an example.
#[doc(alias = "includes")]
pub fn contains(part: impl Into<Cow<'static, str>>) -> TextCheck {
    TextCheck(TextRule::Contains(part.into()))
}

/// Passes ASCII text, and otherwise reports `invalid_character`. [`alphanumeric`] has an example.
pub fn ascii() -> TextCheck {
    TextCheck(TextRule::Ascii)
}

/// Passes text of letters and digits, in any script, and otherwise reports `invalid_character`.
///
/// ```
/// # use formwork::prelude::*;
/// let handle = standalone(text().check((alphanumeric(), ascii())));
/// assert_eq!(handle.parse_json(r#""a b""#).unwrap_err().to_string(), "Must have only letters and digits.");
/// assert_eq!(handle.parse_json(r#""Zoë""#).unwrap_err().to_string(), "Must have only ASCII characters.");
/// ```
pub fn alphanumeric() -> TextCheck {
    TextCheck(TextRule::Alphanumeric)
}

#[derive(Debug, Clone)]
#[must_use]
pub struct TextCheck(TextRule);

impl TextCheck {
    fn test_text(&self, text: &str) -> Result<(), Issue> {
        let (code, name, word) = match &self.0 {
            TextRule::Prefix(part) if !text.starts_with(&**part) => (code::MISSING_PREFIX, "text", &**part),
            TextRule::Suffix(part) if !text.ends_with(&**part) => (code::MISSING_SUFFIX, "text", &**part),
            TextRule::Contains(part) if !text.contains(&**part) => (code::MISSING_TEXT, "text", &**part),
            TextRule::Ascii if !text.is_ascii() => (code::INVALID_CHARACTER, "expected", "ascii"),
            TextRule::Alphanumeric if !text.chars().all(char::is_alphanumeric) => {
                (code::INVALID_CHARACTER, "expected", "alphanumeric")
            }
            _ => return Ok(()),
        };
        Err(Issue::from_code(code).with_param(name, word))
    }
}

impl Ready for TextCheck {}

#[diagnostic::do_not_recommend]
impl<T: AsRef<str>> Check<T> for TextCheck {
    fn test(&self, text: &T) -> Result<(), Issue> {
        self.test_text(text.as_ref())
    }

    fn describe(&self, shape: &mut Shape) {
        shape.constrain(Constraint::Text(self.0.clone()));
        // Exports cannot say which characters outside ASCII are letters.
        shape.is_opaque |= matches!(self.0, TextRule::Alphanumeric);
    }
}
