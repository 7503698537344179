//! Real clients send one order each to the example, and print its answer.

use std::path::{Path, PathBuf};
use std::process::Command;

use serde_json::{Value, json};

use crate::example::Example;

const FILE_NAME: &str = r#"Reçu "été"; 1.txt"#;

fn folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/web/clients")
}

/// The command gets the address as its last argument.
fn assert_arrives(command: &mut Command, file_name: Option<&str>) {
    let example = Example::start();
    let command = command
        .arg(format!("http://{}/orders", example.address))
        .env("NO_PROXY", "127.0.0.1")
        .env("no_proxy", "127.0.0.1");
    let run = command.output().expect("the client is not installed");
    let answer: Value = serde_json::from_slice(&run.stdout).unwrap_or_else(|_| panic!("{run:?}"));
    let items = json!([{"product": "Thé 茶", "quantity": 2, "price": "1.50"}, {"product": "a&b=c+d", "quantity": 1, "price": "3"}]);
    assert_eq!((&answer["customer"], &answer["items"]), (&json!("Zoë 🙂"), &items), "{answer}");
    assert_eq!(answer["attachment_name"].as_str(), file_name);
}

#[test]
#[ignore = "needs curl"]
fn curl() {
    // Both spellings of a quote: as a browser writes it, and with a backslash, as curl did before 7.81.
    for escape in ["--no-form-escape", "--form-escape"] {
        let mut curl = Command::new("curl");
        curl.args(["--silent", escape]).current_dir(folder());
        for pair in [
            "customer=Zoë 🙂",
            "due=2030-01-02",
            "delivery=express",
            "items[0][product]=Thé 茶",
            "items[0][quantity]=2",
            "items[0][price]=1.50",
            "items[1][product]=a&b=c+d",
            "items[1][price]=3",
            r#"attachment=@mod.rs;filename="Reçu \"été\"; 1.txt""#,
        ] {
            curl.args(["--form", pair]);
        }
        assert_arrives(&mut curl, Some(FILE_NAME));
    }
}

#[test]
#[ignore = "needs Node"]
fn javascript() {
    for client in ["fetch", "fetch-json", "axios", "jquery", "qs", "jquery-urlencoded", "qs-urlencoded"] {
        let mut node = Command::new("node");
        node.args(["send-order.js", client]).current_dir(folder().join("../browser"));
        assert_arrives(&mut node, Some(FILE_NAME).filter(|_| !client.ends_with("urlencoded")));
    }
}

#[test]
#[ignore = "needs Python with requests and httpx"]
fn python() {
    let python = std::env::var_os("PYTHON").unwrap_or("python3".into());
    for client in ["requests", "httpx"] {
        assert_arrives(Command::new(&python).args(["send_order.py", client]).current_dir(folder()), Some(FILE_NAME));
    }
}

#[test]
#[ignore = "needs Go"]
fn go() {
    let cache = Path::new(env!("CARGO_TARGET_TMPDIR")).join("go");
    assert_arrives(
        Command::new("go").args(["run", "send_order.go"]).env("GOCACHE", cache).current_dir(folder()),
        Some(FILE_NAME),
    );
}
