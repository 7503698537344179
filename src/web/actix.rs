//! The traits of actix-web.

use std::any::type_name;
use std::convert::Infallible;
use std::future::{Ready, ready};
use std::sync::Arc;

use actix_web::body::{BoxBody, EitherBody};
use actix_web::dev::{Payload, Service, ServiceRequest, ServiceResponse, Transform, forward_ready};
use actix_web::http::StatusCode;
use actix_web::http::header::{CONTENT_TYPE, HeaderMap, HeaderName, HeaderValue, VARY};
use actix_web::web::Data;
use actix_web::{FromRequest, HttpMessage, HttpRequest, HttpResponse, Responder, ResponseError};
use futures_util::future::LocalBoxFuture;
use futures_util::{FutureExt, TryFutureExt};

use super::answer::{Answer, BODY_HEADERS};
use super::config::Headers;
use super::context::Provides;
use super::extract::Extract;
use super::{Config, Received, Rejected, Valid, ValidQuery};
use crate::issue::{Errors, Failure, Rejection};
use crate::report::Reply;

pub enum Actix {}

impl<C: 'static> Provides<C, HttpRequest> for Actix {
    type Held = Arc<C>;

    fn provide(request: &HttpRequest) -> Result<Arc<C>, Failure> {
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
    config.map(|config| config.for_request(request.headers())).unwrap_or_default()
}

fn receive_query(request: &HttpRequest) -> Received {
    Received::from_query(config(request), request.query_string())
}

async fn receive_body(request: HttpRequest, payload: Payload) -> Received {
    Received::from_body(config(&request), request.headers(), payload).await
}

impl<T: Extract<Actix, HttpRequest, Fields: 'static> + 'static> FromRequest for Valid<T> {
    type Error = Rejected<T::Fields>;
    type Future = LocalBoxFuture<'static, Result<Self, Self::Error>>;

    fn from_request(request: &HttpRequest, payload: &mut Payload) -> Self::Future {
        let (request, receiving) = (request.clone(), receive_body(request.clone(), payload.take()));
        Box::pin(async move { T::extract(&request, receiving.await).value().await.map(Self) })
    }
}

impl<T: Extract<Actix, HttpRequest, Fields: 'static> + 'static> FromRequest for ValidQuery<T> {
    type Error = Rejected<T::Fields>;
    type Future = LocalBoxFuture<'static, Result<Self, Self::Error>>;

    fn from_request(request: &HttpRequest, _: &mut Payload) -> Self::Future {
        Box::pin(T::extract(request, receive_query(request)).value().map_ok(Self))
    }
}

impl FromRequest for Received {
    type Error = Infallible;
    type Future = LocalBoxFuture<'static, Result<Self, Infallible>>;

    fn from_request(request: &HttpRequest, payload: &mut Payload) -> Self::Future {
        if Self::is_in_query(request.method().as_str()) {
            Box::pin(ready(Ok(receive_query(request))))
        } else {
            Box::pin(receive_body(request.clone(), payload.take()).map(Ok))
        }
    }
}

fn status(status: u16) -> StatusCode {
    StatusCode::from_u16(status).unwrap_or(StatusCode::INTERNAL_SERVER_ERROR)
}

fn send(reply: Reply) -> HttpResponse {
    HttpResponse::build(status(reply.status())).content_type(reply.content_type()).body(reply.into_body())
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
        let mut response = send(self.reply());
        if let Some((name, Ok(value))) = self.accepted().map(|(name, value)| (name, HeaderValue::from_str(&value))) {
            response.headers_mut().insert(HeaderName::from_static(name), value);
        }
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
        StatusCode::UNPROCESSABLE_ENTITY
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
    S: Service<ServiceRequest, Response = ServiceResponse<B>, Future: 'static>,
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
    S: Service<ServiceRequest, Response = ServiceResponse<B>, Future: 'static>,
{
    type Response = ServiceResponse<EitherBody<B>>;
    type Error = S::Error;
    type Future = LocalBoxFuture<'static, Result<Self::Response, S::Error>>;

    forward_ready!(inner);

    fn call(&self, request: ServiceRequest) -> Self::Future {
        let config = self.config.for_request(request.headers());
        // Adding it to the application data would panic under a middleware that holds a clone of the request.
        request.extensions_mut().insert(config.clone());
        let varies_by = self.config.varies_by().and_then(|name| HeaderValue::from_str(name).ok());
        Box::pin(self.inner.call(request).map_ok(move |mut response| {
            varies_by.into_iter().for_each(|name| response.headers_mut().append(VARY, name));
            rewrite(response, &config)
        }))
    }
}

fn rewrite<B>(mut response: ServiceResponse<B>, config: &Config) -> ServiceResponse<EitherBody<B>> {
    let answer = response.response_mut().extensions_mut().remove::<Answer>();
    let Some(reply) = answer.and_then(|answer| answer.rewrite(config, response.headers())) else {
        return response.map_into_left_body();
    };
    response.map_body(|head, _| {
        for name in BODY_HEADERS {
            head.headers.remove(name);
        }
        head.headers.insert(CONTENT_TYPE, HeaderValue::from_static(reply.content_type()));
        EitherBody::right(BoxBody::new(reply.into_body()))
    })
}
