//! The adapters of the sync core, around an async parser. Their logic stays with them.

use std::any::Any;

use super::step::finish_walk;
use super::{AsyncParser, Waiting, partial, waiting};
use crate::cursor::Input;
use crate::form::standalone::Standalone;
use crate::parser::adapter::{Detour, Room, describe_adapted};
use crate::parser::alternatives::{Choosing, Or, describe_or};
use crate::parser::merge::{Inner, Sent, only_source, stays_on_side};
use crate::parser::stage::describe_then;
use crate::parser::{
    Adapted, Adapter, Inspect, Lazy, Owned, Refused, Run, Shape, Size, Stage, Then, Walk, Walks, Written, forward,
};

pub(crate) struct Inspected<'p, P>(pub(crate) &'p P);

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

impl_clone!([P] Inspected<'_, P>);

impl<'p, P: AsyncParser> Walks<'p, P::Output> for Inspected<'p, P> {
    fn walk_value(self, value: &P::Output, walk: &mut Walk<'p>) -> Written {
        self.0.walk(value, walk)
    }

    fn walk_unbuilt(self, children: &[&dyn Any], walk: &mut Walk<'p>, _: Owned<P::Output>) -> Written {
        self.0.walk_children(children, walk, std::marker::PhantomData)
    }

    fn walked_shape(self) -> Shape {
        self.0.shape()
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
            let needed = partial::widen_for(|| self.1.blames(), run);
            let outcome = self.finish(self.0.read_async(input, run).await, mark, run);
            run.needed = needed;
            outcome
        })
    }

    fn merge_async<'a>(
        &'a self,
        input: Input<'a>,
        stored: &'a mut Self::Output,
        run: &'a mut Run,
    ) -> Waiting<'a, Sent> {
        waiting(async move {
            match self.opened(input, &Inspected(&self.0), stored, run) {
                Inner::Value(value) => self.0.merge_async(input, value, run).await,
                Inner::Closed => super::merge::replace_whole(self, input, stored, run).await,
                Inner::Empty => super::merge::replace(self, input, stored, run).await,
            }
        })
    }

    describe_then!(Inspected, 'p);
}

#[diagnostic::do_not_recommend]
impl<A: AsyncParser, B: AsyncParser<Output = A::Output>> AsyncParser for Or<A, B> {
    type Output = A::Output;

    fn read_async<'a>(&'a self, input: Input<'a>, run: &'a mut Run) -> Waiting<'a, A::Output> {
        waiting(async move {
            let mut choosing = Choosing::new(input, &Inspected(self), self.2, run)?;
            loop {
                let (is_left, input, fork) = choosing.turn();
                let read = if is_left { self.0.read_async(input, fork) } else { self.1.read_async(input, fork) }.await;
                if let Some(outcome) = choosing.judge(run) {
                    return outcome.and(read);
                }
            }
        })
    }

    fn merge_async<'a>(
        &'a self,
        input: Input<'a>,
        stored: &'a mut Self::Output,
        run: &'a mut Run,
    ) -> Waiting<'a, Sent> {
        waiting(async move {
            let sides: [&dyn AsyncParser<Output = A::Output>; 2] = [&self.0, &self.1];
            let own = only_source(2, &|nth, walk| sides[nth].walk(stored, walk));
            match own {
                Some(nth) if stays_on_side(input, (&Inspected(&sides[nth]), &Inspected(self)), run)? => {
                    sides[nth].merge_async(input, stored, run).await
                }
                Some(_) => super::merge::replace(self, input, stored, run).await,
                None => super::merge::replace_whole(self, input, stored, run).await,
            }
        })
    }

    describe_or!(Inspected, 'p);
}

#[diagnostic::do_not_recommend]
impl<P: AsyncParser, A: Adapter<P::Output> + Send + Sync> AsyncParser for Adapted<P, A> {
    type Output = P::Output;

    fn read_async<'a>(&'a self, input: Input<'a>, run: &'a mut Run) -> Waiting<'a, P::Output> {
        waiting(async move {
            let (mark, mut detour, mut room) = (run.mark(), self.1.before(input, run.mark()), Room::EMPTY);
            let (inner, inner_run) = detour.enter(input, run, &mut room)?;
            let needed = partial::widen_for(|| self.1.blames(), inner_run);
            let read = self.0.read_async(inner, inner_run).await;
            inner_run.needed = needed;
            self.1.after(detour.leave(input, run).and_then(|()| run.proceed()).and(read), mark, run)
        })
    }

    fn merge_async<'a>(
        &'a self,
        input: Input<'a>,
        stored: &'a mut Self::Output,
        run: &'a mut Run,
    ) -> Waiting<'a, Sent> {
        if A::HAS_FALLBACK {
            return self.0.merge_async(input, stored, run);
        }
        waiting(async move {
            let (mark, mut detour, mut room) = (run.mark(), self.1.before(input, run.mark()), Room::EMPTY);
            let (inner, inner_run) = detour.enter(input, run, &mut room)?;
            let merged = self.0.merge_async(inner, stored, inner_run).await;
            self.after_merge(detour.leave(input, run).and(merged), stored, mark, run)
        })
    }

    fn merge_children_async<'a>(
        &'a self,
        input: Input<'a>,
        children: Vec<&'a mut (dyn Any + Send)>,
        run: &'a mut Run,
        _: Owned<Self::Output>,
    ) -> Waiting<'a, Option<Sent>> {
        waiting(async move {
            if A::NEEDS_VALUE {
                return Ok(None);
            }
            let (mark, mut detour, mut room) = (run.mark(), self.1.before(input, run.mark()), Room::EMPTY);
            let (inner, inner_run) = detour.enter(input, run, &mut room)?;
            let merged = self.0.merge_children_async(inner, children, inner_run, std::marker::PhantomData).await;
            let merged = detour.leave(input, run).and(merged);
            _ = self.1.after(Err(Refused), mark, run);
            merged
        })
    }

    describe_adapted!(Inspected, 'p);
}

#[diagnostic::do_not_recommend]
impl<P: AsyncParser> AsyncParser for Standalone<P> {
    type Output = P::Output;

    forward!(self => self.0; read_async, is_blank, shape, walk_async, merge_async, walk_children_async, bound_items);
}

#[diagnostic::do_not_recommend]
impl<P: AsyncParser, F: Fn() -> P + Send + Sync> AsyncParser for Lazy<F> {
    type Output = P::Output;

    fn read_async<'a>(&'a self, input: Input<'a>, run: &'a mut Run) -> Waiting<'a, P::Output> {
        waiting(async move { self.build().read_async(input.reenter().ok_or(Refused)?, run).await })
    }

    fn merge_async<'a>(
        &'a self,
        input: Input<'a>,
        stored: &'a mut Self::Output,
        run: &'a mut Run,
    ) -> Waiting<'a, Sent> {
        waiting(async move { self.build().merge_async(input.reenter().ok_or(Refused)?, stored, run).await })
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
            let walked = parser.walk(value, &mut inner);
            (written, refusals) = (if inner.owes_steps() { Written::Unknown } else { walked }, inner.refusals());
        }
        walk.add_refusals(refusals);
        written
    }
}
