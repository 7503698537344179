//! The two ends of a run.

use std::fmt;

use super::{Catalogue, Errors, Failure, Issue, Issues, code};
use crate::name::Path;

/// A value that the form `S` accepted, and the warnings that came with it.
///
/// See [`Issues`] for an example.
pub struct Accepted<T, S = T> {
    value: T,
    warnings: Issues<S>,
}

impl<T, S> Accepted<T, S> {
    pub(crate) fn new(value: T, warnings: Issues<S>) -> Self {
        Self { value, warnings }
    }

    /// The parsed value.
    pub fn value(&self) -> &T {
        &self.value
    }

    /// What tolerant fields and warning checks reported.
    pub fn warnings(&self) -> &Issues<S> {
        &self.warnings
    }

    /// Takes the value and drops the warnings.
    pub fn into_value(self) -> T {
        self.value
    }

    /// Takes the value and the warnings.
    pub fn into_parts(self) -> (T, Issues<S>) {
        (self.value, self.warnings)
    }

    /// Changes the value and keeps the warnings.
    pub fn map<U>(self, change: impl FnOnce(T) -> U) -> Accepted<U, S> {
        Accepted::new(change(self.value), self.warnings)
    }
}

impl<T: fmt::Debug, S> fmt::Debug for Accepted<T, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Accepted").field("value", &self.value).field("warnings", &self.warnings).finish()
    }
}

impl_clone!([T: Clone, S] Accepted<T, S>, self => Self::new(self.value.clone(), self.warnings.clone()));

/// Why the form `S` gave no value. formwork puts no submitted value into it, so it is safe to log.
///
/// The `Debug` text of a [`Failure`] is that of your own error, and quotes a value if that error does.
///
/// It serializes to the [`Full`](crate::Report::Full) report.
///
/// ```
/// # use formwork::prelude::*;
/// form! { #[derive(Debug)] struct Login { username: String, remember_me: bool } }
///
/// let invalid = Login::from_json(r#"{"remember_me": 1}"#).unwrap_err();
/// assert_eq!(invalid.to_string(), "username: This field is required.\nremember_me: Must be true or false.");
/// assert_eq!(invalid.status(), 422);
///
/// let malformed = Login::from_json("{").unwrap_err();
/// assert_eq!((malformed.issues()[0].code(), malformed.status()), ("syntax", 400));
/// ```
#[derive(thiserror::Error)]
#[non_exhaustive]
pub enum Rejection<S> {
    /// The body was read, and some fields are wrong.
    #[error(transparent)]
    Invalid(#[from] Errors<S>),
    /// The body could not be read at all.
    #[error(transparent)]
    Malformed(#[from] Malformed),
    /// A check could not run.
    #[error(transparent)]
    Failed(#[from] Failure),
}

impl<S> Rejection<S> {
    /// The field errors, if that is the cause.
    pub fn errors(&self) -> Option<&Errors<S>> {
        if let Self::Invalid(errors) = self { Some(errors) } else { None }
    }

    /// All that the client is to be told: the field errors, or the one issue of a malformed body, or nothing.
    pub fn issues(&self) -> &[Issue] {
        match self {
            Self::Invalid(errors) => errors.as_slice(),
            Self::Malformed(malformed) => std::slice::from_ref(malformed.issue()),
            Self::Failed(_) => &[],
        }
    }

    /// The HTTP status: 422 for field errors, unless they have [their own](Errors::with_status); 400, 413 or 415 for a
    /// malformed body; 500 for a check that could not run.
    pub fn status(&self) -> u16 {
        match self {
            Self::Invalid(errors) => errors.status,
            Self::Malformed(malformed) => malformed.status(),
            Self::Failed(_) => 500,
        }
    }

    /// Words every issue with `catalogue`.
    #[must_use]
    pub fn translate(self, catalogue: &dyn Catalogue) -> Self {
        match self {
            Self::Invalid(errors) => Self::Invalid(errors.translate(catalogue)),
            Self::Malformed(mut malformed) => {
                malformed.issue.translate(catalogue);
                Self::Malformed(malformed)
            }
            Self::Failed(mut failure) => {
                failure.notice.translate(catalogue);
                Self::Failed(failure)
            }
        }
    }

    /// The request asked for no value.
    pub(crate) fn not_submitted() -> Self {
        Errors::at_path(Path::default(), Issue::from_code(code::NOT_SUBMITTED)).into()
    }

    pub(crate) fn retyped<T>(self) -> Rejection<T> {
        match self {
            Self::Invalid(errors) => Rejection::Invalid(errors.retyped()),
            Self::Malformed(malformed) => Rejection::Malformed(malformed),
            Self::Failed(failure) => Rejection::Failed(failure),
        }
    }
}

impl<S> fmt::Debug for Rejection<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Invalid(errors) => f.debug_tuple("Invalid").field(errors).finish(),
            Self::Malformed(malformed) => f.debug_tuple("Malformed").field(malformed).finish(),
            Self::Failed(failure) => f.debug_tuple("Failed").field(failure).finish(),
        }
    }
}

