//! A request's input, before any form has read it.

use std::future::ready;
use std::pin::pin;
use std::sync::Arc;

use futures_util::{Stream, StreamExt};

use super::headers::Headers;
use super::sent::{Sent, Unread, may_lack_body};
use super::{Config, Rejected};
use crate::describe::AnyForm;
use crate::effect::AsyncForm;
use crate::form::execute::{draft, translate};
use crate::form::{Draft, Form};
use crate::issue::{Accepted, Catalogue, Issues, Malformed, Rejection};
use crate::parser::Shape;
use crate::partial::only::Only;

/// Extracts what a form sent, with the route's [`Config`], for the handler to run a form on.
///
/// That is the query string of a `GET` or `HEAD` request, and the body of any other, collected as
/// [`Valid`](super::Valid) does it. Extraction never fails: a body that is too large or of another type is the
/// rejection of every run.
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
    sent: Result<Arc<Sent>, Unread>,
    /// It is where a form is sent, and not a path or the like beside it. So it is what a live check is about.
    is_form: bool,
    pub(super) config: Config,
}

impl Received {
    /// Runs a form with the route's options. The [type](Self) has an example.
    pub fn run<T, S>(&self, form: &impl Form<Output = T, Fields = S>) -> Result<Accepted<T, S>, Rejected<S>> {
        if let Some(only) = self.live_paths() {
            return Err(self.verdict(self.run_only(form, &only).err(), form.shape()));
        }
        self.source()
            .and_then(|source| form.run(source, &self.config.options))
            .map_err(|rejection| self.rejected(rejection, form.shape()))
    }

    /// The same as [`run`](Self::run), for an async form.
    pub async fn run_async<T, S>(
        &self,
        form: &impl AsyncForm<Output = T, Fields = S>,
    ) -> Result<Accepted<T, S>, Rejected<S>> {
        if let Some(only) = self.live_paths() {
            return Err(self.verdict(self.run_only_async(form, &only).await.err(), form.shape()));
        }
        let rejected = |rejection| self.rejected(rejection, form.shape());
        let running = form.run_async(self.source().map_err(rejected)?, &self.config.options);
        running.await.map_err(rejected)
    }

    /// Checks some paths, as [`Form::run_only`] does, and gives their warnings.
    ///
    /// ```
    /// # use formwork::{Only, prelude::*};
    /// # use formwork::web::Received;
    /// form! { struct Signup { email: String = email(), age: u8 } }
    ///
    /// async fn check_email(received: Received) -> String {
    ///     match received.run_only(&Signup::form(), &Only::new(Signup::email)) {
    ///         Ok(_) => String::new(),
    ///         Err(rejected) => rejected.page().field(Signup::email).errors().join(" "),
    ///     }
    /// }
    /// ```
    pub fn run_only<S>(&self, form: &impl Form<Fields = S>, only: &Only<S>) -> Result<Issues<S>, Rejected<S>> {
        let outcome = self.source().and_then(|source| form.run_only(source, only, &self.config.options));
        outcome.map_err(|rejection| self.rejected(rejection, form.shape()))
    }

    /// The same as [`run_only`](Self::run_only), for an async form.
    pub async fn run_only_async<S>(
        &self,
        form: &impl AsyncForm<Fields = S>,
        only: &Only<S>,
    ) -> Result<Issues<S>, Rejected<S>> {
        let rejected = |rejection| self.rejected(rejection, form.shape());
        let running = form.run_only_async(self.source().map_err(rejected)?, only, &self.config.options);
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
        self.rejected(translate(rejection.into(), &self.config.options), form.whole_shape())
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
        self.sent.as_deref().map(|sent| draft(&form.whole_shape(), sent, &self.config.options)).unwrap_or_default()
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

    /// Precognition's clients put the form of a `DELETE` into its query too.
    pub(super) fn is_in_query(config: &Config, method: &str, query: Option<&str>, headers: &impl Headers) -> bool {
        let has_body = !may_lack_body(headers) || headers.lines("transfer-encoding").next().is_some();
        let is_precognitive = config.live.is_some() || (config.speaks_precognition && query.is_some());
        matches!(method, "GET" | "HEAD") || (method == "DELETE" && is_precognitive && !has_body)
    }

    pub(super) fn from_query(config: Config, method: &str, query: &str) -> Self {
        let sent = if config.speaks_precognition { Sent::QueryWithJson } else { Sent::Query };
        Self {
            sent: Ok(Arc::new(sent(query.to_owned()))),
            is_form: matches!(method, "GET" | "HEAD" | "DELETE"),
            config,
        }
    }

    pub(super) fn from_head(config: Config, sent: Result<Sent, Unread>) -> Self {
        Self { sent: sent.map(Arc::new), is_form: false, config }
    }

    pub(super) async fn from_body(
        config: Config,
        headers: &impl Headers,
        body: impl Stream<Item = Result<impl AsRef<[u8]>, Malformed>>,
    ) -> Self {
        Self { sent: Sent::collect(&config, headers, body).await.map(Arc::new), is_form: true, config }
    }

    /// It is `None` if no body was sent. A live check always has one, or the handler would act on its absence.
    pub(super) async fn from_optional_body<B: AsRef<[u8]>>(
        config: Config,
        headers: &impl Headers,
        body: impl Stream<Item = Result<B, Malformed>>,
    ) -> Option<Self> {
        let mut body =
            pin!(body.filter(|piece| ready(!piece.as_ref().is_ok_and(|bytes| bytes.as_ref().is_empty()))).peekable());
        if config.live.is_none() && may_lack_body(headers) {
            body.as_mut().peek().await?;
        }
        Some(Self::from_body(config, headers, body).await)
    }

    fn live_paths<S>(&self) -> Option<Only<S>> {
        self.config.live.as_ref().filter(|_| self.is_form).map(|live| live.only())
    }

    /// Ends a live check, which gives no value even if it found nothing.
    fn verdict<S>(&self, found: Option<Rejected<S>>, shape: Shape) -> Rejected<S> {
        let rejected = found.unwrap_or_else(|| self.rejected(Rejection::not_submitted(), shape).passed());
        self.config.live.iter().for_each(|live| _ = live.replace_verdict(Some(rejected.outgoing())));
        rejected
    }

    pub(super) fn rejected<S>(&self, rejection: Rejection<S>, shape: Shape) -> Rejected<S> {
        Rejected::new(rejection, self.sent.clone().ok(), self.config.clone(), shape)
    }

    fn source<S>(&self) -> Result<&Sent, Rejection<S>> {
        self.sent.as_deref().map_err(|unread| translate(unread.rejection(), &self.config.options))
    }
}

impl_debug!([] Received, it => unread: it.sent.as_ref().err(), config: it.config);
