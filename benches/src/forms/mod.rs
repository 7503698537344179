//! The same three forms, with the same checks, as each library's users write them.

pub mod uploads;
pub mod with_deserr;
pub mod with_eserde;
pub mod with_formwork;
pub mod with_garde;
pub mod with_validator;

use std::fmt::Display;

use serde::{Serialize, Serializer};

/// The peers' error body, `{"errors": [{"field", "message"}]}`. It is written with no copy of either string.
fn error_body<F: Display, M: Display>(errors: impl Iterator<Item = (F, M)>) -> String {
    #[derive(Serialize)]
    #[serde(bound = "F: Display, M: Display")]
    struct Entry<F, M> {
        #[serde(serialize_with = "displayed")]
        field: F,
        #[serde(serialize_with = "displayed")]
        message: M,
    }

    fn displayed<S: Serializer>(value: &impl Display, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(value)
    }

    let mut body = Vec::with_capacity(512);
    body.extend(br#"{"errors":"#);
    let entries = errors.map(|(field, message)| Entry { field, message });
    serde_json::Serializer::new(&mut body).collect_seq(entries).expect("a vector takes every write");
    body.push(b'}');
    String::from_utf8(body).expect("JSON is UTF-8")
}

/// The error body for a body that a peer could not read.
pub fn unreadable(error: impl Display) -> String {
    error_body(std::iter::once(("", error)))
}

fn is_username(name: &str) -> bool {
    name.bytes().all(|byte| byte.is_ascii_alphanumeric())
}

const NOT_A_USERNAME: &str = "Use only the letters A to Z and digits.";
const NOT_ACCEPTED: &str = "Must be accepted.";
