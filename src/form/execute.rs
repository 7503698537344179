//! The start and the end of a run, which sync and async forms share.

use super::Options;
use crate::cursor::{Input, Scope, row_button};
use crate::document::Document;
use crate::draft::Draft;
use crate::issue::{Errors, Issue, Issues, Malformed, Rejection, code};
use crate::name::Path;
use crate::parser::keys::{Resolver, read_source};
use crate::parser::{ERRORS_MET_FOR_ONE, Parser, Refused, Run, Shape};
use crate::read::readable::Source;

/// Reads `source` into an empty document. A page whose row button was pressed is refused, whoever runs its form.
#[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
pub(crate) fn open<'a, S>(
    source: impl Source + 'a,
    options: &Options,
    document: &mut Document<'a>,
) -> Result<(), Rejection<S>> {
    read_source(source, &options.limits, document).map_err(|malformed| unreadable(malformed, options))?;
    document.configure(options.coerce, &options.limits);
    document.guards = options.guards;
    options.catalogue.iter().for_each(|catalogue| document.marks = catalogue.number_marks());
    if row_button(document).is_some() { Err(not_submitted(options)) } else { Ok(()) }
}

/// `finish` makes the result from the value and its warnings. It is done here so that the value is moved only once.
#[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
pub(crate) fn execute<T, U, S>(
    parser: &(impl Parser<Output = T> + ?Sized),
    source: impl Source,
    options: &Options,
    finish: impl FnOnce(T, Issues<S>) -> U,
) -> Result<U, Rejection<S>> {
    let mut document = Document::default();
    open(source, options, &mut document)?;
    let (scope, mut run) = (Scope::root(&document), Run::new(options.strategy, &options.limits));
    let read = parser.read(scope.input(), &mut run);
    let warnings = conclude(&mut run, scope.input(), options)?;
    // The value is moved on only after this. By then the processor has finished writing it, and need not stall.
    document.release();
    read.map(|value| finish(value, warnings)).map_err(|Refused| unexplained(options))
}

/// The warnings, or the rejection.
#[inline(always)]
pub(crate) fn conclude<S>(run: &mut Run, root: Input<'_>, options: &Options) -> Result<Issues<S>, Rejection<S>> {
    if run.is_clean() && !root.budget().is_overspent() { Ok(Issues::default()) } else { gather(run, root, options) }
}

#[cold]
#[inline(never)]
fn gather<S>(run: &mut Run, root: Input<'_>, options: &Options) -> Result<Issues<S>, Rejection<S>> {
    gather_untyped(run, root, options).map(Issues::retyped).map_err(Rejection::retyped)
}

/// It is not generic, so that it is compiled once and not for each form.
fn gather_untyped(run: &mut Run, root: Input<'_>, options: &Options) -> Result<Issues<()>, Rejection<()>> {
    let mut resolver = Resolver::new(root);
    run.finish(root, |issue, rule_steps| {
        resolver.resolve(issue, rule_steps);
        options.catalogue.iter().for_each(|catalogue| issue.translate(&**catalogue));
    })
}

/// Only a parser that kept a `Refused` from another run can refuse with no issue.
#[cold]
#[inline(never)]
pub(crate) fn unexplained<S>(options: &Options) -> Rejection<S> {
    translate(Errors::<()>::at_path(Path::default(), Issue::from_code(code::INVALID)).into(), options).retyped()
}

#[cold]
#[inline(never)]
fn unreadable<S>(malformed: Malformed, options: &Options) -> Rejection<S> {
    translate::<()>(malformed.into(), options).retyped()
}

#[cold]
#[inline(never)]
fn not_submitted<S>(options: &Options) -> Rejection<S> {
    translate::<()>(Rejection::not_submitted(), options).retyped()
}

/// A body that cannot be read leaves the draft empty.
pub(crate) fn draft<S>(shape: &Shape, source: impl Source, options: &Options) -> Draft<S> {
    let mut document = Document::default();
    let read = read_source(source, &options.limits, &mut document);
    document.configure(options.coerce, &options.limits);
    read.map(|()| Draft::of(shape, &document)).unwrap_or_default()
}

pub(crate) fn translate<S>(rejection: Rejection<S>, options: &Options) -> Rejection<S> {
    match &options.catalogue {
        Some(catalogue) => rejection.translate(&**catalogue),
        None => rejection,
    }
}

/// The wanted warnings of a partial run, or the rejection.
#[inline]
pub(crate) fn conclude_partial<S>(mut run: Run, root: Input<'_>, options: &Options) -> Result<Issues<S>, Rejection<S>> {
    let mut resolver = Resolver::new(root);
    let was_whole = run.keep_wanted(options.limits.issues, |issue, rule_steps| resolver.resolve(issue, rule_steps));
    let warnings = conclude(&mut run, root, options)?;
    // The run stopped early, so that the wanted paths have no error proves nothing.
    let unfinished = || Malformed::too_many(options.limits.issues.saturating_mul(ERRORS_MET_FOR_ONE), "errors").into();
    if was_whole { Ok(warnings) } else { Err(translate(unfinished(), options)) }
}
