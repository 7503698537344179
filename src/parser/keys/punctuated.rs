//! Declared names with a dot or a bracket, which a text source has already read as nesting.

use super::DUPLICATE;
use crate::input::{Input, split_name};
use crate::name::Names;

fn steps(name: &'static str) -> Vec<&'static str> {
    split_name(name, usize::MAX).into_iter().map(|step| &name[step]).collect()
}

/// What is left of each declared name that goes on through `key`.
fn through<'n>(rests: &[&'n [&'static str]], key: &str) -> Vec<&'n [&'static str]> {
    rests
        .iter()
        .filter_map(|rest| rest.split_first())
        .filter(|(first, _)| **first == key)
        .map(|(_, rest)| rest)
        .collect()
}

/// Whether every value in `nest` has one of these names.
fn is_all_declared(nest: Input<'_>, rests: &[&[&'static str]]) -> bool {
    nest.members().is_some_and(|mut members| members.all(|member| is_declared_below(member, rests)))
}

fn is_declared_below(member: Input<'_>, rests: &[&[&'static str]]) -> bool {
    let rests = through(rests, member.key());
    rests.iter().any(|rest| rest.is_empty()) || (!rests.is_empty() && is_all_declared(member, &rests))
}

pub(super) fn is_declared(names: &'static Names, member: Input<'_>) -> bool {
    names.keys().any(|name| name.starts_with(member.key())) && {
        let declared: Vec<_> = names.keys().map(steps).collect();
        is_declared_below(member, &declared.iter().map(Vec::as_slice).collect::<Vec<_>>())
    }
}

pub(super) fn locate(names: &'static Names, object: Input<'_>, slots: &mut [u32]) {
    let declared: Vec<_> = names.keys().map(steps).collect();
    let declared: Vec<_> = declared.iter().map(Vec::as_slice).collect();
    for (field, slot) in names.fields.iter().zip(slots) {
        // A loose match stands, since it cannot have gone through punctuation.
        let loose = Some(object.go_to(*slot)).filter(|found| *slot != DUPLICATE && !field.answers_to(found.key()));
        let found = field.keys().flat_map(|name| {
            let steps = steps(name);
            [find(object, &steps, &declared), object.member(name).filter(|_| steps.len() > 1)]
        });
        let mut found = found.chain([loose.filter(|found| !found.is_absent())]).flatten();
        *slot = match (found.next(), found.next()) {
            (Some(_), Some(_)) => DUPLICATE,
            (only, _) => only.map_or(0, Input::place),
        };
    }
}

fn find<'a>(object: Input<'a>, steps: &[&str], declared: &[&[&'static str]]) -> Option<Input<'a>> {
    let (step, rest) = steps.split_first()?;
    let (member, declared) = (object.member(step)?, through(declared, step));
    match (member.scalar_and_nest(), rest) {
        // `a` and `a.b` can both be declared, and then the nest is no part of `a`.
        ((scalar, Some(nest)), []) if is_all_declared(nest, &declared) => scalar,
        (_, []) => Some(member),
        ((_, nest), _) => find(nest?, rest, &declared),
    }
}
