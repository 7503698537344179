//! Running a sync form as a partial update.

use super::patching::{Patched, Patching};
use super::whole::{Form, Sealed};
use crate::cursor::Input;
use crate::parser::{Parser, Refused, Run, Shape, forward, merge};

#[diagnostic::do_not_recommend]
impl<F: Form<Output: Clone>> Parser for Patching<F, &F::Output> {
    type Output = Patched<F::Output, F::Fields>;

    fn read(&self, input: Input<'_>, run: &mut Run) -> Result<Self::Output, Refused> {
        if run.is_surveying() {
            return self.0.read(input, run).and(Err(Refused));
        }
        let mut value = self.1.clone();
        let sent = merge::value(&self.0, input.in_patch(true), &mut value, run)?;
        run.proceed().map(|()| Patched::new(value, sent))
    }

    fn shape(&self) -> Shape {
        self.0.shape().of_patch()
    }

    forward!(self => self.0; is_blank);
}

impl<F, Stored> Sealed for Patching<F, Stored> {}

#[diagnostic::do_not_recommend]
impl<F: Form<Output: Clone>> Form for Patching<F, &F::Output> {
    type Fields = F::Fields;
}
