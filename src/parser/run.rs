//! The state of one run: the issues so far, and whether to go on.

use std::fmt;
use std::sync::Arc;

use super::Strategy;
use super::keys::Known;
use crate::input::Limits;
use crate::issue::{Failure, Fault, FaultKind, IntoIssue, Issue, Malformed, Rejection, code};
use crate::name::{Path, Step};

/// Proof that a parser has told its [`Run`] why it yields no value. Pass it on with `?`.
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub struct Refused;

/// Gathers the issues of one run. A parser reports at its own place, and the path is added for it.
///
/// See [`Parser`](crate::Parser) for an example.
pub struct Run {
    entries: Vec<Entry>,
    strategy: Strategy,
    phase: Phase,
    /// One reading error settles the outcome: under `Strategy::Forma`, and on the left of `or`.
    is_decided_by_reading: bool,
    is_unreadable: bool,
    errors: Room,
    warnings: Room,
    ending: Option<Box<Ending>>,
    /// The keys that the forms around a flattened map have declared.
    pub(super) declared: Option<Arc<Known>>,
    #[cfg(feature = "async")]
    pub(crate) permits: Option<Arc<Permits>>,
}

/// Bounds the async steps that are under way in one run.
#[cfg(feature = "async")]
pub(crate) struct Permits {
    pub(crate) semaphore: async_lock::Semaphore,
    pub(crate) most: usize,
}

struct Entry {
    issue: Issue,
    kind: Kind,
    /// How many steps the path had when it was reported, before the parsers around it added theirs.
    own_steps: u16,
    /// Those steps come from a rule, which knows a list's items only by their positions.
    is_blamed: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Reading,
    /// A reading error for a number outside its type, whose bound a later range may narrow.
    BeyondType,
    Check,
    Warning,
}

#[derive(Clone, Copy, PartialEq)]
enum Phase {
    Going,
    /// No more checks are wanted, but a reading error would still change the outcome.
    ReadingOnly,
    Stopped,
}

#[derive(Clone, Copy)]
struct Room {
    left: usize,
    overflowed: bool,
}

/// What ends a run with no field errors.
pub(crate) enum Ending {
    Malformed(Malformed),
    Failed(Failure),
}

impl Ending {
    /// A form went round in itself for longer than any honest body needs.
    pub(super) fn too_deep() -> Self {
        Self::Malformed(Malformed::bad_request(Issue::from_code(code::TOO_DEEP)))
    }
}

/// A point in the list of issues, so that those reported after it can be found.
#[derive(Clone, Copy, PartialEq)]
pub struct Mark(usize);

/// A list of issues, and whether it was cut short.
pub(crate) type Gathered = (Vec<Issue>, bool);

impl Run {
    #[inline]
    pub(crate) fn new(strategy: Strategy, limits: &Limits) -> Self {
        let room = Room { left: limits.issues, overflowed: false };
        Self {
            entries: Vec::new(),
            strategy,
            phase: Phase::Going,
            is_decided_by_reading: strategy == Strategy::Forma,
            is_unreadable: false,
            errors: room,
            warnings: room,
            ending: None,
            declared: None,
            #[cfg(feature = "async")]
            permits: None,
        }
    }

    /// Reports that the value cannot be read. This is a reading error, after which `or` tries its alternative.
    #[cold]
    pub fn refuse(&mut self, issue: impl IntoIssue) -> Refused {
        self.record(issue.into_issue().at(Path::default()), Kind::Reading)
    }

    #[cold]
    pub(crate) fn require(&mut self) -> Refused {
        self.record(Issue::from_code(code::REQUIRED), Kind::Reading)
    }

    #[cold]
    pub(crate) fn wrong_type(&mut self, expected: &'static str) -> Refused {
        self.record(Issue::from_code(code::WRONG_TYPE).with_param("expected", expected), Kind::Reading)
    }

    /// Reports a reading error whose path starts at the parser's own place.
    #[cold]
    pub(crate) fn unreadable(&mut self, issue: Issue) -> Refused {
        self.record(issue, Kind::Reading)
    }

