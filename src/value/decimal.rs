//! Exact decimal numbers.

use rust_decimal::Decimal;

use super::grouped::{Grouped, grouped};
use super::like_serde::{BySerde, like_serde};
use super::localized::Localized;
use super::numeral::Numeral;
use super::scalar::{trimmed_text, usual_parser};
use crate::check::bound_param;
use crate::cursor::{Input, Scalar};
use crate::issue::{Issue, code};
use crate::parser::{Adapted, Parser, Refused, Run, Shape, Walk, Written};
use crate::shape::Kind;

/// A double gives back any number of this many significant digits.
const DIGITS_OF_A_DOUBLE: usize = 15;

/// Reads a [`Decimal`] exactly, from a string or a number.
///
/// Where a source has only a double, as a `serde_json::Value` does, more than 15 digits are refused as `inexact`.
///
/// ```
/// # use formwork::prelude::*;
/// let price = standalone(decimal());
/// assert_eq!(price.parse_json(r#""12345678901234567.80""#).unwrap().to_string(), "12345678901234567.80");
/// assert_eq!(price.parse_json("12345678901234567.89").unwrap().to_string(), "12345678901234567.89");
/// assert_eq!(price.parse_json("1e-29").unwrap_err().issues()[0].code(), "inexact");
/// ```
pub fn decimal() -> DecimalParser {
    DecimalParser { has_decimal_comma: false }
}

/// The parser that [`decimal`] makes.
#[derive(Debug, Clone, Copy)]
#[must_use]
pub struct DecimalParser {
    has_decimal_comma: bool,
}

impl DecimalParser {
    /// Reads strings with a comma as their decimal mark. A point is then refused, since it may group thousands.
    ///
    /// ```
    /// # use formwork::prelude::*;
    /// let price = standalone(decimal().decimal_comma());
    /// assert_eq!(price.parse_json(r#""1,50""#).unwrap().to_string(), "1.50");
    /// assert!(price.parse_json(r#""1.500""#).is_err());
    /// ```
    pub fn decimal_comma(self) -> Self {
        Self { has_decimal_comma: true }
    }

    /// Reads and shows it with the marks of the request's language, as [`float().localized()`](super::FloatParser::localized) does.
    pub fn localized(self) -> Adapted<Self, Localized> {
        Adapted(decimal(), Localized { is_whole: false })
    }

    /// Also reads text with `separator` between its thousands, as
    /// [`integer().grouped(..)`](super::IntegerParser::grouped) does.
    ///
    /// # Panics
    ///
    /// If `separator` is the decimal mark, a letter, a digit or a sign.
    #[track_caller]
    pub fn grouped(self, separator: char) -> Adapted<Self, Grouped> {
        grouped(self, separator, Some(if self.has_decimal_comma { ',' } else { '.' }))
    }
}

#[diagnostic::do_not_recommend]
impl Parser for DecimalParser {
    type Output = Decimal;

    fn read(&self, input: Input<'_>, run: &mut Run) -> Result<Decimal, Refused> {
        let shortest;
        let (text, has_decimal_comma) = match input.scalar() {
            Scalar::Unsigned(number) => return Ok(number.into()),
            Scalar::Signed(number) => return Ok(number.into()),
            Scalar::Float(number) => {
                shortest = format!("{number:e}");
                (shortest.as_str(), false)
            }
            Scalar::Numeral(text) => (text, false),
            _ => (trimmed_text(input, "number", run)?, self.has_decimal_comma),
        };
        let numeral = Numeral::parse(text, has_decimal_comma, "number").map_err(|issue| run.unreadable(issue))?;
        let number = exact(numeral, run)?;
        if matches!(input.scalar(), Scalar::Float(_)) && numeral.significant().0.count() > DIGITS_OF_A_DOUBLE {
            return Err(run.unreadable(Issue::from_code(code::INEXACT).with_param("reason", "double")));
        }
        Ok(number)
    }

    fn shape(&self) -> Shape {
        Shape::new(Kind::Decimal { has_decimal_comma: self.has_decimal_comma })
    }

    fn walk(&self, number: &Decimal, walk: &mut Walk<'_>) -> Written {
        walk.write(|| Written::string(number.to_string().replace('.', if self.has_decimal_comma { "," } else { "." })))
    }
}

/// Keeps as many of the written places as fit. `Decimal`'s own parsers round, or refuse an exponent.
fn exact(numeral: Numeral<'_>, run: &mut Run) -> Result<Decimal, Refused> {
    let with_places = |places: i64| {
        let size = i128::try_from(numeral.magnitude(places).ok()?).ok()?;
        Decimal::try_from_i128_with_scale(if numeral.is_negative { -size } else { size }, places as u32).ok()
    };
    if let Some(number) = (0..=numeral.places().clamp(0, Decimal::MAX_SCALE.into())).rev().find_map(with_places) {
        return Ok(number);
    }
    let (digits, power) = numeral.significant();
    let (code, name, bound) = match () {
        () if power < 0 && digits.count() as i64 + power <= 29 => {
            return Err(run.unreadable(Issue::from_code(code::INEXACT)));
        }
        () if numeral.is_negative => (code::TOO_SMALL, "min", Decimal::MIN),
        () => (code::TOO_LARGE, "max", Decimal::MAX),
    };
    Err(run.refuse_beyond_type(Issue::from_code(code).with_param(name, bound_param(&bound))))
}

/// Its `FromStr` passes over a `_` between digits. Whatever else serde reads is left to the parser, which never rounds.
fn by_serde(input: Input<'_>) -> BySerde<Decimal> {
    let is_read = |text: &str| text.parse::<Decimal>().or_else(|_| Decimal::from_scientific(text)).is_ok();
    match input.as_str().filter(|text| text.contains('_')).map(Decimal::from_str_exact) {
        Some(Ok(number)) => BySerde::Read(number),
        _ if input.is_exact() && input.to_text().is_some_and(|text| is_read(&text)) => BySerde::Unsure,
        _ => BySerde::Refused,
    }
}

usual_parser!(like_serde(decimal(), by_serde) => Decimal);
