//! The ready checks of text, choices and steps, in another tool's terms.

use serde_json::Value;

use crate::parser::Shape;
use crate::shape::format::literally;
use crate::shape::{Constraint, TextRule};

#[inline]
pub(super) fn text_rules(shape: &Shape) -> impl Iterator<Item = &TextRule> {
    shape
        .constraints
        .iter()
        .filter_map(|constraint| if let Constraint::Text(rule) = constraint { Some(rule) } else { None })
}

/// A regular expression that finds a match in all text that passes. JSON Schema and HTML read it alike.
#[inline]
pub(super) fn pattern(rule: &TextRule) -> String {
    match rule {
        TextRule::Prefix(text) => format!("^{}", literally(text)),
        TextRule::Suffix(text) => format!("{}$", literally(text)),
        TextRule::Contains(text) => literally(text),
        TextRule::Ascii => r"^[\x00-\x7f]*$".into(),
        // Not every validator knows Unicode's classes, so this refuses only the rest of ASCII.
        TextRule::Alphanumeric => r"^[^\x00-\x2f\x3a-\x40\x5b-\x60\x7b-\x7f]*$".into(),
    }
}

/// The values that every `one_of` allows, if there is one.
#[inline]
pub(super) fn allowed(shape: &Shape) -> Option<Vec<&Value>> {
    let lists = || {
        shape
            .constraints
            .iter()
            .filter_map(|known| if let Constraint::OneOf(values) = known { Some(values) } else { None })
    };
    let mut allowed = Vec::new();
    for value in lists().next()? {
        if lists().all(|list| list.contains(value)) && !allowed.contains(&value) {
            allowed.push(value);
        }
    }
    Some(allowed)
}

/// The largest step of an integer.
#[inline]
pub(super) fn step(shape: &Shape) -> Option<i128> {
    let step = |constraint: &Constraint| if let Constraint::MultipleOf(step) = constraint { Some(*step) } else { None };
    shape.constraints.iter().filter_map(step).max()
}

/// The least multiple of `step` that is not below `number`.
#[inline]
pub(super) fn rounded_up(number: i128, step: i128) -> Option<i128> {
    number.checked_add((step - number.rem_euclid(step)) % step)
}

#[inline]
pub(super) fn is_unique(shape: &Shape) -> bool {
    shape.constraints.iter().any(|constraint| matches!(constraint, Constraint::Unique))
}
