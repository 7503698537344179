//! The traits of axum and tower.

use std::convert::Infallible;
use std::sync::Arc;
use std::task::{Context, Poll};

use axum::RequestExt as _;
use axum::body::{Body, HttpBody as _};
use axum::extract::path::ErrorKind;
use axum::extract::rejection::PathRejection;
use axum::extract::{DefaultBodyLimit, FromRef, FromRequest, FromRequestParts, OptionalFromRequest, Path, Request};
use axum::http::Extensions;
use axum::http::request::Parts;
use axum::response::{IntoResponse, Response};
use futures_util::TryFutureExt;
use futures_util::future::BoxFuture;
use tower_layer::Layer;
use tower_service::Service;

use super::answer::{Answer, Exchange};
use super::context::{InExtensions, InState, Provides, missing_extension};
use super::extract::{Extract, Framework};
use super::http::{amended, pieces, receive_query, with_failure};
use super::sent::{Sent, Unread};
use super::{Config, Received, Rejected, Valid, ValidHeaders, ValidPath, ValidQuery};
use crate::issue::{Errors, Failure, Rejection};
use crate::report::Reply;

pub enum Axum {}

impl Framework for Axum {
    type Request = Extensions;
}

impl<C: FromRef<S>, S> Provides<C, InState, S> for Axum {
    type Held = C;

    fn provide(state: &S, _: &Extensions) -> Result<C, Failure> {
        Ok(C::from_ref(state))
    }
}

impl<C: Clone + Send + Sync + 'static, S> Provides<C, InExtensions, S> for Axum {
    type Held = C;

    fn provide(_: &S, extensions: &Extensions) -> Result<C, Failure> {
        extensions.get().cloned().ok_or_else(missing_extension::<C>)
    }
}

fn config(parts: &Parts) -> Config {
    parts.extensions.get::<Config>().map(|config| config.for_request(&parts.headers, None)).unwrap_or_default()
}

/// The config for a body. A `DefaultBodyLimit` counts unless formwork's own limits are set, or files go to disk.
fn body_config(parts: &mut Parts) -> Config {
    let mut config = config(parts);
    #[cfg(feature = "tempfile")]
    if config.spool.is_some() {
        return config;
    }
    config.options.limits = route_limit(&mut parts.extensions)
        .map_or(config.options.limits, |most| config.options.limits.or_bytes(most, config.takes_lower_route_limit));
    config
}

/// axum keeps the limit in a private extension. It shows in the most that a body of unknown size may then have.
fn route_limit(extensions: &mut Extensions) -> Option<usize> {
    let of_unknown_size = Request::new(Body::from_stream(futures_util::stream::empty::<Result<Vec<u8>, Infallible>>()));
    let (mut request, count) = (of_unknown_size, extensions.len());
    *request.extensions_mut() = std::mem::take(extensions);
    let mut request = request.with_limited_body();
    *extensions = request.extensions().clone();
    DefaultBodyLimit::disable().apply(&mut request);
    let most = request.body().size_hint().upper().and_then(|most| most.try_into().ok());
    (request.extensions().len() == count).then_some(most.unwrap_or(usize::MAX))
}

async fn path(parts: &mut Parts) -> Received {
    let sent = Path::from_request_parts(parts, &()).await.map(|Path(pairs)| Sent::Path(pairs));
    let unread = |rejection| match &rejection {
        PathRejection::FailedToDeserializePathParams(error)
            if matches!(error.kind(), ErrorKind::InvalidUtf8InPathParam { .. }) =>
        {
            Unread::undecodable_path()
        }
        _ => Unread::Failed(Arc::new(rejection)),
    };
    Received::from_head(config(parts), sent.map_err(unread))
}

fn headers(parts: &Parts) -> Received {
    let lines = parts.headers.iter().map(|(name, value)| (name.as_str().to_owned(), value.as_bytes().to_vec()));
    Received::from_head(config(parts), Ok(Sent::Headers(lines.collect())))
}

impl<T: Extract<Axum, S> + Send, S: Send + Sync> FromRequest<S> for Valid<T> {
    type Rejection = Rejected<T::Fields>;

