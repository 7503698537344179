//! What a unit struct or a unit variant holds.

use crate::cursor::Input;
use crate::parser::{Parser, Refused, Run, Shape, Walk, Written};
use crate::shape::{Kind, Presence};

/// Reads null. In an object that it shares, it reads nothing.
pub struct Null;

#[diagnostic::do_not_recommend]
impl Parser for Null {
    type Output = ();

    fn read(&self, input: Input<'_>, run: &mut Run) -> Result<(), Refused> {
        match () {
            () if input.is_absent() => Err(run.require()),
            () if input.is_blank_collection()
                || (input.is_text_source() && input.is_blank_throughout())
                || input.is_flattened() =>
            {
                Ok(())
            }
            () => Err(run.wrong_type("null")),
        }
    }

    fn shape(&self) -> Shape {
        Shape { presence: Presence::Optional, ..Shape::new(Kind::Nothing) }
    }

    fn walk(&self, (): &(), _: &mut Walk<'_>) -> Written {
        Written::blank()
    }
}
