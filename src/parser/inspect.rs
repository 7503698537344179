//! What sync and async parsers can both be asked.

use super::{Parser, Run, Shape};
use crate::cursor::Input;

/// A parser of either kind, with no word of its output. The names differ from `Parser`'s so that no call is ambiguous.
pub trait Inspect {
    fn reads_as_blank(&self, input: Input<'_>) -> bool;
    fn described(&self) -> Shape;
    /// Reads `input` in a run that calls no check, and so never waits.
    fn survey(&self, input: Input<'_>, run: &mut Run);
}

/// Shows a visitor each field or variant of a form, with its position.
pub(crate) type Each<'e> = &'e dyn Fn(&mut dyn FnMut(usize, &dyn Inspect));

impl<P: Parser> Inspect for P {
    #[inline]
    fn reads_as_blank(&self, input: Input<'_>) -> bool {
        self.is_blank(input)
    }

    fn described(&self) -> Shape {
        self.shape()
    }

    fn survey(&self, input: Input<'_>, run: &mut Run) {
        _ = self.read(input, run);
    }
}
