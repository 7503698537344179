//! The tightest bounds that a shape's checks imply, in another tool's terms. Where those differ, bounds only widen.

use std::ops::Bound;

use serde_json::Value;

use crate::parser::Shape;
use crate::shape::{Constraint, Kind, Unit};

/// Inclusive bounds on a count.
#[derive(Clone, Copy)]
pub(crate) struct Count {
    pub(crate) min: usize,
    pub(crate) max: Option<usize>,
}

impl Count {
    /// Of a list or a map.
    #[inline]
    pub(crate) fn of_items(shape: &Shape) -> Self {
        Self::gather(shape, |count, _| count)
    }

    /// Of text, in Unicode scalar values.
    #[inline]
    pub(super) fn of_characters(shape: &Shape) -> Self {
        Self::gather(shape, |Self { min, max }, unit| match unit {
            Unit::Characters => Self { min, max },
            Unit::Bytes => Self { min: min.div_ceil(4), max },
            Unit::Utf16 => Self { min: min.div_ceil(2), max },
            #[cfg(feature = "unicode-segmentation")]
            Unit::Graphemes => Self { min, max: None },
        })
    }

    /// Of text, in UTF-16 code units.
    #[inline]
    pub(super) fn of_utf16(shape: &Shape) -> Self {
        Self::gather(shape, |Self { min, max }, unit| match unit {
            Unit::Characters => Self { min, max: max.and_then(|max| max.checked_mul(2)) },
            Unit::Bytes => Self { min: min.div_ceil(3), max },
            Unit::Utf16 => Self { min, max },
            #[cfg(feature = "unicode-segmentation")]
            Unit::Graphemes => Self { min, max: None },
        })
    }

    #[inline]
    fn gather(shape: &Shape, convert: fn(Self, Unit) -> Self) -> Self {
        shape.constraints.iter().fold(Self { min: 0, max: None }, |so_far, constraint| {
            let Constraint::Length { min, max, unit } = *constraint else { return so_far };
            let next = convert(Self { min, max }, unit);
            Self { min: so_far.min.max(next.min), max: so_far.max.into_iter().chain(next.max).min() }
        })
    }
}

/// One end of a range.
#[derive(Clone, Copy)]
pub(super) struct End<T> {
    pub(super) at: T,
    pub(super) is_excluded: bool,
}

/// The lower and the upper end.
pub(super) type Ends<T> = [Option<End<T>>; 2];

/// The tightest ends among those that `read` understands.
pub(super) fn ends<T: PartialOrd>(shape: &Shape, read: impl Fn(&str) -> Option<T>) -> Ends<T> {
    let mut tightest: Ends<T> = [None, None];
    for constraint in &shape.constraints {
        let Constraint::Range { min, max } = constraint else { continue };
        for (is_upper, bound) in [(false, min), (true, max)] {
            let (Bound::Included(value) | Bound::Excluded(value)) = bound else { continue };
            let Some(at) = read(&spelling(value)) else { continue };
            let (known, is_excluded) = (&mut tightest[usize::from(is_upper)], matches!(bound, Bound::Excluded(_)));
            if known.as_ref().is_none_or(|known| if at == known.at { is_excluded } else { (at < known.at) == is_upper })
            {
                *known = Some(End { at, is_excluded });
            }
        }
    }
    tightest
}

/// The bound as it displayed, which is never with an exponent.
#[inline]
fn spelling(bound: &Value) -> String {
    match bound {
        Value::String(text) => text.clone(),
        _ => bound.as_f64().filter(|_| bound.is_f64()).map_or_else(|| bound.to_string(), |double| double.to_string()),
    }
}

/// Inclusive bounds on an integer whose type holds `min` to `max`. They saturate at the ends of `i128`.
#[inline]
pub(super) fn whole(shape: &Shape, min: i128, max: u128) -> [i128; 2] {
    let saturate = |number: u128| i128::try_from(number).unwrap_or(i128::MAX);
    let [lower, upper] = ends(shape, |text| text.parse().ok().or_else(|| text.parse().ok().map(saturate)));
    [
        lower.map_or(min, |end| end.at.saturating_add(end.is_excluded.into()).max(min)),
        upper.map_or(i128::MAX, |end| end.at.saturating_sub(end.is_excluded.into())).min(saturate(max)),
    ]
}

/// Bounds on a float or a decimal, as doubles.
#[inline]
pub(super) fn real(shape: &Shape) -> Ends<f64> {
    let [lower, upper] = ends(shape, |text| text.parse().ok().filter(|number: &f64| number.is_finite()));
    let widen = |end: End<f64>, outer: fn(f64, f64) -> f64| match shape.kind {
        // An `f32` is written by its shortest digits or by those of its exact value: 0.1 or 0.10000000149011612.
        Kind::Float { is_single: true, .. } if !end.is_excluded && (end.at as f32).is_finite() => {
            End { at: outer(end.at, (end.at as f32).into()), ..end }
        }
        Kind::Float { .. } => end,
        // A decimal of more digits than a double keeps may have been rounded on to a value that it allows.
        _ => End { is_excluded: end.is_excluded && is_short(shape), ..end },
    };
    [lower.map(|end| widen(end, f64::min)), upper.map(|end| widen(end, f64::max))]
}

/// Whether every excluded bound is a JSON number, and so lost no digit.
#[inline]
fn is_short(shape: &Shape) -> bool {
    let is_text = |bound: &Bound<Value>| matches!(bound, Bound::Excluded(Value::String(_)));
    !shape
        .constraints
        .iter()
        .any(|known| matches!(known, Constraint::Range { min, max } if is_text(min) || is_text(max)))
}

/// Inclusive bounds on a date.
#[cfg(feature = "jiff")]
#[inline]
pub(super) fn days(shape: &Shape) -> [Option<jiff::civil::Date>; 2] {
    let [lower, upper] = ends(shape, |text| text.parse::<jiff::civil::Date>().ok().filter(|day| day.year() > 0));
    [
        lower.and_then(|end| if end.is_excluded { end.at.tomorrow().ok() } else { Some(end.at) }),
        upper.and_then(|end| if end.is_excluded { end.at.yesterday().ok() } else { Some(end.at) }),
    ]
}
