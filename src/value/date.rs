//! Calendar dates.
//!
//! They are read here because jiff's parsers accept more spellings than a form should, such as a date with a time.

use jiff::civil::Date;

use super::scalar::{invalid_format, trimmed_text};
use crate::cursor::{Input, Scalar};
use crate::parser::{Parser, Refused, Run, Shape, Walk, Written};
use crate::shape::format::{Calendar, Format, Keyword, literally};

pub(super) const DAY: &str = "[0-9]{4}-(0[1-9]|1[0-2])-(0[1-9]|[12][0-9]|3[01])";

const ISO: &str = "YYYY-MM-DD";

/// Reads a real day, written `YYYY-MM-DD`, as a [`Date`].
///
/// ```
/// # use formwork::prelude::*;
/// assert_eq!(standalone(date()).parse_json(r#""2028-02-29""#).unwrap().day(), 29);
/// assert!(standalone(date()).parse_json(r#""2029-02-29""#).is_err());
/// assert!(standalone(date()).parse_json(r#""03/04/2030""#).unwrap_err().to_string().contains("ambiguous"));
/// ```
pub fn date() -> DateParser {
    DateParser { format: None }
}

/// The parser that [`date`] makes.
#[derive(Debug, Clone, Copy)]
#[must_use]
pub struct DateParser {
    format: Option<&'static str>,
}

impl DateParser {
    /// Also reads the form's own spelling, made of `YYYY`, `MM`, `DD` and the marks between them. Next to a mark, a day
    /// or a month may have one digit.
    ///
    /// ```
    /// # use formwork::prelude::*;
    /// let day = standalone(date().format("DD/MM/YYYY"));
    /// assert_eq!(day.parse_json(r#""3/4/2030""#).unwrap().to_string(), "2030-04-03");
    /// assert_eq!(day.parse_json(r#""4/13/2030""#).unwrap_err().to_string(), "Must be a real date, written DD/MM/YYYY.");
    /// ```
    ///
    /// # Panics
    ///
    /// Unless `format` has each of `YYYY`, `MM` and `DD` once.
    #[track_caller]
    pub fn format(self, format: &'static str) -> Self {
        let has_once = |part| format.matches(part).count() == 1;
        assert!(["YYYY", "MM", "DD"].into_iter().all(has_once), "a date format needs `YYYY`, `MM` and `DD`, once each");
        Self { format: Some(format) }
    }
}

#[diagnostic::do_not_recommend]
impl Parser for DateParser {
    type Output = Date;

    fn read(&self, input: Input<'_>, run: &mut Run) -> Result<Date, Refused> {
        let text = moment_spelling(input, "date", run)?;
        let own = self
            .format
            .filter(|_| input.as_str().is_some())
            .and_then(|format| Cursor(text.as_bytes()).parts_in(format));
        let mut cursor = Cursor(text.as_bytes());
        own.map_or_else(|| cursor.date().filter(|_| cursor.0.is_empty()), real_day).ok_or_else(|| {
            let issue = invalid_format("date").with_param("format", self.format.unwrap_or(ISO));
            let is_ambiguous = self.format.is_none() && has_year_last(text);
            run.unreadable(if is_ambiguous { issue.with_param("reason", "order") } else { issue })
        })
    }

    fn shape(&self) -> Shape {
        let format = Format { calendar: Some(Calendar::Date(self.format)), ..Format::new("date") };
        Shape::formatted(match self.format {
            None => {
                Format { keyword: Some(("date", Keyword::Exact)), ..format.pattern(format!("^{DAY}$")).control("date") }
            }
            Some(layout) => {
                let own = literally(layout).replace("YYYY", "[0-9]{4}");
                format.pattern(format!("^({}|{DAY})$", own.replace("MM", "[0-9]{1,2}").replace("DD", "[0-9]{1,2}")))
            }
        })
    }

    fn walk(&self, date: &Date, walk: &mut Walk<'_>) -> Written {
        walk.write(|| {
            let (year, month, day) =
                (format!("{:04}", date.year()), format!("{:02}", date.month()), format!("{:02}", date.day()));
            Written::string(self.format.unwrap_or(ISO).replace("YYYY", &year).replace("MM", &month).replace("DD", &day))
        })
    }
}

fn has_year_last(text: &str) -> bool {
    let mut parts = text
        .split(['/', '.', '-'])
        .map(|part| if part.bytes().all(|byte| byte.is_ascii_digit()) { part.len() } else { 0 });
    matches!([parts.next(), parts.next(), parts.next(), parts.next()], [Some(1 | 2), Some(1 | 2), Some(2 | 4), None])
}

/// HTML has no year 0, and few databases do.
fn real_day([year, month, day]: [i32; 3]) -> Option<Date> {
    Date::new(year as i16, month as i8, day as i8).ok().filter(|_| year > 0)
}

/// A string, or the text of a format's own date or time.
pub(super) fn moment_spelling<'a>(input: Input<'a>, expected: &'static str, run: &mut Run) -> Result<&'a str, Refused> {
    if let Scalar::Datetime(text) = input.scalar() { Ok(text) } else { trimmed_text(input, expected, run) }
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

    fn parts_in(mut self, format: &str) -> Option<[i32; 3]> {
        let (mut parts, mut format, mut follows_part) = ([0; 3], format.as_bytes(), false);
        loop {
            let (nth, rest) = match format {
                [b'Y', b'Y', b'Y', b'Y', rest @ ..] => (0, rest),
                [b'M', b'M', rest @ ..] => (1, rest),
                [b'D', b'D', rest @ ..] => (2, rest),
                [mark, rest @ ..] => {
                    self.skip(&[*mark])?;
                    (format, follows_part) = (rest, false);
                    continue;
                }
                [] => return self.0.is_empty().then_some(parts),
            };
            let is_packed = follows_part || matches!(rest, [b'Y' | b'M' | b'D', ..]);
            parts[nth] = self.number(if nth == 0 {
                4
            } else if is_packed {
                2
            } else {
                self.digits().clamp(1, 2)
            })?;
            (format, follows_part) = (rest, true);
        }
    }
}
