//! A check that is a type.

use std::marker::PhantomData;

use super::rule::Rule;
use crate::issue::Issue;
use crate::parser::{Check, Shape};

/// A type that stands for a [`Check`] of `T`, and so can be a part of [`Refined`](super::Refined).
///
/// ```
/// use formwork::prelude::*;
/// use formwork::refined::{Predicate, Refined};
///
/// struct Even;
///
/// impl Predicate<u32> for Even {
///     fn check() -> impl Check<u32> {
///         satisfies(|number| number % 2 == 0, "Must be even.")
///     }
/// }
///
/// assert_eq!(Refined::<Even, u32>::new(3).unwrap_err().to_string(), "Must be even.");
/// ```
#[diagnostic::on_unimplemented(message = "`{Self}` is not a predicate on `{T}`")]
pub trait Predicate<T> {
    /// The same test as data, for literals. Its type has no public name, so only built-in predicates have one.
    #[doc(hidden)]
    const RULE: Rule = Rule::Unknown;

    /// The check. It is made for each value, so it should be cheap.
    fn check() -> impl Check<T>;
}

/// The check of `P`, with a type that can be stored and sent.
pub(super) struct Holds<P>(pub(super) PhantomData<fn() -> P>);

impl<T, P: Predicate<T>> Check<T> for Holds<P> {
    fn test(&self, value: &T) -> Result<(), Issue> {
        P::check().test(value)
    }

    fn describe(&self, shape: &mut Shape) {
        P::check().describe(shape);
    }

    fn run(&self, value: &T, run: &mut crate::parser::Run) -> Result<(), crate::parser::Refused> {
        P::check().run(value, run)
    }

    fn narrow(&self, issue: &mut Issue) -> bool {
        P::check().narrow(issue)
    }
}
