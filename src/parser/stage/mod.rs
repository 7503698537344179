//! Combinators that make another value of what a parser yields. One struct runs them all, for sync and async parsers.

pub(crate) mod convert;
pub(crate) mod presence;

use super::merge::Inner;
use super::{Inspect, Mark, Merged, Parser, Refused, Run, Shape, Size, Walk, Walks, Written, forward, losses, merge};
use crate::cursor::Input;
use crate::name::Path;

/// A parser and the stage after it.
#[derive(Debug, Clone, Copy)]
#[must_use]
pub struct Then<P, S>(pub(crate) P, pub(crate) S);

/// A step after a parser of `T`. Only `apply` is needed: the defaults are right for any step.
pub trait Stage<T> {
    type Output;

    /// Whether the output of its [`shortcut`](Self::shortcut) is held to the parser's checks, as a default is.
    const CHECKS_SHORTCUT: bool = false;

    /// Whether a list has the same number of items after it.
    const KEEPS_ITEMS: bool = false;

    /// Makes the output. It is called only if the parser passed and the run still calls the caller's code.
    fn apply(&self, value: T, run: &mut Run) -> Result<Self::Output, Refused>;

    /// An output that makes reading needless.
    #[inline]
    fn shortcut(&self, _input: Input<'_>, _parser: &impl Inspect) -> Option<Self::Output> {
        None
    }

    /// Changes the issues of a parser that failed, which are those since `mark`.
    fn amend(&self, mark: Mark, run: &mut Run) {
        run.fix_bound(mark);
    }

    fn describe<'p>(&self, shape: &mut Shape, _parser: impl Walks<'p, T>) {
        (shape.is_opaque, shape.is_transformed) = (true, true);
    }

    /// Finds what the parser must have yielded for there to be this `output`, and has it walk that.
    fn walk<'p>(&self, _output: &Self::Output, _parser: impl Walks<'p, T>, _walk: &mut Walk<'p>) -> Written {
        Written::Unknown
    }

    /// The value that the parser must have yielded, for a partial update to change in place.
    fn inner<'v>(&self, _output: &'v mut Self::Output) -> Inner<'v, T> {
        Inner::Closed
    }

    /// The path below the parser's own at which it can report an error.
    fn blames(&self) -> Option<Path> {
        None
    }
}

impl<P, S> Then<P, S> {
    /// Gives the stage its say before the parser reads. A survey wants the parser's keys, so it takes no shortcut.
    #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
    pub(crate) fn start<T>(&self, input: Input<'_>, parser: &impl Inspect, run: &Run) -> Option<S::Output>
    where
        S: Stage<T>,
    {
        if run.is_surveying() { None } else { self.1.shortcut(input, parser) }
    }

    /// What a partial update merges into. A blank for every key of an optional section clears it.
    pub(crate) fn opened<'v, T>(
        &self,
        input: Input<'_>,
        parser: &impl Inspect,
        stored: &'v mut S::Output,
        run: &Run,
    ) -> Inner<'v, T>
    where
        S: Stage<T>,
    {
        let clears =
            !S::CHECKS_SHORTCUT && self.start(input, parser, run).is_some() && losses::names_every_key(input, parser);
        if clears { Inner::Empty } else { self.1.inner(stored) }
    }

    #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
    pub(crate) fn finish<T>(&self, read: Result<T, Refused>, mark: Mark, run: &mut Run) -> Result<S::Output, Refused>
    where
        S: Stage<T>,
    {
        let Ok(value) = read else {
            self.1.amend(mark, run);
            return Err(Refused);
        };
        run.proceed()?;
        self.1.apply(value, run)
    }
}

/// Writes the methods of `Then` that do not read, for either trait. `$wrap` makes its parser one that `Walks`.
macro_rules! describe_then {
    ($wrap:expr $(, $borrow:lifetime)?) => {
        fn shape(&self) -> Shape {
            let mut shape = self.0.shape();
            self.1.describe(&mut shape, $wrap(&self.0));
            shape
        }

        #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
        fn walk<'p>(&$($borrow)? self, output: &Self::Output, walk: &mut Walk<'p>) -> Written {
            self.1.walk(output, $wrap(&self.0), walk)
        }

        fn bound_items(&mut self, size: Size) {
            if S::KEEPS_ITEMS {
                self.0.bound_items(size);
            }
        }

        forward!(self => self.0; is_blank);
    };
}
#[cfg(feature = "async")]
pub(crate) use describe_then;

#[diagnostic::do_not_recommend]
impl<P: Parser, S: Stage<P::Output>> Parser for Then<P, S> {
    type Output = S::Output;

    #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
    fn read(&self, input: Input<'_>, run: &mut Run) -> Result<S::Output, Refused> {
        if let Some(output) = self.start(input, &self.0, run) {
            if S::CHECKS_SHORTCUT {
                let mut walk = Walk::checking(run);
                self.walk(&output, &mut walk);
                walk.passed_since(0)?;
            }
            return Ok(output);
        }
        let mark = run.mark();
        self.finish(self.0.read(input, run), mark, run)
    }

    fn merge(&self, input: Input<'_>, stored: &mut S::Output, run: &mut Run) -> Merged {
        match self.opened(input, &self.0, stored, run) {
            Inner::Value(value) => return self.0.merge(input, value, run),
            Inner::Closed => merge::require_whole(input, self, run)?,
            Inner::Empty => {}
        }
        merge::replace(self, input, stored, run)
    }

    describe_then!(std::convert::identity);
}
