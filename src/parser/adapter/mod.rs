//! Combinators that yield what their parser does. One struct runs them all, for sync and async parsers.

pub(crate) mod checked;
pub(crate) mod delimited;
pub(crate) mod embedded_json;
pub(crate) mod emptied;
pub(crate) mod marks;
pub(crate) mod messages;
pub(crate) mod nul;
pub(crate) mod strict;
pub(crate) mod tolerant;

use std::any::Any;
use std::mem::ManuallyDrop;

use super::{Inspect, Mark, Merged, Owned, Parser, Refused, Run, Sent, Size, Walk, Written};
use crate::cursor::{Input, Scope, inner};
use crate::document::Document;
use crate::name::Path;
use crate::shape::Shape;

/// A parser and the adapter around it.
#[derive(Debug, Clone, Copy)]
#[must_use]
pub struct Adapted<P, A>(pub(crate) P, pub(crate) A);

/// What a combinator changes about a parser of `T`. Each default leaves the parser as it is.
pub trait Adapter<T> {
    /// Whether a list that is too long for a later check is sure to be refused.
    const KEEPS_ITEMS: bool = true;

    /// Whether it has a use for the whole value, which a record that is updated field by field does not build.
    const NEEDS_VALUE: bool = false;

    /// Whether it yields a value of its own after an error. A merge goes round it, or that would replace what is stored.
    const HAS_FALLBACK: bool = false;

    /// Gives the parser another input or another run.
    #[inline(always)]
    fn before(&self, _input: Input<'_>, _mark: Mark) -> impl Detour {}

    /// Changes the outcome, or the parser's issues, which are those since `mark`. It gets a value only while the
    /// run still calls the caller's code.
    #[inline(always)]
    fn after(&self, read: Result<T, Refused>, _mark: Mark, _run: &mut Run) -> Result<T, Refused> {
        read
    }

    #[inline]
    fn is_blank(&self, input: Input<'_>, parser: &impl Inspect) -> bool {
        parser.reads_as_blank(input)
    }

    /// Changes the parser's description.
    fn describe(&self, _shape: &mut Shape) {}

    /// Wraps the walk of a value in memory, which `inner` does. A record that is not built has no `value`.
    #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
    fn walk<'p>(&self, _value: Option<&T>, walk: &mut Walk<'p>, inner: impl WalkOn<'p>) -> Written {
        inner(walk)
    }

    /// The path below the parser's own at which it can report an error.
    fn blames(&self) -> Option<Path> {
        None
    }
}

pub trait WalkOn<'p>: FnOnce(&mut Walk<'p>) -> Written {}

impl<'p, F: FnOnce(&mut Walk<'p>) -> Written> WalkOn<'p> for F {}

/// What an adapter holds while its parser reads.
pub trait Detour: Send + Sized {
    /// The input and the run for the parser.
    #[inline(always)]
    fn enter<'d>(&'d mut self, input: Input<'d>, run: &'d mut Run, _: &'d mut Room<'d>) -> Entered<'d> {
        Ok((input, run))
    }

    /// It is given the adapter's own input and run.
    #[inline(always)]
    fn leave(self, _input: Input<'_>, _run: &mut Run) -> Result<(), Refused> {
        Ok(())
    }
}

pub type Entered<'d> = Result<(Input<'d>, &'d mut Run), Refused>;

/// A scope borrows its document, so the two cannot be held in one value.
pub struct Room<'d>(Option<ManuallyDrop<Scope<'d>>>);

impl Room<'_> {
    pub(crate) const EMPTY: Self = Self(None);
}

impl Detour for () {}

/// The parser reads the document that `make` gives, if any, in place of the string that it was made of.
pub(crate) fn in_document<'a, F: Fn(&mut Run) -> Result<Option<Document<'a>>, Refused>>(make: F) -> InDocument<'a, F> {
    InDocument(make, None)
}

pub(crate) struct InDocument<'a, F>(F, Option<Document<'a>>);

impl<'a, F: Fn(&mut Run) -> Result<Option<Document<'a>>, Refused> + Send> Detour for InDocument<'a, F> {
    fn enter<'d>(&'d mut self, input: Input<'d>, run: &'d mut Run, room: &'d mut Room<'d>) -> Entered<'d> {
        self.1 = self.0(run)?;
        Ok((self.1.as_ref().map_or(input, |document| room.0.insert(Scope::inside(input, document)).input()), run))
    }

    fn leave(self, input: Input<'_>, _: &mut Run) -> Result<(), Refused> {
        self.1.iter().for_each(|document| inner::keep_indices(input, document));
        Ok(())
    }
}

