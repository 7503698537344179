//! Predicates on the length of text, in characters, or of a collection.

use super::Predicate;
use super::rule::Rule;
use crate::check::{HasLength, length};
use crate::parser::Check;

/// Of a length from `MIN` to `MAX`, both included.
#[derive(Debug)]
#[non_exhaustive]
pub struct SizeBetween<const MIN: usize, const MAX: usize>;

/// Of a length of exactly `N`.
pub type SizeEqual<const N: usize> = SizeBetween<N, N>;

/// Of a length of at least 1.
#[doc(alias = "NonEmpty")]
pub type NotEmpty = SizeBetween<1, { usize::MAX }>;

/// Of a length below `N`.
#[derive(Debug)]
#[non_exhaustive]
pub struct SizeLess<const N: usize>;

#[diagnostic::do_not_recommend]
impl<T: HasLength, const MIN: usize, const MAX: usize> Predicate<T> for SizeBetween<MIN, MAX> {
    const RULE: Rule = Rule::Number(MIN as i128, MAX as i128);

    fn check() -> impl Check<T> {
        length(MIN..=MAX)
    }
}

#[diagnostic::do_not_recommend]
impl<T: HasLength, const N: usize> Predicate<T> for SizeLess<N> {
    const RULE: Rule = Rule::Number(0, N as i128 - 1);

    fn check() -> impl Check<T> {
        length(..N)
    }
}
