//! The routes and their handlers.

use std::error::Error;

use axum::extract::State;
use axum::http::{HeaderMap, StatusCode, header};
use axum::response::{IntoResponse, Redirect, Response};
use axum::routing::get;
use axum::{Json, Router};
use formwork::describe::Description;
use formwork::prelude::*;
use formwork::web::{Config, Received, Rejected};
use formwork::{Failure, Limits};
use serde_json::json;

use crate::db::Db;
use crate::form::{Signup, taken};
use crate::language::Language;
use crate::negotiate::wants_html;
use crate::openapi;
use crate::page::Page;

pub fn router(db: Db) -> Router {
    // Far above the picture's own bound, so that a large photo is an error of its field, and the rest is kept.
    let limits = Limits::new().body_bytes(64_000).multipart_bytes(20_000_000);
    let config =
        Config::new().options(Options::new().limits(limits)).catalogue_by_header("accept-language", Language::choose);
    let asset = |content_type, text| get(async move || ([(header::CONTENT_TYPE, content_type)], text));

    Router::new()
        .route("/", get(Redirect::temporary("/signup")))
        .route("/signup", get(show).post(sign_up).layer(config))
        .route("/welcome", get(welcome))
        .route("/openapi.json", get(api_document))
        .route("/signup.js", asset("text/javascript; charset=utf-8", include_str!("assets/signup.js")))
        .route("/style.css", asset("text/css; charset=utf-8", include_str!("assets/style.css")))
        .with_state(db)
}

fn describe(db: &Db) -> Description<Signup> {
    Description::of(&Signup::form_with(db))
}

async fn show(State(db): State<Db>, headers: HeaderMap) -> Response {
    Page::new(&headers).signup(&describe(&db), None)
}

async fn welcome(headers: HeaderMap) -> Response {
    Page::new(&headers).welcome()
}

async fn api_document(State(db): State<Db>) -> Response {
    Json(openapi::document(&describe(&db))).into_response()
}

async fn sign_up(State(db): State<Db>, headers: HeaderMap, received: Received) -> Response {
    let outcome = create_account(&db, &received).await;
    if let Some(cause) = outcome.as_ref().err().and_then(Error::source) {
        eprintln!("A signup failed: {cause:?}");
    }
    match (outcome, wants_html(&headers)) {
        (Ok(_), true) => Redirect::to("/welcome").into_response(),
        (Ok(username), false) => (StatusCode::CREATED, Json(json!({"username": username}))).into_response(),
        (Err(rejected), true) => Page::new(&headers).signup(&describe(&db), Some(&rejected)),
        (Err(rejected), false) => rejected.into_response(),
    }
}

async fn create_account(db: &Db, received: &Received) -> Result<String, Rejected<Signup>> {
    let form = Signup::form_with(db);
    let signup = received.run_async(&form).await?.into_value();
    let username = signup.username.clone();
    match db.create(signup).await {
        Ok(true) => Ok(username),
        // Another request took the name after the form had found it free.
        Ok(false) => Err(received.reject(&form, Errors::new(Signup::username, taken()))),
        Err(error) => Err(received.reject(&form, Failure::new(error))),
    }
}
