//! What is said about keys that no form declares.

use super::{each_match, suggestion};
use crate::cursor::Input;
use crate::issue::{Issue, code};
use crate::name::{Names, Path, Step};
use crate::parser::{Mark, Refused, Run};

/// Looking for a near name costs a pass over the keys for each absent field.
const MOST_KEYS_FOR_A_HINT: usize = 128;

/// Adds to an absent field's `required` error the key that was probably meant.
#[cold]
pub(crate) fn hint(names: &'static Names, field: usize, object: Input<'_>, mark: Mark, run: &mut Run) {
    let required = run.since(mark).find(|issue| issue.code() == code::REQUIRED && issue.path().is_empty());
    let is_small = object.members().is_some_and(|members| members.len() <= MOST_KEYS_FOR_A_HINT);
    let Some(issue) = required.filter(|_| is_small) else { return };
    let mut declared = Vec::new();
    each_match(names, object, |_, place| declared.push(place));
    let distance = |key| names.fields[field].keys().filter_map(|name| suggestion::distance(key, name)).min();
    let unknown = object.members_outside(&mut declared).into_iter().map(Input::key);
    if let Some((_, key)) = unknown.filter_map(|key| Some((distance(key)?, key))).min() {
        issue.set_param("similar", key.into());
    }
}

/// A form gives its hints knowing only its own keys. This withdraws those that name the key of another form.
pub(super) fn withdraw_hints(unknown: &[&str], mark: Mark, run: &mut Run) {
    for issue in run.since(mark).filter(|issue| issue.path().steps().len() == 1) {
        if issue.param("similar").and_then(|key| key.as_str()).is_some_and(|key| !unknown.contains(&key)) {
            issue.remove_param("similar");
        }
    }
}

/// Reports each key, with the nearest name that one of `forms` declares.
pub(crate) fn refuse(mut unknown: Vec<&str>, forms: &[&'static Names], run: &mut Run) -> Refused {
    // They are sorted so that the report does not depend on how the source orders its keys.
    crate::words::sort(&mut unknown);
    unknown.dedup();
    for key in unknown {
        if run.is_stopped() {
            break;
        }
        let mut issue = Issue::from_code(code::UNKNOWN_FIELD);
        if let Some(name) = nearest(key, forms) {
            issue.set_param("suggestion", name.into());
        }
        run.unreadable(issue.at(Path::default().with(Step::key(key))));
    }
    Refused
}

/// The name in `forms` that `key` may be a slip for.
pub(super) fn nearest(key: &str, forms: &[&'static Names]) -> Option<&'static str> {
    let near =
        forms.iter().flat_map(|names| names.keys()).filter_map(|name| Some((suggestion::distance(key, name)?, name)));
    near.min_by_key(|(slips, _)| *slips).map(|(_, name)| name)
}

/// For a key whose value a partial update cannot reach.
pub(crate) fn unpatchable() -> Issue {
    Issue::from_code(code::NOT_ALLOWED).with_word("of", "patch")
}
