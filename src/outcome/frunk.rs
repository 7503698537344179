//! Conversions to and from frunk's `Validated` and `Semigroup`.

use frunk::hlist::HList;
use frunk::{Semigroup, Validated};

use super::{NonEmpty, Outcome};

impl<T, E: Semigroup, W> Outcome<T, E, W> {
    /// The value, or all errors combined into one by their `Semigroup`. Needs the `frunk` feature.
    ///
    /// ```
    /// # use formwork::outcome::{Outcome, accumulate};
    /// let both: Outcome<(u8, u8), String> = accumulate((Err("no name; ".to_owned()), Err("no age".to_owned())));
    /// assert_eq!(both.into_combined().unwrap_err(), "no name; no age");
    /// ```
    pub fn into_combined(self) -> Result<T, E> {
        self.into_result().map_err(|errors| {
            // Halving keeps this at n log n, where a left fold would copy a growing error n times.
            let mut errors = errors.into_vec();
            while errors.len() > 1 {
                let odd = if errors.len() % 2 == 1 { errors.pop() } else { None };
                errors = errors.chunks_exact(2).map(|pair| pair[0].combine(&pair[1])).chain(odd).collect();
            }
            errors.swap_remove(0)
        })
    }
}

impl<T: Clone> Semigroup for NonEmpty<T> {
    fn combine(&self, other: &Self) -> Self {
        let mut both = self.clone();
        both.extend(other.iter().cloned());
        both
    }
}

/// Drops the warnings.
impl<T: HList, E, W> From<Outcome<T, E, W>> for Validated<T, E> {
    fn from(outcome: Outcome<T, E, W>) -> Self {
        outcome.into_result().map_or_else(|errors| Self::Err(errors.into_vec()), Self::Ok)
    }
}

/// A `Validated` can fail with no error at all, which an `Outcome` cannot express. That one is given back.
impl<T: HList, E, W> TryFrom<Validated<T, E>> for Outcome<T, E, W> {
    type Error = Validated<T, E>;

    fn try_from(validated: Validated<T, E>) -> Result<Self, Self::Error> {
        let result = match validated {
            Validated::Ok(value) => Ok(value),
            Validated::Err(errors) => Err(NonEmpty::from_vec(errors).ok_or(Validated::Err(Vec::new()))?),
        };
        Ok(Self::from_parts(result, Vec::new()))
    }
}
