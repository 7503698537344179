//! The traits of actix-web.

use std::any::{Any, type_name};
use std::convert::Infallible;
use std::future::{Ready, ready};
use std::sync::Arc;

use actix_web::body::{BoxBody, EitherBody};
use actix_web::dev::{Payload, Service, ServiceRequest, ServiceResponse, Transform, forward_ready};
use actix_web::error::PayloadError;
use actix_web::http::StatusCode;
use actix_web::http::header::{CONTENT_TYPE, HeaderMap, HeaderName, HeaderValue};
use actix_web::web::{Bytes, Data};
use actix_web::{FromRequest, HttpMessage, HttpRequest, HttpResponse, Responder, ResponseError};
use futures_util::future::LocalBoxFuture;
use futures_util::{FutureExt, Stream, TryFutureExt, TryStreamExt};
use percent_encoding::percent_decode_str;

use super::answer::{Answer, Exchange};
use super::context::{InExtensions, InState, Provides, missing_extension};
use super::extract::{Extract, Framework};
use super::headers::Headers;
use super::outgoing::{Content, Outgoing};
use super::sent::{Sent, Unread};
use super::{Config, Received, Rejected, Valid, ValidHeaders, ValidIfSent, ValidPath, ValidQuery};
use crate::issue::{Errors, Failure, Malformed, Rejection};
use crate::report::Reply;

pub enum Actix {}

impl Framework for Actix {
    type Request = ();
}

impl<C: Clone + 'static> Provides<C, InExtensions, HttpRequest> for Actix {
    type Held = C;

    fn provide(request: &HttpRequest, (): &()) -> Result<C, Failure> {
        request.extensions().get().cloned().ok_or_else(missing_extension::<C>)
    }
}

impl<C: 'static> Provides<C, InState, HttpRequest> for Actix {
    type Held = Arc<C>;

    fn provide(request: &HttpRequest, (): &()) -> Result<Arc<C>, Failure> {
        let missing = || format!("the form needs a `web::Data<{}>`: add one with `App::app_data`", type_name::<C>());
        request.app_data::<Data<C>>().map(|data| Arc::clone(data)).ok_or_else(|| Failure::new(missing()))
    }
}

impl Headers for HeaderMap {
    fn lines(&self, name: &str) -> impl Iterator<Item = &[u8]> {
        self.get_all(name).map(HeaderValue::as_bytes)
    }
}

fn config(request: &HttpRequest) -> Config {
    let extensions = request.extensions();
    let config = extensions.get::<Config>().or_else(|| request.app_data());
    let config = config.or_else(|| request.app_data::<Data<Config>>().map(Data::get_ref));
    let mut config = config.map(|config| config.for_request(request.headers(), None)).unwrap_or_default();
    config.hides_route_limit = true;
    config
}

fn receive_query(request: &HttpRequest) -> Received {
    Received::from_query(config(request), request.method().as_str(), request.query_string())
}

/// The router has decoded all but `%25`, `%2F` and `%2B`, and has replaced any bytes that are not UTF-8.
fn receive_path(request: &HttpRequest) -> Received {
    let decoded =
        |(name, value): (&str, &str)| (name.to_owned(), percent_decode_str(value).decode_utf8_lossy().into_owned());
    let sent = percent_decode_str(request.uri().path())
        .decode_utf8()
        .map(|_| Sent::Path(request.match_info().iter().map(decoded).collect()));
    Received::from_head(config(request), sent.map_err(|_| Unread::undecodable_path()))
}

fn receive_headers(request: &HttpRequest) -> Received {
    let lines = request.headers().iter().map(|(name, value)| (name.as_str().to_owned(), value.as_bytes().to_vec()));
    Received::from_head(config(request), Ok(Sent::Headers(lines.collect())))
}

fn pieces(payload: Payload) -> impl Stream<Item = Result<Bytes, Malformed>> {
    payload.map_err(|error| {
        if matches!(error, PayloadError::Overflow) { Malformed::past_outer_limit() } else { Malformed::broken_off() }
    })
}

