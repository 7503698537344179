//! From a parser of either kind to an async one.

use std::future::ready;
use std::marker::PhantomData;

use super::look_up::{Passing, Records};
use super::step::{Awaited, Ensured};
use super::{AsyncForm, AsyncParser, BoxAsyncParser, LookUp, Waiting, waiting};
use crate::cursor::Input;
use crate::form::Form;
use crate::form::typed::{Wrapper, Yields};
use crate::issue::{Fault, IntoIssue};
use crate::name::{Path, PathIn};
use crate::parser::stage::convert::{Mapped, WayBack};
use crate::parser::walk::Before;
use crate::parser::{Parser, Run, Sent, Then, Written, forward};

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

    /// Turns a key into its record, and reports `issue` if `query` gives none for it. `?` means that the query failed.
    ///
    /// All the values that this parser reads in one body share one query for their distinct keys, or one for each
    /// [batch](LookUp::batch_size). To find those keys the body is read once more, with no I/O, so a check may be called
    /// twice. A key that comes out of another step with I/O shares its query only with the rows around it.
    ///
    /// ```
    /// # use formwork::prelude::*;
    /// # #[tokio::main] async fn main() {
    /// let prices = async |skus: Vec<String>| Ok(skus.into_iter().filter(|sku| sku == "A").map(|sku| (sku, 250)));
    /// let form = standalone(list(text().look_up(prices, "There is no such product.")));
    ///
    /// assert_eq!(form.parse_json_async(r#"["A", "A"]"#).await.unwrap(), [250, 250]);
    /// assert_eq!(form.parse_json_async(r#"["A", "B"]"#).await.unwrap_err().to_string(), "1: There is no such product.");
    /// # }
    /// ```
    #[doc(alias = "dataloader", alias = "batch")]
    fn look_up<V, M, F, Fut>(self, query: F, issue: impl IntoIssue) -> LookUp<Self::Async, Records<F>>
    where
        F: Fn(Vec<Self::Value>) -> Fut,
        Fut: Future<Output = Result<M, Fault>>,
        M: IntoIterator<Item = (Self::Value, V)>,
    {
        LookUp::new(self.into_async(), Records(query), issue.into_issue())
    }

    /// Like [`look_up`](Self::look_up), for a question of yes or no. `query` gives those of its keys that pass, such as the
    /// addresses that are still free.
    fn ensure_all<M, F, Fut>(self, query: F, issue: impl IntoIssue) -> LookUp<Self::Async, Passing<F>>
    where
        F: Fn(Vec<Self::Value>) -> Fut,
        Fut: Future<Output = Result<M, Fault>>,
        M: IntoIterator<Item = Self::Value>,
    {
        LookUp::new(self.into_async(), Passing(query), issue.into_issue())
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

    fn merge_async<'a>(
        &'a self,
        input: Input<'a>,
        stored: &'a mut Self::Output,
        run: &'a mut Run,
    ) -> Waiting<'a, Sent> {
        waiting(ready(self.0.merge(input, stored, run)))
    }

    forward!(self => self.0; is_blank, shape, walk_async, walk_children_async, bound_items);
}

#[diagnostic::do_not_recommend]
impl<P: Form<Output: Send> + Send + Sync> AsyncForm for Lifted<P> {
    type Fields = P::Fields;
}

/// `parser.map(make)`, with the way `back`.
pub fn built_async<P: AsyncParser, U, F: Fn(P::Output) -> U, B: Fn(&U, &mut dyn Before<P::Output>) -> Written>(
    parser: P,
    make: F,
    back: B,
) -> Then<P, Mapped<F, WayBack<B>>> {
    Then(parser, Mapped(make, WayBack(back)))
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
