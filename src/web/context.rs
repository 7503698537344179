//! Taking a form's parameters from the application's state, or from the request.

use std::borrow::Borrow;

use futures_util::future::BoxFuture;

use super::Received;
use super::extract::{Framework, Outcome, Running};
use crate::effect::FromFormAsync;
use crate::form::declared::FromFormWith;
use crate::form::execute::translate;
use crate::issue::Failure;

/// A framework that can find a `C` at `Source`.
pub trait Provides<C, Source, State>: Framework {
    type Held: Borrow<C>;

    fn provide(state: &State, request: &Self::Request) -> Result<Self::Held, Failure>;
}

/// Marks a parameter that comes from the application's state.
pub enum InState {}

/// Marks one that comes from the request's extensions.
pub enum InExtensions {}

pub(super) fn missing_extension<C>() -> Failure {
    let name = std::any::type_name::<C>();
    Failure::new(format!("the form needs a `{name}` in the request's extensions: have a middleware insert one"))
}

/// Marks a form that is not `async`.
pub enum Blocking {}

/// Marks an `async` form.
pub enum Async {}

/// The parameters of `T`'s form, written as `fn(&A, &B)`.
///
/// Only a function's type lets `form!` repeat any parameter in a where-clause, elided lifetimes and all. Every demand
/// on the parameters is made here, so a form that cannot meet them still compiles, as long as nobody extracts it.
pub trait Parameters<T, Mode, F: Framework, State> {
    /// Finds the parameters, and starts the form.
    fn start(state: (&State, &F::Request), received: Received) -> Running<T, T>;
}

/// Naming the lifetime keeps the form's type out of the caller's future, which the compiler could not prove `Send`.
fn run_async<'a, T, C>(context: C, received: &'a Received) -> BoxFuture<'a, Outcome<T, T>>
where
    T: FromFormAsync<C, Fields = T> + 'a,
    C: 'a,
{
    let form = T::form_with(context);
    Box::pin(async move { received.run_async(&form).await })
}

impl<T: FromFormAsync<(), Fields = T> + 'static, F: Framework, State> Parameters<T, (Async, ()), F, State> for fn() {
    fn start(_: (&State, &F::Request), received: Received) -> Running<T, T> {
        Running::Waiting(Box::pin(async move { run_async::<T, ()>((), &received).await }))
    }
}

macro_rules! parameters {
    () => {};
    ($held:ident: $C:ident $At:ident $(, $rest:ident: $Rest:ident $RestAt:ident)*) => {
        parameters!(@impl $held: $C $At $(, $rest: $Rest $RestAt)*);
        parameters!($($rest: $Rest $RestAt),*);
    };
    (@impl $($held:ident: $C:ident $At:ident),+) => {
        #[allow(unused_parens)]
        impl<T, F: Framework, State, $($C, $At),+> Parameters<T, (Blocking, ($($At,)+)), F, State> for fn($(&$C),+)
        where
            T: for<'c> FromFormWith<($(&'c $C),+), Fields = T>,
            $(F: Provides<$C, $At, State>,)+
        {
            fn start(state: (&State, &F::Request), received: Received) -> Running<T, T> {
                $(let $held = provided!($C, $At, state, received);)+
                Running::Done(received.run(&T::form_with(($(Borrow::<$C>::borrow(&$held)),+))))
            }
        }

        #[allow(unused_parens)]
        impl<T, F: Framework, State, $($C: 'static, $At),+> Parameters<T, (Async, ($($At,)+)), F, State> for fn($(&$C),+)
        where
            T: for<'c> FromFormAsync<($(&'c $C),+), Fields = T> + 'static,
            $(F: Provides<$C, $At, State, Held: Send + 'static>,)+
        {
            fn start(state: (&State, &F::Request), received: Received) -> Running<T, T> {
                $(let $held = provided!($C, $At, state, received);)+
                Running::Waiting(Box::pin(async move {
                    let running = run_async::<T, _>(($(Borrow::<$C>::borrow(&$held)),+), &received);
                    running.await
                }))
            }
        }
    };
}

macro_rules! provided {
    ($C:ident, $At:ident, $state:ident, $received:ident) => {
        match <F as Provides<$C, $At, State>>::provide($state.0, $state.1) {
            Ok(held) => held,
            Err(failure) => {
                return Running::Done(Err(
                    $received.rejected(translate(failure.into(), &$received.config.options), Default::default())
                ))
            }
        }
    };
}

parameters!(a: C0 At0, b: C1 At1, c: C2 At2, d: C3 At3, e: C4 At4, f: C5 At5, g: C6 At6, h: C7 At7, i: C8 At8, j: C9 At9, k: C10 At10, l: C11 At11);
