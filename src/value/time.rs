//! Times of day, and dates with one.

use jiff::civil::{DateTime, Time};
use jiff::tz::{Offset, TimeZone};
use jiff::{Timestamp, ZonedDateTime};

use super::cursor::Cursor;
use super::date::{DAY, moment_spelling};
use super::scalar::invalid_format;
use crate::cursor::Input;
use crate::issue::{Issue, code};
use crate::parser::{Parser, Refused, Run, Shape, Walk, Written};
use crate::shape::format::{Calendar, Format, Keyword};

const CLOCK: &str = r"([01][0-9]|2[0-3]):[0-5][0-9](:[0-5][0-9](\.[0-9]{1,9}0*)?)?";

/// Reads a [`Time`] as a time control sends it: `HH:MM`, with optional seconds and their fraction.
///
/// `.format("H:MM AM")` adds a spelling of `H` or `HH`, `MM`, perhaps `SS` and `AM`, and the marks between them.
///
/// ```
/// # use formwork::prelude::*;
/// assert_eq!(standalone(time()).parse_json(r#""09:30""#).unwrap().to_string(), "09:30:00");
/// assert!(standalone(time()).parse_json(r#""23:59:60""#).is_err());
/// ```
pub fn time() -> Moment<Time> {
    let lex = |clock: &mut Clock<'_>| clock.time(false);
    Moment { expected: "time", format: "HH:MM or HH:MM:SS", calendar: Calendar::Time, lex, write: displayed }
}

/// Reads a [`DateTime`] as a `datetime-local` control sends it: a date, `T` or a space, and a time with no offset.
///
/// `.format("DD.MM.YYYY H:MM")` adds a spelling, with the parts of a [date's](super::DateParser::format) and a [time's](time()).
///
/// ```
/// # use formwork::prelude::*;
/// assert!(standalone(datetime_local()).parse_json(r#""2030-02-03 04:05""#).is_ok());
/// assert!(standalone(datetime_local()).parse_json(r#""2030-02-03T04:05Z""#).is_err());
/// ```
pub fn datetime_local() -> Moment<DateTime> {
    let lex = |clock: &mut Clock<'_>| clock.datetime(b"T ", false);
    Moment {
        expected: "datetime_local",
        format: "YYYY-MM-DDTHH:MM",
        calendar: Calendar::DatetimeLocal,
        lex,
        write: displayed,
    }
}

/// Reads an RFC 3339 timestamp, with `T` or a space, as a [`ZonedDateTime`] that keeps its offset.
///
/// ```
/// # use formwork::prelude::*;
/// let moment = standalone(timestamp()).parse_json(r#""2030-06-30 19:00:00+02:00""#).unwrap();
/// assert_eq!((moment.hour(), moment.offset().seconds()), (19, 7200));
/// assert!(standalone(timestamp()).parse_json(r#""2030-06-30T19:00:00""#).is_err());
/// ```
///
/// With `.unix_seconds()` or `.unix_milliseconds()` it reads a whole number instead, and yields a moment in UTC.
///
/// ```
/// # use formwork::prelude::*;
/// assert_eq!(standalone(timestamp().unix_seconds()).parse_json("1900000000").unwrap().year(), 2030);
/// ```
pub fn timestamp() -> Moment<ZonedDateTime> {
    let write = |moment: &ZonedDateTime| {
        // RFC 3339 has no named zones, and no seconds in an offset.
        let loses_zone = moment.time_zone().to_fixed_offset().is_err() || moment.offset().seconds() % 60 != 0;
        displayed(&moment.timestamp().display_with_offset(moment.offset())).inexact_if(loses_zone)
    };
    Moment {
        expected: "timestamp",
        format: "YYYY-MM-DDTHH:MM:SS+HH:MM",
        calendar: Calendar::Timestamp,
        lex: |clock| clock.timestamp(),
        write,
    }
}

fn displayed(moment: &impl ToString) -> Written {
    Written::string(moment.to_string())
}

#[derive(Debug, Clone, Copy)]
#[must_use]
pub struct Moment<T> {
    pub(super) expected: &'static str,
    pub(super) format: &'static str,
    pub(super) calendar: Calendar,
    pub(super) lex: fn(&mut Clock<'_>) -> Option<T>,
    pub(super) write: fn(&T) -> Written,
}

#[diagnostic::do_not_recommend]
impl<T> Parser for Moment<T> {
    type Output = T;

