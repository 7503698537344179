//! A list of orders, and one page to create or edit one. It needs no JavaScript.

mod form;
mod store;

use axum::extract::{Path, State};
use axum::http::StatusCode;
use axum::response::{IntoResponse, Redirect, Response};
use axum::routing::get;
use axum::{Json, Router};
use formwork::page::{Inexact, Page};
use formwork::prelude::*;
use formwork::web::{Rejected, Valid};
use minijinja::context;

use self::form::Order;
use self::store::Stored;
use crate::db::Db;
use crate::view::{View, config, failed};

type Answer = Result<Response, StatusCode>;
type Submitted = Result<Valid<Order>, Rejected<Order>>;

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
    view.form("order.html", Page::new(&Order::form()), context! { stored => () })
}

async fn edit(State(db): State<Db>, Path(id): Path<i64>, view: View) -> Answer {
    let stored = find(&db, id).await?;
    // JSON can store what a page cannot send, such as a note that is empty. Saving then changes it, which does no harm
    // here.
    let page = Page::edit(&Order::form(), &stored.order).unwrap_or_else(Inexact::into_page);
    Ok(view.form("order.html", page, context! { stored }))
}

async fn create(State(db): State<Db>, view: View, submitted: Submitted) -> Answer {
    save(&db, None, &view, submitted).await
}

async fn update(State(db): State<Db>, Path(id): Path<i64>, view: View, submitted: Submitted) -> Answer {
    save(&db, Some(find(&db, id).await?), &view, submitted).await
}

async fn find(db: &Db, id: i64) -> Result<Stored, StatusCode> {
    db.order(id).await.map_err(failed)?.ok_or(StatusCode::NOT_FOUND)
}

/// A row button is a rejection too, so the page comes back and nothing is saved.
async fn save(db: &Db, stored: Option<Stored>, view: &View, submitted: Submitted) -> Answer {
    let order = match submitted {
        Ok(Valid(order)) => order,
        Err(rejected) => return Ok(view.rejected("order.html", rejected, context! { stored })),
    };
    let status = if stored.is_some() { StatusCode::OK } else { StatusCode::CREATED };
    let saved = db.save(stored.map(|stored| stored.id), order).await.map_err(failed)?;
    Ok(if view.wants_html { Redirect::to("/orders").into_response() } else { (status, Json(saved)).into_response() })
}
