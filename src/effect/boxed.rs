//! Async parsers behind a pointer.

use std::sync::Arc;

use super::{AsyncParser, Waiting};
use crate::cursor::Input;
use crate::parser::{Run, Size, forward};

#[diagnostic::do_not_recommend]
impl<P: AsyncParser + ?Sized> AsyncParser for &P {
    type Output = P::Output;

    forward!(self => (**self); read_async, is_blank, shape, walk_async, merge_async);
}

/// An async parser of `T` whose type is hidden, from [`boxed`](AsyncParser::boxed). Cloning it is cheap.
#[must_use]
pub struct BoxAsyncParser<'a, T>(Arc<dyn AsyncParser<Output = T> + 'a>);

impl<'a, T> BoxAsyncParser<'a, T> {
    pub(super) fn new(parser: impl AsyncParser<Output = T> + 'a) -> Self {
        Self(Arc::new(parser))
    }
}

#[diagnostic::do_not_recommend]
impl<T: Send> AsyncParser for BoxAsyncParser<'_, T> {
    type Output = T;

    forward!(self => self.0; read_async, is_blank, shape, walk_async, merge_async);

    fn bound_items(&mut self, size: Size) {
        Arc::get_mut(&mut self.0).into_iter().for_each(|parser| parser.bound_items(size));
    }
}

impl_clone!([T] BoxAsyncParser<'_, T>, self => Self(Arc::clone(&self.0)));
impl_debug!([T] BoxAsyncParser<'_, T>);
