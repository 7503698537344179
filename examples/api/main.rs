//! A JSON API on axum and SQLite: create, patch, bulk import and a filtered list, with its OpenAPI document.
//!
//! ```sh
//! cargo run --all-features --example api
//! curl localhost:3000/items -H 'tenant: acme' --json '{"title": "Saw", "category": "tools", "stock": 5}'
//! ```

mod forms;
mod openapi;
mod routes;
mod store;
#[cfg(test)]
mod tests;

#[tokio::main]
async fn main() -> Result<(), Box<dyn std::error::Error>> {
    let address = std::env::args().nth(1).unwrap_or("127.0.0.1:3000".into());
    let listener = tokio::net::TcpListener::bind(address).await?;
    println!("http://{}/openapi.json", listener.local_addr()?);
    Ok(axum::serve(listener, routes::app(store::Db::new(rusqlite::Connection::open_in_memory()?)?)).await?)
}
