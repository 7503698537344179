//! A value from a fixed list.

use serde_core::Serialize;
use serde_json::Value;

use crate::issue::{Issue, code};
use crate::parser::{Check, Ready, Shape};
use crate::shape::{Constraint, Kind};

/// Passes a value that equals one of `allowed`, and otherwise reports `not_allowed`. To turn names into an enum, use
/// [`choice`](crate::value::choice).
///
/// ```
/// # use formwork::prelude::*;
/// let size = standalone(integer::<u8>().check(one_of([10, 25, 50])));
/// assert_eq!(size.parse_json("20").unwrap_err().to_string(), "Must be one of: 10, 25, 50.");
/// assert!(standalone(text().check(one_of(["asc", "desc"]))).parse_json(r#""asc""#).is_ok());
/// ```
pub fn one_of<A: Serialize>(allowed: impl IntoIterator<Item = A>) -> OneOf<A> {
    OneOf(allowed.into_iter().collect())
}

#[derive(Debug, Clone)]
#[must_use]
pub struct OneOf<A>(Vec<A>);

impl<A: Serialize> OneOf<A> {
    fn listed(&self) -> Option<Vec<Value>> {
        self.0.iter().map(|allowed| serde_json::to_value(allowed).ok()).collect()
    }
}

impl<A> Ready for OneOf<A> {}

#[diagnostic::do_not_recommend]
impl<T: PartialEq<A>, A: Serialize> Check<T> for OneOf<A> {
    fn test(&self, value: &T) -> Result<(), Issue> {
        if self.0.iter().any(|allowed| value == allowed) {
            return Ok(());
        }
        Err(self
            .listed()
            .into_iter()
            .fold(Issue::from_code(code::NOT_ALLOWED), |issue, all| issue.with_param("allowed", all)))
    }

    fn describe(&self, shape: &mut Shape) {
        // Values of the other kinds have several spellings.
        match self.listed().filter(|_| matches!(shape.kind, Kind::Text { .. } | Kind::Integer { .. })) {
            Some(allowed) => shape.constrain(Constraint::OneOf(allowed)),
            None => shape.is_opaque = true,
        }
    }
}
