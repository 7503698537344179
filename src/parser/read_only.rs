//! A parser behind a pointer that can only read. A `dyn Parser` would link its `shape` and its `walk` into any program.

use super::{Parser, Refused, Run, Size};
use crate::cursor::Input;

pub trait ReadOnly<T> {
    fn only_read(&self, input: Input<'_>, run: &mut Run) -> Result<T, Refused>;

    fn only_is_blank(&self, input: Input<'_>) -> bool;

    fn only_bound_items(&mut self, size: Size);
}

impl<P: Parser> ReadOnly<P::Output> for P {
    fn only_read(&self, input: Input<'_>, run: &mut Run) -> Result<P::Output, Refused> {
        self.read(input, run)
    }

    fn only_is_blank(&self, input: Input<'_>) -> bool {
        self.is_blank(input)
    }

    fn only_bound_items(&mut self, size: Size) {
        self.bound_items(size);
    }
}

#[diagnostic::do_not_recommend]
impl<T> Parser for dyn ReadOnly<T> + '_ {
    type Output = T;

    fn read(&self, input: Input<'_>, run: &mut Run) -> Result<T, Refused> {
        self.only_read(input, run)
    }

    fn is_blank(&self, input: Input<'_>) -> bool {
        self.only_is_blank(input)
    }
}

/// A reference to a parser of `T`, either whole or for reading.
pub trait Erased<'p, T> {
    fn of(parser: &'p impl Parser<Output = T>) -> Self;
}

impl<'p, T> Erased<'p, T> for &'p dyn Parser<Output = T> {
    fn of(parser: &'p impl Parser<Output = T>) -> Self {
        parser
    }
}

impl<'p, T> Erased<'p, T> for &'p dyn ReadOnly<T> {
    fn of(parser: &'p impl Parser<Output = T>) -> Self {
        parser
    }
}
