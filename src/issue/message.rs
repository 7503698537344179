//! All built-in wording, and the way to replace it.

use std::borrow::Cow;
use std::fmt::{self, Display, Write};

use serde_json::Value;

use super::{Issue, NumberMarks, code, files};
use crate::backport::from_fn;
use crate::name::Path;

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

    /// What a [`Page`](crate::page::Page) calls the field at `path`, or `None` for the field's own label.
    fn label_on_page(&self, _path: &Path) -> Option<String> {
        None
    }

    /// What a page calls the option `value` of the choice at `path`, or `None` for the option's own label.
    fn option_label(&self, _path: &Path, _value: &str) -> Option<String> {
        None
    }

    /// What a page's summary calls a row, or `None` for "Items, row 2". `label` is that of the list at `path`.
    fn row_label(&self, _path: &Path, _label: &str, _number: usize) -> Option<String> {
        None
    }

    /// How its language writes numbers.
    fn number_marks(&self) -> NumberMarks {
        NumberMarks::GUESS
    }
}

impl<F: Fn(&Issue) -> Option<String> + Send + Sync> Catalogue for F {
    fn message(&self, issue: &Issue) -> Option<String> {
        self(issue)
    }
}

impl Issue {
    /// A sentence for the person who filled in the form.
    pub fn message(&self) -> Cow<'_, str> {
        self.custom_message().map_or_else(|| english(self), Cow::Borrowed)
    }

    /// Appends the [`message`](Self::message) if it is a built-in one that can have nothing in it to escape.
    #[inline]
    pub(crate) fn write_plain_message(&self, out: &mut String) -> bool {
        self.custom_message().is_none() && write_plain_sentence(self, out).is_some()
    }

    pub(crate) fn translate(&mut self, catalogue: &dyn Catalogue) {
        if let Some(message) = catalogue.message(self) {
            self.set_message(message.into());
        }
    }
}

const REQUIRED: &str = "This field is required.";
const LEAST: [&str; 4] = ["at least ", "more than ", "no earlier than ", "later than "];
const MOST: [&str; 4] = ["at most ", "less than ", "no later than ", "earlier than "];
/// It goes before the message for the key of a map.
pub(crate) const INVALID_KEY: &str = "The key is not valid.";
const NOT_VALID: &str = "This value is not valid.";

fn english(issue: &Issue) -> Cow<'static, str> {
    // A caller can use a built-in code without its parameters.
    worded(issue).unwrap_or(Cow::Borrowed(NOT_VALID))
}

/// Appends the commonest messages, which hold only fixed words and numbers. It writes nothing unless it gives `Some`.
fn write_plain_sentence(issue: &Issue, out: &mut String) -> Option<()> {
    match (issue.code(), issue.params().len()) {
        (code::REQUIRED, 0) => out.push_str(REQUIRED),
        (code::WRONG_TYPE | code::INVALID_FORMAT, 1) => out.push_str(expectation(issue.param("expected")?.as_str()?)),
        (code::TOO_SMALL, _) => bound(issue, issue.param("min").filter(|min| min.is_number())?, LEAST, out),
        (code::TOO_LARGE, _) => bound(issue, issue.param("max").filter(|max| max.is_number())?, MOST, out),
        (code::TOO_SHORT, _) => length(issue, issue.param("min")?.as_u64()?, true, out),
        (code::TOO_LONG, _) => length(issue, issue.param("max")?.as_u64()?, false, out),
        _ => return None,
    }
    Some(())
}

fn written(write: impl FnOnce(&mut String) -> Option<()>) -> Option<Cow<'static, str>> {
    let mut sentence = String::with_capacity(48);
    write(&mut sentence).map(|()| sentence.into())
}

