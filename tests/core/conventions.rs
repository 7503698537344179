//! One value parses the same however it is sent.

use std::collections::BTreeMap;

use formwork::prelude::*;
use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};
use proptest::collection::{btree_map, vec};
use proptest::option;
use proptest::prelude::{Strategy, any, prop_assert_eq, proptest};
use serde_json::Value;

use crate::support::{MULTIPART, multipart, seeded};

form! {
    #[derive(Debug, PartialEq, serde::Serialize)]
    struct Line { name: String, sizes: Vec<i64>, price: Option<f64> }

    #[derive(Debug, PartialEq, serde::Serialize)]
    struct Sent { note: Option<String>, gift: bool = checkbox(), first: Option<Line>, lines: Vec<Line>, labels: BTreeMap<String, String> }
}

/// A text source cannot tell an empty or blank string from none, and turns CRLF into LF.
fn typed_text() -> impl Strategy<Value = String> {
    "[ \n]?[^\\s\\x00][^\\x00\r]{0,6}|[&=+%\\[\\].\"]{1,4}"
}

fn line() -> impl Strategy<Value = Line> {
    (typed_text(), vec(any::<i64>(), 0..3), option::of(any::<f64>())).prop_map(|(name, sizes, price)| Line {
        name,
        sizes,
        price,
    })
}

fn sent() -> impl Strategy<Value = Sent> {
    (
        option::of(typed_text()),
        any::<bool>(),
        option::of(line()),
        vec(line(), 0..12),
        btree_map("[a-zé&= ]{1,3}", typed_text(), 0..3),
    )
        .prop_map(|(note, gift, first, lines, labels)| Sent { note, gift, first, lines, labels })
}

/// How a key, the index of a row, and the index of a plain value are added to a name.
type Convention = [fn(&str) -> String; 3];

const BRACKETS: fn(&str) -> String = |step| format!("[{step}]");
const DOT: fn(&str) -> String = |step| format!(".{step}");
const EMPTY_BRACKETS: fn(&str) -> String = |_| "[]".into();
const REPEATED: fn(&str) -> String = |_| String::new();

const CONVENTIONS: [Convention; 6] = [
    [BRACKETS, BRACKETS, BRACKETS],
    [DOT, BRACKETS, BRACKETS],
    [DOT, DOT, DOT],
    [BRACKETS, BRACKETS, EMPTY_BRACKETS],
    [BRACKETS, DOT, REPEATED],
    [BRACKETS, EMPTY_BRACKETS, EMPTY_BRACKETS],
];

fn controls(name: &str, value: &Value, convention: Convention) -> Vec<(String, String)> {
    let [key, row, item] = convention;
    let under = |step: String, value| controls(&format!("{name}{step}"), value, convention);
    match value {
        Value::Object(members) => members
            .iter()
            .flat_map(|(step, value)| under(if name.is_empty() { step.clone() } else { key(step) }, value))
            .collect(),
        Value::Array(items) => items
            .iter()
            .enumerate()
            .flat_map(|(nth, value)| under(if value.is_object() { row } else { item }(&nth.to_string()), value))
            .collect(),
        Value::Bool(false) => Vec::new(),
        Value::Null => vec![(name.into(), String::new())],
        Value::String(text) => vec![(name.into(), text.replace('\n', "\r\n"))],
        other => vec![(name.into(), other.to_string())],
    }
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn json_urlencoded_and_multipart_agree(sent in sent()) {
        let value = serde_json::to_value(&sent).unwrap();
        prop_assert_eq!(&Sent::from_json(value.to_string()).unwrap(), &sent);
        for convention in CONVENTIONS {
            let controls = controls("", &value, convention);
            let encode = |text| utf8_percent_encode(text, NON_ALPHANUMERIC).to_string().replace("%20", "+");
            let query: Vec<_> = controls.iter().map(|(name, value)| format!("{}={}", encode(name), encode(value))).collect();
            let parts = multipart(controls.iter().map(|(name, value)| (format!("name=\"{name}\""), value)));

            prop_assert_eq!(&Sent::from_source(source::urlencoded(&query.join("&"))).unwrap(), &sent);
            prop_assert_eq!(&Sent::from_source(source::body(MULTIPART, &parts)).unwrap(), &sent);
            prop_assert_eq!(&Sent::from_source(source::pairs(controls)).unwrap(), &sent);
        }
    }
}
