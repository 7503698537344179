//! Lists, with their own size bounds.

use std::ops::RangeBounds;

use serde_json::Value;

use super::shape::{Kind, Unit};
use super::size::Size;
use super::stage::{Stage, Then};
use super::{Mark, Parser, Refused, Run, Shape};
use crate::input::{Input, Item, Scalar};
use crate::name::Path;
use crate::outcome::NonEmpty;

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
    size: Size,
}

impl<P> List<P> {
    /// Bounds the number of items. Unlike a check after the list, it is reported beside the items' own errors.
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

    /// The items, and whether their number is within the bounds.
    #[inline]
    pub(crate) fn open<'a>(
        &self,
        input: Input<'a>,
        run: &mut Run,
    ) -> Result<(impl ExactSizeIterator<Item = Item<'a>> + use<'a, P>, Result<(), Refused>), Refused> {
        let Some(items) = input.items() else {
            return Err(if matches!(input.scalar(), Scalar::Missing) { run.require() } else { run.wrong_type("list") });
        };
        let size = self.size.test(items.len(), "items").map_err(|issue| run.blame(Path::default(), issue));
        Ok((items, size))
    }

    pub(crate) fn describe(&self, item: Shape) -> Shape {
        let mut shape = Shape::new(Kind::List(Box::new(item)));
        self.size.describe(&mut shape, Unit::Characters);
        shape
    }
}

#[diagnostic::do_not_recommend]
impl<P: Parser> Parser for List<P> {
    type Output = Vec<P::Output>;

    fn read(&self, input: Input<'_>, run: &mut Run) -> Result<Self::Output, Refused> {
        let (items, mut outcome) = self.open(input, run)?;
        let mut values = Vec::with_capacity(items.len().min(MOST_BYTES_RESERVED / size_of::<P::Output>().max(1)));
        for item in items {
            if run.is_stopped() {
                return Err(Refused);
            }
            let mark = run.mark();
            match self.item.read(item.input, run) {
                Ok(value) if outcome.is_ok() => values.push(value),
                Ok(_) => {}
                Err(refused) => outcome = Err(refused),
            }
            run.nest(mark, || item.step());
        }
        outcome.map(|()| values)
    }

    #[inline]
    fn is_blank(&self, input: Input<'_>) -> bool {
        input.is_unsent()
    }

    fn shape(&self) -> Shape {
        self.describe(self.item.shape())
    }

    fn to_json(&self, items: &Self::Output) -> Option<Value> {
        items.iter().map(|item| self.item.to_json(item)).collect()
    }
}

#[derive(Debug, Clone, Copy)]
pub struct AtLeastOne;

impl<T> Stage<Vec<T>> for AtLeastOne {
    type Output = NonEmpty<T>;

    fn finish(&self, read: Result<Vec<T>, Refused>, _: Mark, _: &mut Run) -> Result<NonEmpty<T>, Refused> {
        // The list has already reported an empty one.
        NonEmpty::from_vec(read?).ok_or(Refused)
    }

    fn describe(&self, _: &mut Shape, _: impl Fn(&Vec<T>) -> Option<Value>) {}
}
