//! Forms that refuse unknown keys.

use super::Form;
use super::whole::Sealed;
use crate::input::Input;
use crate::parser::keys::{Known, Ownership};
use crate::parser::{Parser, Refused, Run, Shape, forward};

#[derive(Debug, Clone, Copy)]
#[must_use]
pub struct Strict<P>(pub(crate) P);

#[diagnostic::do_not_recommend]
impl<P: Parser> Parser for Strict<P> {
    type Output = P::Output;

    fn read(&self, input: Input<'_>, run: &mut Run) -> Result<P::Output, Refused> {
        let ownership = Ownership::claim(input, run, |known| self.keys(input, known));
        let read = self.0.read(input.shared_if_object(), run);
        ownership.release(input, run).and(read)
    }

    fn shape(&self) -> Shape {
        Shape { is_strict: true, ..self.0.shape() }
    }

    fn keys(&self, input: Input<'_>, known: &mut Known) {
        known.is_strict = true;
        self.0.keys(input, known);
    }

    forward!(self => self.0; is_blank, to_json);
}

impl<P> Sealed for Strict<P> {}

#[diagnostic::do_not_recommend]
impl<P: Form> Form for Strict<P> {
    type Fields = P::Fields;
}
