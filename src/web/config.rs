//! The settings of an application or a route.

use std::sync::Arc;

use super::headers::Headers;
use super::live::Live;
use crate::form::Options;
use crate::issue::{Catalogue, Rejection};
#[cfg(feature = "tempfile")]
use crate::receive::spool::Spool;
use crate::report::{Reply, Report};

/// The report and the [`Options`] of an application or a route.
///
/// It is a middleware: `.layer(config)` in axum, `.wrap(config)` in actix-web. The one nearest the handler counts, as a
/// whole. It governs the extractors, and also gives its report and catalogue to the [`Errors`](crate::Errors) or
/// [`Rejection`](crate::Rejection) that a handler returns. As `Extension(config)` or `app_data(config)` it never sees
/// the response, so it governs the extractors alone, and `app_data` yields to any `wrap`.
///
/// ```
/// # #[cfg(feature = "axum")] #[tokio::main(flavor = "current_thread")] async fn main() {
/// # use tower_service::Service;
/// use axum::{Router, body::Body, http::Request, routing::post};
/// use formwork::prelude::*;
/// use formwork::web::{Config, Valid};
/// use formwork::{Limits, Report};
///
/// form! { struct Note { text: String } }
///
/// let config = Config::new().report(Report::Messages).options(Options::new().limits(Limits::new().body_bytes(16)));
/// let mut app = Router::new().route("/", post(async |Valid(note): Valid<Note>| note.text)).layer(config);
///
/// let request = |body| Request::post("/").header("content-type", "application/json").body(Body::from(body)).unwrap();
/// assert_eq!(app.call(request(r#"{"text": "hi"}"#)).await.unwrap().status(), 200);
/// assert_eq!(app.call(request(r#"{"text": "hello there"}"#)).await.unwrap().status(), 413);
/// # }
/// # #[cfg(not(feature = "axum"))] fn main() {}
/// ```
#[derive(Clone)]
#[must_use]
pub struct Config {
    pub(super) report: Report,
    pub(super) error_body: Option<Arc<WriteError>>,
    pub(super) options: Options,
    chooser: Option<(&'static str, Arc<ChooseCatalogue>)>,
    #[cfg(feature = "tempfile")]
    pub(super) spool: Option<Spool>,
    pub(super) speaks_precognition: bool,
    #[cfg(feature = "axum")]
    pub(super) takes_lower_route_limit: bool,
    /// The framework has limits of its own, which cannot be read.
    #[cfg(feature = "actix-web")]
    pub(super) hides_route_limit: bool,
    /// It is there once this is the config of one request, and that request asks only for a check.
    pub(super) live: Option<Arc<Live>>,
}

type WriteError = dyn Fn(&Rejection<()>) -> Reply + Send + Sync;

type ChooseCatalogue = dyn Fn(&str) -> Arc<dyn Catalogue> + Send + Sync;

impl Config {
    /// The [`Problem`](Report::Problem) report and the default options, which is what a route with no `Config` has.
    pub const fn new() -> Self {
        Self {
            report: Report::Problem,
            error_body: None,
            options: Options::new(),
            chooser: None,
            #[cfg(feature = "tempfile")]
            spool: None,
            speaks_precognition: false,
            #[cfg(feature = "axum")]
            takes_lower_route_limit: false,
            #[cfg(feature = "actix-web")]
            hides_route_limit: false,
            live: None,
        }
    }

    /// Sets the shape of a rejection's body.
    pub fn report(self, report: Report) -> Self {
        Self { report, error_body: None, ..self }
    }

    /// Has `write` make the response to every rejection, in place of a report: those of the extractors and, where this is a
    /// middleware, those that a handler returns. It gets the issues already worded, and never the cause of a 500.
    ///
    /// ```
    /// use formwork::{Reply, web::Config};
    ///
    /// let config = Config::new().error_body(|rejection| {
    ///     let fields: Vec<_> = rejection.issues().iter().map(|issue| issue.path().to_string()).collect();
    ///     Reply::json(rejection.status(), &serde_json::json!({"error": "invalid_request", "fields": fields}))
    /// });
    /// ```
    pub fn error_body(self, write: impl Fn(&Rejection<()>) -> Reply + Send + Sync + 'static) -> Self {
        Self { error_body: Some(Arc::new(write)), ..self }
    }

