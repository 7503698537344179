//! Remembering what a parser has found at a place, so that a second question costs nothing.

use super::Input;
use super::input::{IN_SCOPE, REENTRIES};
use crate::document::{Finding, ParserId, fingerprint};

/// What took less work than this is found again more cheaply than it is kept.
const WORTH_KEEPING: isize = 64;

/// The point in a run at which a parser was asked something.
#[derive(Clone, Copy)]
pub(crate) struct Question<'a> {
    input: Input<'a>,
    parser: ParserId,
    work_left: isize,
}

impl<'a> Question<'a> {
    #[inline]
    pub(crate) fn new(input: Input<'a>, parser: ParserId) -> Self {
        Self { input, parser, work_left: input.budget().left() }
    }

    #[inline]
    pub(crate) fn recall(self) -> Option<Finding> {
        let memo = &self.input.scope.document.memo;
        if memo.is_unused() { None } else { Some(self.key()).and_then(|key| memo.notes().findings.get(&key).copied()) }
    }

    /// Call it before any key of the input is claimed for good.
    #[inline]
    pub(crate) fn remember(self, finding: Finding) {
        if self.work_left.saturating_sub(self.input.budget().left()) >= WORTH_KEEPING {
            self.keep(finding);
        }
    }

    pub(crate) fn keep(self, finding: Finding) {
        let key = self.key();
        self.input.scope.document.memo.notes().findings.insert(key, finding);
    }

    /// What a flattened parser finds depends on the keys that the forms around it have left.
    fn key(self) -> (ParserId, u64) {
        let spot = self.input.spot & !(IN_SCOPE | REENTRIES);
        (self.parser, if self.input.is_flattened() { fingerprint((spot, self.input.claimed_around())) } else { spot })
    }
}
