//! One application, served by each framework.

mod actix;
mod application;
mod axum;

use std::net::TcpListener;
use std::sync::LazyLock;

use crate::client::Client;

/// Runs the test against axum, and then against actix-web.
pub fn on_both(test: impl Fn(&Client)) {
    for (framework, client) in [("axum", axum()), ("actix-web", actix())] {
        println!("against {framework}");
        test(client);
    }
}

pub fn axum() -> &'static Client {
    static CLIENT: LazyLock<Client> = LazyLock::new(|| start(axum::serve));
    &CLIENT
}

pub fn actix() -> &'static Client {
    static CLIENT: LazyLock<Client> = LazyLock::new(|| start(actix::serve));
    &CLIENT
}

fn start(serve: fn(TcpListener) -> std::io::Result<()>) -> Client {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let client = Client::new(listener.local_addr().unwrap());
    std::thread::spawn(move || serve(listener).unwrap());
    client
}
