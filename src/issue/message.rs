//! All built-in wording, and the way to replace it.

use std::borrow::Cow;
use std::fmt::{self, Display};

use serde_json::Value;

use super::{Issue, code};
use crate::backport::formatted;

/// Words issues, by their code, parameters and label. Any `Fn(&Issue) -> Option<String>` is one.
///
/// ```
/// # use formwork::prelude::*;
/// form! { #[derive(Debug)] struct Address { city labelled "Stadt": String } }
///
/// let german = |issue: &Issue| (issue.code() == "required").then(|| format!("{} fehlt.", issue.path().label().unwrap()));
/// let options = Options::new().catalogue(german);
///
/// let rejection = Address::form().run(source::json("{}"), &options).unwrap_err();
/// assert_eq!(rejection.issues()[0].message(), "Stadt fehlt.");
/// ```
pub trait Catalogue: Send + Sync {
    /// The text for `issue`, or `None` to keep the message that it has.
    fn message(&self, issue: &Issue) -> Option<String>;
}

impl<F: Fn(&Issue) -> Option<String> + Send + Sync> Catalogue for F {
    fn message(&self, issue: &Issue) -> Option<String> {
        self(issue)
    }
}

const NOT_VALID: &str = "This value is not valid.";

pub(super) fn english(issue: &Issue) -> Cow<'static, str> {
    // A caller can use a built-in code without its parameters.
    worded(issue).unwrap_or(Cow::Borrowed(NOT_VALID))
}

fn worded(issue: &Issue) -> Option<Cow<'static, str>> {
    let param = |name| issue.param(name).map(plain);
    Some(match issue.code() {
        code::REQUIRED => match param("similar") {
            Some(key) => {
                format!("This field is required. The key \"{key}\" was sent, but names must match exactly.").into()
            }
            None => "This field is required.".into(),
        },
        code::WRONG_TYPE => expectation(word(issue, "expected")).into(),
        code::INVALID_FORMAT => invalid_format(issue),
        code::INVALID_CHARACTER => "Contains a character that is not allowed.".into(),
        code::ENCODING => match (param("encoding"), param("offset")) {
            (Some(name), Some(at)) => {
                format!("The body is not valid {name} at byte {at}. Save or send it as UTF-8.").into()
            }
            _ => "The text is not in the expected encoding. Send it as UTF-8.".into(),
        },
        code::NOT_INTEGER => expectation("integer").into(),
        code::INEXACT if word(issue, "reason") == "rounded" => {
            "This number may have lost digits. JSON keeps only plain digits, with no fraction or exponent, of up to 64 bits.".into()
        }
        code::INEXACT if word(issue, "reason") == "double" => {
            "This number would lose digits. Send it as a string.".into()
        }
        code::INEXACT => "Has more digits than can be kept exactly.".into(),
        code::TOO_SMALL => bound(issue, "min", ["at least", "more than", "no earlier than", "later than"])?.into(),
        code::TOO_LARGE => bound(issue, "max", ["at most", "less than", "no later than", "earlier than"])?.into(),
        code::TOO_SHORT => length(issue, "min", "at least")?,
        code::TOO_LONG => length(issue, "max", "at most")?,
        code::NOT_ALLOWED => match (param("allowed"), word(issue, "of")) {
            (Some(allowed), "file") => format!("The file's type must be one of: {allowed}.").into(),
            (Some(allowed), _) => format!("Must be one of: {allowed}.").into(),
            (None, _) => "This value is not allowed.".into(),
        },
        code::NOT_ACCEPTED => "Must be accepted.".into(),
        code::MISMATCH => format!("Does not match {}.", param("label").or(param("other"))?).into(),
        code::DUPLICATE => "Was sent more than once.".into(),
        code::UNKNOWN_FIELD => match param("suggestion") {
            Some(name) => format!("Unknown field. Did you mean \"{name}\"?").into(),
            None => "Unknown field.".into(),
        },
        code::SYNTAX => {
            let reason = param("reason").map(|reason| format!(": {reason}")).unwrap_or_default();
            let place =
                param("line").zip(param("column")).map(|(line, column)| format!(" at line {line}, column {column}"));
            format!("The body is not valid {}{reason}{}.", param("format")?, place.unwrap_or_default()).into()
        }
        code::TOO_DEEP => match param("max") {
            Some(max) => format!("The body is nested more than {max} levels deep.").into(),
            None => "The body is nested in more ways than can be tried.".into(),
        },
        code::TOO_MANY_VALUES => format!("The body has more than {} {}.", param("max")?, param("unit")?).into(),
        code::UNSUPPORTED_MEDIA_TYPE => format!("The content type must be one of: {}.", param("allowed")?).into(),
        _ => return None,
    })
}

