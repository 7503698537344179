//! Calendar dates.
//!
//! They are read here because jiff's parsers accept more spellings than a form should, such as a date with a time.

use jiff::civil::Date;

use super::cursor::Cursor;
use super::layout::Layout;
use super::scalar::{invalid_format, trimmed_text};
use crate::cursor::{Input, Scalar};
use crate::parser::{Parser, Refused, Run, Shape, Walk, Written};
use crate::shape::format::{Calendar, Format, Keyword};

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
        assert!(layout(format).has_parts(0..3), "a date format needs `YYYY`, `MM` and `DD`, once each");
        Self { format: Some(format) }
    }
}

#[diagnostic::do_not_recommend]
impl Parser for DateParser {
    type Output = Date;

    fn read(&self, input: Input<'_>, run: &mut Run) -> Result<Date, Refused> {
        let text = moment_spelling(input, "date", run)?;
        let own = self.format.filter(|_| input.as_str().is_some()).and_then(|format| layout(format).read(text));
        let mut cursor = Cursor(text.as_bytes());
        own.map_or_else(|| cursor.date().filter(|_| cursor.0.is_empty()), |real| real.map(|moment| moment.date()))
            .ok_or_else(|| {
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
            Some(own) => format.pattern(format!("^({}|{DAY})$", layout(own).pattern())),
        })
    }

    fn walk(&self, date: &Date, walk: &mut Walk<'_>) -> Written {
        walk.write(|| {
            layout(self.format.unwrap_or(ISO)).write(date.at(0, 0, 0, 0)).map_or(Written::Unknown, Written::string)
        })
    }
}

fn layout(text: &'static str) -> Layout {
    Layout { text, has_time: false }
}

fn has_year_last(text: &str) -> bool {
    let mut parts = text
        .split(['/', '.', '-'])
        .map(|part| if part.bytes().all(|byte| byte.is_ascii_digit()) { part.len() } else { 0 });
    matches!([parts.next(), parts.next(), parts.next(), parts.next()], [Some(1 | 2), Some(1 | 2), Some(2 | 4), None])
}

/// A string, or the text of a format's own date or time.
pub(super) fn moment_spelling<'a>(input: Input<'a>, expected: &'static str, run: &mut Run) -> Result<&'a str, Refused> {
    if let Scalar::Datetime(text) = input.scalar() { Ok(text) } else { trimmed_text(input, expected, run) }
}
