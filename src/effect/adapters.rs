//! The adapters of the sync core, around an async parser. Their logic stays with them.

use std::any::Any;
use std::fmt;
use std::sync::Arc;

use super::step::{Awaited, Ensured, finish_walk};
use super::{AsyncForm, AsyncParser, Waiting, partial, waiting};
use crate::cursor::{Input, Scope, inner};
use crate::form::standalone::Standalone;
use crate::parser::adapter::strict::Strict;
use crate::parser::adapter::tolerant::{Tolerant, walk_tolerant};
use crate::parser::adapter::{Respell, Respelt, describe_respelt};
use crate::parser::alternatives::{Contest, Or, describe_or};
use crate::parser::collection::size::Size;
use crate::parser::keys::SharedObject;
use crate::parser::stage::{Stage, Then, describe_then};
use crate::parser::{Inspect, Lazy, Owned, Refused, Run, Shape, Walk, Walks, Written, forward};

pub(super) struct Inspected<'p, P>(pub(super) &'p P);

impl<P: AsyncParser> Inspect for Inspected<'_, P> {
    fn reads_as_blank(&self, input: Input<'_>) -> bool {
        self.0.is_blank(input)
    }

    fn described(&self) -> Shape {
        self.0.shape()
    }

    fn survey(&self, input: Input<'_>, run: &mut Run) {
        self.0.read_async(input, run).finish_survey();
    }
}

impl<P> Clone for Inspected<'_, P> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<P> Copy for Inspected<'_, P> {}

impl<'p, P: AsyncParser> Walks<'p, P::Output> for Inspected<'p, P> {
    fn walk(self, value: &P::Output, walk: &mut Walk<'p>) -> Written {
        self.0.walk(value, walk)
    }

    fn walk_parts(self, parts: &[&dyn Any], walk: &mut Walk<'p>, _: Owned<P::Output>) -> Written {
        self.0.walk_parts(parts, walk, std::marker::PhantomData)
    }

    fn passes(self, value: &P::Output) -> bool {
        let mut run = Run::offline();
        self.0.walk(value, &mut Walk::checking(&mut run));
        !run.has_errors()
    }
}

#[diagnostic::do_not_recommend]
impl<P: AsyncParser, S: Stage<P::Output, Output: Send> + Send + Sync> AsyncParser for Then<P, S> {
    type Output = S::Output;

    fn read_async<'a>(&'a self, input: Input<'a>, run: &'a mut Run) -> Waiting<'a, S::Output> {
        if let Some(output) = self.start(input, &Inspected(&self.0), run) {
            let mut walk = Walk::checking(run);
            if S::CHECKS_SHORTCUT {
                self.walk(&output, &mut walk);
            }
            return waiting(async move { finish_walk(walk).await.map(|()| output) });
        }
        let mark = run.mark();
        waiting(async move {
            let focus = partial::widen_for(|| self.1.blames(), run);
            let outcome = self.finish(self.0.read_async(input, run).await, mark, run);
            run.focus = focus;
            outcome
        })
    }

    describe_then!(Inspected, 'p);
}

#[diagnostic::do_not_recommend]
impl<A: AsyncParser, B: AsyncParser<Output = A::Output>> AsyncParser for Or<A, B> {
    type Output = A::Output;

    fn read_async<'a>(&'a self, input: Input<'a>, run: &'a mut Run) -> Waiting<'a, A::Output> {
        waiting(async move {
            let mut contest = Contest::new(input, &Inspected(self), self.2, run)?;
            loop {
                let (is_left, input, fork) = contest.turn();
                let read = if is_left { self.0.read_async(input, fork) } else { self.1.read_async(input, fork) }.await;
                if let Some(outcome) = contest.judge(run) {
                    return outcome.and(read);
                }
            }
        })
    }

    describe_or!(Inspected, 'p);
}

#[diagnostic::do_not_recommend]
impl<P: AsyncParser<Output = T>, T: Clone + Send + Sync> AsyncParser for Tolerant<P, T> {
    type Output = T;

    fn read_async<'a>(&'a self, input: Input<'a>, run: &'a mut Run) -> Waiting<'a, T> {
        waiting(async move {
            let mut fork = Self::start(run);
            let read = self.0.read_async(input, fork.as_mut().unwrap_or(run)).await;
            self.finish(read, fork, run)
        })
    }

    fn shape(&self) -> Shape {
        Self::describe(self.0.shape())
    }

    forward!(self => self.0; is_blank);
    walk_tolerant!('p);
}

#[diagnostic::do_not_recommend]
impl<P: AsyncParser> AsyncParser for Strict<P> {
    type Output = P::Output;

