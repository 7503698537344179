//! Async rules over several fields.

use std::future::ready;
use std::marker::PhantomData;
use std::sync::{Mutex, PoisonError};

use super::drive::job;
use super::record::{AsyncRules, Concurrent};
use super::step::permitted;
use super::waiting::Job;
use crate::form::Record;
use crate::form::reads::{Give, Reads, Values};
use crate::form::record::Rules;
use crate::form::rule::{Apply, Footprint, Rule};
use crate::issue::{Fault, Rejection};
use crate::name::PathIn;
use crate::parser::{Shape, Walk};

impl<V: Send, F: Apply<V> + Send + Sync> AsyncRules<V> for Rule<V, F> {
    fn jobs<'a>(&'a self, slots: &'a Mutex<V>, jobs: &mut Vec<Job<'a>>) {
        jobs.push(job(move |mut run| {
            let outcome = self.apply(Values::Read(&slots.lock().unwrap_or_else(PoisonError::into_inner)), &mut run);
            ready((run, outcome))
        }));
    }

    fn footprint<'a>(&'a self, all: &mut Vec<&'a Footprint>) {
        all.push(&self.footprint);
    }

    fn describe(&self, shape: &mut Shape) {
        Rules::describe(self, shape, &|_, _| false);
    }

    fn walk<'p>(&'p self, values: Values<'_, V>, walk: &mut Walk<'p>) {
        walk.check(|run| self.apply(values, run));
    }
}

/// `explain` turns the error of `test` into a rejection.
pub struct AsyncRule<S, N, F, X> {
    test: F,
    explain: X,
    footprint: Footprint,
    types: PhantomData<fn() -> (S, N)>,
}

type Owned<N, S, V> = <<N as Reads<S, V>>::Values as Give>::Owned;

impl<S, V: Send, N: Reads<S, V, Values: Give<Owned: Send>>, E, F, Fut, X> AsyncRules<V> for AsyncRule<S, N, F, X>
where
    F: Fn(Owned<N, S, V>) -> Fut + Send + Sync,
    Fut: Future<Output = Result<(), E>> + Send,
    X: Fn(E) -> Rejection<S> + Send + Sync,
{
    fn jobs<'a>(&'a self, slots: &'a Mutex<V>, jobs: &mut Vec<Job<'a>>) {
        jobs.push(job(move |mut run| async move {
            let values =
                N::get(Values::Read(&slots.lock().unwrap_or_else(PoisonError::into_inner))).map(N::Values::give);
            let Some(values) = values else { return (run, Ok(())) };
            let tested = permitted(&run, || (self.test)(values)).await;
            let outcome = tested.and_then(|tested| tested.map_err(|error| run.reject((self.explain)(error))));
            (run, outcome)
        }));
    }

    fn footprint<'a>(&'a self, all: &mut Vec<&'a Footprint>) {
        all.push(&self.footprint);
    }

    fn describe(&self, shape: &mut Shape) {
        shape.is_opaque = true;
    }

    fn walk<'p>(&'p self, values: Values<'_, V>, walk: &mut Walk<'p>) {
        let Some(values) = N::get(values).filter(|_| self.footprint.concerns(values)) else { return };
        walk.defer(|| {
            let values = N::Values::give(values);
            Box::pin(async move { (self.test)(values).await.map_err(|error| (self.explain)(error).retyped()) })
        });
    }
}

type Unchanged<T> = fn(T) -> T;

type WithRule<S, L, V, R, N, F, X> = Record<S, Concurrent<L>, V, (R, AsyncRule<S, N, F, X>)>;

/// The rules that only a [`record_async`](super::record_async) or an `async` form can have.
impl<S, L, V, R> Record<S, Concurrent<L>, V, R> {
    /// Like [`try_rule`](Self::try_rule), for a test that waits. It is given clones of the values.
    ///
    /// ```
    /// # use formwork::prelude::*;
    /// # async fn is_booked(room: u32, day: u32) -> std::io::Result<bool> { Ok(room == day) }
    /// form! {
    ///     #[derive(Debug)]
    ///     async struct Booking { room: u32, day: u32 }
    ///     .rule_async((Booking::room, Booking::day), Booking::day, |(room, day)| async move {
    ///         if is_booked(room, day).await? { Err(Fault::invalid("The room is booked.")) } else { Ok(()) }
    ///     })
    /// }
    ///
    /// # #[tokio::main(flavor = "current_thread")] async fn main() {
    /// let outcome = Booking::form().parse_json_async(r#"{"room": 1, "day": 1}"#).await;
    /// assert_eq!(outcome.unwrap_err().to_string(), "day: The room is booked.");
    /// # }
    /// ```
    pub fn rule_async<N: Reads<S, V, Values: Give>, B: PathIn<S>, F, Fut>(
        self,
        _reads: N,
        blamed: B,
        test: F,
    ) -> WithRule<S, L, V, R, N, F, impl Fn(Fault) -> Rejection<S> + Send + Sync>
    where
        F: Fn(Owned<N, S, V>) -> Fut,
        Fut: Future<Output = Result<(), Fault>>,
    {
        let blamed = blamed.into_path();
        let footprint = Footprint::of::<S, V, N>(Some(blamed.clone()));
        let explain = move |fault: Fault| fault.at(blamed.clone());
        self.and(AsyncRule { test, explain, footprint, types: PhantomData })
    }

    /// Like [`rule_with`](Self::rule_with), for a test that waits, such as one query for all items of a list. Wrap an
    /// error that is no fault of the client's in a [`Failure`](crate::Failure).
    ///
    /// ```
    /// # use formwork::{Failure, prelude::*};
    /// # async fn first_unknown(ids: &[u32]) -> std::io::Result<Option<usize>> { Ok(ids.iter().position(|id| *id > 9)) }
    /// form! {
    ///     #[derive(Debug)]
    ///     async struct Basket { ids: Vec<u32> }
    ///     .rule_with_async(Basket::ids, |ids| async move {
    ///         match first_unknown(&ids).await.map_err(Failure::new)? {
    ///             Some(nth) => Err(Errors::new(Basket::ids.at(nth), "There is no such product.").into()),
    ///             None => Ok(()),
    ///         }
    ///     })
    /// }
    ///
    /// # #[tokio::main(flavor = "current_thread")] async fn main() {
    /// let outcome = Basket::form().parse_json_async(r#"{"ids": [1, 77]}"#).await;
    /// assert_eq!(outcome.unwrap_err().to_string(), "ids.1: There is no such product.");
    /// # }
    /// ```
    pub fn rule_with_async<N: Reads<S, V, Values: Give>, F, Fut>(
        self,
        _reads: N,
        test: F,
    ) -> WithRule<S, L, V, R, N, F, Unchanged<Rejection<S>>>
    where
        F: Fn(Owned<N, S, V>) -> Fut,
        Fut: Future<Output = Result<(), Rejection<S>>>,
    {
        self.and(AsyncRule {
            test,
            explain: |rejection| rejection,
            footprint: Footprint::of::<S, V, N>(None),
            types: PhantomData,
        })
    }
}
