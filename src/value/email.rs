//! Email addresses.

use serde_json::Value;

use super::scalar::{invalid_format, spelling};
use crate::input::Input;
use crate::parser::{Parser, Refused, Run, Shape};
use crate::shape::Kind;

/// The longest address that SMTP can carry.
const LONGEST: usize = 254;
const LONGEST_LABEL: usize = 63;

/// Reads an address as a browser's email control does: by the HTML standard's grammar, and of at most 254 characters.
///
/// ```
/// # use formwork::prelude::*;
/// assert_eq!(standalone(email()).parse_json(r#"" ada@example.com""#).unwrap(), "ada@example.com");
/// assert!(standalone(email()).parse_json(r#""zoë@example.com""#).is_err());
/// assert!(standalone(email().international()).parse_json(r#""zoë@example.com""#).is_ok());
/// ```
pub fn email() -> EmailParser {
    EmailParser { is_international: false }
}

/// The parser that [`email`] makes.
#[derive(Debug, Clone, Copy)]
#[must_use]
pub struct EmailParser {
    is_international: bool,
}

impl EmailParser {
    /// Also allows characters beyond ASCII, on both sides of the `@`, but for spaces and invisible ones.
    pub fn international(self) -> Self {
        Self { is_international: true }
    }

    fn accepts(self, address: &str) -> bool {
        let is_hidden = |c: char| {
            c.is_control()
                || c.is_whitespace()
                || matches!(c, '\u{ad}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{206f}' | '\u{feff}')
        };
        if !address.is_ascii() && (!self.is_international || address.contains(is_hidden)) {
            return false;
        }
        let bytes = address.as_bytes();
        let (local, domain) =
            bytes.split_at(bytes.iter().position(|byte| !IN_LOCAL_PART[usize::from(*byte)]).unwrap_or(0));
        !local.is_empty()
            && domain.strip_prefix(b"@").is_some_and(|domain| domain.split(|byte| *byte == b'.').all(is_label))
    }
}

static IN_LOCAL_PART: [bool; 256] = {
    let (mut table, mut byte) = ([true; 256], 0_u8);
    while byte.is_ascii() {
        table[byte as usize] = byte.is_ascii_graphic()
            && !matches!(byte, b'"' | b'(' | b')' | b',' | b':' | b';' | b'<' | b'>' | b'@' | b'['..=b']');
        byte += 1;
    }
    table
};

fn is_label(label: &[u8]) -> bool {
    let starts_character = |byte: &&u8| !matches!(**byte, 0x80..0xC0);
    !matches!(label, [] | [b'-', ..] | [.., b'-'])
        && label.iter().all(|byte| byte.is_ascii_alphanumeric() || *byte == b'-' || !byte.is_ascii())
        && (label.len() <= LONGEST_LABEL || label.iter().filter(starts_character).count() <= LONGEST_LABEL)
}

#[diagnostic::do_not_recommend]
impl Parser for EmailParser {
    type Output = String;

    fn read(&self, input: Input<'_>, run: &mut Run) -> Result<String, Refused> {
        let address = spelling(input, "email", run)?;
        if address.len() > LONGEST && address.chars().count() > LONGEST {
            return Err(
                run.unreadable(invalid_format("email").with_param("reason", "length").with_param("max", LONGEST))
            );
        }
        if self.accepts(address) { Ok(address.to_owned()) } else { Err(run.unreadable(invalid_format("email"))) }
    }

    fn shape(&self) -> Shape {
        Shape::new(Kind::Email { is_international: self.is_international })
    }

    fn to_json(&self, address: &String) -> Option<Value> {
        Some(address.as_str().into())
    }
}
