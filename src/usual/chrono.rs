//! The types of chrono. They get the spellings, errors and exports of jiff's parsers.
//!
//! Any crate in a build can turn this feature on, and until then serde reads these types. So they keep every spelling
//! that it takes, in every source.

use chrono::{DateTime, Datelike, FixedOffset, NaiveDate, NaiveDateTime, NaiveTime, Timelike, Utc};
use jiff::tz::{Offset, TimeZone};
use jiff::{ZonedDateTime, civil};

use super::recast::{Recast, write};
use crate::cursor::Input;
use crate::parser::Then;
use crate::value::like_serde::{BySerde, like_serde};
use crate::value::scalar::usual_parser;
use crate::value::{date, datetime_local, time, timestamp};

usual_parser!(like_serde(Then(date(), Recast(day, |day, parser| write(civil_day(*day), parser))), by_serde) => NaiveDate);
usual_parser!(like_serde(Then(time(), Recast(clock, |time, parser| write(civil_clock(*time), parser))), by_serde) => NaiveTime);
usual_parser!(like_serde(Then(datetime_local(), Recast(local, |at, parser| write(civil_local(*at), parser))), by_serde) => NaiveDateTime);
usual_parser!(like_serde(Then(timestamp(), Recast(instant, |at, parser| write(zoned(*at), parser))), by_serde) => DateTime<FixedOffset>);
usual_parser!(Then(DateTime::<FixedOffset>::parser(), Recast(|at: DateTime<FixedOffset>| Some(at.to_utc()), |at: &Self, parser| parser.whole(&at.fixed_offset()))) => DateTime<Utc>);

/// chrono's `Deserialize` calls its `FromStr`, on a string or on a date of TOML.
fn by_serde<T: std::str::FromStr>(input: Input<'_>) -> BySerde<T> {
    input.to_text().and_then(|text| text.parse().ok()).into()
}

fn day(date: civil::Date) -> Option<NaiveDate> {
    NaiveDate::from_ymd_opt(date.year().into(), date.month() as u32, date.day() as u32)
}

fn clock(time: civil::Time) -> Option<NaiveTime> {
    NaiveTime::from_hms_nano_opt(
        time.hour() as u32,
        time.minute() as u32,
        time.second() as u32,
        time.subsec_nanosecond() as u32,
    )
}

fn local(moment: civil::DateTime) -> Option<NaiveDateTime> {
    Some(day(moment.date())?.and_time(clock(moment.time())?))
}

fn instant(moment: ZonedDateTime) -> Option<DateTime<FixedOffset>> {
    local(moment.datetime())?.and_local_timezone(FixedOffset::east_opt(moment.offset().seconds())?).single()
}

fn civil_day(date: NaiveDate) -> Option<civil::Date> {
    civil::Date::new(date.year().try_into().ok()?, date.month() as i8, date.day() as i8).ok()
}

/// It is `None` for a leap second.
fn civil_clock(time: NaiveTime) -> Option<civil::Time> {
    civil::Time::new(time.hour() as i8, time.minute() as i8, time.second() as i8, time.nanosecond() as i32).ok()
}

fn civil_local(moment: NaiveDateTime) -> Option<civil::DateTime> {
    Some(civil::DateTime::from_parts(civil_day(moment.date())?, civil_clock(moment.time())?))
}

fn zoned(moment: DateTime<FixedOffset>) -> Option<ZonedDateTime> {
    let zone = TimeZone::fixed(Offset::from_seconds(moment.offset().local_minus_utc()).ok()?);
    civil_local(moment.naive_utc().checked_add_offset(*moment.offset())?)?.to_zoned_datetime(zone).ok()
}
