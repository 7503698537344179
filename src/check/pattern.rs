//! Text that matches a regular expression.

use std::collections::BTreeMap;
use std::sync::{Arc, PoisonError, RwLock};

use regex::Regex;

use crate::issue::{Issue, code};
use crate::parser::{Check, Ready, Shape};
use crate::shape::Constraint;

/// Passes text in which `regex` finds a match, and otherwise reports `invalid_format`. Anchor it with `^` and `$`.
///
/// Each pattern is compiled once in a process. For one that is not known until run time, use `Pattern::from(regex)`.
///
/// ```
/// # use formwork::prelude::*;
/// let slug = standalone(text().check(pattern("^[a-z-]+$").message("Use small letters and hyphens.")));
/// assert!(slug.parse_json(r#""hello-world""#).is_ok());
/// assert_eq!(slug.parse_json(r#""Hello""#).unwrap_err().to_string(), "Use small letters and hyphens.");
/// ```
///
/// # Panics
///
/// If `regex` is not a valid regular expression.
#[doc(alias = "regex", alias = "matches")]
#[track_caller]
pub fn pattern(regex: &'static str) -> Pattern {
    static COMPILED: RwLock<BTreeMap<&str, Pattern>> = RwLock::new(BTreeMap::new());
    if let Some(known) = COMPILED.read().unwrap_or_else(PoisonError::into_inner).get(regex) {
        return known.clone();
    }
    let compiled = match Regex::new(regex) {
        Ok(compiled) => Pattern { regex: Arc::new(compiled), is_as_written: true },
        Err(error) => panic!("`pattern` was given a bad regular expression: {error}"),
    };
    COMPILED.write().unwrap_or_else(PoisonError::into_inner).entry(regex).or_insert(compiled).clone()
}

/// The check that [`pattern`] makes.
#[derive(Debug, Clone)]
#[must_use]
pub struct Pattern {
    // Shared, because a clone of a `Regex` starts with an empty cache.
    regex: Arc<Regex>,
    /// A `RegexBuilder` may have set flags that the pattern's text does not show.
    is_as_written: bool,
}

impl From<Regex> for Pattern {
    fn from(regex: Regex) -> Self {
        Self { regex: Arc::new(regex), is_as_written: false }
    }
}

impl Ready for Pattern {}

#[diagnostic::do_not_recommend]
impl<T: AsRef<str>> Check<T> for Pattern {
    #[inline]
    fn test(&self, text: &T) -> Result<(), Issue> {
        let issue = || Issue::from_code(code::INVALID_FORMAT).with_param("pattern", self.regex.as_str());
        if self.regex.is_match(text.as_ref()) { Ok(()) } else { Err(issue()) }
    }

    fn describe(&self, shape: &mut Shape) {
        if self.is_as_written {
            shape.constrain(Constraint::Pattern(self.regex.as_str().to_owned()));
        } else {
            shape.is_opaque = true;
        }
    }
}