    async fn from_request(request: Request, state: &S) -> Result<Self, Self::Rejection> {
        let (mut parts, body) = request.into_parts();
        let received = Received::from_body(body_config(&mut parts), &parts.headers, pieces(body)).await;
        T::extract((state, &parts.extensions), received).value().await.map(Self)
    }
}

/// `None` means that no body was sent. A bad one is rejected.
impl<T: Extract<Axum, S> + Send, S: Send + Sync> OptionalFromRequest<S> for Valid<T> {
    type Rejection = Rejected<T::Fields>;

    async fn from_request(request: Request, state: &S) -> Result<Option<Self>, Self::Rejection> {
        let (mut parts, body) = request.into_parts();
        let Some(received) = Received::from_optional_body(body_config(&mut parts), &parts.headers, pieces(body)).await
        else {
            return Ok(None);
        };
        T::extract((state, &parts.extensions), received).value().await.map(|value| Some(Self(value)))
    }
}

macro_rules! from_parts {
    ($($extractor:ident: |$parts:ident| $received:expr;)+) => {$(
        impl<T: Extract<Axum, S> + Send, S: Send + Sync> FromRequestParts<S> for $extractor<T> {
            type Rejection = Rejected<T::Fields>;

            async fn from_request_parts($parts: &mut Parts, state: &S) -> Result<Self, Self::Rejection> {
                let received = $received;
                T::extract((state, &$parts.extensions), received).value().await.map(Self)
            }
        }
    )+};
}

from_parts! {
    ValidQuery: |parts| receive_query(config(parts), parts);
    ValidPath: |parts| path(parts).await;
    ValidHeaders: |parts| headers(parts);
}

impl<S: Send + Sync> FromRequest<S> for Received {
    type Rejection = Infallible;

    async fn from_request(request: Request, _: &S) -> Result<Self, Infallible> {
        let (mut parts, body) = request.into_parts();
        Ok(body_config(&mut parts).receive(Request::from_parts(parts, body)).await)
    }
}

impl IntoResponse for Reply {
    fn into_response(self) -> Response {
        self.into()
    }
}

impl<S> IntoResponse for Rejected<S> {
    fn into_response(self) -> Response {
        let (answer, mut response) = (self.answer(), Response::from(self));
        answer.map(|answer| response.extensions_mut().insert(answer));
        response
    }
}

/// The report of the route's [`Config`], worded by its catalogue. With no `Config` it is `problem`.
impl<S> IntoResponse for Rejection<S> {
    fn into_response(self) -> Response {
        let answer = Answer::of_rejection(&self);
        let mut response = answer.write_by_default().into_response();
        response.extensions_mut().insert(answer);
        with_failure(response, self)
    }
}

/// The report of the route's [`Config`], worded by its catalogue. With no `Config` it is `problem`.
impl<S> IntoResponse for Errors<S> {
    fn into_response(self) -> Response {
        Rejection::from(self).into_response()
    }
}

impl<S> Layer<S> for Config {
    type Service = Configured<S>;

    fn layer(&self, inner: S) -> Configured<S> {
        Configured { inner, config: self.clone() }
    }
}

#[derive(Debug, Clone)]
pub struct Configured<S> {
    inner: S,
    config: Config,
}

impl<S, B> Service<Request<B>> for Configured<S>
where
    S: Service<Request<B>, Response: IntoResponse, Future: Send + 'static>,
{
    type Response = Response;
    type Error = S::Error;
    type Future = BoxFuture<'static, Result<Response, S::Error>>;

    fn poll_ready(&mut self, context: &mut Context<'_>) -> Poll<Result<(), S::Error>> {
        self.inner.poll_ready(context)
    }

    fn call(&mut self, mut request: Request<B>) -> Self::Future {
        let exchange = Exchange::new(&self.config, request.headers(), request.extensions().get());
        request.extensions_mut().insert(exchange.config.clone());
        Box::pin(self.inner.call(request).map_ok(move |response| {
            let mut response = response.into_response();
            let answer = response.extensions_mut().remove::<Answer>();
            let amendment = exchange.amendment(answer, response.status().as_u16(), response.headers());
            amended(response, amendment)
        }))
    }
}
