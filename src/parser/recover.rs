//! Going on after an error: with another parser, or with a fallback.

use serde_json::Value;

use super::keys::Known;
use super::shape::Kind;
use super::{Ending, Parser, Refused, Run, Shape, forward};
use crate::input::Input;

#[derive(Debug, Clone, Copy)]
#[must_use]
pub struct Or<A, B>(pub(crate) A, pub(crate) B);

/// The result of the first alternative, or `None` if the second is to be tried.
pub(crate) fn after_trial<T>(
    read: Result<T, Refused>,
    trial: Run,
    input: Input<'_>,
    run: &mut Run,
) -> Option<Result<T, Refused>> {
    if !trial.is_unreadable() {
        run.absorb(trial);
        return Some(read);
    }
    (!input.may_retry()).then(|| Err(run.end(Ending::too_deep())))
}

#[diagnostic::do_not_recommend]
impl<A: Parser, B: Parser<Output = A::Output>> Parser for Or<A, B> {
    type Output = A::Output;

    fn read(&self, input: Input<'_>, run: &mut Run) -> Result<A::Output, Refused> {
        let mut trial = run.trial();
        let read = self.0.read(input, &mut trial);
        after_trial(read, trial, input, run).unwrap_or_else(|| self.1.read(input, run))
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

#[derive(Debug, Clone, Copy)]
#[must_use]
pub struct Tolerant<P, T>(pub(crate) P, pub(crate) T);

impl<P, T: Clone> Tolerant<P, T> {
    pub(crate) fn settle(&self, read: Result<T, Refused>, lenient: Run, run: &mut Run) -> Result<T, Refused> {
        run.absorb_as_warnings(lenient)?;
        Ok(read.unwrap_or_else(|Refused| self.1.clone()))
    }

    pub(crate) fn describe(shape: Shape) -> Shape {
        Shape { is_tolerant: true, is_transformed: true, is_opaque: false, ..shape }
    }
}

#[diagnostic::do_not_recommend]
impl<P: Parser<Output = T>, T: Clone> Parser for Tolerant<P, T> {
    type Output = T;

    fn read(&self, input: Input<'_>, run: &mut Run) -> Result<T, Refused> {
        if !run.keeps_warnings() {
            return self.0.read(input, run);
        }
        run.proceed()?;
        let mut lenient = run.lenient();
        self.settle(self.0.read(input, &mut lenient), lenient, run)
    }

    fn shape(&self) -> Shape {
        Self::describe(self.0.shape())
    }

    fn to_json(&self, output: &T) -> Option<Value> {
        self.0.to_json(output)
    }

    forward!(self => self.0; is_blank, keys);
}
