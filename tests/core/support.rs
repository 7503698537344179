//! Short ways to state what a run should give.

use std::fmt::Debug;

use formwork::prelude::*;
use formwork::source::Source;
use proptest::test_runner::{Config, RngSeed};

/// `path code` for each issue, joined by commas. The form itself has no path.
pub fn listed<'a>(issues: impl IntoIterator<Item = &'a Issue>) -> String {
    let each = issues.into_iter().map(|issue| format!("{} {}", issue.path(), issue.code()).trim_start().to_owned());
    each.collect::<Vec<_>>().join(", ")
}

/// The `Debug` text of the value, or the errors, `malformed` with its code, or `failed`.
pub fn verdict<T: Debug, S>(outcome: Result<T, Rejection<S>>) -> String {
    match outcome {
        Ok(value) => format!("{value:?}"),
        Err(Rejection::Invalid(errors)) => listed(&errors),
        Err(Rejection::Malformed(malformed)) => format!("malformed {}", listed([malformed.issue()])),
        Err(_) => "failed".into(),
    }
}

pub fn json<T: FromForm + Debug>(body: &str) -> String {
    verdict(T::from_json(body))
}

pub fn posted<T: FromForm + Debug>(body: &str) -> String {
    verdict(T::from_source(source::urlencoded(body)))
}

#[track_caller]
pub fn post<T: FromForm>(body: &str) -> T {
    T::from_source(source::urlencoded(body)).unwrap()
}

fields! { One { value } }

fn alone<P: Parser>(parser: P, source: impl Source) -> Result<P::Output, String> {
    let outcome = record(hlist![field(One::value, parser)]).parse(source);
    outcome.map(|hlist_pat![value]| value).map_err(|rejection| rejection.issues()[0].code().to_owned())
}

/// What `parser` makes of one JSON value, or its first code.
pub fn from_json<P: Parser>(parser: P, value: &str) -> Result<P::Output, String> {
    alone(parser, source::json(&format!(r#"{{"value": {value}}}"#)))
}

/// What `parser` makes of one string of a text source, or its first code.
pub fn from_text<P: Parser>(parser: P, value: &str) -> Result<P::Output, String> {
    alone(parser, source::pairs([("value", value)]))
}

pub fn refused<T>(code: &str) -> Result<T, String> {
    Err(code.to_owned())
}

pub const MULTIPART: &str = "multipart/form-data; boundary=X";

/// Each part is what follows `form-data; ` in its header, and its content.
pub fn multipart<H: AsRef<str>, C: AsRef<[u8]>>(parts: impl IntoIterator<Item = (H, C)>) -> Vec<u8> {
    let mut body = Vec::new();
    for (header, content) in parts {
        body.extend(format!("--X\r\nContent-Disposition: form-data; {}\r\n\r\n", header.as_ref()).bytes());
        body.extend(content.as_ref().iter().chain(b"\r\n"));
    }
    body.extend(b"--X--\r\n");
    body
}

pub fn seeded() -> Config {
    Config { cases: 128, rng_seed: RngSeed::Fixed(7), failure_persistence: None, ..Config::default() }
}
