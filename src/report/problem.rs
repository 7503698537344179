//! RFC 9457 problem details.
//!
//! This is what the extractors send, so it is written directly. Through serde its fixed parts, which are most of it,
//! would be searched for escapes each time.

use std::fmt::Write;

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use serde_json::Value;

use super::body::Findings;
use crate::issue::Issue;
use crate::name::Segment;

/// What RFC 3986 does not allow in a fragment. That includes all that JSON would escape.
const NOT_IN_FRAGMENT: &AsciiSet = &{
    let (mut set, mut allowed) = (NON_ALPHANUMERIC.remove(b'/'), b"-._~!$&'()*+,;=:@?".as_slice());
    while let [byte, rest @ ..] = allowed {
        (set, allowed) = (set.remove(*byte), rest);
    }
    set
};

pub(super) fn problem(findings: &Findings<'_>) -> String {
    let issues = findings.malformed.map_or(findings.errors, std::slice::from_ref);
    let mut json = String::with_capacity(128 * (1 + issues.len()));
    json.push_str(r#"{"type":"about:blank","title":"#);
    json.push_str(match findings.status {
        400 => r#""Bad Request","status":400"#,
        413 => r#""Content Too Large","status":413"#,
        415 => r#""Unsupported Media Type","status":415"#,
        422 => r#""Unprocessable Content","status":422"#,
        _ => r#""Internal Server Error","status":500"#,
    });
    if let Some(summary) = findings.summary() {
        json.push_str(r#","detail":"#);
        push_string(&mut json, &summary);
    }
    json.push_str(r#","errors":["#);
    for (nth, issue) in issues.iter().enumerate() {
        json.push_str(if nth == 0 { "" } else { "," });
        push_issue(&mut json, issue);
    }
    json.push_str(if findings.is_truncated { r#"],"truncated":true}"# } else { "]}" });
    json
}

fn push_issue(json: &mut String, issue: &Issue) {
    json.push_str(r##"{"pointer":"#"##);
    issue.segments_as_sent().for_each(|segment| push_token(json, segment));
    json.push_str(r#"","code":"#);
    push_string(json, issue.code());
    json.push_str(r#","detail":"#);
    push_string(json, &issue.message());
    if let Some(line) = issue.line() {
        _ = write!(json, r#","line":{line}"#);
    }
    json.push('}');
}

/// One step of an RFC 6901 pointer in a URI fragment.
fn push_token(json: &mut String, segment: Segment<'_>) {
    let is_plain = |byte: u8| byte.is_ascii_alphanumeric() || byte == b'_';
    json.push('/');
    match segment {
        Segment::Index(index) => _ = write!(json, "{index}"),
        Segment::Field(name) | Segment::Key(name) if name.bytes().all(is_plain) => json.push_str(name),
        Segment::Field(name) | Segment::Key(name) => {
            json.extend(utf8_percent_encode(&name.replace('~', "~0").replace('/', "~1"), NOT_IN_FRAGMENT));
        }
    }
}

#[inline]
fn push_string(json: &mut String, text: &str) {
    // A fold with no early exit is vectorised.
    if text.bytes().fold(false, |found, byte| found | (byte < b' ') | (byte == b'"') | (byte == b'\\')) {
        _ = write!(json, "{}", Value::from(text));
    } else {
        json.push('"');
        json.push_str(text);
        json.push('"');
    }
}
