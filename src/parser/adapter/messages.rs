//! Changing a parser's issues, and those of a value in memory likewise.

use std::borrow::Cow;

use super::{Adapter, WalkOn};
use crate::issue::{Issue, code};
use crate::parser::{Mark, Refused, Run, Walk, Written};

#[derive(Debug, Clone)]
pub struct Reworded {
    /// `None` stands for every code.
    pub(crate) code: Option<&'static str>,
    pub(crate) message: Cow<'static, str>,
}

impl Reworded {
    fn amend(&self, mark: Mark, run: &mut Run) {
        let own = run.own_since(mark).filter(|issue| self.code.is_none_or(|code| issue.code() == code));
        own.for_each(|issue| issue.set_message(self.message.clone()));
    }
}

impl<T> Adapter<T> for Reworded {
    fn after(&self, read: Result<T, Refused>, mark: Mark, run: &mut Run) -> Result<T, Refused> {
        self.amend(mark, run);
        read
    }

    fn walk<'p>(&self, _: Option<&T>, walk: &mut Walk<'p>, inner: impl WalkOn<'p>) -> Written {
        walk.amending(inner, |mark, run| self.amend(mark, run))
    }
}

#[derive(Debug, Clone, Copy)]
pub struct MapIssue<F>(pub(crate) F);

impl<F: Fn(Issue) -> Issue> MapIssue<F> {
    fn amend(&self, mark: Mark, run: &mut Run) {
        for issue in run.since(mark) {
            let path = issue.path().clone();
            *issue = self.0(std::mem::replace(issue, Issue::from_code(code::INVALID))).at(path);
        }
        run.fix_bound(mark);
    }
}

impl<T, F: Fn(Issue) -> Issue> Adapter<T> for MapIssue<F> {
    fn after(&self, read: Result<T, Refused>, mark: Mark, run: &mut Run) -> Result<T, Refused> {
        self.amend(mark, run);
        read
    }

    fn walk<'p>(&self, _: Option<&T>, walk: &mut Walk<'p>, inner: impl WalkOn<'p>) -> Written {
        walk.amending(inner, |mark, run| self.amend(mark, run))
    }
}
