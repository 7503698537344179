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
pub(crate) struct Claims {
    /// The values that were sent under a declared name.
    pub(crate) places: SmallVec<[u32; 8]>,
    /// Those that one flattened part keeps from the later ones. They are not passed outwards.
    pub(crate) kept: Vec<u32>,
    /// The forms that have read the object.
    pub(crate) forms: SmallVec<[&'static Names; 3]>,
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

impl Claims {
    /// Copying a constant is quicker than putting it together and then moving it.
    pub(super) const NONE: Self = Self {
        places: SmallVec::new_const(),
        kept: Vec::new(),
        forms: SmallVec::new_const(),
        reserved: Vec::new(),
        takes_rest: false,
        has_rest: false,
        content: Content::Blank,
        is_strict: false,
        takes_file: false,
    };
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
    #[inline]
    pub(crate) fn claims(&self) -> MutexGuard<'_, Claims> {
        self.claims.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// It needs no lock.
    #[inline]
    pub(crate) fn own_claims(&mut self) -> &mut Claims {
        self.claims.get_mut().unwrap_or_else(PoisonError::into_inner)
    }

    /// Whether one of its parts may keep a key from another.
    pub(super) fn has_rival_parts(&self) -> bool {
        self.form.is_some_and(|form| form.keeps_keys && form.flattened_count > 1)
    }

    /// Adds its claims to those of the scope that it was opened in.
    #[inline]
    pub(crate) fn commit(&mut self) {
        let Some(outer) = self.outer else { return };
        let (own, mut outer) = (self.own_claims(), outer.claims());
        own.places.iter().for_each(|place| outer.places.push(*place));
        own.forms.iter().for_each(|form| outer.forms.push(form));
        outer.takes_rest |= own.takes_rest;
        outer.has_rest |= own.has_rest;
        outer.content = outer.content.max(own.content);
        outer.takes_file |= own.takes_file;
        outer.is_strict |= own.is_strict;
    }
}
