//! Any type that can be read from a string.

use std::any::TypeId;
use std::convert::identity;
use std::fmt::Display;
use std::marker::PhantomData;
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr};
use std::path::PathBuf;
use std::str::FromStr;

use super::like_serde::{BySerde, by_from_str, like_serde};
use super::scalar::{invalid_format, trimmed_text, usual_parser};
use crate::cursor::{Input, Scalar};
use crate::issue::{Issue, code};
use crate::parser::walk::Before;
use crate::parser::{Parser, Refused, Run, Shape, Walk, Written, built};
use crate::shape::Kind;
use crate::shape::format::Format;

/// Reads a string with `T`'s [`FromStr`].
///
/// `T`'s own error is dropped, since it may quote the value. To show it, use `text().then(|text| text.parse())`.
///
/// ```
/// # use formwork::prelude::*;
/// let address = standalone(parsed::<std::net::IpAddr>());
/// assert!(address.parse_json(r#""::1""#).unwrap().is_loopback());
/// assert_eq!(address.parse_json(r#""home""#).unwrap_err().to_string(), "Must be an IP address, such as 192.0.2.1.");
/// ```
pub fn parsed<T: FromStr>() -> FromStrParser<T> {
    FromStrParser(PhantomData)
}

#[derive(Debug, Clone, Copy)]
#[must_use]
pub struct FromStrParser<T>(PhantomData<fn() -> T>);

#[diagnostic::do_not_recommend]
impl<T: FromStr> Parser for FromStrParser<T> {
    type Output = T;

    fn read(&self, input: Input<'_>, run: &mut Run) -> Result<T, Refused> {
        string(input, "text", run)?.parse().map_err(|_| run.unreadable(misspelt(typeid::of::<T>())))
    }

    fn shape(&self) -> Shape {
        Shape { is_opaque: true, is_transformed: true, ..Shape::new(Kind::Text { is_trimmed: true }) }
    }

    /// It has no check but its type.
    fn walk(&self, _: &T, walk: &mut Walk<'_>) -> Written {
        walk.write(|| Written::Unknown)
    }
}

/// Reads a type of your own with its [`FromStr`], writes it with its `Display`, and describes it by `format`.
///
/// ```
/// use formwork::value::{Format, formatted};
/// use formwork::{describe::Description, prelude::*};
/// use std::net::Ipv4Addr;
///
/// let format = Format::new("ipv4").pattern("^[0-9.]+$").sample(|n| Ipv4Addr::from_bits(n as u32).to_string());
/// let address = standalone(formatted::<Ipv4Addr>(format));
///
/// assert_eq!(address.parse_json(r#""1.2.3""#).unwrap_err().issues()[0].param("expected").unwrap(), "ipv4");
/// assert_eq!(Description::of(&address).json_schema()["pattern"], "^[0-9.]+$");
/// ```
pub fn formatted<T: FromStr + Display>(format: Format) -> Formatted<T> {
    Formatted(format, PhantomData)
}

#[derive(Debug, Clone)]
#[must_use]
pub struct Formatted<T>(Format, PhantomData<fn() -> T>);

#[diagnostic::do_not_recommend]
impl<T: FromStr + Display> Parser for Formatted<T> {
    type Output = T;

    fn read(&self, input: Input<'_>, run: &mut Run) -> Result<T, Refused> {
        string(input, self.0.name, run)?.parse().map_err(|_| run.unreadable(invalid_format(self.0.name)))
    }

    fn shape(&self) -> Shape {
        Shape { is_opaque: true, is_transformed: true, ..Shape::formatted(self.0.clone()) }
    }

    fn walk(&self, value: &T, walk: &mut Walk<'_>) -> Written {
        walk.write(|| Written::string(value.to_string()))
    }
}

fn string<'a>(input: Input<'a>, expected: &'static str, run: &mut Run) -> Result<&'a str, Refused> {
    let text = if let Scalar::Datetime(text) = input.scalar() { text } else { trimmed_text(input, expected, run)? };
    if input.refuses_nul_in(text) { Err(run.guard(input, Issue::from_code(code::INVALID_CHARACTER))) } else { Ok(text) }
}

/// Names what was expected, if the type is one of the standard library's.
fn misspelt(wanted: TypeId) -> Issue {
    let known = [
        (TypeId::of::<char>(), "character"),
        (TypeId::of::<IpAddr>(), "ip"),
        (TypeId::of::<Ipv4Addr>(), "ipv4"),
        (TypeId::of::<Ipv6Addr>(), "ipv6"),
        (TypeId::of::<SocketAddr>(), "socket"),
    ];
    let expected = known.into_iter().find(|(known, _)| *known == wanted);
    expected.map_or_else(|| Issue::from_code(code::INVALID_FORMAT), |(_, expected)| invalid_format(expected))
}

/// White space is a part of such a value in JSON, though it is not in a control.
fn untrimmed<T: FromStr>(input: Input<'_>) -> BySerde<T> {
    let is_literal = input.as_str().is_some_and(|text| !input.is_textual() && !input.refuses_nul_in(text));
    if is_literal { by_from_str(input) } else { BySerde::Refused }
}

usual_parser!(like_serde(parsed().written_as(Self::to_string), by_from_str) => IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr);
usual_parser!(like_serde(parsed().written_as(Self::to_string), untrimmed) => char);
usual_parser!(like_serde(built(parsed(), identity, write_path), untrimmed) => PathBuf);

#[expect(clippy::ptr_arg, reason = "a way back takes the parser's own type")]
fn write_path(path: &PathBuf, _: &mut dyn Before<PathBuf>) -> Written {
    path.to_str().map_or(Written::Unknown, Written::string)
}
