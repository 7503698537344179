//! Seeded samples, one-field forms, and the way to the Node programs.

use std::io::Write;
use std::process::{Command, Stdio};

use formwork::prelude::*;
use proptest::strategy::{Strategy, ValueTree};
use proptest::test_runner::{Config, RngAlgorithm, TestRng, TestRunner};
use serde_json::Value;

fields! { pub One { value } }

/// A form whose only field is `value`.
pub fn one(parser: impl Parser) -> impl Form<Fields = One> {
    record(hlist![field(One::value, parser)])
}

/// It is seeded, and writes no file of failures.
pub fn runner() -> TestRunner {
    let config = Config { failure_persistence: None, ..Config::default() };
    TestRunner::new_with_rng(config, TestRng::deterministic_rng(RngAlgorithm::ChaCha))
}

pub fn samples(strategy: impl Strategy<Value = Value>, count: usize) -> Vec<Value> {
    let mut runner = runner();
    (0..count).map(|_| strategy.new_tree(&mut runner).unwrap().current()).collect()
}

/// The path and the code of each error.
pub fn errors(form: &impl Form, body: &Value) -> Vec<(String, String)> {
    let Err(rejection) = form.parse(source::value(body)) else { return Vec::new() };
    rejection.issues().iter().map(|issue| (issue.path().to_string(), issue.code().to_owned())).collect()
}

/// Sends `request` to a program in `outside/`, and reads its answer.
pub fn ask_node(program: &str, request: &Value) -> Value {
    let mut node = Command::new("node")
        .arg(program)
        .current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/exports/outside"))
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .expect("`node` should be on PATH");
    let sent = node.stdin.take().unwrap().write_all(request.to_string().as_bytes());
    let output = node.wait_with_output().unwrap();
    assert!(sent.is_ok() && output.status.success(), "{program} failed; has `npm ci` run in tests/exports/outside?");
    serde_json::from_slice(&output.stdout).unwrap()
}
