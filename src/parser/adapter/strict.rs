//! Forms that refuse unknown keys.

use super::{Adapter, Detour, Room};
use crate::cursor::Input;
use crate::parser::keys::SharedObject;
use crate::parser::{Refused, Run};
use crate::shape::Shape;

#[derive(Debug, Clone, Copy)]
pub struct Strict;

impl<T> Adapter<T> for Strict {
    fn before<'a>(&self, input: Input<'a>, run: &mut Run) -> Result<impl Detour + use<'a, T>, Refused> {
        Ok(SharedObject::strict(input, run))
    }

    fn describe(&self, shape: &mut Shape) {
        shape.is_strict = true;
    }
}

impl Detour for SharedObject<'_> {
    fn enter<'d>(&'d mut self, _: Input<'d>, run: &'d mut Run, _: &'d mut Room<'d>) -> (Input<'d>, &'d mut Run) {
        (self.input(), run)
    }

    fn leave(self, _: Input<'_>, run: &mut Run) -> Result<(), Refused> {
        self.close(run)
    }
}
