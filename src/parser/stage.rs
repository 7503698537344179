//! The steps that follow a parser. One adapter runs them all, for sync and for async parsers.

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

/// A step after a parser of `T`. Only `apply` is needed: the defaults are right for any step.
pub trait Stage<T> {
    type Output;

    /// Whether [`amend`](Self::amend) is called after a parser that passed with warnings, too.
    const AMENDS_WARNINGS: bool = false;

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

    fn describe(&self, shape: &mut Shape, _to_json: impl Fn(&T) -> Option<Value>) {
        (shape.is_opaque, shape.is_transformed) = (true, true);
    }

    /// The parser's value, if `output` still shows it.
    fn original<'v>(&self, _output: &'v Self::Output) -> Option<&'v T> {
        None
    }
}

impl<P, S> Then<P, S> {
    /// Gives the stage its say before the parser reads. A survey wants the parser's keys, so it takes no shortcut.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn start<T>(&self, input: Input<'_>, parser: &impl Inspect, run: &Run) -> Option<S::Output>
    where
        S: Stage<T>,
    {
        if run.is_surveying() { None } else { self.1.shortcut(input, parser) }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn finish<T>(&self, read: Result<T, Refused>, mark: Mark, run: &mut Run) -> Result<S::Output, Refused>
    where
        S: Stage<T>,
    {
        let Ok(value) = read else {
            self.1.amend(mark, run);
            return Err(Refused);
        };
        if S::AMENDS_WARNINGS {
            self.1.amend(mark, run);
        }
        run.proceed()?;
        self.1.apply(value, run)
    }
}

/// Writes the methods of `Then` that do not read, for either trait.
macro_rules! describe_then {
    () => {
        fn shape(&self) -> Shape {
            let mut shape = self.0.shape();
            self.1.describe(&mut shape, |value| self.0.to_json(value));
            shape
        }

        fn to_json(&self, output: &Self::Output) -> Option<serde_json::Value> {
            self.0.to_json(self.1.original(output)?)
        }

        forward!(self => self.0; is_blank);
    };
}
#[cfg(feature = "async")]
pub(crate) use describe_then;

#[diagnostic::do_not_recommend]
impl<P: Parser, S: Stage<P::Output>> Parser for Then<P, S> {
    type Output = S::Output;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn read(&self, input: Input<'_>, run: &mut Run) -> Result<S::Output, Refused> {
        if let Some(output) = self.start(input, &self.0, run) {
            return Ok(output);
        }
        let mark = run.mark();
        self.finish(self.0.read(input, run), mark, run)
    }

    describe_then!();
}

/// Writes the parts of a stage that passes its value on. With `and_issues`, it leaves the issues alone too.
macro_rules! keeps_value {
    () => {
        type Output = T;

        #[inline]
        fn apply(&self, value: T, _: &mut Run) -> Result<T, Refused> {
            Ok(value)
        }

        fn original<'v>(&self, output: &'v T) -> Option<&'v T> {
            Some(output)
        }
    };
    (and_issues) => {
        keeps_value!();

        fn amend(&self, _: Mark, _: &mut Run) {}
    };
}
pub(crate) use keeps_value;

#[derive(Debug, Clone, Copy)]
pub struct Mapped<F>(pub(crate) F);

impl<T, U, F: Fn(T) -> U> Stage<T> for Mapped<F> {
    type Output = U;

    #[inline]
    fn apply(&self, value: T, _: &mut Run) -> Result<U, Refused> {
        Ok(self.0(value))
    }

    fn describe(&self, shape: &mut Shape, _: impl Fn(&T) -> Option<Value>) {
        shape.is_transformed = true;
    }
}

#[derive(Debug, Clone, Copy)]
pub struct Checked<C>(pub(crate) C);

impl<T, C: Check<T>> Stage<T> for Checked<C> {
    type Output = T;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn apply(&self, value: T, run: &mut Run) -> Result<T, Refused> {
        self.0.run(&value, run)?;
        Ok(value)
    }

