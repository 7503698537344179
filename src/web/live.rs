//! One request of the Precognition protocol.

use std::sync::{Mutex, PoisonError};

use super::headers::Headers;
use super::outgoing::Outgoing;
use crate::name::WholeForm;
use crate::partial::only::Only;

pub(super) struct Live {
    paths: Option<String>,
    /// What the form found, for the middleware to send in place of the handler's response.
    verdict: Mutex<Option<Outgoing>>,
}

impl Live {
    /// It is `None` for an ordinary request.
    pub(super) fn of(headers: &impl Headers) -> Option<Self> {
        const PATHS: &str = "precognition-validate-only";
        let paths = || headers.lines(PATHS).next().map(|_| headers.joined(PATHS).into_owned());
        headers.lists("precognition", "true").then(|| Self { paths: paths(), verdict: Mutex::new(None) })
    }

    /// The protocol's paths are exact. Its client would never clear an error below one that it had asked about.
    pub(super) fn only<S>(&self) -> Only<S> {
        self.paths.as_deref().map_or_else(|| Only::new(WholeForm), |paths| Only::of_patterns(paths, false))
    }

    /// Gives the verdict that was there before.
    pub(super) fn replace_verdict(&self, verdict: Option<Outgoing>) -> Option<Outgoing> {
        std::mem::replace(&mut self.verdict.lock().unwrap_or_else(PoisonError::into_inner), verdict)
    }
}
