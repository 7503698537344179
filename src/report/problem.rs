//! RFC 9457 problem details.
//!
//! This is what the extractors send, so it is written directly. Through serde its fixed parts, which are most of it,
//! would be searched for escapes each time.

use std::fmt::Write;

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};

use super::body::Findings;
use crate::issue::{Issue, push_count};
use crate::name::{Segment, Step};
use crate::words;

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
    json.push_str(r#"{"type":"about:blank","title":""#);
    json.push_str(title(findings.status));
    json.push_str(r#"","status":"#);
    push_count(&mut json, findings.status.into());
    if let Some(summary) = findings.summary() {
        json.push_str(r#","detail":""#);
        push_escaped(&mut json, &summary);
        json.push('"');
    }
    json.push_str(r#","errors":["#);
    for (nth, issue) in issues.iter().enumerate() {
        if nth > 0 {
            json.push(',');
        }
        push_issue(&mut json, issue);
    }
    json.push_str(if findings.is_truncated { r#"],"truncated":true}"# } else { "]}" });
    json
}

/// The registered phrase of the status, or the name of its class.
fn title(status: u16) -> &'static str {
    match status {
        422 => "Unprocessable Content",
        400 => "Bad Request",
        401 => "Unauthorized",
        402 => "Payment Required",
        403 => "Forbidden",
        404 => "Not Found",
        405 => "Method Not Allowed",
        406 => "Not Acceptable",
        407 => "Proxy Authentication Required",
        408 => "Request Timeout",
        409 => "Conflict",
        410 => "Gone",
        411 => "Length Required",
        412 => "Precondition Failed",
        413 => "Content Too Large",
        414 => "URI Too Long",
        415 => "Unsupported Media Type",
        416 => "Range Not Satisfiable",
        417 => "Expectation Failed",
        421 => "Misdirected Request",
        423 => "Locked",
        424 => "Failed Dependency",
        425 => "Too Early",
        426 => "Upgrade Required",
        428 => "Precondition Required",
        429 => "Too Many Requests",
        431 => "Request Header Fields Too Large",
        451 => "Unavailable For Legal Reasons",
        500 => "Internal Server Error",
        501 => "Not Implemented",
        502 => "Bad Gateway",
        503 => "Service Unavailable",
        504 => "Gateway Timeout",
        505 => "HTTP Version Not Supported",
        506 => "Variant Also Negotiates",
        507 => "Insufficient Storage",
        508 => "Loop Detected",
        511 => "Network Authentication Required",
        ..500 => "Client Error",
        _ => "Server Error",
    }
}

fn push_issue(json: &mut String, issue: &Issue) {
    json.push_str(r##"{"pointer":"#"##);
    for (nth, step) in issue.path().steps().iter().enumerate() {
        let is_plain = matches!(step, Step::Field(names, _) if names.all_plain);
        push_token(json, issue.alias_at(nth).map_or_else(|| step.segment(), Segment::Field), is_plain);
    }
    json.push_str(r#"","code":""#);
    push_escaped(json, issue.code());
    json.push_str(r#"","detail":""#);
    if !issue.write_plain_message(json) {
        push_escaped(json, &issue.message());
    }
    json.push('"');
    if let Some(line) = issue.line() {
        _ = write!(json, r#","line":{line}"#);
    }
    if let Some(variable) = issue.variable() {
        json.push_str(r#","variable":""#);
        push_escaped(json, variable);
        json.push('"');
    }
    json.push('}');
}

/// One step of an RFC 6901 pointer in a URI fragment.
#[cfg_attr(not(target_family = "wasm"), inline(always))]
fn push_token(json: &mut String, segment: Segment<'_>, is_plain: bool) {
    json.push('/');
    match segment {
        Segment::Index(index) => push_count(json, index as u64),
        Segment::Field(name) if is_plain => json.push_str(name),
        Segment::Field(name) | Segment::Key(name) => {
            for c in utf8_percent_encode(name, NOT_IN_FRAGMENT).flat_map(str::chars) {
                match c {
                    '~' => json.push_str("~0"),
                    '/' => json.push_str("~1"),
                    _ => json.push(c),
                }
            }
        }
    }
}

/// Appends the inside of a JSON string.
#[cfg_attr(not(target_family = "wasm"), inline(always))]
fn push_escaped(json: &mut String, text: &str) {
    if words::any(text.as_bytes(), words::special_in_json) {
        let quoted = serde_json::to_string(text).unwrap_or_default();
        json.push_str(quoted.get(1..quoted.len().saturating_sub(1)).unwrap_or_default());
    } else {
        json.push_str(text);
    }
}
