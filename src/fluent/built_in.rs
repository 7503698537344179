//! The library's own translations, and which of their messages say an issue.

use serde_json::Value;

use crate::issue::{Issue, code, word};

macro_rules! files {
    ($($tag:literal)+) => { [$(($tag, include_str!(concat!("locales/", $tag, ".ftl")))),+] };
}

pub(super) const FILES: [(&str, &str); 12] =
    files!("en" "de" "es" "fr" "it" "ja" "nl" "pl" "pt" "ru" "zh-Hans" "zh-Hant");

/// The ids of the sentences, in order. It is `None` for a code that is not built in.
pub(super) fn sentences(issue: &Issue) -> Option<Vec<String>> {
    let has = |name| issue.param(name).is_some();
    let (of, reason, unit) = (word(issue, "of"), word(issue, "reason"), word(issue, "unit"));
    let expected = format!("expected-{}", word(issue, "expected"));
    let expected = if FILES[0].1.contains(&format!("\n{expected} =")) { &expected } else { "expected-other" };
    let one = |id: &str| Some(vec![id.to_owned()]);
    let ids = |all: &[(&str, bool)]| Some(all.iter().filter(|id| id.1).map(|id| id.0.to_owned()).collect());
    match issue.code() {
        code::REQUIRED => ids(&[("required", true), ("required-similar", has("similar"))]),
        code::WRONG_TYPE if reason == "blank" => one("blank"),
        code::WRONG_TYPE => ids(&[(expected, true), ("quoted", reason == "quoted")]),
        code::NOT_INTEGER => one("expected-integer"),
        code::INVALID_FORMAT => {
            let advice = match reason {
                "comma" if expected == "expected-integer" => "advice-comma-integer".to_owned(),
                "comma" | "point" if has("group") => format!("advice-{reason}-grouped"),
                "marks" => "advice-example".to_owned(),
                "comma" | "point" | "lossy" | "groups" | "digits" | "order" | "length" | "scheme" => {
                    format!("advice-{reason}")
                }
                _ => String::new(),
            };
            ids(&[
                (expected, true),
                ("advice-format", has("format")),
                (&advice, !advice.is_empty()),
                ("advice-place", has("column")),
            ])
        }
        code::INVALID_CHARACTER => match word(issue, "expected") {
            kind @ ("ascii" | "alphanumeric") => one(&format!("character-{kind}")),
            _ => one("character-other"),
        },
        code::ENCODING if has("offset") => one("encoding-body"),
        code::ENCODING if of == "file_name" => one("encoding-file_name"),
        code::ENCODING => one(if word(issue, "source") == "path" { "encoding-path" } else { "encoding-text" }),
        code::INEXACT => {
            one(&format!("inexact-{}", if matches!(reason, "rounded" | "double") { reason } else { "other" }))
        }
        code::TOO_LARGE if word(issue, "source") == "page" => one("page-too-large"),
        code::TOO_LARGE if of == "body" => one(if has("max") { "body-most" } else { "body-too-large" }),
        code::TOO_LARGE if unit == "bytes" => one("file-most"),
        code @ (code::TOO_SMALL | code::TOO_LARGE) => {
            let relations = if code == code::TOO_SMALL { ["least", "above"] } else { ["most", "below"] };
            one(&format!(
                "{}-{}",
                if unit == "time" { unit } else { "number" },
                relations[usize::from(has("exclusive"))]
            ))
        }
        code @ (code::TOO_SHORT | code::TOO_LONG) => {
            let relation = match code {
                _ if issue.param("min") == issue.param("max") => "exact",
                code::TOO_LONG => "most",
                _ if issue.param("min").is_some_and(|min| min == 1) => return one("not-empty"),
                _ => "least",
            };
            one(&format!("{}-{relation}", if matches!(unit, "items" | "bytes") { unit } else { "characters" }))
        }
        code::NOT_ALLOWED => one(match (issue.param("allowed").and_then(Value::as_array), of) {
            (Some(none), _) if none.is_empty() => "no-options",
            (Some(_), "file") => "file-type",
            (Some(_), "variant") => "one-key-of",
            (Some(_), _) => "one-of",
            (None, "patch") => "not-patched",
            (None, "clear") => "not-cleared",
            (None, "zero") => "not-zero",
            (None, _) => "not_allowed",
        }),
        code::UNKNOWN_FIELD => ids(&[("unknown_field", true), ("suggestion", has("suggestion"))]),
        code::SYNTAX => ids(&[("syntax", true), ("advice-place", has("column"))]),
        code::TOO_DEEP => one(if has("max") { "too-deep" } else { "too-many-ways" }),
        code::TOO_MANY_VALUES => one(&format!("too-many-{unit}")),
        code::UNSUPPORTED_MEDIA_TYPE => one(if of == "coding" { "compressed" } else { "content-type" }),
        own @ (code::MISSING_PREFIX
        | code::MISSING_SUFFIX
        | code::MISSING_TEXT
        | code::NOT_MULTIPLE
        | code::NOT_UNIQUE
        | code::NOT_ACCEPTED
        | code::MISMATCH
        | code::DUPLICATE
        | code::INVALID
        | code::NOT_SUBMITTED
        | code::CHOOSE_AGAIN
        | code::FAILED) => one(own),
        _ => None,
    }
}

/// The bound that the issue is about.
pub(super) fn limit(issue: &Issue) -> Option<&Value> {
    issue.param(match issue.code() {
        code::TOO_SMALL | code::TOO_SHORT => "min",
        code::NOT_MULTIPLE => "step",
        _ => "max",
    })
}
