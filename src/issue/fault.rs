//! Steps that can fail to run at all.

use std::error::Error;
use std::fmt;

use super::{BoxError, IntoIssue, Issue, code};

/// The error of a step that does I/O: either the value is wrong, or the step could not run.
///
/// `?` on any error means that the step could not run. That ends the run with [`Rejection::Failed`](crate::Rejection),
/// and no client sees the error's text. Use [`Fault::invalid`], or `?` on an [`Issue`], to blame the value.
///
/// ```
/// # use formwork::prelude::*;
/// # fn is_taken(name: &str) -> std::io::Result<bool> {
/// #     if name == "down" { Err(std::io::Error::other("no database")) } else { Ok(name == "ada") }
/// # }
/// let username = standalone(text().try_then(|name| {
///     if is_taken(&name)? { Err(Fault::invalid(Issue::new("taken", "That name is taken."))) } else { Ok(name) }
/// }));
///
/// assert!(matches!(username.parse_json(r#""ada""#), Err(Rejection::Invalid(_))));
/// assert!(matches!(username.parse_json(r#""down""#), Err(Rejection::Failed(_))));
/// ```
#[derive(Debug)]
pub struct Fault(pub(crate) FaultKind);

#[derive(Debug)]
pub(crate) enum FaultKind {
    Invalid(Issue),
    Failed(Failure),
}

impl Fault {
    /// The value is wrong, and the client is told why.
    pub fn invalid(issue: impl IntoIssue) -> Self {
        Self(FaultKind::Invalid(issue.into_issue()))
    }

    /// The step could not run. This is what `?` does; call it for a boxed error or an `anyhow::Error`.
    pub fn failed(error: impl Into<BoxError>) -> Self {
        Self(FaultKind::Failed(Failure::new(error)))
    }
}

impl<E: Error + Send + Sync + 'static> From<E> for Fault {
    fn from(error: E) -> Self {
        BoxError::from(error).downcast().map_or_else(Self::failed, |issue| Self(FaultKind::Invalid(*issue)))
    }
}

/// A check could not run. It holds the caller's own error, as its [`source`](Error::source) and for downcasting.
///
/// `Debug` shows that error, so it can quote a submitted value. `Display` and the reports never show it.
///
/// ```
/// # use formwork::prelude::*;
/// let down = standalone(text().try_then(|_| Err::<String, _>(std::io::Error::other("no database").into())));
///
/// let Err(Rejection::Failed(failure)) = down.parse_json(r#""ada""#) else { panic!() };
/// assert_eq!(failure.downcast_ref::<std::io::Error>().unwrap().to_string(), "no database");
/// ```
#[derive(thiserror::Error)]
#[error("A check could not run.")]
pub struct Failure {
    #[source]
    cause: BoxError,
    /// All that a client learns of it.
    pub(crate) notice: Issue,
}

impl Failure {
    /// Wraps an error that is no fault of the client's, such as a handler's own.
    pub fn new(error: impl Into<BoxError>) -> Self {
        Self { cause: error.into(), notice: Issue::from_code(code::FAILED) }
    }

    /// The caller's error, if it is an `E`.
    pub fn downcast_ref<E: Error + 'static>(&self) -> Option<&E> {
        self.cause.downcast_ref()
    }

    /// Gives the caller's error back.
    pub fn into_inner(self) -> BoxError {
        self.cause
    }
}

impl fmt::Debug for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Failure").field(&self.cause).finish()
    }
}