async fn receive_body(request: HttpRequest, payload: Payload) -> Received {
    Received::from_body(config(&request), request.headers(), pieces(payload)).await
}

impl<T: Extract<Actix, HttpRequest, Fields: 'static> + 'static> FromRequest for Valid<T> {
    type Error = Rejected<T::Fields>;
    type Future = LocalBoxFuture<'static, Result<Self, Self::Error>>;

    fn from_request(request: &HttpRequest, payload: &mut Payload) -> Self::Future {
        let (request, receiving) = (request.clone(), receive_body(request.clone(), payload.take()));
        Box::pin(async move { T::extract((&request, &()), receiving.await).value().await.map(Self) })
    }
}

impl<T: Extract<Actix, HttpRequest, Fields: 'static> + 'static> FromRequest for ValidIfSent<T> {
    type Error = Rejected<T::Fields>;
    type Future = LocalBoxFuture<'static, Result<Self, Self::Error>>;

    fn from_request(request: &HttpRequest, payload: &mut Payload) -> Self::Future {
        let (request, body) = (request.clone(), pieces(payload.take()));
        Box::pin(async move {
            let Some(received) = Received::from_optional_body(config(&request), request.headers(), body).await else {
                return Ok(Self(None));
            };
            T::extract((&request, &()), received).value().await.map(|value| Self(Some(value)))
        })
    }
}

macro_rules! from_head {
    ($($extractor:ident: $receive:ident),+) => {$(
        impl<T: Extract<Actix, HttpRequest, Fields: 'static> + 'static> FromRequest for $extractor<T> {
            type Error = Rejected<T::Fields>;
            type Future = LocalBoxFuture<'static, Result<Self, Self::Error>>;

            fn from_request(request: &HttpRequest, _: &mut Payload) -> Self::Future {
                Box::pin(T::extract((request, &()), $receive(request)).value().map_ok(Self))
            }
        }
    )+};
}

from_head!(ValidQuery: receive_query, ValidPath: receive_path, ValidHeaders: receive_headers);

impl FromRequest for Received {
    type Error = Infallible;
    type Future = LocalBoxFuture<'static, Result<Self, Infallible>>;

    fn from_request(request: &HttpRequest, payload: &mut Payload) -> Self::Future {
        if Self::is_in_query(&config(request), request.method().as_str(), request.uri().query(), request.headers()) {
            Box::pin(ready(Ok(receive_query(request))))
        } else {
            Box::pin(receive_body(request.clone(), payload.take()).map(Ok))
        }
    }
}

fn status(status: u16) -> StatusCode {
    StatusCode::from_u16(status).unwrap_or(StatusCode::INTERNAL_SERVER_ERROR)
}

/// Changes the head of `response`, and gives the body that it is to have in place of its own.
fn amend<B>(response: &mut HttpResponse<B>, outgoing: Outgoing) -> Option<BoxBody> {
    let body = outgoing.content.map(|content| {
        *response.status_mut() = status(content.status);
        Content::STALE.into_iter().for_each(|name| _ = response.headers_mut().remove(name));
        content
            .content_type
            .into_iter()
            .for_each(|name| _ = response.headers_mut().insert(CONTENT_TYPE, HeaderValue::from_static(name)));
        BoxBody::new(content.body)
    });
    for (name, value) in outgoing.headers {
        value
            .try_into()
            .into_iter()
            .for_each(|value| response.headers_mut().append(HeaderName::from_static(name), value));
    }
    body
}

fn amended(mut response: HttpResponse, outgoing: Outgoing) -> HttpResponse {
    let body = amend(&mut response, outgoing);
    response.map_body(|_, own| body.unwrap_or(own))
}

fn send(outgoing: impl Into<Outgoing>) -> HttpResponse {
    amended(HttpResponse::new(StatusCode::OK), outgoing.into())
}

fn send_by_default(answer: Answer) -> HttpResponse {
    let mut response = send(answer.write_by_default());
    response.extensions_mut().insert(answer);
    response
}

