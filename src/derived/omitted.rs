//! serde's `default`.

use crate::cursor::Input;
use crate::issue::{Issue, code};
use crate::parser::merge::Inner;
use crate::parser::{Inspect, Mark, Refused, Run, Sends, Shape, Stage, Then, Walk, Walks, Written};
use crate::shape::Presence;

/// Yields `make()` for an absent key. Unlike `.default_with(..)`, it leaves null to the parser, as serde does.
///
/// A page cannot leave out a control, so an empty one counts as absent, unless the field `is_optional`.
pub fn omitted<P, T, F: Fn() -> T>(parser: P, is_optional: bool, make: F) -> Then<P, Omitted<F>> {
    Then(parser, Omitted { is_optional, make })
}

pub struct Omitted<F> {
    is_optional: bool,
    make: F,
}

impl<T, F: Fn() -> T> Stage<T> for Omitted<F> {
    type Output = T;
    const KEEPS_ITEMS: bool = true;
    const CHECKS_SHORTCUT: bool = true;

    #[inline]
    fn apply(&self, value: T, _: &mut Run) -> Result<T, Refused> {
        Ok(value)
    }

    #[inline]
    fn shortcut(&self, input: Input<'_>, parser: &impl Inspect) -> Option<T> {
        let is_empty_control = || input.is_textual() && !self.is_optional && parser.reads_as_blank(input);
        (input.is_absent() || is_empty_control()).then(&self.make)
    }

    /// The parser has been given null or a blank, and does not know that the key may be left out.
    fn amend(&self, mark: Mark, run: &mut Run) {
        let is_untouched = |issue: &Issue| issue.path().is_empty() && issue.custom_message().is_none();
        for issue in run.since(mark).filter(|issue| issue.code() == code::REQUIRED && is_untouched(issue)) {
            *issue = Issue::from_code(code::WRONG_TYPE).with_word("reason", "blank");
        }
    }

    fn describe<'p>(&self, shape: &mut Shape, parser: impl Walks<'p, T>) {
        let default = (self.make)();
        shape.needs_key = !parser.passes(&default);
        // A default such as the time or a new id is not described.
        let json = |value: &T| parser.walk_value(value, &mut Walk::writing()).json();
        let value = json(&default).filter(|first| json(&(self.make)()).as_ref() == Some(first));
        shape.presence = match shape.presence {
            _ if shape.needs_key => return,
            Presence::Required => Presence::Omissible(value),
            Presence::Patch => Presence::Patch,
            _ => Presence::Default(value),
        };
    }

    fn inner<'v>(&self, value: &'v mut T) -> Inner<'v, T> {
        Inner::Value(value)
    }

    fn walk<'p>(&self, value: &T, parser: impl Walks<'p, T>, walk: &mut Walk<'p>) -> Written {
        walk.beside_default(
            (value, parser),
            if self.is_optional { Sends::Blanks } else { Sends::Something },
            &self.make,
        )
    }
}
