//! The reader agrees with serde_json. A form gives the same answer from bytes as from a `Value`, and no error repeats a
//! string.
#![no_main]

#[path = "../../core/json_judge.rs"]
mod json_judge;

use formwork::source;
use formwork_fuzz::{answer, assert_discreet, marker, options};
use serde_json::Value;

libfuzzer_sys::fuzz_target!(|body: &[u8]| {
    let options = options(body);
    let from_bytes = answer(source::json(body), &options);
    let Ok(text) = str::from_utf8(body) else { return };
    json_judge::assert_agrees(text);
    let Ok(mut value) = serde_json::from_str::<Value>(text) else { return };
    // A `Value` keeps only the last of two equal keys, and only the first digits of a fraction.
    if !has_double(&value) && count_members(body) == count_members(value.to_string().as_bytes()) {
        assert_eq!(from_bytes, answer(source::value(&value), &options));
        assert_eq!(from_bytes, answer(source::deserializer(&value), &options));
    }
    let marker = marker(body);
    mark(&mut value, &marker);
    assert_discreet(source::json(&value.to_string()), &options, &marker);
});

fn has_double(value: &Value) -> bool {
    match value {
        Value::Array(items) => items.iter().any(has_double),
        Value::Object(members) => members.values().any(has_double),
        _ => value.is_f64(),
    }
}

/// The colons that stand outside strings.
fn count_members(json: &[u8]) -> usize {
    let (mut count, mut is_in_string, mut bytes) = (0, false, json.iter());
    while let Some(byte) = bytes.next() {
        match byte {
            b'\\' => _ = bytes.next(),
            b'"' => is_in_string = !is_in_string,
            b':' if !is_in_string => count += 1,
            _ => {}
        }
    }
    count
}

fn mark(value: &mut Value, marker: &str) {
    match value {
        Value::String(text) => text.push_str(marker),
        Value::Array(items) => items.iter_mut().for_each(|item| mark(item, marker)),
        Value::Object(members) => members.values_mut().for_each(|member| mark(member, marker)),
        _ => {}
    }
}
