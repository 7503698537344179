//! Which async steps a partial run needs. Any other run needs all.

use std::sync::Arc;

use super::waiting::Job;
use crate::form::rule::Footprint;
use crate::name::{Names, Path};
use crate::parser::Run;
use crate::partial::wanted::Needed;

/// What was needed before, to be put back afterwards.
type Before = Option<Arc<Needed>>;

/// A step that may blame a wanted path needs its whole value, and so every step before it.
pub(super) fn widen_for(blamed: impl FnOnce() -> Option<Path>, run: &mut Run) -> Before {
    let before = run.needed.clone();
    run.needed.take_if(|needed| blamed().is_some_and(|path| needed.needs(Some(&path))));
    before
}

/// A rule that may blame a wanted path needs the fields that it reads.
pub(super) fn keep_fields_of_rules(names: &'static Names, rules: &[&Footprint], run: &mut Run) -> Before {
    if let Some(needed) = run.needed.as_mut().filter(|needed| !rules.is_empty() && needed.passes_over(names)) {
        *needed = needed.idle().into();
    }
    let before = run.needed.clone();
    if let Some(needed) = run.needed.as_mut().map(Arc::make_mut) {
        let readers: Vec<_> = rules.iter().filter(|rule| needed.needs(rule.blamed.as_ref())).collect();
        readers.into_iter().for_each(|rule| (rule.add_positions)(&mut needed.read_by_rules));
    }
    before
}

/// Lets each rule do I/O only if it is needed.
pub(super) fn limit_rules<'a>(jobs: Vec<Job<'a>>, rules: &[&'a Footprint]) -> Vec<Job<'a>> {
    if rules.is_empty() {
        return jobs;
    }
    let limited = |(job, rule): (Job<'a>, &&'a Footprint)| -> Job<'a> {
        let blamed = rule.blamed.as_ref();
        Box::new(move |mut run| {
            run.needed = run.needed.filter(|needed| !needed.needs(blamed)).map(|needed| needed.idle().into());
            job(run)
        })
    };
    jobs.into_iter().zip(rules).map(limited).collect()
}
