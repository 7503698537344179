//! The state of one run, and how a parser reports to it.

mod amend;
mod control;
pub(crate) mod filter;
mod fork;
pub(crate) mod log;
#[cfg(feature = "async")]
mod queries;
pub(crate) mod strategy;

use self::control::{Control, Phase};
pub(super) use self::log::Cause;
use self::log::{Interest, Log, Logged};
use super::Strategy;
use crate::cursor::Input;
use crate::document::Limits;
use crate::issue::{Errors, Failure, Fault, FaultKind, IntoIssue, Issue, Issues, Malformed, Rejection, code};
use crate::name::Path;
use crate::partial::wanted::Level;
#[cfg(feature = "async")]
use crate::partial::wanted::Needed;
pub use log::Mark;

/// How much of a report may be the client's own keys.
const KEY_BYTES_IN_ANY_REPORT: usize = 16 << 10;
const KEY_BYTES_FOR_A_BYTE: usize = 4;

/// Proof that a parser has told its [`Run`] why it yields no value. Pass it on with `?`.
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub struct Refused;

/// Gathers the issues of one run. A parser reports at its own place, and the path is added for it.
///
/// See [`Parser`](crate::Parser) for an example.
pub struct Run {
    log: Log,
    control: Control,
    ending: Option<Box<Ending>>,
    /// In a partial run, the place that is being read.
    level: Option<std::sync::Arc<Level>>,
    /// Drops what a partial run was not asked for. As a pointer, it is linked only into a program that makes such a run.
    filter: fn(&mut Run, Mark),
    #[cfg(feature = "async")]
    pub(crate) permits: Option<std::sync::Arc<Permits>>,
    /// In a partial run, where not all from here down is needed. Only async parsers narrow it.
    #[cfg(feature = "async")]
    pub(crate) needed: Option<std::sync::Arc<Needed>>,
}

/// Bounds the async steps that are under way in one run.
#[cfg(feature = "async")]
pub(crate) struct Permits {
    pub(crate) semaphore: async_lock::Semaphore,
    /// For the children that are started ahead of an unfinished one.
    pub(crate) ahead: async_lock::Semaphore,
    /// How many of those may be the items of one list.
    pub(crate) window: usize,
    pub(crate) queries: queries::Queries,
}

#[cfg(feature = "async")]
impl Permits {
    pub(crate) fn new(most: usize) -> Self {
        let (window, new) = (most.saturating_mul(4), async_lock::Semaphore::new);
        Self {
            semaphore: new(most),
            ahead: new(window.saturating_mul(4).max(256)),
            window,
            queries: Default::default(),
        }
    }
}

/// What ends a run with no field errors.
pub(crate) enum Ending {
    Malformed(Malformed),
    Failed(Failure),
}

impl Run {
    #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
    pub(crate) fn new(strategy: Strategy, limits: &Limits) -> Self {
        Self {
            log: Log::new(limits.issues as u32),
            control: Control::new(strategy),
            ending: None,
            level: None,
            filter: |_, _| (),
            #[cfg(feature = "async")]
            permits: None,
            #[cfg(feature = "async")]
            needed: None,
        }
    }

    /// Reports that the value cannot be read. This is a reading error, after which `or` tries its alternative.
    #[cold]
    pub fn refuse(&mut self, issue: impl IntoIssue) -> Refused {
        self.unreadable(issue.into_issue().at(Path::default()))
    }

    /// Reports a reading error whose path starts at the parser's own place.
    #[cold]
    pub(crate) fn unreadable(&mut self, issue: Issue) -> Refused {
        let is_unlike = matches!(issue.code(), code::REQUIRED | code::WRONG_TYPE);
        self.record(issue, if is_unlike { Cause::Unlike } else { Cause::Unreadable })
    }

    /// Refuses what serde would have read. Where serde's choice of a variant counts, that must not lead to the next.
    #[cold]
    pub(crate) fn guard(&mut self, input: Input<'_>, issue: Issue) -> Refused {
        if input.is_exact() { self.record(issue, Cause::Check) } else { self.unreadable(issue) }
    }

    /// What `read` gives in a run of its own, or its first issue.
    #[inline]
    pub(crate) fn alone<T>(read: impl FnOnce(&mut Self) -> Result<T, Refused>) -> Result<T, Issue> {
        let mut run = Self::new(Strategy::Either, &Limits::new());
        read(&mut run).map_err(|Refused| {
            run.since(Mark::START).next().map_or_else(|| Issue::from_code(code::INVALID), |it| it.clone())
        })
    }

