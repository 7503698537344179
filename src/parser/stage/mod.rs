//! The steps that follow a parser. One adapter runs them all, for sync and for async parsers.

pub(crate) mod presence;

use std::any::Any;
use std::borrow::Cow;

use serde_json::Value;

use super::collection::size::Size;
use super::walk::{Back, direct};
use super::{Check, Inspect, Mark, Owned, Parser, Refused, Run, Shape, Walk, Walks, Written, forward};
use crate::cursor::Input;
use crate::issue::{Fault, IntoIssue, Issue, code};
use crate::name::{Path, Step};

/// A parser and the stage after it.
#[derive(Debug, Clone, Copy)]
#[must_use]
pub struct Then<P, S>(pub(crate) P, pub(crate) S);

/// A step after a parser of `T`. Only `apply` is needed: the defaults are right for any step.
pub trait Stage<T> {
    type Output;

    /// Whether [`amend`](Self::amend) is called after a parser that passed with warnings, too.
    const AMENDS_WARNINGS: bool = false;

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

    /// The same, for an output that has these values in it.
    fn walk_parts<'p>(
        &self,
        _parts: &[&dyn Any],
        _parser: impl Walks<'p, T>,
        _walk: &mut Walk<'p>,
        _: Owned<Self::Output>,
    ) -> Written {
        Written::Unknown
    }

    /// The path below the parser's own at which it can report an error.
    fn blames(&self) -> Option<Path> {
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

/// Writes the methods of `Then` that do not read, for either trait. `$wrap` makes its parser one that `Writes`.
macro_rules! describe_then {
    ($wrap:expr $(, $borrow:lifetime)?) => {
        fn shape(&self) -> Shape {
            let mut shape = self.0.shape();
            self.1.describe(&mut shape, $wrap(&self.0));
            shape
        }

        fn walk<'p>(&$($borrow)? self, output: &Self::Output, walk: &mut Walk<'p>) -> Written {
            self.1.walk(output, $wrap(&self.0), walk)
        }

        fn walk_parts<'p>(&$($borrow)? self, parts: &[&dyn Any], walk: &mut Walk<'p>, _: Owned<Self::Output>) -> Written {
            self.1.walk_parts(parts, $wrap(&self.0), walk, std::marker::PhantomData)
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

    #[cfg_attr(not(debug_assertions), inline(always))]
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

    describe_then!(direct);
}

/// Writes the parts of a stage that passes its value on. With `and_issues`, it leaves the issues alone too.
macro_rules! keeps_value {
    () => {
        type Output = T;
        const KEEPS_ITEMS: bool = true;

        #[inline]
        fn apply(&self, value: T, _: &mut Run) -> Result<T, Refused> {
            Ok(value)
        }
    };
    (and_issues) => {
        keeps_value!();

        fn amend(&self, _: Mark, _: &mut Run) {}
    };
}

/// Writes the way back through a stage whose output is its parser's.
macro_rules! walks_as_parser {
    () => {
        fn walk<'p>(&self, output: &T, parser: impl Walks<'p, T>, walk: &mut Walk<'p>) -> Written {
            parser.walk(output, walk)
        }

        fn walk_parts<'p>(
            &self,
            parts: &[&dyn std::any::Any],
            parser: impl Walks<'p, T>,
            walk: &mut Walk<'p>,
            _: $crate::parser::Owned<T>,
        ) -> Written {
            parser.walk_parts(parts, walk, std::marker::PhantomData)
        }
    };
}

/// The same for a stage that changes issues, which it does to those of a value in memory too.
macro_rules! walks_and_amends {
    () => {
        fn walk<'p>(&self, output: &T, parser: impl Walks<'p, T>, walk: &mut Walk<'p>) -> Written {
            walk.amending(|walk| parser.walk(output, walk), |mark, run| Stage::<T>::amend(self, mark, run))
        }

        fn walk_parts<'p>(
            &self,
            parts: &[&dyn Any],
            parser: impl Walks<'p, T>,
            walk: &mut Walk<'p>,
            owned: Owned<T>,
        ) -> Written {
            walk.amending(|walk| parser.walk_parts(parts, walk, owned), |mark, run| Stage::<T>::amend(self, mark, run))
        }
    };
}

pub(crate) use {keeps_value, walks_as_parser};

#[derive(Debug, Clone, Copy)]
pub struct Mapped<F>(pub(crate) F);

impl<T, U, F: Fn(T) -> U> Stage<T> for Mapped<F> {
    type Output = U;

    #[inline]
    fn apply(&self, value: T, _: &mut Run) -> Result<U, Refused> {
        Ok(self.0(value))
    }

    fn describe<'p>(&self, shape: &mut Shape, _: impl Walks<'p, T>) {
        shape.is_transformed = true;
    }
}

#[derive(Debug, Clone, Copy)]
pub struct Checked<C>(pub(crate) C);

impl<T, C: Check<T>> Stage<T> for Checked<C> {
    type Output = T;
    const KEEPS_ITEMS: bool = true;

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

