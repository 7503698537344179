//! serde's errors as issues. Their text is dropped, since it may quote the value.

use std::fmt::Display;

use serde_core::de::{self, Expected, Unexpected};

use crate::issue::{Issue, code};
use crate::name::Step;

#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct Unfit(pub(super) Issue);

impl Unfit {
    pub(super) fn new(code: &'static str) -> Self {
        Self(Issue::from_code(code))
    }

    /// Says what was wanted, if the value itself is of the wrong type.
    pub(super) fn expecting(self, expected: &'static str) -> Self {
        let is_bare = self.0.code() == code::WRONG_TYPE && self.0.path().is_empty() && self.0.params().len() == 0;
        if is_bare { Self(self.0.with_word("expected", expected)) } else { self }
    }

    pub(super) fn under(mut self, step: Step) -> Self {
        self.0.path_mut().prepend(step);
        self
    }
}

impl de::Error for Unfit {
    fn custom<T: Display>(_: T) -> Self {
        Self::new(code::INVALID_FORMAT)
    }

    fn invalid_type(found: Unexpected<'_>, _: &dyn Expected) -> Self {
        Self::new(if found == Unexpected::Unit { code::REQUIRED } else { code::WRONG_TYPE })
    }

    fn unknown_variant(_: &str, allowed: &'static [&'static str]) -> Self {
        Self(Issue::from_code(code::NOT_ALLOWED).with_param("allowed", allowed))
    }

    fn unknown_field(_: &str, _: &'static [&'static str]) -> Self {
        Self::new(code::UNKNOWN_FIELD)
    }

    fn missing_field(name: &'static str) -> Self {
        Self::new(code::REQUIRED).under(Step::key(name))
    }

    fn duplicate_field(name: &'static str) -> Self {
        Self::new(code::DUPLICATE).under(Step::key(name))
    }
}
