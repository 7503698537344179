//! Stages that give a value another type, and leave its description as it is.

use crate::check::{Length, length};
use crate::issue::{Issue, code};
use crate::parser::stage::{Stage, Then, walks_as_parser};
use crate::parser::walk::{Back, walk_items};
use crate::parser::{Check, List, Mark, Parser, Refused, Run, Shape, Walk, Walks, Written, list};

/// A check that a type itself demands. Its failure is a reading error, after which `or` tries its alternative.
pub struct Demanded<C>(pub(super) C);

impl<T, C: Check<T>> Stage<T> for Demanded<C> {
    type Output = T;

    fn apply(&self, value: T, run: &mut Run) -> Result<T, Refused> {
        self.0.test(&value).map(|()| value).map_err(|issue| run.unreadable(issue))
    }

    fn amend(&self, mark: Mark, run: &mut Run) {
        run.beyond_type(mark).map(|issue| self.0.narrow(issue));
    }

    fn describe<'p>(&self, shape: &mut Shape, _: impl Walks<'p, T>) {
        self.0.describe(shape);
    }

    walks_as_parser!();
}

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

/// Puts the value in a box, or in another container.
pub fn wrapped<U: From<P::Output>, P: Parser>(parser: P, back: Back<P::Output, U>) -> Then<P, Recast<P::Output, U>> {
    Then(parser, Recast(|value| Some(value.into()), back))
}

/// Reads a list of exactly `N` items.
pub fn array<const N: usize, P: Parser<Output: 'static>>(item: P) -> Array<P, P::Output, N> {
    Then(
        Then(list(item), Demanded(length(N..=N))),
        Recast(|items| items.try_into().ok(), |items, list| walk_items(items, list)),
    )
}

type Array<P, T, const N: usize> = Then<Then<List<P>, Demanded<Length>>, Recast<Vec<T>, [T; N]>>;
