//! From a rejection to a response, in the terms of neither framework.

use super::Config;
use super::config::Headers;
use crate::form::execute::translate;
use crate::issue::{Errors, Failure, Issues, Rejection};
use crate::report::{Reply, Report};

/// What a client may be told of a rejection, with neither the form's type nor the cause of a failure.
///
/// A handler's errors become a response where no request is in sight. So they are written as the default report, and
/// one of these goes along in the response's extensions, for a [`Config`] to write them again.
pub(super) struct Answer(Rejection<()>);

impl Answer {
    pub(super) fn of_rejection<S>(rejection: &Rejection<S>) -> Self {
        match rejection {
            Rejection::Invalid(errors) => Self::of_errors(errors),
            Rejection::Malformed(malformed) => Self(malformed.clone().into()),
            Rejection::Failed(_) => Self(Failure::new("the cause is withheld").into()),
        }
    }

    pub(super) fn of_errors<S>(errors: &Errors<S>) -> Self {
        let untyped = |issues: &Issues<S>| Issues::from_parts(issues.as_slice().to_vec(), issues.is_truncated());
        Self(Errors::from_parts(untyped(errors), untyped(errors.warnings())).into())
    }

    pub(super) fn write(self, report: Report) -> Reply {
        report.reject(self.0)
    }

    pub(super) fn write_by_default(&self) -> Reply {
        self.clone().write(Report::Problem)
    }

    /// The body that `config` asks for, unless the response has it already, or other code has given it another.
    pub(super) fn rewrite(self, config: &Config, response: &impl Headers) -> Option<Reply> {
        let is_default = config.report == Report::Problem && config.options.catalogue.is_none();
        let is_untouched = response.lines("content-type").eq([b"application/problem+json"]);
        (is_untouched && !is_default).then(|| config.report.reject(translate(self.0, &config.options)))
    }
}

impl Clone for Answer {
    fn clone(&self) -> Self {
        Self::of_rejection(&self.0)
    }
}

/// The headers that describe a body, and are wrong once it is written again.
pub(super) const BODY_HEADERS: [&str; 2] = ["content-encoding", "content-length"];
