//! The whole application.

use axum::Router;
use axum::http::header;
use axum::response::Redirect;
use axum::routing::get;

use crate::db::Db;
use crate::{files, orders, signup};

pub fn router(db: Db, htmx: Option<String>) -> Router {
    let script = htmx.unwrap_or_else(|| include_str!("assets/signup.js").to_owned());
    Router::new()
        .route("/", get(Redirect::temporary("/signup")))
        .merge(signup::routes())
        .merge(orders::routes())
        .merge(files::routes())
        .route("/signup.js", get(([(header::CONTENT_TYPE, "text/javascript; charset=utf-8")], script)))
        .route(
            "/style.css",
            get(([(header::CONTENT_TYPE, "text/css; charset=utf-8")], include_str!("assets/style.css"))),
        )
        .with_state(db)
}
