//! Matching the keys of an object with declared names. Nothing else compares the two.

use std::any::Any;

use super::punctuated::Punctuated;
use crate::cursor::{Input, Scalar, Unclaimed};
use crate::document::{Document, Limits, Matching};
use crate::issue::Malformed;
use crate::name::{FieldSet, Names};
use crate::parser::{Refused, Run};
use crate::read::readable::Source;

/// Stands for a field's place when its key came twice.
pub(crate) const DUPLICATE: u32 = u32::MAX;

type Matcher = fn(&'static Names, Input<'_>) -> Vec<(usize, u32)>;

/// Reads `source` into an empty document, in which names can then be located.
#[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
pub(crate) fn read_source<'a, S: Source + 'a>(
    source: S,
    limits: &Limits,
    document: &mut Document<'a>,
) -> Result<(), Malformed> {
    source.read(limits, document)?;
    if !S::HAS_PLAIN_KEYS {
        document.matcher.0 = Some(&(each_unusual_match as Matcher));
    }
    Ok(())
}

/// The object that a form reads. In a text source or a layered one, an absent one stands for an object with no keys.
#[inline]
pub(crate) fn open_object<'a>(input: Input<'a>, run: &mut Run) -> Result<Input<'a>, Refused> {
    if input.is_object() { Ok(input) } else { open_other(input, run) }
}

/// The object that stands for an input which is none itself: that of a JSON part, or an absent one.
#[cold]
fn open_other<'a>(input: Input<'a>, run: &mut Run) -> Result<Input<'a>, Refused> {
    if let Some(json) = input.json_part() {
        return open_object(json.map_err(|malformed| run.refuse_json(malformed))?, run);
    }
    if !input.is_blank_collection() && !matches!(input.scalar(), Scalar::Missing) {
        return Err(run.wrong_type("object"));
    }
    let absent = if input.is_absent() { input } else { input.go_to(0) };
    (input.is_text_source() || (input.is_absent() && input.is_layered()))
        .then(|| absent.imply_level())
        .flatten()
        .ok_or_else(|| run.require())
}

/// Like [`locate`], where the input has turned out to be no object itself.
#[cold]
pub(crate) fn locate_in_other<'a>(
    names: &'static Names,
    input: Input<'a>,
    places: &mut [u32],
    run: &mut Run,
) -> Result<Input<'a>, Refused> {
    open_other(input, run).inspect(|object| _ = locate(names, *object, places))
}

/// Writes the place of each field's value into `places`. It is false if there is no object.
#[inline(never)]
pub(crate) fn locate(names: &'static Names, object: Input<'_>, places: &mut [u32]) -> bool {
    each_match(names, object, |position, place| fill(&mut places[position], place))
}

/// [`locate`], compiled for one small set. Its wire names are then constants, which a key is compared with in a step or
/// two.
#[cfg_attr(not(target_family = "wasm"), inline(always))]
pub(crate) fn locate_in<S: FieldSet>(object: Input<'_>, places: &mut [u32]) -> bool {
    if const { S::NAMES.fields.len() > 16 || S::NAMES.any_punctuated } || object.has_unusual_names() {
        return locate(S::NAMES, object, places);
    }
    let Some(mut keys) = object.keys() else { return false };
    macro_rules! with_positions {
        ($($position:literal)+) => {
            // Keys mostly come in the order of their declaration.
            $(if let Some(wire) = const { S::NAMES.wire_at($position) } {
                places[$position] = keys.next_if(wire).unwrap_or(0);
            })+
            for (place, key) in keys {
                let position = $(if const { S::NAMES.wire_at($position) }.is_some_and(|wire| wire.as_bytes() == key) {
                    Some($position)
                } else)+ if const { S::NAMES.any_alias } {
                    S::NAMES.position_of_bytes(key)
                } else {
                    None
                };
                position.into_iter().for_each(|position| fill(&mut places[position], place));
            }
        };
    }
    with_positions!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15);
    true
}

