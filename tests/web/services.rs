//! A form's context from the request itself, and a service's own error body, in both frameworks.

use formwork::Reply;
use formwork::prelude::*;
use formwork::web::{Config, Valid, ValidQuery};
use serde_json::json;
use tower_service::Service;

#[derive(Clone)]
struct User {
    most: u8,
}

form! {
    struct Order with (#[extension] user: &User) { count: u8 = integer().check(range(..=user.most)) }
}

fn own_body() -> Config {
    Config::new().error_body(|rejection| {
        let messages: Vec<_> = rejection.issues().iter().map(Issue::message).collect();
        Reply::json(if rejection.status() == 422 { 400 } else { rejection.status() }, &json!({"why": messages}))
    })
}

async fn by_body(Valid(order): Valid<Order>) -> Result<String, Errors<Order>> {
    if order.count == 0 { Err(Errors::new(Order::count, "None left.")) } else { Ok("fine".into()) }
}

async fn by_query(_: ValidQuery<Order>) -> &'static str {
    "fine"
}

/// The path, the count, whether there is a user, and the answer.
const CASES: [(&str, u8, bool, (u16, &str)); 5] = [
    ("/", 3, true, (200, "fine")),
    ("/", 4, true, (400, r#"{"why":["Must be at most 3."]}"#)),
    ("/query?count=4", 1, true, (400, r#"{"why":["Must be at most 3."]}"#)),
    ("/", 0, true, (400, r#"{"why":["None left."]}"#)),
    ("/", 3, false, (500, r#"{"why":[]}"#)),
];

#[tokio::test]
async fn in_axum() {
    use axum::routing::post;
    let mut app = axum::Router::new().route("/", post(by_body)).route("/query", post(by_query)).layer(own_body());
    for (path, count, has_user, expected) in CASES {
        let mut request = axum::http::Request::post(path).header("content-type", "application/json");
        request = if has_user { request.extension(User { most: 3 }) } else { request };
        let (head, body) =
            app.call(request.body(json!({"count": count}).to_string()).unwrap()).await.unwrap().into_parts();
        let body = axum::body::to_bytes(body, 999).await.unwrap();
        assert_eq!((head.status.as_u16(), str::from_utf8(&body).unwrap()), expected);
    }
}

#[actix_web::test]
async fn in_actix_web() {
    use actix_web::web::post;
    use actix_web::{App, HttpMessage, test};
    let app = test::init_service(
        App::new().wrap(own_body()).route("/", post().to(by_body)).route("/query", post().to(by_query)),
    )
    .await;
    for (path, count, has_user, expected) in CASES {
        let request = test::TestRequest::post().uri(path).set_json(json!({"count": count})).to_request();
        has_user.then(|| request.extensions_mut().insert(User { most: 3 }));
        let response = test::call_service(&app, request).await;
        let (status, body) = (response.status().as_u16(), test::read_body(response).await);
        assert_eq!((status, str::from_utf8(&body).unwrap()), expected);
    }
}
