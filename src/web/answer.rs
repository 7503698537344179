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
pub(super) struct Answer {
    rejection: Rejection<()>,
    /// It was written by the route's own `Config`, so only a change of status calls for another body.
    is_configured: bool,
}

impl Answer {
    pub(super) fn of_rejection<S>(rejection: &Rejection<S>) -> Self {
        let rejection = match rejection {
            Rejection::Invalid(errors) => return Self::of_errors(errors),
            Rejection::Malformed(malformed) => malformed.clone().into(),
            Rejection::Failed(failure) => {
                let mut withheld = Failure::new("the cause is withheld");
                withheld.notice = failure.notice.clone();
                withheld.into()
            }
        };
        Self { rejection, is_configured: false }
    }

    pub(super) fn of_errors<S>(errors: &Errors<S>) -> Self {
        Self { rejection: errors.clone().retyped().into(), is_configured: false }
    }

    pub(super) fn configured(self) -> Self {
        Self { is_configured: true, ..self }
    }

    pub(super) fn write(self, config: &Config) -> Reply {
        config.reply(self.rejection.status(), self.rejection)
    }

    pub(super) fn write_by_default(&self) -> Reply {
        Report::Problem.reject(self.clone().rejection)
    }

    /// The body that `config` asks for, unless the response has it already, or other code has given it another.
    fn rewrite(self, config: &Config, status: u16, headers: &impl Headers) -> Option<Outgoing> {
        let (own, is_paired) = (self.rejection.status(), status != self.rejection.status());
        let is_default =
            config.report == Report::Problem && config.error_body.is_none() && config.options.catalogue.is_none();
        let is_untouched = headers.lines("content-type").eq([b"application/problem+json"]);
        if !is_untouched || ((is_default || self.is_configured) && !is_paired) {
            return None;
        }
        // A handler may have paired its errors with a status.
        let stated = if (400..600).contains(&status) { status } else { own };
        let rejection = if self.is_configured { self.rejection } else { translate(self.rejection, &config.options) };
        let mut outgoing = Outgoing::from(config.reply(stated, rejection));
        outgoing.content.iter_mut().filter(|_| is_paired).for_each(|content| content.status = status);
        Some(outgoing)
    }
}

impl Clone for Answer {
    fn clone(&self) -> Self {
        Self { is_configured: self.is_configured, ..Self::of_rejection(&self.rejection) }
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
