//! `check`.

use super::{Adapter, WalkOn};
use crate::name::{Path, Step};
use crate::parser::{Check, Mark, Refused, Run, Walk, Written};
use crate::shape::Shape;

#[derive(Debug, Clone, Copy)]
pub struct Checked<C>(pub(crate) C);

impl<T, C: Check<T>> Adapter<T> for Checked<C> {
    const NEEDS_VALUE: bool = true;

    #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
    fn after(&self, read: Result<T, Refused>, mark: Mark, run: &mut Run) -> Result<T, Refused> {
        let Ok(value) = read else { return Err(narrow(&self.0, mark, run)) };
        self.0.run(&value, run)?;
        Ok(value)
    }

    fn describe(&self, shape: &mut Shape) {
        self.0.describe(shape);
    }

    #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
    fn walk<'p>(&self, value: Option<&T>, walk: &mut Walk<'p>, inner: impl WalkOn<'p>) -> Written {
        let (before, written) = (walk.refusals(), inner(walk));
        if value.is_none() && walk.is_verifying() {
            return Written::Unknown;
        }
        if let Some(value) = value.filter(|_| walk.passed_since(before).is_ok()) {
            walk.check(
                #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
                |run| self.0.run(value, run),
            );
        }
        written
    }

    fn blames(&self) -> Option<Path> {
        self.0.reach().blames_items.then(|| Path::default().with(Step::Index(0)))
    }
}

/// A check that a type itself demands. Its failure is a reading error, after which `or` tries its alternative.
pub struct TypeCheck<C>(pub(crate) C);

impl<T, C: Check<T>> Adapter<T> for TypeCheck<C> {
    const KEEPS_ITEMS: bool = false;

    fn after(&self, read: Result<T, Refused>, mark: Mark, run: &mut Run) -> Result<T, Refused> {
        let value = read.map_err(|Refused| narrow(&self.0, mark, run))?;
        self.0.test(&value).map(|()| value).map_err(|issue| run.unreadable(issue))
    }

    fn describe(&self, shape: &mut Shape) {
        self.0.describe(shape);
    }
}

/// Lets a check put its own bound on a number that was outside its type.
#[cold]
fn narrow<T>(check: &impl Check<T>, mark: Mark, run: &mut Run) -> Refused {
    run.beyond_type(mark).map(|issue| check.narrow(issue));
    Refused
}
