//! The types of jiff. Its `Deserialize` reads more spellings than its parsers here do, but drops whatever has no place in
//! the type.

use std::str::FromStr;

use jiff::ZonedDateTime;
use jiff::civil::{Date, DateTime, Time};

use crate::cursor::Input;
use crate::value::like_serde::{BySerde, by_from_str, like_serde};
use crate::value::scalar::usual_parser;
use crate::value::{date, datetime_local, time, timestamp};

usual_parser!(like_serde(date(), |input| unless(input, |text| has_clock(text) || has_offset(text))) => Date);
usual_parser!(like_serde(time(), |input| unless(input, |text| has_clock(text) || has_offset(&format!("0T{text}")) || has_leap_second(text))) => Time);
usual_parser!(like_serde(datetime_local(), |input| unless(input, |text| has_offset(text) || has_leap_second(text))) => DateTime);
usual_parser!(like_serde(timestamp(), |input| unless(input, has_leap_second)) => ZonedDateTime);

/// Only JSON is read so. Typed by a person, `20240201` may be in another order, and a day alone is an unfinished moment.
fn unless<T: FromStr>(input: Input<'_>, loses_part: fn(&str) -> bool) -> BySerde<T> {
    match by_from_str(input) {
        _ if input.is_textual() => BySerde::Refused,
        BySerde::Read(_) if input.as_str().is_some_and(loses_part) => BySerde::Unsure,
        read => read,
    }
}

/// What follows the day, if there is a day and anything after it.
fn clock(text: &str) -> Option<&str> {
    text.get(1..)?.split_once(['T', 't', ' ']).map(|(_, clock)| clock)
}

fn has_clock(text: &str) -> bool {
    clock(text).is_some()
}

fn has_offset(text: &str) -> bool {
    text.contains('[') || clock(text).is_some_and(|clock| clock.contains(['+', '-', 'Z', 'z']))
}

/// jiff reads second 60 as 59.
fn has_leap_second(text: &str) -> bool {
    let whole = clock(text).unwrap_or(text).split(['.', ',', '+', '-', 'Z', 'z', '[']).next().unwrap_or_default();
    whole.ends_with("60")
}