    fn describe<'p>(&self, shape: &mut Shape, _: impl Walks<'p, T>) {
        self.0.describe(shape);
    }

    fn blames(&self) -> Option<Path> {
        self.0.reach().blames_items.then(|| Path::default().with(Step::Index(0)))
    }

    fn walk<'p>(&self, value: &T, parser: impl Walks<'p, T>, walk: &mut Walk<'p>) -> Written {
        let (before, written) = (walk.refusals(), parser.walk(value, walk));
        if walk.passed_since(before).is_ok() {
            walk.check(|run| self.0.run(value, run));
        }
        written
    }

    fn walk_parts<'p>(
        &self,
        parts: &[&dyn Any],
        parser: impl Walks<'p, T>,
        walk: &mut Walk<'p>,
        owned: Owned<T>,
    ) -> Written {
        parser.walk_parts(parts, walk, owned)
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

    fn blames(&self) -> Option<Path> {
        Some(self.1.clone())
    }
}

/// A step that parses borrowed text.
#[derive(Debug, Clone, Copy)]
pub struct ParsedStr<F>(pub(crate) F);

impl<T: AsRef<str>, U, E: IntoIssue, F: Fn(&str) -> Result<U, E>> Stage<T> for ParsedStr<F> {
    type Output = U;

    #[inline]
    fn apply(&self, text: T, run: &mut Run) -> Result<U, Refused> {
        self.0(text.as_ref()).map_err(|error| run.blame(Path::default(), error.into_issue()))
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

    fn blames(&self) -> Option<Path> {
        Some(self.1.clone())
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
    walks_and_amends!();
    const AMENDS_WARNINGS: bool = true;

    fn amend(&self, mark: Mark, run: &mut Run) {
        let own = run.own_since(mark).filter(|issue| self.code.is_none_or(|code| issue.code() == code));
        own.for_each(|issue| issue.set_message(self.message.clone()));
    }

    fn describe<'p>(&self, _: &mut Shape, _: impl Walks<'p, T>) {}
}

#[derive(Debug, Clone, Copy)]
pub struct MapIssue<F>(pub(crate) F);

impl<T, F: Fn(Issue) -> Issue> Stage<T> for MapIssue<F> {
    keeps_value!();
    walks_and_amends!();
    const AMENDS_WARNINGS: bool = true;

    fn amend(&self, mark: Mark, run: &mut Run) {
        for issue in run.since(mark) {
            let path = issue.path().clone();
            *issue = self.0(std::mem::replace(issue, Issue::from_code(code::INVALID))).at(path);
        }
        run.fix_bound(mark);
    }

    fn describe<'p>(&self, _: &mut Shape, _: impl Walks<'p, T>) {}
}

#[derive(Debug, Clone, Copy)]
pub struct Secret;

impl<T> Stage<T> for Secret {
    keeps_value!(and_issues);

    fn describe<'p>(&self, shape: &mut Shape, _: impl Walks<'p, T>) {
        shape.secrecy.is_marked = true;
    }

    fn walk<'p>(&self, value: &T, parser: impl Walks<'p, T>, walk: &mut Walk<'p>) -> Written {
        if walk.is_writing() { Written::Withheld } else { parser.walk(value, walk) }
    }
}

#[derive(Debug, Clone, Copy)]
pub struct Described<M>(pub(crate) M);

impl<T, M: Parser> Stage<T> for Described<M> {
    keeps_value!(and_issues);
    walks_as_parser!();

    fn describe<'p>(&self, shape: &mut Shape, _: impl Walks<'p, T>) {
        let original = std::mem::replace(shape, Shape { is_transformed: true, ..self.0.shape() });
        // The model cannot lift the marks on the original's secrets.
        shape.secrecy.is_marked |= original.marks_secret();
        shape.outlines.extend(Some(original).filter(|original| !original.is_undescribed));
    }
}

#[derive(Debug, Clone, Copy)]
pub struct WrittenAs<F>(pub(crate) F);

impl<T, W: Into<Value>, F: Fn(&T) -> W> Stage<T> for WrittenAs<F> {
    keeps_value!(and_issues);

    /// Its author has said that the value may be shown.
    fn describe<'p>(&self, shape: &mut Shape, _: impl Walks<'p, T>) {
        shape.is_undescribed = false;
    }

    fn walk<'p>(&self, value: &T, parser: impl Walks<'p, T>, walk: &mut Walk<'p>) -> Written {
        if walk.is_writing() { self.0(value).into().into() } else { parser.walk(value, walk) }
    }
}

/// A `map` that can be undone, as that from a record to its struct.
pub struct Built<F, T, U>(pub(crate) F, pub(crate) Back<T, U>);

/// `parser.map(make)`, with the way `back`.
pub fn built<P: Parser, U, F: Fn(P::Output) -> U>(
    parser: P,
    make: F,
    back: Back<P::Output, U>,
) -> Then<P, Built<F, P::Output, U>> {
    Then(parser, Built(make, back))
}

impl<T, U, F: Fn(T) -> U> Stage<T> for Built<F, T, U> {
    type Output = U;

    #[inline]
    fn apply(&self, value: T, _: &mut Run) -> Result<U, Refused> {
        Ok(self.0(value))
    }

    fn describe<'p>(&self, shape: &mut Shape, _: impl Walks<'p, T>) {
        shape.is_transformed = true;
    }

    fn walk<'p>(&self, output: &U, parser: impl Walks<'p, T>, walk: &mut Walk<'p>) -> Written {
        self.1(output, &mut (parser, walk))
    }
}
