//! The routes, with SQLite's own count of the queries.

use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;

use axum::Router;
use axum::http::Request;
use rusqlite::trace::{TraceEvent, TraceEventCodes};
use serde_json::{Value, json};
use tower_service::Service;
use utoipa::OpenApi;

use crate::openapi::Api;

static LOOKUPS: AtomicUsize = AtomicUsize::new(0);

fn count(event: TraceEvent<'_>) {
    LOOKUPS.fetch_add(matches!(event, TraceEvent::Stmt(_, sql) if sql.contains("FROM category")).into(), Relaxed);
}

/// The status, the body, and how many times the categories were queried.
async fn send(app: &mut Router, tenant: &str, route: &str, body: Value) -> (u16, Value, usize) {
    let (method, path) = route.split_once(' ').unwrap();
    let request =
        Request::builder().method(method).uri(path).header("tenant", tenant).header("content-type", "application/json");
    let (head, body) = app.call(request.body(body.to_string()).unwrap()).await.unwrap().into_parts();
    let body = serde_json::from_slice(&axum::body::to_bytes(body, usize::MAX).await.unwrap()).unwrap_or_default();
    (head.status.as_u16(), body, LOOKUPS.swap(0, Relaxed))
}

#[tokio::test]
async fn an_item_is_created_changed_imported_and_listed() {
    let connection = rusqlite::Connection::open_in_memory().unwrap();
    connection.trace_v2(TraceEventCodes::SQLITE_TRACE_STMT, Some(count));
    let app = &mut crate::routes::app(crate::store::Db::new(connection).unwrap());

    let saw = json!({"title": "Saw", "category": "tools", "stock": 50, "note": "Sharp"});
    let (status, refusal, _) = send(app, "corner-shop", "POST /items", saw.clone()).await;
    assert_eq!((status, &refusal["errors"][0]["detail"]), (422, &json!("Must be at most 10.")));
    assert_eq!(send(app, "acme", "POST /items", saw).await.0, 201);

    let (status, item, lookups) = send(app, "acme", "PATCH /items/1", json!({"note": null, "stock": 4, "id": 9})).await;
    assert_eq!((status, lookups), (200, 0));
    assert_eq!(
        item,
        json!({"id": 1, "title": "Saw", "category": {"id": 1, "name": "tools"}, "stock": 4, "note": null})
    );
    assert_eq!(send(app, "corner-shop", "PATCH /items/1", json!({})).await.0, 404);

    let row = |nth: usize| json!({"title": "Tin", "category": (["tools", "paint"][nth % 2]), "stock": 1});
    let mut rows = Vec::from_iter((0..500).map(row));
    assert!(matches!(send(app, "acme", "POST /items/import", json!({"items": rows})).await, (201, _, 1)));
    rows[499]["category"] = "toys".into();
    let (_, refusal, lookups) = send(app, "acme", "POST /items/import", json!({"items": rows})).await;
    assert_eq!((&refusal["errors"][0]["pointer"], lookups), (&json!("#/items/499/category"), 1));

    let (_, listed, _) = send(app, "acme", "GET /items?category=paint&limit=3", Value::Null).await;
    assert_eq!(Vec::from_iter(listed.as_array().unwrap().iter().map(|item| &item["id"])), [3, 5, 7]);
}

#[test]
fn the_document_has_what_holds_for_every_tenant() {
    let schemas = json!(Api::openapi().components.unwrap().schemas);
    let create = &schemas["ItemInput"];
    assert_eq!(
        (&create["required"], &create["properties"]["stock"]["maximum"]),
        (&json!(["title", "category", "stock"]), &json!(u32::MAX))
    );
    let update = &schemas["ItemPatch"];
    assert_eq!((update.get("required"), &update["properties"]["note"]["maxLength"]), (None, &json!(500)));
}

#[tokio::test(flavor = "multi_thread")]
#[ignore = "needs Node and Python"]
async fn other_tools_take_the_document_and_find_the_service_true_to_it() {
    let listener = tokio::net::TcpListener::bind("127.0.0.1:0").await.unwrap();
    let document = format!("http://{}/openapi.json", listener.local_addr().unwrap());
    let app = crate::routes::app(crate::store::Db::new(rusqlite::Connection::open_in_memory().unwrap()).unwrap());
    tokio::spawn(axum::serve(listener, app).into_future());

    let judge = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/exports/service/judge");
    assert!(std::process::Command::new(judge).arg(document).status().unwrap().success());
}
