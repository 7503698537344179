//! One adapter for every step that follows a parser, so that sync and async parsers share each step's logic.

use std::borrow::Cow;

use serde_json::Value;

use super::{Check, Inspect, Mark, Parser, Refused, Run, Shape, forward};
use crate::input::Input;
use crate::issue::{Fault, IntoIssue, Issue, code};
use crate::name::Path;

/// A parser and the stage after it.
#[derive(Debug, Clone, Copy)]
#[must_use]
pub struct Then<P, S>(pub(crate) P, pub(crate) S);

pub trait Stage<T> {
    type Output;

    /// A value that makes reading needless.
    #[inline]
    fn shortcut(&self, _input: Input<'_>, _parser: &impl Inspect) -> Option<Self::Output> {
        None
    }

    /// Goes on from the parser's result. The parser's issues are those since `mark`.
    fn finish(&self, read: Result<T, Refused>, mark: Mark, run: &mut Run) -> Result<Self::Output, Refused>;

    fn describe(&self, shape: &mut Shape, to_json: impl Fn(&T) -> Option<Value>);

    /// The parser's value, if `output` still shows it.
    fn original<'v>(&self, _output: &'v Self::Output) -> Option<&'v T> {
        None
    }
}

#[diagnostic::do_not_recommend]
impl<P: Parser, S: Stage<P::Output>> Parser for Then<P, S> {
    type Output = S::Output;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn read(&self, input: Input<'_>, run: &mut Run) -> Result<S::Output, Refused> {
        if let Some(output) = self.1.shortcut(input, &self.0) {
            return Ok(output);
        }
        let mark = run.mark();
        self.1.finish(self.0.read(input, run), mark, run)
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

/// The value, for a stage that changes it: a range after that stage no longer bounds what was read.
#[inline]
pub(crate) fn to_transform<T>(read: Result<T, Refused>, mark: Mark, run: &mut Run) -> Result<T, Refused> {
    if read.is_err() {
        run.settle_bound(mark);
    }
    run.proceed().and(read)
}

/// The parts of a stage whose output is its input.
macro_rules! unchanged {
    () => {
        type Output = T;

        fn original<'v>(&self, output: &'v T) -> Option<&'v T> {
            Some(output)
        }
    };
}
pub(super) use unchanged;

#[derive(Debug, Clone, Copy)]
pub struct Mapped<F>(pub(crate) F);

impl<T, U, F: Fn(T) -> U> Stage<T> for Mapped<F> {
    type Output = U;

    #[inline]
    fn finish(&self, read: Result<T, Refused>, mark: Mark, run: &mut Run) -> Result<U, Refused> {
        to_transform(read, mark, run).map(&self.0)
    }

    fn describe(&self, shape: &mut Shape, _: impl Fn(&T) -> Option<Value>) {
        shape.is_transformed = true;
    }
}

#[derive(Debug, Clone, Copy)]
pub struct Checked<C>(pub(crate) C);

impl<T, C: Check<T>> Stage<T> for Checked<C> {
    unchanged!();

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn finish(&self, read: Result<T, Refused>, mark: Mark, run: &mut Run) -> Result<T, Refused> {
        let Ok(value) = read else { return Err(narrow(&self.0, mark, run)) };
        self.0.run(&value, run)?;
        Ok(value)
    }

    fn describe(&self, shape: &mut Shape, _: impl Fn(&T) -> Option<Value>) {
        self.0.describe(shape);
    }
}

/// Lets a check put its own bound on a number that was outside its type.
#[cold]
fn narrow<T>(check: &impl Check<T>, mark: Mark, run: &mut Run) -> Refused {
    run.beyond_type(mark).map(|issue| check.narrow(issue));
    Refused
}

/// A step that parses further, and the path that it blames.
#[derive(Debug, Clone)]
pub struct Parsed<F>(pub(crate) F, pub(crate) Path);

