//! A number as it is written, before any type is chosen for it.

use crate::issue::{Issue, code};

/// The value is `whole.fraction` times ten to the `exponent`.
#[derive(Clone, Copy)]
pub(super) struct Numeral<'a> {
    pub(super) is_negative: bool,
    whole: &'a [u8],
    fraction: &'a [u8],
    exponent: i64,
}

/// Why a numeral is no `u128`.
pub(super) enum Unfit {
    Fraction,
    Overflow,
}

impl<'a> Numeral<'a> {
    /// Reads what a number control sends, and a leading `+` too.
    pub(super) fn parse(text: &'a str, has_decimal_comma: bool, expected: &'static str) -> Result<Self, Issue> {
        let (mark, other_mark, reason) = if has_decimal_comma { (b',', '.', "point") } else { (b'.', ',', "comma") };
        Self::lex(text.as_bytes(), mark).ok_or_else(|| {
            let is_numeric = text.bytes().all(|byte| byte.is_ascii_digit() || b"+-., ".contains(&byte));
            let issue = Issue::from_code(code::INVALID_FORMAT).with_word("expected", expected);
            match () {
                () if is_numeric && text.contains(other_mark) => issue.with_param("reason", reason),
                () if text.contains(|c: char| c.is_numeric() && !c.is_ascii()) => issue.with_param("reason", "digits"),
                () => issue,
            }
        })
    }

    pub(super) fn lex(text: &'a [u8], mark: u8) -> Option<Self> {
        let (is_negative, text) = sign(text);
        let (whole, text) = digits(text);
        let (fraction, text) = match text.strip_prefix(&[mark]).map(digits) {
            // `1.` is unambiguous, but `1.e3` is no number to a browser.
            Some(([], [_, ..])) => return None,
            Some(split) => split,
            None => (&[][..], text),
        };
        let exponent = match text {
            [] => 0,
            [b'e' | b'E', text @ ..] => {
                let (is_negative, text) = sign(text);
                let (exponent @ [_, ..], []) = digits(text) else { return None };
                // The cap is far beyond the length of any body, and far from overflow.
                let size =
                    exponent.iter().fold(0, |size: i64, digit| (size * 10 + i64::from(digit - b'0')).min(1 << 40));
                if is_negative { -size } else { size }
            }
            _ => return None,
        };
        (!whole.is_empty() || !fraction.is_empty()).then_some(Self { is_negative, whole, fraction, exponent })
    }

    /// The digits between the leading and the trailing zeros, and the power of ten that they are multiplied by.
    pub(super) fn significant(self) -> (impl Iterator<Item = u8> + Clone + 'a, i64) {
        let all = self.whole.iter().chain(self.fraction).map(|digit| digit - b'0');
        let trailing = all.clone().rev().take_while(|digit| *digit == 0).count();
        let kept = all.take(self.whole.len() + self.fraction.len() - trailing).skip_while(|digit| *digit == 0);
        (kept, self.exponent - self.fraction.len() as i64 + trailing as i64)
    }

    /// The size of the number times ten to the `shift`.
    pub(super) fn magnitude(self, shift: i64) -> Result<u128, Unfit> {
        let (mut digits, power) = self.significant();
        if digits.clone().next().is_none() {
            return Ok(0);
        }
        if power + shift < 0 {
            return Err(Unfit::Fraction);
        }
        let scale = u32::try_from(power + shift).ok().and_then(|power| 10_u128.checked_pow(power));
        let size = digits.try_fold(0, |size: u128, digit| size.checked_mul(10)?.checked_add(digit.into()));
        size.zip(scale).and_then(|(size, scale)| size.checked_mul(scale)).ok_or(Unfit::Overflow)
    }

    /// How many decimal places were written.
    #[cfg(feature = "rust_decimal")]
    pub(super) fn places(self) -> i64 {
        self.fraction.len() as i64 - self.exponent
    }
}

fn sign(text: &[u8]) -> (bool, &[u8]) {
    match text {
        [sign @ (b'+' | b'-'), rest @ ..] => (*sign == b'-', rest),
        // U+2212, which Swedish and Finnish number formats write.
        [0xE2, 0x88, 0x92, rest @ ..] => (true, rest),
        _ => (false, text),
    }
}

fn digits(text: &[u8]) -> (&[u8], &[u8]) {
    text.split_at(text.iter().take_while(|byte| byte.is_ascii_digit()).count())
}
