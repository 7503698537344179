//! A regular expression as a predicate.

use std::marker::PhantomData;

use super::Predicate;
use crate::check::pattern;
use crate::parser::Check;

/// Text in which the expression `E` finds a match, as in [`pattern`].
///
/// ```
/// use formwork::refined::{Expression, Matches, Refined};
///
/// struct Slug;
///
/// impl Expression for Slug {
///     const REGEX: &str = "^[a-z-]+$";
/// }
///
/// assert!(Refined::<Matches<Slug>, _>::new("hello-world").is_ok());
/// assert!(Refined::<Matches<Slug>, _>::new("Hello").is_err());
/// ```
#[derive(Debug)]
pub struct Matches<E>(PhantomData<E>);

/// Names a regular expression, since a string cannot be a type's parameter. See [`Matches`] for an example.
pub trait Expression {
    /// The expression.
    const REGEX: &'static str;
}

#[diagnostic::do_not_recommend]
impl<T: AsRef<str>, E: Expression> Predicate<T> for Matches<E> {
    fn check() -> impl Check<T> {
        pattern(E::REGEX)
    }
}
