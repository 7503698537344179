//! The usual parser of a type that has a `Deserialize` of its own.

use crate::cursor::Input;
use crate::issue::{Issue, code};
use crate::parser::{Parser, Refused, Run, forward};

/// What a type's `Deserialize` makes of a value.
pub(crate) enum BySerde<T> {
    Read(T),
    /// It reads the value, but may round it or drop a part of it.
    #[cfg_attr(not(any(feature = "jiff", feature = "rust_decimal")), allow(dead_code))]
    Unsure,
    Refused,
}

impl<T> From<Option<T>> for BySerde<T> {
    fn from(read: Option<T>) -> Self {
        read.map_or(Self::Refused, Self::Read)
    }
}

/// Reads all that serde does, with the same value. `parser` has the errors, the description and any further spellings.
pub(crate) fn like_serde<P: Parser>(parser: P, by_serde: fn(Input<'_>) -> BySerde<P::Output>) -> LikeSerde<P> {
    LikeSerde { parser, by_serde }
}

/// For a type whose `Deserialize` calls its `FromStr`, which loses nothing.
pub(crate) fn by_from_str<T: std::str::FromStr>(input: Input<'_>) -> BySerde<T> {
    input.as_str().and_then(|text| text.parse().ok()).into()
}

pub(crate) struct LikeSerde<P: Parser> {
    parser: P,
    by_serde: fn(Input<'_>) -> BySerde<P::Output>,
}

#[diagnostic::do_not_recommend]
impl<P: Parser> Parser for LikeSerde<P> {
    type Output = P::Output;

    #[inline]
    fn read(&self, input: Input<'_>, run: &mut Run) -> Result<P::Output, Refused> {
        match (self.by_serde)(input) {
            BySerde::Read(value) => Ok(value),
            BySerde::Unsure => Run::alone(|run| self.parser.read(input, run)).map_err(|issue| {
                let is_lossy = issue.code() == code::INVALID_FORMAT;
                run.guard(input, if is_lossy { issue.with_param("reason", "lossy") } else { issue })
            }),
            _ if !input.needs_exact_spelling() => self.parser.read(input, run),
            BySerde::Refused => {
                self.parser.read(input, run)?;
                Err(run.unreadable(Issue::from_code(code::INVALID_FORMAT)))
            }
        }
    }

    fn is_blank(&self, input: Input<'_>) -> bool {
        self.parser.is_blank(input) && !matches!((self.by_serde)(input), BySerde::Read(_))
    }

    forward!(self => self.parser; shape, walk);
}
