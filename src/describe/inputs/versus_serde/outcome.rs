//! Whether serde_json and a form agree on one body.

use std::fmt::{self, Debug};

use serde_core::de::DeserializeOwned;
use serde_json::Value;

use crate::describe::inputs::place::Place;
use crate::form::Options;
use crate::form::declared::FromForm;
use crate::form::whole::Form;
use crate::issue::{Issue, Rejection, code};
use crate::parser::Parser;
use crate::parser::walk::written::on_source;
use crate::parser::{Strategy, keys};
use crate::shape::{Graph, Kind, Presence, Shape};
use crate::source;

pub(super) fn compare<T: FromForm + DeserializeOwned + Debug>(body: &str) -> Option<Difference> {
    // Under this strategy a reading error makes the body malformed, and a failed check does not.
    let (form, options) = (T::form(), Options::new().strategy(Strategy::Forma));
    let by_serde = || serde_json::from_str::<T>(body).map_err(|error| error.to_string());
    let (theirs, ours) = (by_serde(), form.run(source::json(body), &options).map(|accepted| accepted.into_value()));
    // Read exactly, a body meets no leniency, and a guard is a check. So this tells which of the two a difference is.
    let fits_exactly =
        || on_source(source::json(body), &|input| keys::is_readable(input.exactly(), &form)) == Some(true);
    let may_hide_a_part = |theirs: &T| format!("{theirs:?}").contains("None") && has_optional_part(&form.shape());
    let agree = match (&theirs, &ours) {
        // A default such as the time differs between any two readings.
        (Ok(theirs), Ok(ours)) => {
            canonical(theirs) == canonical(ours)
                || (may_hide_a_part(theirs) && !fits_exactly())
                || by_serde().is_ok_and(|again| canonical(&again) != canonical(theirs))
        }
        (Ok(theirs), Err(Rejection::Malformed(malformed))) => {
            fits_exactly() || is_deliberate(malformed.issue(), body, &format!("{theirs:?}")) || may_hide_a_part(theirs)
        }
        (Err(_), Ok(_)) => !fits_exactly() || serde_json::from_str(body).is_ok_and(|body| has_number_as_map(&body)),
        (_, Err(_)) => true,
    };
    let said = |outcome: Result<T, String>| {
        outcome.map_or_else(|error| format!("refuses it: {error}"), |value| format!("reads {value:?}"))
    };
    let (theirs, ours) = (said(theirs), said(ours.map_err(|rejection| rejection.to_string())));
    (!agree).then(|| Difference {
        body: Some(body.to_owned()),
        account: format!("for the body {body}\nserde_json {theirs}\nthe form {ours}"),
    })
}

/// Whether the manual says that the form refuses this, though serde reads it as `theirs`.
fn is_deliberate(issue: &Issue, body: &str, theirs: &str) -> bool {
    let mut body: Value = serde_json::from_str(body).unwrap_or_default();
    let word = |name| issue.param(name).and_then(Value::as_str);
    match (issue.code(), word("expected"), Place::of(issue.path()).find(&mut body)) {
        (code::DUPLICATE | code::INEXACT, ..) | (_, Some("email"), Some(Value::String(_))) => true,
        (code::INVALID_FORMAT, ..) => word("reason") == Some("lossy"),
        (code::NOT_ALLOWED, ..) => word("of") == Some("variant"),
        // Among untagged variants, the error need not be that of the struct which serde read by position.
        (code::WRONG_TYPE, expected, Some(Value::Array(_))) => expected == Some("object") || theirs.contains(" {"),
        (code::WRONG_TYPE, Some("text"), Some(Value::Number(_) | Value::Object(_))) => is_tag(issue),
        (code::WRONG_TYPE, Some("null"), Some(Value::Object(members))) => members.is_empty(),
        _ => false,
    }
}

/// With serde_json's `arbitrary_precision`, a number that is no plain integer reaches many a `Deserialize` as a map.
fn has_number_as_map(value: &Value) -> bool {
    match value {
        Value::Number(number) => {
            let is_on = "1.00".parse::<serde_json::Number>().is_ok_and(|one| one.to_string() == "1.00");
            is_on && !number.is_u64() && number.as_i64().is_none_or(|integer| integer == 0)
        }
        Value::Array(items) => items.iter().any(has_number_as_map),
        Value::Object(members) => members.values().any(has_number_as_map),
        _ => false,
    }
}

/// serde makes `None` of a flattened `Option` whose keys are wrong.
fn has_optional_part(shape: &Shape) -> bool {
    let is_one = |part: &Shape| match &part.kind {
        Kind::Record { names, fields } => {
            fields.iter().any(|(at, field)| names.fields[*at].flattened && field.presence == Presence::Optional)
        }
        _ => false,
    };
    Graph::new(shape).holds(shape, is_one)
}

/// A tag is the only name in its set.
fn is_tag(issue: &Issue) -> bool {
    matches!(issue.path().steps().last(), Some(crate::name::Step::Field(names, _)) if names.fields.len() == 1)
}

/// The `Debug` text, with the entries of each map or set in order, and a decimal without its trailing zeros.
fn canonical(value: &impl Debug) -> String {
    let mut open: Vec<(String, Vec<String>)> = vec![Default::default()];
    for line in format!("{value:#?}").lines().map(|line| line.trim().trim_end_matches(',')) {
        let mut text = line.strip_suffix(".0").unwrap_or(line).to_owned();
        if let Some((head, mut items)) =
            (line.starts_with(['}', ']', ')']) && open.len() > 1).then(|| open.pop()).flatten()
        {
            if head.ends_with('{') {
                items.sort();
            }
            text = format!("{head}{}{text}", items.join(","));
        }
        match open.last_mut() {
            Some((_, items)) if !line.ends_with(['{', '[', '(']) => items.push(text),
            _ => open.push((text, Vec::new())),
        }
    }
    open.into_iter().flat_map(|(head, items)| [head, items.join(",")]).collect()
}

/// Why [`same_as_serde`](super::same_as_serde) failed. `Debug` gives the same text as `Display`, so that `unwrap` shows it.
#[derive(Clone, thiserror::Error)]
#[error("{account}")]
pub struct Difference {
    pub(super) body: Option<String>,
    pub(super) account: String,
}

impl Difference {
    /// The body that the two read differently. It is `None` if they could not be compared.
    pub fn body(&self) -> Option<&str> {
        self.body.as_deref()
    }
}

impl Debug for Difference {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.account)
    }
}
