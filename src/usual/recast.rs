//! The stage that gives a value another type, and leaves its description as it is.

use crate::check::{Length, length};
use crate::issue::{Issue, code};
use crate::parser::adapter::checked::TypeCheck;
use crate::parser::walk::{Back, walk_items};
use crate::parser::{Adapted, List, Mark, Parser, Refused, Run, Shape, Stage, Then, Walk, Walks, Written, list};

/// The same value in another type, so a check that follows can still be exported.
pub struct Recast<T, U>(pub(super) fn(T) -> Option<U>, pub(super) Back<T, U>);

impl<T, U> Stage<T> for Recast<T, U> {
    type Output = U;
    const KEEPS_ITEMS: bool = true;

    #[inline]
    fn apply(&self, value: T, run: &mut Run) -> Result<U, Refused> {
        self.0(value).ok_or_else(|| run.unreadable(Issue::from_code(code::INVALID_FORMAT)))
    }

    fn amend(&self, _: Mark, _: &mut Run) {}

    fn describe<'p>(&self, _: &mut Shape, _: impl Walks<'p, T>) {}

    fn walk<'p>(&self, output: &U, parser: impl Walks<'p, T>, walk: &mut Walk<'p>) -> Written {
        self.1(output, &mut (parser, walk))
    }
}

/// The way back through a conversion that may fail.
#[cfg(any(feature = "chrono", feature = "time"))]
pub(super) fn write<T>(value: Option<T>, parser: &mut dyn crate::parser::walk::Before<T>) -> Written {
    value.map_or(Written::Unknown, |value| parser.whole(&value))
}

/// Puts the value in a box, or in another container.
pub fn wrapped<U: From<P::Output>, P: Parser>(parser: P, back: Back<P::Output, U>) -> Then<P, Recast<P::Output, U>> {
    Then(parser, Recast(|value| Some(value.into()), back))
}

/// Reads a list of exactly `N` items.
pub fn array<const N: usize, P: Parser<Output: 'static>>(item: P) -> Array<P, P::Output, N> {
    Then(
        Adapted(list(item), TypeCheck(length(N..=N))),
        Recast(|items| items.try_into().ok(), |items, list| walk_items(items, list)),
    )
}

type Array<P, T, const N: usize> = Then<Adapted<List<P>, TypeCheck<Length>>, Recast<Vec<T>, [T; N]>>;

/// Puts the value in a `Box`, where a partial update can still reach it.
pub fn boxing<P>(parser: P) -> Then<P, Boxing> {
    Then(parser, Boxing)
}

pub struct Boxing;

impl<T> Stage<T> for Boxing {
    type Output = Box<T>;

    const KEEPS_ITEMS: bool = true;

    #[inline]
    fn apply(&self, value: T, _: &mut Run) -> Result<Box<T>, Refused> {
        Ok(value.into())
    }

    fn amend(&self, _: Mark, _: &mut Run) {}

    fn describe<'p>(&self, _: &mut Shape, _: impl Walks<'p, T>) {}

    fn inner<'v>(&self, held: &'v mut Box<T>) -> crate::parser::merge::Inner<'v, T> {
        crate::parser::merge::Inner::Value(held)
    }

    fn walk<'p>(&self, held: &Box<T>, parser: impl Walks<'p, T>, walk: &mut Walk<'p>) -> Written {
        parser.walk_value(held, walk)
    }
}
