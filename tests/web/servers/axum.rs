use std::convert::Infallible;
use std::error::Error;
use std::net::TcpListener;
use std::sync::Arc;

use axum::extract::{DefaultBodyLimit, FromRef};
use axum::http::StatusCode;
use axum::middleware::map_response;
use axum::response::Response;
use axum::routing::{get, post};
use axum::{Extension, Router};
use formwork::Failure;
use formwork::web::{Config, Valid};
use tower_http::decompression::RequestDecompressionLayer;
use tower_http::limit::RequestBodyLimitLayer;

use super::application::*;

#[derive(Clone)]
struct State;

impl FromRef<State> for Db {
    fn from_ref(_: &State) -> Self {
        Self
    }
}

impl FromRef<State> for Stock {
    fn from_ref(_: &State) -> Self {
        Self(5)
    }
}

fn routes() -> Router<State> {
    Router::new()
        .route("/note", get(note_in_query).post(note))
        .route("/note/by-hand", get(note_by_hand).post(note_by_hand))
        .route("/note/german", post(note_in_german))
        .route("/note/small", get(note_in_query).post(note).layer(small()))
        .route("/celsius", post(celsius))
        .route("/order", post(order))
        .route("/delivery", post(delivery))
        .route("/doubled", post(doubled))
        .route("/signup", get(signup_in_query).post(signup))
        .route("/signup/page", post(signup_page))
        .route("/signup/race", post(lost_race))
        .route("/preview", post(preview))
        .route("/debug", post(debug))
        .route("/errors", post(errors))
        .route("/errors/default", post(errors).layer(Config::new()))
        .route("/errors/replaced", post(errors).layer(map_response(replace_body)))
        .route("/errors/conflict", get(conflict))
        .route("/errors/paired", get(async || (StatusCode::GONE, conflict().await)))
        .route("/shelf/{name}/{row}", get(shelf).post(shelved_note))
        .route("/note/optional", post(async |note: Option<Valid<Note>>| note.is_some().to_string()))
        .route("/note/capped", post(note).layer(RequestBodyLimitLayer::new(8)))
        .route("/note/zipped", post(note).layer::<_, Infallible>(small()).layer(RequestDecompressionLayer::new()))
        .route("/large", post(large).layer(spooling()))
        .route("/failure", get(failure))
        .route("/reply", get(reply))
}

async fn replace_body(mut response: Response) -> Response {
    response.headers_mut().insert("content-type", "text/plain".parse().unwrap());
    response.map(|_| "Sorry.".into())
}

/// A header stands in for the log.
async fn log_failure(mut response: Response) -> Response {
    if let Some(failure) = response.extensions().get::<Arc<Failure>>().cloned() {
        response.headers_mut().insert("logged", failure.source().unwrap().to_string().parse().unwrap());
    }
    response
}

#[tokio::main(flavor = "current_thread")]
pub async fn serve(listener: TcpListener) -> std::io::Result<()> {
    let app = routes()
        .nest("/hasty", routes().layer(hasty()))
        .nest("/worded", routes().layer(worded()))
        .nest("/live", routes().layer(worded().precognition()))
        .nest("/live-data", routes().layer(Extension(Config::new().precognition())))
        .nest("/data", routes().layer(Extension(worded())))
        .layer(DefaultBodyLimit::max(8))
        .layer(map_response(log_failure))
        .with_state(State);
    listener.set_nonblocking(true)?;
    axum::serve(tokio::net::TcpListener::from_std(listener)?, app).await
}
