//! Running an async form.

use std::sync::Arc;

use futures_util::future::BoxFuture;

use super::combinators::like;
use super::step::{Awaited, Ensured};
use super::{AsyncParser, LookUp};
use crate::cursor::{Input, Scope};
use crate::document::Document;
use crate::form::execute::{conclude, conclude_partial, draft, open, unexplained};
use crate::form::standalone::Standalone;
use crate::form::whole::Ran;
use crate::form::{Draft, Options, Patching};
use crate::issue::{Accepted, Fault, IntoIssue, Issues, Rejection};
use crate::name::PathIn;
use crate::parser::adapter::strict::Strict;
use crate::parser::alternatives::Or;
use crate::parser::stage::convert::{Parsed, Tried};
use crate::parser::{Adapted, Permits, Refused, Run, Then, Walk};
use crate::partial::only::Only;
use crate::read::readable::Source;
use crate::source;

type Running<'a, T, S> = BoxFuture<'a, Result<T, Rejection<S>>>;

fn with_permits(mut run: Run, options: &Options) -> Run {
    let most = options.limits.concurrency;
    run.permits = Some(Arc::new(Permits::new(most)));
    run
}

/// Reads a whole body, and makes a dry run of it whenever a shared query wants to know all its keys.
async fn read_root<T: Send>(form: &dyn AsyncParser<Output = T>, root: Input<'_>, run: &mut Run) -> Result<T, Refused> {
    let at_start = run.gathering_keys();
    let mut reading = form.read_async(root, run);
    std::future::poll_fn(|context| {
        let poll = std::pin::Pin::new(&mut reading).poll(context);
        if let Some(shared) = &at_start.permits {
            shared.queries.end_round(|| form.read_async(root, &mut at_start.fork()).finish_survey());
        }
        poll
    })
    .await
}

/// A [`Form`](crate::Form) with an async step in it. The [module](super) has an example.
///
/// A check that could not run ends the run as soon as the steps declared before it have ended, and drops the others.
#[diagnostic::on_unimplemented(message = "`{Self}` is not an async form")]
pub trait AsyncForm: AsyncParser {
    /// The set that its errors are typed by.
    type Fields;

    /// Runs the form with these options, and keeps its warnings.
    fn run_async<'a>(
        &'a self,
        source: impl Source + 'a,
        options: &Options,
    ) -> Running<'a, Accepted<Self::Output, Self::Fields>, Self::Fields> {
        let mut document = Document::default();
        let (opened, options) = (open(source, options, &mut document), options.clone());
        Box::pin(async move {
            opened?;
            let mut run = with_permits(Run::new(options.strategy, &options.limits), &options);
            let scope = Scope::root(&document);
            let read = read_root(&self, scope.input(), &mut run).await;
            let warnings = conclude(&mut run, scope.input(), &options)?;
            read.map(|value| Accepted::new(value, warnings)).map_err(|_| unexplained(&options))
        })
    }

    /// Runs the form with the default options. On success its warnings are dropped.
    fn parse_async<'a>(&'a self, source: impl Source + 'a) -> Running<'a, Self::Output, Self::Fields> {
        let running = self.run_async(source, &Options::new());
        Box::pin(async { running.await.map(Accepted::into_value) })
    }

    /// The same as `parse_async(source::json(body))`.
    fn parse_json_async<'a>(
        &'a self,
        body: &'a (impl AsRef<[u8]> + ?Sized),
    ) -> Running<'a, Self::Output, Self::Fields> {
        self.parse_async(source::json(body.as_ref()))
    }

    /// See [`Form::run_only`](crate::Form::run_only).
    fn run_only_async<'a>(
        &'a self,
        source: impl Source + 'a,
        only: &Only<Self::Fields>,
        options: &Options,
    ) -> Running<'a, Issues<Self::Fields>, Self::Fields> {
        let mut document = Document::default();
        let (opened, needed, options) = (open(source, options, &mut document), only.needed(), options.clone());
        Box::pin(async move {
            opened?;
            let (scope, mut run) = (
                Scope::root(&document),
                with_permits(Run::partial(needed.clone(), options.strategy, &options.limits), &options),
            );
            run.needed = needed.unless_whole().map(Arc::new);
            _ = read_root(&self, scope.input(), &mut run).await;
            conclude_partial(run, scope.input(), &options)
        })
    }

    /// See [`Form::verify`](crate::Form::verify). The steps that wait run one by one, after all the others.
    fn verify_async<'a>(&'a self, value: &'a Self::Output) -> Running<'a, Issues<Self::Fields>, Self::Fields>
    where
        Self::Output: Sync,
    {
        Box::pin(async move {
            let mut run = Run::new(crate::parser::Strategy::Pedantic, &crate::document::Limits::new());
            let mut walk = Walk::verifying(&mut run);
            let written = self.walk(value, &mut walk);
            walk.settle(written);
            _ = super::step::finish_walk(walk).await;
            crate::form::verify::verdict(&mut run)
        })
    }

    /// See [`Form::patching`](crate::Form::patching).
    fn patching(self, stored: &Self::Output) -> Patching<Self, &Self::Output>
    where
        Self: Sized,
        Self::Output: Clone,
    {
        Patching(self, stored)
    }

    /// See [`Form::draft`](crate::Form::draft).
    fn draft(&self, source: impl Source, options: &Options) -> Draft<Self::Fields> {
        draft(&self.shape(), source, options)
    }

    like! { "Form" Then:
        then_at[U, E: IntoIssue, F: Fn(Self::Output) -> Result<U, E>](blamed: impl PathIn<Self::Fields>, parse: F)
            -> Parsed<F> = Parsed(parse, blamed.into_path());
        try_then_at[U, F: Fn(Self::Output) -> Result<U, Fault>](blamed: impl PathIn<Self::Fields>, parse: F)
            -> Tried<F> = Tried(parse, blamed.into_path());
    }

    /// See [`Form::strict`](crate::Form::strict).
    fn strict(self) -> Adapted<Self, Strict>
    where
        Self: Sized,
    {
        Adapted(self, Strict)
    }

    // These three cannot be called, and only give the attempt a readable error.
    #[doc(hidden)]
    fn run(&self, _: impl Source, _: &Options) -> Ran<Self::Output, Self::Fields>
    where
        Self::Output: RunsWithoutWaiting,
    {
        Self::Output::never()
    }

    #[doc(hidden)]
    fn parse(&self, _: impl Source) -> Result<Self::Output, Rejection<Self::Fields>>
    where
        Self::Output: RunsWithoutWaiting,
    {
        Self::Output::never()
    }

    #[doc(hidden)]
    fn parse_json(&self, _: impl AsRef<[u8]>) -> Result<Self::Output, Rejection<Self::Fields>>
    where
        Self::Output: RunsWithoutWaiting,
    {
        Self::Output::never()
    }
}

