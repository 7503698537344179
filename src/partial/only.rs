//! Checking some paths of a form while it is being filled in.

use std::marker::PhantomData;
use std::sync::Arc;

use super::wanted::{Needed, Wanted};
use crate::name::PathIn;

/// Some paths of the form `S`, for [`Form::run_only`](crate::Form::run_only) to check while the rest is still unfilled.
///
/// ```
/// # use formwork::{Only, prelude::*};
/// form! {
///     struct Reset { email: String = email(), password: String, again: String }
///     .confirms(Reset::again, Reset::password)
/// }
/// let check = |only| Reset::form().run_only(source::urlencoded("password=a&again=b"), &only, &Options::new());
///
/// assert!(check(Only::new(Reset::password)).is_ok());
/// assert_eq!(check(Only::parse("password,again")).unwrap_err().to_string(), "again: Does not match password.");
/// ```
pub struct Only<S> {
    wanted: Arc<Wanted>,
    form: PhantomData<fn() -> S>,
}

impl<S> Only<S> {
    /// This path, and all that lies below it.
    pub fn new(path: impl PathIn<S>) -> Self {
        Self::parse("").and(path)
    }

    /// Adds a path, and all that lies below it.
    #[must_use]
    pub fn and(mut self, path: impl PathIn<S>) -> Self {
        Arc::make_mut(&mut self.wanted).add_path(&path.into_path());
        self
    }

    /// The paths that a client names, and all that lies below them. Commas stand between them, as in
    /// `email,items.0.sku` or `items[0][sku]`.
    ///
    /// A `*` stands for any one step. A path that the form lacks has no errors.
    pub fn parse(paths: &str) -> Self {
        Self::of_patterns(paths, true)
    }

    pub(crate) fn of_patterns(paths: &str, is_deep: bool) -> Self {
        let mut wanted = Wanted::nothing();
        paths
            .split(',')
            .map(str::trim)
            .filter(|path| !path.is_empty())
            .for_each(|path| wanted.add_pattern(path, is_deep));
        Self { wanted: Arc::new(wanted), form: PhantomData }
    }

    pub(crate) fn needed(&self) -> Needed {
        Needed::new(Arc::clone(&self.wanted))
    }
}

impl_clone!([S] Only<S>, self => Self { wanted: Arc::clone(&self.wanted), form: PhantomData });
impl_debug!([S] Only<S>);
