//! The future that an async parser gives.

use std::pin::Pin;
use std::task::{Context, Poll, Waker};

use futures_util::future::BoxFuture;

use crate::parser::{Refused, Run};

/// Having no public name, it seals [`AsyncParser`](super::AsyncParser).
pub struct Waiting<'a, T>(BoxFuture<'a, Result<T, Refused>>);

pub(crate) fn waiting<'a, T>(read: impl Future<Output = Result<T, Refused>> + Send + 'a) -> Waiting<'a, T> {
    Waiting(Box::pin(read))
}

impl<T> Waiting<'_, T> {
    /// Runs it to its end on this thread. That is only for a survey, which starts none of the caller's futures.
    pub(super) fn finish_survey(mut self) {
        while self.0.as_mut().poll(&mut Context::from_waker(Waker::noop())).is_pending() {}
    }
}

impl<T> Future for Waiting<'_, T> {
    type Output = Result<T, Refused>;

    fn poll(mut self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<Self::Output> {
        self.0.as_mut().poll(context)
    }
}

/// Works in a fork of the run, and gives it back with its outcome.
pub type Job<'a> = Box<dyn FnOnce(Run) -> BoxFuture<'a, (Run, Result<(), Refused>)> + Send + 'a>;