fn worded(issue: &Issue) -> Option<Cow<'static, str>> {
    let param = |name| issue.param(name).map(plain);
    let whole = || whole(issue);
    Some(match issue.code() {
        code::REQUIRED => match param("similar") {
            Some(key) => format!("{REQUIRED} The key \"{key}\" was sent, but names must match exactly.").into(),
            None => REQUIRED.into(),
        },
        code::WRONG_TYPE if word(issue, "reason") == "quoted" => {
            let expectation = expectation(word(issue, "expected")).trim_end_matches('.');
            format!("{expectation}, but a string was sent. Leave out the quotes.").into()
        }
        code::WRONG_TYPE if word(issue, "reason") == "blank" => "Must have a value, or be left out.".into(),
        code::WRONG_TYPE => expectation(word(issue, "expected")).into(),
        code::INVALID_FORMAT => invalid_format(issue),
        code::INVALID_CHARACTER => match word(issue, "expected") {
            "ascii" => "Must have only ASCII characters.".into(),
            "alphanumeric" => "Must have only letters and digits.".into(),
            _ => "Contains a character that is not allowed.".into(),
        },
        code::MISSING_PREFIX => format!("Must start with \"{}\".", param("text")?).into(),
        code::MISSING_SUFFIX => format!("Must end with \"{}\".", param("text")?).into(),
        code::MISSING_TEXT => format!("Must contain \"{}\".", param("text")?).into(),
        code::NOT_MULTIPLE => format!("Must be a multiple of {}.", param("step")?).into(),
        code::NOT_UNIQUE => "Repeats an earlier item.".into(),
        code::ENCODING => match (param("encoding"), param("offset")) {
            (Some(name), Some(at)) => {
                format!("{} is not valid {name} at byte {at}. Save or send it as UTF-8.", whole()).into()
            }
            _ if word(issue, "of") == "file_name" => "The file's name is not valid Unicode. Rename the file.".into(),
            _ if word(issue, "source") == "path" => "The path is not valid UTF-8.".into(),
            _ => "The text is not valid Unicode. Send it as UTF-8, with no character cut in half.".into(),
        },
        code::NOT_INTEGER => expectation("integer").into(),
        code::INEXACT if word(issue, "reason") == "rounded" => {
            "This number may have lost digits. Send it as plain digits, with no fraction or exponent.".into()
        }
        code::INEXACT if word(issue, "reason") == "double" => {
            "This number would lose digits. Send it as a string.".into()
        }
        code::INEXACT => "Has more digits than can be kept exactly.".into(),
        code::TOO_SMALL => written(|out| issue.param("min").map(|min| bound(issue, min, LEAST, out)))?,
        code::TOO_LARGE if word(issue, "source") == "page" => "What was sent is too large to be shown again.".into(),
        code::TOO_LARGE if word(issue, "of") == "body" && param("max").is_none() => "The body is too large.".into(),
        code::TOO_LARGE => written(|out| issue.param("max").map(|max| bound(issue, max, MOST, out)))?,
        code::TOO_SHORT | code::TOO_LONG => written(|out| write_plain_sentence(issue, out))?,
        code::NOT_ALLOWED => match (param("allowed"), word(issue, "of")) {
            (Some(_), _) if issue.param("allowed")?.as_array().is_some_and(Vec::is_empty) => {
                "There is nothing to choose from.".into()
            }
            (Some(_), "file") => format!(
                "The file's type must be one of: {}.",
                plain(&files::type_names(issue.param("allowed")?).into())
            )
            .into(),
            (Some(allowed), "variant") => format!("Must have exactly one of these keys: {allowed}.").into(),
            (None, "patch") => "Cannot be changed by a partial update.".into(),
            (None, "clear") => "Cannot be cleared.".into(),
            (None, "zero") => "Must not be zero.".into(),
            (Some(allowed), _) => format!("Must be one of: {}.", param("labels").unwrap_or(allowed)).into(),
            (None, _) => "This value is not allowed.".into(),
        },
        code::NOT_ACCEPTED => "Must be accepted.".into(),
        code::MISMATCH => format!("Does not match {}.", param("label").or(param("other"))?).into(),
        code::CHOOSE_AGAIN => "Choose the file again. A page that comes back cannot keep it.".into(),
        code::NOT_SUBMITTED => "The form was not submitted.".into(),
        code::FAILED => "The request could not be checked. Try again later.".into(),
        code::DUPLICATE => "Was sent more than once.".into(),
        code::UNKNOWN_FIELD => match param("suggestion") {
            Some(name) => format!("Unknown field. Did you mean \"{name}\"?").into(),
            None => "Unknown field.".into(),
        },
        code::SYNTAX => {
            let reason = param("reason").map(|reason| format!(": {reason}")).unwrap_or_default();
            let place =
                param("line").zip(param("column")).map(|(line, column)| format!(" at line {line}, column {column}"));
            format!("{} is not valid {}{reason}{}.", whole(), param("format")?, place.unwrap_or_default()).into()
        }
        code::TOO_DEEP => match param("max") {
            Some(max) => format!("{} is nested more than {max} levels deep.", whole()).into(),
            None => "The input is nested in more ways than can be tried.".into(),
        },
        code::TOO_MANY_VALUES => format!("{} has more than {} {}.", whole(), param("max")?, param("unit")?).into(),
        code::UNSUPPORTED_MEDIA_TYPE if word(issue, "of") == "coding" => {
            "The body must not be compressed. Send it with no content encoding.".into()
        }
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
        "json" => "Must be valid JSON.",
        "null" => "Must be null.",
        "character" => "Must be one character.",
        "ip" => "Must be an IP address, such as 192.0.2.1.",
        "ipv4" => "Must be an IPv4 address, such as 192.0.2.1.",
        "ipv6" => "Must be an IPv6 address, such as 2001:db8::1.",
        "socket" => "Must be an IP address and a port, such as 192.0.2.1:80.",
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
        "marks" => issue.param("example").map(|it| format!(" Write it like {}.", plain(it))).unwrap_or_default(),
        "comma" if word(issue, "expected") == "integer" => " Write one number, with no comma.".to_owned(),
        "comma" if issue.param("group").is_some() => " Use a point for decimals.".to_owned(),
        "point" if issue.param("group").is_some() => " Use a comma for decimals.".to_owned(),
        "comma" => " A comma is ambiguous: use a point for decimals, and do not group thousands.".to_owned(),
        "point" => " A point is ambiguous: use a comma for decimals, and do not group thousands.".to_owned(),
        "lossy" => " A part of what was sent would be lost.".to_owned(),
        "groups" => " Its digits are not grouped in thousands.".to_owned(),
        "digits" => " Use only the digits 0 to 9.".to_owned(),
        "order" => " In other spellings the order of day and month is ambiguous.".to_owned(),
        "length" if word(issue, "unit") == "bytes" => " It is too long.".to_owned(),
        "length" => issue
            .param("max")
            .map(plain)
            .map(|max| format!(" It can have at most {max} characters."))
            .unwrap_or_default(),
        "scheme" => issue.param("allowed").map(|all| format!(" Allowed schemes: {}.", plain(all))).unwrap_or_default(),
        _ => match issue.param("line").map(plain).zip(issue.param("column").map(plain)) {
            Some((line, column)) => format!(" It goes wrong at line {line}, column {column}."),
            None => return message,
        },
    };
    message.to_mut().push_str(&advice);
    message
}