    fn read_async<'a>(&'a self, input: Input<'a>, run: &'a mut Run) -> Waiting<'a, P::Output> {
        waiting(async move {
            let object = SharedObject::strict(input, run);
            let read = self.0.read_async(object.input(), run).await;
            object.close(run).and(read)
        })
    }

    fn shape(&self) -> Shape {
        Shape { is_strict: true, ..self.0.shape() }
    }

    forward!(self => self.0; is_blank, walk_async, walk_parts_async);
}

#[diagnostic::do_not_recommend]
impl<P: AsyncParser, S: Respell + Send + Sync> AsyncParser for Respelt<P, S> {
    type Output = P::Output;

    fn read_async<'a>(&'a self, input: Input<'a>, run: &'a mut Run) -> Waiting<'a, P::Output> {
        waiting(async move {
            match self.1.undo(input, run)? {
                Some(document) => {
                    let read = self.0.read_async(Scope::inside(input, &document).input(), run).await;
                    inner::keep_indices(input, &document);
                    read
                }
                None => self.0.read_async(input, run).await,
            }
        })
    }

    describe_respelt!('p);
}

#[diagnostic::do_not_recommend]
impl<P: AsyncParser> AsyncParser for Standalone<P> {
    type Output = P::Output;

    forward!(self => self.0; read_async, is_blank, shape, walk_async, walk_parts_async, bound_items);
}

#[diagnostic::do_not_recommend]
impl<P: AsyncParser, F: Fn() -> P + Send + Sync> AsyncParser for Lazy<F> {
    type Output = P::Output;

    fn read_async<'a>(&'a self, input: Input<'a>, run: &'a mut Run) -> Waiting<'a, P::Output> {
        waiting(async move { self.build().read_async(input.reenter().ok_or(Refused)?, run).await })
    }

    fn shape(&self) -> Shape {
        self.describe(P::shape)
    }

    fn is_blank(&self, input: Input<'_>) -> bool {
        input.is_blank_to(|input| self.build().is_blank(input))
    }

    fn walk<'p>(&'p self, value: &P::Output, walk: &mut Walk<'p>) -> Written {
        let (parser, written, refusals);
        parser = self.0();
        {
            let mut inner = walk.at_once();
            (written, refusals) = (parser.walk(value, &mut inner), inner.refusals());
        }
        walk.add_refusals(refusals);
        written
    }
}

#[diagnostic::do_not_recommend]
impl<P: AsyncParser + ?Sized> AsyncParser for &P {
    type Output = P::Output;

    forward!(self => (**self); read_async, is_blank, shape, walk_async);
}

/// An async parser of `T` whose type is hidden, from [`boxed`](AsyncParser::boxed). Cloning it is cheap.
#[must_use]
pub struct BoxAsyncParser<'a, T>(Arc<dyn AsyncParser<Output = T> + 'a>);

impl<'a, T> BoxAsyncParser<'a, T> {
    pub(super) fn new(parser: impl AsyncParser<Output = T> + 'a) -> Self {
        Self(Arc::new(parser))
    }
}

#[diagnostic::do_not_recommend]
impl<T: Send> AsyncParser for BoxAsyncParser<'_, T> {
    type Output = T;

    forward!(self => self.0; read_async, is_blank, shape, walk_async);

    fn bound_items(&mut self, size: Size) {
        Arc::get_mut(&mut self.0).into_iter().for_each(|parser| parser.bound_items(size));
    }
}

impl<T> Clone for BoxAsyncParser<'_, T> {
    fn clone(&self) -> Self {
        Self(Arc::clone(&self.0))
    }
}

impl<T> fmt::Debug for BoxAsyncParser<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("BoxAsyncParser").finish_non_exhaustive()
    }
}

macro_rules! still_forms {
    ($([$($generic:tt)*] $adapter:ty => $fields:ty;)+) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generic)*> AsyncForm for $adapter
        where
            Self: AsyncParser,
        {
            type Fields = $fields;
        }
    )+};
}

still_forms! {
    [P: AsyncForm, S] Then<P, S> => P::Fields;
    [P: AsyncForm, B: AsyncForm<Fields = P::Fields>] Or<P, B> => P::Fields;
    [P: AsyncForm, T] Tolerant<P, T> => P::Fields;
    [P: AsyncForm] Strict<P> => P::Fields;
    [P: AsyncForm, F] Awaited<P, F> => P::Fields;
    [P: AsyncForm, F] Ensured<P, F> => P::Fields;
    [P: AsyncForm + ?Sized] &P => P::Fields;
    [P: AsyncParser] Standalone<P> => P::Output;
}