impl Responder for Reply {
    type Body = BoxBody;

    fn respond_to(self, _: &HttpRequest) -> HttpResponse {
        send(self)
    }
}

impl<S> ResponseError for Rejected<S> {
    fn status_code(&self) -> StatusCode {
        self.rejection().status_code()
    }

    fn error_response(&self) -> HttpResponse {
        let mut response = send(self.outgoing());
        self.answer().map(|answer| response.extensions_mut().insert(answer));
        response
    }
}

/// The report of the route's [`Config`], worded by its catalogue. With no `Config` it is `problem`.
impl<S> ResponseError for Rejection<S> {
    fn status_code(&self) -> StatusCode {
        status(self.status())
    }

    fn error_response(&self) -> HttpResponse {
        send_by_default(Answer::of_rejection(self))
    }
}

/// The report of the route's [`Config`], worded by its catalogue. With no `Config` it is `problem`.
impl<S> ResponseError for Errors<S> {
    fn status_code(&self) -> StatusCode {
        status(self.status)
    }

    fn error_response(&self) -> HttpResponse {
        send_by_default(Answer::of_errors(self))
    }
}

macro_rules! respond_as_error {
    ($($error:ident),*) => {$(
        impl<S: 'static> Responder for $error<S> {
            type Body = BoxBody;

            fn respond_to(self, _: &HttpRequest) -> HttpResponse {
                HttpResponse::from_error(self)
            }
        }
    )*};
}

respond_as_error!(Errors, Rejected, Rejection);

impl<S, B: 'static> Transform<S, ServiceRequest> for Config
where
    S: Service<ServiceRequest, Response = ServiceResponse<B>, Error: 'static, Future: 'static>,
{
    type Response = ServiceResponse<EitherBody<B>>;
    type Error = S::Error;
    type Transform = Configured<S>;
    type InitError = ();
    type Future = Ready<Result<Configured<S>, ()>>;

    fn new_transform(&self, inner: S) -> Self::Future {
        ready(Ok(Configured { inner, config: self.clone() }))
    }
}

#[derive(Debug)]
pub struct Configured<S> {
    inner: S,
    config: Config,
}

impl<S, B: 'static> Service<ServiceRequest> for Configured<S>
where
    S: Service<ServiceRequest, Response = ServiceResponse<B>, Error: 'static, Future: 'static>,
{
    type Response = ServiceResponse<EitherBody<B>>;
    type Error = S::Error;
    type Future = LocalBoxFuture<'static, Result<Self::Response, S::Error>>;

    forward_ready!(inner);

    fn call(&self, request: ServiceRequest) -> Self::Future {
        let exchange = Exchange::new(&self.config, request.headers(), request.extensions().get());
        // Adding it to the application data would panic under a middleware that holds a clone of the request.
        request.extensions_mut().insert(exchange.config.clone());
        Box::pin(self.inner.call(request).map(move |outcome| match outcome {
            Ok(mut response) => {
                let outgoing = amendment(&exchange, response.response_mut());
                Ok(match amend(response.response_mut(), outgoing) {
                    Some(body) => response.map_body(|_, _| EitherBody::right(body)),
                    None => response.map_into_left_body(),
                })
            }
            Err(mut error) => {
                if let Some(error) = <dyn Any>::downcast_mut(&mut error) {
                    amend_error(exchange, error);
                }
                Err(error)
            }
        }))
    }
}

fn amendment<B>(exchange: &Exchange, response: &mut HttpResponse<B>) -> Outgoing {
    let answer = response.extensions_mut().remove::<Answer>();
    exchange.amendment(answer, response.status().as_u16(), response.headers())
}

/// A middleware further in has failed, and its error becomes a response only further out.
fn amend_error(exchange: Exchange, error: &mut actix_web::Error) {
    error.add_response_mapper(move |mut response| {
        let outgoing = amendment(&exchange, &mut response);
        amended(response, outgoing)
    });
}
