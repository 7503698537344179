//! Extractors and responses for axum and actix-web, behind the features of those names. The feature `http` alone serves
//! hyper and the rest, through `Config::receive`.
//!
//! | To | Use |
//! | --- | --- |
//! | read a JSON, urlencoded or multipart body | [`Valid<T>`] |
//! | read a query string, a path or headers | [`ValidQuery<T>`], [`ValidPath<T>`], [`ValidHeaders<T>`] |
//! | show a page again | `Result<Valid<T>, Rejected<T>>`, and [`Rejected::page`] |
//! | run a partial update, or any form of the core layer | [`Received`] |
//! | blame a field from a handler | return [`Errors`](crate::Errors) or a [`Rejection`](crate::Rejection) |
//! | set the report, strategy, limits or language; take large files; check while typing | [`Config`] |
//!
//! | Cause | Status |
//! | --- | --- |
//! | field errors | 422 |
//! | a malformed body | 400 |
//! | past a size limit | 413 |
//! | another content type, or none | 415 |
//! | a check that could not run | 500 |
//!
//! No client sees the cause of a 500. To log it in axum, take the `Arc<Failure>` from the response's extensions. In
//! actix-web it is in the `Debug` text of `HttpResponse::error`. A [`Reply`](crate::Reply) is sent as it is, so log its
//! [`failure`](crate::Reply::failure) before returning it.

// With `http` alone, what only the frameworks call is left unused.
#![cfg_attr(not(any(feature = "actix-web", feature = "axum")), allow(dead_code))]

#[cfg(feature = "actix-web")]
mod actix;
mod answer;
#[cfg(feature = "axum")]
mod axum;
mod config;
mod context;
mod extract;
mod headers;
#[cfg(feature = "http")]
mod http;
mod live;
mod outgoing;
mod received;
mod rejected;
mod sent;
mod valid;

#[cfg(any(feature = "actix-web", feature = "axum"))]
pub(crate) mod private {
    pub use super::context::{Async, Blocking, InExtensions, InState, Parameters};
    pub use super::extract::{Extract, Framework, Running, Seal};
}

#[cfg(feature = "tempfile")]
pub use crate::receive::spool::Spool;
pub use config::Config;
pub use extract::Extractable;
pub use received::Received;
pub use rejected::Rejected;
#[cfg(feature = "actix-web")]
pub use valid::ValidIfSent;
pub use valid::{Valid, ValidHeaders, ValidPath, ValidQuery};

#[cfg(all(doctest, feature = "actix-web", feature = "axum", feature = "derive"))]
#[doc = include_str!("../../docs/web.md")]
struct WebPage;

#[cfg(all(doctest, feature = "axum", feature = "derive", feature = "schemars"))]
#[doc = include_str!("../../docs/api.md")]
struct ApiPage;

#[cfg(all(doctest, feature = "axum", feature = "derive", feature = "infer", feature = "tempfile"))]
#[doc = include_str!("../../docs/uploads.md")]
struct UploadsPage;

#[cfg(all(doctest, feature = "derive", feature = "fluent"))]
#[doc = include_str!("../../docs/messages.md")]
struct MessagesPage;
