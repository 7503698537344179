//! The end of a walk that verifies a value in memory.

use super::Options;
use super::execute::conclude;
use crate::issue::{Failure, Issues, Rejection};
use crate::parser::Run;
use crate::parser::walk::UNREACHED;
use crate::parser::walk::written::on_source;
use crate::source;

#[derive(Debug, thiserror::Error)]
#[error(
    "the checks at `{0}` cannot be reached, since a `map`, a `then` or the like has changed the value. Put them after \
     it, or end the parser with `.trusted()` if its type allows only valid values"
)]
struct Unreached(String);

/// The warnings, or the rejection.
#[inline]
pub(crate) fn verdict<S>(run: &mut Run) -> Result<Issues<S>, Rejection<S>> {
    if run.is_clean() { Ok(Issues::default()) } else { gather(run).map(Issues::retyped).map_err(Rejection::retyped) }
}

#[cold]
fn gather(run: &mut Run) -> Result<Issues<()>, Rejection<()>> {
    if let Some(issue) = run.since(crate::parser::Mark::START).find(|issue| issue.code() == UNREACHED) {
        return Err(Failure::new(Unreached(issue.path().to_string())).into());
    }
    let run = std::cell::RefCell::new(run);
    let verdict = on_source(source::json("null"), &|nothing| conclude(&mut run.borrow_mut(), nothing, &Options::new()));
    verdict.expect("`null` is JSON")
}
