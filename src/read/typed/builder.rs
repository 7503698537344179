//! Grows a document in preorder, within the limits.

use std::mem::take;

use crate::backport::pushed;
use crate::document::{Document, Group, Limits, Node, Nodes, Strings, Text, UNCOUNTED, Value};
use crate::issue::Malformed;

/// The room that a document starts with when nothing is known of its size.
const SMALL: usize = 24;

pub(super) struct Builder {
    pub(super) nodes: Nodes,
    pub(super) strings: Strings<'static>,
    pub(super) lines: Vec<u32>,
    limits: Limits,
    depth: usize,
    /// Why the reading stopped. It is kept here because a serde error cannot carry it.
    refusal: Option<Malformed>,
}

/// The builder holds the reason.
pub(super) struct Stopped;

impl Builder {
    #[inline]
    pub(super) fn new(limits: &Limits) -> Self {
        let (nodes, strings) = (Nodes::with_room(SMALL), Strings::default());
        Self { nodes, strings, lines: Vec::new(), limits: *limits, depth: 0, refusal: None }
    }

    /// Adds a null node, for [`fill`](Self::fill) to give its value.
    #[inline(always)]
    pub(super) fn begin(&mut self, key: Text) -> Result<(), Stopped> {
        if self.nodes.len() >= self.limits.values + UNCOUNTED {
            return Err(self.refuse(self.limits.too_many_values()));
        }
        // A node that is pushed whole is first put together on the stack, and reading it back stalls the processor.
        pushed(&mut self.nodes, Node::NULL).key = key;
        Ok(())
    }

    #[inline]
    pub(super) fn fill(&mut self, value: Value) {
        if let Some(node) = self.nodes.last_mut() {
            node.value = value;
        }
    }

    /// The place of the last node.
    #[inline]
    pub(super) fn last(&self) -> usize {
        self.nodes.len() - 1
    }

    pub(super) fn push(&mut self, key: Text, value: Value) -> Result<(), Stopped> {
        self.begin(key).map(|()| self.fill(value))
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

    pub(super) fn open(&mut self, key: Text) -> Result<usize, Stopped> {
        self.descend()?;
        self.begin(key)?;
        Ok(self.last())
    }

    #[inline]
    pub(super) fn close(&mut self, at: usize, kind: Group, len: u32) {
        self.depth -= 1;
        self.nodes.close(at, kind, len);
    }

    #[inline]
    pub(super) fn store(&mut self, text: &str) -> Result<Text, Stopped> {
        self.strings.store(text).map_err(|malformed| self.refuse(malformed))
    }

    pub(super) fn push_copy(&mut self, key: Text, text: &str) -> Result<(), Stopped> {
        let text = self.store(text)?;
        self.push(key, Value::Text(text))
    }

    pub(super) fn push_numeral(&mut self, key: Text, numeral: &str) -> Result<(), Stopped> {
        let numeral = self.store(numeral)?;
        self.push(key, Value::Numeral(numeral))
    }

    /// Adds the value that `json` spells, within what is left of the limits.
    pub(super) fn push_json(&mut self, key: Text, json: &str) -> Result<(), Stopped> {
        let (mut read, limits) = (Document::default(), self.limits.depth(self.limits.depth - self.depth));
        super::read_json(json.as_bytes(), &limits, &mut read).map_err(|malformed| self.refuse(malformed))?;
        let shift = self.last() as u32;
        for (nth, node) in read.nodes.iter().skip(1).enumerate() {
            let mut copy = |text| self.store(read.strings.get(text));
            let value = node.value.moved(shift, &mut copy)?;
            let key = if nth == 0 { key } else { copy(node.key)? };
            self.push(key, value)?;
        }
        Ok(())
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
    #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
    pub(super) fn finish<E>(
        &mut self,
        outcome: Result<(), E>,
        explain: impl FnOnce(E) -> Malformed,
    ) -> Result<Document<'static>, Malformed> {
        match (self.refusal.take(), outcome) {
            (Some(refusal), _) => Err(refusal),
            (None, Err(error)) => Err(explain(error)),
            (None, Ok(())) => {
                let Self { nodes, strings, lines, .. } = self;
                Ok(Document {
                    nodes: take(nodes),
                    strings: take(strings).settled(),
                    lines: take(lines),
                    ..Document::default()
                })
            }
        }
    }
}
