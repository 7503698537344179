//! A patch that may set its field, but not clear it.

use crate::issue::{Issue, code};
use crate::parser::{Check, Patch, Shape};
use crate::shape::Presence;

/// Refuses [`Patch::Clear`], with `not_allowed`. The other checks of a patch see only a value that was set.
///
/// In the derive, write `#[form(not_cleared)]`.
///
/// ```
/// # use formwork::{check::not_cleared, prelude::*};
/// form! { #[derive(Debug)] struct Edit { role: Patch<String> = text().patch().check(not_cleared()) } }
///
/// assert_eq!(Edit::from_json("{}").unwrap().role, Patch::Keep);
/// assert_eq!(Edit::from_json(r#"{"role": null}"#).unwrap_err().to_string(), "role: Cannot be cleared.");
/// ```
#[doc(alias = "not_null")]
pub fn not_cleared() -> NotCleared {
    NotCleared
}

#[derive(Debug, Clone, Copy)]
#[must_use]
pub struct NotCleared;

#[diagnostic::do_not_recommend]
impl<T> Check<Patch<T>> for NotCleared {
    fn test(&self, patch: &Patch<T>) -> Result<(), Issue> {
        match patch {
            Patch::Clear => Err(Issue::from_code(code::NOT_ALLOWED).with_word("of", "clear")),
            Patch::Keep | Patch::Set(_) => Ok(()),
        }
    }

    fn describe(&self, shape: &mut Shape) {
        shape.presence = Presence::Omissible(None);
    }
}
