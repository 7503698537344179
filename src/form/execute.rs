//! The start and the end of a run, which sync and async forms share.

use super::Options;
use crate::input::Document;
use crate::input::source::Source;
use crate::issue::{Accepted, Errors, Issue, Issues, Rejection, code};
use crate::parser::{Ending, Parser, Refused, Run};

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
    let read = parser.read(document.root(), &mut run);
    // The usual end is tested here too, since moving the run and the value into a call is a tenth of a small form.
    match read {
        Ok(value) if run.is_clean() => Ok(Accepted::new(value, Issues::default())),
        read => conclude(read, run, document, options),
    }
}

#[inline(never)]
pub(crate) fn conclude<T, S>(
    read: Result<T, Refused>,
    run: Run,
    document: &Document<'_>,
    options: &Options,
) -> Result<Accepted<T, S>, Rejection<S>> {
    match read {
        Ok(value) if run.is_clean() => Ok(Accepted::new(value, Issues::default())),
        read => {
            let warnings = gather(run, document, options)?;
            match read {
                Ok(value) => Ok(Accepted::new(value, warnings)),
                // Only a parser that kept a `Refused` from another run can refuse with no issue.
                Err(Refused) => {
                    Err(translate(Errors::at_path(Default::default(), Issue::from_code(code::INVALID)).into(), options))
                }
            }
        }
    }
}

/// The warnings, or the rejection.
#[cold]
fn gather<S>(run: Run, document: &Document<'_>, options: &Options) -> Result<Issues<S>, Rejection<S>> {
    let root = document.root();
    let mut complete = |issue: &mut Issue, blamed_steps: usize| {
        if blamed_steps > 0 && root.is_text_source() {
            let steps = issue.path_mut().steps_mut();
            root.renumber(steps, steps.len() - blamed_steps);
        }
        if root.has_lines() {
            issue.set_line(root.line_at(issue.path().steps()));
        }
        options.catalogue.iter().for_each(|catalogue| issue.translate(&**catalogue));
    };
    match run.finish(&mut complete) {
        Ok((errors, warnings)) if errors.0.is_empty() => Ok(Issues::from_parts(warnings.0, warnings.1)),
        Ok((errors, warnings)) => {
            Err(Errors::from_parts(Issues::from_parts(errors.0, errors.1), Issues::from_parts(warnings.0, warnings.1))
                .into())
        }
        Err(Ending::Malformed(malformed)) => Err(malformed.into()),
        Err(Ending::Failed(failure)) => Err(failure.into()),
    }
}

pub(crate) fn translate<S>(rejection: Rejection<S>, options: &Options) -> Rejection<S> {
    match &options.catalogue {
        Some(catalogue) => rejection.translate(&**catalogue),
        None => rejection,
    }
}
