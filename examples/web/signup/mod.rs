//! Signing up: a page, a JSON API, and checks while the page is filled in.

mod form;
mod openapi;
mod store;

use axum::extract::{Path, State};
use axum::http::StatusCode;
use axum::response::{IntoResponse, Redirect, Response};
use axum::routing::{get, post};
use axum::{Json, Router};
use formwork::describe::Description;
use formwork::page::Page;
use formwork::prelude::*;
use formwork::web::{Received, Rejected};
use formwork::{Failure, Only};
use minijinja::context;
use serde_json::json;

use self::form::{Signup, taken};
use crate::db::Db;
use crate::view::{View, config};

pub fn routes() -> Router<Db> {
    Router::new()
        .route("/signup", get(show).post(sign_up).layer(config().precognition()))
        .route("/signup/check/{field}", post(check_field).layer(config()))
        .route("/welcome", get(async |view: View| view.render("welcome.html", context! {})).layer(config()))
        .route("/openapi.json", get(api_document))
}

async fn show(State(db): State<Db>, view: View) -> Response {
    view.form("signup.html", Page::new(&Signup::form_with(&db)), context! {})
}

async fn api_document(State(db): State<Db>) -> Response {
    Json(openapi::document(&Description::of(&Signup::form_with(&db)))).into_response()
}

async fn sign_up(State(db): State<Db>, view: View, received: Received) -> Response {
    match create_account(&db, &received).await {
        Ok(_) if view.wants_html => Redirect::to("/welcome").into_response(),
        Ok(username) => (StatusCode::CREATED, Json(json!({"username": username}))).into_response(),
        Err(rejected) => view.rejected("signup.html", rejected, context! {}),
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

/// The errors of one field, for htmx to put under it.
async fn check_field(State(db): State<Db>, Path(field): Path<String>, view: View, received: Received) -> Response {
    let checked = received.run_only_async(&Signup::form_with(&db), &Only::parse(&field)).await;
    let errors = checked.err().map(|rejected| rejected.page().errors()).unwrap_or_default();
    view.render("errors.html", context! { errors => errors.iter().map(|error| error.message()).collect::<Vec<_>>() })
}
