//! Seeded samples and one-field forms.

use formwork::prelude::*;
use proptest::strategy::{Strategy, ValueTree};
use proptest::test_runner::{Config, RngAlgorithm, TestRng, TestRunner};
use serde_json::Value;

pub use crate::outside::ask_node;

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