    pub(super) fn reply(&self, status: u16, rejection: Rejection<()>) -> Reply {
        match (&self.error_body, rejection) {
            (Some(write), Rejection::Invalid(errors)) => write(&errors.with_status(status).into()),
            (Some(write), other) => write(&other),
            (None, rejection) => {
                let checked = self.live.as_ref().and_then(|live| live.reply(&rejection));
                checked.unwrap_or_else(|| self.report.reject_with(status, &rejection))
            }
        }
    }

    /// Sets the strategy, limits, coercion and catalogue.
    pub fn options(self, options: Options) -> Self {
        Self { options, ..self }
    }

    /// Chooses each request's catalogue by the value of the header `name`, which is empty if none was sent. That
    /// catalogue takes the place of the one in the options. As a middleware, it names the header in each response's
    /// `Vary`.
    ///
    /// ```
    /// # use formwork::{Issue, web::Config};
    /// let config = Config::new().catalogue_by_header("accept-language", |languages| {
    ///     let is_german = languages.starts_with("de");
    ///     move |issue: &Issue| (is_german && issue.code() == "required").then(|| "Bitte ausfüllen.".to_owned())
    /// });
    /// ```
    pub fn catalogue_by_header<C: Catalogue + 'static>(
        self,
        name: &'static str,
        choose: impl Fn(&str) -> C + Send + Sync + 'static,
    ) -> Self {
        Self { chooser: Some((name, Arc::new(move |value| Arc::new(choose(value))))), ..self }
    }

    /// Has large files written to disk while they arrive. [`SpooledUpload`](crate::value::SpooledUpload) has an
    /// example.
    #[cfg(feature = "tempfile")]
    pub fn spool(self, spool: Spool) -> Self {
        Self { spool: Some(spool), ..self }
    }

    /// Lets axum's `DefaultBodyLimit` lower each size that the options do not set. Without this it can only raise them,
    /// since a limit that was meant for other extractors may be far too low for a form.
    #[cfg(feature = "axum")]
    pub fn lower_route_limits(self) -> Self {
        Self { takes_lower_route_limit: true, ..self }
    }

    /// Speaks Laravel's Precognition protocol, whose clients for Vue, React and Alpine check a form as it is filled in.
    ///
    /// For a request with `Precognition: true`, the form checks the paths in `Precognition-Validate-Only`, or all, and
    /// always gives a [`Rejected`](super::Rejected). The answer is 204, or the errors as the `Messages` report,
    /// whatever the handler makes of that rejection.
    ///
    /// Use it only where each handler acts on the value of a `Valid` or a `Received`: one that has no form would run as
    /// usual. It lets anyone ask, without submitting, whether a name is taken, so limit the rate of such a route.
    pub fn precognition(self) -> Self {
        Self { speaks_precognition: true, ..self }
    }

    /// The request headers that a response depends on, which a cache must know.
    pub(super) fn varies_by(&self) -> impl Iterator<Item = &'static str> + use<> {
        self.chooser
            .as_ref()
            .map(|(name, _)| *name)
            .into_iter()
            .chain(self.speaks_precognition.then_some("Precognition"))
    }

    /// The settings for one request, with its catalogue chosen. `outer` is those of a middleware further out. If that
    /// one will answer a check, the request must stay one.
    pub(super) fn for_request(&self, headers: &impl Headers, outer: Option<&Self>) -> Self {
        let mut config = Self { chooser: None, ..self.clone() };
        if let Some((name, choose)) = &self.chooser {
            config.options.catalogue = Some(choose(&headers.joined(name)));
        }
        let own = || self.speaks_precognition.then(|| Live::of(headers)).flatten().map(Arc::new);
        config.live = outer.unwrap_or(self).live.clone().or_else(own);
        if config.live.is_some() { config.report(Report::Messages) } else { config }
    }
}

impl Default for Config {
    fn default() -> Self {
        Self::new()
    }
}

impl_debug!([] Config, it => report: it.report, options: it.options);
