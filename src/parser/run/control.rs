//! How much of its work a run still does.

use crate::parser::Strategy;

#[derive(Clone, Copy)]
pub(super) struct Control {
    pub(super) strategy: Strategy,
    pub(super) phase: Phase,
    /// One reading error settles the outcome: under `Strategy::Forma`, and in a trial.
    pub(super) ends_at_reading_error: bool,
    /// How many of the list items around this place lie past their list's bound.
    pub(super) surplus_items: u32,
    /// In the trial of an alternative, whose value can be had later: what is known to be readable is passed over.
    pub(super) may_skip: bool,
    /// A reading error may depend on the value, so no step that does not wait is withheld.
    pub(super) needs_value: bool,
    #[cfg(feature = "async")]
    pub(super) is_gathering_keys: bool,
}

/// Each does less than the one before it.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Phase {
    Checking,
    /// Only a reading error would still change the outcome. Values are still made and checked, since a later step may
    /// find one in them, but no step does I/O.
    Reading,
    /// Forms only claim their keys. `or` finds out which alternative it would take, and claims the keys of that one.
    SurveyingExactly,
    /// The same, but `or` claims the keys of both, so that no value need be read.
    SurveyingBroadly,
    Stopped,
}

impl Control {
    #[inline]
    pub(super) fn new(strategy: Strategy) -> Self {
        let ends_at_reading_error = strategy == Strategy::Forma;
        Self {
            strategy,
            phase: Phase::Checking,
            ends_at_reading_error,
            surplus_items: 0,
            may_skip: false,
            needs_value: false,
            #[cfg(feature = "async")]
            is_gathering_keys: false,
        }
    }

    pub(super) fn stop_checking(&mut self) {
        self.phase = if self.ends_at_reading_error { Phase::Reading } else { Phase::Stopped };
    }
}
