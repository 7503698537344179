//! Maps, whose keys are data.

use std::collections::BTreeMap;

use crate::cursor::Input;
use crate::issue::{Issue, code};
use crate::name::Step;
use crate::parser::{Child, Inspect, Merged, Parser, Refused, Run, Sent, keys, merge};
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
    key: &'a str,
    /// Its position in the order that was sent.
    pub(crate) nth: u32,
    is_duplicate: bool,
}

impl<'a> Entry<'a> {
    /// The entries in the order of their keys, which does not depend on how the source orders them.
    #[inline]
    pub(crate) fn all(
        input: Input<'a>,
        parser: &dyn Inspect,
        all: &mut EntryList<'a>,
        run: &mut Run,
    ) -> Result<(), Refused> {
        let object = keys::open_object(input, run)?;
        let mut add = |(nth, input): (usize, Input<'a>)| {
            all.push(Self { input, key: input.key(), nth: nth as u32, is_duplicate: false })
        };
        match object.unshared_members() {
            Some(members) => members.enumerate().for_each(&mut add),
            None => {
                keys::take_rest(object, &|value| parser.reads_as_blank(value)).into_iter().enumerate().for_each(add)
            }
        }
        // Most keys differ in their first byte, which is quicker to compare than to call `memcmp`.
        all.sort_unstable_by_key(|entry| (entry.key.as_bytes().first().copied(), entry.key));
        all.dedup_by(|later, first| {
            let is_same = later.key == first.key;
            first.is_duplicate |= is_same;
            is_same
        });
        Ok(())
    }

    /// The entries of a new map, which lacks those that a partial update clears.
    #[inline]
    pub(crate) fn present(
        input: Input<'a>,
        parser: &dyn Inspect,
        all: &mut EntryList<'a>,
        run: &mut Run,
    ) -> Result<(), Refused> {
        Self::all(input, parser, all, run)?;
        if input.is_in_patch() {
            all.retain(|entry| !entry.is_cleared(parser));
        }
        Ok(())
    }

    /// Has `change` deal with each entry that a partial update names.
    pub(crate) fn merge_all(
        input: Input<'a>,
        parser: &dyn Inspect,
        run: &mut Run,
        change: &mut dyn FnMut(Self, Input<'a>, &mut Run) -> Merged,
    ) -> Merged {
        let (mut entries, mut sent, mut outcome) = (EntryList::new(), Sent::default(), Ok(()));
        Self::all(input, parser, &mut entries, run)?;
        for entry in entries {
            let merged = merge::child(entry, run, |input, run| change(entry, input, run));
            outcome = outcome.and(merged.map(|below| sent.add(entry.step(), below)));
        }
        outcome.map(|()| sent)
    }

    /// Whether a partial update removes it.
    pub(crate) fn is_cleared(self, parser: &dyn Inspect) -> bool {
        clears(self.input, parser) && !self.is_duplicate
    }

    #[inline]
    pub(crate) fn key(self) -> &'a str {
        self.key
    }
}

pub(crate) type EntryList<'a> = smallvec::SmallVec<[Entry<'a>; 6]>;

/// Spaces are a value if `parser` keeps them.
fn clears(input: Input<'_>, parser: &dyn Inspect) -> bool {
    input.is_blank_collection() && (!input.has_characters() || parser.reads_as_blank(input))
}

/// What a partial update leaves of an entry that was `stored`. A blank removes it.
pub(crate) fn merge_entry<P: Parser>(
    parser: &P,
    input: Input<'_>,
    stored: Option<P::Output>,
    run: &mut Run,
) -> Result<(Sent, Option<P::Output>), Refused> {
    match stored {
        _ if clears(input, parser) => Ok((Sent::whole(), None)),
        Some(mut value) => Ok((merge::value(parser, input, &mut value, run)?, Some(value))),
        None => Ok((Sent::whole(), Some(parser.read(input, run)?))),
    }
}

impl<'a> Child<'a> for Entry<'a> {
    #[inline(always)]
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
        let mut entries = EntryList::new();
        Entry::present(input, &self.0, &mut entries, run)?;
        for entry in &entries {
            match entry.read_with(&self.0, run, |read| read) {
                Ok(value) => values.push((entry.key().to_owned(), value)),
                Err(refused) => outcome = Err(refused),
            }
        }
        outcome.map(|()| values.into_iter().collect())
    }

    fn merge(&self, input: Input<'_>, stored: &mut Self::Output, run: &mut Run) -> Merged {
        Entry::merge_all(input, &self.0, run, &mut |entry, input, run| {
            let (sent, value) = merge_entry(&self.0, input, stored.remove(entry.key()), run)?;
            stored.extend(value.map(|value| (entry.key().to_owned(), value)));
            Ok(sent)
        })
    }

    describe_entries!();
}