    #[cold]
    pub(crate) fn require(&mut self) -> Refused {
        self.record(Issue::from_code(code::REQUIRED), Cause::Unlike)
    }

    #[cold]
    pub(crate) fn wrong_type(&mut self, expected: &'static str) -> Refused {
        self.record(Issue::from_code(code::WRONG_TYPE).with_word("expected", expected), Cause::Unlike)
    }

    /// Reports why the JSON in a part or a string was not read. Past a limit, that ends the run.
    #[cold]
    pub(crate) fn refuse_json(&mut self, malformed: &Malformed) -> Refused {
        let cause = malformed.issue();
        let issue = match cause.code() {
            code::SYNTAX => Issue::from_code(code::INVALID_FORMAT).with_word("expected", "json"),
            code::ENCODING => return self.unreadable(Issue::from_code(code::ENCODING)),
            _ => return self.end(Ending::Malformed(malformed.clone())),
        };
        let place = cause.params().filter(|(name, _)| matches!(*name, "line" | "column"));
        self.unreadable(place.fold(issue, |issue, (name, number)| issue.with_param(name, number.clone())))
    }

    pub(super) fn refuse_everything(&mut self) -> Refused {
        self.record(Issue::from_code(code::INVALID), Cause::Refusal)
    }

    #[cold]
    pub(crate) fn refuse_beyond_type(&mut self, issue: Issue) -> Refused {
        self.record(issue, Cause::BeyondType)
    }

    #[cold]
    pub(super) fn refuse_past_bound(&mut self, issue: Issue) -> Refused {
        self.record(issue, Cause::PastBound)
    }

    /// Reports a check error at `path`, which starts at the parser's own place.
    #[cold]
    pub(crate) fn blame(&mut self, path: Path, issue: Issue) -> Refused {
        self.record(issue.at(path), Cause::Check)
    }

    #[cold]
    pub(crate) fn fault(&mut self, path: Path, fault: Fault) -> Refused {
        match fault.0 {
            FaultKind::Invalid(issue) => self.blame(path, issue),
            FaultKind::Failed(failure) => self.end(Ending::Failed(failure)),
        }
    }

    /// Reports all that a caller's rule has found.
    #[cold]
    pub(crate) fn reject<S>(&mut self, rejection: Rejection<S>) -> Refused {
        let errors = match rejection {
            Rejection::Invalid(errors) => errors,
            Rejection::Malformed(malformed) => return self.end(Ending::Malformed(malformed)),
            Rejection::Failed(failure) => return self.end(Ending::Failed(failure)),
        };
        let warning = if self.keeps_warnings() { Cause::Warning } else { Cause::Check };
        for (issues, cause) in [(errors.warnings(), warning), (&errors, Cause::Check)] {
            *if cause == Cause::Warning { &mut self.log.lacks_warnings } else { &mut self.log.lacks_errors } |=
                issues.is_truncated();
            issues.iter().for_each(|issue| _ = self.record(issue.clone(), cause));
        }
        Refused
    }

    #[cold]
    pub(crate) fn end(&mut self, ending: Ending) -> Refused {
        // A concurrent fork can meet a failure that lies beyond the point where this run has stopped.
        if self.reads_values() {
            (self.ending, self.control.phase) = (Some(Box::new(ending)), Phase::Stopped);
        }
        Refused
    }

    #[inline(never)]
    fn record(&mut self, issue: Issue, cause: Cause) -> Refused {
        let own_steps = issue.path().steps().len() as u16;
        self.add(Logged { issue, cause, own_steps, is_from_rule: cause >= Cause::Check, interest: Interest::Unknown });
        Refused
    }

    #[inline(always)]
    fn add(&mut self, entry: Logged) {
        let Self { log, control, .. } = self;
        if control.phase <= Phase::Reading && control.ends_at_reading_error && entry.is_reading_error() {
            log.entries.push(entry);
            control.phase = Phase::Stopped;
        } else if control.phase == Phase::Checking {
            let is_last = entry.cause != Cause::Warning && control.strategy.stops_at_any_error();
            log.push(entry);
            // A run that goes on looking for a reading error goes on checking too. Otherwise its outcome would depend
            // on how many errors came before, which a concurrent fork cannot know.
            if is_last || (log.has_too_many_errors() && !control.ends_at_reading_error) {
                control.stop_checking();
            }
        }
    }

