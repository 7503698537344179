//! A flattened `Option`.

use crate::cursor::Input;
use crate::parser::merge::Inner;
use crate::parser::stage::presence::Optional;
use crate::parser::{Inspect, Mark, Refused, Run, Shape, Stage, Then, Walk, Walks, Written, keys};

/// Like `.optional()`, but as for serde, a part that needs nothing more than was sent is there. A page sends blanks for
/// a part that nobody filled in, so in a text source those still make `None`.
pub fn optional_part<P>(part: P) -> Then<P, OptionalPart> {
    Then(part, OptionalPart)
}

pub struct OptionalPart;

impl<T> Stage<T> for OptionalPart {
    type Output = Option<T>;

    fn shortcut(&self, input: Input<'_>, part: &impl Inspect) -> Option<Option<T>> {
        // A part inside one that is being tried passes either way, and one inside itself would never end.
        let is_there = || {
            !(input.is_textual() || input.is_dry_run() || input.is_flattened_into_itself())
                && keys::passes(input.for_dry_run(), part)
        };
        (part.reads_as_blank(input) && !is_there()).then_some(None)
    }

    fn apply(&self, value: T, run: &mut Run) -> Result<Option<T>, Refused> {
        Optional.apply(value, run)
    }

    fn amend(&self, _: Mark, _: &mut Run) {}

    fn describe<'p>(&self, shape: &mut Shape, part: impl Walks<'p, T>) {
        Optional.describe(shape, part);
    }

    fn inner<'v>(&self, output: &'v mut Option<T>) -> Inner<'v, T> {
        Optional.inner(output)
    }

    fn walk<'p>(&self, output: &Option<T>, part: impl Walks<'p, T>, walk: &mut Walk<'p>) -> Written {
        Optional.walk(output, part, walk)
    }
}
