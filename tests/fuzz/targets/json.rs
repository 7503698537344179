//! JSON gives the same answer from bytes as from a `Value`, and no error repeats a string.
#![no_main]

use formwork::source;
use formwork_fuzz::{answer, assert_discreet, marker, options};
use serde_json::Value;

libfuzzer_sys::fuzz_target!(|body: &[u8]| {
    let options = options(body);
    let from_bytes = answer(source::json(body), &options);
    let Ok(mut value) = serde_json::from_slice::<Value>(body) else {
        let is_transcoded = body.contains(&0) || body.first().is_some_and(|first| !first.is_ascii());
        return assert!(is_transcoded || !from_bytes.contains(r#""malformed":null"#));
    };
    // A `Value` keeps only the last of two equal keys.
    if count_members(body) == count_members(value.to_string().as_bytes()) {
        assert_eq!(from_bytes, answer(source::value(&value), &options));
        assert_eq!(from_bytes, answer(source::deserializer(&value), &options));
    }
    let marker = marker(body);
    mark(&mut value, &marker);
    assert_discreet(source::json(&value.to_string()), &options, &marker);
});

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
