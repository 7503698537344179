//! A signup page with live checks, an order editor and large uploads: axum, SQLite, minijinja and Fluent.
//!
//! Run it with `cargo run --all-features --example web`. `PORT` sets the port, and `DATABASE` names a file for the
//! data, which is otherwise kept in memory. With the path of `htmx.min.js` in `HTMX`, the signup page uses that.

mod db;
mod files;
mod orders;
mod routes;
mod signup;
mod view;

use std::env;
use std::error::Error;
use std::net::Ipv4Addr;
use std::process::ExitCode;

use tokio::net::TcpListener;

const USUAL_PORT: u16 = 3000;

#[tokio::main]
async fn main() -> ExitCode {
    let Err(error) = serve().await else { return ExitCode::SUCCESS };
    eprintln!("{error}");
    ExitCode::FAILURE
}

async fn serve() -> Result<(), Box<dyn Error>> {
    let port = env::var("PORT").map_or(Ok(USUAL_PORT), |port| port.parse());
    let port = port.map_err(|_| "PORT must be a number from 0 to 65535.")?;
    let db = db::Db::open(env::var_os("DATABASE")).map_err(|error| format!("Cannot open the database: {error}"))?;

    let htmx = env::var_os("HTMX").map(std::fs::read_to_string).transpose();
    let htmx = htmx.map_err(|error| format!("Cannot read the file that HTMX names: {error}"))?;

    let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, port)).await;
    let listener = listener.map_err(|error| format!("Cannot listen on port {port}: {error}. Set PORT to another."))?;
    println!("Listening on http://{}/signup", listener.local_addr()?);
    Ok(axum::serve(listener, routes::router(db, htmx)).await?)
}
