//! The test of a parser, for text that is kept as it was sent.

use crate::issue::Issue;
use crate::parser::{Check, Parser, Ready, Shape};
use crate::shape::Kind;

/// A parser that can test a string with no input around it.
pub trait TestsText: Parser {
    fn test_text(&self, text: &str) -> Result<(), Issue>;
}

#[derive(Debug, Clone, Copy)]
#[must_use]
pub struct AsCheck<P>(pub(super) P);

impl<P> Ready for AsCheck<P> {}

#[diagnostic::do_not_recommend]
impl<T: AsRef<str>, P: TestsText> Check<T> for AsCheck<P> {
    #[inline]
    fn test(&self, text: &T) -> Result<(), Issue> {
        self.0.test_text(text.as_ref())
    }

    fn describe(&self, shape: &mut Shape) {
        match (&shape.kind, self.0.shape().kind) {
            (Kind::Text { is_trimmed: false }, Kind::Formatted(mut format)) if !shape.is_transformed => {
                format.longest_text.get_or_insert(usize::MAX);
                shape.kind = Kind::Formatted(format);
            }
            _ => shape.is_opaque = true,
        }
    }
}
