//! The choice of report, and the finished response.

use std::fmt;

use serde_core::{Serialize, Serializer};

use super::body::{Body, Envelope, Findings};
use super::problem::problem;
use crate::form::execute::translate;
use crate::form::{Form, Options};
use crate::issue::{Accepted, Failure, Rejection};
use crate::read::readable::Source;

const JSON: &str = "application/json";

/// The shape of a response body.
///
/// ```
/// # use formwork::prelude::*;
/// # use formwork::Report;
/// form! { #[derive(Debug)] struct Login { username: String } }
///
/// let reply = Report::Messages.reject(Login::from_json("{}").unwrap_err());
/// assert_eq!(reply.status(), 422);
/// assert_eq!(reply.body(), r#"{"message":"This field is required.","errors":{"username":["This field is required."]}}"#);
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Report {
    /// `{"result", "errors": [{"field", "code", "message", "params"}], "warnings", "malformed", "truncated"}`.
    Full,
    /// `{"parse_error", "field_errors": {path: first error}, "result"}`, as in the Haskell package forma 0.1.
    Forma,
    /// The same, with forma 1.x's `"parse_error": {"field", "message"}`.
    Forma1,
    /// `{"message", "errors": {path: [message, ...]}}`, as Laravel clients read it. Success is the bare result.
    Messages,
    /// RFC 9457 problem details, with `"errors": [{"pointer", "detail", "code"}]`. Success is the bare result.
    Problem,
}

impl Report {
    /// The response to a run, whichever way it went.
    pub fn reply<T: Serialize, S>(self, outcome: Result<Accepted<T, S>, Rejection<S>>) -> Reply {
        let written = match outcome {
            Ok(accepted) => self.write(Some(accepted.value()), Findings::of_warnings(accepted.warnings())),
            Err(rejection) => return self.reject(rejection),
        };
        written.unwrap_or_else(|error| self.reject::<S>(Failure::new(error)))
    }

    /// The response to a [`Rejection`], or to a handler's own [`Errors`](crate::Errors).
    pub fn reject<S>(self, rejection: impl Into<Rejection<S>>) -> Reply {
        let rejection = rejection.into();
        let reply = self.write_rejection(Findings::of_rejection(&rejection));
        Reply { failure: if let Rejection::Failed(failure) = rejection { Some(failure) } else { None }, ..reply }
    }

    #[cfg(any(feature = "actix-web", feature = "http"))]
    pub(crate) fn reject_with(self, status: u16, rejection: &Rejection<()>) -> Reply {
        let mut findings = Findings::of_rejection(rejection);
        findings.status = status;
        self.write_rejection(findings)
    }

    /// The whole round trip: runs `form`, gives its value to `handler`, and makes the response.
    ///
    /// The handler answers with a result, or with [`Errors`](crate::Errors) on the form's own fields.
    ///
    /// ```
    /// # use formwork::prelude::*;
    /// # use formwork::Report;
    /// form! { struct Login { password: String } }
    ///
    /// let reply = Report::Forma.respond(Login::form(), source::json(r#"{"password": "guess"}"#), &Options::new(), |login| {
    ///     if login.password == "right" { Ok("Welcome.") } else { Err(Errors::new(Login::password, "Wrong password.")) }
    /// });
    /// assert_eq!(reply.body(), r#"{"parse_error":null,"field_errors":{"password":"Wrong password."},"result":null}"#);
    /// ```
    #[doc(alias = "runForm")]
    pub fn respond<F: Form, U: Serialize, E: Into<Rejection<F::Fields>>>(
        self,
        form: F,
        source: impl Source,
        options: &Options,
        handler: impl FnOnce(F::Output) -> Result<U, E>,
    ) -> Reply {
        self.answer(form.run(source, options).map(|accepted| accepted.map(handler)), options)
    }

