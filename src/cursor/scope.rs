//! The record of which keys of an object have been read.

use std::sync::{Mutex, MutexGuard, PoisonError};

use smallvec::SmallVec;

use crate::document::{Budget, Document, Node};
use crate::name::Names;

/// Collects the [`Claims`] of the parsers that read one object.
///
/// A cursor points to its scope, so the record is right behind any parser that passes its input on. A scope can be
/// opened inside another, for an attempt that may fail. Its claims then count only if it is [committed](Self::commit).
pub(crate) struct Scope<'a> {
    pub(super) document: &'a Document<'a>,
    /// The document's nodes and its body, one pointer nearer.
    pub(super) nodes: &'a [Node],
    pub(super) body: &'a str,
    /// That of the whole request.
    pub(super) budget: &'a Budget,
    /// The spot of the cursor that it was opened on.
    pub(super) spot: u64,
    pub(super) outer: Option<&'a Scope<'a>>,
    /// The record or union that opened it, if one did.
    pub(super) form: Option<&'static Names>,
    /// The lock is there because the flattened parts of an async form may run on several threads.
    pub(super) claims: Mutex<Claims>,
}

/// What the parsers of one object have taken from it.
#[derive(Default)]
pub(crate) struct Claims {
    /// The values that were sent under a declared name.
    pub(crate) places: SmallVec<[u32; 8]>,
    /// Those that no further flattened part gets. They are not passed outwards.
    pub(crate) kept: SmallVec<[u32; 8]>,
    /// The forms that have read the object.
    pub(crate) forms: SmallVec<[&'static Names; 2]>,
    /// Values that a flattened part has yet to read, which a map must leave alone. They are not passed outwards.
    pub(crate) reserved: Vec<u32>,
    /// A map takes the keys that no form declares.
    pub(crate) takes_rest: bool,
    /// That map found at least one key.
    pub(crate) has_rest: bool,
    /// What the fullest of the values holds. Only a survey finds this out.
    pub(crate) content: Content,
    pub(crate) is_strict: bool,
    /// The value is a multipart part, and is read as a file. Only a survey finds this out.
    pub(crate) takes_file: bool,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Content {
    #[default]
    Blank,
    /// White space alone, which its parser takes for a value, as `text()` does.
    Spaces,
    Filled,
}

impl Scope<'_> {
    pub(crate) fn claims(&self) -> MutexGuard<'_, Claims> {
        self.claims.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub(super) fn keeps_keys(&self) -> bool {
        self.form.is_some_and(|form| form.keeps_keys)
    }

    /// Adds its claims to those of the scope that it was opened in.
    pub(crate) fn commit(&self) {
        let Some(outer) = self.outer else { return };
        let (own, mut outer) = (self.claims(), outer.claims());
        outer.places.extend_from_slice(&own.places);
        outer.forms.extend_from_slice(&own.forms);
        outer.takes_rest |= own.takes_rest;
        outer.has_rest |= own.has_rest;
        outer.content = outer.content.max(own.content);
        outer.takes_file |= own.takes_file;
        outer.is_strict |= own.is_strict;
    }
}
