//! serde's `try_from`, and a `Deserialize` that runs a form.

use crate::value::text;
use std::fmt::Display;

use serde_core::de::{Deserializer, Error};

use super::echo::may_repeat;
use crate::cursor::Input;
use crate::form::declared::FromForm;
use crate::issue::{Issue, code};
use crate::parser::{Parser, Refused, Run, Shape, forward};
use crate::source;
use crate::value::TextParser;

/// Converts what `parser` yields. A failure is a reading error, so an untagged enum goes on to its next variant.
pub fn converted<P: Parser, T: TryFrom<P::Output, Error: Display>>(parser: P) -> Converted<P, T> {
    let convert = |value| T::try_from(value).map_err(|error| error.to_string());
    Converted { parser, is_fixed: is_fixed::<T::Error>(), convert }
}

/// The same for `try_from = "&str"`. Its error may borrow the text, so only its size shows that it cannot hold any.
pub fn converted_str<T: for<'t> TryFrom<&'t str, Error: Display>>() -> Converted<TextParser, T> {
    let convert = |text: String| T::try_from(&text).map_err(|error| error.to_string());
    Converted { parser: text(), is_fixed: size_of::<<T as TryFrom<&str>>::Error>() == 0, convert }
}

fn is_fixed<Error>() -> bool {
    size_of::<Error>() == 0 || typeid::of::<Error>() == typeid::of::<&str>()
}

pub struct Converted<P: Parser, T> {
    parser: P,
    /// Its error has no room for a value.
    is_fixed: bool,
    convert: fn(P::Output) -> Result<T, String>,
}

#[diagnostic::do_not_recommend]
impl<P: Parser, T> Parser for Converted<P, T> {
    type Output = T;

    fn read(&self, input: Input<'_>, run: &mut Run) -> Result<T, Refused> {
        let value = run.for_value(|run| self.parser.read(input, run))?;
        run.proceed()?;
        (self.convert)(value).map_err(|message| {
            let is_safe = self.is_fixed || !may_repeat(&message, input);
            run.unreadable(if is_safe { Issue::new(code::INVALID, message) } else { Issue::from_code(code::INVALID) })
        })
    }

    fn shape(&self) -> Shape {
        Shape { is_opaque: true, is_transformed: true, ..self.parser.shape() }
    }

    forward!(self => self.parser; is_blank);
}

/// Runs the form of `T`, and gives all its errors as one of the format's.
pub fn deserialize<'de, T: FromForm, D: Deserializer<'de>>(deserializer: D) -> Result<T, D::Error> {
    T::from_source(source::deserializer(deserializer)).map_err(D::Error::custom)
}