    /// Like [`respond`](Self::respond), for an async handler, and a form that is async or not.
    ///
    /// ```
    /// # use formwork::prelude::*;
    /// # use formwork::Report;
    /// form! { struct Login { password: String } }
    /// async fn log_in(login: Login) -> Result<(), Errors<Login>> {
    ///     if login.password == "right" { Ok(()) } else { Err(Errors::new(Login::password, "Wrong password.")) }
    /// }
    ///
    /// # #[tokio::main(flavor = "current_thread")] async fn main() {
    /// let body = source::json(r#"{"password": "guess"}"#);
    /// assert_eq!(Report::Problem.respond_async(Login::form(), body, &Options::new(), log_in).await.status(), 422);
    /// # }
    /// ```
    #[cfg(feature = "async")]
    pub async fn respond_async<Mode, F, S, U: Serialize, E: Into<Rejection<S>>, Fut: Future<Output = Result<U, E>>>(
        self,
        form: F,
        source: impl Source,
        options: &Options,
        handler: impl FnOnce(F::Value) -> Fut,
    ) -> Reply
    where
        F: crate::effect::IntoAsync<Mode, Async: crate::effect::AsyncForm<Fields = S>>,
    {
        let form = form.into_async();
        let (value, warnings) = match crate::effect::AsyncForm::run_async(&form, source, options).await {
            Ok(accepted) => accepted.into_parts(),
            Err(rejection) => return self.reject(rejection),
        };
        self.answer(Ok(Accepted::new(handler(value).await, warnings)), options)
    }

    fn answer<U: Serialize, S, E: Into<Rejection<S>>>(
        self,
        handled: Result<Accepted<Result<U, E>, S>, Rejection<S>>,
        options: &Options,
    ) -> Reply {
        self.reply(handled.and_then(|accepted| match accepted.into_parts() {
            (Ok(result), warnings) => Ok(Accepted::new(result, warnings)),
            (Err(error), warnings) => Err(match translate(error.into(), options) {
                Rejection::Invalid(errors) => errors.after_warnings(warnings).into(),
                other => other,
            }),
        }))
    }

    fn write_rejection(self, findings: Findings<'_>) -> Reply {
        let reply = self.write(None::<&()>, findings).ok();
        reply.expect("issues hold only strings and JSON values, which always serialize")
    }

    fn write<T: Serialize>(self, result: Option<&T>, findings: Findings<'_>) -> serde_json::Result<Reply> {
        let enveloped = |envelope| serde_json::to_string(&Body { envelope, result, findings });
        let (content_type, body) = match (self, result) {
            (Self::Problem, None) => ("application/problem+json", problem(&findings)),
            (Self::Problem | Self::Messages, Some(result)) => (JSON, serde_json::to_string(result)?),
            (Self::Messages, None) => (JSON, enveloped(Envelope::Messages)?),
            (Self::Full, _) => (JSON, enveloped(Envelope::Full)?),
            (Self::Forma | Self::Forma1, _) => (JSON, enveloped(Envelope::Forma { has_field: self == Self::Forma1 })?),
        };
        Ok(Reply { status: findings.status, content_type, body, failure: None })
    }
}

/// A finished response, made by a [`Report`], which has an example. `Display` gives its body.
#[derive(Debug)]
#[must_use]
pub struct Reply {
    status: u16,
    content_type: &'static str,
    body: String,
    failure: Option<Failure>,
}

impl Reply {
    /// A JSON response of your own, for `web::Config::error_body`. If `body` cannot be serialized, it is a 500.
    pub fn json(status: u16, body: &impl Serialize) -> Self {
        match serde_json::to_string(body) {
            Ok(body) => Self::of_json_text(status, body),
            Err(error) => Report::Problem.reject::<()>(Failure::new(error)),
        }
    }

    pub(crate) fn of_json_text(status: u16, body: String) -> Self {
        Self { status, content_type: JSON, body, failure: None }
    }

    /// The HTTP status: 200, or that of the [rejection](Rejection::status).
    pub fn status(&self) -> u16 {
        self.status
    }

    /// The `Content-Type` of the body.
    pub fn content_type(&self) -> &'static str {
        self.content_type
    }

    /// The JSON.
    pub fn body(&self) -> &str {
        &self.body
    }

    /// Takes the JSON.
    pub fn into_body(self) -> String {
        self.body
    }

    /// The cause of a status of 500, for the log. The body does not show it.
    pub fn failure(&self) -> Option<&Failure> {
        self.failure.as_ref()
    }
}

impl fmt::Display for Reply {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.body)
    }
}

impl<S> Serialize for Rejection<S> {
    fn serialize<Z: Serializer>(&self, serializer: Z) -> Result<Z::Ok, Z::Error> {
        Body { envelope: Envelope::Full, result: None::<&()>, findings: Findings::of_rejection(self) }
            .serialize(serializer)
    }
}
