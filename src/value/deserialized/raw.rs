//! A part of a document as JSON text, for a `RawValue` that was sent in another format.

use std::fmt::Write;

use serde_json::Value;

use super::groups::{is_list, members};
use super::unfit::Unfit;
use crate::cursor::{Input, Scalar};
use crate::issue::code;
use crate::name::Step;

/// Numbers keep their digits, and keys their order. The limit on depth bounds the recursion.
pub(super) fn write_json(input: Input<'_>, out: &mut String) -> Result<(), Unfit> {
    let separate = |out: &mut String, nth| out.push_str(if nth > 0 { "," } else { "" });
    if let Some(items) = input.items().filter(|_| is_list(input)) {
        out.push('[');
        for (nth, item) in items.enumerate() {
            separate(out, nth);
            write_json(item.input, out).map_err(|unfit| unfit.under(item.step()))?;
        }
        out.push(']');
        return Ok(());
    }
    _ = match input.scalar() {
        Scalar::Missing => write!(out, "null"),
        Scalar::Bool(value) => write!(out, "{value}"),
        Scalar::Unsigned(number) => write!(out, "{number}"),
        Scalar::Signed(number) => write!(out, "{number}"),
        Scalar::Float(number) if number.is_finite() => write!(out, "{}", Value::from(number)),
        Scalar::Float(_) => return Err(Unfit(crate::value::scalar::invalid_format("number"))),
        // TOML allows a plus sign.
        Scalar::Numeral(text) => write!(out, "{}", text.trim_start_matches('+')),
        Scalar::Text(text) | Scalar::Datetime(text) => write!(out, "{}", Value::from(text)),
        Scalar::Undecodable => return Err(Unfit::new(code::ENCODING)),
        Scalar::File | Scalar::Nested => {
            out.push('{');
            for (nth, member) in members(input)?.into_iter().enumerate() {
                separate(out, nth);
                _ = write!(out, "{}:", Value::from(member.key()));
                write_json(member, out).map_err(|unfit| unfit.under(Step::key(member.key())))?;
            }
            write!(out, "}}")
        }
    };
    Ok(())
}
