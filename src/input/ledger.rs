//! What one run counts and remembers about its document. Most runs need none of it.

use std::collections::HashMap;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, MutexGuard, OnceLock, PoisonError};

#[derive(Default)]
pub(super) struct Ledger(OnceLock<Box<Mutex<Entries>>>);

#[derive(Default)]
pub(super) struct Entries {
    /// How often `or` has gone back to each node.
    pub(super) retries: Vec<u32>,
    /// How many forms and lists that were not sent have been implied inside others.
    pub(super) implied: usize,
    /// Whether each node is a blank item that a list has left out.
    pub(super) left_out: Vec<bool>,
    /// For a list that was spelt inside the value at some place, the index that each item of the parsed list had there.
    pub(super) inner_indices: HashMap<u32, Vec<usize>>,
    pub(super) answers: HashMap<Question, bool>,
}

impl Ledger {
    pub(super) fn entries(&self) -> MutexGuard<'_, Entries> {
        self.0.get_or_init(Box::default).lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// Identifies something that a combinator asks about its parser's shape, so that a run works the answer out only once.
/// The combinator cannot keep the answer itself, since it must stay `Copy`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Question(usize);

impl Question {
    pub(crate) fn new() -> Self {
        static NEXT: AtomicUsize = AtomicUsize::new(0);
        Self(NEXT.fetch_add(1, Ordering::Relaxed))
    }
}
