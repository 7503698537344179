//! A request's input, before any form has read it.

use std::fmt;
use std::sync::Arc;

use futures_util::Stream;

use super::config::Headers;
use super::{Config, Rejected};
use crate::describe::AnyForm;
use crate::effect::AsyncForm;
use crate::form::execute::{draft, translate};
use crate::form::{Draft, Form};
use crate::input::source::{BodyBuffer, Source};
use crate::issue::{Accepted, Catalogue, Malformed, Rejection};
use crate::parser::Shape;
use crate::report::Report;

const URLENCODED: &str = "application/x-www-form-urlencoded";

/// Extracts what a form sent, with the route's [`Config`], for the handler to run a form on.
///
/// That is the query string of a `GET` or `HEAD` request, and the body of any other, collected as [`Valid`](super::Valid)
/// does it. Extraction never fails: a body that is too large or of another type is the rejection of every run.
///
/// ```
/// # #[cfg(feature = "axum")] #[tokio::main(flavor = "current_thread")] async fn main() {
/// # use tower_service::Service;
/// use axum::{Extension, Router, body::Body, http::Request, routing::post};
/// use formwork::prelude::*;
/// use formwork::web::{Received, Rejected};
///
/// #[derive(Clone)]
/// struct User { balance: u32 }
///
/// form! { struct Gift with (user: &User) { amount: u32 = integer().check(range(..=user.balance)) } }
///
/// async fn give(Extension(user): Extension<User>, received: Received) -> Result<String, Rejected<Gift>> {
///     let gift = received.run(&Gift::form_with(&user))?.into_value();
///     Ok(format!("{} given", gift.amount))
/// }
///
/// let mut app = Router::new().route("/", post(give)).layer(Extension(User { balance: 10 }));
///
/// let request = |body| Request::post("/").header("content-type", "application/json").body(Body::from(body)).unwrap();
/// assert_eq!(app.call(request(r#"{"amount": 10}"#)).await.unwrap().status(), 200);
/// assert_eq!(app.call(request(r#"{"amount": 11}"#)).await.unwrap().status(), 422);
/// # }
/// # #[cfg(not(feature = "axum"))] fn main() {}
/// ```
#[derive(Clone)]
pub struct Received {
    input: Result<Arc<BodyBuffer>, Malformed>,
    is_query: bool,
    config: Config,
}

impl Received {
    /// Runs a form with the route's options. The [type](Self) has an example.
    pub fn run<T, S>(&self, form: &impl Form<Output = T, Fields = S>) -> Result<Accepted<T, S>, Rejected<S>> {
        let outcome = self.source().and_then(|source| form.run(source, &self.config.options));
        outcome.map_err(|rejection| self.rejected(rejection, form.shape()))
    }

    /// The same as [`run`](Self::run), for an async form.
    pub async fn run_async<T, S>(
        &self,
        form: &impl AsyncForm<Output = T, Fields = S>,
    ) -> Result<Accepted<T, S>, Rejected<S>> {
        let rejected = |rejection| self.rejected(rejection, form.shape());
        let running = form.run_async(self.source().map_err(rejected)?, &self.config.options);
        running.await.map_err(rejected)
    }

    /// Rejects the request with the handler's own errors, as if `form` had found them. The form may be async or not.
    ///
    /// ```
    /// # use formwork::prelude::*;
    /// # use formwork::web::{Received, Rejected};
    /// form! { struct Login { username: String, password: String = text().secret() } }
    ///
    /// async fn log_in(received: Received) -> Result<&'static str, Rejected<Login>> {
    ///     let form = Login::form();
    ///     match received.run(&form)?.value().password.as_str() {
    ///         "right" => Ok("Welcome."),
    ///         _ => Err(received.reject(&form, Errors::new(Login::password, "Wrong password."))),
    ///     }
    /// }
    /// ```
    pub fn reject<Mode, F: AnyForm<Mode>>(
        &self,
        form: &F,
        rejection: impl Into<Rejection<F::Fields>>,
    ) -> Rejected<F::Fields> {
        Rejected::new(translate(rejection.into(), &self.config.options), self.clone(), form.whole_shape())
    }

