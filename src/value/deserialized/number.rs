//! A number for a type that does not say which kind it wants.

use std::any::type_name;

use serde_core::de::Visitor;

use super::unfit::Unfit;
use crate::issue::code;
use crate::value::numeral::Numeral;

/// Any number of so many digits comes through a double unchanged.
const KEPT_BY_A_DOUBLE: usize = 15;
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
    let name = type_name::<V::Value>();
    let (is_decimal, has_most_digits) = (name.ends_with("Decimal"), name.starts_with("rust_decimal::"));
    let fits_decimal = digits <= KEPT_BY_A_DECIMAL && power >= -(KEPT_BY_A_DECIMAL as i64);
    match () {
        () if has_most_digits && !fits_decimal => Err(Unfit::new(code::INEXACT)),
        () if is_decimal && digits > KEPT_BY_A_DOUBLE => visitor.visit_str(text),
        // A fraction is rounded as for any `f64`, but a long integer is most likely an id.
        () if !is_decimal && !text.contains(['.', 'e', 'E']) && !is_a_double(text) => Err(Unfit::new(code::INEXACT)),
        () => as_double(visitor),
    }
}

/// Whether these digits are those of a double, in full or as JavaScript shortens them.
fn is_a_double(integer: &str) -> bool {
    let digits = integer.trim_start_matches(['+', '-']);
    digits.parse::<f64>().is_ok_and(|double| double.to_string() == digits || format!("{double:.0}") == digits)
}
