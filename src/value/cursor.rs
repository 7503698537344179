//! Reading the digits of a date or a time.

use jiff::civil::Date;

/// HTML has no year 0, and few databases do.
pub(super) fn real_day([year, month, day]: [i32; 3]) -> Option<Date> {
    Date::new(year as i16, month as i8, day as i8).ok().filter(|_| year > 0)
}

/// What is left of a date or a time.
pub(super) struct Cursor<'a>(pub(super) &'a [u8]);

impl Cursor<'_> {
    pub(super) fn date(&mut self) -> Option<Date> {
        let year = self.number(4)?;
        let month = self.skip(b"-")?.number(2)?;
        real_day([year, month, self.skip(b"-")?.number(2)?])
    }

    /// Takes one of `marks`.
    pub(super) fn skip(&mut self, marks: &[u8]) -> Option<&mut Self> {
        self.0 = self.0.split_first().filter(|(first, _)| marks.contains(first))?.1;
        Some(self)
    }

    /// Takes exactly this many digits, which is at most nine.
    pub(super) fn number(&mut self, digits: usize) -> Option<i32> {
        let (number, rest) = self.0.split_at_checked(digits).filter(|_| self.digits() >= digits)?;
        self.0 = rest;
        Some(number.iter().fold(0, |number, digit| number * 10 + i32::from(digit - b'0')))
    }

    pub(super) fn digits(&self) -> usize {
        self.0.iter().take_while(|byte| byte.is_ascii_digit()).count()
    }
}