    fn read(&self, input: Input<'_>, run: &mut Run) -> Result<T, Refused> {
        let cursor = Cursor(moment_spelling(input, self.expected, run)?.as_bytes());
        let mut clock = Clock {
            cursor,
            is_native: input.as_str().is_none(),
            is_too_fine: false,
            is_too_late: false,
            may_have_lost_plus: input.is_text_source(),
        };
        match (self.lex)(&mut clock).filter(|_| clock.cursor.0.is_empty()) {
            Some(_) if clock.is_too_fine => Err(run.unreadable(Issue::from_code(code::INEXACT))),
            Some(moment) => Ok(moment),
            None if clock.is_too_late => {
                let issue = Issue::from_code(code::TOO_LARGE).with_param("max", format!("{:.0}", Timestamp::MAX));
                Err(run.unreadable(issue.with_word("unit", "time")))
            }
            None => Err(run.unreadable(invalid_format(self.expected).with_param("format", self.format))),
        }
    }

    fn shape(&self) -> Shape {
        let format = Format { calendar: Some(self.calendar), ..Format::new(self.expected) };
        // A schema's format `time` needs an offset, which the first two refuse.
        Shape::formatted(match self.calendar {
            Calendar::Time => format.pattern(format!("^{CLOCK}$")).control("time"),
            Calendar::DatetimeLocal => format.pattern(format!("^{DAY}[T ]{CLOCK}$")).control("datetime-local"),
            _ => Format {
                keyword: Some(("date-time", Keyword::Exact)),
                ..format.pattern(format!("^{DAY}[Tt ]{CLOCK}([Zz]|[+-][0-9]{{2}}:[0-9]{{2}})$"))
            },
        })
    }

    fn walk(&self, moment: &T, walk: &mut Walk<'_>) -> Written {
        walk.write(|| (self.write)(moment))
    }
}

pub(super) struct Clock<'a> {
    cursor: Cursor<'a>,
    /// The format has a type for it, and its own rules on seconds.
    is_native: bool,
    /// The fraction goes below a nanosecond.
    is_too_fine: bool,
    /// The moment is real, but past the last that jiff can hold.
    is_too_late: bool,
    /// In a query string, the `+` of an offset that nobody escaped has become a space.
    may_have_lost_plus: bool,
}

impl Clock<'_> {
    fn time(&mut self, needs_seconds: bool) -> Option<Time> {
        let hour = self.cursor.number(2)?;
        let minute = self.cursor.skip(b":")?.number(2)?;
        let (second, nanosecond) = match self.cursor.skip(b":") {
            Some(cursor) => (cursor.number(2)?, self.nanoseconds()?),
            None if needs_seconds => return None,
            None => (0, 0),
        };
        Time::new(hour as i8, minute as i8, second as i8, nanosecond).ok()
    }

    fn nanoseconds(&mut self) -> Option<i32> {
        let Some(cursor) = self.cursor.skip(b".") else { return Some(0) };
        let digits = cursor.digits().clamp(1, 9);
        let nanoseconds = cursor.number(digits)? * 10_i32.pow(9 - digits as u32);
        let finer;
        (finer, cursor.0) = cursor.0.split_at(cursor.digits());
        self.is_too_fine = finer.iter().any(|digit| *digit != b'0');
        Some(nanoseconds)
    }

    fn datetime(&mut self, separators: &[u8], needs_seconds: bool) -> Option<DateTime> {
        let date = self.cursor.date()?;
        self.cursor.skip(separators)?;
        Some(DateTime::from_parts(date, self.time(needs_seconds)?))
    }

    fn timestamp(&mut self) -> Option<ZonedDateTime> {
        let local = self.datetime(b"Tt ", !self.is_native)?;
        let offset = self.offset()?;
        // jiff, Java and Temporal write a zone after the offset. RFC 9557 lets a reader go by the offset, unless the
        // zone starts with `!`. One that plainly contradicts it is refused.
        let agrees = |zone: &[u8]| match zone {
            b"UTC" => offset == Offset::UTC,
            [b'+' | b'-', ..] => Clock { cursor: Cursor(zone), ..*self }.offset() == Some(offset) && zone.len() == 6,
            [first, ..] => {
                first.is_ascii_alphabetic()
                    && zone.iter().all(|byte| byte.is_ascii_alphanumeric() || b"/_+-".contains(byte))
            }
            [] => false,
        };
        if matches!(self.cursor.0, [b'[', zone @ .., b']'] if agrees(zone)) {
            self.cursor.0 = &[];
        }
        let moment = local.to_zoned_datetime(TimeZone::fixed(offset)).ok();
        self.is_too_late = moment.is_none() && self.cursor.0.is_empty();
        moment
    }

    fn offset(&mut self) -> Option<Offset> {
        if self.cursor.skip(b"Zz").is_some() {
            return Some(Offset::UTC);
        }
        let sign = if self.cursor.0.starts_with(b"-") { -1 } else { 1 };
        let hours = self
            .cursor
            .skip(if self.may_have_lost_plus { b"+- " } else { b"+-" })?
            .number(2)
            .filter(|hours| *hours < 24)?;
        let minutes = self.cursor.skip(b":")?.number(2).filter(|minutes| *minutes < 60)?;
        Offset::from_seconds(sign * (hours * 60 + minutes) * 60).ok()
    }
}
