//! JSON's numbers. None loses a digit: a short integer is kept as its value, and any other by its place in the text.

use std::ops::Range;

use super::bytes::{byte_at, bytes_at};
use super::nearest::nearest;
use crate::document::{Text, Value};
use crate::words;

/// Any number of so many digits fits an `i64`, and one of one more a `u64`.
const DIGITS_OF_AN_INTEGER: u32 = 18;

const POWERS_OF_TEN: [f64; 16] = [1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

/// Writes the number at `start` into `value`, and gives the place after it. It is `None` if there is no number.
#[inline(always)]
pub(super) fn number(bytes: &[u8], start: u32, value: &mut Value) -> Option<u32> {
    let is_negative = byte_at(bytes, start) == Some(b'-');
    let (first, mut size) = (start + u32::from(is_negative), 0);
    let (point, next) = few_digits(bytes, first, &mut size);
    let whole = point - first;
    if whole != 1 && (whole == 0 || bytes[first as usize] == b'0') {
        return None;
    }
    if matches!(next, b'.' | b'e' | b'E') {
        let end = if next == b'.' { many_digits(bytes, point + 1, &mut size) } else { point };
        let places = (end - point).wrapping_sub(1);
        // A double holds any integer of 15 digits, and such a power of ten, exactly. So their quotient is rounded once.
        if places.wrapping_sub(1) < 15_u32.saturating_sub(whole) && !matches!(byte_at(bytes, end), Some(b'e' | b'E')) {
            *value = quick(start..end, is_negative, size as i64 as f64 / POWERS_OF_TEN[places as usize % 16]);
            return Some(end);
        }
        return any_fraction(bytes, start..point, end, size, value);
    }
    *value = match whole <= DIGITS_OF_AN_INTEGER {
        true if !is_negative => Value::Unsigned(size),
        // `-0` is left a numeral, since an integer would lose its sign.
        true if size > 0 => Value::Signed(-(size as i64)),
        _ => Value::Numeral(Text { start, len: point - start }),
    };
    Some(point)
}

#[inline(always)]
fn quick(text: Range<u32>, is_negative: bool, size: f64) -> Value {
    let nearest = f64::from_bits(size.to_bits() | u64::from(is_negative) << 63);
    Value::QuickNumeral { start: text.start, len: (text.end - text.start) as u16, nearest }
}

/// Goes on at the `end` of the digits, which make `size`.
#[inline(never)]
fn any_fraction(bytes: &[u8], whole: Range<u32>, mut end: u32, size: u64, value: &mut Value) -> Option<u32> {
    let (start, mut places) = (whole.start, (end - whole.end).saturating_sub(1));
    let is_negative = byte_at(bytes, start) == Some(b'-');
    if end == whole.end + 1 {
        return None;
    }
    let count = whole.end - start - u32::from(is_negative) + places;
    let fits = count <= DIGITS_OF_AN_INTEGER + 1
        || count - leading_zeros(bytes, start + u32::from(is_negative)) <= DIGITS_OF_AN_INTEGER + 1;
    if let Some(b'e' | b'E') = byte_at(bytes, end) {
        (end, places) = exponent(bytes, end + 1, places)?;
    }
    // Only a few dozen characters can fit, so their number does too.
    *value = match fits.then(|| nearest(size, places)).flatten() {
        Some(size) => quick(start..end, is_negative, size),
        None => Value::Numeral(Text { start, len: end - start }),
    };
    Some(end)
}

/// Counts those among the next eight bytes, on both sides of the point.
#[inline(always)]
fn leading_zeros(bytes: &[u8], at: u32) -> u32 {
    let same = |word| (u64::from_le_bytes(word) ^ u64::from_le_bytes(*b"0.000000")).trailing_zeros() / 8;
    bytes_at(bytes, at).map_or(0, same).saturating_sub(1)
}

/// The place after the exponent at `at`, and the `places` that it leaves. Those saturate, also where they would be negative.
fn exponent(bytes: &[u8], at: u32, places: u32) -> Option<(u32, u32)> {
    let (sign, mut size) = (byte_at(bytes, at), 0);
    let first = at + u32::from(matches!(sign, Some(b'+' | b'-')));
    let (end, _) = few_digits(bytes, first, &mut size);
    let shifted = if sign == Some(b'-') { places.checked_add(size as u32) } else { places.checked_sub(size as u32) };
    (end > first).then(|| (end, shifted.filter(|_| end - first <= 4).unwrap_or(u32::MAX)))
}

/// Appends the digits from `at` on to `size`, and gives the place and the byte after them. Too many digits make `size`
/// meaningless.
#[inline(always)]
fn few_digits(bytes: &[u8], mut at: u32, size: &mut u64) -> (u32, u8) {
    while let Some(byte) = byte_at(bytes, at) {
        let digit = u64::from(byte).wrapping_sub(b'0'.into());
        if digit > 9 {
            return (at, byte);
        }
        (*size, at) = (size.wrapping_mul(10).wrapping_add(digit), at + 1);
    }
    (at, 0)
}

/// The same, eight at a time, and with no branch on how many of those are digits.
#[inline(always)]
fn many_digits(bytes: &[u8], mut at: u32, size: &mut u64) -> u32 {
    const POWERS: [u64; 9] = [1, 10, 100, 1000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000];
    while let Some(word) = bytes_at(bytes, at) {
        let (count, digits) = words::digits(u64::from_le_bytes(word));
        *size = size.wrapping_mul(POWERS[count as usize]).wrapping_add(digits);
        if count < 8 {
            return at + count;
        }
        at += 8;
    }
    few_digits(bytes, at, size).0
}