fn bound(issue: &Issue, limit: &Value, [closed, open, time, open_time]: [&str; 4], out: &mut String) {
    let is_open = issue.param("exclusive").is_some();
    let (subject, relation, end) = match (word(issue, "unit"), word(issue, "of")) {
        ("bytes", "body") => (whole(issue), closed, " bytes."),
        ("bytes", _) => ("The file", closed, " bytes."),
        ("time", _) => ("", if is_open { open_time } else { time }, "."),
        _ => ("", if is_open { open } else { closed }, "."),
    };
    out.push_str(subject);
    out.push_str(if subject.is_empty() { "Must be " } else { " must be " });
    out.push_str(relation);
    if let Some((number, unit)) = limit.as_u64().filter(|_| !subject.is_empty()).and_then(files::size) {
        return out.push_str(&format!("{number} {unit}."));
    }
    match limit.as_u64() {
        Some(count) => push_count(out, count),
        None => _ = write!(out, "{}", plain(limit)),
    }
    out.push_str(end);
}

fn length(issue: &Issue, count: u64, is_least: bool, out: &mut String) {
    let is_exact = issue.param("min").and_then(Value::as_u64) == issue.param("max").and_then(Value::as_u64);
    if is_least && count == 1 && !is_exact {
        return out.push_str("Must not be empty.");
    }
    let (start, one, many) = match word(issue, "unit") {
        "items" => ("Must have ", " item.", " items."),
        "bytes" => ("Must be ", " byte long.", " bytes long."),
        _ => ("Must be ", " character long.", " characters long."),
    };
    out.push_str(start);
    out.push_str(if is_exact {
        "exactly "
    } else if is_least {
        "at least "
    } else {
        "at most "
    });
    push_count(out, count);
    out.push_str(if count == 1 { one } else { many });
}

/// `write!` would take longer than all the rest of a message.
pub(crate) fn push_count(out: &mut String, count: u64) {
    if count > 9 {
        push_count(out, count / 10);
    }
    out.push(char::from(b'0' + (count % 10) as u8));
}

/// What a malformed input is called.
fn whole(issue: &Issue) -> &'static str {
    match word(issue, "source") {
        "file" => "The file",
        "query" => "The query string",
        "pairs" => "The input",
        "path" => "The path",
        "headers" => "The header section",
        "text" => "The text of the body",
        _ => "The body",
    }
}

#[cfg_attr(not(target_family = "wasm"), inline(always))]
pub(crate) fn word<'a>(issue: &'a Issue, name: &str) -> &'a str {
    issue.param(name).and_then(Value::as_str).unwrap_or_default()
}

/// A parameter as prose: strings without quotes, lists with commas, and `60` for `60.0`.
fn plain(value: &Value) -> impl Display {
    from_fn(move |f| write_plain(value, f))
}

fn write_plain(value: &Value, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    match value {
        Value::String(text) => f.write_str(text),
        Value::Array(items) => items.iter().enumerate().try_for_each(|(nth, item)| {
            f.write_str(if nth == 0 { "" } else { ", " })?;
            write_plain(item, f)
        }),
        Value::Object(members) => members.iter().enumerate().try_for_each(|(nth, (key, member))| {
            write!(f, "{}{key}: ", if nth == 0 { "" } else { ", " })?;
            write_plain(member, f)
        }),
        Value::Number(number) => {
            let text = number.to_string();
            f.write_str(text.strip_suffix(".0").unwrap_or(&text))
        }
        Value::Bool(value) => value.fmt(f),
        Value::Null => f.write_str("null"),
    }
}
