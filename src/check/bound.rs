//! A bound as the parameter of an issue.

use std::fmt::Display;

use serde_json::{Number, Value};

/// A JSON number if it can be one exactly, and else its text.
pub(crate) fn bound_param<T: Display>(bound: &T) -> Value {
    macro_rules! is_one_of {
        ($($integer:ty)+) => { $(typeid::of::<T>() == typeid::of::<$integer>())||+ };
    }
    // The code that reads and writes floats is a sixth of a small program, so one with only integers goes without it.
    let is_integer = is_one_of!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
    if is_integer { of_integer(bound) } else { of_any(bound) }
}

fn of_integer(bound: &dyn Display) -> Value {
    let text = bound.to_string();
    whole(&text).map_or(Value::String(text), Value::Number)
}

fn of_any(bound: &dyn Display) -> Value {
    let text = bound.to_string();
    let digits = if text.contains('.') { text.trim_end_matches('0').trim_end_matches('.') } else { &text };
    let double = || digits.parse().ok().filter(|double: &f64| double.to_string() == digits).and_then(Number::from_f64);
    whole(digits).or_else(double).map_or(Value::String(text), Value::Number)
}

fn whole(digits: &str) -> Option<Number> {
    match digits.strip_prefix('-') {
        Some(size) => 0_i64.checked_sub_unsigned(size.parse().ok()?).map(Number::from),
        None => digits.parse::<u64>().ok().map(Number::from),
    }
}

/// About its size, which is enough to compare it with the bound of a type.
pub(super) fn size_of_bound(bound: &Value) -> Option<f64> {
    let Some(text) = bound.as_str() else { return bound.as_f64() };
    let (sign, digits) = text.strip_prefix('-').map_or((1.0, text), |digits| (-1.0, digits));
    let mut whole = digits.bytes().take_while(|byte| *byte != b'.');
    whole.try_fold(0.0, |size, digit| digit.is_ascii_digit().then(|| size * 10.0 + sign * f64::from(digit - b'0')))
}
