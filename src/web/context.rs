//! Taking a form's parameters from the application's state.

use std::borrow::Borrow;

use futures_util::future::BoxFuture;

use super::Received;
use super::extract::{Outcome, Running};
use crate::effect::FromFormAsync;
use crate::form::declared::FromFormWith;
use crate::form::execute::translate;
use crate::issue::Failure;

/// A framework that can find a `C` in the state.
pub trait Provides<C, State> {
    type Held: Borrow<C>;

    fn provide(state: &State) -> Result<Self::Held, Failure>;
}

/// Marks a form that is not `async`.
pub enum Blocking {}

/// Marks an `async` form.
pub enum Async {}

/// The parameters of `T`'s form, written as `fn(&A, &B)`.
///
/// Only a function's type lets `form!` repeat any parameter in a where-clause, elided lifetimes and all. Every demand
/// on the parameters is made here, so a form that cannot meet them still compiles, as long as nobody extracts it.
pub trait Parameters<T, Mode, Framework, State> {
    /// Finds the parameters, and starts the form.
    fn start(state: &State, received: Received) -> Running<T, T>;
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

impl<T: FromFormAsync<(), Fields = T> + 'static, Framework, State> Parameters<T, Async, Framework, State> for fn() {
    fn start(_: &State, received: Received) -> Running<T, T> {
        Running::Waiting(Box::pin(async move { run_async::<T, ()>((), &received).await }))
    }
}

macro_rules! parameters {
    () => {};
    ($held:ident: $C:ident $(, $rest:ident: $Rest:ident)*) => {
        parameters!(@impl $held: $C $(, $rest: $Rest)*);
        parameters!($($rest: $Rest),*);
    };
    (@impl $($held:ident: $C:ident),+) => {
        #[allow(unused_parens)]
        impl<T, Framework, State, $($C),+> Parameters<T, Blocking, Framework, State> for fn($(&$C),+)
        where
            T: for<'c> FromFormWith<($(&'c $C),+), Fields = T>,
            $(Framework: Provides<$C, State>,)+
        {
            fn start(state: &State, received: Received) -> Running<T, T> {
                $(let $held = provided!($C, state, received);)+
                Running::Done(received.run(&T::form_with(($(Borrow::<$C>::borrow(&$held)),+))))
            }
        }

        #[allow(unused_parens)]
        impl<T, Framework, State, $($C: 'static),+> Parameters<T, Async, Framework, State> for fn($(&$C),+)
        where
            T: for<'c> FromFormAsync<($(&'c $C),+), Fields = T> + 'static,
            $(Framework: Provides<$C, State, Held: Send + 'static>,)+
        {
            fn start(state: &State, received: Received) -> Running<T, T> {
                $(let $held = provided!($C, state, received);)+
                Running::Waiting(Box::pin(async move {
                    let running = run_async::<T, _>(($(Borrow::<$C>::borrow(&$held)),+), &received);
                    running.await
                }))
            }
        }
    };
}

macro_rules! provided {
    ($C:ident, $state:ident, $received:ident) => {
        match <Framework as Provides<$C, State>>::provide($state) {
            Ok(held) => held,
            Err(failure) => {
                return Running::Done(Err(
                    $received.rejected(translate(failure.into(), &$received.config.options), Default::default())
                ))
            }
        }
    };
}

parameters!(a: A, b: B, c: C, d: D, e: E, f: F, g: G, h: H, i: I, j: J, k: K, l: L);
