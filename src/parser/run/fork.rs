//! Work that is done aside, and then taken over or dropped.
//!
//! A fork starts with an empty log, and [`absorb`](Run::absorb) replays that log. So what a fork finds does not depend
//! on what came before it, and a run gives the same report whether its parts ran one by one or all at once.

use super::{Cause, Control, Log, Logged, Phase, Refused, Run};
use crate::document::Limits;
use crate::issue::Issue;
use crate::parser::Strategy;

impl Run {
    /// A run that goes on as this one would.
    pub(crate) fn fork(&self) -> Self {
        self.fork_with(self.control)
    }

    /// A fork that stops at its first reading error.
    pub(in crate::parser) fn trial(&self, may_skip: bool) -> Self {
        let phase = if self.control.phase == Phase::SurveyingExactly { Phase::Reading } else { self.control.phase };
        self.fork_with(Control { phase, ends_at_reading_error: true, may_skip, ..self.control })
    }

    /// A fork whose errors are to become warnings.
    pub(in crate::parser) fn lenient(&self) -> Self {
        self.fork_with(Control { ends_at_reading_error: false, may_skip: false, ..self.control })
    }

    /// A fork in which forms only claim their keys.
    pub(in crate::parser) fn exact_survey(&self) -> Self {
        self.fork_with(Control { phase: Phase::SurveyingExactly, may_skip: false, ..self.control })
    }

    /// A run in which forms only claim their keys, and `or` claims those of both its sides.
    pub(in crate::parser) fn broad_survey() -> Self {
        let mut survey = Self::new(Strategy::Pedantic, &Limits::new());
        survey.control.phase = Phase::SurveyingBroadly;
        survey
    }

    /// A run that does no I/O, and stops at its first reading error.
    pub(in crate::parser) fn dry_run() -> Self {
        let mut dry_run = Self::broad_survey().trial(false);
        dry_run.control.phase = Phase::Reading;
        dry_run
    }

    /// A run that finds the errors of a value in memory, and does no I/O.
    pub(crate) fn offline() -> Self {
        Self::new(Strategy::Pedantic, &Limits::new()).without_io()
    }

    /// A step that may do I/O then gives no value and no issue.
    pub(crate) fn without_io(mut self) -> Self {
        self.control.surplus_items = 1;
        self
    }

    fn fork_with(&self, control: Control) -> Self {
        Self {
            log: Log::new(self.log.limit),
            control,
            ending: None,
            level: self.level.clone(),
            filter: self.filter,
            #[cfg(feature = "async")]
            permits: self.permits.clone(),
            #[cfg(feature = "async")]
            needed: self.needed.clone(),
        }
    }

    /// Takes over what a fork found, as if it had been found here.
    pub(crate) fn absorb(&mut self, fork: &mut Self) {
        self.log.has_skipped |= fork.log.has_skipped && self.control.may_skip;
        if self.control.phase == Phase::Checking {
            self.log.lacks_errors |= fork.log.lacks_errors;
            self.log.lacks_warnings |= fork.log.lacks_warnings;
        }
        fork.log.entries.drain(..).for_each(|entry| self.add(entry));
        if let Some(ending) = fork.ending.take() {
            self.end(*ending);
        }
    }

    /// Takes over all issues of a lenient fork as warnings, and passes if the run may proceed.
    pub(in crate::parser) fn absorb_as_warnings(&mut self, mut fork: Self) -> Result<(), Refused> {
        fork.log.entries.iter_mut().for_each(|entry| entry.cause = Cause::Warning);
        fork.log.lacks_warnings |= std::mem::take(&mut fork.log.lacks_errors);
        self.absorb(&mut fork);
        self.proceed()
    }

    pub(crate) fn is_surveying_broadly(&self) -> bool {
        self.control.phase == Phase::SurveyingBroadly
    }

    /// Whether the issues after a reading error are of any use to this run.
    pub(in crate::parser) fn wants_all_errors(&self) -> bool {
        self.control.phase == Phase::Checking && !self.control.ends_at_reading_error
    }

    pub(in crate::parser) fn may_skip(&self) -> bool {
        self.control.may_skip
    }

    /// Passes over a value that is known to be readable.
    pub(in crate::parser) fn skip(&mut self) -> Refused {
        self.log.has_skipped = true;
        Refused
    }

    pub(in crate::parser) fn has_skipped(&self) -> bool {
        self.log.has_skipped
    }

    /// The first reading error of a fork that has not ended the run.
    pub(in crate::parser) fn reading_error(&self) -> Option<(&Issue, Cause)> {
        let Logged { issue, cause, .. } = self.log.entries.iter().find(|entry| entry.is_reading_error())?;
        self.ending.is_none().then_some((issue, *cause))
    }
}
