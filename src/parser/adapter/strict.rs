//! Forms that refuse unknown keys.

use super::{Adapter, Detour, Entered, Room};
use crate::cursor::Input;
use crate::parser::keys::SharedObject;
use crate::parser::{Mark, Refused, Run};
use crate::shape::Shape;

#[derive(Debug, Clone, Copy)]
pub struct Strict;

impl<T> Adapter<T> for Strict {
    fn before(&self, input: Input<'_>, mark: Mark) -> impl Detour {
        SharedObject::strict(input, mark)
    }

    fn describe(&self, shape: &mut Shape) {
        shape.is_strict = true;
    }
}

impl Detour for SharedObject<'_> {
    fn enter<'d>(&'d mut self, _: Input<'d>, run: &'d mut Run, _: &'d mut Room<'d>) -> Entered<'d> {
        Ok((self.input(), run))
    }

    fn leave(mut self, _: Input<'_>, run: &mut Run) -> Result<(), Refused> {
        self.close(run)
    }
}
