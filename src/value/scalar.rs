//! What all parsers of single values share.

use super::numeral::Numeral;
use crate::cursor::{Input, Scalar};
use crate::issue::{Issue, code};
use crate::parser::{Refused, Run};

/// The string that spells a value, without the white space around it.
#[inline(always)]
pub(super) fn trimmed_text<'a>(input: Input<'a>, expected: &'static str, run: &mut Run) -> Result<&'a str, Refused> {
    match input.as_str().map(trim) {
        Some(text) if !text.is_empty() => Ok(text),
        _ => Err(unusable(input, expected, run)),
    }
}

/// `str::trim` decodes a character at each end, which is most of the work on a short value.
#[inline]
fn trim(text: &str) -> &str {
    let is_visible = |byte: Option<&u8>| byte.is_some_and(u8::is_ascii_graphic);
    if is_visible(text.as_bytes().first()) && is_visible(text.as_bytes().last()) { text } else { text.trim() }
}

/// Like [`trimmed_text`], for a value that a typed source does not write as a string.
pub(super) fn textual_value<'a>(input: Input<'a>, expected: &'static str, run: &mut Run) -> Result<&'a str, Refused> {
    if input.is_textual() { trimmed_text(input, expected, run) } else { Err(refuse_typed(input, expected, run)) }
}

/// To the client, `"34"` looks like a number, so "must be a number" alone would not help.
#[cold]
fn refuse_typed(input: Input<'_>, expected: &'static str, run: &mut Run) -> Refused {
    let is_quoted = input.as_str().map(trim).is_some_and(|text| match expected {
        "boolean" => matches!(text, "true" | "false"),
        _ => text.ends_with(|c: char| c.is_ascii_digit()) && Numeral::lex(text.as_bytes(), b'.').is_some(),
    });
    if is_quoted {
        run.unreadable(Issue::from_code(code::WRONG_TYPE).with_word("expected", expected).with_word("reason", "quoted"))
    } else {
        unusable(input, expected, run)
    }
}

/// Reports why `input` is not even of the right kind.
#[cold]
pub(crate) fn unusable(input: Input<'_>, expected: &'static str, run: &mut Run) -> Refused {
    match input.scalar() {
        Scalar::Undecodable => run.unreadable(Issue::from_code(code::ENCODING)),
        Scalar::Missing => run.require(),
        Scalar::Text(text) if trim(text).is_empty() => run.require(),
        _ => run.wrong_type(expected),
    }
}

#[cold]
pub(super) fn invalid_format(expected: &'static str) -> Issue {
    Issue::from_code(code::INVALID_FORMAT).with_word("expected", expected)
}

/// Gives each type the parser that a field of it gets when it names none.
macro_rules! usual_parser {
    ($parser:expr => $($type:ty),+) => {$(
        #[diagnostic::do_not_recommend]
        impl $crate::parser::HasParser for $type {
            fn parser() -> impl $crate::parser::Parser<Output = Self> + Send + Sync + 'static {
                $parser
            }
        }
    )+};
}
pub(crate) use usual_parser;
