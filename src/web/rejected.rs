//! The extractors' rejection.

use std::error::Error;
use std::fmt;
use std::sync::Arc;

use super::Config;
use super::answer::Answer;
use super::outgoing::{Content, Outgoing};
use super::sent::Sent;
use crate::form::Draft;
use crate::form::execute::draft;
use crate::issue::{Errors, Rejection, code};
use crate::page::Page;
use crate::parser::Shape;

/// A request that the form `S` refused: the [`Rejection`], and what was typed.
///
/// As a response it is the route's report. `Display` and `Debug` leave out what was typed, so it is as safe to log as
/// its `Rejection`.
///
/// ```
/// # #[cfg(feature = "axum")] #[tokio::main(flavor = "current_thread")] async fn main() {
/// # use tower_service::Service;
/// use axum::{Router, body::Body, http::Request, http::StatusCode, routing::post};
/// use formwork::prelude::*;
/// use formwork::web::{Rejected, Valid};
///
/// form! { struct Guest { age: u8 } }
///
/// async fn greet(guest: Result<Valid<Guest>, Rejected<Guest>>) -> Result<(StatusCode, String), Rejected<Guest>> {
///     let Err(rejected) = guest else { return Ok((StatusCode::OK, "Welcome.".to_owned())) };
///     let Some(issue) = rejected.errors().and_then(|errors| errors.first(Guest::age)) else { return Err(rejected) };
///     let page = format!("{}: {}", rejected.draft().value(Guest::age).unwrap_or_default(), issue.message());
///     Ok((StatusCode::UNPROCESSABLE_ENTITY, page))
/// }
///
/// let request = Request::post("/").header("content-type", "application/x-www-form-urlencoded");
/// let response = Router::new().route("/", post(greet)).call(request.body(Body::from("age=ten")).unwrap()).await;
/// let page = axum::body::to_bytes(response.unwrap().into_body(), 100).await.unwrap();
/// assert_eq!(page, "ten: Must be a whole number.");
/// # }
/// # #[cfg(not(feature = "axum"))] fn main() {}
/// ```
pub struct Rejected<S>(Box<Inner<S>>);

struct Inner<S> {
    rejection: Rejection<S>,
    sent: Option<Arc<Sent>>,
    config: Config,
    shape: Shape,
    /// It was a live check, which found nothing.
    has_passed: bool,
}

impl<S> Rejected<S> {
    pub(super) fn new(rejection: Rejection<S>, sent: Option<Arc<Sent>>, config: Config, shape: Shape) -> Self {
        Self(Box::new(Inner { rejection, sent, config, shape, has_passed: false }))
    }

    pub(super) fn passed(mut self) -> Self {
        self.0.has_passed = true;
        self
    }

    /// The cause, worded by the request's catalogue.
    pub fn rejection(&self) -> &Rejection<S> {
        &self.0.rejection
    }

    /// Takes the cause, and lets go of the body.
    pub fn into_rejection(self) -> Rejection<S> {
        self.0.rejection
    }

    /// The field errors, if that is the cause.
    pub fn errors(&self) -> Option<&Errors<S>> {
        self.0.rejection.errors()
    }

    /// What was typed, which is nothing if the body was malformed. Each call reads the body again.
    pub fn draft(&self) -> Draft<S> {
        self.0.sent.as_deref().map(|sent| draft(&self.0.shape, sent, &self.0.config.options)).unwrap_or_default()
    }

    /// The page to show again, with what was typed, the errors, and the labels of the request's catalogue. If a row
    /// button was pressed, it has the new rows and no errors.
    pub fn page(&self) -> Page<S> {
        let catalogue = self.0.config.options.catalogue.clone();
        Page::of(self.0.shape.clone(), self.draft(), Some(&self.0.rejection), catalogue)
    }

    /// The header by which a 415 says what would have been read, as RFC 9110 asks.
    fn accepted(&self) -> Option<(&'static str, String)> {
        let Rejection::Malformed(malformed) = &self.0.rejection else { return None };
        let issue = Some(malformed.issue()).filter(|issue| issue.code() == code::UNSUPPORTED_MEDIA_TYPE)?;
        let allowed: Vec<_> = issue.param("allowed")?.as_array()?.iter().filter_map(|name| name.as_str()).collect();
        Some((if issue.param("of").is_some() { "accept-encoding" } else { "accept" }, allowed.join(", ")))
    }

    /// It goes along with the response, in case a handler gives that another status.
    pub(super) fn answer(&self) -> Option<Answer> {
        (!self.0.has_passed).then(|| Answer::of_rejection(&self.0.rejection).configured())
    }

    pub(super) fn outgoing(&self) -> Outgoing {
        let config = &self.0.config;
        let mut outgoing = if self.0.has_passed {
            let content = Content { status: 204, content_type: None, body: String::new() };
            Outgoing { content: Some(content), headers: vec![("precognition-success", "true".into())] }
        } else {
            Answer::of_rejection(&self.0.rejection).write(config).into()
        };
        outgoing.headers.extend(self.accepted());
        if config.live.is_some() {
            outgoing.headers.extend([("precognition", "true".into()), ("vary", "Precognition".into())]);
        }
        outgoing
    }
}

#[cfg(feature = "actix-web")]
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
struct Advice(&'static str);

impl<S> Rejected<S> {
    /// Why a body that the route's own limit allows may have been refused.
    fn advice(&self) -> Option<&'static (dyn Error + 'static)> {
        #[cfg(feature = "actix-web")]
        if let (Rejection::Malformed(malformed), true) = (&self.0.rejection, self.0.config.hides_route_limit) {
            let most =
                malformed.issue().param("max")?.as_u64().filter(|_| malformed.issue().code() == code::TOO_LARGE)?;
            let advice: &Advice = &Advice(
                "this is formwork's default limit. It cannot read those of actix-web's JsonConfig, FormConfig or PayloadConfig, \
                 so set Limits::body_bytes in the route's formwork::web::Config",
            );
            return self.0.config.options.limits.is_default(most).then_some(advice);
        }
        None
    }
}

impl<S> fmt::Debug for Rejected<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Rejected");
        fields.field("rejection", &self.0.rejection);
        self.advice().into_iter().for_each(|advice| _ = fields.field("cause", &advice));
        fields.finish_non_exhaustive()
    }
}

impl<S> fmt::Display for Rejected<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.0.rejection, f)
    }
}

impl<S> Error for Rejected<S> {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        if let Rejection::Failed(failure) = &self.0.rejection { failure.source() } else { self.advice() }
    }
}