    /// Passes while the caller's code may be called.
    #[inline]
    pub(crate) fn proceed(&self) -> Result<(), Refused> {
        if self.reads_values() { Ok(()) } else { Err(Refused) }
    }

    /// Passes while steps that do I/O may be called. They are not called for the items past a list's bound, or a
    /// client could cause any number of queries with a list that is refused anyway.
    pub(crate) fn proceed_with_io(&self) -> Result<(), Refused> {
        if self.control.needs_value && self.control.surplus_items == 0 {
            return self.proceed();
        }
        #[cfg(feature = "async")]
        if self.control.is_gathering_keys || self.needed.as_ref().is_some_and(|needed| needed.is_idle()) {
            return Err(Refused);
        }
        if self.control.surplus_items == 0 && self.control.phase == Phase::Checking { Ok(()) } else { Err(Refused) }
    }

    /// Has `read` make its value whatever the run is doing, since a reading error may come of it. It must not wait.
    #[cfg(feature = "derive")]
    pub(crate) fn for_value<T>(&mut self, read: impl FnOnce(&mut Self) -> T) -> T {
        let before = std::mem::replace(&mut self.control.needs_value, true);
        let value = read(self);
        self.control.needs_value = before;
        value
    }

    pub(crate) fn has_errors(&self) -> bool {
        self.log.has_errors()
    }

    #[inline]
    pub(super) fn surplus_items(&mut self) -> &mut u32 {
        &mut self.control.surplus_items
    }

    #[inline]
    pub(crate) fn reads_values(&self) -> bool {
        self.control.phase <= Phase::Reading
    }

    #[inline]
    pub(crate) fn is_surveying(&self) -> bool {
        matches!(self.control.phase, Phase::SurveyingExactly | Phase::SurveyingBroadly)
    }

    #[inline]
    pub(crate) fn is_stopped(&self) -> bool {
        self.control.phase == Phase::Stopped
    }

    pub(crate) fn keeps_warnings(&self) -> bool {
        self.control.strategy.keeps_warnings()
    }

    #[cfg(feature = "async")]
    pub(crate) fn ends_at_reading_error(&self) -> bool {
        self.control.ends_at_reading_error
    }

    /// Whether a later step may start before an earlier one has ended.
    #[cfg(feature = "async")]
    pub(crate) fn allows_concurrency(&self) -> bool {
        matches!(self.control.strategy, Strategy::Pedantic | Strategy::Validated)
    }

    #[inline]
    pub(crate) fn is_clean(&self) -> bool {
        self.log.entries.is_empty() && self.control.phase == Phase::Checking
    }

    /// The warnings, or the rejection. `complete` is shown each issue, with how many of its last steps a rule gave.
    pub(crate) fn finish<S>(
        &mut self,
        root: Input<'_>,
        mut complete: impl FnMut(&mut Issue, usize),
    ) -> Result<Issues<S>, Rejection<S>> {
        let mut malformed = match self.ending.take().map(|ending| *ending) {
            Some(Ending::Failed(mut failure)) => {
                complete(&mut failure.notice, 0);
                return Err(failure.into());
            }
            _ if root.budget().is_overspent() => Some(Malformed::bad_request(Issue::from_code(code::TOO_DEEP))),
            Some(Ending::Malformed(malformed)) => Some(malformed),
            None => None,
        };
        if self.control.ends_at_reading_error && malformed.is_none() {
            let decisive = self.log.entries.last().filter(|entry| entry.is_reading_error());
            malformed = decisive.map(|entry| Malformed::bad_request(entry.issue.clone()));
        }
        if let Some(mut malformed) = malformed {
            complete(malformed.issue_mut(), 0);
            return Err(malformed.into());
        }
        for entry in &mut self.log.entries {
            complete(&mut entry.issue, if entry.is_from_rule { entry.own_steps.into() } else { 0 });
        }
        let (errors, warnings) = self
            .log
            .take_issues(KEY_BYTES_IN_ANY_REPORT.saturating_add(root.body_size().saturating_mul(KEY_BYTES_FOR_A_BYTE)));
        if errors.is_empty() { Ok(warnings) } else { Err(Errors::from_parts(errors, warnings).into()) }
    }
}

impl_debug!([] Run, it => strategy: it.control.strategy);
