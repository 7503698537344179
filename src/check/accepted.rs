//! A box that must be ticked.

use crate::issue::{Issue, code};
use crate::parser::{Check, Ready, Shape};
use crate::shape::Constraint;

/// Passes `true`, and otherwise reports `not_accepted`.
///
/// ```
/// # use formwork::prelude::*;
/// form! { #[derive(Debug)] struct Signup { terms: bool = checkbox().check(accepted()) } }
///
/// assert!(Signup::from_source(source::urlencoded("terms=on")).is_ok());
/// assert_eq!(Signup::from_source(source::urlencoded("")).unwrap_err().to_string(), "terms: Must be accepted.");
/// ```
pub fn accepted() -> IsAccepted {
    IsAccepted
}

#[derive(Debug, Clone, Copy)]
#[must_use]
pub struct IsAccepted;

impl Ready for IsAccepted {}

#[diagnostic::do_not_recommend]
impl Check<bool> for IsAccepted {
    #[inline]
    fn test(&self, is_ticked: &bool) -> Result<(), Issue> {
        if *is_ticked { Ok(()) } else { Err(Issue::from_code(code::NOT_ACCEPTED)) }
    }

    fn describe(&self, shape: &mut Shape) {
        shape.constrain(Constraint::Accepted);
    }
}
