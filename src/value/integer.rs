//! Whole numbers.

use std::fmt::{Debug, Display};
use std::marker::PhantomData;

use super::grouped::{Grouped, grouped};
use super::localized::Localized;
use super::numeral::{Numeral, Unfit};
use super::scalar::{textual_value, usual_parser};
use crate::check::bound_param;
use crate::cursor::{Input, Scalar};
use crate::issue::{Issue, code};
use crate::parser::{Adapted, Data, Parser, Refused, Run, Shape, Walk, Written};
use crate::shape::Kind;

/// From here on, a double may be a rounded integer.
const FIRST_INEXACT: u128 = 1 << 53;

/// Reads a whole number of any primitive type. `4.0` and `1e3` are whole.
///
/// ```
/// # use formwork::prelude::*;
/// let count = standalone(integer::<u8>());
/// assert_eq!(count.parse_json("4.0").unwrap(), 4);
/// assert_eq!(count.parse_json("4.1").unwrap_err().to_string(), "Must be a whole number.");
/// assert_eq!(count.parse_json("256").unwrap_err().to_string(), "Must be at most 255.");
/// ```
pub fn integer<T: Integer>() -> IntegerParser<T> {
    IntegerParser(PhantomData)
}

/// A primitive integer type. Other types cannot implement it.
#[diagnostic::on_unimplemented(
    message = "`integer()` cannot yield `{Self}`",
    note = "it yields `u8` to `u128` and `i8` to `i128`; go on with `.optional()` or `.then(..)` for another type"
)]
pub trait Integer: sealed::Primitive {}

mod sealed {
    use super::{Debug, Display};

    pub trait Primitive:
        Copy + Debug + Display + TryFrom<u64> + TryFrom<u128> + TryFrom<i128> + Send + Sync + 'static
    {
        const MIN: i128;
        const MAX: u128;
    }
}

macro_rules! integers {
    ($($type:ty),+) => {
        $(
            #[diagnostic::do_not_recommend]
            impl Integer for $type {}

            impl sealed::Primitive for $type {
                const MIN: i128 = <$type>::MIN as i128;
                const MAX: u128 = <$type>::MAX as u128;
            }
        )+
        usual_parser!(integer() => $($type),+);
    };
}

integers!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);

/// The parser that [`integer`] makes.
#[derive(Debug, Clone, Copy)]
#[must_use]
pub struct IntegerParser<T>(PhantomData<fn() -> T>);

impl<T: Integer> IntegerParser<T> {
    /// Also reads text with `separator` between its thousands. A separator in any other place is refused.
    ///
    /// ```
    /// # use formwork::prelude::*;
    /// form! { struct Town { people: u32 = integer().grouped(',') } }
    ///
    /// assert_eq!(Town::from_source(source::urlencoded("people=12,500")).unwrap().people, 12_500);
    /// assert!(Town::from_source(source::urlencoded("people=12,5")).is_err());
    /// ```
    ///
    /// # Panics
    ///
    /// If `separator` is a letter, a digit or a sign.
    #[track_caller]
    pub fn grouped(self, separator: char) -> Adapted<Self, Grouped> {
        grouped(self, separator, None)
    }

    /// Reads it with the marks of the request's language, as [`float().localized()`](super::FloatParser::localized) does.
    pub fn localized(self) -> Adapted<Self, Localized> {
        Adapted(self, Localized { is_whole: true })
    }
}

#[diagnostic::do_not_recommend]
impl<T: Integer> Parser for IntegerParser<T> {
    type Output = T;

    #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
    fn read(&self, input: Input<'_>, run: &mut Run) -> Result<T, Refused> {
        input
            .plain_unsigned()
            .and_then(|number| T::try_from(number).ok())
            .map_or_else(|| read_otherwise(input, run), Ok)
    }

    fn shape(&self) -> Shape {
        Shape::new(Kind::Integer { min: T::MIN, max: T::MAX })
    }

    #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
    fn walk(&self, number: &T, walk: &mut Walk<'_>) -> Written {
        walk.write(|| written(number))
    }
}

/// A `Value` holds at most 64 bits.
fn written(number: &impl Display) -> Written {
    let json = Some(bound_param(number)).filter(serde_json::Value::is_number);
    Data::Spelt(json.map_or(Written::Unknown, Written::from), number.to_string()).into()
}

#[inline(never)]
fn read_otherwise<T: Integer>(input: Input<'_>, run: &mut Run) -> Result<T, Refused> {
    let (is_negative, size) = read_within(input, T::MIN, T::MAX, run)?;
    let number = if is_negative { T::try_from((size as i128).wrapping_neg()).ok() } else { T::try_from(size).ok() };
    number.ok_or(Refused)
}

/// The sign and the size of a whole number from `min` to `max`.
fn read_within(input: Input<'_>, min: i128, max: u128, run: &mut Run) -> Result<(bool, u128), Refused> {
    let (is_negative, size) = match input.scalar() {
        scalar if input.needs_exact_spelling() && is_spelt_as_float(scalar) => return Err(run.wrong_type("integer")),
        Scalar::Unsigned(number) => (false, Ok(number.into())),
        Scalar::Signed(number) => (number < 0, Ok(number.unsigned_abs().into())),
        Scalar::Float(number) => (number < 0.0, size_of_double(number)),
        scalar => {
            let text = if let Scalar::Numeral(text) = scalar { text } else { textual_value(input, "integer", run)? };
            // Plain digits are the usual spelling, and need none of a numeral's arithmetic.
            if let Some(size) = text.parse::<u64>().ok().map(u128::from).filter(|size| *size <= max) {
                return Ok((false, size));
            }
            let numeral = Numeral::parse(text, false, "integer").map_err(|issue| run.unreadable(issue))?;
            (numeral.is_negative, numeral.magnitude(0))
        }
    };
    let most = if is_negative { min.unsigned_abs() } else { max };
    let may_be_rounded = |size| size >= FIRST_INEXACT && matches!(input.scalar(), Scalar::Float(_));
    match size {
        Err(Unfit::Fraction) => Err(run.unreadable(Issue::from_code(code::NOT_INTEGER))),
        Ok(size) if size <= most && !may_be_rounded(size) => Ok((is_negative, size)),
        // A double at the very bound is what a number just past it rounds to.
        Ok(size) if size < most => Err(run.unreadable(Issue::from_code(code::INEXACT).with_param("reason", "rounded"))),
        _ if is_negative => {
            Err(run.refuse_beyond_type(Issue::from_code(code::TOO_SMALL).with_param("min", bound_param(&min))))
        }
        _ => Err(run.refuse_beyond_type(Issue::from_code(code::TOO_LARGE).with_param("max", bound_param(&max)))),
    }
}

fn is_spelt_as_float(scalar: Scalar<'_>) -> bool {
    matches!(scalar, Scalar::Float(_))
        || matches!(scalar, Scalar::Numeral(text) if text == "-0" || text.contains(['.', 'e', 'E']))
}

fn size_of_double(number: f64) -> Result<u128, Unfit> {
    match number.abs() {
        size if size >= u128::MAX as f64 => Err(Unfit::Overflow),
        size if size.fract() == 0.0 => Ok(size as u128),
        _ => Err(Unfit::Fraction),
    }
}
