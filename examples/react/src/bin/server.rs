//! Serves the page, and takes its form. `PORT` sets the port.

use std::collections::HashSet;
use std::sync::{Arc, Mutex};

use axum::Router;
use axum::extract::State;
use axum::http::{StatusCode, header::CONTENT_TYPE};
use axum::routing::{get, post};
use formwork::Report;
use formwork::prelude::*;
use formwork::web::{Config, Received, Rejected};
use signup::{Accounts, Signup};

#[derive(Default)]
struct Names(Mutex<HashSet<String>>);

impl Accounts for Names {
    fn is_free(&self, name: &str) -> bool {
        !self.0.lock().unwrap().contains(name)
    }
}

async fn sign_up(State(names): State<Arc<Names>>, received: Received) -> Result<StatusCode, Rejected<Signup>> {
    let signup = received.run_async(&Signup::form_with(&*names)).await?.into_value();
    names.0.lock().unwrap().insert(signup.user_name);
    Ok(StatusCode::CREATED)
}

#[tokio::main]
async fn main() -> std::io::Result<()> {
    let config = Config::new().options(signup::options()).report(Report::Full);
    let mut app = Router::new().route("/signup", post(sign_up).layer(config)).with_state(Arc::default());
    for (route, file, content_type) in [
        ("/", "page/index.html", "text/html; charset=utf-8"),
        ("/main.js", "page/form/main.js", "text/javascript"),
        ("/signup_bg.wasm", "page/form/signup_bg.wasm", "application/wasm"),
    ] {
        app = app.route(route, get(([(CONTENT_TYPE, content_type)], std::fs::read(file)?)));
    }
    let port = std::env::var("PORT").unwrap_or("3000".into());
    let listener = tokio::net::TcpListener::bind(format!("127.0.0.1:{port}")).await?;
    println!("http://{}", listener.local_addr()?);
    axum::serve(listener, app).await
}
