//! A function of `&str` as a check.

use crate::issue::{IntoIssue, Issue};
use crate::parser::{Check, Ready};

/// Makes a check of text from a function that takes a `&str`.
///
/// ```
/// # use formwork::prelude::*;
/// fn no_spaces(name: &str) -> Result<(), &'static str> {
///     if name.contains(' ') { Err("Must have no spaces.") } else { Ok(()) }
/// }
///
/// let name = standalone(text().check(on_str(no_spaces)));
/// assert_eq!(name.parse_json(r#""a b""#).unwrap_err().to_string(), "Must have no spaces.");
/// ```
#[doc(alias = "custom")]
pub fn on_str<E: IntoIssue, F: Fn(&str) -> Result<(), E>>(test: F) -> OnStr<F> {
    OnStr(test)
}

#[derive(Debug, Clone, Copy)]
#[must_use]
pub struct OnStr<F>(F);

impl<F> Ready for OnStr<F> {}

#[diagnostic::do_not_recommend]
impl<T: AsRef<str>, E: IntoIssue, F: Fn(&str) -> Result<(), E>> Check<T> for OnStr<F> {
    fn test(&self, text: &T) -> Result<(), Issue> {
        self.0(text.as_ref()).map_err(E::into_issue)
    }
}
