//! Maps, whose keys are data.

use std::collections::BTreeMap;

use serde_json::Value;

use super::shape::Kind;
use super::{Parser, Refused, Run, Shape, keys};
use crate::input::Input;
use crate::issue::{Issue, code};
use crate::name::Step;

/// Reads an object with any keys, each value with `value`. Errors come in the order of the keys.
///
/// Flattened into a form, it takes the keys that no field declares.
///
/// ```
/// # use formwork::prelude::*;
/// # use std::collections::BTreeMap;
/// form! { #[derive(Debug)] struct Stock { counts: BTreeMap<String, u32> = entries(integer()) } }
///
/// assert_eq!(Stock::from_source(source::urlencoded("counts[nails]=40")).unwrap().counts["nails"], 40);
/// let rejection = Stock::from_json(r#"{"counts": {"nails": -1}}"#).unwrap_err();
/// assert!(rejection.errors().unwrap().has(Stock::counts.key("nails")));
/// ```
#[doc(alias = "map", alias = "dictionary")]
pub fn entries<P>(value: P) -> Entries<P> {
    Entries(value)
}

/// The parser that [`entries`] makes.
#[derive(Debug, Clone, Copy)]
#[must_use]
pub struct Entries<P>(pub(crate) P);

/// One key of a map.
#[derive(Clone, Copy)]
pub(crate) struct Entry<'a> {
    pub(crate) input: Input<'a>,
    is_duplicate: bool,
}

impl<'a> Entry<'a> {
    /// The entries in the order of their keys, which does not depend on how the source orders them.
    pub(crate) fn all(input: Input<'a>, run: &mut Run) -> Result<Vec<Self>, Refused> {
        let object = keys::open_object(input, run)?;
        let declared = run.declared.as_ref().filter(|_| input.is_shared());
        let members = object.members().into_iter().flatten();
        let mut entries: Vec<Self> = members
            .filter(|member| !declared.is_some_and(|declared| declared.knows(*member)))
            .map(|input| Self { input, is_duplicate: false })
            .collect();
        entries.sort_by_key(|entry| entry.input.key());
        entries.dedup_by(|later, first| {
            let is_same = later.input.key() == first.input.key();
            first.is_duplicate |= is_same;
            is_same
        });
        Ok(entries)
    }

    /// Passes if the value is to be read.
    pub(crate) fn admit(self, run: &mut Run) -> Result<(), Refused> {
        match () {
            () if run.is_stopped() => Err(Refused),
            () if self.is_duplicate => Err(run.unreadable(Issue::from_code(code::DUPLICATE))),
            () if self.input.key().contains('\0') => Err(run.unreadable(Issue::from_code(code::INVALID_CHARACTER))),
            () => Ok(()),
        }
    }

    pub(crate) fn step(self) -> Step {
        Step::key(self.input.key())
    }
}

impl<P> Entries<P> {
    pub(crate) fn is_unsent(input: Input<'_>) -> bool {
        !input.is_shared() && input.is_unsent()
    }
}

#[diagnostic::do_not_recommend]
impl<P: Parser> Parser for Entries<P> {
    type Output = BTreeMap<String, P::Output>;

    fn read(&self, input: Input<'_>, run: &mut Run) -> Result<Self::Output, Refused> {
        let (mut values, mut outcome) = (Vec::new(), Ok(()));
        for entry in Entry::all(input, run)? {
            let mark = run.mark();
            match entry.admit(run).and_then(|()| self.0.read(entry.input, run)) {
                Ok(value) => values.push((entry.input.key().to_owned(), value)),
                Err(refused) => outcome = Err(refused),
            }
            run.nest(mark, || entry.step());
        }
        outcome.map(|()| values.into_iter().collect())
    }

    fn is_blank(&self, input: Input<'_>) -> bool {
        Self::is_unsent(input)
    }

    fn shape(&self) -> Shape {
        Shape::new(Kind::Map(Box::new(self.0.shape())))
    }

    fn keys(&self, _: Input<'_>, known: &mut keys::Known) {
        known.is_open = true;
    }

    fn to_json(&self, entries: &Self::Output) -> Option<Value> {
        entries.iter().map(|(key, value)| Some((key.clone(), self.0.to_json(value)?))).collect()
    }
}
