//! The JSON of each report.

use std::collections::HashMap;
use std::fmt::{Display, Write};

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use serde_core::ser::{Serialize, SerializeMap, Serializer};

use super::Report;
use crate::issue::{Issue, Issues, Rejection};
use crate::name::{Path, Segment};

/// All that a client learns of a check that could not run.
const FAILED: &str = "The request could not be checked. Try again later.";

/// What RFC 3986 does not allow in a fragment.
const NOT_IN_FRAGMENT: &AsciiSet = &{
    let (mut set, mut allowed) = (NON_ALPHANUMERIC.remove(b'/'), b"-._~!$&'()*+,;=:@?".as_slice());
    while let [byte, rest @ ..] = allowed {
        (set, allowed) = (set.remove(*byte), rest);
    }
    set
};

/// The end of a run, without its types.
#[derive(Clone, Copy, Default)]
pub(super) struct Findings<'a> {
    pub(super) status: u16,
    pub(super) errors: &'a [Issue],
    warnings: &'a [Issue],
    malformed: Option<&'a Issue>,
    is_failed: bool,
    is_truncated: bool,
}

impl<'a> Findings<'a> {
    pub(super) fn of_warnings<S>(warnings: &'a Issues<S>) -> Self {
        Self { status: 200, warnings: warnings.as_slice(), is_truncated: warnings.is_truncated(), ..Self::default() }
    }

    pub(super) fn of_rejection<S>(rejection: &'a Rejection<S>) -> Self {
        let status = rejection.status();
        match rejection {
            Rejection::Invalid(errors) => {
                let warned = Self::of_warnings(errors.warnings());
                Self {
                    status,
                    errors: errors.as_slice(),
                    is_truncated: warned.is_truncated || errors.is_truncated(),
                    ..warned
                }
            }
            Rejection::Malformed(malformed) => Self { status, malformed: Some(malformed.issue()), ..Self::default() },
            Rejection::Failed(_) => Self { status, is_failed: true, ..Self::default() },
        }
    }

    /// What went wrong with the body as a whole.
    fn summary(&self) -> Option<String> {
        let malformed = self.malformed.map(|issue| match issue.path() {
            path if path.is_empty() => issue.message().into_owned(),
            path => format!("{}: {}", path.unescaped(), issue.message()),
        });
        malformed.or_else(|| self.is_failed.then(|| FAILED.to_owned()))
    }

    /// The errors of each path, in the order in which the paths first came.
    fn by_path(&self) -> Vec<(String, Vec<&'a Issue>)> {
        let (mut groups, mut places) = (Vec::<(String, Vec<_>)>::new(), HashMap::new());
        for issue in self.errors {
            let place = *places.entry(issue.path().unescaped().to_string()).or_insert_with_key(|path| {
                groups.push((path.clone(), Vec::new()));
                groups.len() - 1
            });
            groups[place].1.push(issue);
        }
        groups
    }
}

pub(super) struct Body<'a, T> {
    pub(super) report: Report,
    pub(super) result: Option<&'a T>,
    pub(super) findings: Findings<'a>,
}

impl<T: Serialize> Serialize for Body<'_, T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self { report, result, findings } = self;
        if let (Report::Messages | Report::Problem, Some(result)) = (report, result) {
            return result.serialize(serializer);
        }
        let mut map = serializer.serialize_map(None)?;
        match report {
            Report::Full => {
                map.serialize_entry("result", result)?;
                full(findings, &mut map)?;
            }
            Report::Forma | Report::Forma1 => {
                forma(findings, *report == Report::Forma1, &mut map)?;
                map.serialize_entry("result", result)?;
            }
            Report::Messages => messages(findings, &mut map)?,
            Report::Problem => problem(findings, &mut map)?,
        }
        map.end()
    }
}

fn full<M: SerializeMap>(findings: &Findings<'_>, map: &mut M) -> Result<(), M::Error> {
    map.serialize_entry("errors", &Each(findings.errors, Style::Field))?;
    map.serialize_entry("warnings", &Each(findings.warnings, Style::Field))?;
    map.serialize_entry("malformed", &findings.malformed.map(|issue| Styled(issue, Style::Malformed)))?;
    map.serialize_entry("truncated", &findings.is_truncated)?;
    if findings.is_failed { map.serialize_entry("failed", FAILED) } else { Ok(()) }
}

