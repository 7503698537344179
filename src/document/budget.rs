//! The work that one request may cause, in step with its size.
//!
//! The cursor charges it for each group that is opened and each long string that is looked at, whoever asks. Once it is
//! spent no group opens any more, so every parser soon fails, and the request is refused as a whole.

use std::sync::atomic::{AtomicIsize, Ordering::Relaxed};

/// A unit is about the work of passing over one value.
const FOR_ANY_BODY: usize = 1 << 18;
const FOR_A_BYTE: usize = 64;

/// The cost of turning to a group, to a named form or to an alternative, besides that of the values in it.
pub(crate) const STEP: usize = 4;

/// Copying or searching so many bytes costs one unit.
pub(crate) const BYTES_IN_A_UNIT: usize = 16;

/// It is atomic only so that a cursor is `Send`. All the steps of a run are polled by one task, so none can race.
#[derive(Default)]
pub(crate) struct Budget(AtomicIsize);

impl Budget {
    #[inline]
    pub(crate) fn for_size(bytes: usize) -> Self {
        let budget = Self::default();
        budget.grant(bytes.saturating_mul(FOR_A_BYTE).saturating_add(FOR_ANY_BODY));
        budget
    }

    #[inline]
    pub(crate) fn grant(&self, units: usize) {
        self.0.store(self.left().saturating_add_unsigned(units), Relaxed);
    }

    /// It is `None` if there was not so much left.
    #[inline(always)]
    pub(crate) fn spend(&self, units: usize) -> Option<()> {
        let left = self.left().saturating_sub(units as isize);
        self.0.store(left, Relaxed);
        (left >= 0).then_some(())
    }

    #[inline(always)]
    pub(crate) fn left(&self) -> isize {
        self.0.load(Relaxed)
    }

    #[inline]
    pub(crate) fn is_overspent(&self) -> bool {
        self.left() < 0
    }
}
