//! Reading one part of a larger value: a field, an item or an entry.

use super::{Mark, Parser, Refused, Run};
use crate::input::Input;

/// What differs between the kinds of part. Sync and async parsers call the same two methods around the reading.
pub(crate) trait Part<'a>: Copy {
    /// The part's input, if it is to be read.
    fn enter(self, run: &mut Run) -> Result<Input<'a>, Refused>;

    /// Puts the issues since `mark` under the part's step. It is called even if the part was not read.
    fn leave(self, mark: Mark, run: &mut Run);

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn read_with<P: Parser>(self, parser: &P, run: &mut Run) -> Result<P::Output, Refused> {
        let mark = run.mark();
        let read = match self.enter(run) {
            Ok(input) => parser.read(input, run),
            Err(refused) => Err(refused),
        };
        self.leave(mark, run);
        read
    }
}
