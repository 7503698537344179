//! Moments that are counted from 1970.

use jiff::tz::TimeZone;
use jiff::{Timestamp, ZonedDateTime};

use super::integer;
use super::time::Moment;
use crate::check::range;
use crate::cursor::Input;
use crate::parser::{Parser, Refused, Run, Shape, Walk, Written};

/// The seconds at the start of the year 1.
const FIRST: i64 = -62_135_596_800;
const NANOSECONDS: i128 = 1_000_000_000;

impl Moment<ZonedDateTime> {
    /// Reads a whole number of seconds since 1970 in place of RFC 3339, and yields a moment in UTC.
    pub fn unix_seconds(self) -> Unix {
        Unix { per_second: 1 }
    }

    /// Reads a whole number of milliseconds since 1970 in place of RFC 3339, and yields a moment in UTC.
    pub fn unix_milliseconds(self) -> Unix {
        Unix { per_second: 1000 }
    }
}

#[derive(Debug, Clone, Copy)]
#[must_use]
pub struct Unix {
    per_second: i64,
}

impl Unix {
    fn count(self) -> impl Parser<Output = i64> {
        integer().check(range(FIRST * self.per_second..=Timestamp::MAX.as_second() * self.per_second))
    }

    fn nanoseconds(self) -> i128 {
        NANOSECONDS / i128::from(self.per_second)
    }
}

#[diagnostic::do_not_recommend]
impl Parser for Unix {
    type Output = ZonedDateTime;

    fn read(&self, input: Input<'_>, run: &mut Run) -> Result<ZonedDateTime, Refused> {
        let moment = self.count().then(|count| Timestamp::from_nanosecond(i128::from(count) * self.nanoseconds()));
        moment.read(input, run).map(|moment| moment.to_zoned_datetime(TimeZone::UTC))
    }

    fn shape(&self) -> Shape {
        Shape { is_transformed: true, ..self.count().shape() }
    }

    fn walk(&self, moment: &ZonedDateTime, walk: &mut Walk<'_>) -> Written {
        let (since, unit) = (moment.timestamp().as_nanosecond(), self.nanoseconds());
        if since % unit == 0 { self.count().walk(&((since / unit) as i64), walk) } else { Written::Unknown }
    }
}
