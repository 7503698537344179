//! What a form made of a body.

use super::place::Place;
use crate::issue::{Accepted, Issue, Rejection};

pub struct Verdict {
    /// The rejection's text.
    pub(super) refusal: Option<String>,
    /// Where the errors lie, or the warnings if it was accepted.
    pub(super) blamed: Vec<Place>,
}

impl Verdict {
    pub(in crate::describe) fn of<T, S>(outcome: Result<Accepted<T, S>, Rejection<S>>) -> Self {
        match outcome {
            Ok(accepted) => Self::new(None, accepted.warnings().iter()),
            Err(rejection) => Self::new(Some(rejection.to_string()), rejection.issues().iter()),
        }
    }

    /// proptest's strategies are synchronous, and the library depends on no runtime.
    #[cfg(feature = "async")]
    pub(in crate::describe) fn awaited<T, S>(run: impl Future<Output = Result<Accepted<T, S>, Rejection<S>>>) -> Self {
        use std::sync::Arc;
        use std::task::{Context, Poll, Wake, Waker};

        struct Unpark(std::thread::Thread);
        impl Wake for Unpark {
            fn wake(self: Arc<Self>) {
                self.0.unpark();
            }
        }

        let (mut run, waker) = (std::pin::pin!(run), Waker::from(Arc::new(Unpark(std::thread::current()))));
        loop {
            match run.as_mut().poll(&mut Context::from_waker(&waker)) {
                Poll::Ready(outcome) => return Self::of(outcome),
                Poll::Pending => std::thread::park(),
            }
        }
    }

    fn new<'i>(refusal: Option<String>, issues: impl Iterator<Item = &'i Issue>) -> Self {
        Self { refusal, blamed: issues.map(|issue| Place::of(issue.path())).collect() }
    }

    /// Whether the body is valid, or wrong at `wrong` alone.
    pub(super) fn is_as_wanted(&self, wrong: Option<&Place>) -> bool {
        let Some(wrong) = wrong else { return self.refusal.is_none() };
        let mut are_inside = self.blamed.iter().map(|place| place.0.starts_with(&wrong.0));
        match self.refusal {
            Some(_) => !self.blamed.is_empty() && are_inside.all(|is_inside| is_inside),
            None => are_inside.any(|is_inside| is_inside),
        }
    }
}
