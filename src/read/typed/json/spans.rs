//! Where each value stands in a text that is known to be JSON.

use std::ops::Range;

use super::bytes::{byte_at, skip_space};
use super::string::plain_end;

/// In the order of the document's nodes.
pub(crate) fn json_spans(bytes: &[u8]) -> Vec<Range<u32>> {
    let (mut spans, mut open, mut at) = (Vec::<Range<u32>>::new(), Vec::new(), skip_space(bytes, 0));
    while let Some(first) = byte_at(bytes, at) {
        let mut end = at + 1;
        match first {
            b',' => {}
            // The string before it was a key.
            b':' => _ = spans.pop(),
            b']' | b'}' => open.pop().into_iter().for_each(|group: usize| spans[group].end = end),
            b'[' | b'{' => open.push(spans.len()),
            b'"' => end = string_end(bytes, end),
            _ => {
                end += bytes[end as usize..].iter().take_while(|byte| **byte > b' ' && !b",]}".contains(byte)).count()
                    as u32
            }
        }
        spans.extend((!b",:]}".contains(&first)).then_some(at..end));
        at = skip_space(bytes, end);
    }
    spans
}

fn string_end(bytes: &[u8], mut at: u32) -> u32 {
    loop {
        at = plain_end(bytes, at);
        if byte_at(bytes, at) != Some(b'\\') {
            return at + 1;
        }
        at += 2;
    }
}
