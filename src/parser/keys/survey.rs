//! Asking a parser which keys it would read.
//!
//! A survey calls the parser's own `read`, in a run that only claims keys. So its answer cannot differ
//! from what reading does, and it passes through any parser that hands its input on.

use crate::cursor::{Content, Input, Question, Scope};
use crate::document::{Finding, ParserId};
use crate::name::Step;
use crate::parser::{Inspect, Run};

/// The scope holds the answer. It is not yet committed.
pub(super) fn survey<'a>(object: Input<'a>, parser: &dyn Inspect, mut run: Run) -> Scope<'a> {
    let scope = Scope::open(object, None);
    parser.survey(scope.input(), &mut run);
    scope
}

/// Whether a form got no input. A flattened one looks only at its own keys.
///
/// The answer for each level of a nest depends on those below it, so a form that has an `id` is asked only once.
pub(crate) fn is_blank_form(input: Input<'_>, form: &dyn Inspect, id: Option<ParserId>) -> bool {
    let input = input.unfolded();
    let may_be_blank = input.is_flattened() || input.is_blank_throughout();
    if !may_be_blank || !input.is_object() {
        return may_be_blank;
    }
    let question = id.filter(|_| !input.is_in_scope()).map(|id| Question::new(input, id));
    if let Some(Finding::Holds(is_blank)) = question.and_then(Question::recall) {
        return is_blank;
    }
    let mut scope = survey(input, form, Run::broad_survey());
    let content = scope.claims().content;
    let is_blank = match content {
        // Spaces that a field would keep are not dropped, but neither do they make the other fields required. To that
        // second question, a section that may be left out has nothing to add.
        Content::Spaces => input.is_dry_run() || !is_readable(input.for_dry_run(), form),
        content => content == Content::Blank,
    };
    question.into_iter().for_each(|question| question.remember(Finding::Holds(is_blank)));
    if is_blank {
        // It will not be read, so this claims its keys for it.
        scope.commit();
    }
    is_blank
}

/// Whether a page's row is blank but for keys that nothing reads or refuses, such as a hidden `_destroy`.
pub(crate) fn is_spare_row(row: Input<'_>, form: &dyn Inspect) -> bool {
    let is_blank = |mut scope: Scope<'_>| {
        let claims = scope.own_claims();
        let is_unfilled = claims.content == Content::Blank && !claims.places.is_empty();
        let is_misspelt = |member: &Input<'_>| {
            !member.is_blank_throughout() && super::unknown::nearest(member.key(), &claims.forms).is_some()
        };
        is_unfilled
            && !claims.takes_rest
            && !claims.is_strict
            && !row.members_outside(&mut claims.places).iter().any(is_misspelt)
    };
    row.is_text_source() && row.is_object() && is_blank(survey(row.flattened(), form, Run::broad_survey()))
}

/// Whether `parser` would take the multipart part `input` for a file, or for a list of files.
#[cold]
pub(crate) fn reads_file(input: Input<'_>, parser: &dyn Inspect) -> bool {
    survey(input, parser, Run::broad_survey()).claims().takes_file
}

/// Whether `parser` has no reading error. No step does I/O.
pub(crate) fn is_readable(input: Input<'_>, parser: &dyn Inspect) -> bool {
    let mut run = Run::dry_run();
    parser.survey(Scope::open(input, None).input(), &mut run);
    run.reading_error().is_none()
}

/// Whether `parser` has no error at all. No step does I/O.
#[cfg(feature = "derive")]
pub(crate) fn passes(input: Input<'_>, parser: &dyn Inspect) -> bool {
    let mut run = Run::offline();
    parser.survey(Scope::open(input, None).input(), &mut run);
    !run.has_errors()
}

/// Whether none of the keys of a flattened parser was sent, not even with a blank value.
pub(crate) fn is_unmentioned(object: Input<'_>, parser: &dyn Inspect) -> bool {
    let mut scope = survey(object, parser, Run::broad_survey());
    let is_unmentioned = Some(scope.claims()).is_some_and(|claims| claims.places.is_empty() && !claims.has_rest);
    if is_unmentioned {
        scope.commit();
    }
    is_unmentioned
}

/// The steps to the values that `parser` reads of an object.
pub(crate) fn sent(object: Input<'_>, parser: &dyn Inspect, run: &Run) -> Vec<Step> {
    let mut scope = survey(object, parser, run.exact_survey());
    let (claims, mut sent) = (scope.own_claims(), Vec::new());
    for &names in &claims.forms {
        super::each_match(names, object, |position, _| sent.push(Step::Field(names, position)));
    }
    let others = if claims.has_rest {
        object.unclaimed()
    } else {
        claims.places.iter().map(|place| object.go_to(*place)).collect()
    };
    sent.extend(others.into_iter().map(|member| Step::key(member.key())));
    sent
}

/// The keys with a value that `whole` might read and `part` does not in this `run`, and whether `part` reads objects.
pub(crate) fn left_by<'a>(
    object: Input<'a>,
    (part, whole): (&dyn Inspect, &dyn Inspect),
    run: Run,
) -> (Vec<&'a str>, bool) {
    let (mut part, mut whole) = (survey(object, part, run), survey(object, whole, Run::broad_survey()));
    let (part, whole) = (part.own_claims(), whole.own_claims());
    part.places.sort_unstable();
    let left = whole.places.iter().filter(|place| !part.takes_rest && part.places.binary_search(place).is_err());
    let left = left.map(|place| object.go_to(*place)).filter(|value| !value.is_blank_throughout());
    (left.map(Input::key).collect(), part.takes_rest || !part.forms.is_empty())
}
