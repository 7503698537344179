//! Lists, with their own size bounds.

use std::any::Any;
use std::ops::RangeBounds;

use super::json_part;
use super::size::Size;
use crate::cursor::{Input, Item, Items, Scalar};
use crate::name::{Path, Step};
use crate::outcome::NonEmpty;
use crate::parser::{
    Child, Inspect, Mark, Owned, Parser, Refused, Run, Sends, Stage, Then, Walk, Walks, Written, keys,
};
use crate::shape::{Kind, Shape, Unit};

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
    List { item, size: Size::new(..), checked_size: Size::new(..), skips_blanks: false }
}

/// The parser that [`list`] makes.
#[derive(Debug, Clone, Copy)]
#[must_use]
pub struct List<P> {
    pub(crate) item: P,
    pub(crate) size: Size,
    /// What a check after it allows. That check reports it, unless it gets no list to test.
    pub(crate) checked_size: Size,
    pub(crate) skips_blanks: bool,
}

impl<P> List<P> {
    /// Bounds the number of items. Unlike a check after the list, it is reported beside the items' own errors.
    ///
    /// No async step, `try_then` or `try_rule` runs for the items past the upper bound.
    pub fn length(self, bounds: impl RangeBounds<usize>) -> Self {
        Self { size: Size::new(bounds), ..self }
    }

    /// Leaves out each item that is blank, such as a spare row of a page that nobody filled in. The bounds count the
    /// others.
    ///
    /// ```
    /// # use formwork::prelude::*;
    /// form! { struct Invite { emails: Vec<String> = list(email()).skip_blanks() } }
    ///
    /// let invite = Invite::from_source(source::urlencoded("emails=ada@example.com&emails=")).unwrap();
    /// assert_eq!(invite.emails, ["ada@example.com"]);
    /// ```
    pub fn skip_blanks(self) -> Self {
        Self { skips_blanks: true, ..self }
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

    pub(crate) fn walk_items<'p, I>(
        &self,
        items: &[I],
        walk: &mut Walk<'p>,
        item: impl FnMut(&I, &mut Walk<'p>) -> Written,
    ) -> Written {
        walk.check(|run| self.size.test(items.len(), "items").map_err(|issue| run.blame(Path::default(), issue)));
        walk.list(items, if self.skips_blanks { Sends::Something } else { Sends::Blanks }, item)
    }

    /// Says what the check after it would have said of so many items.
    #[cold]
    pub(crate) fn refuse(&self, len: usize, run: &mut Run) -> Refused {
        match self.checked_size.test(len, "items") {
            Err(issue) if len > self.checked_size.max && len <= self.size.max => run.refuse_past_bound(issue),
            _ => Refused,
        }
    }

    /// The rows, and whether their number is within the bounds.
    #[inline]
    pub(crate) fn open<'a>(
        &self,
        input: Input<'a>,
        item: &dyn Inspect,
        run: &mut Run,
    ) -> Result<(Rows<'a>, Result<(), Refused>), Refused> {
        if run.is_surveying() && input.sole_json_part().is_some() {
            input.imply_level().into_iter().for_each(|part| item.survey(part, run));
            return Err(Refused);
        }
        // An object in a JSON part is the list's one item, unless the part stands for the whole value.
        let json = json_part::opened(input, item, run)?;
        let input = if json.is_object() && !input.is_only_json() { input } else { json };
        let Some(items) = input.items() else { return Err(refuse_as_list(input, run)) };
        if input.is_flattened() {
            // In a text source, an object whose keys are all indices is a list.
            keys::take_rest(input, &|_| true);
        }
        let blanks = if self.skips_blanks { leave_out_blanks(items.clone(), item) } else { Vec::new() };
        let left = items.len() - blanks.len();
        let rows = Rows { items, blanks, left, room: self.size.max.min(self.checked_size.max) };
        let size = self.size.test(rows.len(), "items").map_err(|issue| run.blame(Path::default(), issue));
        Ok((rows, size))
    }
}

