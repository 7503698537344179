//! Urlencoded bodies and pairs, alone and in layers. No error repeats a value.
#![no_main]

use formwork::source;
use formwork_fuzz::{answer, assert_discreet, marker, options};

libfuzzer_sys::fuzz_target!(|body: &[u8]| urlencoded(body));

fn urlencoded(body: &[u8]) {
    let (options, marker) = (options(body), marker(body));
    let posted = answer(source::urlencoded(body), &options);
    let text = String::from_utf8_lossy(body);
    let pairs: Vec<_> = text
        .split('&')
        .filter(|pair| !pair.is_empty())
        .map(|pair| pair.split_once('=').unwrap_or((pair, "")))
        .collect();
    // Only a body is refused for looking like JSON.
    let is_plain = text.is_ascii() && !text.trim_start().starts_with(['{', '[']);
    if is_plain && !text.contains(['%', '+', '\r', '\n', '\0']) && !text.contains("_charset_") {
        assert_eq!(posted, answer(source::pairs(pairs.clone()), &options));
    }
    // A layer over an empty one changes nothing.
    assert_eq!(posted, answer(source::layered(source::urlencoded(""), source::urlencoded(body)), &options));
    let (lower, upper) = pairs.split_at(pairs.len() / 2);
    let variables = source::pairs(upper.to_vec()).separator(".").loose_names();
    answer(source::layered(source::pairs(lower.to_vec()), variables), &options);

    let marked: String = pairs.iter().map(|(name, value)| format!("{name}={value}{marker}&")).collect();
    assert_discreet(source::urlencoded(&marked), &options, &marker);
}
