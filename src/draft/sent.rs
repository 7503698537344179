//! The values of a draft.

use std::collections::BTreeMap;
use std::sync::Arc;

use crate::name::{Path, Segment};

/// One value of a draft, with the values inside it. A group that is both a list and a map shares them between the two.
#[derive(Clone, Default)]
pub(crate) struct Sent {
    pub(crate) value: Option<String>,
    /// A file was chosen here.
    pub(crate) had_file: bool,
    /// Its value is as JSON has it, and not as a person typed it.
    pub(crate) is_canonical: bool,
    pub(crate) named: BTreeMap<String, Arc<Sent>>,
    pub(crate) rows: BTreeMap<usize, Arc<Sent>>,
}

impl Sent {
    #[inline]
    pub(crate) fn find(&self, path: &Path) -> Option<&Self> {
        path.segments().try_fold(self, |sent, segment| match segment {
            Segment::Field(name) | Segment::Key(name) => sent.named.get(name).map(Arc::as_ref),
            Segment::Index(index) => sent.rows.get(&index).map(Arc::as_ref),
        })
    }

    #[inline]
    pub(crate) fn find_mut(&mut self, path: &Path) -> Option<&mut Self> {
        path.segments().try_fold(self, |sent, segment| match segment {
            Segment::Field(name) | Segment::Key(name) => sent.named.get_mut(name).map(Arc::make_mut),
            Segment::Index(index) => sent.rows.get_mut(&index).map(Arc::make_mut),
        })
    }
}
