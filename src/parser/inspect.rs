//! What sync and async parsers can both be asked.

use super::{Parser, Run, Shape};
use crate::cursor::Input;

/// A parser of either kind, with no word of its output. The names differ from `Parser`'s so that no call is ambiguous.
pub trait Inspect {
    fn reads_as_blank(&self, input: Input<'_>) -> bool;
    /// It is not in the vtable, so a program that only reads does not link it.
    fn described(&self) -> Shape
    where
        Self: Sized;
    /// Reads `input` in a run that calls no check, and so never waits.
    fn survey(&self, input: Input<'_>, run: &mut Run);
}

/// Shows a visitor each field or variant of a form, with its position.
pub(crate) type Each<'e> = &'e dyn Fn(&mut dyn FnMut(usize, &dyn Inspect));

/// The same for their shapes.
pub(crate) type Shapes<'e> = &'e dyn Fn(&mut Vec<(usize, Shape)>);

/// Either of those visitors.
pub trait Visitor {
    fn visit(&mut self, position: usize, parser: &impl Inspect);
}

impl Visitor for dyn FnMut(usize, &dyn Inspect) + '_ {
    fn visit(&mut self, position: usize, parser: &impl Inspect) {
        self(position, parser);
    }
}

impl Visitor for Vec<(usize, Shape)> {
    fn visit(&mut self, position: usize, parser: &impl Inspect) {
        self.push((position, parser.described()));
    }
}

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
