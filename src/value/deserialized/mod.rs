//! Any type that serde can read.

mod any;
mod groups;
mod key;
mod missing;
mod number;
mod raw;
mod reader;
mod unfit;

use serde_core::de::DeserializeOwned;

use self::missing::{Missing, Wanted};
use self::reader::Reader;
use self::unfit::Unfit;
use crate::cursor::Input;
use crate::issue::{Issue, code};
use crate::parser::{Parser, Refused, Run, Shape, Walk, Written, keys};
use crate::shape::names_secret;

/// Reads any `Deserialize` type. Numbers and booleans in it are read as the built-in parsers read them.
///
/// serde stops at its first error, and that error's text is dropped, since it may quote the value.
///
/// - An absent, null or blank value is `required`, unless the type reads it, as an `Option` or a `String` does.
/// - A key that comes twice in a map is a `duplicate`.
/// - A type that takes any number, such as `serde_json::Value`, gets a fraction as a double. An integer that neither
///   64 bits nor a double can hold is `inexact`.
/// - Flattened into a form, a struct reads its own keys, and any other type those that no field declares.
///
/// ```
/// # use formwork::prelude::*;
/// form! { #[derive(Debug)] struct Pin { at: (f64, f64) = value() } }
///
/// assert_eq!(Pin::from_json(r#"{"at": [59.9, 10.7]}"#).unwrap().at, (59.9, 10.7));
/// assert_eq!(Pin::from_json(r#"{"at": [59.9, "east"]}"#).unwrap_err().to_string(), "at.1: Must be a number.");
/// ```
#[doc(alias = "deserialize")]
pub fn value<T: DeserializeOwned>() -> SerdeParser<T> {
    SerdeParser {
        read: |reader| T::deserialize(reader),
        missing: || T::deserialize(Missing::default()),
        takes_blanks: false,
    }
}

/// Reads with a function of serde's `deserialize_with`, which sees every value that was sent.
#[cfg(feature = "derive")]
pub fn value_with<T>(read: fn(Reader<'_>) -> Result<T, Unfit>) -> SerdeParser<T> {
    SerdeParser { read, missing: || Err(Wanted::UNKNOWN), takes_blanks: true }
}

#[must_use]
pub struct SerdeParser<T> {
    read: fn(Reader<'_>) -> Result<T, Unfit>,
    /// What the type makes of a key that was not sent.
    missing: fn() -> Result<T, Wanted>,
    /// An empty string is offered to the type even where strings are textual.
    takes_blanks: bool,
}

#[diagnostic::do_not_recommend]
impl<T> Parser for SerdeParser<T> {
    type Output = T;

    fn read(&self, input: Input<'_>, run: &mut Run) -> Result<T, Refused> {
        let (part, input) =
            (input, input.sole_json_part().unwrap_or(Ok(input)).map_err(|malformed| run.refuse_json(malformed))?);
        if is_lacking(input) {
            return self.read_blank(input).or_else(|| (self.missing)().ok()).ok_or_else(|| run.require());
        }
        // A type that takes no object or list at all may want the text of a JSON part.
        let outcome = (self.read)(Reader(input)).or_else(|unfit| {
            let wants_text =
                part.place() != input.place() && unfit.0.code() == code::WRONG_TYPE && unfit.0.path().is_empty();
            if wants_text { (self.read)(Reader(part)).map_err(|_| unfit) } else { Err(unfit) }
        });
        outcome.map_err(|Unfit(issue)| self.refuse(issue, input, run))
    }

    fn is_blank(&self, input: Input<'_>) -> bool {
        let input = input.sole_json_part().and_then(Result::ok).unwrap_or(input);
        match () {
            () if input.is_flattened() => keys::is_blank_form(input, self, None),
            () if input.as_str().is_none() || self.takes_blanks => input.is_blank_collection(),
            () => is_lacking(input) && self.read_blank(input).is_none(),
        }
    }

    fn shape(&self) -> Shape {
        let wanted = (self.missing)().err();
        let mut shape = Shape { needs_key: wanted.is_some(), ..Shape::opaque() };
        let Wanted { keys, is_secret } = wanted.unwrap_or(Wanted::UNKNOWN);
        shape.secrecy.is_marked = is_secret || names_secret::<T>();
        // A `Value` is known to hold nothing but what it shows.
        if typeid::of::<T>() != typeid::of::<serde_json::Value>() {
            shape.serde_keys = keys;
        }
        shape
    }

    /// It has no check but its type.
    fn walk(&self, _: &T, walk: &mut Walk<'_>) -> Written {
        walk.write(|| Written::Unknown)
    }
}

impl<T> SerdeParser<T> {
    #[cold]
    fn refuse(&self, issue: Issue, input: Input<'_>, run: &mut Run) -> Refused {
        let is_guard = matches!(issue.code(), code::INVALID_CHARACTER | code::INEXACT);
        let (mark, refused) = (run.mark(), if is_guard { run.guard(input, issue) } else { run.unreadable(issue) });
        let own_keys = (self.missing)().err().and_then(|wanted| wanted.keys.listed()).filter(|_| input.is_flattened());
        run.stand_for_rest(mark, own_keys);
        refused
    }

    /// What the type itself makes of null or of a blank string.
    fn read_blank(&self, input: Input<'_>) -> Option<T> {
        let is_empty_control = input.is_textual() && input.as_str() == Some("") && !self.takes_blanks;
        if input.is_absent() || is_empty_control { None } else { (self.read)(Reader(input)).ok() }
    }
}

fn is_lacking(input: Input<'_>) -> bool {
    input.is_blank_scalar() && !input.is_spelled_as_list()
}

impl_clone!([T] SerdeParser<T>);
impl_debug!([T] SerdeParser<T>);

super::scalar::usual_parser!(value() => ());
