//! Ties a parser to the type of its field in `form!`.
//!
//! What these functions return is a parser of the field's type whatever they were given. So a mistake is one error, on
//! the parser's own line, and not one more for each combinator around it.
//!
//! That costs a call through a pointer for each field, which keeps a form from being inlined. So an optimised build
//! uses each parser as it is, and has the longer errors. Both builds put the same bounds on a parser, and both break
//! the cycle of a form that holds itself in the same place, so they accept the same programs.

#![cfg_attr(not(debug_assertions), allow(dead_code, unused_imports))]

use std::marker::PhantomData;

use crate::cursor::Input;
#[cfg(not(debug_assertions))]
use crate::parser::read_only::ReadOnly;
use crate::parser::{BoxParser, HasParser, Parser, Refused, Run, Size, forward};

/// Equality of `Read` and `T`, with a message in the terms of a form.
#[diagnostic::on_unimplemented(
    message = "this parser yields `{Read}`, but the field is `{T}`",
    label = "yields `{Read}`",
    note = "use a parser of the field's type, or go on with `.optional()`, `.map(..)` or `.then(..)`"
)]
pub trait Yields<Read, T> {
    /// The same type as `W::Of<Read>`.
    fn cast<W: Wrapper>(wrapped: W::Of<Read>) -> W::Of<T>;
}

pub trait Wrapper {
    type Of<T>;
}

#[diagnostic::do_not_recommend]
impl<P, T> Yields<T, T> for P {
    fn cast<W: Wrapper>(wrapped: W::Of<T>) -> W::Of<T> {
        wrapped
    }
}

/// `parser`, as a parser of `T`. A turbofish for `T` would draw the error away from the parser's line.
#[cfg(debug_assertions)]
pub fn typed<T, P: Parser + Yields<P::Output, T>>(_: PhantomData<T>, parser: P) -> Typed<P, T> {
    P::cast::<Typed<P, ()>>(Typed { parser, read: P::read, erase: |parser| parser, bound: P::bound_items })
}

/// `parser`, which yields `T`.
#[cfg(not(debug_assertions))]
pub fn typed<T, P: Parser<Output = T>>(_: PhantomData<T>, parser: P) -> P {
    parser
}

/// The parser of a field that names none, in a plain form.
#[cfg(not(debug_assertions))]
pub fn usual<T: HasParser>() -> impl Parser<Output = T> + Send + Sync + 'static {
    T::parser()
}

/// The parser of a field that names none, in a plain form.
#[cfg(debug_assertions)]
pub fn usual<T: HasParser>() -> Leaked<T> {
    Leaked::new(T::parser())
}

/// A parser of a plain form, which is built once and never dropped. With no lifetime and no destructor, a hundred of
/// these compile much more quickly than boxes do.
pub struct Leaked<T: 'static>(&'static mut (dyn Parser<Output = T> + Send + Sync));

impl<T> Leaked<T> {
    pub(crate) fn new(parser: impl Parser<Output = T> + Send + Sync + 'static) -> Self {
        Self(Box::leak(Box::new(parser)))
    }
}

#[diagnostic::do_not_recommend]
impl<T> Parser for Leaked<T> {
    type Output = T;

    forward!(self => self.0; read, is_blank, shape, walk, merge, bound_items);
}

/// The parser of a field that names none. The type of a form that is built for each call contains the types of its
/// parsers, so without the box that form could not hold itself.
pub fn usual_boxed<T: HasParser>() -> Boxed<T> {
    #[cfg(debug_assertions)]
    return T::parser().boxed();
    #[cfg(not(debug_assertions))]
    Boxed(Box::new(T::parser()))
}

#[cfg(debug_assertions)]
pub type Boxed<T> = BoxParser<'static, T>;

/// It builds the parser again to describe or to walk it, so that a program which only reads links neither.
#[cfg(not(debug_assertions))]
pub struct Boxed<T>(Box<dyn ReadOnly<T> + Send + Sync>);

#[cfg(not(debug_assertions))]
#[diagnostic::do_not_recommend]
impl<T: HasParser> Parser for Boxed<T> {
    type Output = T;

    forward!(self => (&*self.0 as &dyn ReadOnly<T>); read, is_blank);
    forward!(self => T::parser(); shape, walk, merge);

    fn bound_items(&mut self, size: Size) {
        self.0.only_bound_items(size);
    }
}

pub struct Typed<P, T> {
    parser: P,
    read: fn(&P, Input<'_>, &mut Run) -> Result<T, Refused>,
    erase: fn(&P) -> &dyn Parser<Output = T>,
    bound: fn(&mut P, Size),
}

impl<P> Wrapper for Typed<P, ()> {
    type Of<T> = Typed<P, T>;
}

#[diagnostic::do_not_recommend]
impl<P, T> Parser for Typed<P, T> {
    type Output = T;

    #[inline]
    fn read(&self, input: Input<'_>, run: &mut Run) -> Result<T, Refused> {
        (self.read)(&self.parser, input, run)
    }

    forward!(self => (self.erase)(&self.parser); is_blank, shape, walk, merge);

    fn bound_items(&mut self, size: Size) {
        (self.bound)(&mut self.parser, size);
    }
}
