//! Dates and times, within a parser's bounds and just past them.

use jiff::SignedDuration;
use jiff::civil::{Date, DateTime, Time, date};

use super::dice::Dice;
use crate::describe::bounds;
use crate::parser::Shape;
use crate::shape::format::Calendar;

const DAY: i64 = 24 * 60 * 60;
/// How far a range with an open end reaches.
const REACH: i64 = 40 * 365 * DAY;
const EPOCH: DateTime = date(2000, 1, 1).at(0, 0, 0, 0);

pub(super) fn valid(shape: &Shape, dice: &mut Dice) -> String {
    let (min, max) = match (ends(shape), calendar(shape)) {
        ([min, max], Some(Calendar::Time)) => (min.unwrap_or(0), max.unwrap_or(DAY - 1)),
        ([Some(min), max], _) => (min, max.unwrap_or(min + REACH)),
        ([None, Some(max)], _) => (max - REACH, max),
        ([None, None], _) => (-REACH, REACH),
    };
    let second = match dice.below(6) {
        0 => min,
        1 => max,
        _ => min + ((max - min) as f64 * dice.fraction()) as i64,
    };
    spelt(shape, second, dice)
}

/// The values at each bound and next to it, and a day that does not exist.
pub(super) fn near_bounds(shape: &Shape, dice: &mut Dice) -> Vec<String> {
    let step = if matches!(calendar(shape), Some(Calendar::Date(_))) { DAY } else { 1 };
    let seconds = ends(shape).into_iter().flatten().flat_map(|end| [end - step, end, end + step]);
    seconds.map(|second| spelt(shape, second, dice)).chain((step == DAY).then(|| "2031-02-29".into())).collect()
}

fn calendar(shape: &Shape) -> Option<Calendar> {
    shape.format()?.calendar
}

/// The bounds in seconds from `EPOCH`, by the clock on the wall.
fn ends(shape: &Shape) -> [Option<i64>; 2] {
    let read = |text: &str| match calendar(shape) {
        Some(Calendar::Time) => Some(DateTime::from_parts(EPOCH.date(), text.parse::<Time>().ok()?)),
        Some(Calendar::Date(_)) => Some(text.parse::<Date>().ok()?.at(0, 0, 0, 0)),
        _ => text.get(..19)?.parse().ok(),
    };
    bounds::ends(shape, |text| Some(read(text)?.duration_since(EPOCH).as_secs())).map(|end| Some(end?.at))
}

fn spelt(shape: &Shape, second: i64, dice: &mut Dice) -> String {
    let moment = EPOCH.checked_add(SignedDuration::from_secs(second)).unwrap_or(EPOCH);
    match calendar(shape) {
        Some(Calendar::Date(Some(format))) => format
            .replace("YYYY", &format!("{:04}", moment.year()))
            .replace("MM", &format!("{:02}", moment.month()))
            .replace("DD", &format!("{:02}", moment.day())),
        Some(Calendar::Date(None)) => moment.date().to_string(),
        Some(Calendar::Time) if dice.one_in(3) => format!("{:02}:{:02}", moment.hour(), moment.minute()),
        Some(Calendar::Time) => moment.time().to_string(),
        Some(Calendar::Timestamp) => format!("{moment}{}", ["Z", "Z", "+02:00", "-09:30", ".25Z"][dice.below(5)]),
        _ => moment.to_string(),
    }
}
