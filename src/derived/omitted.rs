//! serde's `default`.

use crate::input::Input;
use crate::parser::stage::{Stage, Then, keeps_value};
use crate::parser::{Inspect, Mark, Refused, Run, Sends, Shape, Writes, Written};
use crate::shape::Presence;

/// Yields `make()` for an absent key. Unlike `.default_with(..)`, it leaves null to the parser, as serde does.
///
/// A page cannot leave out a control, so an empty one counts as absent, unless the field `is_optional`.
pub fn omitted<P, T>(parser: P, is_optional: bool, make: fn() -> T) -> Then<P, Omitted<T>> {
    Then(parser, Omitted { is_optional, make })
}

pub struct Omitted<T> {
    is_optional: bool,
    make: fn() -> T,
}

impl<T> Stage<T> for Omitted<T> {
    keeps_value!(and_issues);

    #[inline]
    fn shortcut(&self, input: Input<'_>, parser: &impl Inspect) -> Option<T> {
        let is_empty_control = || input.is_textual() && !self.is_optional && parser.reads_as_blank(input);
        (input.is_absent() || is_empty_control()).then(self.make)
    }

    fn describe(&self, shape: &mut Shape, parser: &impl Writes<T>) {
        // A default such as the time or a new id is not described.
        let json = || parser.whole(&(self.make)()).json();
        let value = json().filter(|first| json().as_ref() == Some(first));
        shape.presence = match shape.presence {
            Presence::Required => Presence::Omissible(value),
            Presence::Patch => Presence::Patch,
            _ => Presence::Default(value),
        };
    }

    fn write(&self, output: &T, parser: &impl Writes<T>) -> Written {
        let least = if self.is_optional { Sends::Blanks } else { Sends::Something };
        parser.whole(output).unless_default(&parser.whole(&(self.make)()), least)
    }
}
