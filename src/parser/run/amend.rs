//! Changing the issues that an inner parser has reported.

use super::log::Mark;
use super::{Cause, Logged, Run};
use crate::issue::Issue;
use crate::name::Step;

impl Run {
    #[inline]
    pub(crate) fn mark(&self) -> Mark {
        Mark(self.log.entries.len())
    }

    /// Puts the issues since `mark` under `step`. Paths are built only here, on the way out of a failure.
    #[inline]
    pub(crate) fn nest(&mut self, mark: Mark, step: impl Fn() -> Step) {
        if self.mark() != mark {
            self.prepend(mark, &step);
        }
    }

    #[cold]
    fn prepend(&mut self, mark: Mark, step: &impl Fn() -> Step) {
        self.prefix(mark, step);
        if self.level.is_some() {
            (self.filter)(self, mark);
        }
    }

    /// Like [`nest`](Self::nest), for a caller that has not descended. A partial run judges these issues further out.
    #[cold]
    pub(crate) fn prefix(&mut self, mark: Mark, step: &impl Fn() -> Step) {
        if let [earlier @ .., last] = &mut self.log.entries[mark.0..] {
            let step = step();
            earlier.iter_mut().for_each(|entry| entry.issue.path_mut().prepend(step.clone()));
            last.issue.path_mut().prepend(step);
        }
    }

    /// Puts a check's issues since `mark` under `step`, as if the check had blamed that path itself.
    pub(crate) fn blame_below(&mut self, mark: Mark, step: &Step) {
        for entry in &mut self.log.entries[mark.0..] {
            entry.issue.path_mut().prepend(step.clone());
            entry.own_steps += 1;
        }
    }

    pub(crate) fn since(&mut self, mark: Mark) -> impl Iterator<Item = &mut Issue> {
        self.log.entries[mark.0..].iter_mut().map(|entry| &mut entry.issue)
    }

    /// The issues since `mark` of the parser itself and of its rules, and not those of its fields or items.
    pub(in crate::parser) fn own_since(&mut self, mark: Mark) -> impl Iterator<Item = &mut Issue> {
        let is_own = |entry: &&mut Logged| entry.issue.path().steps().len() == usize::from(entry.own_steps);
        self.log.entries[mark.0..].iter_mut().filter(is_own).map(|entry| &mut entry.issue)
    }

    /// The issue of a number outside its type, or of a list past its bound, if only checks have followed the parser.
    pub(crate) fn beyond_type(&mut self, mark: Mark) -> Option<&mut Issue> {
        let is_open = |entry: &&mut Logged| matches!(entry.cause, Cause::BeyondType | Cause::PastBound);
        let entry = self.log.entries[mark.0..].last_mut().filter(is_open)?;
        Some(&mut entry.issue).filter(|issue| issue.path().is_empty())
    }

    /// Hides that issue from later checks. Once a step has changed the value, their ranges bound something else.
    #[cold]
    pub(crate) fn fix_bound(&mut self, mark: Mark) {
        if let Some(entry) = self.log.entries[mark.0..].last_mut().filter(|entry| entry.cause == Cause::BeyondType) {
            entry.cause = Cause::Unreadable;
        }
    }
}
