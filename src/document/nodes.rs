//! The vector of a document's nodes, which a thread keeps from one body to the next.

use std::cell::Cell;
use std::ops::{Deref, DerefMut, RangeInclusive};

use super::{Group, Node, Text, Value};

/// A larger vector is freed. With its 24 bytes a node, a thread holds on to at most 24 KiB.
const MOST_KEPT: usize = 1024;

thread_local! {
    /// Allocating and freeing a vector would be a sixth of the time for a small body.
    static SPARE: Cell<Handle> = const { Cell::new(None) };
}

/// The vector is boxed so that handing it over moves one word.
type Handle = Option<Box<Vec<Node>>>;

#[derive(Default)]
pub(crate) struct Nodes(Handle);

impl Nodes {
    /// Starts the vector with the absent node. Its capacity is within `room`.
    #[inline(always)]
    pub(crate) fn start(&mut self, room: RangeInclusive<usize>) -> &mut Vec<Node> {
        let nodes = self.0.insert(SPARE.try_with(Cell::take).ok().flatten().unwrap_or_default());
        if !room.contains(&nodes.capacity()) {
            **nodes = Vec::with_capacity(*room.start());
        }
        nodes.clear();
        nodes.push(Node { value: Value::Absent, ..Node::NULL });
        nodes
    }

    /// The absent node, with room for at least so many more.
    pub(crate) fn with_room(room: usize) -> Self {
        let mut nodes = Self::default();
        nodes.start(room + 1..=usize::MAX);
        nodes
    }

    /// Adds a group whose children are still to come, and returns its place for [`close`](Self::close).
    pub(crate) fn open(&mut self, key: Text) -> usize {
        self.push(Node { key, value: Value::Null });
        self.len() - 1
    }

    #[inline]
    pub(crate) fn close(&mut self, at: usize, kind: Group, len: u32) {
        self[at].value = Value::Group { kind, len, end: self.len() as u32 };
    }

    #[inline(always)]
    pub(crate) fn release(&mut self) {
        let Some(mut nodes) = self.0.take() else { return };
        if nodes.capacity() > MOST_KEPT {
            *nodes = Vec::new();
        }
        _ = SPARE.try_with(|spare| spare.set(Some(nodes)));
    }
}

impl Drop for Nodes {
    #[inline]
    fn drop(&mut self) {
        self.release();
    }
}

impl Deref for Nodes {
    type Target = Vec<Node>;

    #[inline]
    fn deref(&self) -> &Vec<Node> {
        static EMPTY: Vec<Node> = Vec::new();
        self.0.as_deref().unwrap_or(&EMPTY)
    }
}

impl DerefMut for Nodes {
    #[inline]
    fn deref_mut(&mut self) -> &mut Vec<Node> {
        self.0.get_or_insert_default()
    }
}
