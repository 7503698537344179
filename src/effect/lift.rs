//! From a parser of either kind to an async one.

use std::future::ready;
use std::marker::PhantomData;

use super::step::{Awaited, Ensured};
use super::{AsyncForm, AsyncParser, BoxAsyncParser, Waiting, waiting};
use crate::cursor::Input;
use crate::form::Form;
use crate::form::typed::{Wrapper, Yields};
use crate::issue::{Fault, IntoIssue};
use crate::name::{Path, PathIn};
use crate::parser::stage::convert::{Built, Mapped};
use crate::parser::walk::Back;
use crate::parser::{Parser, Run, Then, forward};

/// Any [`Parser`] or [`AsyncParser`], and the async steps that can follow it. `Mode` only tells the two apart.
///
/// A step is an `async |value| ..` closure, or any function that returns a future. One that owns a capture, as in
/// `move |id| async move { .. }`, needs that longer spelling.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a parser that an async form can hold",
    note = "it must be a parser, and all that it captures must be `Send` and `Sync`"
)]
pub trait IntoAsync<Mode>: Sized + Sealed<Mode> {
    /// The value that it yields.
    type Value: Send;
    /// The same parser as an async one.
    type Async: AsyncParser<Output = Self::Value>;

    /// Makes it async, as the left side of an `or` whose right side is.
    fn into_async(self) -> Self::Async;

    /// Parses the value into a new one, such as an id into its row. `?` means that the step could not run.
    ///
    /// ```
    /// # use formwork::prelude::*;
    /// # async fn load(id: u32) -> std::io::Result<Option<&'static str>> { Ok((id == 1).then_some("Ada")) }
    /// # #[tokio::main(flavor = "current_thread")] async fn main() {
    /// let user = standalone(integer().then_async(|id| async move {
    ///     load(id).await?.ok_or_else(|| Fault::invalid("There is no such user."))
    /// }));
    ///
    /// assert_eq!(user.parse_json_async("1").await.unwrap(), "Ada");
    /// assert_eq!(user.parse_json_async("2").await.unwrap_err().to_string(), "There is no such user.");
    /// # }
    /// ```
    fn then_async<U, F, Fut>(self, parse: F) -> Awaited<Self::Async, F>
    where
        F: Fn(Self::Value) -> Fut,
        Fut: Future<Output = Result<U, Fault>>,
    {
        Awaited { parser: self.into_async(), parse, blamed: Path::default() }
    }

    /// Tests a clone of the value, and reports `issue` if the answer is `false`. `?` means that the step could not
    /// run. The [module](super) has an example.
    fn ensure_async<F, Fut>(self, holds: F, issue: impl IntoIssue) -> Ensured<Self::Async, F>
    where
        Self::Value: Clone,
        F: Fn(Self::Value) -> Fut,
        Fut: Future<Output = Result<bool, Fault>>,
    {
        Ensured { parser: self.into_async(), holds, issue: issue.into_issue() }
    }

    /// Like [`then_async`](Self::then_async) after a whole form, with the error at `blamed`.
    ///
    /// ```
    /// # use formwork::prelude::*;
    /// form! { struct Login { name: String, password: String } }
    /// let user = Login::form().then_at_async(Login::password, async |login| {
    ///     if login.password == "right" { Ok(login.name) } else { Err(Fault::invalid("Wrong password.")) }
    /// });
    ///
    /// # tokio::runtime::Runtime::new().unwrap().block_on(async {
    /// let outcome = user.parse_json_async(r#"{"name": "ada", "password": "guess"}"#).await;
    /// assert_eq!(outcome.unwrap_err().to_string(), "password: Wrong password.");
    /// # });
    /// ```
    fn then_at_async<U, F, Fut>(
        self,
        blamed: impl PathIn<<Self::Async as AsyncForm>::Fields>,
        parse: F,
    ) -> Awaited<Self::Async, F>
    where
        Self::Async: AsyncForm,
        F: Fn(Self::Value) -> Fut,
        Fut: Future<Output = Result<U, Fault>>,
    {
        Awaited { parser: self.into_async(), parse, blamed: blamed.into_path() }
    }
}

pub trait Sealed<Mode> {}

pub enum FromSync {}
pub enum AlreadyAsync {}

impl<P> Sealed<FromSync> for P {}
impl<P> Sealed<AlreadyAsync> for P {}

#[diagnostic::do_not_recommend]
impl<P: Parser<Output: Send> + Send + Sync> IntoAsync<FromSync> for P {
    type Value = P::Output;
    type Async = Lifted<P>;

    fn into_async(self) -> Lifted<P> {
        Lifted(self)
    }
}

#[diagnostic::do_not_recommend]
impl<P: AsyncParser> IntoAsync<AlreadyAsync> for P {
    type Value = P::Output;
    type Async = P;

    fn into_async(self) -> P {
        self
    }
}

#[derive(Debug, Clone, Copy)]
#[must_use]
pub struct Lifted<P>(P);

#[diagnostic::do_not_recommend]
impl<P: Parser<Output: Send> + Send + Sync> AsyncParser for Lifted<P> {
    type Output = P::Output;

    fn read_async<'a>(&'a self, input: Input<'a>, run: &'a mut Run) -> Waiting<'a, P::Output> {
        waiting(ready(self.0.read(input, run)))
    }

    forward!(self => self.0; is_blank, shape, walk_async, walk_children_async, bound_items);
}

#[diagnostic::do_not_recommend]
impl<P: Form<Output: Send> + Send + Sync> AsyncForm for Lifted<P> {
    type Fields = P::Fields;
}

/// `parser.map(make)`, with the way `back`.
pub fn built_async<P: AsyncParser, U, F: Fn(P::Output) -> U>(
    parser: P,
    make: F,
    back: Back<P::Output, U>,
) -> Then<P, Built<F, P::Output, U>> {
    Then(parser, Mapped(make, back))
}

/// Pins a parser of either kind to its field's type.
pub fn typed_async<'a, T, Mode, P>(_: PhantomData<T>, parser: P) -> BoxAsyncParser<'a, T>
where
    P: IntoAsync<Mode, Async: 'a> + Yields<P::Value, T>,
{
    P::cast::<BoxAsyncParser<'a, ()>>(parser.into_async().boxed())
}

impl<'a> Wrapper for BoxAsyncParser<'a, ()> {
    type Of<T> = BoxAsyncParser<'a, T>;
}
