//! Reading a string in a spelling that the form has named.

pub(crate) mod delimited;
pub(crate) mod embedded_json;
pub(crate) mod strict;
pub(crate) mod tolerant;

use super::{Parser, Refused, Run, Shape, Written};
use crate::cursor::{Input, Scope, inner};
use crate::document::Document;
use crate::shape::Spelling;

/// A parser, and the spelling that is undone before it reads.
#[derive(Debug, Clone, Copy)]
#[must_use]
pub struct Respelt<P, S>(pub(crate) P, pub(crate) S);

pub trait Respell {
    /// What the parser is to read in place of `input`, if anything.
    fn undo<'a>(&self, input: Input<'a>, run: &mut Run) -> Result<Option<Document<'a>>, Refused>;

    fn spelling(&self) -> Spelling;

    /// Whether `input` spells no value at all.
    fn spells_blank(&self, _input: Input<'_>) -> bool {
        false
    }

    /// Gives this spelling to what the parser wrote.
    fn apply(&self, written: Written) -> Written {
        written
    }
}

/// Writes the methods of `Respelt` that do not read, for either trait.
macro_rules! describe_respelt {
    ($($borrow:lifetime)?) => {
        fn shape(&self) -> Shape {
            Shape { spelling: self.1.spelling(), ..self.0.shape() }
        }

        fn walk<'p>(&$($borrow)? self, value: &Self::Output, walk: &mut $crate::parser::Walk<'p>) -> Written {
            let written = self.0.walk(value, walk);
            if walk.is_writing() { self.1.apply(written) } else { written }
        }

        $crate::parser::forward!(self => self.0; bound_items);

        fn is_blank(&self, input: Input<'_>) -> bool {
            self.1.spells_blank(input) || self.0.is_blank(input)
        }
    };
}

#[cfg(feature = "async")]
pub(crate) use describe_respelt;

#[diagnostic::do_not_recommend]
impl<P: Parser, S: Respell> Parser for Respelt<P, S> {
    type Output = P::Output;

    fn read(&self, input: Input<'_>, run: &mut Run) -> Result<P::Output, Refused> {
        match self.1.undo(input, run)? {
            Some(document) => {
                let read = self.0.read(Scope::inside(input, &document).input(), run);
                inner::keep_indices(input, &document);
                read
            }
            None => self.0.read(input, run),
        }
    }

    describe_respelt!();
}
