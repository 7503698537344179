//! A list in which no item comes twice.

use std::collections::{HashSet, VecDeque};
use std::hash::Hash;

use crate::issue::{Issue, code};
use crate::name::{Path, Step};
use crate::outcome::NonEmpty;
use crate::parser::{Check, Reach, Ready, Refused, Run, Shape};
use crate::shape::Constraint;

/// Reports `not_unique` on each item of a list that equals an earlier one.
///
/// ```
/// # use formwork::prelude::*;
/// let tags = standalone(list(text()).check(unique()));
/// assert_eq!(tags.parse_json(r#"["a", "b", "a"]"#).unwrap_err().to_string(), "2: Repeats an earlier item.");
/// ```
#[doc(alias = "distinct")]
pub fn unique() -> Unique {
    Unique
}

/// Like [`unique`], but compares what `key` gives for each item.
///
/// ```
/// # use formwork::prelude::*;
/// let tags = standalone(list(text()).check(unique_by(|tag: &String| tag.to_lowercase())));
/// assert!(tags.parse_json(r#"["a", "A"]"#).is_err());
/// ```
pub fn unique_by<T, K: Eq + Hash, F: Fn(&T) -> K>(key: F) -> UniqueBy<F> {
    UniqueBy(key)
}

#[derive(Debug, Clone, Copy)]
#[must_use]
pub struct Unique;

#[derive(Debug, Clone, Copy)]
#[must_use]
pub struct UniqueBy<F>(F);

pub trait Sequence {
    type Item;

    fn items(&self) -> impl Iterator<Item = &Self::Item>;
}

macro_rules! sequences {
    ($($type:ty $(| $length:ident)?),+) => {$(
        impl<T $(, const $length: usize)?> Sequence for $type {
            type Item = T;

            fn items(&self) -> impl Iterator<Item = &T> {
                self.iter()
            }
        }
    )+};
}

sequences!(Vec<T>, VecDeque<T>, NonEmpty<T>, Box<[T]>, [T; N] | N);

/// The positions of the keys that came before.
fn repeats<K: Eq + Hash>(keys: impl Iterator<Item = K>) -> impl Iterator<Item = usize> {
    let mut seen = HashSet::new();
    keys.enumerate().filter_map(move |(nth, key)| (!seen.insert(key)).then_some(nth))
}

fn test(mut repeats: impl Iterator<Item = usize>) -> Result<(), Issue> {
    repeats.next().map_or(Ok(()), |_| Err(Issue::from_code(code::NOT_UNIQUE)))
}

fn blame(repeats: impl Iterator<Item = usize>, run: &mut Run) -> Result<(), Refused> {
    let mut outcome = Ok(());
    for nth in repeats {
        run.proceed()?;
        outcome = Err(run.blame(Path::default().with(Step::Index(nth)), Issue::from_code(code::NOT_UNIQUE)));
    }
    outcome
}

impl Ready for Unique {}
impl<F> Ready for UniqueBy<F> {}

#[diagnostic::do_not_recommend]
impl<L: Sequence<Item: Eq + Hash>> Check<L> for Unique {
    fn test(&self, list: &L) -> Result<(), Issue> {
        test(repeats(list.items()))
    }

    fn run(&self, list: &L, run: &mut Run) -> Result<(), Refused> {
        blame(repeats(list.items()), run)
    }

    fn describe(&self, shape: &mut Shape) {
        shape.constrain(Constraint::Unique);
    }

    fn reach(&self) -> Reach {
        Reach { blames_items: true, size: None }
    }
}

#[diagnostic::do_not_recommend]
impl<L: Sequence, K: Eq + Hash, F: Fn(&L::Item) -> K> Check<L> for UniqueBy<F> {
    fn test(&self, list: &L) -> Result<(), Issue> {
        test(repeats(list.items().map(&self.0)))
    }

    fn run(&self, list: &L, run: &mut Run) -> Result<(), Refused> {
        run.proceed()?;
        blame(repeats(list.items().map(&self.0)), run)
    }

    /// Equal items have equal keys, so this much of it can be said.
    fn describe(&self, shape: &mut Shape) {
        shape.constrain(Constraint::Unique);
        shape.is_opaque = true;
    }

    fn reach(&self) -> Reach {
        Reach { blames_items: true, size: None }
    }
}
