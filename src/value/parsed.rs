//! Any type that can be read from a string.

use std::marker::PhantomData;
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr};
use std::path::PathBuf;
use std::str::FromStr;

use super::scalar::{spelling, usual_parser};
use crate::input::Input;
use crate::issue::{Issue, code};
use crate::parser::{Parser, Refused, Run, Shape};
use crate::shape::Kind;

/// Reads a string with `T`'s [`FromStr`].
///
/// `T`'s own error is dropped, since it may quote the value. To show it, use `text().then(|text| text.parse())`.
///
/// ```
/// # use formwork::prelude::*;
/// let address = standalone(parsed::<std::net::IpAddr>());
/// assert!(address.parse_json(r#""::1""#).unwrap().is_loopback());
/// assert_eq!(address.parse_json(r#""home""#).unwrap_err().to_string(), "Is not in the expected format.");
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
        let text = spelling(input, "text", run)?;
        if text.contains('\0') {
            return Err(run.unreadable(Issue::from_code(code::INVALID_CHARACTER)));
        }
        text.parse().map_err(|_| run.unreadable(Issue::from_code(code::INVALID_FORMAT)))
    }

    fn shape(&self) -> Shape {
        Shape { is_opaque: true, is_transformed: true, ..Shape::new(Kind::Text { is_trimmed: true }) }
    }
}

usual_parser!(parsed() => char, IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr, PathBuf);
