use std::cell::Cell;
use std::net::TcpListener;

use actix_web::body::{BoxBody, MessageBody};
use actix_web::dev::{Decompress, Payload, ServiceRequest, ServiceResponse};
use actix_web::http::StatusCode;
use actix_web::middleware::{Next, from_fn};
use actix_web::web::{Data, PayloadConfig, ServiceConfig, get, post, resource, scope};
use actix_web::{App, Error, HttpMessage, HttpServer};
use formwork::prelude::*;
use formwork::web::{Config, Valid, ValidIfSent};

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
        .route("/errors/conflict", get().to(conflict))
        .route("/errors/paired", get().to(async || (conflict().await, StatusCode::GONE)))
        .route("/errors/early", get().to(reply).wrap(from_fn(refuse)))
        .service(resource("/shelf/{name}/{row}").get(shelf).post(shelved_note))
        .route("/note/optional", post().to(async |note: ValidIfSent<Note>| note.0.is_some().to_string()))
        .service(resource("/note/zipped").post(note).wrap(small()).wrap(from_fn(decompress)))
        .route("/large", post().to(large).wrap(spooling()))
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

async fn refuse(_: ServiceRequest, _: Next<BoxBody>) -> Result<ServiceResponse, Error> {
    Err(conflict().await.into())
}

async fn decompress(
    mut request: ServiceRequest,
    next: Next<impl MessageBody>,
) -> Result<ServiceResponse<impl MessageBody>, Error> {
    let decoded = Decompress::from_headers(request.take_payload(), request.headers());
    request.set_payload(Payload::Stream { payload: Box::pin(decoded) });
    if request.headers().get("content-encoding").is_some_and(|coding| coding == "gzip") {
        request.headers_mut().remove("content-encoding");
        request.headers_mut().remove("content-length");
    }
    next.call(request).await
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
            .service(scope("/live").configure(routes).wrap(worded().precognition()))
            .service(scope("/live-data").configure(routes).app_data(Config::new().precognition()))
            .service(scope("/data").configure(routes).app_data(worded()))
            .wrap(from_fn(log_failure))
    };
    HttpServer::new(app).workers(1).disable_signals().listen(listener)?.run().await
}