/// Takes out of `places` the values that a form around `object` keeps for itself.
#[inline]
pub(crate) fn leave_kept(names: &'static Names, object: Input<'_>, places: &mut [u32]) {
    let is_declared = |outer: &Names| {
        outer.flattened_count > 1
            || names.any_alias
            || names.fields.iter().any(|field| outer.position_of_bytes(field.wire.as_bytes()).is_some())
    };
    if object.forms_around().any(|outer| outer.keeps_keys && is_declared(outer)) {
        locate_among_the_rest(names, object, places);
    }
}

#[cold]
fn locate_among_the_rest(names: &'static Names, object: Input<'_>, places: &mut [u32]) {
    let kept = kept_around(object);
    places.fill(0);
    each_match(names, object, |position, place| {
        if kept.binary_search(&place).is_err() {
            fill(&mut places[position], place);
        }
    });
}

/// The places that the derived forms around `object` keep from it, as serde does.
pub(super) fn kept_around(object: Input<'_>) -> Vec<u32> {
    let mut kept = object.kept_by_earlier_parts();
    for outer in object.forms_around().filter(|outer| outer.keeps_keys) {
        each_match(outer, object, |_, place| kept.push(place));
    }
    crate::words::sort(&mut kept);
    kept
}

/// Those of `values` that come from the highest layer among them. So a layer can name another variant than the one below.
pub(crate) fn uppermost(mut values: Unclaimed<'_>) -> Unclaimed<'_> {
    let highest = values.iter().map(|value| value.height()).max();
    values.retain(|value| Some(value.height()) == highest);
    values
}

#[cfg_attr(not(target_family = "wasm"), inline(always))]
fn fill(known: &mut u32, place: u32) {
    *known = if *known == 0 { place } else { DUPLICATE };
}

/// Shows `found` the position of a field and the place of its value, for each value that was sent under one of `names`.
#[cfg_attr(not(target_family = "wasm"), inline(always))]
pub(crate) fn each_match(names: &'static Names, object: Input<'_>, mut found: impl FnMut(usize, u32)) -> bool {
    if (names.any_punctuated && object.is_text_source()) || object.has_unusual_names() {
        let matcher = object.matcher().and_then(|any| (any as &dyn Any).downcast_ref::<Matcher>());
        let matcher = matcher.expect("`read_source` gives one to each document whose keys are not plain");
        matcher(names, object).into_iter().for_each(|(position, place)| found(position, place));
        return object.is_object();
    }
    let Some(keys) = object.keys() else { return false };
    for (place, key) in keys {
        names.position_of_bytes(key).into_iter().for_each(|position| found(position, place));
    }
    true
}

/// Here a name may be spelt loosely, have been read as nesting, or have come from several layers.
#[cold]
fn each_unusual_match(names: &'static Names, object: Input<'_>) -> Vec<(usize, u32)> {
    if !((names.any_punctuated && object.is_text_source()) || object.is_layered() || object.separator().is_some()) {
        let members = object.members().into_iter().flatten();
        return members.filter_map(|member| Some((position(names, member)?, member.place()))).collect();
    }
    let punctuated = Punctuated::new(names, object.separator());
    let members = object.members().into_iter().flatten();
    let whole = members.filter_map(|member| Some((position(names, member)?, punctuated.own_value(member)?)));
    let all: Vec<_> = whole.chain(punctuated.nested_values(object)).collect();

    // A higher layer replaces a value under any of its names. It only adds to a table, so that stays a duplicate.
    let mut highest = vec![0; names.fields.len()];
    for (position, value) in all.iter().filter(|(_, value)| !value.is_object()) {
        highest[*position] = highest[*position].max(value.height());
    }
    let is_uppermost = |(position, value): &(usize, Input<'_>)| value.height() >= highest[*position];
    all.into_iter().filter(is_uppermost).map(|(position, value)| (position, value.place())).collect()
}

#[inline(never)]
fn position(names: &'static Names, member: Input<'_>) -> Option<usize> {
    let (key, matching) = (member.key(), member.matching());
    let alike = || names.fields.iter().position(|field| field.keys().any(|name| matching.admits(key, name)));
    names.position(key).or_else(|| if matching == Matching::Exact { None } else { alike() })
}