fn expectation(expected: &str) -> &'static str {
    match expected {
        "text" => "Must be text.",
        "boolean" => "Must be true or false.",
        "integer" => "Must be a whole number.",
        "number" => "Must be a number.",
        "list" => "Must be a list.",
        "object" => "Must be an object.",
        "file" => "Must be an uploaded file.",
        "email" => "Must be an email address, such as name@example.com.",
        "url" => "Must be a full address, such as https://example.com.",
        "uuid" => "Must be a UUID, written as 8-4-4-4-12 hexadecimal digits.",
        "date" => "Must be a real date.",
        "time" => "Must be a time of day.",
        "datetime_local" => "Must be a real date and time with no offset.",
        "timestamp" => "Must be a real date and time with an offset or Z.",
        _ => "Is not in the expected format.",
    }
}

fn invalid_format(issue: &Issue) -> Cow<'static, str> {
    let expectation = expectation(word(issue, "expected"));
    let mut message = match issue.param("format").map(plain) {
        Some(format) => Cow::Owned(format!("{}, written {format}.", expectation.trim_end_matches('.'))),
        None => Cow::Borrowed(expectation),
    };
    let advice = match word(issue, "reason") {
        "comma" => " A comma is ambiguous: use a point for decimals, and do not group thousands.".to_owned(),
        "point" => " A point is ambiguous: use a comma for decimals, and do not group thousands.".to_owned(),
        "digits" => " Use only the digits 0 to 9.".to_owned(),
        "order" => " In other spellings the order of day and month is ambiguous.".to_owned(),
        "length" => issue.param("max").map(|max| format!(" It can have at most {max} characters.")).unwrap_or_default(),
        "scheme" => issue.param("allowed").map(|all| format!(" Allowed schemes: {}.", plain(all))).unwrap_or_default(),
        _ => return message,
    };
    message.to_mut().push_str(&advice);
    message
}

fn bound(issue: &Issue, name: &str, [plain_bound, open, time, open_time]: [&str; 4]) -> Option<String> {
    let limit = plain(issue.param(name)?);
    let exclusive = issue.param("exclusive").is_some();
    Some(match (word(issue, "unit"), word(issue, "of")) {
        ("bytes", "body") => format!("The body must be {plain_bound} {limit} bytes."),
        ("bytes", _) => format!("The file must be {plain_bound} {limit} bytes."),
        ("time", _) => format!("Must be {} {limit}.", if exclusive { open_time } else { time }),
        _ => format!("Must be {} {limit}.", if exclusive { open } else { plain_bound }),
    })
}

fn length(issue: &Issue, name: &str, relation: &str) -> Option<Cow<'static, str>> {
    let count = issue.param(name)?.as_u64()?;
    let exact = issue.param("min") == issue.param("max");
    if (name, count, exact) == ("min", 1, false) {
        return Some("Must not be empty.".into());
    }
    let relation = if exact { "exactly" } else { relation };
    let plural = if count == 1 { "" } else { "s" };
    Some(Cow::Owned(match word(issue, "unit") {
        "items" => format!("Must have {relation} {count} item{plural}."),
        "bytes" => format!("Must be {relation} {count} byte{plural} long."),
        _ => format!("Must be {relation} {count} character{plural} long."),
    }))
}

fn word<'a>(issue: &'a Issue, name: &str) -> &'a str {
    issue.param(name).and_then(Value::as_str).unwrap_or_default()
}

/// A parameter as prose: strings without quotes, lists with commas, and `60` for `60.0`.
fn plain(value: &Value) -> impl Display {
    formatted(move |f| write_plain(value, f))
}

fn write_plain(value: &Value, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    match value {
        Value::String(text) => f.write_str(text),
        Value::Array(items) => items.iter().enumerate().try_for_each(|(nth, item)| {
            f.write_str(if nth == 0 { "" } else { ", " })?;
            write_plain(item, f)
        }),
        Value::Number(number) if number.is_f64() => f.write_str(number.to_string().trim_end_matches(".0")),
        Value::Number(number) => number.fmt(f),
        other => other.fmt(f),
    }
}
