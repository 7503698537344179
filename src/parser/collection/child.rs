//! Reading one child of a larger value: a field, an item or an entry.

use crate::cursor::Input;
use crate::name::Step;
use crate::parser::{Mark, Parser, Refused, Run};

/// What differs between the kinds of child. Sync and async parsers call the same two methods around the reading.
pub(crate) trait Child<'a>: Copy {
    /// The child's input, if it is to be read.
    fn enter(self, run: &mut Run) -> Result<Input<'a>, Refused>;

    fn step(self) -> Step;

    /// Puts the issues since `mark` under the child's step. It is called even if the child was not read.
    fn leave(self, mark: Mark, run: &mut Run) {
        run.nest(mark, || self.step());
    }

    /// Gives the outcome to `take` as soon as it is there. Holding a large value over `leave` would copy it again.
    #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
    fn read_with<P: Parser, U>(
        self,
        parser: &P,
        run: &mut Run,
        take: impl FnOnce(Result<P::Output, Refused>) -> U,
    ) -> U {
        let mark = run.mark();
        run.descend(|| self.step());
        let taken = take(match self.enter(run) {
            Ok(input) => parser.read(input, run),
            Err(refused) => Err(refused),
        });
        run.ascend();
        self.leave(mark, run);
        taken
    }
}
