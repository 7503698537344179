//! What sync and async parsers can both be asked.

use super::keys::Known;
use super::{Parser, Shape};
use crate::input::Input;

/// A parser of either kind, with no word of its output. The names differ from `Parser`'s so that no call is ambiguous.
pub trait Inspect {
    fn finds_blank(&self, input: Input<'_>) -> bool;
    fn described(&self) -> Shape;
    fn add_keys(&self, input: Input<'_>, known: &mut Known);
}

impl<P: Parser> Inspect for P {
    #[inline]
    fn finds_blank(&self, input: Input<'_>) -> bool {
        self.is_blank(input)
    }

    fn described(&self) -> Shape {
        self.shape()
    }

    fn add_keys(&self, input: Input<'_>, known: &mut Known) {
        self.keys(input, known);
    }
}