    #[cold]
    pub(crate) fn refuse_beyond_type(&mut self, issue: Issue) -> Refused {
        self.record(issue, Kind::BeyondType)
    }

    /// Reports a check error at `path`, which starts at the parser's own place.
    #[cold]
    pub(crate) fn blame(&mut self, path: Path, issue: Issue) -> Refused {
        self.record(issue.at(path), Kind::Check)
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
        match rejection {
            Rejection::Invalid(errors) => errors.into_iter().fold(Refused, |_, issue| self.record(issue, Kind::Check)),
            Rejection::Malformed(malformed) => self.end(Ending::Malformed(malformed)),
            Rejection::Failed(failure) => self.end(Ending::Failed(failure)),
        }
    }

    #[cold]
    pub(crate) fn end(&mut self, ending: Ending) -> Refused {
        self.ending.get_or_insert_with(|| Box::new(ending));
        self.phase = Phase::Stopped;
        Refused
    }

    fn record(&mut self, issue: Issue, kind: Kind) -> Refused {
        let own_steps = issue.path().steps().len() as u16;
        self.add(Entry { issue, kind, own_steps, is_blamed: kind == Kind::Check })
    }

    fn add(&mut self, entry: Entry) -> Refused {
        match (self.phase, entry.kind) {
            (Phase::Stopped, _) => {}
            (_, Kind::Reading | Kind::BeyondType) if self.is_decided_by_reading => {
                self.entries.push(entry);
                (self.is_unreadable, self.phase) = (true, Phase::Stopped);
            }
            (Phase::ReadingOnly, _) => {}
            (Phase::Going, Kind::Warning) => self.entries.extend(self.warnings.take().then_some(entry)),
            (Phase::Going, _) => {
                self.entries.extend(self.errors.take().then_some(entry));
                if self.errors.overflowed || self.strategy.stops_at_any_error() {
                    self.stop_checking();
                }
            }
        }
        Refused
    }

    fn stop_checking(&mut self) {
        if self.phase == Phase::Going {
            self.phase = if self.is_decided_by_reading { Phase::ReadingOnly } else { Phase::Stopped };
        }
    }

    #[inline]
    pub(crate) fn is_stopped(&self) -> bool {
        self.phase == Phase::Stopped
    }

    /// Passes while checks may still be called.
    #[inline]
    pub(crate) fn proceed(&self) -> Result<(), Refused> {
        if self.phase == Phase::Going { Ok(()) } else { Err(Refused) }
    }

    pub(crate) fn keeps_warnings(&self) -> bool {
        self.strategy.keeps_warnings()
    }

    /// Whether a later step may start before an earlier one has ended.
    #[cfg(feature = "async")]
    pub(crate) fn allows_concurrency(&self) -> bool {
        matches!(self.strategy, Strategy::Pedantic | Strategy::Validated)
    }

    #[inline]
    pub(crate) fn mark(&self) -> Mark {
        Mark(self.entries.len())
    }

    /// Puts the issues since `mark` under `step`. Paths are built only here, on the way out of a failure.
    #[inline]
    pub(crate) fn nest(&mut self, mark: Mark, step: impl FnOnce() -> Step) {
        if self.mark() != mark {
            self.prepend(mark, step());
        }
    }

    #[cold]
    fn prepend(&mut self, mark: Mark, step: Step) {
        if !step.field().is_some_and(|field| field.flattened) {
            self.since(mark).for_each(|issue| issue.path_mut().prepend(std::slice::from_ref(&step)));
        }
    }

    pub(crate) fn since(&mut self, mark: Mark) -> impl Iterator<Item = &mut Issue> {
        self.entries[mark.0..].iter_mut().map(|entry| &mut entry.issue)
    }

    /// The issues since `mark` of the parser itself and of its rules, and not those of its fields or items.
    pub(super) fn own_since(&mut self, mark: Mark) -> impl Iterator<Item = &mut Issue> {
        let entries = self.entries[mark.0..].iter_mut();
        entries
            .filter(|entry| entry.issue.path().steps().len() == usize::from(entry.own_steps))
            .map(|entry| &mut entry.issue)
    }

