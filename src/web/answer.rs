//! What the middleware makes of a response.

use super::Config;
use super::headers::Headers;
use super::outgoing::Outgoing;
use crate::form::execute::translate;
use crate::issue::{Errors, Failure, Rejection};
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
            Rejection::Failed(failure) => {
                let mut withheld = Failure::new("the cause is withheld");
                withheld.notice = failure.notice.clone();
                Self(withheld.into())
            }
        }
    }

    pub(super) fn of_errors<S>(errors: &Errors<S>) -> Self {
        Self(errors.clone().retyped().into())
    }

    pub(super) fn write(self, config: &Config) -> Reply {
        config.reply(self.0)
    }

    pub(super) fn write_by_default(&self) -> Reply {
        Report::Problem.reject(self.clone().0)
    }

    /// The body that `config` asks for, unless the response has it already, or other code has given it another.
    fn rewrite(self, config: &Config, status: u16, headers: &impl Headers) -> Option<Outgoing> {
        let is_paired = status != self.0.status();
        let is_default = config.report == Report::Problem
            && config.error_body.is_none()
            && config.options.catalogue.is_none()
            && !is_paired;
        let is_untouched = headers.lines("content-type").eq([b"application/problem+json"]);
        // A handler may have paired its errors with a status.
        let rejection = match self.0 {
            Rejection::Invalid(errors) if (400..600).contains(&status) => errors.with_status(status).into(),
            other => other,
        };
        let mut outgoing =
            Outgoing::from((is_untouched && !is_default).then(|| config.reply(translate(rejection, &config.options)))?);
        outgoing.content.iter_mut().filter(|_| is_paired).for_each(|content| content.status = status);
        Some(outgoing)
    }
}

impl Clone for Answer {
    fn clone(&self) -> Self {
        Self::of_rejection(&self.0)
    }
}

/// A middleware's part in one request.
pub(super) struct Exchange {
    pub(super) config: Config,
    varies_by: Vec<&'static str>,
}

impl Exchange {
    pub(super) fn new(config: &Config, request: &impl Headers, outer: Option<&Config>) -> Self {
        Self { config: config.for_request(request, outer), varies_by: config.varies_by().collect() }
    }

    /// The change to a response that has this status and these headers.
    pub(super) fn amendment(&self, answer: Option<Answer>, status: u16, response: &impl Headers) -> Outgoing {
        let verdict = self.config.live.as_ref().and_then(|live| live.replace_verdict(None));
        let mut outgoing = verdict.or_else(|| answer?.rewrite(&self.config, status, response)).unwrap_or_default();
        let marks = self.config.live.iter().map(|_| ("precognition", "true"));
        for (name, item) in marks.chain(self.varies_by.iter().map(|name| ("vary", *name))) {
            if !outgoing.headers.iter().any(|(known, value)| (*known, &**value) == (name, item)) {
                outgoing.headers.push((name, item.to_owned()));
            }
        }
        outgoing.headers.retain(|(name, value)| response.joined(name) != *value && !response.lists(name, value));
        outgoing
    }
}
