//! Bounds on an ordered value.

use std::fmt::Display;
use std::ops::{Bound, RangeBounds};

use serde_json::Value;

use super::bound::{bound_param, size_of_bound};
use crate::issue::{Issue, code};
use crate::parser::{Check, Ready, Shape};
use crate::shape::Constraint;

/// Bounds a number, a date, or any other value that has an order and displays: `too_small`, `too_large`.
///
/// ```
/// # use formwork::prelude::*;
/// let age = standalone(integer::<u8>().check(range(13..=120)));
/// assert_eq!(age.parse_json("7").unwrap_err().to_string(), "Must be at least 13.");
/// assert_eq!(age.parse_json("300").unwrap_err().to_string(), "Must be at most 120.");
/// ```
#[doc(alias = "min", alias = "max", alias = "between")]
pub fn range<T: Clone>(bounds: impl RangeBounds<T>) -> Range<T> {
    Range { min: bounds.start_bound().cloned(), max: bounds.end_bound().cloned() }
}

#[derive(Debug, Clone, Copy)]
#[must_use]
pub struct Range<T> {
    min: Bound<T>,
    max: Bound<T>,
}

impl<T> Ready for Range<T> {}

#[diagnostic::do_not_recommend]
impl<T: PartialOrd + Display> Check<T> for Range<T> {
    #[inline]
    fn test(&self, value: &T) -> Result<(), Issue> {
        match () {
            () if !(self.min.as_ref(), Bound::Unbounded).contains(value) => {
                Err(issue(code::TOO_SMALL, erase(&self.min)))
            }
            () if !(Bound::Unbounded, self.max.as_ref()).contains(value) => {
                Err(issue(code::TOO_LARGE, erase(&self.max)))
            }
            () => Ok(()),
        }
    }

    fn describe(&self, shape: &mut Shape) {
        shape.constrain(Constraint::Range { min: erase(&self.min), max: erase(&self.max) });
    }

    fn narrow(&self, beyond: &mut Issue) -> bool {
        narrow(beyond, erase(&self.min), erase(&self.max))
    }
}

fn narrow(beyond: &mut Issue, min: Bound<Value>, max: Bound<Value>) -> bool {
    let (code, bound) = if beyond.code() == code::TOO_SMALL { (code::TOO_SMALL, min) } else { (code::TOO_LARGE, max) };
    let (narrowed, name) = (issue(code, bound), if code == code::TOO_SMALL { "min" } else { "max" });
    let limit = |issue: &Issue| issue.param(name).and_then(size_of_bound);
    let is_narrower = limit(&narrowed)
        .zip(limit(beyond))
        .is_some_and(|(new, old)| if name == "min" { new >= old } else { new <= old });
    if is_narrower {
        *beyond = beyond.custom_message().map(str::to_owned).into_iter().fold(narrowed, Issue::with_message);
    }
    is_narrower
}

#[cold]
fn erase<T: Display>(bound: &Bound<T>) -> Bound<Value> {
    bound.as_ref().map(bound_param)
}

#[cold]
fn issue(code: &'static str, bound: Bound<Value>) -> Issue {
    let (mut issue, is_excluded) = (Issue::from_code(code), matches!(bound, Bound::Excluded(_)));
    if let Bound::Included(limit) | Bound::Excluded(limit) = bound {
        let is_time = limit.as_str().is_some_and(is_date_or_time);
        issue.set_param(if code == code::TOO_SMALL { "min" } else { "max" }, limit);
        if is_time {
            issue.set_param("unit", "time".into());
        }
    }
    if is_excluded { issue.with_param("exclusive", true) } else { issue }
}

/// Such a bound is worded with "earlier" and "later". It is known by its spelling, whatever library it comes from.
fn is_date_or_time(text: &str) -> bool {
    let pattern: Vec<u8> = text.bytes().map(|byte| if byte.is_ascii_digit() { b'0' } else { byte }).collect();
    let clock = pattern.split(|byte| b".+-Z ".contains(byte)).next().unwrap_or_default();
    pattern.starts_with(b"0000-00") || matches!(clock, b"0:00" | b"00:00" | b"0:00:00" | b"00:00:00")
}
