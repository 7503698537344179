//! Issues that all belong to one form.

use std::fmt;
use std::marker::PhantomData;
use std::ops::Deref;

use super::{Catalogue, IntoIssue, Issue};
use crate::name::{Path, PathIn};

const UNPROCESSABLE: u16 = 422;

/// Any number of issues on the form `S`, in order, read by typed name or path. Warnings come as one of these.
///
/// ```
/// # use formwork::prelude::*;
/// form! { struct User { age: Option<u8> = integer().optional().tolerant(None) } }
///
/// let accepted = User::form().run(source::json(r#"{"age": "old"}"#), &Options::new()).unwrap();
/// assert_eq!(accepted.warnings().first(User::age).unwrap().code(), "wrong_type");
/// ```
pub struct Issues<S> {
    list: Vec<Issue>,
    truncated: bool,
    form: PhantomData<fn() -> S>,
}

impl<S> Issues<S> {
    pub(crate) fn from_parts(list: Vec<Issue>, truncated: bool) -> Self {
        Self { list, truncated, form: PhantomData }
    }

    pub(crate) fn retyped<T>(self) -> Issues<T> {
        Issues::from_parts(self.list, self.truncated)
    }

    /// Whether there is an issue at exactly this path.
    pub fn has(&self, path: impl PathIn<S>) -> bool {
        self.first(path).is_some()
    }

    /// The first issue at exactly this path.
    pub fn first(&self, path: impl PathIn<S>) -> Option<&Issue> {
        self.at(path).next()
    }

    /// The issues at exactly this path.
    pub fn at<P: PathIn<S>>(&self, path: P) -> impl Iterator<Item = &Issue> + use<'_, S, P> {
        let path = path.into_path();
        self.iter().filter(move |issue| *issue.path() == path)
    }

    /// The issues at this path or anywhere below it.
    pub fn under<P: PathIn<S>>(&self, path: P) -> impl Iterator<Item = &Issue> + use<'_, S, P> {
        let path = path.into_path();
        self.iter().filter(move |issue| issue.path().starts_with(&path))
    }

    /// All issues, in order.
    pub fn iter(&self) -> std::slice::Iter<'_, Issue> {
        self.list.iter()
    }

    /// All issues, in order.
    pub fn as_slice(&self) -> &[Issue] {
        &self.list
    }

    /// The number of issues.
    pub fn len(&self) -> usize {
        self.list.len()
    }

    /// Whether there is no issue.
    pub fn is_empty(&self) -> bool {
        self.list.is_empty()
    }

    /// Whether more were found than [`Limits::issues`](crate::Limits::issues) allows.
    pub fn is_truncated(&self) -> bool {
        self.truncated
    }

    pub(crate) fn append(&mut self, mut other: Self) {
        self.list.append(&mut other.list);
        self.truncated |= other.truncated;
    }

    pub(crate) fn translate(&mut self, catalogue: &dyn Catalogue) {
        self.list.iter_mut().for_each(|issue| issue.translate(catalogue));
    }
}

/// The errors of the form `S`: at least one, and each on a field of `S`.
///
/// It dereferences to [`Issues`], which has the methods for reading.
///
/// ```
/// # use formwork::prelude::*;
/// fields! { Login { username, password } }
///
/// let errors = Errors::new(Login::password, "Wrong password.").and(Login::password, "One try is left.");
/// assert_eq!(errors.at(Login::password).count(), 2);
/// assert!(!errors.has(Login::username));
/// ```
#[derive(thiserror::Error)]
#[error("{errors}")]
pub struct Errors<S> {
    errors: Issues<S>,
    warnings: Issues<S>,
    pub(crate) status: u16,
}

impl<S> Errors<S> {
    /// One error, on a field of `S` or at a path that starts with one.
    pub fn new(path: impl PathIn<S>, issue: impl IntoIssue) -> Self {
        Self::at_path(path.into_path(), issue.into_issue())
    }

    /// Adds an error.
    #[must_use]
    pub fn and(self, path: impl PathIn<S>, issue: impl IntoIssue) -> Self {
        self.merge(Self::new(path, issue))
    }

    /// Adds all errors and warnings of `other`, after these. None is lost, even where two share a path.
    #[must_use]
    pub fn merge(mut self, other: Self) -> Self {
        self.errors.append(other.errors);
        self.warnings.append(other.warnings);
        if self.status == UNPROCESSABLE { self.with_status(other.status) } else { self }
    }

