//! Urlencoded bodies, multipart whole and in pieces, and pairs. No error repeats a value.
#![no_main]

use formwork::Limits;
use formwork::source::{self, BodyBuffer};
use formwork_fuzz::{answer, assert_discreet, marker, options};

const MULTIPART: &str = "multipart/form-data; boundary=X";

libfuzzer_sys::fuzz_target!(|body: &[u8]| {
    let read = if body.starts_with(b"--") { multipart } else { urlencoded };
    read(body);
});

fn multipart(body: &[u8]) {
    let (options, marker) = (options(body), marker(body));
    let whole = answer(source::body(MULTIPART, body), &options);
    let mut buffer = BodyBuffer::new(MULTIPART, Limits::new()).unwrap();
    match body.chunks(body.len() % 11 + 1).try_for_each(|piece| buffer.push(piece)) {
        Ok(()) => assert_eq!(whole, answer(buffer.source(), &options)),
        Err(malformed) => assert!(whole.contains(&*malformed.issue().message())),
    }
    // The marker goes before each delimiter that follows a part's content.
    let text = String::from_utf8_lossy(body);
    let mark = |part: &str| if part.contains("\r\n\r\n") { format!("{part}{marker}") } else { part.to_owned() };
    let marked = text.split("\r\n--X").map(mark).collect::<Vec<_>>().join("\r\n--X");
    assert_discreet(source::body(MULTIPART, &marked), &options, &marker);
}

fn urlencoded(body: &[u8]) {
    let (options, marker) = (options(body), marker(body));
    let posted = answer(source::urlencoded(body), &options);
    let text = String::from_utf8_lossy(body);
    let pairs: Vec<_> = text
        .split('&')
        .filter(|pair| !pair.is_empty())
        .map(|pair| pair.split_once('=').unwrap_or((pair, "")))
        .collect();
    if text.is_ascii() && !text.contains(['%', '+', '\r', '\n', '\0']) && !text.contains("_charset_") {
        assert_eq!(posted, answer(source::pairs(pairs.clone()), &options));
    }
    let marked: String = pairs.iter().map(|(name, value)| format!("{name}={value}{marker}&")).collect();
    assert_discreet(source::urlencoded(&marked), &options, &marker);
}
