//! The findings of a run, and the reports that serde writes from them.

use std::collections::HashMap;
use std::fmt::Display;

use serde_core::ser::{Serialize, SerializeMap, Serializer};

use super::iterators::{Entries, Items};
use crate::issue::{Issue, Issues, Rejection};

/// The end of a run, without its types.
#[derive(Clone, Copy, Default)]
pub(super) struct Findings<'a> {
    pub(super) status: u16,
    pub(super) errors: &'a [Issue],
    warnings: &'a [Issue],
    pub(super) malformed: Option<&'a Issue>,
    failed: Option<&'a Issue>,
    pub(super) is_truncated: bool,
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
            Rejection::Failed(failure) => Self { status, failed: Some(&failure.notice), ..Self::default() },
        }
    }

    /// What went wrong with the body as a whole.
    pub(super) fn summary(&self) -> Option<String> {
        let malformed = self.malformed.map(|issue| match issue.path() {
            path if path.is_empty() => issue.message().into_owned(),
            path => format!("{}: {}", path.unescaped(), issue.message()),
        });
        malformed.or_else(|| self.failed.map(|notice| notice.message().into_owned()))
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

#[derive(Clone, Copy)]
pub(super) enum Envelope {
    Full,
    Forma { has_field: bool },
    Messages,
}

pub(super) struct Body<'a, T> {
    pub(super) envelope: Envelope,
    pub(super) result: Option<&'a T>,
    pub(super) findings: Findings<'a>,
}

impl<T: Serialize> Serialize for Body<'_, T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self { envelope, result, findings } = self;
        let mut map = serializer.serialize_map(None)?;
        match envelope {
            Envelope::Full => {
                map.serialize_entry("result", result)?;
                full(findings, &mut map)?;
            }
            Envelope::Forma { has_field } => {
                forma(findings, *has_field, &mut map)?;
                map.serialize_entry("result", result)?;
            }
            Envelope::Messages => messages(findings, &mut map)?,
        }
        map.end()
    }
}

fn full<M: SerializeMap>(findings: &Findings<'_>, map: &mut M) -> Result<(), M::Error> {
    map.serialize_entry("errors", &Items(findings.errors.iter().map(|issue| Styled(issue, Style::Field))))?;
    map.serialize_entry("warnings", &Items(findings.warnings.iter().map(|issue| Styled(issue, Style::Field))))?;
    map.serialize_entry("malformed", &findings.malformed.map(|issue| Styled(issue, Style::Malformed)))?;
    map.serialize_entry("truncated", &findings.is_truncated)?;
    findings.failed.map_or(Ok(()), |notice| map.serialize_entry("failed", &notice.message()))
}

fn forma<M: SerializeMap>(findings: &Findings<'_>, has_field: bool, map: &mut M) -> Result<(), M::Error> {
    match findings.malformed.or(findings.failed) {
        Some(issue) if has_field => map.serialize_entry("parse_error", &Styled(issue, Style::ParseError))?,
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

#[derive(Clone, Copy, PartialEq)]
enum Style {
    Field,
    Malformed,
    ParseError,
    Forma,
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
            Style::Field => map.serialize_entry("field", &field)?,
            _ => map.serialize_entry("field", &(!issue.path().is_empty()).then_some(field))?,
        }
        if style != Style::ParseError {
            map.serialize_entry("code", issue.code())?;
        }
        map.serialize_entry("message", &issue.message())?;
        if style == Style::Field {
            map.serialize_entry("params", &Entries(issue.params()))?;
        }
        if let Some(line) = issue.line() {
            map.serialize_entry("line", &line)?;
        }
        if let Some(variable) = issue.variable() {
            map.serialize_entry("variable", variable)?;
        }
        map.end()
    }
}

struct Text<D>(D);

impl<D: Display> Serialize for Text<D> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(&self.0)
    }
}
