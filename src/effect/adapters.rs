//! The adapters of the sync core, around an async parser. Their logic stays with them.

use std::fmt;
use std::future::ready;
use std::sync::Arc;

use serde_json::Value;

use super::{AsyncForm, AsyncParser, Reading};
use crate::form::standalone::Standalone;
use crate::form::strict::Strict;
use crate::input::Input;
use crate::parser::keys::{Known, Ownership};
use crate::parser::recover::{Or, Tolerant, after_trial};
use crate::parser::shape::Kind;
use crate::parser::stage::{Stage, Then};
use crate::parser::{Inspect, Lazy, Run, Shape, forward};

pub(super) struct Inspected<'p, P>(pub(super) &'p P);

impl<P: AsyncParser> Inspect for Inspected<'_, P> {
    fn finds_blank(&self, input: Input<'_>) -> bool {
        self.0.is_blank(input)
    }

    fn described(&self) -> Shape {
        self.0.shape()
    }

    fn add_keys(&self, input: Input<'_>, known: &mut Known) {
        self.0.keys(input, known);
    }
}

#[diagnostic::do_not_recommend]
impl<P: AsyncParser, S: Stage<P::Output, Output: Send> + Send + Sync> AsyncParser for Then<P, S> {
    type Output = S::Output;

    fn read_async<'a>(&'a self, input: Input<'a>, run: &'a mut Run) -> Reading<'a, S::Output> {
        if let Some(output) = self.1.shortcut(input, &Inspected(&self.0)) {
            return Box::pin(ready(Ok(output)));
        }
        Box::pin(async move {
            let mark = run.mark();
            let read = self.0.read_async(input, run).await;
            self.1.finish(read, mark, run)
        })
    }

    fn shape(&self) -> Shape {
        let mut shape = self.0.shape();
        self.1.describe(&mut shape, |value| self.0.to_json(value));
        shape
    }

    fn to_json(&self, output: &S::Output) -> Option<Value> {
        self.0.to_json(self.1.original(output)?)
    }

    forward!(self => self.0; is_blank, keys);
}

#[diagnostic::do_not_recommend]
impl<A: AsyncParser, B: AsyncParser<Output = A::Output>> AsyncParser for Or<A, B> {
    type Output = A::Output;

    fn read_async<'a>(&'a self, input: Input<'a>, run: &'a mut Run) -> Reading<'a, A::Output> {
        Box::pin(async move {
            let mut trial = run.trial();
            let read = self.0.read_async(input, &mut trial).await;
            match after_trial(read, trial, input, run) {
                Some(read) => read,
                None => self.1.read_async(input, run).await,
            }
        })
    }

    fn is_blank(&self, input: Input<'_>) -> bool {
        self.0.is_blank(input) && self.1.is_blank(input)
    }

    fn shape(&self) -> Shape {
        Shape::new(Kind::Either(Box::new([self.0.shape(), self.1.shape()])))
    }

    fn keys(&self, input: Input<'_>, known: &mut Known) {
        self.0.keys(input, known);
        self.1.keys(input, known);
    }
}

#[diagnostic::do_not_recommend]
impl<P: AsyncParser<Output = T>, T: Clone + Send + Sync> AsyncParser for Tolerant<P, T> {
    type Output = T;

    fn read_async<'a>(&'a self, input: Input<'a>, run: &'a mut Run) -> Reading<'a, T> {
        if !run.keeps_warnings() {
            return self.0.read_async(input, run);
        }
        Box::pin(async move {
            run.proceed()?;
            let mut lenient = run.lenient();
            let read = self.0.read_async(input, &mut lenient).await;
            self.settle(read, lenient, run)
        })
    }

    fn shape(&self) -> Shape {
        Self::describe(self.0.shape())
    }

    forward!(self => self.0; is_blank, to_json, keys);
}

#[diagnostic::do_not_recommend]
impl<P: AsyncParser> AsyncParser for Strict<P> {
    type Output = P::Output;

    fn read_async<'a>(&'a self, input: Input<'a>, run: &'a mut Run) -> Reading<'a, P::Output> {
        Box::pin(async move {
            let ownership = Ownership::claim(input, run, |known| self.keys(input, known));
            let read = self.0.read_async(input.shared_if_object(), run).await;
            ownership.release(input, run).and(read)
        })
    }

    fn shape(&self) -> Shape {
        Shape { is_strict: true, ..self.0.shape() }
    }

    fn keys(&self, input: Input<'_>, known: &mut Known) {
        known.is_strict = true;
        self.0.keys(input, known);
    }

    forward!(self => self.0; is_blank, to_json);
}

#[diagnostic::do_not_recommend]
impl<P: AsyncParser> AsyncParser for Standalone<P> {
    type Output = P::Output;

    forward!(self => self.0; read_async, is_blank, shape, to_json, keys);
}

#[diagnostic::do_not_recommend]
impl<P: AsyncParser, F: Fn() -> P + Send + Sync> AsyncParser for Lazy<F> {
    type Output = P::Output;

    fn read_async<'a>(&'a self, input: Input<'a>, run: &'a mut Run) -> Reading<'a, P::Output> {
        Box::pin(async move { self.0().read_async(input, run).await })
    }

    fn shape(&self) -> Shape {
        self.describe(P::shape)
    }

    forward!(self => self.0(); is_blank, to_json, keys);
}

#[diagnostic::do_not_recommend]
impl<P: AsyncParser + ?Sized> AsyncParser for &P {
    type Output = P::Output;

    forward!(self => (**self); read_async, is_blank, shape, to_json, keys);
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

    forward!(self => self.0; read_async, is_blank, shape, to_json, keys);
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
    [P: AsyncForm + ?Sized] &P => P::Fields;
    [P: AsyncParser] Standalone<P> => P::Output;
}
