//! Dropping the issues that a partial run was not asked for, before their paths grow.

use std::sync::{Arc, OnceLock};

use super::{Interest, Logged, Mark, Run};
use crate::document::Limits;
use crate::issue::Issue;
use crate::name::Step;
use crate::parser::Strategy;
use crate::partial::wanted::{Level, Needed};

/// A partial run gives up once it has met so many errors for each that its report holds.
pub(crate) const ERRORS_MET_FOR_ONE: usize = 100;

impl Run {
    /// A run that keeps only the issues that are `needed`, and does not stop at one which nobody asked about.
    pub(crate) fn partial(needed: Needed, strategy: Strategy, limits: &Limits) -> Self {
        let strategy = if strategy.keeps_warnings() { Strategy::Pedantic } else { Strategy::Validated };
        let level = Some(Arc::new(Level { above: None, needed: needed.into() }));
        Self {
            level,
            filter: |run, mark| run.keep_needed(mark),
            ..Self::new(strategy, &limits.issues(limits.issues.saturating_mul(ERRORS_MET_FOR_ONE)))
        }
    }

    /// Goes into a field, an item or an entry, until [`ascend`](Self::ascend).
    #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
    pub(crate) fn descend(&mut self, step: impl FnOnce() -> Step) {
        if self.level.is_some() {
            self.push_level(step());
        }
    }

    #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
    pub(crate) fn ascend(&mut self) {
        if self.level.is_some() {
            self.pop_level();
        }
    }

    #[cold]
    fn push_level(&mut self, step: Step) {
        self.level =
            self.level.take().map(|above| Arc::new(Level { above: Some((above, step)), needed: OnceLock::new() }));
    }

    #[cold]
    fn pop_level(&mut self) {
        self.level = self.level.as_ref().and_then(|level| Some(Arc::clone(&level.above.as_ref()?.0)));
    }

    /// Has the last issue reported if anything here is wanted, or anything under one of `keys`. It is for a parser that
    /// stops at its first error, which may so have hidden a wanted one.
    pub(crate) fn stand_for_rest(&mut self, mark: Mark, keys: Option<&[&str]>) {
        let Some(needed) = self.level.as_deref().and_then(Level::needed) else { return };
        let is_wanted = |key: &&str| !needed.inside(&Step::key(key)).is_idle();
        if keys.map_or(!needed.is_idle(), |keys| keys.iter().any(is_wanted)) {
            self.log.entries[mark.0..].iter_mut().for_each(|entry| entry.interest = Interest::Wanted);
        }
    }

    /// Judges each new issue since `mark`, whose path starts at the present level.
    #[cold]
    fn keep_needed(&mut self, mark: Mark) {
        let (Some(needed), log) = (self.level.as_deref().and_then(Level::needed), &mut self.log) else { return };
        if log.entries[mark.0..].iter().all(|entry| entry.interest != Interest::Unknown) {
            return;
        }
        // `or` chooses by the first reading error, wanted or not.
        let first = log.entries.iter().position(Logged::is_reading_error);
        for (nth, mut entry) in (mark.0..).zip(log.entries.split_off(mark.0)) {
            if entry.interest == Interest::Unknown {
                let path = entry.issue.path();
                let own = &path.steps()[path.steps().len() - usize::from(entry.own_steps)..];
                let has_position = entry.is_from_rule && own.iter().any(|step| matches!(step, Step::Index(_)));
                let is_wanted = needed.reports(path, has_position, entry.is_reading_error());
                log.wanted += u32::from(is_wanted && !has_position && entry.is_error());
                let has_room = log.wanted <= log.limit / ERRORS_MET_FOR_ONE as u32 + 1 || !entry.is_error();
                entry.interest = match () {
                    () if is_wanted && !has_position && has_room => Interest::Wanted,
                    () if (is_wanted && has_position) || first == Some(nth) => Interest::Doubtful,
                    () => continue,
                };
            }
            log.entries.push(entry);
        }
    }

    /// Ends a partial run, and allows `limit` of the wanted issues. `resolve` is given how many of an issue's last
    /// steps a rule gave. The answer is whether the run saw the whole body.
    pub(crate) fn keep_wanted(&mut self, limit: usize, mut resolve: impl FnMut(&mut Issue, usize)) -> bool {
        let was_whole = !self.log.has_too_many_errors() && !self.log.lacks_errors;
        let Some(needed) = self.level.as_deref().and_then(Level::needed) else { return was_whole };
        self.log.entries.retain_mut(|entry| {
            let rule_steps = if std::mem::take(&mut entry.is_from_rule) { entry.own_steps.into() } else { 0 };
            resolve(&mut entry.issue, rule_steps);
            entry.interest == Interest::Wanted || needed.reports(entry.issue.path(), false, entry.is_reading_error())
        });
        self.log.limit = limit as u32;
        was_whole
    }
}
