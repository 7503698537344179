//! A partial update of a record, whose value is given as those of its fields.

use std::any::Any;

use super::object::{Member, Object};
use crate::name::{Names, Step};
use crate::parser::merge::{self, Merged, Sent};
use crate::parser::{Parser, Refused, Run};

pub struct FieldMerge<'m, 'c, 'a> {
    pub(super) object: Object<'a>,
    pub(super) children: &'m mut [&'c mut dyn Any],
    pub(super) run: &'m mut Run,
    /// The position of each field so far, and what became of it.
    pub(super) outcomes: Vec<(usize, Merged)>,
}

impl FieldMerge<'_, '_, '_> {
    /// Changes the next value, which is that of the field at `position`.
    pub(super) fn next<P: Parser<Output: 'static>>(&mut self, position: usize, parser: &P) {
        let stored = self.children.get_mut(self.outcomes.len()).and_then(|child| child.downcast_mut());
        let change = |input, run: &mut Run| merge::value(parser, input, stored.ok_or(Refused)?, run);
        self.outcomes.push((position, merge::child(Member(&self.object, position), self.run, change)));
    }
}

/// The fields of a record after an update, for its rules.
pub(crate) struct Updated<'v> {
    /// By their positions, the values that were kept, or were sent and passed.
    pub(crate) values: Vec<Option<&'v dyn Any>>,
    pub(crate) were_sent: Vec<bool>,
    pub(crate) merged: Merged,
}

impl<'v> Updated<'v> {
    pub(crate) fn new(
        names: &'static Names,
        outcomes: Vec<(usize, Merged)>,
        children: impl Iterator<Item = &'v dyn Any>,
    ) -> Self {
        let count = names.fields.len();
        let mut updated =
            Self { values: vec![None; count], were_sent: vec![false; count], merged: Ok(Sent::default()) };
        for ((position, outcome), child) in outcomes.into_iter().zip(children) {
            updated.were_sent[position] = !outcome.as_ref().is_ok_and(Sent::is_empty);
            updated.values[position] = outcome.is_ok().then_some(child);
            updated.merged = updated
                .merged
                .and_then(|mut sent| outcome.map(|below| sent.add(Step::Field(names, position), below)).map(|()| sent));
        }
        updated
    }
}
