//! Asking a parser which keys it would read.
//!
//! A survey calls the parser's own `read`, in a run that reads no value and calls no check. So its answer cannot differ
//! from what reading does, and it passes through any parser that hands its input on.

use crate::input::{Content, Input, Scope};
use crate::parser::{Inspect, Run};

/// The scope holds the answer. It is not yet committed.
pub(super) fn survey<'a>(object: Input<'a>, parser: &dyn Inspect, mut run: Run) -> Scope<'a> {
    let scope = Scope::open(object, None);
    parser.survey(scope.input(), &mut run);
    scope
}

/// Whether a form got no input. A flattened one looks only at its own keys.
///
/// A blank form is not read, so this claims its keys for it.
pub(crate) fn is_blank_form(input: Input<'_>, form: &dyn Inspect) -> bool {
    let input = input.unfolded();
    let may_be_blank = input.is_flattened() || input.is_blank_throughout();
    if !may_be_blank || input.members().is_none() {
        return may_be_blank;
    }
    let scope = survey(input, form, Run::broad_survey());
    let content = scope.claims().content;
    let is_blank = match content {
        // Spaces that a field would keep are not dropped, but neither do they make the other fields required.
        Content::Spaces => input.rehearsed().is_some_and(|input| !is_readable(input, form)),
        content => content == Content::Blank,
    };
    if is_blank {
        scope.commit();
    }
    is_blank
}

/// Whether `parser` has no reading error. No check is called.
pub(crate) fn is_readable(input: Input<'_>, parser: &dyn Inspect) -> bool {
    let mut run = Run::rehearsal();
    parser.survey(Scope::open(input, None).input(), &mut run);
    run.reading_error().is_none()
}

/// Whether none of the keys of a flattened parser was sent, not even with a blank value.
pub(crate) fn is_unmentioned(object: Input<'_>, parser: &dyn Inspect) -> bool {
    let scope = survey(object, parser, Run::broad_survey());
    let is_unmentioned = Some(scope.claims()).is_some_and(|claims| claims.places.is_empty() && !claims.has_rest);
    if is_unmentioned {
        scope.commit();
    }
    is_unmentioned
}
