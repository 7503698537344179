//! Loads settings and reports all their faults at once: `cargo run --features toml --example config [FILE]`.
//!
//! With no file it reads a faulty sample. A variable such as `SHOP_SERVER__PORT` overrides the file.

use std::process::ExitCode;

use formwork::prelude::*;
use formwork::refined::{Between, Refined};

const SAMPLE: &str = r#"name = ""

[server]
host = "localhost"
port = 70000

[database]
ulr = "postgres://db/shop"
pool_size = 500
"#;

type Port = Refined<Between<1, 65535>, u16>;

form! {
    struct Config {
        name: String = text().trim().check(non_empty()),
        server: Server,
        database: Database,
    }
    .strict()

    struct Server {
        host: std::net::IpAddr = parsed().message_for("invalid_format", "Must be an IP address."),
        port: Port = Port::parser().default(formwork::refined!(Port, 8080)),
    }
    .strict()

    struct Database {
        url: String,
        pool_size: u32 = integer().check((range(1..), range(..=100).message("Is unusually large.").warn())).default(10),
    }
    .strict()
}

fn main() -> ExitCode {
    let file = match std::env::args_os().nth(1).map(std::fs::read) {
        None => SAMPLE.into(),
        Some(Ok(file)) => file,
        Some(Err(error)) => {
            eprintln!("error: cannot read the file: {error}");
            return ExitCode::from(2);
        }
    };
    let settings = source::layered(source::toml(&file), source::env("SHOP_", "__"));
    match Config::form().run(settings, &Options::new()) {
        Ok(accepted) => {
            accepted.warnings().iter().for_each(|warning| println!("warning: {warning}"));
            let Config { name, server, database } = accepted.value();
            println!("{name:?} listens on {}:{}", server.host, server.port);
            println!(
                "and keeps {} connections to {:?}.",
                database.pool_size,
                database.url.split(':').next().unwrap_or_default()
            );
            ExitCode::SUCCESS
        }
        Err(rejection) => {
            rejection.issues().iter().for_each(|error| println!("error: {error}"));
            rejection
                .errors()
                .into_iter()
                .flat_map(Errors::warnings)
                .for_each(|warning| println!("warning: {warning}"));
            ExitCode::FAILURE
        }
    }
}
