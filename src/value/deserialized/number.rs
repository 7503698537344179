//! A number for a type that does not say which kind it wants.

use std::any::type_name;

use serde_core::de::Visitor;

use super::unfit::Unfit;
use crate::issue::code;
use crate::value::numeral::Numeral;

/// Any number of so many digits comes through a double unchanged.
const KEPT_BY_A_DOUBLE: usize = 15;
/// No double needs more to be spelt, so a longer number is something else.
const NEEDED_FOR_A_DOUBLE: usize = 17;
/// rust_decimal rounds a longer string in silence.
const KEPT_BY_A_DECIMAL: usize = 28;

pub(super) fn visit_numeral<'de, V: Visitor<'de>>(
    text: &str,
    visitor: V,
    as_double: impl FnOnce(V) -> Result<V::Value, Unfit>,
) -> Result<V::Value, Unfit> {
    match (text.parse(), text.parse()) {
        (Ok(number), _) => return visitor.visit_u64(number),
        // `-0` is a double, since an integer would lose its sign.
        (_, Ok(number @ ..0)) => return visitor.visit_i64(number),
        _ => {}
    }
    let numeral = Numeral::parse(text, false, "number").map_err(Unfit)?;
    let (digits, power) = numeral.significant();
    let digits = digits.count();
    // serde has no exact number. The decimal types read a string too, but a type that keeps strings must not get one.
    let is_decimal = type_name::<V::Value>().ends_with("Decimal");
    let fits_decimal = digits <= KEPT_BY_A_DECIMAL && power >= -(KEPT_BY_A_DECIMAL as i64);
    match () {
        () if is_decimal && !fits_decimal => Err(Unfit::new(code::INEXACT)),
        () if is_decimal && digits > KEPT_BY_A_DOUBLE => visitor.visit_str(text),
        // A fraction is rounded as for any `f64`, but a long integer is most likely an id.
        () if digits > NEEDED_FOR_A_DOUBLE && !text.contains(['.', 'e', 'E']) => Err(Unfit::new(code::INEXACT)),
        () => as_double(visitor),
    }
}
