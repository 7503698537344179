//! The types of the `time` crate. They are read by jiff's parsers, and so have the same spellings, errors and exports.

use std::convert::identity;

use ::time::{Date, OffsetDateTime, PrimitiveDateTime, Time, UtcOffset};
use jiff::{ZonedDateTime, civil};

use super::recast::Recast;
use crate::parser::Parser;
use crate::parser::stage::Then;
use crate::value::scalar::usual_parser;
use crate::value::{date, datetime_local, time, timestamp};

usual_parser!(Then(date(), Recast(day)) => Date);
// These display in a spelling that exports cannot use, so `map` keeps the bounds of a later `range` out of them.
usual_parser!(Then(time(), Recast(clock)).map(identity) => Time);
usual_parser!(Then(datetime_local(), Recast(local)).map(identity) => PrimitiveDateTime);
usual_parser!(Then(timestamp(), Recast(instant)).map(identity) => OffsetDateTime);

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