/// Gives their places, the last one first.
fn leave_out_blanks(items: Items<'_>, parser: &dyn Inspect) -> Vec<u32> {
    let blanks =
        items.map(|item| item.input).filter(|item| parser.reads_as_blank(*item) || keys::is_spare_row(*item, parser));
    let mut places: Vec<_> = blanks.inspect(|item| item.leave_out()).map(Input::place).collect();
    places.reverse();
    places
}

pub(crate) struct Rows<'a> {
    items: Items<'a>,
    /// The places of the items to pass over.
    blanks: Vec<u32>,
    left: usize,
    /// How many more the list's bound allows.
    room: usize,
}

impl<'a> Iterator for Rows<'a> {
    type Item = Row<'a>;

    #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
    fn next(&mut self) -> Option<Row<'a>> {
        loop {
            let item = self.items.next()?;
            if self.blanks.last() != Some(&item.input.place()) {
                let is_surplus = self.room == 0;
                (self.left, self.room) = (self.left - 1, self.room.saturating_sub(1));
                return Some(Row { item, is_surplus });
            }
            self.blanks.pop();
        }
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.left, Some(self.left))
    }
}

impl ExactSizeIterator for Rows<'_> {}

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

impl<'a> Child<'a> for Row<'a> {
    #[inline]
    fn enter(self, run: &mut Run) -> Result<Input<'a>, Refused> {
        if self.is_surplus {
            *run.surplus_items() += 1;
        }
        if run.reads_values() { Ok(self.item.input) } else { Err(Refused) }
    }

    fn step(self) -> Step {
        self.item.step()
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
    ($wrap:expr $(, $borrow:lifetime)?) => {
        #[inline]
        fn is_blank(&self, input: Input<'_>) -> bool {
            input.is_blank_collection() || $crate::parser::json_part::is_null(input, &$wrap(&self.item))
        }

        fn shape(&self) -> Shape {
            let mut shape = Shape::new(Kind::List(Box::new(self.item.shape())));
            self.size.describe(&mut shape, Unit::Characters);
            shape.skips_blanks = self.skips_blanks;
            shape
        }

        fn walk<'p>(&$($borrow)? self, items: &Self::Output, walk: &mut Walk<'p>) -> Written {
            self.walk_items(items, walk, |item, walk| self.item.walk(item, walk))
        }

        fn walk_children<'p>(&$($borrow)? self, items: &[&dyn Any], walk: &mut Walk<'p>, _: Owned<Self::Output>) -> Written {
            self.walk_items(items, walk, |item, walk| {
                item.downcast_ref().map_or(Written::Unknown, |item| self.item.walk(item, walk))
            })
        }

        fn bound_items(&mut self, size: Size) {
            self.checked_size = if size.max < self.checked_size.max { size } else { self.checked_size };
        }
    };
}
#[cfg(feature = "async")]
pub(crate) use describe_list;

#[diagnostic::do_not_recommend]
impl<P: Parser> Parser for List<P> {
    type Output = Vec<P::Output>;

    fn read(&self, input: Input<'_>, run: &mut Run) -> Result<Self::Output, Refused> {
        let (rows, mut outcome) = self.open(input, &self.item, run)?;
        let len = rows.len();
        let mut values = Vec::with_capacity(len.min(MOST_BYTES_RESERVED / size_of::<P::Output>().max(1)));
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
        outcome.map(|()| values).map_err(|Refused| self.refuse(len, run))
    }

    describe_list!(std::convert::identity);
}

#[derive(Debug, Clone, Copy)]
pub struct AtLeastOne;

impl<T> Stage<Vec<T>> for AtLeastOne {
    type Output = NonEmpty<T>;
    const KEEPS_ITEMS: bool = true;

    fn apply(&self, items: Vec<T>, _: &mut Run) -> Result<NonEmpty<T>, Refused> {
        // The list has already reported an empty one.
        NonEmpty::from_vec(items).ok_or(Refused)
    }

    fn describe<'p>(&self, _: &mut Shape, _: impl Walks<'p, Vec<T>>) {}

    fn walk<'p>(&self, items: &NonEmpty<T>, list: impl Walks<'p, Vec<T>>, walk: &mut Walk<'p>) -> Written {
        list.walk_value(items.as_vec(), walk)
    }
}
