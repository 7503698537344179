//! An object whose declared keys have been found, and one field of it.

use crate::input::Input;
use crate::issue::{Issue, code};
use crate::name::{Names, Step};
use crate::parser::keys::{self, DUPLICATE};
use crate::parser::{Mark, Part, Refused, Run};

#[derive(Clone, Copy)]
pub struct Object<'a> {
    pub(crate) input: Input<'a>,
    pub(crate) names: &'static Names,
    /// The place of each field's value, by the field's position.
    pub(crate) places: &'a [u32],
}

/// It knows neither the set nor the position by type, so fields with one type of parser share their code.
#[derive(Clone, Copy)]
pub(crate) struct Member<'o, 'a>(pub(crate) &'o Object<'a>, pub(crate) usize);

impl<'a> Member<'_, 'a> {
    /// The value that was sent, whatever the run is doing.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn value(self, run: &mut Run) -> Result<Input<'a>, Refused> {
        match self.0.places[self.1] {
            DUPLICATE => Err(refuse_duplicate(run)),
            place => Ok(self.0.input.go_to(place)),
        }
    }

    #[cold]
    fn blame(self, mark: Mark, run: &mut Run) {
        let Self(&Object { input, names, places }, position) = self;
        // Counting is much quicker than looking each key up again.
        let sent = places.iter().filter(|place| **place != 0).count();
        if places[position] == 0 && input.members().is_some_and(|keys| names.any_punctuated || keys.len() > sent) {
            keys::hint(names, position, input, mark, run);
        }
        run.nest(mark, || Step::Field(names, position));
    }
}

impl<'a> Part<'a> for Member<'_, 'a> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn enter(self, run: &mut Run) -> Result<Input<'a>, Refused> {
        let Self(object, position) = self;
        if object.names.flattened_count > 0 && object.names.fields[position].flattened {
            return if run.is_stopped() { Err(Refused) } else { Ok(object.input.flattened()) };
        }
        if run.reads_values() { self.value(run) } else { Err(Refused) }
    }

    #[inline]
    fn leave(self, mark: Mark, run: &mut Run) {
        if run.mark() != mark {
            self.blame(mark, run);
        }
    }
}

#[cold]
fn refuse_duplicate(run: &mut Run) -> Refused {
    run.unreadable(Issue::from_code(code::DUPLICATE))
}
