//! Bounds on a count, shared by lists and by the length check.

use std::ops::Bound::{Excluded, Included, Unbounded};
use std::ops::RangeBounds;

use crate::issue::{Issue, code};
use crate::shape::{Constraint, Shape, Unit};

/// Inclusive bounds on a count.
#[derive(Debug, Clone, Copy)]
pub struct Size {
    pub(crate) min: usize,
    pub(crate) max: usize,
}

impl Size {
    pub(crate) fn new(bounds: impl RangeBounds<usize>) -> Self {
        let min = match bounds.start_bound() {
            Included(min) => *min,
            Excluded(below) => below.saturating_add(1),
            Unbounded => 0,
        };
        match bounds.end_bound() {
            Included(max) => Self { min, max: *max },
            Excluded(0) => Self { min: min.max(1), max: 0 },
            Excluded(above) => Self { min, max: above - 1 },
            Unbounded => Self { min, max: usize::MAX },
        }
    }

    #[inline]
    pub(crate) fn test(self, count: usize, unit: &'static str) -> Result<(), Issue> {
        if (self.min..=self.max).contains(&count) { Ok(()) } else { Err(self.issue(count, unit)) }
    }

    #[cold]
    fn issue(self, count: usize, unit: &'static str) -> Issue {
        let mut issue = Issue::from_code(if count < self.min { code::TOO_SHORT } else { code::TOO_LONG });
        if self.min > 0 {
            issue.set_param("min", self.min.into());
        }
        if self.max < usize::MAX {
            issue.set_param("max", self.max.into());
        }
        issue.with_word("unit", unit)
    }

    pub(crate) fn describe(self, shape: &mut Shape, unit: Unit) {
        let max = (self.max < usize::MAX).then_some(self.max);
        if self.min > 0 || max.is_some() {
            shape.constrain(Constraint::Length { min: self.min, max, unit });
        }
    }
}
