//! Predicates on numbers.

use std::cmp::Ordering;
use std::marker::PhantomData;
use std::ops::Bound::{self, Excluded, Included, Unbounded};

use super::Predicate;
use super::rule::Rule;
use crate::check::range;
use crate::issue::Issue;
use crate::parser::{Check, Shape};

/// Greater than 0.
#[derive(Debug)]
#[non_exhaustive]
pub struct Positive;

/// 0 or greater.
pub type NonNegative = AtLeast<0>;

/// `MIN` or greater.
#[doc(alias = "From")]
#[derive(Debug)]
#[non_exhaustive]
pub struct AtLeast<const MIN: i128>;

/// `MAX` or less.
#[doc(alias = "To")]
#[derive(Debug)]
#[non_exhaustive]
pub struct AtMost<const MAX: i128>;

/// From `MIN` to `MAX`, both included.
#[doc(alias = "FromTo")]
#[derive(Debug)]
#[non_exhaustive]
pub struct Between<const MIN: i128, const MAX: i128>;

macro_rules! bounds {
    ($([$($constant:ident),*] $predicate:ty: $min:expr, $max:expr, $rule:expr;)+) => {$(
        #[diagnostic::do_not_recommend]
        impl<T: Number $(, const $constant: i128)*> Predicate<T> for $predicate {
            const RULE: Rule = $rule;

            fn check() -> impl Check<T> {
                Bounds($min, $max, PhantomData)
            }
        }
    )+};
}

bounds! {
    [] Positive: Excluded(0), Unbounded, Rule::Number(1, i128::MAX);
    [MIN] AtLeast<MIN>: Included(MIN), Unbounded, Rule::Number(MIN, i128::MAX);
    [MAX] AtMost<MAX>: Unbounded, Included(MAX), Rule::Number(i128::MIN, MAX);
    [MIN, MAX] Between<MIN, MAX>: Included(MIN), Included(MAX), Rule::Number(MIN, MAX);
}

/// A primitive number or a `Decimal`. Other types cannot implement it.
pub trait Number {
    #[doc(hidden)]
    fn to_mixed(&self) -> Mixed;
}

/// A number as its floor and whether anything is left over, which compares exactly with any whole bound. NaN has no
/// floor. Having no public name, it seals [`Number`].
#[derive(Clone, Copy, PartialEq)]
pub struct Mixed(Option<i128>, bool);

impl PartialOrd for Mixed {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some((self.0?, self.1).cmp(&(other.0?, other.1)))
    }
}

impl std::fmt::Display for Mixed {
    /// Only bounds are shown, and they are whole.
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.0.unwrap_or_default().fmt(f)
    }
}

macro_rules! numbers {
    ($number:ident => $mixed:expr; $($type:ty),+) => {$(
        impl Number for $type {
            fn to_mixed(&self) -> Mixed {
                let $number = *self;
                $mixed
            }
        }
    )+};
}

numbers!(number => Mixed(Some(number as i128), false); u8, u16, u32, u64, usize, i8, i16, i32, i64, isize);
numbers!(number => Mixed(Some(number), false); i128);
numbers!(number => Mixed(Some(number.try_into().unwrap_or(i128::MAX)), number > i128::MAX as u128); u128);
numbers!(number => Mixed((!number.is_nan()).then(|| number.floor() as i128), number.fract() != 0.0); f32, f64);
#[cfg(feature = "rust_decimal")]
numbers!(number => Mixed(Some(number.floor().normalize().mantissa()), !number.fract().is_zero()); rust_decimal::Decimal);

struct Bounds<T>(Bound<i128>, Bound<i128>, PhantomData<fn(&T)>);

impl<T> Bounds<T> {
    fn range(&self) -> impl Check<Mixed> {
        let whole = |bound| Mixed(Some(bound), false);
        range((self.0.map(whole), self.1.map(whole)))
    }
}

impl<T: Number> Check<T> for Bounds<T> {
    fn test(&self, number: &T) -> Result<(), Issue> {
        self.range().test(&number.to_mixed())
    }

    fn describe(&self, shape: &mut Shape) {
        self.range().describe(shape);
    }

    fn narrow(&self, issue: &mut Issue) -> bool {
        self.range().narrow(issue)
    }
}
