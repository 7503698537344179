//! The issues of a run, within their limit.

use crate::issue::{Issue, Issues};

const USUAL_ISSUES: usize = 8;

// With its padding next to the fields of a `Run`, a new one is copied in odd pieces, which stall the processor.
#[repr(C)]
pub(super) struct Log {
    pub(super) limit: u32,
    errors: u32,
    warnings: u32,
    /// A rule gave errors that had themselves been cut short.
    pub(super) lacks_errors: bool,
    pub(super) lacks_warnings: bool,
    /// A trial passed over a value, and so has none of its own.
    pub(super) has_skipped: bool,
    /// The errors that a partial run was asked for.
    pub(super) wanted: u32,
    pub(super) entries: Vec<Logged>,
}

/// A point in the list of issues, so that those reported after it can be found.
#[derive(Clone, Copy, PartialEq)]
pub struct Mark(pub(super) usize);

impl Mark {
    pub(crate) const START: Self = Self(0);
}

pub(super) struct Logged {
    pub(super) issue: Issue,
    pub(super) cause: Cause,
    /// How many steps the path had when it was reported, before the parsers around it added theirs.
    pub(super) own_steps: u16,
    /// Those steps come from a rule, which knows a list's items only by their positions.
    pub(super) is_from_rule: bool,
    pub(super) interest: Interest,
}

/// Whether a partial run was asked for an issue.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Interest {
    Unknown,
    Wanted,
    /// It is kept until the run has ended, when its whole path is known.
    Doubtful,
}

/// The first four are the reading errors.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(in crate::parser) enum Cause {
    /// It comes from `fail()`, whatever the value.
    Refusal,
    /// The value is missing, or is not even of the kind that the parser reads.
    Unlike,
    /// A number lies outside its type. A range that follows may put its own bound into the issue.
    BeyondType,
    Unreadable,
    /// A list is longer than a check after it allows. That check may reword the issue.
    PastBound,
    Check,
    Warning,
}

impl Logged {
    pub(super) fn is_error(&self) -> bool {
        self.cause != Cause::Warning
    }

    pub(super) fn is_reading_error(&self) -> bool {
        self.cause <= Cause::Unreadable
    }
}

impl Log {
    #[inline]
    pub(super) fn new(limit: u32) -> Self {
        Self {
            entries: Vec::new(),
            limit,
            errors: 0,
            warnings: 0,
            lacks_errors: false,
            lacks_warnings: false,
            has_skipped: false,
            wanted: 0,
        }
    }

    /// Keeps one entry more than the limit. So a log that is replayed into another overflows it at the same entry as
    /// it would have if they had been one.
    #[inline(always)]
    pub(super) fn push(&mut self, entry: Logged) {
        let count = if entry.cause == Cause::Warning { &mut self.warnings } else { &mut self.errors };
        if *count <= self.limit {
            *count += 1;
            if self.entries.capacity() == 0 {
                self.entries = Vec::with_capacity(USUAL_ISSUES);
            }
            self.entries.push(entry);
        }
    }

    pub(super) fn has_errors(&self) -> bool {
        self.errors > 0
    }

    pub(super) fn has_too_many_errors(&self) -> bool {
        self.errors > self.limit
    }

    /// The errors and the warnings. Each path repeats the keys above it, so each list ends where those come to
    /// `key_bytes`.
    pub(super) fn take_issues<S>(&mut self, key_bytes: usize) -> (Issues<S>, Issues<S>) {
        let mut warnings = Vec::new();
        let keep_error = |Logged { issue, cause, .. }| {
            if cause != Cause::Warning {
                return Some(issue);
            }
            warnings.push(issue);
            None
        };
        // The errors stay in the entries' own block.
        let errors = std::mem::take(&mut self.entries).into_iter().filter_map(keep_error).collect();
        let within_limit = |mut list: Vec<Issue>, lacks_some: bool| {
            let mut total = 0;
            let fits = |issue: &&Issue| {
                total += issue.path().key_bytes();
                total <= key_bytes
            };
            let kept = list.iter().take_while(fits).count().clamp(1, self.limit as usize);
            let is_truncated = lacks_some || list.len() > kept;
            list.truncate(kept);
            Issues::from_parts(list, is_truncated)
        };
        (within_limit(errors, self.lacks_errors), within_limit(warnings, self.lacks_warnings))
    }
}