/// A body that could not be read at all: bad syntax or encoding, another media type, or past a limit.
///
/// Under [`Strategy::Forma`](crate::Strategy::Forma) it is also the first value that could not be read.
/// See [`Rejection`] for an example.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[error("{issue}")]
pub struct Malformed {
    issue: Issue,
    status: u16,
}

impl Malformed {
    /// The cause, with its code, message and parameters.
    pub fn issue(&self) -> &Issue {
        &self.issue
    }

    /// The HTTP status: 413 past a size limit, 415 for another media type, else 400.
    pub fn status(&self) -> u16 {
        self.status
    }

    pub(crate) fn issue_mut(&mut self) -> &mut Issue {
        &mut self.issue
    }

    /// Says that the input was no request body.
    pub(crate) fn of_source(self, source: &'static str) -> Self {
        Self { issue: self.issue.with_param("source", source), ..self }
    }

    pub(crate) fn bad_request(issue: Issue) -> Self {
        Self { issue, status: 400 }
    }

    /// `reason` is fixed text of the reader's, never a part of the body.
    pub(crate) fn syntax(format: &'static str, reason: Option<&str>, place: Option<(usize, usize)>) -> Self {
        let mut issue = Issue::from_code(code::SYNTAX).with_param("format", format);
        if let Some(reason) = reason {
            issue.set_param("reason", reason.into());
        }
        if let Some((line, column)) = place {
            issue = issue.with_param("line", line).with_param("column", column);
        }
        Self::bad_request(issue)
    }

    pub(crate) fn encoding(encoding: &'static str, offset: usize) -> Self {
        Self::bad_request(
            Issue::from_code(code::ENCODING).with_param("encoding", encoding).with_param("offset", offset),
        )
    }

    pub(crate) fn too_large(max: usize) -> Self {
        let issue = Issue::from_code(code::TOO_LARGE).with_param("max", max).with_param("unit", "bytes");
        Self { issue: issue.with_param("of", "body"), status: 413 }
    }

    /// The parts of a multipart body that are not files are too large.
    pub(crate) fn too_much_text(max: usize) -> Self {
        Self::too_large(max).of_source("text")
    }

    /// The server's own limit was passed, whose size it does not say.
    #[cfg(any(feature = "actix-web", feature = "http"))]
    pub(crate) fn past_outer_limit() -> Self {
        Self { issue: Issue::from_code(code::TOO_LARGE).with_param("of", "body"), status: 413 }
    }

    #[cfg(feature = "async")]
    pub(crate) fn broken_off() -> Self {
        Self::syntax("HTTP", Some("it did not arrive in full"), None)
    }

    #[cfg(any(feature = "actix-web", feature = "http"))]
    pub(crate) fn unsupported_coding() -> Self {
        let malformed = Self::unsupported_media_type(&["identity"]);
        Self { issue: malformed.issue.with_param("of", "coding"), ..malformed }
    }

    pub(crate) fn too_deep(max: usize) -> Self {
        Self::bad_request(Issue::from_code(code::TOO_DEEP).with_param("max", max))
    }

    pub(crate) fn too_many(max: usize, unit: &'static str) -> Self {
        Self {
            issue: Issue::from_code(code::TOO_MANY_VALUES).with_param("max", max).with_param("unit", unit),
            status: 413,
        }
    }

    pub(crate) fn unsupported_media_type(allowed: &[&'static str]) -> Self {
        Self { issue: Issue::from_code(code::UNSUPPORTED_MEDIA_TYPE).with_param("allowed", allowed), status: 415 }
    }
}
