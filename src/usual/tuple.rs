//! Lists with a parser for each position.

use std::any::Any;
use std::marker::PhantomData;

use frunk_core::hlist::{HCons, HNil};
use frunk_core::{hlist, hlist_pat};

use crate::cursor::{Input, Item, Items};
use crate::name::{HasItems, Step};
use crate::parser::collection::list::refuse_as_list;
use crate::parser::walk::walk_child;
use crate::parser::{
    Child, HasParser, Owned, Parser, Refused, Run, Sends, Shape, Size, Walk, Written, built, json_part, keys,
};
use crate::shape::{Kind, Unit};

/// Reads a list with an HList of parsers. The items after the first `least` may be left out, and are then absent.
pub fn tuple<L: Positions>(least: usize, parsers: L) -> Tuple<L> {
    Tuple { size: Size::new(least..=L::LEN), parsers }
}

pub struct Tuple<L> {
    size: Size,
    parsers: L,
}

pub trait Positions {
    type Values;
    const LEN: usize;

    fn read<'a>(&self, next: &mut Remaining<'a>, run: &mut Run) -> Result<Self::Values, Refused>;
    fn are_blank(&self, next: &mut Remaining<'_>) -> bool;
    fn describe(&self, shapes: &mut Vec<Shape>);

    /// Has the parser at `position` walk `child`.
    fn walk(&self, position: usize, child: &&dyn Any, walk: &mut Walk<'_>, _: Owned<Self::Values>) -> Written;
}

impl Positions for HNil {
    type Values = Self;
    const LEN: usize = 0;

    #[inline(always)]
    fn read<'a>(&self, _: &mut Remaining<'a>, _: &mut Run) -> Result<Self, Refused> {
        Ok(Self)
    }

    fn are_blank(&self, _: &mut Remaining<'_>) -> bool {
        true
    }

    fn describe(&self, _: &mut Vec<Shape>) {}

    fn walk(&self, _: usize, _: &&dyn Any, _: &mut Walk<'_>, _: Owned<Self>) -> Written {
        Written::Unknown
    }
}

impl<H: Parser, T: Positions> Positions for HCons<H, T> {
    type Values = HCons<H::Output, T::Values>;
    const LEN: usize = 1 + T::LEN;

    #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
    fn read<'a>(&self, next: &mut Remaining<'a>, run: &mut Run) -> Result<Self::Values, Refused> {
        let (head, tail) = (next.position().read_with(&self.head, run, |read| read), self.tail.read(next, run));
        Ok(HCons { head: head?, tail: tail? })
    }

    fn are_blank(&self, next: &mut Remaining<'_>) -> bool {
        self.head.is_blank(next.position().0.input) && self.tail.are_blank(next)
    }

    fn describe(&self, shapes: &mut Vec<Shape>) {
        shapes.push(self.head.shape());
        self.tail.describe(shapes);
    }

    fn walk(&self, position: usize, child: &&dyn Any, walk: &mut Walk<'_>, _: Owned<Self::Values>) -> Written {
        match position.checked_sub(1) {
            None => walk_child(Some(child), &self.head, walk),
            Some(later) => self.tail.walk(later, child, walk, PhantomData),
        }
    }
}

#[derive(Clone, Copy)]
pub struct Position<'a>(Item<'a>);

impl<'a> Child<'a> for Position<'a> {
    #[inline(always)]
    fn enter(self, run: &mut Run) -> Result<Input<'a>, Refused> {
        if run.reads_values() { Ok(self.0.input) } else { Err(Refused) }
    }

    fn step(self) -> Step {
        self.0.step()
    }
}

/// Gives each position in turn.
pub struct Remaining<'a> {
    items: Items<'a>,
    absent: Input<'a>,
    index: usize,
}

impl<'a> Remaining<'a> {
    #[inline(always)]
    fn position(&mut self) -> Position<'a> {
        self.index += 1;
        Position(Item { input: self.items.next().map_or(self.absent, |item| item.input), index: Some(self.index - 1) })
    }
}

