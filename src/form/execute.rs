//! The start and the end of a run, which sync and async forms share.

use super::Options;
use crate::draft::Draft;
use crate::input::source::Source;
use crate::input::{Document, Input, Scope};
use crate::issue::{Accepted, Errors, Issue, Issues, Rejection, code};
use crate::name::Path;
use crate::parser::keys::Resolver;
use crate::parser::{Parser, Refused, Run, Shape};

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn open<'a, S>(source: impl Source + 'a, options: &Options) -> Result<Document<'a>, Rejection<S>> {
    let mut document = source.read(&options.limits).map_err(|malformed| translate(malformed.into(), options))?;
    if options.coerce {
        document.coerce();
    }
    Ok(document)
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn execute<T, S>(
    parser: &(impl Parser<Output = T> + ?Sized),
    document: &Document<'_>,
    options: &Options,
) -> Result<Accepted<T, S>, Rejection<S>> {
    let mut run = Run::new(options.strategy, &options.limits);
    let scope = Scope::root(document);
    let read = parser.read(scope.input(), &mut run);
    // The usual end is tested here too, since moving the run and the value into a call is a tenth of a small form.
    match read {
        Ok(value) if run.is_clean() => Ok(Accepted::new(value, Issues::default())),
        read => conclude(read, run, scope.input(), options),
    }
}

#[inline(never)]
pub(crate) fn conclude<T, S>(
    read: Result<T, Refused>,
    run: Run,
    root: Input<'_>,
    options: &Options,
) -> Result<Accepted<T, S>, Rejection<S>> {
    let mut resolver = Resolver::new(root);
    let warnings = run.finish(&mut |issue, rule_steps| {
        resolver.resolve(issue, rule_steps);
        options.catalogue.iter().for_each(|catalogue| issue.translate(&**catalogue));
    })?;
    // Only a parser that kept a `Refused` from another run can refuse with no issue.
    let unexplained = || Errors::at_path(Path::default(), Issue::from_code(code::INVALID));
    read.map(|value| Accepted::new(value, warnings)).map_err(|Refused| translate(unexplained().into(), options))
}

/// A body that cannot be read leaves the draft empty.
pub(crate) fn draft<S>(shape: &Shape, source: impl Source, options: &Options) -> Draft<S> {
    open::<S>(source, options).map(|document| Draft::of(shape, &document)).unwrap_or_default()
}

pub(crate) fn translate<S>(rejection: Rejection<S>, options: &Options) -> Rejection<S> {
    match &options.catalogue {
        Some(catalogue) => rejection.translate(&**catalogue),
        None => rejection,
    }
}
