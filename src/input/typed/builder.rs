//! Grows a document in preorder, within the limits.

use crate::input::Limits;
use crate::input::document::{Document, Group, Node, Text, Value};
use crate::issue::Malformed;

/// The root and the absent node are not values of the body.
const UNCOUNTED: usize = 2;

/// JSON seldom spends fewer bytes than this on a value.
const USUAL_BYTES_PER_VALUE: usize = 10;

pub(super) struct Builder<'a> {
    pub(super) document: Document<'a>,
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
    pub(super) fn new(limits: &Limits) -> Self {
        Self::with_capacity(limits, 31, None)
    }

    /// Guesses the size once, so that the vector grows at most one more time.
    pub(super) fn for_json(limits: &Limits, bytes: usize) -> Self {
        let bound = (bytes / 2).min(limits.values) + UNCOUNTED;
        Self::with_capacity(limits, (bytes / USUAL_BYTES_PER_VALUE + 8).min(bound), Some(bound))
    }

    fn with_capacity(limits: &Limits, nodes: usize, bound: Option<usize>) -> Self {
        let document = Document::with_capacity(nodes.min(limits.values + 1));
        Self { document, limits: *limits, bound, depth: 0, refusal: None }
    }

    #[inline]
    pub(super) fn push(&mut self, key: Text<'a>, value: Value<'a>) -> Result<(), Stopped> {
        if self.document.nodes.len() == self.document.nodes.capacity() {
            self.grow()?;
        }
        self.document.nodes.push(Node { key, value });
        Ok(())
    }

    /// The capacity never passes the limit, so the limit is tested only here.
    #[cold]
    fn grow(&mut self) -> Result<(), Stopped> {
        let (len, most) = (self.document.nodes.len(), self.limits.values + UNCOUNTED);
        if len >= most {
            return Err(self.refuse(self.limits.too_many_values()));
        }
        let wanted = self.bound.filter(|bound| *bound > len).unwrap_or(2 * len);
        self.document.nodes.reserve_exact(wanted.min(most) - len);
        Ok(())
    }

    #[inline]
    pub(super) fn open(&mut self, key: Text<'a>) -> Result<usize, Stopped> {
        if self.depth >= self.limits.depth {
            return Err(self.refuse(Malformed::too_deep(self.limits.depth)));
        }
        self.depth += 1;
        self.push(key, Value::Null)?;
        Ok(self.document.nodes.len() - 1)
    }

    #[inline]
    pub(super) fn close(&mut self, at: usize, kind: Group, len: u32) {
        self.depth -= 1;
        self.document.close(at, kind, len);
    }

    pub(super) fn store(&mut self, text: &str) -> Result<Text<'a>, Stopped> {
        self.document.scratch.store(text).map_err(|malformed| self.refuse(malformed))
    }

    pub(super) fn push_copy(&mut self, key: Text<'a>, text: &str) -> Result<(), Stopped> {
        let text = self.store(text)?;
        self.push(key, Value::Text(text))
    }

    pub(super) fn push_numeral(&mut self, key: Text<'a>, numeral: &str) -> Result<(), Stopped> {
        let numeral = self.store(numeral)?;
        self.push(key, Value::Numeral(numeral))
    }

    /// An `f32` goes in by its shortest digits, so that `0.1` stays `0.1`.
    pub(super) fn push_single(&mut self, key: Text<'a>, value: f32) -> Result<(), Stopped> {
        self.push(key, Value::Float(value.to_string().parse().unwrap_or(value.into())))
    }

    /// Bytes are a list of numbers, as they are in JSON.
    pub(super) fn push_bytes(&mut self, key: Text<'a>, bytes: &[u8]) -> Result<(), Stopped> {
        let at = self.open(key)?;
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
    pub(super) fn finish<E>(
        self,
        outcome: Result<(), E>,
        explain: impl FnOnce(E) -> Malformed,
    ) -> Result<Document<'a>, Malformed> {
        match (self.refusal, outcome) {
            (Some(refusal), _) => Err(refusal),
            (None, Err(error)) => Err(explain(error)),
            (None, Ok(())) => Ok(self.document),
        }
    }
}
