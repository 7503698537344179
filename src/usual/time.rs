//! The types of the `time` crate. They are read by jiff's parsers, and so have the same spellings, errors and exports.

use ::time::{Date, OffsetDateTime, PrimitiveDateTime, Time, UtcOffset};
use jiff::tz::{Offset, TimeZone};
use jiff::{ZonedDateTime, civil};
use serde_core::de::DeserializeOwned;

use super::recast::{Recast, write};
use crate::cursor::Input;
use crate::parser::{Parser, Run, Then, built};
use crate::value::like_serde::{BySerde, like_serde};
use crate::value::scalar::usual_parser;
use crate::value::{date, datetime_local, time, timestamp, value};

usual_parser!(like_serde(Then(date(), Recast(day, |day, parser| write(civil_day(*day), parser))), by_serde) => Date);
usual_parser!(like_serde(unbounded(Then(time(), Recast(clock, |time, parser| write(civil_clock(*time), parser)))), by_serde) => Time);
usual_parser!(like_serde(unbounded(Then(datetime_local(), Recast(local, |at, parser| write(civil_local(*at), parser)))), by_serde) => PrimitiveDateTime);
usual_parser!(like_serde(unbounded(Then(timestamp(), Recast(instant, |at, parser| write(zoned(*at), parser)))), by_serde) => OffsetDateTime);

/// That is a list of numbers or, with the crate's feature `serde-human-readable`, a spelling of its own.
fn by_serde<T: DeserializeOwned>(input: Input<'_>) -> BySerde<T> {
    let is_repeated_name = input.is_textual() && input.is_spelled_as_list();
    (!is_repeated_name).then(|| Run::alone(|run| value().read(input, run)).ok()).flatten().into()
}

/// These types display in a spelling that exports cannot use. A `map` keeps the bounds of a later `range` out of them.
fn unbounded<T>(parser: impl Parser<Output = T> + Send + Sync) -> impl Parser<Output = T> + Send + Sync {
    built(parser, |value| value, |value, parser| parser.whole(value))
}

fn day(date: civil::Date) -> Option<Date> {
    Date::from_calendar_date(date.year().into(), (date.month() as u8).try_into().ok()?, date.day() as u8).ok()
}

fn clock(time: civil::Time) -> Option<Time> {
    Time::from_hms_nano(time.hour() as u8, time.minute() as u8, time.second() as u8, time.subsec_nanosecond() as u32)
        .ok()
}

fn local(moment: civil::DateTime) -> Option<PrimitiveDateTime> {
    Some(day(moment.date())?.with_time(clock(moment.time())?))
}

fn instant(moment: ZonedDateTime) -> Option<OffsetDateTime> {
    Some(local(moment.datetime())?.assume_offset(UtcOffset::from_whole_seconds(moment.offset().seconds()).ok()?))
}

fn civil_day(date: Date) -> Option<civil::Date> {
    civil::Date::new(date.year().try_into().ok()?, u8::from(date.month()) as i8, date.day() as i8).ok()
}

fn civil_clock(time: Time) -> Option<civil::Time> {
    civil::Time::new(time.hour() as i8, time.minute() as i8, time.second() as i8, time.nanosecond() as i32).ok()
}

fn civil_local(moment: PrimitiveDateTime) -> Option<civil::DateTime> {
    Some(civil::DateTime::from_parts(civil_day(moment.date())?, civil_clock(moment.time())?))
}

fn zoned(moment: OffsetDateTime) -> Option<ZonedDateTime> {
    let zone = TimeZone::fixed(Offset::from_seconds(moment.offset().whole_seconds()).ok()?);
    civil_local(moment.date().with_time(moment.time()))?.to_zoned_datetime(zone).ok()
}
