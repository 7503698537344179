//! Forms that refuse unknown keys.

use super::{Parser, Refused, Run, Shape};
use crate::cursor::Input;
use crate::parser::forward;
use crate::parser::keys::SharedObject;

#[derive(Debug, Clone, Copy)]
#[must_use]
pub struct Strict<P>(pub(crate) P);

#[diagnostic::do_not_recommend]
impl<P: Parser> Parser for Strict<P> {
    type Output = P::Output;

    fn read(&self, input: Input<'_>, run: &mut Run) -> Result<P::Output, Refused> {
        let object = SharedObject::strict(input, run);
        let read = self.0.read(object.input(), run);
        object.close(run).and(read)
    }

    fn shape(&self) -> Shape {
        Shape { is_strict: true, ..self.0.shape() }
    }

    forward!(self => self.0; is_blank, walk, walk_parts);
}
