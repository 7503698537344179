//! Telling parsers apart, so that a run can remember what each has found.

use std::cell::Cell;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher, Hash};
use std::sync::atomic::{AtomicUsize, Ordering};

thread_local! {
    /// The last id of the form that is being built.
    static LAST: Cell<Option<u64>> = const { Cell::new(None) };
}

/// Two parsers with the same id read any input alike. An address would not do, since parsers are moved and copied.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct ParserId(u64);

impl ParserId {
    pub(crate) fn new() -> Self {
        static NEXT: AtomicUsize = AtomicUsize::new(0);
        LAST.set(LAST.get().map(|last| last.wrapping_add(1)));
        Self(LAST.get().unwrap_or_else(|| NEXT.fetch_add(1, Ordering::Relaxed) as u64))
    }
}

/// A recursive form may be built anew at each level. While this is held, the parsers that are built get the same ids
/// as they did in every other build of the same `recipe`.
pub struct Building(Option<u64>);

impl Building {
    /// `recipe` is all that the form depends on.
    pub fn of(recipe: impl Hash) -> Self {
        Self(LAST.replace(Some(fingerprint(recipe))))
    }
}

impl Drop for Building {
    fn drop(&mut self) {
        LAST.set(self.0);
    }
}

pub(crate) fn fingerprint(value: impl Hash) -> u64 {
    BuildHasherDefault::<DefaultHasher>::default().hash_one(value)
}
