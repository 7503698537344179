//! Going on after an error, with a fallback.

use super::{Parser, Refused, Run, Shape};
use crate::cursor::Input;
use crate::parser::forward;

#[derive(Debug, Clone, Copy)]
#[must_use]
pub struct Tolerant<P, T>(pub(crate) P, pub(crate) T);

impl<P, T: Clone> Tolerant<P, T> {
    /// The fork that the parser is to read in, unless the strategy has no warnings.
    pub(crate) fn start(run: &Run) -> Option<Run> {
        run.keeps_warnings().then(|| run.lenient())
    }

    pub(crate) fn finish(&self, read: Result<T, Refused>, fork: Option<Run>, run: &mut Run) -> Result<T, Refused> {
        let Some(fork) = fork else { return read };
        run.absorb_as_warnings(fork)?;
        Ok(read.unwrap_or_else(|Refused| self.1.clone()))
    }

    pub(crate) fn describe(shape: Shape) -> Shape {
        Shape { is_tolerant: true, is_transformed: true, is_opaque: false, needs_key: false, ..shape }
    }
}

/// Writes the walk of `Tolerant`, for either trait. None of its checks can refuse a value, so none is run.
macro_rules! walk_tolerant {
    ($($borrow:lifetime)?) => {
        fn walk<'p>(&$($borrow)? self, value: &T, walk: &mut $crate::parser::Walk<'p>) -> $crate::parser::Written {
            if walk.is_writing() { self.0.walk(value, walk) } else { $crate::parser::Written::Withheld }
        }

        fn walk_parts<'p>(
            &$($borrow)? self,
            parts: &[&dyn std::any::Any],
            walk: &mut $crate::parser::Walk<'p>,
            owned: $crate::parser::Owned<T>,
        ) -> $crate::parser::Written {
            if walk.is_writing() { self.0.walk_parts(parts, walk, owned) } else { $crate::parser::Written::Withheld }
        }
    };
}
#[cfg(feature = "async")]
pub(crate) use walk_tolerant;

#[diagnostic::do_not_recommend]
impl<P: Parser<Output = T>, T: Clone> Parser for Tolerant<P, T> {
    type Output = T;

    fn read(&self, input: Input<'_>, run: &mut Run) -> Result<T, Refused> {
        let mut fork = Self::start(run);
        let read = self.0.read(input, fork.as_mut().unwrap_or(run));
        self.finish(read, fork, run)
    }

    fn shape(&self) -> Shape {
        Self::describe(self.0.shape())
    }

    forward!(self => self.0; is_blank);
    walk_tolerant!();
}
