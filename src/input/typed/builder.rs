//! Grows a document in preorder, within the limits.

use std::mem::take;

use crate::backport::pushed;
use crate::input::Limits;
use crate::input::document::{Document, Group, Node, Scratch, Text, Value, first_nodes};
use crate::issue::Malformed;

/// The root and the absent node are not values of the body.
const UNCOUNTED: usize = 2;

/// JSON seldom spends fewer bytes than this on a value.
const USUAL_BYTES_PER_VALUE: usize = 10;

/// With the absent node, this many take under a kibibyte, which allocators hand out most quickly.
const SMALL: usize = 24;

pub(super) struct Builder<'a> {
    pub(super) nodes: Vec<Node<'a>>,
    pub(super) scratch: Scratch,
    pub(super) lines: Vec<u32>,
    limits: Limits,
    /// The most nodes that this body can need, if its length is known.
    bound: Option<usize>,
    depth: usize,
    /// Why the reading stopped. It is kept here because a serde error cannot carry it.
    refusal: Option<Malformed>,
}

/// The builder holds the reason.
pub(super) struct Stopped;

impl<'a> Builder<'a> {
    #[inline]
    pub(super) fn new(limits: &Limits) -> Self {
        Self::with_capacity(limits, SMALL, None)
    }

    /// Guesses the size once, so that the vector grows at most one more time.
    #[inline]
    pub(super) fn for_json(limits: &Limits, bytes: usize) -> Self {
        let bound = (bytes / 2).min(limits.values) + UNCOUNTED;
        let guess = if bytes <= 512 { SMALL } else { bytes / USUAL_BYTES_PER_VALUE + 8 };
        Self::with_capacity(limits, guess.min(bound), Some(bound))
    }

    #[inline]
    fn with_capacity(limits: &Limits, nodes: usize, bound: Option<usize>) -> Self {
        let nodes = first_nodes(nodes.min(limits.values + 1));
        Self { nodes, scratch: Scratch::default(), lines: Vec::new(), limits: *limits, bound, depth: 0, refusal: None }
    }

    /// Adds a null node, for [`fill`](Self::fill) to give its value.
    #[inline(always)]
    pub(super) fn begin(&mut self, key: Text<'a>) -> Result<(), Stopped> {
        if self.nodes.len() == self.nodes.capacity() {
            self.grow()?;
        }
        // A node that is pushed whole is first put together on the stack, and reading it back stalls the processor.
        pushed(&mut self.nodes, Node::NULL).key = key;
        Ok(())
    }

    #[inline]
    pub(super) fn fill(&mut self, value: Value<'a>) {
        if let Some(node) = self.nodes.last_mut() {
            node.value = value;
        }
    }

    /// The place of the last node.
    #[inline]
    pub(super) fn last(&self) -> usize {
        self.nodes.len() - 1
    }

    pub(super) fn push(&mut self, key: Text<'a>, value: Value<'a>) -> Result<(), Stopped> {
        self.begin(key).map(|()| self.fill(value))
    }

    /// The capacity never passes the limit, so the limit is tested only here.
    #[cold]
    fn grow(&mut self) -> Result<(), Stopped> {
        let (len, most) = (self.nodes.len(), self.limits.values + UNCOUNTED);
        if len >= most {
            return Err(self.refuse(self.limits.too_many_values()));
        }
        let wanted = self.bound.filter(|bound| *bound > len).unwrap_or(2 * len);
        self.nodes.reserve_exact(wanted.min(most) - len);
        Ok(())
    }

    /// Goes one level down, until [`close`](Self::close).
    #[inline]
    pub(super) fn descend(&mut self) -> Result<(), Stopped> {
        if self.depth >= self.limits.depth {
            return Err(self.refuse_depth());
        }
        self.depth += 1;
        Ok(())
    }

    #[cold]
    fn refuse_depth(&mut self) -> Stopped {
        self.refuse(Malformed::too_deep(self.limits.depth))
    }

    pub(super) fn open(&mut self, key: Text<'a>) -> Result<usize, Stopped> {
        self.descend()?;
        self.begin(key)?;
        Ok(self.last())
    }

    #[inline]
    pub(super) fn close(&mut self, at: usize, kind: Group, len: u32) {
        self.depth -= 1;
        self.nodes[at].value = Value::Group { kind, len, end: self.nodes.len() as u32 };
    }

    pub(super) fn store(&mut self, text: &str) -> Result<Text<'a>, Stopped> {
        self.scratch.store(text).map_err(|malformed| self.refuse(malformed))
    }

    pub(super) fn push_copy(&mut self, key: Text<'a>, text: &str) -> Result<(), Stopped> {
        let text = self.store(text)?;
        self.push(key, Value::Text(text))
    }

    pub(super) fn push_numeral(&mut self, key: Text<'a>, numeral: &str) -> Result<(), Stopped> {
        let numeral = self.store(numeral)?;
        self.push(key, Value::Numeral(numeral))
    }

    /// Bytes are a list of numbers, as they are in JSON.
    pub(super) fn fill_with_bytes(&mut self, bytes: &[u8]) -> Result<(), Stopped> {
        let at = self.last();
        self.descend()?;
        bytes.iter().try_for_each(|byte| self.push(Text::EMPTY, Value::Unsigned((*byte).into())))?;
        self.close(at, Group::List, bytes.len() as u32);
        Ok(())
    }

    #[cold]
    pub(super) fn refuse(&mut self, malformed: Malformed) -> Stopped {
        self.refusal = Some(malformed);
        Stopped
    }

    /// `explain` words an error that did not come from the builder.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn finish<E>(
        &mut self,
        outcome: Result<(), E>,
        explain: impl FnOnce(E) -> Malformed,
    ) -> Result<Document<'a>, Malformed> {
        match (self.refusal.take(), outcome) {
            (Some(refusal), _) => Err(refusal),
            (None, Err(error)) => Err(explain(error)),
            (None, Ok(())) => {
                let Self { nodes, scratch, lines, .. } = self;
                Ok(Document { nodes: take(nodes), scratch: take(scratch), lines: take(lines), ..Document::default() })
            }
        }
    }
}
