//! A declared type whose fields a partial update can change in place.

use std::any::Any;
use std::marker::PhantomData;

use super::whole::{Form, Sealed};
use crate::cursor::Input;
use crate::parser::merge::{self, Merged};
use crate::parser::{Parser, Refused, Run, Stage, Then, Walk, Written, forward};

/// The values in a struct or a variant. `A` is `dyn Any`, or in an async form `dyn Any + Send`.
pub enum Parts<'v, A: ?Sized> {
    /// Those of the record that it was built of.
    Fields(Vec<&'v mut A>),
    /// The one value that it wraps.
    Content(&'v mut A),
    /// It is another variant.
    Other,
}

impl<'v, A: ?Sized> Parts<'v, A> {
    /// The array gives each of its items the type to turn into.
    pub fn of<const N: usize>(fields: [&'v mut A; N]) -> Self {
        Self::Fields(fields.into())
    }
}

/// `built` makes a `T` of a parser's value, and `parts` opens one again.
pub fn parted<T, A: ?Sized, B, G: for<'v> Fn(&'v mut T) -> Parts<'v, A>>(built: B, parts: G) -> Parted<B, G> {
    Parted(built, parts)
}

pub struct Parted<B, G>(pub(crate) B, pub(crate) G);

#[diagnostic::do_not_recommend]
impl<P: Parser<Output: 'static>, S: Stage<P::Output>, G> Parser for Parted<Then<P, S>, G>
where
    G: for<'v> Fn(&'v mut S::Output) -> Parts<'v, dyn Any>,
{
    type Output = S::Output;

    #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
    fn read(&self, input: Input<'_>, run: &mut Run) -> Result<S::Output, Refused> {
        self.0.read(input, run)
    }

    fn merge(&self, input: Input<'_>, stored: &mut S::Output, run: &mut Run) -> Merged {
        let Self(built @ Then(parser, _), parts) = self;
        let input = input.reenter().ok_or(Refused)?;
        let merged = match parts(stored) {
            Parts::Fields(mut fields) => parser.merge_children(input, &mut fields, run, PhantomData)?,
            Parts::Content(content) => {
                content.downcast_mut().map(|content| parser.merge(input, content, run)).transpose()?
            }
            Parts::Other => return merge::replace(built, input, stored, run),
        };
        merged.map_or_else(|| built.merge(input, stored, run), Ok)
    }

    #[inline]
    fn walk(&self, value: &S::Output, walk: &mut Walk<'_>) -> Written {
        self.0.walk(value, walk)
    }

    forward!(self => self.0; is_blank, shape, bound_items);
}

impl<B, G> Sealed for Parted<B, G> {}

#[diagnostic::do_not_recommend]
impl<B: Form, G> Form for Parted<B, G>
where
    Self: Parser,
{
    type Fields = B::Fields;
}