    /// Lets the check put its own bound on a number that was outside its type.
    #[cold]
    fn amend(&self, mark: Mark, run: &mut Run) {
        run.beyond_type(mark).map(|issue| self.0.narrow(issue));
    }

    fn describe(&self, shape: &mut Shape, _: impl Fn(&T) -> Option<Value>) {
        self.0.describe(shape);
    }

    fn original<'v>(&self, output: &'v T) -> Option<&'v T> {
        Some(output)
    }
}

/// A step that parses further, and the path that it blames.
#[derive(Debug, Clone)]
pub struct Parsed<F>(pub(crate) F, pub(crate) Path);

impl<T, U, E: IntoIssue, F: Fn(T) -> Result<U, E>> Stage<T> for Parsed<F> {
    type Output = U;

    #[inline]
    fn apply(&self, value: T, run: &mut Run) -> Result<U, Refused> {
        self.0(value).map_err(|error| run.blame(self.1.clone(), error.into_issue()))
    }
}

/// A step that may be unable to run, and the path that it blames.
#[derive(Debug, Clone)]
pub struct Tried<F>(pub(crate) F, pub(crate) Path);

impl<T, U, F: Fn(T) -> Result<U, Fault>> Stage<T> for Tried<F> {
    type Output = U;

    fn apply(&self, value: T, run: &mut Run) -> Result<U, Refused> {
        run.proceed_with_io()?;
        self.0(value).map_err(|fault| run.fault(self.1.clone(), fault))
    }
}

#[derive(Debug, Clone)]
pub struct Reworded {
    /// `None` stands for every code.
    pub(crate) code: Option<&'static str>,
    pub(crate) message: Cow<'static, str>,
}

impl<T> Stage<T> for Reworded {
    keeps_value!();
    const AMENDS_WARNINGS: bool = true;

    fn amend(&self, mark: Mark, run: &mut Run) {
        let own = run.own_since(mark).filter(|issue| self.code.is_none_or(|code| issue.code() == code));
        own.for_each(|issue| issue.set_message(self.message.clone()));
    }

    fn describe(&self, _: &mut Shape, _: impl Fn(&T) -> Option<Value>) {}
}

#[derive(Debug, Clone, Copy)]
pub struct MapIssue<F>(pub(crate) F);

impl<T, F: Fn(Issue) -> Issue> Stage<T> for MapIssue<F> {
    keeps_value!();
    const AMENDS_WARNINGS: bool = true;

    fn amend(&self, mark: Mark, run: &mut Run) {
        for issue in run.since(mark) {
            let path = issue.path().clone();
            *issue = self.0(std::mem::replace(issue, Issue::from_code(code::INVALID))).at(path);
        }
        run.fix_bound(mark);
    }

    fn describe(&self, _: &mut Shape, _: impl Fn(&T) -> Option<Value>) {}
}

#[derive(Debug, Clone, Copy)]
pub struct Secret;

impl<T> Stage<T> for Secret {
    keeps_value!(and_issues);

    fn describe(&self, shape: &mut Shape, _: impl Fn(&T) -> Option<Value>) {
        shape.is_secret = true;
    }
}

#[derive(Debug, Clone, Copy)]
pub struct Described<M>(pub(crate) M);

impl<T, M: Parser> Stage<T> for Described<M> {
    type Output = T;

    #[inline]
    fn apply(&self, value: T, _: &mut Run) -> Result<T, Refused> {
        Ok(value)
    }

    fn amend(&self, _: Mark, _: &mut Run) {}

    fn describe(&self, shape: &mut Shape, _: impl Fn(&T) -> Option<Value>) {
        let original = std::mem::replace(shape, Shape { is_transformed: true, ..self.0.shape() });
        // The model cannot lift the marks on the original's secrets.
        shape.is_secret |= original.marks_secret();
        shape.outlines.extend(Some(original).filter(|original| !original.is_undescribed));
    }
}