/// Writes the methods of `Adapted` that do not read, for either trait. `$wrap` makes its parser one to `Inspect`.
macro_rules! describe_adapted {
    ($wrap:expr $(, $borrow:lifetime)?) => {
        #[inline]
        fn is_blank(&self, input: Input<'_>) -> bool {
            self.1.is_blank(input, &$wrap(&self.0))
        }

        fn shape(&self) -> Shape {
            let mut shape = self.0.shape();
            self.1.describe(&mut shape);
            shape
        }

        #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
        fn walk<'p>(&$($borrow)? self, value: &Self::Output, walk: &mut Walk<'p>) -> Written {
            self.1.walk(Some(value), walk, #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))] |walk: &mut Walk<'p>| self.0.walk(value, walk))
        }

        fn walk_children<'p>(&$($borrow)? self, all: &[&dyn Any], walk: &mut Walk<'p>, _: Owned<Self::Output>) -> Written {
            self.1.walk(None, walk, |walk: &mut Walk<'p>| self.0.walk_children(all, walk, std::marker::PhantomData))
        }

        fn bound_items(&mut self, size: Size) {
            if A::KEEPS_ITEMS {
                self.0.bound_items(size);
            }
        }
    };
}

#[cfg(feature = "async")]
pub(crate) use describe_adapted;

#[diagnostic::do_not_recommend]
impl<P: Parser, A: Adapter<P::Output>> Parser for Adapted<P, A> {
    type Output = P::Output;

    #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
    fn read(&self, input: Input<'_>, run: &mut Run) -> Result<P::Output, Refused> {
        let (mark, mut detour, mut room) = (run.mark(), self.1.before(input, run.mark()), Room::EMPTY);
        let (inner, inner_run) = detour.enter(input, run, &mut room)?;
        // With one call for each outcome, a value is never moved into a second `Result`.
        let Ok(value) = self.0.read(inner, inner_run) else {
            _ = detour.leave(input, run);
            return self.1.after(Err(Refused), mark, run);
        };
        if detour.leave(input, run).is_err() || !run.reads_values() {
            return self.1.after(Err(Refused), mark, run);
        }
        self.1.after(Ok(value), mark, run)
    }

    fn merge(&self, input: Input<'_>, stored: &mut P::Output, run: &mut Run) -> Merged {
        if A::HAS_FALLBACK {
            return self.0.merge(input, stored, run);
        }
        let mark = run.mark();
        let merged = self.around(input, run, |input, run| self.0.merge(input, stored, run));
        self.after_merge(merged, stored, mark, run)
    }

    fn merge_children(
        &self,
        input: Input<'_>,
        children: &mut [&mut dyn Any],
        run: &mut Run,
        _: Owned<P::Output>,
    ) -> Result<Option<Sent>, Refused> {
        if A::NEEDS_VALUE {
            return Ok(None);
        }
        let mark = run.mark();
        let merged =
            self.around(input, run, |input, run| self.0.merge_children(input, children, run, std::marker::PhantomData));
        _ = self.1.after(Err(Refused), mark, run);
        merged
    }

    describe_adapted!(std::convert::identity);
}

impl<P: Parser, A: Adapter<P::Output>> Adapted<P, A> {
    fn around<U>(
        &self,
        input: Input<'_>,
        run: &mut Run,
        inner: impl FnOnce(Input<'_>, &mut Run) -> Result<U, Refused>,
    ) -> Result<U, Refused> {
        let (mut detour, mut room) = (self.1.before(input, run.mark()), Room::EMPTY);
        let outcome = detour.enter(input, run, &mut room).and_then(|(input, run)| inner(input, run));
        detour.leave(input, run).and(outcome)
    }
}

impl<P, A> Adapted<P, A> {
    /// Gives the adapter its say on the issues since `mark`, and on the whole value if any of it has changed.
    pub(crate) fn after_merge<T>(&self, merged: Merged, stored: &T, mark: Mark, run: &mut Run) -> Merged
    where
        A: Adapter<T>,
    {
        _ = self.1.after(Err(Refused), mark, run);
        let sent = merged?;
        let mut walk = Walk::checking(run);
        self.1.walk(Some(stored).filter(|_| !sent.is_empty()), &mut walk, |_: &mut Walk<'_>| Written::Withheld);
        walk.passed_since(0).map(|()| sent)
    }
}
