//! Matching the keys of an object with declared names.

mod known;
mod punctuated;

pub use known::Known;
pub(crate) use known::{Ownership, is_blank_form};

use super::{Mark, Refused, Run, near};
use crate::input::{Input, Scalar};
use crate::issue::code;
use crate::name::Names;

/// In place of a field's node, when its key came twice.
pub(crate) const DUPLICATE: u32 = u32::MAX;

/// Looking for a near name costs a pass over the keys for each absent field.
const MOST_KEYS_FOR_A_HINT: usize = 128;

/// The object that a form reads. In a text source an absent one stands for an object with no keys.
#[inline]
pub(crate) fn open_object<'a>(input: Input<'a>, run: &mut Run) -> Result<Input<'a>, Refused> {
    if input.members().is_some() { Ok(input) } else { open_absent(input, run) }
}

/// [`open_object`] and then [`locate`], with the usual case in one step.
#[inline(always)]
pub(crate) fn open_and_locate<'a>(
    names: &'static Names,
    input: Input<'a>,
    slots: &mut [u32],
    run: &mut Run,
) -> Result<Input<'a>, Refused> {
    if locate(names, input, slots) { Ok(input) } else { open_absent(input, run) }
}

#[cold]
fn open_absent<'a>(input: Input<'a>, run: &mut Run) -> Result<Input<'a>, Refused> {
    if !input.is_unsent() && !matches!(input.scalar(), Scalar::Missing) {
        return Err(run.wrong_type("object"));
    }
    input.go_to(0).imply_level().filter(|_| input.is_text_source()).ok_or_else(|| run.require())
}

/// Writes the place of each field's value into `slots`, in one pass. It is false if there is no object.
#[inline(never)]
pub(crate) fn locate(names: &'static Names, object: Input<'_>, slots: &mut [u32]) -> bool {
    // Keys mostly come in the order of their declaration.
    let mut expected = 0;
    let is_object = object.each_key(|place, key| {
        let is_expected = names.fields.get(expected).is_some_and(|field| field.is_named(key));
        if let Some(position) = if is_expected { Some(expected) } else { position(names, object.go_to(place)) } {
            slots[position] = if slots[position] == 0 { place } else { DUPLICATE };
            expected = position + 1;
        }
    });
    if names.any_punctuated && object.is_text_source() && is_object {
        punctuated::locate(names, object, slots);
    }
    is_object
}

#[inline(never)]
fn position(names: &'static Names, member: Input<'_>) -> Option<usize> {
    let key = member.key();
    names.position(key).or_else(|| {
        let fields = member.has_loose_names().then_some(names.fields)?;
        fields.iter().position(|field| field.keys().any(|name| near::loosely_equal(key, name)))
    })
}

/// Adds to an absent field's `required` error the key that was probably meant.
#[cold]
pub(crate) fn hint(names: &'static Names, field: usize, object: Input<'_>, mark: Mark, run: &mut Run) {
    let Some(issue) = run.since(mark).find(|issue| issue.code() == code::REQUIRED && issue.path().is_empty()) else {
        return;
    };
    let Some(members) = object.members().filter(|members| members.len() <= MOST_KEYS_FOR_A_HINT) else { return };
    let unknown = members.filter(|member| position(names, *member).is_none()).map(Input::key);
    let near = unknown
        .filter_map(|key| Some((names.fields[field].keys().filter_map(|name| near::distance(key, name)).min()?, key)));
    if let Some((_, key)) = near.min() {
        issue.set_param("similar", key.into());
    }
}