#[inline(never)]
fn open_otherwise<'a>(input: Input<'a>, size: Size, run: &mut Run) -> Result<Items<'a>, Refused> {
    let Some(items) = input.items().filter(|_| !input.is_absent()) else { return Err(refuse_as_list(input, run)) };
    size.test(items.len(), "items").map_err(|issue| run.unreadable(issue))?;
    // In a text source, `at[1]` must not stand in for `at[0]`.
    let Some((nth, _)) = items.clone().enumerate().find(|(nth, item)| item.index != Some(*nth)) else {
        return Ok(items);
    };
    let (gap, mark) = (Position(Item { input, index: Some(nth) }), run.mark());
    let refused = run.require();
    gap.leave(mark, run);
    Err(refused)
}

#[diagnostic::do_not_recommend]
impl<L: Positions> Parser for Tuple<L> {
    type Output = L::Values;

    #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
    fn read(&self, input: Input<'_>, run: &mut Run) -> Result<L::Values, Refused> {
        let items = match input
            .in_patch(false)
            .plain_items()
            .filter(|items| (self.size.min..=self.size.max).contains(&items.len()))
        {
            Some(items) => items,
            None => open_otherwise(json_part::opened(input, self, run)?, self.size, run)?,
        };
        self.parsers.read(&mut Remaining { items, absent: input.absent(), index: 0 }, run)
    }

    fn is_blank(&self, input: Input<'_>) -> bool {
        let input = input.unfolded();
        // As in a form, spaces that a position would keep are not dropped, but do not make the others required.
        let keeps_spaces = || {
            let items = input.items().filter(|_| input.has_characters() && !input.is_dry_run());
            items.is_some_and(|items| {
                !self.parsers.are_blank(&mut Remaining { items, absent: input.absent(), index: 0 })
                    && keys::is_readable(input.for_dry_run(), self)
            })
        };
        input.is_blank_throughout() && !keeps_spaces()
    }

    fn shape(&self) -> Shape {
        let mut children = Vec::new();
        self.parsers.describe(&mut children);
        let mut shape = Shape::new(Kind::Tuple(children));
        self.size.describe(&mut shape, Unit::Characters);
        shape
    }

    fn walk_children(&self, children: &[&dyn Any], walk: &mut Walk<'_>, _: Owned<L::Values>) -> Written {
        let item = |(position, child), walk: &mut Walk<'_>| self.parsers.walk(position, child, walk, PhantomData);
        walk.list(children.iter().enumerate(), Sends::Blanks, item)
    }
}

macro_rules! tuples {
    // With a tuple of one, the compiler would suggest it for every path that is no list.
    ($only:ident $value:ident) => {};
    ($first:ident $value:ident $($type:ident $values:ident)*) => {
        #[diagnostic::do_not_recommend]
        impl<$first: HasParser $(, $type: HasParser)*> HasParser for ($first, $($type),*) {
            fn parser() -> impl Parser<Output = Self> + Send + Sync + 'static {
                let parsers = hlist![$first::parser() $(, $type::parser())*];
                built(
                    tuple(parsers.len(), parsers),
                    |hlist_pat![$value $(, $values)*]| ($value, $($values),*),
                    |($value, $($values),*), tuple| tuple.parts(&[$value $(, $values)*]),
                )
            }
        }

        /// A path ends at an item of a tuple, since its type depends on the index.
        #[diagnostic::do_not_recommend]
        impl<$first $(, $type)*> HasItems for ($first, $($type),*) {
            type Item = ();
        }

        tuples!($($type $values)*);
    };
}

#[diagnostic::do_not_recommend]
impl<T: HasParser> HasParser for (T,) {
    fn parser() -> impl Parser<Output = Self> + Send + Sync + 'static {
        built(tuple(1, hlist![T::parser()]), |hlist_pat![only]| (only,), |(only,), tuple| tuple.parts(&[only]))
    }
}

tuples!(A a B b C c D d E e F f G g H h I i J j K k L l);