impl<F> Parsed<F> {
    pub(crate) fn here(parse: F) -> Self {
        Self(parse, Path::default())
    }
}

impl<T, U, E: IntoIssue, F: Fn(T) -> Result<U, E>> Stage<T> for Parsed<F> {
    type Output = U;

    #[inline]
    fn finish(&self, read: Result<T, Refused>, mark: Mark, run: &mut Run) -> Result<U, Refused> {
        self.0(to_transform(read, mark, run)?).map_err(|error| run.blame(self.1.clone(), error.into_issue()))
    }

    fn describe(&self, shape: &mut Shape, _: impl Fn(&T) -> Option<Value>) {
        (shape.is_opaque, shape.is_transformed) = (true, true);
    }
}

/// A step that may be unable to run, and the path that it blames.
#[derive(Debug, Clone)]
pub struct Tried<F>(pub(crate) F, pub(crate) Path);

impl<F> Tried<F> {
    pub(crate) fn here(parse: F) -> Self {
        Self(parse, Path::default())
    }
}

impl<T, U, F: Fn(T) -> Result<U, Fault>> Stage<T> for Tried<F> {
    type Output = U;

    fn finish(&self, read: Result<T, Refused>, mark: Mark, run: &mut Run) -> Result<U, Refused> {
        self.0(to_transform(read, mark, run)?).map_err(|fault| run.fault(self.1.clone(), fault))
    }

    fn describe(&self, shape: &mut Shape, _: impl Fn(&T) -> Option<Value>) {
        (shape.is_opaque, shape.is_transformed) = (true, true);
    }
}

#[derive(Debug, Clone)]
pub struct Reworded {
    /// `None` stands for every code.
    pub(crate) code: Option<&'static str>,
    pub(crate) message: Cow<'static, str>,
}

impl<T> Stage<T> for Reworded {
    unchanged!();

    fn finish(&self, read: Result<T, Refused>, mark: Mark, run: &mut Run) -> Result<T, Refused> {
        let own = run.own_since(mark).filter(|issue| self.code.is_none_or(|code| issue.code() == code));
        own.for_each(|issue| issue.set_message(self.message.clone()));
        read
    }

    fn describe(&self, _: &mut Shape, _: impl Fn(&T) -> Option<Value>) {}
}

#[derive(Debug, Clone, Copy)]
pub struct MapIssue<F>(pub(crate) F);

impl<T, F: Fn(Issue) -> Issue> Stage<T> for MapIssue<F> {
    unchanged!();

    fn finish(&self, read: Result<T, Refused>, mark: Mark, run: &mut Run) -> Result<T, Refused> {
        for issue in run.since(mark) {
            let path = issue.path().clone();
            *issue = self.0(std::mem::replace(issue, Issue::from_code(code::INVALID))).at(path);
        }
        run.settle_bound(mark);
        read
    }

    fn describe(&self, _: &mut Shape, _: impl Fn(&T) -> Option<Value>) {}
}

#[derive(Debug, Clone, Copy)]
pub struct Secret;

impl<T> Stage<T> for Secret {
    unchanged!();

    #[inline]
    fn finish(&self, read: Result<T, Refused>, _: Mark, _: &mut Run) -> Result<T, Refused> {
        read
    }

    fn describe(&self, shape: &mut Shape, _: impl Fn(&T) -> Option<Value>) {
        shape.is_secret = true;
    }
}

#[derive(Debug, Clone, Copy)]
pub struct Described<M>(pub(crate) M);

impl<T, M: Parser> Stage<T> for Described<M> {
    type Output = T;

    #[inline]
    fn finish(&self, read: Result<T, Refused>, _: Mark, _: &mut Run) -> Result<T, Refused> {
        read
    }

    fn describe(&self, shape: &mut Shape, _: impl Fn(&T) -> Option<Value>) {
        let model = self.0.shape();
        *shape = Shape { is_transformed: true, is_secret: model.is_secret || shape.holds_secret(), ..model };
    }
}
