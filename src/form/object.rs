//! An object whose declared keys have been found, and one field of it.

use crate::cursor::Input;
use crate::issue::{Issue, code};
use crate::name::{FieldSet, Names, Step};
use crate::parser::keys::{self, DUPLICATE};
use crate::parser::{Child, Mark, Refused, Run};

#[derive(Clone, Copy)]
pub struct Object<'a> {
    pub(crate) input: Input<'a>,
    pub(crate) names: &'static Names,
    /// The place of each field's value, by the field's position.
    pub(crate) places: &'a [u32],
    /// `names` says so too, but the optimiser cannot look into a static.
    pub(crate) has_flattened: bool,
}

impl<'a> Object<'a> {
    #[cfg_attr(not(target_family = "wasm"), inline(always))]
    pub(crate) fn of<S: FieldSet>(input: Input<'a>, places: &'a [u32]) -> Self {
        Self { input, names: S::NAMES, places, has_flattened: const { S::NAMES.flattened_count > 0 } }
    }
}

/// It knows neither the set nor the position by type, so fields with one type of parser share their code.
#[derive(Clone, Copy)]
pub(crate) struct Member<'o, 'a>(pub(crate) &'o Object<'a>, pub(crate) usize);

impl<'a> Member<'_, 'a> {
    /// The value that was sent, whatever the run is doing.
    #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
    pub(crate) fn value(self, run: &mut Run) -> Result<Input<'a>, Refused> {
        match self.0.places[self.1] {
            DUPLICATE => Err(refuse_duplicate(run)),
            place => Ok(self.0.input.go_to(place)),
        }
    }

    #[cold]
    fn blame(input: Input<'_>, (names, places): (&'static Names, &[u32]), position: usize, mark: Mark, run: &mut Run) {
        // Counting is much quicker than looking each key up again.
        let has_unknown =
            |keys: usize| names.any_punctuated || keys > places.iter().filter(|place| **place != 0).count();
        if places[position] == 0 && input.members().is_some_and(|keys| has_unknown(keys.len())) {
            keys::hint(names, position, input, mark, run);
        }
        if !names.fields[position].flattened {
            run.nest(mark, || Step::Field(names, position));
        }
    }
}

impl<'a> Child<'a> for Member<'_, 'a> {
    #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
    fn enter(self, run: &mut Run) -> Result<Input<'a>, Refused> {
        let Self(object, position) = self;
        if object.has_flattened && object.names.fields[position].flattened {
            return if run.is_stopped() { Err(Refused) } else { Ok(object.input.flattened()) };
        }
        if run.reads_values() { self.value(run) } else { Err(Refused) }
    }

    fn step(self) -> Step {
        Step::Field(self.0.names, self.1)
    }

    #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
    fn leave(self, mark: Mark, run: &mut Run) {
        if run.mark() != mark {
            // The object is passed in its parts, or it could not be kept in registers.
            Self::blame(self.0.input, (self.0.names, self.0.places), self.1, mark, run);
        }
    }
}

#[cold]
fn refuse_duplicate(run: &mut Run) -> Refused {
    run.unreadable(Issue::from_code(code::DUPLICATE))
}
