//! JSON's numbers. None is rounded: a short integer is kept as its value, and any other by its digits.

use std::ops::Range;

use super::bytes::byte_at;
use crate::document::{Text, Value};

/// Any number of so many digits fits an `i64`.
const DIGITS_OF_AN_INTEGER: u32 = 18;
const DIGITS_OF_A_DOUBLE: u32 = 15;

/// A double holds any integer of 15 digits, and each of these, exactly. So their quotient is rounded only once.
const POWERS_OF_TEN: [f64; 16] = [1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

/// Writes the number at `start` into `value`, and gives the place after it. It is `None` if there is no number.
#[inline(always)]
pub(super) fn number(bytes: &[u8], start: u32, value: &mut Value) -> Option<u32> {
    let mut size = 0;
    let (point, next) = digits(bytes, start, &mut size);
    let whole = point - start;
    // Most numbers are short, and have no sign and no exponent.
    if whole == 1 || ((2..=DIGITS_OF_A_DOUBLE).contains(&whole) && bytes[start as usize] != b'0') {
        if !matches!(next, b'.' | b'e' | b'E') {
            *value = Value::Unsigned(size);
            return Some(point);
        }
        if next == b'.' {
            let (end, next) = digits(bytes, point + 1, &mut size);
            let places = end - point - 1;
            if places > 0 && whole + places <= DIGITS_OF_A_DOUBLE && !matches!(next, b'e' | b'E') {
                *value = short_numeral(start..end, size as i64 as f64, places);
                return Some(end);
            }
        }
    }
    any_number(bytes, start, value)
}

#[inline(never)]
fn any_number(bytes: &[u8], start: u32, value: &mut Value) -> Option<u32> {
    let is_negative = byte_at(bytes, start) == Some(b'-');
    let (first, mut size) = (start + u32::from(is_negative), 0);
    let (point, next) = digits(bytes, first, &mut size);
    let whole = point - first;
    let (end, next) = if next == b'.' { digits(bytes, point + 1, &mut size) } else { (point, next) };
    if whole == 0 || (whole > 1 && bytes[first as usize] == b'0') || end == point + 1 {
        return None;
    }
    if let b'e' | b'E' = next {
        let exponent = end + 1 + u32::from(matches!(byte_at(bytes, end + 1), Some(b'+' | b'-')));
        let (end, _) = digits(bytes, exponent, &mut 0);
        *value = Value::Numeral(Text { start, len: end - start });
        return (end > exponent).then_some(end);
    }
    let (places, sign) = ((end - point).saturating_sub(1), if is_negative { -1.0 } else { 1.0 });
    *value = match (places, whole + places) {
        (0, ..=DIGITS_OF_AN_INTEGER) if !is_negative => Value::Unsigned(size),
        // `-0` is left a numeral, since an integer would lose its sign.
        (0, ..=DIGITS_OF_AN_INTEGER) if size > 0 => Value::Signed(-(size as i64)),
        (_, ..=DIGITS_OF_A_DOUBLE) => short_numeral(start..end, sign * size as f64, places),
        _ => Value::Numeral(Text { start, len: end - start }),
    };
    Some(end)
}

#[inline(always)]
fn short_numeral(text: Range<u32>, digits: f64, places: u32) -> Value {
    let nearest = digits / POWERS_OF_TEN[places as usize];
    Value::ShortNumeral { start: text.start, len: (text.end - text.start) as u16, nearest }
}

/// Appends the digits from `at` on to `size`, and gives the place and the byte after them. Too many digits make `size`
/// meaningless.
#[inline(always)]
fn digits(bytes: &[u8], mut at: u32, size: &mut u64) -> (u32, u8) {
    while let Some(byte) = byte_at(bytes, at) {
        let digit = u64::from(byte).wrapping_sub(b'0'.into());
        if digit > 9 {
            return (at, byte);
        }
        (*size, at) = (size.wrapping_mul(10).wrapping_add(digit), at + 1);
    }
    (at, 0)
}
