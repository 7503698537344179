//! The types of the `http` crate, which hyper, axum, Lambda and others share.

use std::error::Error;
use std::sync::Arc;

use bytes::{Buf, Bytes};
use futures_util::{Stream, StreamExt};
use http::header::CONTENT_TYPE;
use http::request::Parts;
use http::{HeaderMap, HeaderValue, Request, Response, StatusCode};
use http_body::Body;
use http_body_util::{BodyDataStream, LengthLimitError};

use super::headers::Headers;
use super::outgoing::{Content, Outgoing};
use super::{Config, Received, Rejected};
use crate::issue::{Malformed, Rejection};
use crate::report::Reply;

type BoxError = Box<dyn Error + Send + Sync>;

impl Headers for HeaderMap {
    fn lines(&self, name: &str) -> impl Iterator<Item = &[u8]> {
        self.get_all(name).into_iter().map(HeaderValue::as_bytes)
    }
}

impl Config {
    /// Collects what any `http::Request` sent: the query of a `GET` or a `HEAD`, and else the body.
    ///
    /// It is the way in for hyper, Lambda and other servers. A [`Rejected`] and a [`Reply`] turn into an
    /// `http::Response`.
    ///
    /// ```
    /// use formwork::prelude::*;
    /// use formwork::web::Config;
    /// use http::{Request, Response};
    ///
    /// form! { struct Note { text: String } }
    ///
    /// async fn serve(request: Request<String>) -> Response<String> {
    ///     match Config::new().receive(request).await.run(&Note::form()) {
    ///         Ok(note) => Response::new(note.into_value().text),
    ///         Err(rejected) => rejected.into(),
    ///     }
    /// }
    ///
    /// # #[tokio::main(flavor = "current_thread")] async fn main() {
    /// let request = Request::post("/").header("content-type", "application/json").body("{}".to_owned()).unwrap();
    /// assert_eq!(serve(request).await.status(), 422);
    /// # }
    /// ```
    pub async fn receive<B: Body<Error: Into<BoxError>>>(&self, request: Request<B>) -> Received {
        let (parts, body) = request.into_parts();
        let config = self.for_request(&parts.headers, None);
        if Received::is_in_query(&config, parts.method.as_str(), parts.uri.query(), &parts.headers) {
            receive_query(config, &parts)
        } else {
            Received::from_body(config, &parts.headers, pieces(body)).await
        }
    }
}

pub(super) fn receive_query(config: Config, parts: &Parts) -> Received {
    Received::from_query(config, parts.method.as_str(), parts.uri.query().unwrap_or_default())
}

pub(super) fn pieces(body: impl Body<Error: Into<BoxError>>) -> impl Stream<Item = Result<Bytes, Malformed>> {
    BodyDataStream::new(body).map(|piece| match piece {
        Ok(mut data) => Ok(data.copy_to_bytes(data.remaining())),
        Err(error) => Err(explain(&*error.into())),
    })
}

fn explain(error: &(dyn Error + 'static)) -> Malformed {
    let mut causes = std::iter::successors(Some(error), |error| (*error).source());
    if causes.any(<dyn Error>::is::<LengthLimitError>) {
        Malformed::past_outer_limit()
    } else {
        Malformed::broken_off()
    }
}

pub(super) fn amended<B: From<String>>(mut response: Response<B>, outgoing: Outgoing) -> Response<B> {
    if let Some(Content { status, content_type, body }) = outgoing.content {
        *response.status_mut() = StatusCode::from_u16(status).unwrap_or(StatusCode::INTERNAL_SERVER_ERROR);
        *response.body_mut() = body.into();
        Content::STALE.into_iter().for_each(|name| _ = response.headers_mut().remove(name));
        response.headers_mut().extend(content_type.map(|name| (CONTENT_TYPE, HeaderValue::from_static(name))));
    }
    for (name, value) in outgoing.headers {
        value.try_into().into_iter().for_each(|value| _ = response.headers_mut().append(name, value));
    }
    response
}

/// Keeps the cause of a 500 where a logging middleware can find it.
pub(super) fn with_failure<B, S>(mut response: Response<B>, rejection: Rejection<S>) -> Response<B> {
    if let Rejection::Failed(failure) = rejection {
        response.extensions_mut().insert(Arc::new(failure));
    }
    response
}

impl<B: From<String>> From<Reply> for Response<B> {
    fn from(reply: Reply) -> Self {
        amended(Self::new(String::new().into()), reply.into())
    }
}

/// The route's report. The cause of a 500 is an `Arc<Failure>` in the response's extensions.
impl<B: From<String>, S> From<Rejected<S>> for Response<B> {
    fn from(rejected: Rejected<S>) -> Self {
        with_failure(amended(Self::new(String::new().into()), rejected.outgoing()), rejected.into_rejection())
    }
}
