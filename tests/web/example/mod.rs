//! `examples/web`, as the program that a user starts.

mod api;
mod files;
mod languages;
mod orders;
mod page;

use std::io::{BufRead, BufReader};
use std::net::SocketAddr;
use std::ops::Deref;
use std::path::PathBuf;
use std::process::{Child, Command, Stdio};
use std::sync::LazyLock;

use serde_json::{Value, json};

use crate::client::Client;

/// `cargo test --test web` builds no example, so one that is there may be stale.
static PROGRAM: LazyLock<PathBuf> = LazyLock::new(|| {
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["build", "--all-features", "--example=web", "--message-format=json-render-diagnostics"]);
    let built = cargo.current_dir(env!("CARGO_MANIFEST_DIR")).output().unwrap();
    assert!(built.status.success(), "{}", String::from_utf8_lossy(&built.stderr));
    let messages = serde_json::Deserializer::from_slice(&built.stdout).into_iter::<Value>();
    messages.filter_map(|message| message.unwrap()["executable"].as_str().map(PathBuf::from)).last().unwrap()
});

/// The example on a free port, until this is dropped.
pub struct Example {
    process: Child,
    client: Client,
    pub address: SocketAddr,
}

impl Example {
    pub fn start() -> Self {
        Self::start_from(&mut command())
    }

    pub fn start_from(command: &mut Command) -> Self {
        let mut process = command.stdout(Stdio::piped()).spawn().unwrap();
        let line = BufReader::new(process.stdout.take().unwrap()).lines().next().unwrap().unwrap();
        let address = line.trim_start_matches("Listening on http://").trim_end_matches("/signup").parse().unwrap();
        Self { process, client: Client::new(address), address }
    }
}

impl Deref for Example {
    type Target = Client;

    fn deref(&self) -> &Client {
        &self.client
    }
}

impl Drop for Example {
    fn drop(&mut self) {
        self.process.kill().and_then(|()| self.process.wait()).unwrap();
    }
}

pub fn command() -> Command {
    let mut command = Command::new(&*PROGRAM);
    command.env("PORT", "0").env_remove("DATABASE").env_remove("HTMX");
    command
}

/// A valid JSON body, but for these members.
fn signup(changes: Value) -> String {
    let mut body = json!({
        "username": "ada", "email": "ada@example.com", "password": "correct horse", "password_confirm": "correct horse",
        "display_name": "Ada", "age": 36, "country": "GB", "accept_terms": true,
    });
    for (name, value) in changes.as_object().unwrap() {
        body[name] = value.clone();
    }
    body.to_string()
}
