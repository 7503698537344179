//! The trait of async parsers, with the same methods as [`Parser`].

use std::any::Any;
use std::borrow::Cow;

use serde_json::Value;

use super::waiting::waiting;
use super::{BoxAsyncParser, IntoAsync, Waiting};
use crate::cursor::Input;
use crate::document::ParserId;
use crate::issue::{Fault, IntoIssue, Issue};
use crate::name::Path;
use crate::parser::adapter::checked::Checked;
use crate::parser::adapter::marks::{Described, Secret, Trusted, WrittenAs};
use crate::parser::adapter::messages::{MapIssue, Reworded};
use crate::parser::adapter::tolerant::Tolerant;
use crate::parser::alternatives::Or;
use crate::parser::check::Satisfies;
use crate::parser::stage::convert::{Mapped, Parsed, ParsedStr, Tried};
use crate::parser::stage::presence::{AsPatch, Defaulted, Fixed, Optional};
use crate::parser::{Adapted, Check, Owned, Parser, Run, Sent, Shape, Size, Then, Walk, Written};

/// Writes methods that do what those of the same names in `$sync` do, and says so in their docs.
macro_rules! like {
    ($sync:literal $runner:ident: $($name:ident $([$($generic:tt)*])? ($($argument:ident: $type:ty),*) -> $stage:ty $(where $bound:path)? = $make:expr;)+) => {$(
        #[doc = concat!("See [`", stringify!($name), "`](crate::", $sync, "::", stringify!($name), ").")]
        fn $name$(<$($generic)*>)?(self, $($argument: $type),*) -> $runner<Self, $stage>
        where
            Self: Sized,
            $(Self::Output: $bound,)?
        {
            $runner(self, $make)
        }
    )+};
}
pub(super) use like;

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
    fn walk<'p>(&'p self, _value: &Self::Output, _walk: &mut Walk<'p>) -> Written {
        Written::Unknown
    }

    #[doc(hidden)]
    fn walk_children<'p>(&'p self, _parts: &[&dyn Any], _walk: &mut Walk<'p>, _: Owned<Self::Output>) -> Written
    where
        Self: Sized,
    {
        Written::Unknown
    }

    #[doc(hidden)]
    fn merge_async<'a>(
        &'a self,
        input: Input<'a>,
        stored: &'a mut Self::Output,
        run: &'a mut Run,
    ) -> Waiting<'a, Sent> {
        waiting(async move { super::merge::replace_whole(&self, input, stored, run).await })
    }

    #[doc(hidden)]
    fn merge_children_async<'a>(
        &'a self,
        _: Input<'a>,
        _: Vec<&'a mut (dyn Any + Send)>,
        _: &'a mut Run,
        _: Owned<Self::Output>,
    ) -> Waiting<'a, Option<Sent>>
    where
        Self: Sized,
    {
        waiting(std::future::ready(Ok(None)))
    }

    #[doc(hidden)]
    fn bound_items(&mut self, _size: Size) {}

    /// See [`check`](crate::Parser::check).
    fn check<C: Check<Self::Output>>(mut self, check: C) -> Adapted<Self, Checked<C>>
    where
        Self: Sized,
    {
        check.reach().size.into_iter().for_each(|size| self.bound_items(size));
        Adapted(self, Checked(check))
    }

    like! { "Parser" Then:
        map[U, F: Fn(Self::Output) -> U](change: F) -> Mapped<F> = Mapped(change, ());
        then[U, E: IntoIssue, F: Fn(Self::Output) -> Result<U, E>](parse: F) -> Parsed<F> = Parsed(parse, Path::default());
        then_str[U, E: IntoIssue, F: Fn(&str) -> Result<U, E>](parse: F) -> ParsedStr<F> where AsRef<str> = ParsedStr(parse);
        try_then[U, F: Fn(Self::Output) -> Result<U, Fault>](parse: F) -> Tried<F> = Tried(parse, Path::default());
        optional() -> Optional = Optional;
        default(value: Self::Output) -> Defaulted<Fixed<Self::Output>> where Clone = Defaulted(Fixed(value));
        default_with[F: Fn() -> Self::Output](make: F) -> Defaulted<F> = Defaulted(make);
        patch() -> AsPatch = AsPatch(ParserId::new());
    }

    like! { "Parser" Adapted:
        ensure[F: Fn(&Self::Output) -> bool](holds: F, issue: impl IntoIssue) -> Checked<Satisfies<F>>
            = Checked(Satisfies::new(holds, issue));
        message(message: impl Into<Cow<'static, str>>) -> Reworded = Reworded { code: None, message: message.into() };
        message_for(code: &'static str, message: impl Into<Cow<'static, str>>) -> Reworded
            = Reworded { code: Some(code), message: message.into() };
        map_issue[F: Fn(Issue) -> Issue](change: F) -> MapIssue<F> = MapIssue(change);
        secret() -> Secret = Secret;
        trusted() -> Trusted = Trusted;
        described_as[M: Parser](model: M) -> Described<M> = Described(model);
        written_as[W: Into<Value>, F: Fn(&Self::Output) -> W](write: F) -> WrittenAs<F> = WrittenAs(write);
    }

    /// See [`Parser::tolerant`]. A step that could not run still ends the run.
    fn tolerant(self, fallback: Self::Output) -> Adapted<Self, Tolerant<Self::Output>>
    where
        Self: Sized,
        Self::Output: Clone,
    {
        Adapted(self, Tolerant(fallback))
    }

    /// See [`Parser::or`]. `other` may be sync or async.
    fn or<Mode, B: IntoAsync<Mode, Value = Self::Output>>(self, other: B) -> Or<Self, B::Async>
    where
        Self: Sized,
    {
        Or(self, other.into_async(), ParserId::new())
    }

    /// See [`Parser::boxed`].
    fn boxed<'a>(self) -> BoxAsyncParser<'a, Self::Output>
    where
        Self: Sized + 'a,
    {
        BoxAsyncParser::new(self)
    }
}
