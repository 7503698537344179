//! Which async steps a partial run needs. With no focus, a run needs all.

use std::sync::Arc;

use super::drive::Job;
use crate::form::rule::Reach;
use crate::name::{Names, Path};
use crate::parser::Run;
use crate::partial::wanted::Focus;

/// The focus to put back afterwards.
type Before = Option<Arc<Focus>>;

/// A step that may blame a wanted path needs its whole value, and so every step before it.
pub(super) fn widen_for(blamed: impl FnOnce() -> Option<Path>, run: &mut Run) -> Before {
    let before = run.focus.clone();
    run.focus.take_if(|focus| blamed().is_some_and(|path| focus.needs(Some(&path))));
    before
}

/// A rule that may blame a wanted path needs the fields that it reads.
pub(super) fn keep_fields_of_rules(names: &'static Names, rules: &[&Reach], run: &mut Run) -> Before {
    if let Some(focus) = run.focus.as_mut().filter(|focus| !rules.is_empty() && focus.passes_over(names)) {
        *focus = focus.idle().into();
    }
    let before = run.focus.clone();
    if let Some(focus) = run.focus.as_mut().map(Arc::make_mut) {
        let needed: Vec<_> = rules.iter().filter(|rule| focus.needs(rule.blamed.as_ref())).collect();
        needed.into_iter().for_each(|rule| (rule.add_positions)(&mut focus.read_by_rules));
    }
    before
}

/// Lets each rule do I/O only if it is needed.
pub(super) fn focus_rules<'a>(jobs: Vec<Job<'a>>, rules: &[&'a Reach]) -> Vec<Job<'a>> {
    if rules.is_empty() {
        return jobs;
    }
    let focused = |(job, rule): (Job<'a>, &&'a Reach)| -> Job<'a> {
        let blamed = rule.blamed.as_ref();
        Box::new(move |mut run| {
            run.focus = run.focus.filter(|focus| !focus.needs(blamed)).map(|focus| focus.idle().into());
            job(run)
        })
    };
    jobs.into_iter().zip(rules).map(focused).collect()
}
