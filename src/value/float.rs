//! Floating-point numbers.

use std::marker::PhantomData;

use super::grouped::{Grouped, grouped};
use super::localized::Localized;
use super::numeral::Numeral;
use super::scalar::{invalid_format, textual_value, usual_parser};
use crate::cursor::{Input, Scalar};
use crate::issue::{Issue, code};
use crate::parser::{Adapted, Data, Parser, Refused, Run, Shape, Walk, Written};
use crate::shape::Kind;

/// No more significant digits than these can decide between two doubles.
const DECISIVE_DIGITS: usize = 800;

/// Reads a finite `f32` or `f64`, correctly rounded. For money, use `decimal`.
///
/// ```
/// # use formwork::prelude::*;
/// form! { #[derive(Debug)] struct Parcel { weight: f64 = float() } }
///
/// assert_eq!(Parcel::from_source(source::urlencoded("weight=.5")).unwrap().weight, 0.5);
/// let rejection = Parcel::from_source(source::urlencoded("weight=1,500")).unwrap_err();
/// assert!(rejection.to_string().contains("A comma is ambiguous"));
/// ```
#[doc(alias = "number")]
pub fn float<T: Float>() -> FloatParser<T> {
    FloatParser { has_decimal_comma: false, output: PhantomData }
}

/// `f32` or `f64`. Other types cannot implement it.
#[diagnostic::on_unimplemented(
    message = "`float()` cannot yield `{Self}`",
    note = "it yields `f32` or `f64`; go on with `.optional()` or `.then(..)` for another type"
)]
pub trait Float: sealed::Primitive {}

mod sealed {
    pub trait Primitive: Copy + Into<f64> + ToString + std::str::FromStr + Send + Sync + 'static {
        const IS_SINGLE: bool;
        fn from_whole(number: i128) -> Self;
        /// It is `None` if that depends on the digits which were rounded to `number`.
        fn from_double(number: f64) -> Option<Self>;
    }
}

#[diagnostic::do_not_recommend]
impl Float for f64 {}

impl sealed::Primitive for f64 {
    const IS_SINGLE: bool = false;

    #[inline]
    fn from_whole(number: i128) -> Self {
        number as Self
    }

    #[inline]
    fn from_double(number: f64) -> Option<Self> {
        Some(number)
    }
}

#[diagnostic::do_not_recommend]
impl Float for f32 {}

impl sealed::Primitive for f32 {
    const IS_SINGLE: bool = true;

    fn from_whole(number: i128) -> Self {
        number as Self
    }

    #[inline]
    fn from_double(number: f64) -> Option<Self> {
        // A double halfway between two singles may have been rounded there. The smallest singles have fewer bits.
        let is_tiny = number != 0.0 && number.abs() < f64::from(Self::MIN_POSITIVE);
        let may_be_halfway = is_tiny | (number.to_bits() % (1 << 29) == 1 << 28);
        (!may_be_halfway).then_some(number as Self)
    }
}

/// The parser that [`float`] makes.
#[derive(Debug, Clone, Copy)]
#[must_use]
pub struct FloatParser<T> {
    has_decimal_comma: bool,
    output: PhantomData<fn() -> T>,
}

impl<T: Float> FloatParser<T> {
    /// Reads text with a comma as its decimal mark. A point is then refused, since it may group thousands.
    ///
    /// ```
    /// # use formwork::prelude::*;
    /// form! { struct Parcel { weight: f64 = float().decimal_comma() } }
    ///
    /// assert_eq!(Parcel::from_source(source::urlencoded("weight=1,5")).unwrap().weight, 1.5);
    /// assert!(Parcel::from_source(source::urlencoded("weight=1.500")).is_err());
    /// ```
    pub fn decimal_comma(self) -> Self {
        Self { has_decimal_comma: true, ..self }
    }

