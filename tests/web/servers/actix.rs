use std::cell::Cell;
use std::net::TcpListener;

use actix_web::body::BoxBody;
use actix_web::dev::{ServiceRequest, ServiceResponse};
use actix_web::middleware::{Next, from_fn};
use actix_web::web::{Data, PayloadConfig, ServiceConfig, get, post, resource, scope};
use actix_web::{App, Error, HttpServer};
use formwork::prelude::*;
use formwork::web::{Config, Valid};

use super::application::*;

struct Absent;

form! {
    struct Unprovided with (_absent: &Absent) {}
    struct Ticket with (last: &Cell<u32>) { number: u32 = integer().check(range(..=last.get())) }
}

fn routes(routes: &mut ServiceConfig) {
    routes
        .service(resource("/note").get(note_in_query).post(note))
        .service(resource("/note/by-hand").to(note_by_hand))
        .route("/note/german", post().to(note_in_german))
        .service(resource("/note/small").get(note_in_query).post(note).wrap(small()))
        .route("/celsius", post().to(celsius))
        .route("/order", post().to(order))
        .route("/delivery", post().to(delivery))
        .route("/doubled", post().to(doubled))
        .service(resource("/signup").get(signup_in_query).post(signup))
        .route("/signup/page", post().to(signup_page))
        .route("/signup/race", post().to(lost_race))
        .route("/preview", post().to(preview))
        .route("/debug", post().to(debug))
        .route("/errors", post().to(errors))
        .route("/errors/default", post().to(errors).wrap(Config::new()))
        .route("/errors/replaced", post().to(errors).wrap(from_fn(replace_body)))
        .route("/failure", get().to(failure))
        .route("/reply", get().to(reply))
        .route("/unprovided", post().to(async |_: Valid<Unprovided>| ""))
        .route("/ticket", post().to(async |ticket: Valid<Ticket>| ticket.number.to_string()));
}

async fn replace_body(request: ServiceRequest, next: Next<BoxBody>) -> Result<ServiceResponse, Error> {
    let mut response = next.call(request).await?;
    response.headers_mut().insert("content-type".parse().unwrap(), "text/plain".parse().unwrap());
    Ok(response.map_body(|_, _| BoxBody::new("Sorry.")))
}

/// A header stands in for the log.
async fn log_failure(request: ServiceRequest, next: Next<BoxBody>) -> Result<ServiceResponse, Error> {
    let mut response = next.call(request).await?;
    if let Some(error) = response.response().error().filter(|_| response.status().is_server_error()) {
        let line = format!("{error:?}");
        response.headers_mut().insert("logged".parse().unwrap(), line.parse().unwrap());
    }
    Ok(response)
}

#[actix_web::main]
pub async fn serve(listener: TcpListener) -> std::io::Result<()> {
    let app = || {
        App::new()
            .app_data(Data::new(Db))
            .app_data(Data::new(Stock(5)))
            .app_data(Data::new(Cell::new(9_u32)))
            .app_data(PayloadConfig::new(8))
            .configure(routes)
            .service(scope("/hasty").configure(routes).wrap(hasty()))
            .service(scope("/worded").configure(routes).wrap(worded()))
            .service(scope("/data").configure(routes).app_data(worded()))
            .wrap(from_fn(log_failure))
    };
    HttpServer::new(app).workers(1).disable_signals().listen(listener)?.run().await
}
