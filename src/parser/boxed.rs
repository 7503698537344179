//! Parsers behind a pointer.

use std::sync::Arc;

use super::{Parser, Size, forward};

/// A parser of `T` whose type is hidden, from [`boxed`](Parser::boxed). Cloning it is cheap.
#[must_use]
pub struct BoxParser<'a, T>(Arc<dyn Parser<Output = T> + Send + Sync + 'a>);

impl<'a, T> BoxParser<'a, T> {
    pub(super) fn new(parser: impl Parser<Output = T> + Send + Sync + 'a) -> Self {
        Self(Arc::new(parser))
    }
}

#[diagnostic::do_not_recommend]
impl<T> Parser for BoxParser<'_, T> {
    type Output = T;

    forward!(self => self.0; read, is_blank, shape, walk, merge);

    fn bound_items(&mut self, size: Size) {
        Arc::get_mut(&mut self.0).into_iter().for_each(|parser| parser.bound_items(size));
    }
}

#[diagnostic::do_not_recommend]
impl<P: Parser + ?Sized> Parser for &P {
    type Output = P::Output;

    forward!(self => (**self); read, is_blank, shape, walk, merge);
}

impl_clone!([T] BoxParser<'_, T>, self => Self(Arc::clone(&self.0)));
impl_debug!([T] BoxParser<'_, T>);
