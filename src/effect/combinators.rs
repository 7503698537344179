//! The trait of async parsers, with the same methods as [`Parser`].

use std::borrow::Cow;

use serde_json::Value;

use super::{BoxAsyncParser, IntoAsync, Waiting};
use crate::input::{Input, Question};
use crate::issue::{Fault, IntoIssue, Issue};
use crate::name::Path;
use crate::parser::alternatives::Or;
use crate::parser::check::Satisfies;
use crate::parser::presence::{Defaulted, DefaultedWith, Optional, Patched};
use crate::parser::stage::{Checked, Described, MapIssue, Mapped, Parsed, Reworded, Secret, Then, Tried};
use crate::parser::tolerant::Tolerant;
use crate::parser::{Check, Parser, Run, Shape};

/// A parser with an async step in it, from [`then_async`](IntoAsync::then_async) or its like.
///
/// It has the methods of [`Parser`], where each has an example. [`list`](crate::parser::list),
/// [`entries`](crate::parser::entries), [`lazy`](crate::parser::lazy), [`field`](crate::form::field) and
/// [`standalone`](crate::form::standalone) take one as they take a `Parser`. Other types cannot implement it.
#[diagnostic::on_unimplemented(message = "`{Self}` is not an async parser")]
pub trait AsyncParser: Send + Sync {
    /// The value that it yields.
    type Output: Send;

    #[doc(hidden)]
    fn read_async<'a>(&'a self, input: Input<'a>, run: &'a mut Run) -> Waiting<'a, Self::Output>;

    #[doc(hidden)]
    fn is_blank(&self, input: Input<'_>) -> bool;

    /// Describes the input that it accepts. An async step is opaque.
    fn shape(&self) -> Shape;

    #[doc(hidden)]
    fn to_json(&self, _output: &Self::Output) -> Option<Value> {
        None
    }

    /// See [`Parser::map`].
    fn map<U, F: Fn(Self::Output) -> U>(self, change: F) -> Then<Self, Mapped<F>>
    where
        Self: Sized,
    {
        Then(self, Mapped(change))
    }

    /// See [`Parser::check`].
    fn check<C: Check<Self::Output>>(self, check: C) -> Then<Self, Checked<C>>
    where
        Self: Sized,
    {
        Then(self, Checked(check))
    }

    /// See [`Parser::ensure`].
    fn ensure<F: Fn(&Self::Output) -> bool>(self, holds: F, issue: impl IntoIssue) -> Then<Self, Checked<Satisfies<F>>>
    where
        Self: Sized,
    {
        Then(self, Checked(Satisfies::new(holds, issue)))
    }

    /// See [`Parser::then`].
    fn then<U, E: IntoIssue, F: Fn(Self::Output) -> Result<U, E>>(self, parse: F) -> Then<Self, Parsed<F>>
    where
        Self: Sized,
    {
        Then(self, Parsed(parse, Path::default()))
    }

    /// See [`Parser::try_then`].
    fn try_then<U, F: Fn(Self::Output) -> Result<U, Fault>>(self, parse: F) -> Then<Self, Tried<F>>
    where
        Self: Sized,
    {
        Then(self, Tried(parse, Path::default()))
    }

    /// See [`Parser::optional`].
    fn optional(self) -> Then<Self, Optional>
    where
        Self: Sized,
    {
        Then(self, Optional)
    }

    /// See [`Parser::default`].
    fn default(self, value: Self::Output) -> Then<Self, Defaulted<Self::Output>>
    where
        Self: Sized,
        Self::Output: Clone,
    {
        Then(self, Defaulted(value))
    }

    /// See [`Parser::default_with`].
    fn default_with<F: Fn() -> Self::Output>(self, make: F) -> Then<Self, DefaultedWith<F>>
    where
        Self: Sized,
    {
        Then(self, DefaultedWith(make))
    }

    /// See [`Parser::patch`].
    fn patch(self) -> Then<Self, Patched>
    where
        Self: Sized,
    {
        Then(self, Patched(Question::new()))
    }

    /// See [`Parser::tolerant`]. A step that could not run still ends the run.
    fn tolerant(self, fallback: Self::Output) -> Tolerant<Self, Self::Output>
    where
        Self: Sized,
        Self::Output: Clone,
    {
        Tolerant(self, fallback)
    }

    /// See [`Parser::or`]. `other` may be sync or async.
    fn or<Mode, B: IntoAsync<Mode, Value = Self::Output>>(self, other: B) -> Or<Self, B::Async>
    where
        Self: Sized,
    {
        Or(self, other.into_async(), Question::new())
    }

    /// See [`Parser::message`].
    fn message(self, message: impl Into<Cow<'static, str>>) -> Then<Self, Reworded>
    where
        Self: Sized,
    {
        Then(self, Reworded { code: None, message: message.into() })
    }

    /// See [`Parser::message_for`].
    fn message_for(self, code: &'static str, message: impl Into<Cow<'static, str>>) -> Then<Self, Reworded>
    where
        Self: Sized,
    {
        Then(self, Reworded { code: Some(code), message: message.into() })
    }

    /// See [`Parser::map_issue`].
    fn map_issue<F: Fn(Issue) -> Issue>(self, change: F) -> Then<Self, MapIssue<F>>
    where
        Self: Sized,
    {
        Then(self, MapIssue(change))
    }

    /// See [`Parser::secret`].
    fn secret(self) -> Then<Self, Secret>
    where
        Self: Sized,
    {
        Then(self, Secret)
    }

    /// See [`Parser::described_as`].
    fn described_as<M: Parser>(self, model: M) -> Then<Self, Described<M>>
    where
        Self: Sized,
    {
        Then(self, Described(model))
    }

    /// See [`Parser::boxed`].
    fn boxed<'a>(self) -> BoxAsyncParser<'a, Self::Output>
    where
        Self: Sized + 'a,
    {
        BoxAsyncParser::new(self)
    }
}
