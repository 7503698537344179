//! Ties a parser to the type of its field in `form!`.

use std::marker::PhantomData;

use serde_json::Value;

use crate::parser::stage::{Stage, Then};
use crate::parser::{Mark, Parser, Refused, Run, Shape};

/// Equality of types, with a message in the terms of a form.
#[diagnostic::on_unimplemented(
    message = "this parser yields `{Read}`, but the field is `{Self}`",
    label = "yields `{Read}`",
    note = "use a parser of the field's type, or go on with `.optional()`, `.map(..)` or `.then(..)`"
)]
pub trait Is<Read>: Sized {
    fn cast(read: Result<Read, Refused>) -> Result<Self, Refused>;
}

#[diagnostic::do_not_recommend]
impl<T> Is<T> for T {
    #[inline]
    fn cast(read: Result<T, Refused>) -> Result<T, Refused> {
        read
    }
}

/// Makes a mismatch one error, on the parser's own line.
pub fn typed<T: Is<P::Output>, P: Parser>(parser: P) -> impl Parser<Output = T> {
    Then(parser, Cast::new())
}

pub struct Cast<T>(PhantomData<fn() -> T>);

impl<T> Cast<T> {
    pub(crate) fn new() -> Self {
        Self(PhantomData)
    }
}

impl<T: Is<Read>, Read> Stage<Read> for Cast<T> {
    type Output = T;

    #[inline]
    fn finish(&self, read: Result<Read, Refused>, _: Mark, _: &mut Run) -> Result<T, Refused> {
        Is::cast(read)
    }

    fn describe(&self, _: &mut Shape, _: impl Fn(&Read) -> Option<Value>) {}
}