    /// Answers with this HTTP status in place of 422, in the response and in its `problem` report.
    ///
    /// ```
    /// # use formwork::{Report, prelude::*};
    /// # fields! { Signup { username } }
    /// let reply = Report::Problem.reject(Errors::new(Signup::username, "That name is taken.").with_status(409));
    /// assert!(reply.status() == 409 && reply.body().contains(r#""title":"Conflict","status":409"#));
    /// ```
    ///
    /// # Panics
    ///
    /// Unless it is from 400 to 599.
    #[must_use]
    #[track_caller]
    pub fn with_status(self, status: u16) -> Self {
        assert!((400..600).contains(&status), "errors need a status from 400 to 599");
        Self { status, ..self }
    }

    /// The warnings that were met in the same run.
    pub fn warnings(&self) -> &Issues<S> {
        &self.warnings
    }

    /// Words every error and warning with `catalogue`.
    #[must_use]
    pub fn translate(mut self, catalogue: &dyn Catalogue) -> Self {
        self.errors.translate(catalogue);
        self.warnings.translate(catalogue);
        self
    }

    pub(crate) fn at_path(path: Path, issue: Issue) -> Self {
        Self::from_parts(Issues::from_parts(vec![issue.at(path)], false), Issues::default())
    }

    pub(crate) fn from_parts(errors: Issues<S>, warnings: Issues<S>) -> Self {
        Self { errors, warnings, status: UNPROCESSABLE }
    }

    pub(crate) fn retyped<T>(self) -> Errors<T> {
        Errors { errors: self.errors.retyped(), warnings: self.warnings.retyped(), status: self.status }
    }

    pub(crate) fn after_warnings(self, mut earlier: Issues<S>) -> Self {
        earlier.append(self.warnings);
        Self { warnings: earlier, ..self }
    }
}

impl<S> Deref for Errors<S> {
    type Target = Issues<S>;

    fn deref(&self) -> &Issues<S> {
        &self.errors
    }
}

#[cfg(feature = "frunk")]
impl<S> frunk::Semigroup for Errors<S> {
    fn combine(&self, other: &Self) -> Self {
        self.clone().merge(other.clone())
    }
}

// These are written out because a derive would ask the same of `S`, which is only a name here.
impl<S> Default for Issues<S> {
    fn default() -> Self {
        Self::from_parts(Vec::new(), false)
    }
}

impl_clone!([S] Issues<S>, self => Self::from_parts(self.list.clone(), self.truncated));

impl_clone!([S] Errors<S>, self => Self { errors: self.errors.clone(), warnings: self.warnings.clone(), ..*self });

impl<S> PartialEq for Issues<S> {
    fn eq(&self, other: &Self) -> bool {
        (&self.list, self.truncated) == (&other.list, other.truncated)
    }
}

impl<S> PartialEq for Errors<S> {
    fn eq(&self, other: &Self) -> bool {
        (&self.errors, &self.warnings, self.status) == (&other.errors, &other.warnings, other.status)
    }
}

impl<S> fmt::Debug for Issues<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(&self.list).finish()
    }
}

impl<S> fmt::Debug for Errors<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Errors").field("errors", &self.errors).field("warnings", &self.warnings).finish()
    }
}

impl<S> fmt::Display for Issues<S> {
    /// One issue a line.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (nth, issue) in self.iter().enumerate() {
            write!(f, "{}{issue}", if nth == 0 { "" } else { "\n" })?;
        }
        if self.truncated { f.write_str("\n(and more)") } else { Ok(()) }
    }
}

impl<'a, S> IntoIterator for &'a Issues<S> {
    type Item = &'a Issue;
    type IntoIter = std::slice::Iter<'a, Issue>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<'a, S> IntoIterator for &'a Errors<S> {
    type Item = &'a Issue;
    type IntoIter = std::slice::Iter<'a, Issue>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<S> IntoIterator for Issues<S> {
    type Item = Issue;
    type IntoIter = std::vec::IntoIter<Issue>;

    fn into_iter(self) -> Self::IntoIter {
        self.list.into_iter()
    }
}

impl<S> IntoIterator for Errors<S> {
    type Item = Issue;
    type IntoIter = std::vec::IntoIter<Issue>;

    fn into_iter(self) -> Self::IntoIter {
        self.errors.into_iter()
    }
}