fn forma<M: SerializeMap>(findings: &Findings<'_>, has_field: bool, map: &mut M) -> Result<(), M::Error> {
    match findings.malformed {
        Some(issue) if has_field => map.serialize_entry("parse_error", &Styled(issue, Style::ParseError))?,
        None if has_field && findings.is_failed => {
            map.serialize_entry("parse_error", &Styled(&Issue::new("", FAILED), Style::ParseError))?;
        }
        _ => map.serialize_entry("parse_error", &findings.summary())?,
    }
    let groups = findings.by_path();
    map.serialize_entry(
        "field_errors",
        &Entries(groups.iter().map(|(path, issues)| (path, Styled(issues[0], Style::Forma)))),
    )
}

fn messages<M: SerializeMap>(findings: &Findings<'_>, map: &mut M) -> Result<(), M::Error> {
    let first = || findings.errors.first().map(|issue| issue.message().into_owned());
    map.serialize_entry("message", &findings.summary().or_else(first))?;
    let groups = findings.by_path();
    let texts =
        groups.iter().map(|(path, issues)| (path, issues.iter().map(|issue| issue.message()).collect::<Vec<_>>()));
    map.serialize_entry("errors", &Entries(texts))
}

fn problem<M: SerializeMap>(findings: &Findings<'_>, map: &mut M) -> Result<(), M::Error> {
    let title = match findings.status {
        400 => "Bad Request",
        413 => "Content Too Large",
        415 => "Unsupported Media Type",
        422 => "Unprocessable Content",
        _ => "Internal Server Error",
    };
    map.serialize_entry("type", "about:blank")?;
    map.serialize_entry("title", title)?;
    map.serialize_entry("status", &findings.status)?;
    if let Some(summary) = findings.summary() {
        map.serialize_entry("detail", &summary)?;
    }
    map.serialize_entry(
        "errors",
        &Each(findings.malformed.map_or(findings.errors, std::slice::from_ref), Style::Pointer),
    )?;
    if findings.is_truncated { map.serialize_entry("truncated", &true) } else { Ok(()) }
}

#[derive(Clone, Copy, PartialEq)]
enum Style {
    Field,
    Malformed,
    ParseError,
    Forma,
    Pointer,
}

struct Styled<'a>(&'a Issue, Style);

impl Serialize for Styled<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self(issue, style) = *self;
        match issue.json() {
            Some(json) if style == Style::Forma => return json.serialize(serializer),
            None if style == Style::Forma => return issue.message().serialize(serializer),
            _ => {}
        }
        let mut map = serializer.serialize_map(None)?;
        let field = Text(issue.path().unescaped());
        match style {
            Style::Pointer => map.serialize_entry("pointer", &pointer(issue.path()))?,
            Style::Field => map.serialize_entry("field", &field)?,
            _ => map.serialize_entry("field", &(!issue.path().is_empty()).then_some(field))?,
        }
        if style != Style::ParseError {
            map.serialize_entry("code", issue.code())?;
        }
        map.serialize_entry(if style == Style::Pointer { "detail" } else { "message" }, &issue.message())?;
        if style == Style::Field {
            map.serialize_entry("params", &Entries(issue.params()))?;
        }
        if let Some(line) = issue.line() {
            map.serialize_entry("line", &line)?;
        }
        map.end()
    }
}

/// The path as an RFC 6901 pointer in a URI fragment.
fn pointer(path: &Path) -> String {
    let mut pointer = String::with_capacity(64);
    pointer.push('#');
    for segment in path.segments() {
        pointer.push('/');
        match segment {
            Segment::Index(index) => _ = write!(pointer, "{index}"),
            Segment::Field(name) | Segment::Key(name) if name.bytes().all(is_plain) => pointer.push_str(name),
            Segment::Field(name) | Segment::Key(name) => {
                pointer.extend(utf8_percent_encode(&name.replace('~', "~0").replace('/', "~1"), NOT_IN_FRAGMENT));
            }
        }
    }
    pointer
}

/// Whether a byte surely stands for itself in a pointer.
fn is_plain(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_'
}

struct Each<'a>(&'a [Issue], Style);

impl Serialize for Each<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0.iter().map(|issue| Styled(issue, self.1)))
    }
}

struct Entries<I>(I);

impl<K: Serialize, V: Serialize, I: Iterator<Item = (K, V)> + Clone> Serialize for Entries<I> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.clone())
    }
}

struct Text<D>(D);

impl<D: Display> Serialize for Text<D> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(&self.0)
    }
}
