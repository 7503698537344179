//! Changing the issues that an inner parser has reported.

use super::Run;
use super::log::{Entry, Kind};
use crate::issue::Issue;
use crate::name::Step;

/// A point in the list of issues, so that those reported after it can be found.
#[derive(Clone, Copy, PartialEq)]
pub struct Mark(usize);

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
        self.since(mark).for_each(|issue| issue.path_mut().prepend(step()));
    }

    pub(crate) fn since(&mut self, mark: Mark) -> impl Iterator<Item = &mut Issue> {
        self.log.entries[mark.0..].iter_mut().map(|entry| &mut entry.issue)
    }

    /// The issues since `mark` of the parser itself and of its rules, and not those of its fields or items.
    pub(in crate::parser) fn own_since(&mut self, mark: Mark) -> impl Iterator<Item = &mut Issue> {
        let is_own = |entry: &&mut Entry| entry.issue.path().steps().len() == usize::from(entry.own_steps);
        self.log.entries[mark.0..].iter_mut().filter(is_own).map(|entry| &mut entry.issue)
    }

    /// Drops the issues that `is_wanted` refuses, and allows `limit` of the others. `is_wanted` is given how many of an
    /// issue's last steps a rule gave, which it must resolve, and whether it is a reading error. The answer is whether
    /// the log was whole.
    pub(crate) fn retain(&mut self, limit: usize, mut is_wanted: impl FnMut(&mut Issue, usize, bool) -> bool) -> bool {
        let was_whole = !self.log.has_too_many_errors() && !self.log.lacks_errors;
        self.log.entries.retain_mut(|entry| {
            let rule_steps = if std::mem::take(&mut entry.is_from_rule) { entry.own_steps.into() } else { 0 };
            let is_reading_error = entry.is_reading_error();
            is_wanted(&mut entry.issue, rule_steps, is_reading_error)
        });
        self.log.limit = limit as u32;
        was_whole
    }

    fn last_beyond_type(&mut self, mark: Mark) -> Option<&mut Entry> {
        self.log.entries[mark.0..].last_mut().filter(|entry| entry.kind == Kind::BeyondType)
    }

    /// The issue of a number outside its type, if only checks have followed the number's parser.
    pub(crate) fn beyond_type(&mut self, mark: Mark) -> Option<&mut Issue> {
        self.last_beyond_type(mark).map(|entry| &mut entry.issue).filter(|issue| issue.path().is_empty())
    }

    /// Hides that issue from later checks. Once a step has changed the value, their ranges bound something else.
    #[cold]
    pub(crate) fn fix_bound(&mut self, mark: Mark) {
        if let Some(entry) = self.last_beyond_type(mark) {
            entry.kind = Kind::Unreadable;
        }
    }
}
