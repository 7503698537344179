//! A list of orders, and one page to create or edit one. It needs no JavaScript.

mod form;
mod store;

use std::hash::{BuildHasher, RandomState};

use axum::extract::{Path, State};
use axum::http::StatusCode;
use axum::response::{IntoResponse, Redirect, Response};
use axum::routing::get;
use axum::{Json, Router};
use formwork::page::{Inexact, Page};
use formwork::prelude::*;
use formwork::web::Received;
use minijinja::{Value, context};

use self::form::Order;
use self::store::Stored;
use crate::db::Db;
use crate::view::{View, config, failed};

type Answer = Result<Response, StatusCode>;

pub fn routes() -> Router<Db> {
    Router::new()
        .route("/orders", get(list).post(create))
        .route("/orders/new", get(new))
        .route("/orders/{id}", get(edit).post(update))
        .layer(config())
}

async fn list(State(db): State<Db>, view: View) -> Answer {
    Ok(view.render("orders.html", context! { orders => db.orders().await.map_err(failed)? }))
}

async fn new(view: View) -> Response {
    view.form("order.html", Page::new(&Order::form()), beside_form(None))
}

async fn edit(State(db): State<Db>, Path(id): Path<String>, view: View) -> Answer {
    let Some(stored) = find(&db, &id).await? else { return Ok(view.not_found()) };
    // JSON can store what a page cannot send, such as a note that is empty. Saving then changes it, which does no harm
    // here.
    let page = Page::edit(&Order::form(), &stored.order).unwrap_or_else(Inexact::into_page);
    Ok(view.form("order.html", page, beside_form(Some(&stored))))
}

async fn create(State(db): State<Db>, view: View, received: Received) -> Answer {
    save(&db, None, &view, &received).await
}

async fn update(State(db): State<Db>, Path(id): Path<String>, view: View, received: Received) -> Answer {
    let Some(stored) = find(&db, &id).await? else { return Ok(view.not_found()) };
    save(&db, Some(&stored), &view, &received).await
}

async fn find(db: &Db, id: &str) -> Result<Option<Stored>, StatusCode> {
    let Ok(id) = id.parse() else { return Ok(None) };
    db.order(id).await.map_err(failed)
}

fn beside_form(stored: Option<&Stored>) -> Value {
    context! { stored, token => RandomState::new().hash_one(()) }
}

/// A row button is a rejection too, so the page comes back and nothing is saved.
async fn save(db: &Db, stored: Option<&Stored>, view: &View, received: &Received) -> Answer {
    let refused = |rejected| Ok(view.rejected("order.html", rejected, beside_form(stored)));
    let order = match received.run(&Order::form()) {
        Ok(order) => order.into_value(),
        Err(rejected) => return refused(rejected),
    };
    let Some(saved) = db.save(stored.map(|stored| stored.id), order).await.map_err(failed)? else {
        let outdated = Errors::new(WholeForm, Issue::from_code("outdated")).with_status(409);
        return refused(received.reject(&Order::form(), outdated));
    };
    let status = if stored.is_some() { StatusCode::OK } else { StatusCode::CREATED };
    Ok(if view.wants_html { Redirect::to("/orders").into_response() } else { (status, Json(saved)).into_response() })
}
