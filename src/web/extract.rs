//! The types that an extractor can yield.

use futures_util::FutureExt;
use futures_util::future::BoxFuture;

use super::{Received, Rejected};
use crate::form::declared::FromForm;
use crate::issue::{Accepted, Issues};

/// A type that [`Valid`](super::Valid) and [`ValidQuery`](super::ValidQuery) can hold.
///
/// That is every type of [`form!`](crate::form!), every other [`FromForm`] type, and an [`Accepted`] of either. Nothing
/// else can implement it.
///
/// ```compile_fail
/// struct Login { username: String }
///
/// async fn log_in(login: formwork::web::Valid<Login>) {}
/// ```
// It bounds the extractors themselves, because axum's own error would hide this one.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no form that an extractor can run",
    label = "not a form",
    note = "declare it with `form!`, or implement `FromForm` for it",
    note = "to run any other form, extract `formwork::web::Received`"
)]
pub trait Extractable: Sized {
    /// The set that its errors are typed by.
    type Fields;

    #[doc(hidden)]
    const SEAL: Seal;
}

/// Keeps `Extractable` to this crate and its macro.
pub struct Seal;

/// A type whose form can be built from the `State` of a framework. `form!` implements it for the forms that are
/// `async` or have parameters.
#[diagnostic::on_unimplemented(
    message = "the application's state cannot give `{Self}` its parameters",
    note = "each parameter `&C` of `with (..)` must be sized, and in axum needs `C: FromRef<State>`",
    note = "for one from the request's extensions, write `#[extension] name: &C`",
    note = "to pass them yourself, extract `formwork::web::Received`"
)]
pub trait Extract<F: Framework, State>: Extractable {
    /// Starts the form on what was received.
    fn extract(state: (&State, &F::Request), received: Received) -> Running<Self, Self::Fields>;
}

pub(super) type Outcome<T, S> = Result<Accepted<T, S>, Rejected<S>>;

/// A run that no longer borrows the state. A sync one is over already, so its form need not be `Send`.
pub enum Running<T, S> {
    /// A sync form's outcome.
    Done(Outcome<T, S>),
    /// An async form's.
    Waiting(BoxFuture<'static, Outcome<T, S>>),
}

impl<T, S> Running<T, S> {
    pub(super) async fn value(self) -> Result<T, Rejected<S>> {
        match self {
            Self::Done(outcome) => outcome.map(Accepted::into_value),
            Self::Waiting(outcome) => outcome.await.map(Accepted::into_value),
        }
    }
}

#[diagnostic::do_not_recommend]
impl<T: FromForm> Extractable for T {
    type Fields = T::Fields;

    const SEAL: Seal = Seal;
}

#[diagnostic::do_not_recommend]
impl<T: Extractable<Fields = S>, S> Extractable for Accepted<T, S> {
    type Fields = S;

    const SEAL: Seal = Seal;
}

#[diagnostic::do_not_recommend]
impl<T: FromForm, F: Framework, State> Extract<F, State> for T {
    fn extract(_: (&State, &F::Request), received: Received) -> Running<T, T::Fields> {
        Running::Done(received.run(&T::form()))
    }
}

#[diagnostic::do_not_recommend]
impl<T, S: 'static, F: Framework, State> Extract<F, State> for Accepted<T, S>
where
    T: Extract<F, State, Fields = S> + 'static,
{
    fn extract(state: (&State, &F::Request), received: Received) -> Running<Self, S> {
        let keep_warnings = |outcome: Outcome<T, S>| outcome.map(|whole| Accepted::new(whole, Issues::default()));
        match T::extract(state, received) {
            Running::Done(outcome) => Running::Done(keep_warnings(outcome)),
            Running::Waiting(outcome) => Running::Waiting(outcome.map(keep_warnings).boxed()),
        }
    }
}

/// A web framework.
pub trait Framework {
    /// What has the extensions of a request, unless the state does.
    type Request;
}
