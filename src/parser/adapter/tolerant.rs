//! Going on after an error, with a fallback.

use super::{Adapter, Detour, Entered, Room, WalkOn};
use crate::cursor::Input;
use crate::parser::{Mark, Refused, Run, Walk, Written};
use crate::shape::Shape;

#[derive(Debug, Clone, Copy)]
pub struct Tolerant<T>(pub(crate) T);

impl<T: Clone> Adapter<T> for Tolerant<T> {
    const KEEPS_ITEMS: bool = false;
    const NEEDS_VALUE: bool = true;
    const HAS_FALLBACK: bool = true;

    fn before(&self, _: Input<'_>, _: Mark) -> impl Detour {
        Lenient(None)
    }

    fn after(&self, read: Result<T, Refused>, _: Mark, run: &mut Run) -> Result<T, Refused> {
        read.or_else(|refused| if run.keeps_warnings() { run.proceed().map(|()| self.0.clone()) } else { Err(refused) })
    }

    fn describe(&self, shape: &mut Shape) {
        (shape.is_tolerant, shape.is_transformed, shape.is_opaque, shape.needs_key) = (true, true, false, false);
    }

    /// None of its checks can refuse a value, so none is run.
    fn walk<'p>(&self, _: Option<&T>, walk: &mut Walk<'p>, inner: impl WalkOn<'p>) -> Written {
        if walk.is_writing() { inner(walk) } else { Written::Withheld }
    }
}

/// The fork that the parser reads in, unless the strategy has no warnings.
struct Lenient(Option<Run>);

impl Detour for Lenient {
    fn enter<'d>(&'d mut self, input: Input<'d>, run: &'d mut Run, _: &'d mut Room<'d>) -> Entered<'d> {
        self.0 = run.keeps_warnings().then(|| run.lenient());
        Ok((input, self.0.as_mut().unwrap_or(run)))
    }

    fn leave(self, _: Input<'_>, run: &mut Run) -> Result<(), Refused> {
        self.0.map_or(Ok(()), |fork| run.absorb_as_warnings(fork))
    }
}
