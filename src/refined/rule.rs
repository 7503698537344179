//! A predicate as data, so that it can be tested while compiling.

/// A test of an integer, or of a length.
#[derive(Debug, Clone, Copy)]
pub enum Rule {
    Unknown,
    Number(i128, i128),
    And(&'static Rule, &'static Rule),
    Or(&'static Rule, &'static Rule),
    Not(&'static Rule),
}

impl Rule {
    const fn holds(self, number: i128) -> Option<bool> {
        match self {
            Self::Unknown => None,
            Self::Number(min, max) => Some(min <= number && number <= max),
            Self::And(left, right) | Self::Or(left, right) => match (left.holds(number), right.holds(number)) {
                (Some(left), Some(right)) => Some(if let Self::And(..) = self { left && right } else { left || right }),
                _ => None,
            },
            Self::Not(inner) => match inner.holds(number) {
                Some(holds) => Some(!holds),
                None => None,
            },
        }
    }

    pub(super) const fn fault(self, number: i128) -> Option<&'static str> {
        match self.holds(number) {
            Some(true) => None,
            Some(false) => Some("this literal does not satisfy the type's predicate"),
            None => Some("this predicate cannot be tested while compiling: use `Refined::new`"),
        }
    }
}
