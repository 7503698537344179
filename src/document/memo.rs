//! What one run remembers about its document. Most runs need none of it.

use std::collections::HashMap;
use std::sync::{Mutex, MutexGuard, OnceLock, PoisonError};

use super::ParserId;

#[derive(Default)]
pub(crate) struct Memo(OnceLock<Box<Mutex<Notes>>>);

#[derive(Default)]
pub(crate) struct Notes {
    /// What a parser has found, by the input that it was given.
    pub(crate) findings: HashMap<(ParserId, u64), Finding>,
    /// For each place, how many of the nodes before it are not blank, and how many have a character.
    pub(crate) counts_before: Vec<[u32; 2]>,
    /// Whether each node is a blank item that a list has left out.
    pub(crate) left_out: Vec<bool>,
    /// The documents that were spelt inside a value, by its place.
    pub(crate) inner: HashMap<u32, Inner>,
    /// The values in all of those.
    pub(crate) inner_values: usize,
    /// Where each value of a JSON text stands in it, by the place of its root.
    pub(crate) json_spans: HashMap<u32, Vec<std::ops::Range<u32>>>,
}

#[derive(Default)]
pub(crate) struct Inner {
    pub(crate) values: usize,
    /// If it is a list, the index that each item of the parsed list had in it.
    pub(crate) indices: Vec<usize>,
}

/// The answer to a question that is dear to ask again.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Finding {
    Holds(bool),
    /// The side of an `or` that is taken or, if neither can read the value, reported.
    Side {
        is_left: bool,
        /// The length of the path of its first reading error, and a code of the same weight.
        error: Option<(u16, &'static str)>,
    },
    /// The left side has read all of the value that was not known to be readable already.
    LikelyLeft,
}

impl Memo {
    pub(crate) fn notes(&self) -> MutexGuard<'_, Notes> {
        self.0.get_or_init(Box::default).lock().unwrap_or_else(PoisonError::into_inner)
    }

    #[inline]
    pub(crate) fn is_unused(&self) -> bool {
        self.0.get().is_none()
    }
}