    /// What was typed into `form`, which may be async or not, for a page that is shown again with no error.
    ///
    /// ```
    /// # use formwork::prelude::*;
    /// # use formwork::web::Received;
    /// form! { struct Invite { emails: Vec<String> = list(email()) } }
    ///
    /// async fn add_row(received: Received) -> String {
    ///     format!("{} rows", received.draft(&Invite::form()).rows(Invite::emails).count() + 1)
    /// }
    /// ```
    pub fn draft<Mode, F: AnyForm<Mode>>(&self, form: &F) -> Draft<F::Fields> {
        self.capture(&form.whole_shape())
    }

    /// Replaces the route's catalogue, for a language that only the handler knows, such as that of the user's account.
    ///
    /// ```
    /// # use formwork::prelude::*;
    /// # use formwork::web::{Received, Rejected};
    /// form! { struct Note { text: String } }
    ///
    /// async fn save(received: Received) -> Result<String, Rejected<Note>> {
    ///     let german = |issue: &Issue| (issue.code() == "required").then(|| "Bitte ausfüllen.".to_owned());
    ///     Ok(received.catalogue(german).run(&Note::form())?.into_value().text)
    /// }
    /// ```
    #[must_use]
    pub fn catalogue(mut self, catalogue: impl Catalogue + 'static) -> Self {
        self.config.options = self.config.options.catalogue(catalogue);
        self
    }

    pub(super) fn is_in_query(method: &str) -> bool {
        matches!(method, "GET" | "HEAD")
    }

    pub(super) fn from_query(config: Config, query: &str) -> Self {
        let input = BodyBuffer::new(URLENCODED, config.options.limits).and_then(|mut buffer| {
            buffer.push(query.as_bytes())?;
            Ok(Arc::new(buffer))
        });
        Self { input, is_query: true, config }
    }

    /// A body that its headers rule out is never polled, so a client that waits for `100 Continue` does not send it.
    pub(super) async fn from_body<B: AsRef<[u8]>, E>(
        config: Config,
        headers: &impl Headers,
        body: impl Stream<Item = Result<B, E>>,
    ) -> Self {
        let collected = async {
            let header = |name| String::from_utf8_lossy(headers.lines(name).next().unwrap_or_default());
            // Compressed bytes would read as a form with one odd key, and so as an empty one.
            let mut codings = headers.lines("content-encoding").flat_map(|line| line.split(|byte| *byte == b','));
            if !codings
                .all(|coding| coding.trim_ascii().is_empty() || coding.trim_ascii().eq_ignore_ascii_case(b"identity"))
            {
                return Err(Malformed::unsupported_coding());
            }
            let mut buffer = BodyBuffer::new(&header("content-type"), config.options.limits)?;
            buffer.admit(header("content-length").parse().unwrap_or(0))?;
            buffer.fill(body).await?;
            Ok(Arc::new(buffer))
        };
        Self { input: collected.await, is_query: false, config }
    }

    pub(super) fn report(&self) -> Report {
        self.config.report
    }

    pub(super) fn capture<S>(&self, shape: &Shape) -> Draft<S> {
        let capture = |buffer: &Arc<BodyBuffer>| draft(shape, buffer.source(), &self.config.options);
        self.input.as_ref().map(capture).unwrap_or_default()
    }

    fn rejected<S>(&self, rejection: Rejection<S>, shape: Shape) -> Rejected<S> {
        let rejection = match rejection {
            Rejection::Malformed(malformed) if self.is_query && malformed.issue().path().is_empty() => {
                translate(malformed.of_source("query").into(), &self.config.options)
            }
            other => other,
        };
        Rejected::new(rejection, self.clone(), shape)
    }

    fn source<S>(&self) -> Result<impl Source + Send + use<'_, S>, Rejection<S>> {
        match &self.input {
            Ok(buffer) => Ok(buffer.source()),
            Err(malformed) => Err(translate(malformed.clone().into(), &self.config.options)),
        }
    }
}

impl fmt::Debug for Received {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Received").field("input", &self.input).field("config", &self.config).finish()
    }
}