    /// The issue since `mark` of a number outside its type, for as long as only checks have followed its parser.
    pub(super) fn beyond_type(&mut self, mark: Mark) -> Option<&mut Issue> {
        let entry = self.entries[mark.0..].last_mut()?;
        (entry.kind == Kind::BeyondType && entry.issue.path().is_empty()).then_some(&mut entry.issue)
    }

    #[cold]
    pub(super) fn settle_bound(&mut self, mark: Mark) {
        if let Some(entry) = self.entries[mark.0..].last_mut().filter(|entry| entry.kind == Kind::BeyondType) {
            entry.kind = Kind::Reading;
        }
    }

    /// A run with no issues yet, which goes on from this one and is [absorbed](Self::absorb) later.
    pub(crate) fn fork(&self) -> Self {
        Self {
            entries: Vec::new(),
            ending: None,
            declared: self.declared.clone(),
            #[cfg(feature = "async")]
            permits: self.permits.clone(),
            ..*self
        }
    }

    /// A fork that stops at its first reading error.
    pub(crate) fn trial(&self) -> Self {
        let mut trial = self.fork();
        trial.is_decided_by_reading = true;
        trial
    }

    pub(super) fn is_unreadable(&self) -> bool {
        self.is_unreadable && self.ending.is_none()
    }

    /// Takes over what a fork found, as if it had been found here.
    pub(crate) fn absorb(&mut self, fork: Self) {
        fork.entries.into_iter().for_each(|entry| _ = self.add(entry));
        if self.phase == Phase::Going {
            self.warnings.overflowed |= fork.warnings.overflowed;
            self.errors.overflowed |= fork.errors.overflowed;
        }
        if self.errors.overflowed {
            self.stop_checking();
        }
        if let Some(ending) = fork.ending {
            self.end(*ending);
        }
    }

    /// A fork whose errors are to become warnings.
    pub(crate) fn lenient(&self) -> Self {
        let mut lenient = self.fork();
        (lenient.is_decided_by_reading, lenient.errors) = (false, Room { overflowed: false, ..self.warnings });
        lenient
    }

    /// Takes over all issues of a lenient fork as warnings. It fails only if the fork ended the run.
    pub(crate) fn absorb_as_warnings(&mut self, fork: Self) -> Result<(), Refused> {
        fork.entries.into_iter().for_each(|entry| _ = self.add(Entry { kind: Kind::Warning, ..entry }));
        self.warnings.overflowed |= fork.errors.overflowed || fork.warnings.overflowed;
        fork.ending.map_or(Ok(()), |ending| Err(self.end(*ending)))
    }

    #[inline]
    pub(crate) fn is_clean(&self) -> bool {
        self.entries.is_empty() && self.phase == Phase::Going
    }

    /// The errors and the warnings. `complete` is shown each, with how many of its last steps a rule gave.
    pub(crate) fn finish(
        mut self,
        complete: &mut dyn FnMut(&mut Issue, usize),
    ) -> Result<(Gathered, Gathered), Ending> {
        if let Some(mut ending) = self.ending {
            if let Ending::Malformed(malformed) = &mut *ending {
                complete(malformed.issue_mut(), 0);
            }
            return Err(*ending);
        }
        for entry in &mut self.entries {
            complete(&mut entry.issue, if entry.is_blamed { entry.own_steps.into() } else { 0 });
        }
        if let Some(entry) = self.is_unreadable.then(|| self.entries.pop()).flatten() {
            return Err(Ending::Malformed(Malformed::bad_request(entry.issue)));
        }
        let (mut errors, mut warnings) = (Vec::with_capacity(self.entries.len()), Vec::new());
        for Entry { issue, kind, .. } in self.entries {
            if kind == Kind::Warning { &mut warnings } else { &mut errors }.push(issue);
        }
        Ok(((errors, self.errors.overflowed), (warnings, self.warnings.overflowed)))
    }
}

impl Room {
    fn take(&mut self) -> bool {
        self.overflowed |= self.left == 0;
        self.left = self.left.saturating_sub(1);
        !self.overflowed
    }
}

impl fmt::Debug for Run {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Run").field("strategy", &self.strategy).finish_non_exhaustive()
    }
}
