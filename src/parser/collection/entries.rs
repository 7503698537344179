//! Maps, whose keys are data.

use std::collections::BTreeMap;

use crate::cursor::Input;
use crate::issue::{Issue, code};
use crate::name::Step;
use crate::parser::{Child, Inspect, Parser, Refused, Run, keys};
use crate::shape::{Kind, Shape};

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
    input: Input<'a>,
    is_duplicate: bool,
}

impl<'a> Entry<'a> {
    /// The entries in the order of their keys, which does not depend on how the source orders them.
    pub(crate) fn all(input: Input<'a>, parser: &impl Inspect, run: &mut Run) -> Result<Vec<Self>, Refused> {
        let members = keys::take_rest(keys::open_object(input, run)?, &|value| parser.reads_as_blank(value));
        let mut entries: Vec<Self> = members.into_iter().map(|input| Self { input, is_duplicate: false }).collect();
        entries.sort_by_key(|entry| entry.key());
        entries.dedup_by(|later, first| {
            let is_same = later.key() == first.key();
            first.is_duplicate |= is_same;
            is_same
        });
        Ok(entries)
    }

    pub(crate) fn key(self) -> &'a str {
        self.input.key()
    }
}

impl<'a> Child<'a> for Entry<'a> {
    fn enter(self, run: &mut Run) -> Result<Input<'a>, Refused> {
        match () {
            () if !run.reads_values() => Err(Refused),
            () if self.is_duplicate => Err(run.guard(self.input, Issue::from_code(code::DUPLICATE))),
            () if self.input.refuses_nul_in(self.key()) => {
                Err(run.guard(self.input, Issue::from_code(code::INVALID_CHARACTER)))
            }
            () => Ok(self.input),
        }
    }

    fn step(self) -> Step {
        Step::key(self.key())
    }
}

/// Writes the methods of `Entries` that do not read, for either trait.
macro_rules! describe_entries {
    ($($borrow:lifetime)?) => {
        fn is_blank(&self, input: Input<'_>) -> bool {
            if input.is_flattened() { input.unclaimed().is_empty() } else { input.unfolded().is_blank_collection() }
        }

        fn shape(&self) -> Shape {
            Shape::new(Kind::Map(Box::new(self.0.shape())))
        }

        fn walk<'p>(&$($borrow)? self, entries: &Self::Output, walk: &mut $crate::parser::Walk<'p>) -> $crate::parser::Written {
            walk.map(entries, |(key, _)| Some(key.clone()), |(_, value), walk| self.0.walk(value, walk))
        }
    };
}
#[cfg(feature = "async")]
pub(crate) use describe_entries;

#[diagnostic::do_not_recommend]
impl<P: Parser> Parser for Entries<P> {
    type Output = BTreeMap<String, P::Output>;

    fn read(&self, input: Input<'_>, run: &mut Run) -> Result<Self::Output, Refused> {
        let (mut values, mut outcome) = (Vec::new(), Ok(()));
        for entry in Entry::all(input, &self.0, run)? {
            match entry.read_with(&self.0, run, |read| read) {
                Ok(value) => values.push((entry.key().to_owned(), value)),
                Err(refused) => outcome = Err(refused),
            }
        }
        outcome.map(|()| values.into_iter().collect())
    }

    describe_entries!();
}