    /// Reads what a person typed with the [marks](crate::NumberMarks) of the request's language, which its catalogue gives. A
    /// page shows it with the same marks, in a text control. Numbers in JSON stay as they are.
    ///
    /// ```
    /// # use formwork::{Catalogue, NumberMarks, prelude::*};
    /// struct German;
    /// impl Catalogue for German {
    ///     fn message(&self, _: &Issue) -> Option<String> { None }
    ///     fn number_marks(&self) -> NumberMarks { NumberMarks::new(',', '.') }
    /// }
    /// form! { #[derive(Debug)] struct Parcel { kilos: f64 = float().localized() } }
    /// let read = |body| Parcel::form().run(source::urlencoded(body), &Options::new().catalogue(German));
    ///
    /// assert_eq!(read("kilos=1.200,5").unwrap().value().kilos, 1200.5);
    /// assert_eq!(read("kilos=12.5").unwrap_err().to_string(), "kilos: Must be a number. Write it like 1.234,50.");
    /// ```
    pub fn localized(self) -> Adapted<Self, Localized> {
        Adapted(Self { has_decimal_comma: false, ..self }, Localized { is_whole: false })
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

    #[inline(never)]
    fn read_otherwise(self, input: Input<'_>, run: &mut Run) -> Result<T, Refused> {
        let number = match input.scalar() {
            Scalar::Unsigned(number) => Some(T::from_whole(number.into())),
            Scalar::Signed(number) => Some(T::from_whole(number.into())),
            // Its shortest digits show from which side it was rounded.
            Scalar::Float(number) if number.is_finite() => return within_type(&format!("{number:e}"), run),
            Scalar::Float(_) => None,
            Scalar::Numeral(text) => return within_type(text, run),
            _ => {
                let text = textual_value(input, "number", run)?;
                Numeral::parse(text, self.has_decimal_comma, "number").map_err(|issue| run.unreadable(issue))?;
                if self.has_decimal_comma || !text.is_ascii() {
                    nearest(&text.replace(',', ".").replace('\u{2212}', "-"))
                } else {
                    nearest(text)
                }
            }
        };
        number.filter(|number| (*number).into().is_finite()).ok_or_else(|| run.unreadable(invalid_format("number")))
    }
}

fn within_type<T: Float>(numeral: &str, run: &mut Run) -> Result<T, Refused> {
    match nearest::<T>(numeral).map(|number| (number, number.into())) {
        Some((number, double)) if double.is_finite() => Ok(number),
        Some((_, double)) if double.is_infinite() => Err(beyond_type(T::IS_SINGLE, double < 0.0, run)),
        _ => Err(run.unreadable(invalid_format("number"))),
    }
}

/// The standard library cuts an exponent short after about six digits. A numeral with as many digits as its exponent
/// can still be an ordinary number, so a long one is first written with fewer.
fn nearest<T: Float>(numeral: &str) -> Option<T> {
    if numeral.len() <= DECISIVE_DIGITS { numeral.parse().ok() } else { shortened(numeral)?.parse().ok() }
}

/// A numeral that rounds as this long one does.
fn shortened(numeral: &str) -> Option<String> {
    let numeral = Numeral::parse(numeral, false, "number").ok()?;
    let (digits, power) = numeral.significant();
    let mut kept: String = digits.clone().take(DECISIVE_DIGITS).map(|digit| char::from(b'0' + digit)).collect();
    let count = digits.count();
    // The last significant digit is not zero, so if any were left out, the number is a little more than those kept.
    kept.push(if count > kept.len() { '1' } else { '0' });
    let exponent = (power + count as i64).clamp(-9999, 9999);
    Some(format!("{}0.{kept}e{exponent}", if numeral.is_negative { "-" } else { "" }))
}

fn beyond_type(is_single: bool, is_negative: bool, run: &mut Run) -> Refused {
    let most = if is_single { f32::MAX.into() } else { f64::MAX };
    let (code, name, bound) =
        if is_negative { (code::TOO_SMALL, "min", -most) } else { (code::TOO_LARGE, "max", most) };
    run.refuse_beyond_type(Issue::from_code(code).with_param(name, bound))
}

#[diagnostic::do_not_recommend]
impl<T: Float> Parser for FloatParser<T> {
    type Output = T;

    #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
    fn read(&self, input: Input<'_>, run: &mut Run) -> Result<T, Refused> {
        let number = input.plain_float().and_then(T::from_double).filter(|number| (*number).into().is_finite());
        number.map_or_else(|| self.read_otherwise(input, run), Ok)
    }

    fn shape(&self) -> Shape {
        Shape::new(Kind::Float { is_single: T::IS_SINGLE, has_decimal_comma: self.has_decimal_comma })
    }

    #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
    fn walk(&self, number: &T, walk: &mut Walk<'_>) -> Written {
        if walk.is_verifying() && !(*number).into().is_finite() {
            walk.demand(false, || Err(invalid_format("number")));
        }
        walk.write(|| {
            let digits = number.to_string();
            let Some(json) = digits.parse().ok().and_then(serde_json::Number::from_f64) else {
                return Written::Unknown;
            };
            let text = if self.has_decimal_comma { digits.replace('.', ",") } else { digits };
            Data::Spelt(Data::Single(json.into()).into(), text).into()
        })
    }
}

usual_parser!(float() => f32, f64);
