//! A file of up to 1 GiB, which goes to disk as it arrives and is not kept.

use axum::routing::post;
use axum::{Json, Router};
use formwork::prelude::*;
use formwork::web::{Config, Spool, Valid};
use serde_json::{Value, json};

use crate::db::Db;

#[derive(FromForm)]
struct Transfer {
    #[form(parser = file().max_bytes(1 << 30).spooled())]
    file: SpooledUpload,
}

pub fn routes() -> Router<Db> {
    Router::new().route("/files", post(measure)).layer(Config::new().spool(Spool::new(1 << 30).threshold(64 << 10)))
}

async fn measure(Valid(transfer): Valid<Transfer>) -> Json<Value> {
    Json(json!({"size": transfer.file.size()}))
}
