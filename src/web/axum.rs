//! The traits of axum and tower.

use std::convert::Infallible;
use std::sync::Arc;
use std::task::{Context, Poll};

use axum::body::Body;
use axum::extract::{FromRef, FromRequest, FromRequestParts, Request};
use axum::http::header::{CONTENT_TYPE, VARY};
use axum::http::request::Parts;
use axum::http::{HeaderMap, HeaderValue, StatusCode};
use axum::response::{IntoResponse, Response};
use futures_util::TryFutureExt;
use futures_util::future::BoxFuture;
use tower_layer::Layer;
use tower_service::Service;

use super::answer::{Answer, BODY_HEADERS};
use super::config::Headers;
use super::context::Provides;
use super::extract::Extract;
use super::{Config, Received, Rejected, Valid, ValidQuery};
use crate::issue::{Errors, Failure, Rejection};
use crate::report::Reply;

pub enum Axum {}

impl<C: FromRef<S>, S> Provides<C, S> for Axum {
    type Held = C;

    fn provide(state: &S) -> Result<C, Failure> {
        Ok(C::from_ref(state))
    }
}

impl Headers for HeaderMap {
    fn lines(&self, name: &str) -> impl Iterator<Item = &[u8]> {
        self.get_all(name).into_iter().map(HeaderValue::as_bytes)
    }
}

fn config(parts: &Parts) -> Config {
    parts.extensions.get::<Config>().map(|config| config.for_request(&parts.headers)).unwrap_or_default()
}

fn receive_query(parts: &Parts) -> Received {
    Received::from_query(config(parts), parts.uri.query().unwrap_or_default())
}

async fn receive_body(request: Request) -> Received {
    let (parts, body) = request.into_parts();
    Received::from_body(config(&parts), &parts.headers, body.into_data_stream()).await
}

impl<T: Extract<Axum, S> + Send, S: Send + Sync> FromRequest<S> for Valid<T> {
    type Rejection = Rejected<T::Fields>;

    async fn from_request(request: Request, state: &S) -> Result<Self, Self::Rejection> {
        let received = receive_body(request).await;
        T::extract(state, received).value().await.map(Self)
    }
}

impl<T: Extract<Axum, S> + Send, S: Send + Sync> FromRequestParts<S> for ValidQuery<T> {
    type Rejection = Rejected<T::Fields>;

    async fn from_request_parts(parts: &mut Parts, state: &S) -> Result<Self, Self::Rejection> {
        T::extract(state, receive_query(parts)).value().await.map(Self)
    }
}

impl<S: Send + Sync> FromRequest<S> for Received {
    type Rejection = Infallible;

    async fn from_request(request: Request, _: &S) -> Result<Self, Infallible> {
        if Self::is_in_query(request.method().as_str()) {
            Ok(receive_query(&request.into_parts().0))
        } else {
            Ok(receive_body(request).await)
        }
    }
}

impl IntoResponse for Reply {
    fn into_response(self) -> Response {
        let status = StatusCode::from_u16(self.status()).unwrap_or(StatusCode::INTERNAL_SERVER_ERROR);
        (status, [(CONTENT_TYPE, HeaderValue::from_static(self.content_type()))], self.into_body()).into_response()
    }
}

impl<S> IntoResponse for Rejected<S> {
    fn into_response(self) -> Response {
        with_failure((self.accepted().map(|header| [header]), self.reply()).into_response(), self.into_rejection())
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

fn with_failure<S>(mut response: Response, rejection: Rejection<S>) -> Response {
    if let Rejection::Failed(failure) = rejection {
        response.extensions_mut().insert(Arc::new(failure));
    }
    response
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
        let config = self.config.for_request(request.headers());
        let varies_by = self.config.varies_by().and_then(|name| HeaderValue::from_str(name).ok());
        request.extensions_mut().insert(config.clone());
        Box::pin(self.inner.call(request).map_ok(move |response| {
            let mut response = rewrite(response.into_response(), &config);
            varies_by.into_iter().for_each(|name| _ = response.headers_mut().append(VARY, name));
            response
        }))
    }
}

fn rewrite(mut response: Response, config: &Config) -> Response {
    let answer = response.extensions_mut().remove::<Answer>();
    if let Some(reply) = answer.and_then(|answer| answer.rewrite(config, response.headers())) {
        for name in BODY_HEADERS {
            response.headers_mut().remove(name);
        }
        response.headers_mut().insert(CONTENT_TYPE, HeaderValue::from_static(reply.content_type()));
        *response.body_mut() = Body::from(reply.into_body());
    }
    response
}
