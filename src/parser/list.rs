//! Lists, with their own size bounds.

use std::ops::RangeBounds;

use serde_json::Value;

use super::size::Size;
use super::stage::{Stage, Then};
use super::{Mark, Parser, Part, Refused, Run, Shape, keys};
use crate::input::{Input, Item, Scalar};
use crate::name::Path;
use crate::outcome::NonEmpty;
use crate::shape::{Kind, Unit};

/// A body spends two bytes on an item of any size, so room for more than this is made only as items pass.
const MOST_BYTES_RESERVED: usize = 1 << 20;

/// Reads a list, each item with `item`, and reports every bad item under its index.
///
/// In a text source the items are a name's repeated values, `name[]` or `name[0]`, and an absent list is empty.
///
/// ```
/// # use formwork::prelude::*;
/// form! { #[derive(Debug)] struct Post { tags: Vec<String> = list(text().check(non_empty())).length(2..) } }
///
/// assert_eq!(Post::from_source(source::urlencoded("tags=a&tags=b")).unwrap().tags, ["a", "b"]);
/// let rejection = Post::from_json(r#"{"tags": [""]}"#).unwrap_err();
/// assert_eq!(rejection.to_string(), "tags: Must have at least 2 items.\ntags.0: Must not be empty.");
/// ```
#[doc(alias = "array", alias = "vec", alias = "dive")]
pub fn list<P>(item: P) -> List<P> {
    List { item, size: Size::new(..) }
}

/// The parser that [`list`] makes.
#[derive(Debug, Clone, Copy)]
#[must_use]
pub struct List<P> {
    pub(crate) item: P,
    pub(crate) size: Size,
}

impl<P> List<P> {
    /// Bounds the number of items. Unlike a check after the list, it is reported beside the items' own errors.
    ///
    /// No async step, `try_then` or `try_rule` runs for the items past the upper bound.
    pub fn length(self, bounds: impl RangeBounds<usize>) -> Self {
        Self { size: Size::new(bounds), ..self }
    }

    /// Requires an item, and yields a [`NonEmpty`].
    ///
    /// ```
    /// # use formwork::prelude::*;
    /// let scores = standalone(list(integer::<u8>()).non_empty());
    /// assert_eq!(*scores.parse_json("[7]").unwrap().first(), 7);
    /// assert_eq!(scores.parse_json("[]").unwrap_err().to_string(), "Must not be empty.");
    /// ```
    pub fn non_empty(mut self) -> Then<Self, AtLeastOne> {
        self.size.min = self.size.min.max(1);
        Then(self, AtLeastOne)
    }

    /// The rows, and whether their number is within the bounds.
    #[inline]
    pub(crate) fn open<'a>(
        &self,
        input: Input<'a>,
        run: &mut Run,
    ) -> Result<(impl ExactSizeIterator<Item = Row<'a>> + use<'a, P>, Result<(), Refused>), Refused> {
        let Some(items) = input.items() else { return Err(refuse_as_list(input, run)) };
        if input.is_flattened() {
            // In a text source, an object whose keys are all indices is a list.
            keys::take_rest(input, &|_| true);
        }
        let size = self.size.test(items.len(), "items").map_err(|issue| run.blame(Path::default(), issue));
        let most = self.size.max;
        Ok((items.enumerate().map(move |(nth, item)| Row { item, is_surplus: nth >= most }), size))
    }
}

/// Reports why `input` has no items.
#[cold]
pub(crate) fn refuse_as_list(input: Input<'_>, run: &mut Run) -> Refused {
    if matches!(input.scalar(), Scalar::Missing) { run.require() } else { run.wrong_type("list") }
}

/// One item of a list that is being read.
#[derive(Clone, Copy)]
pub(crate) struct Row<'a> {
    item: Item<'a>,
    /// It lies past the list's upper bound.
    is_surplus: bool,
}

impl<'a> Part<'a> for Row<'a> {
    #[inline]
    fn enter(self, run: &mut Run) -> Result<Input<'a>, Refused> {
        if self.is_surplus {
            *run.surplus_items() += 1;
        }
        if run.reads_values() { Ok(self.item.input) } else { Err(Refused) }
    }

    #[inline]
    fn leave(self, mark: Mark, run: &mut Run) {
        if self.is_surplus {
            *run.surplus_items() -= 1;
        }
        run.nest(mark, || self.item.step());
    }
}

/// Writes the methods of `List` that do not read, for either trait.
macro_rules! describe_list {
    () => {
        #[inline]
        fn is_blank(&self, input: Input<'_>) -> bool {
            input.is_blank_collection()
        }

        fn shape(&self) -> Shape {
            let mut shape = Shape::new(Kind::List(Box::new(self.item.shape())));
            self.size.describe(&mut shape, Unit::Characters);
            shape
        }

        fn to_json(&self, items: &Self::Output) -> Option<serde_json::Value> {
            items.iter().map(|item| self.item.to_json(item)).collect()
        }
    };
}
#[cfg(feature = "async")]
pub(crate) use describe_list;

#[diagnostic::do_not_recommend]
impl<P: Parser> Parser for List<P> {
    type Output = Vec<P::Output>;

    fn read(&self, input: Input<'_>, run: &mut Run) -> Result<Self::Output, Refused> {
        let (rows, mut outcome) = self.open(input, run)?;
        let mut values = Vec::with_capacity(rows.len().min(MOST_BYTES_RESERVED / size_of::<P::Output>().max(1)));
        for row in rows {
            row.read_with(&self.item, run, |read| match read {
                // With room for it known to be there, the value is copied straight into the vector.
                Ok(value) if outcome.is_ok() && values.len() < values.capacity() => values.push(value),
                Ok(value) => values.extend(outcome.is_ok().then_some(value)),
                Err(refused) => outcome = Err(refused),
            });
            if !run.reads_values() {
                return Err(Refused);
            }
        }
        outcome.map(|()| values)
    }

    describe_list!();
}

#[derive(Debug, Clone, Copy)]
pub struct AtLeastOne;

impl<T> Stage<Vec<T>> for AtLeastOne {
    type Output = NonEmpty<T>;

    fn apply(&self, items: Vec<T>, _: &mut Run) -> Result<NonEmpty<T>, Refused> {
        // The list has already reported an empty one.
        NonEmpty::from_vec(items).ok_or(Refused)
    }

    fn describe(&self, _: &mut Shape, _: impl Fn(&Vec<T>) -> Option<Value>) {}
}
