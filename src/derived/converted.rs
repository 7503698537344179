//! serde's `try_from`, and a `Deserialize` that runs a form.

use std::fmt::Display;

use serde_core::de::{Deserializer, Error};

use crate::form::declared::FromForm;
use crate::input::{Input, source};
use crate::issue::{Issue, code};
use crate::parser::{Parser, Refused, Run, Shape, forward};

/// A longer message is taken to quote the input, and is not searched for it.
const LONGEST_MESSAGE: usize = 512;

/// Converts what `parser` yields. A failure is a reading error, so an untagged enum goes on to its next variant.
pub fn converted<P: Parser, T: TryFrom<P::Output, Error: Display>>(parser: P) -> Converted<P, T> {
    Converted { parser, convert: |value| T::try_from(value).map_err(|error| error.to_string()) }
}

pub struct Converted<P: Parser, T> {
    parser: P,
    convert: fn(P::Output) -> Result<T, String>,
}

#[diagnostic::do_not_recommend]
impl<P: Parser, T> Parser for Converted<P, T> {
    type Output = T;

    fn read(&self, input: Input<'_>, run: &mut Run) -> Result<T, Refused> {
        let value = self.parser.read(input, run)?;
        run.proceed()?;
        (self.convert)(value).map_err(|message| run.unreadable(discreet(message, input)))
    }

    fn shape(&self) -> Shape {
        Shape { is_opaque: true, is_transformed: true, ..self.parser.shape() }
    }

    forward!(self => self.parser; is_blank);
}

/// The error was written with no thought of a form's promise never to repeat a value. So it is shown only if it does
/// not.
fn discreet(message: String, input: Input<'_>) -> Issue {
    let lowered = message.to_lowercase();
    let is_quoted = |value: String| {
        let value = value.trim().to_lowercase();
        has_word(&lowered, &value) || has_word(&lowered, &value.escape_debug().to_string())
    };
    let mut values = input.span().filter_map(|place| input.go_to(place as u32).spelling());
    if message.len() > LONGEST_MESSAGE || values.any(is_quoted) {
        Issue::from_code(code::INVALID)
    } else {
        Issue::new(code::INVALID, message)
    }
}

/// Whether `part` stands in `text`, and not merely inside a longer word.
fn has_word(text: &str, part: &str) -> bool {
    let is_alone = |(at, _)| {
        !text[..at].ends_with(char::is_alphanumeric) && !text[at + part.len()..].starts_with(char::is_alphanumeric)
    };
    !part.is_empty() && text.match_indices(part).any(is_alone)
}

/// Runs the form of `T`, and gives all its errors as one of the format's.
pub fn deserialize<'de, T: FromForm, D: Deserializer<'de>>(deserializer: D) -> Result<T, D::Error> {
    T::from_source(source::deserializer(deserializer)).map_err(D::Error::custom)
}
