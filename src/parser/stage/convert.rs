//! `map` and `then`.

use super::{Stage, Then};
use crate::issue::{Fault, IntoIssue};
use crate::name::Path;
use crate::parser::walk::Before;
use crate::parser::{Parser, Refused, Run, Walk, Walks, Written};
use crate::shape::Shape;

/// A `map`, with its way back if it has one.
#[derive(Debug, Clone, Copy)]
pub struct Mapped<F, B = ()>(pub(crate) F, pub(crate) B);

/// Being a type and no pointer, it lets the compiler see which children a walk gets.
#[derive(Debug, Clone, Copy)]
pub struct WayBack<B>(pub(crate) B);

/// `parser.map(make)`, with the way `back`, as from a record to its struct.
pub fn built<P: Parser, U, F: Fn(P::Output) -> U, B: Fn(&U, &mut dyn Before<P::Output>) -> Written>(
    parser: P,
    make: F,
    back: B,
) -> Then<P, Mapped<F, WayBack<B>>> {
    Then(parser, Mapped(make, WayBack(back)))
}

impl<T, U, F: Fn(T) -> U, B: MayGoBack<T, U>> Stage<T> for Mapped<F, B> {
    type Output = U;

    #[inline]
    fn apply(&self, value: T, _: &mut Run) -> Result<U, Refused> {
        Ok(self.0(value))
    }

    fn describe<'p>(&self, shape: &mut Shape, _: impl Walks<'p, T>) {
        shape.is_transformed = true;
    }

    #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
    fn walk<'p>(&self, output: &U, parser: impl Walks<'p, T>, walk: &mut Walk<'p>) -> Written {
        self.1.walk_back(output, parser, walk)
    }
}

pub trait MayGoBack<T, U> {
    fn walk_back<'p>(&self, output: &U, parser: impl Walks<'p, T>, walk: &mut Walk<'p>) -> Written;
}

impl<T, U> MayGoBack<T, U> for () {
    fn walk_back<'p>(&self, _: &U, parser: impl Walks<'p, T>, walk: &mut Walk<'p>) -> Written {
        if walk.is_verifying() && !parser.walked_shape().has_checks() { Written::Withheld } else { Written::Unknown }
    }
}

impl<T, U, B: Fn(&U, &mut dyn Before<T>) -> Written> MayGoBack<T, U> for WayBack<B> {
    #[inline]
    fn walk_back<'p>(&self, output: &U, parser: impl Walks<'p, T>, walk: &mut Walk<'p>) -> Written {
        self.0(output, &mut (parser, walk))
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
