//! Declared names with a dot, a bracket or a separator, which a text source has already read as nesting.

use crate::cursor::Input;
use crate::name::Names;
use crate::read::text::split_name;

/// Each declared name as its steps, with the position of its field.
pub(super) struct Punctuated(Vec<(usize, Vec<&'static str>)>);

/// The steps that are left of some declared names.
type Rests<'n> = Vec<&'n [&'static str]>;

impl Punctuated {
    pub(super) fn new(names: &'static Names, separator: Option<&str>) -> Self {
        let steps = |name: &'static str| match separator.map(|separator| words(name, separator)) {
            Some(words) if words.len() > 1 => words,
            _ => split_name(name, usize::MAX).into_iter().map(|step| &name[step]).collect(),
        };
        let fields = names.fields.iter().enumerate();
        Self(fields.flat_map(|(position, field)| field.keys().map(move |name| (position, steps(name)))).collect())
    }

    /// The value of the field that has the key of `member` for its whole name.
    pub(super) fn own_value<'a>(&self, member: Input<'a>) -> Option<Input<'a>> {
        without_declared_nest(member, &through(&self.all(), member))
    }

    /// The values that were sent for the names of several steps.
    pub(super) fn nested_values<'a>(&self, object: Input<'a>) -> impl Iterator<Item = (usize, Input<'a>)> {
        let (nested, all) = (self.0.iter().filter(|(_, steps)| steps.len() > 1), self.all());
        nested.filter_map(move |(position, steps)| {
            Some((
                *position,
                find(object, steps, &all).filter(|value| object.separator().is_none() || value.is_from_text())?,
            ))
        })
    }

    fn all(&self) -> Rests<'_> {
        self.0.iter().map(|(_, steps)| steps.as_slice()).collect()
    }
}

/// The steps of the variable for `name`. A variable has the same mark between its words, whatever the name has.
fn words(name: &'static str, separator: &str) -> Vec<&'static str> {
    if !matches!(separator, "_" | "-") {
        return if separator.is_empty() { vec![name] } else { name.split(separator).collect() };
    }
    let humps = |word: &'static str| {
        let starts = word
            .as_bytes()
            .windows(2)
            .enumerate()
            .filter(|(_, two)| two[0].is_ascii_lowercase() && two[1].is_ascii_uppercase());
        let ends = starts.map(|(at, _)| at + 1).chain([word.len()]);
        ends.scan(0, move |start, end| Some(&word[std::mem::replace(start, end)..end]))
    };
    name.split(['_', '-']).flat_map(humps).collect()
}

fn is_step(member: Input<'_>, step: &str) -> bool {
    member.key() == step || member.matching().admits(member.key(), step)
}

/// What is left of each name that goes on through `member`.
fn through<'n>(rests: &Rests<'n>, member: Input<'_>) -> Rests<'n> {
    rests
        .iter()
        .filter_map(|rest| rest.split_first().filter(|(first, _)| is_step(member, first)))
        .map(|(_, rest)| rest)
        .collect()
}

fn find<'a>(object: Input<'a>, steps: &[&str], declared: &Rests<'_>) -> Option<Input<'a>> {
    let (step, later) = steps.split_first()?;
    let member = object.members()?.filter(|member| is_step(*member, step)).last()?;
    let rests = through(declared, member);
    if later.is_empty() {
        without_declared_nest(member, &rests)
    } else {
        find(member.scalar_and_nest().1?, later, &rests)
    }
}

/// `a` and `a.b` can both be declared, and then the nest under `a` is no part of the value of `a`.
fn without_declared_nest<'a>(member: Input<'a>, rests: &Rests<'_>) -> Option<Input<'a>> {
    match member.scalar_and_nest() {
        (scalar, Some(nest)) if is_all_declared(nest, rests) => scalar,
        _ => Some(member),
    }
}

fn is_all_declared(nest: Input<'_>, rests: &Rests<'_>) -> bool {
    let is_declared = |member: Input<'_>| {
        let rests = through(rests, member);
        rests.iter().any(|rest| rest.is_empty()) || (!rests.is_empty() && is_all_declared(member, &rests))
    };
    nest.members().is_some_and(|mut members| members.all(is_declared))
}
