//! A check of every item of a list.

use super::unique::Sequence;
use crate::issue::Issue;
use crate::name::Step;
use crate::parser::{Check, Reach, Ready, Refused, Run, Shape};
use crate::shape::Kind;

/// Runs `check` on each item of a list, and blames each item that fails it.
///
/// It runs once all items have been read. To have both kinds of error at once, write `list(text().check(..))`.
///
/// ```
/// # use formwork::prelude::*;
/// use formwork::check::each;
///
/// form! { #[derive(Debug)] struct Mail { to: Vec<String> = list(text()).check(each(email().as_check())) } }
///
/// let rejection = Mail::from_json(r#"{"to": ["kim@example.org", "lee"]}"#).unwrap_err();
/// assert_eq!(rejection.to_string(), "to.1: Must be an email address, such as name@example.com.");
/// ```
#[doc(alias = "inner", alias = "all")]
pub fn each<C>(check: C) -> EachItem<C> {
    EachItem(check)
}

#[derive(Debug, Clone, Copy)]
#[must_use]
pub struct EachItem<C>(C);

impl<C> Ready for EachItem<C> {}

#[diagnostic::do_not_recommend]
impl<L: Sequence, C: Check<L::Item>> Check<L> for EachItem<C> {
    fn test(&self, list: &L) -> Result<(), Issue> {
        list.items().try_for_each(|item| self.0.test(item))
    }

    fn run(&self, list: &L, run: &mut Run) -> Result<(), Refused> {
        let mut outcome = Ok(());
        for (nth, item) in list.items().enumerate() {
            run.proceed()?;
            let mark = run.mark();
            outcome = outcome.and(self.0.run(item, run));
            run.blame_below(mark, &Step::Index(nth));
        }
        outcome
    }

    fn describe(&self, shape: &mut Shape) {
        match &mut shape.kind {
            Kind::List(item) if !shape.is_transformed && !shape.skips_blanks => self.0.describe(item),
            _ => shape.is_opaque = true,
        }
    }

    fn reach(&self) -> Reach {
        Reach { blames_items: true, size: None }
    }
}