/// A type whose form is async and needs the context `C`. [`form!`](crate::form!) implements it for an `async` item.
///
/// `C` is the one parameter, a tuple of them, or `()`. The [module](super) has an example.
pub trait FromFormAsync<C>: Sized {
    /// The set that its errors are typed by.
    type Fields;

    /// Builds the form, which borrows the context.
    fn form_with(context: C) -> impl AsyncForm<Fields = Self::Fields, Output = Self>;

    /// It cannot be called, and only gives the attempt a readable error.
    #[doc(hidden)]
    fn from_json(_: impl AsRef<[u8]>) -> Result<Self, Rejection<Self::Fields>>
    where
        Self: RunsWithoutWaiting,
    {
        Self::never()
    }
}

/// A type whose form is async and needs no context. Every such type implements it.
///
/// ```
/// # use formwork::prelude::*;
/// form! { async struct Guest { name: String = text().ensure_async(async |name| Ok(name != "ada"), "Is taken.") } }
///
/// # #[tokio::main(flavor = "current_thread")] async fn main() {
/// assert!(Guest::form().parse_json_async(r#"{"name": "ada"}"#).await.is_err());
/// # }
/// ```
pub trait HasAsyncForm: FromFormAsync<()> + Send {
    /// Builds the form.
    fn form() -> impl AsyncForm<Fields = Self::Fields, Output = Self> {
        Self::form_with(())
    }
}

#[diagnostic::do_not_recommend]
impl<T: FromFormAsync<()> + Send> HasAsyncForm for T {}

#[diagnostic::on_unimplemented(
    message = "this form has an async step, so it must be awaited",
    label = "this entry point is synchronous",
    note = "call `parse_json_async`, `parse_async` or `run_async` on `Name::form()`, or on `Name::form_with(..)` if it has context"
)]
pub trait RunsWithoutWaiting {
    fn never() -> !;
}

/// An adapter around a form is a form with the same fields.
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
    [P: AsyncForm, A] Adapted<P, A> => P::Fields;
    [P: AsyncForm, F] Awaited<P, F> => P::Fields;
    [P: AsyncForm, F] Ensured<P, F> => P::Fields;
    [P: AsyncForm, Q] LookUp<P, Q> => P::Fields;
    [P: AsyncForm + ?Sized] &P => P::Fields;
    [P: AsyncParser] Standalone<P> => P::Output;
}
