//! One body in each source.

use formwork::Options;
use formwork::source::{self, Source};
use serde_json::Value;

const MULTIPART: &str = "multipart/form-data; boundary=X";
pub const TYPES: [&str; 3] = ["application/json", "application/x-www-form-urlencoded", MULTIPART];

#[derive(Clone)]
pub struct Sent {
    pub content_type: &'static str,
    pub bytes: Vec<u8>,
    pub coerces: bool,
}

impl std::fmt::Debug for Sent {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{} (coerced: {}) {:.3000}", self.content_type, self.coerces, String::from_utf8_lossy(&self.bytes))
    }
}

/// The names and the values that a browser would send.
pub fn pairs(json: &Value) -> Vec<(String, String)> {
    fn add(name: &str, value: &Value, pairs: &mut Vec<(String, String)>) {
        let below =
            |key: &dyn std::fmt::Display| if name.is_empty() { key.to_string() } else { format!("{name}[{key}]") };
        match value {
            Value::Object(members) => members.iter().for_each(|(key, value)| add(&below(key), value, pairs)),
            Value::Array(items) => items.iter().zip(0..).for_each(|(item, nth)| add(&below(&nth), item, pairs)),
            Value::Null => {}
            _ => pairs.push((name.to_owned(), value.as_str().map_or_else(|| value.to_string(), str::to_owned))),
        }
    }
    let mut pairs = Vec::new();
    add("", json, &mut pairs);
    pairs
}

fn multipart(parts: impl Iterator<Item = (String, String)>, headers: &str) -> String {
    let part = |(name, content)| {
        format!("--X\r\nContent-Disposition: form-data; name=\"{name}\"\r\n{headers}\r\n{content}\r\n")
    };
    parts.map(part).chain(["--X--\r\n".to_owned()]).collect()
}

impl Sent {
    /// As JSON, urlencoded, multipart, one JSON part for each key, and coerced JSON.
    pub fn all(json: &Value) -> [Self; 5] {
        let encode = |(name, value): &(String, String)| format!("{name}={}&", value.replace(' ', "+"));
        let members = json.as_object().into_iter().flatten().map(|(key, value)| (key.clone(), value.to_string()));
        [
            (TYPES[0], json.to_string(), false),
            (TYPES[1], pairs(json).iter().map(encode).collect(), false),
            (MULTIPART, multipart(pairs(json).into_iter(), ""), false),
            (MULTIPART, multipart(members, "Content-Type: application/json\r\n"), false),
            (TYPES[0], json.to_string(), true),
        ]
        .map(|(content_type, text, coerces)| Self { content_type, bytes: text.into_bytes(), coerces })
    }

    pub fn source(&self) -> impl Source + Send + Copy {
        source::body(self.content_type, &self.bytes)
    }

    pub fn options(&self) -> Options {
        Options::new().coerce(self.coerces)
    }
}
