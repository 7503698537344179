//! Gathers named values, which come in any order, into a tree, and lays that out as a document.

use std::collections::HashMap;
use std::hash::BuildHasher;
use std::ops::Range;

use super::name::split_name;
use crate::backport::pushed;
use crate::input::Limits;
use crate::input::document::{Document, Group, Node, Text, Value};
use crate::issue::Malformed;

/// Up to this many children are searched one by one. More are found by hash, so that time stays linear.
const FEW: u32 = 16;
const ROOT: u32 = 0;

/// A name, or one of the values of a name.
struct Twig<'a> {
    key: Text<'a>,
    /// The first value, kept inline because most names have no other.
    value: Option<Value<'a>>,
    /// The further values. Under `[]` they are all here, and each may be a nest.
    repeats: Chain,
    children: Chain,
    next: u32,
}

/// A linked list of twigs.
#[derive(Clone, Copy)]
struct Chain {
    first: u32,
    last: u32,
    len: u32,
}

pub(super) struct Tree<'a> {
    pub(super) document: Document<'a>,
    twigs: Vec<Twig<'a>>,
    /// From the hash of a parent and a key to the child. A collision moves on to the next hash.
    index: HashMap<u64, u32>,
    values: usize,
    limits: Limits,
}

impl<'a> Tree<'a> {
    pub(super) fn new(limits: &Limits, expected_pairs: usize) -> Self {
        let mut twigs = Vec::with_capacity(expected_pairs.min(limits.values) + 1);
        twigs.push(Twig::EMPTY);
        let document = Document { is_text_source: true, is_textual: true, ..Document::default() };
        Self { document, twigs, index: HashMap::new(), values: 0, limits: *limits }
    }

    /// Adds a value under a name that nests by dots and brackets.
    #[inline]
    pub(super) fn insert(&mut self, name: Text<'a>, value: Value<'a>) -> Result<(), Malformed> {
        let text = self.text(name);
        if self.limits.depth == 0 || text.bytes().any(|byte| matches!(byte, b'.' | b'[')) {
            return self.insert_at(name, &split_name(text, self.limits.depth), value);
        }
        // Most names do not nest, and need no steps.
        self.count_value()?;
        let at = self.child(ROOT, name);
        self.add_value(at, value, false);
        Ok(())
    }

    pub(super) fn insert_at(
        &mut self,
        name: Text<'a>,
        steps: &[Range<usize>],
        value: Value<'a>,
    ) -> Result<(), Malformed> {
        if steps.len() > self.limits.depth {
            return Err(Malformed::too_deep(self.limits.depth));
        }
        self.count_value()?;
        let (mut at, mut is_appending) = (ROOT, false);
        for (nth, step) in steps.iter().enumerate() {
            if is_appending {
                at = self.appended_nest(at, name, &steps[nth..]);
            }
            if nth > 0 && self.twigs[at as usize].children.len == 0 {
                self.count_value()?;
            }
            at = self.child(at, name.slice(step.clone()));
            is_appending = nth > 0 && step.is_empty();
        }
        self.add_value(at, value, is_appending);
        Ok(())
    }

    #[inline(always)]
    fn add_value(&mut self, at: u32, value: Value<'a>, is_appending: bool) {
        match &mut self.twigs[at as usize].value {
            first @ None if !is_appending => *first = Some(value),
            _ => _ = self.link(at, Text::EMPTY, Some(value), |twig| &mut twig.repeats),
        }
    }

    fn count_value(&mut self) -> Result<(), Malformed> {
        self.values += 1;
        if self.values > self.limits.values { Err(self.limits.too_many_values()) } else { Ok(()) }
    }

    /// `a[][x]` fills the last row until a name comes again, as in Rails.
    fn appended_nest(&mut self, list: u32, name: Text<'a>, rest: &[Range<usize>]) -> u32 {
        let rows = self.twigs[list as usize].repeats;
        let is_open = rows.len > 0 && self.twigs[rows.last as usize].value.is_none();
        let is_taken = || {
            let find = |at, step: &Range<usize>| self.find(at, self.text(name.slice(step.clone())));
            rest.iter().all(|step| !step.is_empty()) && rest.iter().try_fold(rows.last, find).is_some()
        };
        if is_open && !is_taken() { rows.last } else { self.link(list, Text::EMPTY, None, |twig| &mut twig.repeats) }
    }

    #[inline(always)]
    fn child(&mut self, parent: u32, key: Text<'a>) -> u32 {
        if let Some(child) = self.find(parent, self.text(key)) {
            return child;
        }
        let child = self.link(parent, key, None, |twig| &mut twig.children);
        let children = self.twigs[parent as usize].children;
        if children.len > FEW {
            self.index_children(parent, children);
        }
        child
    }

    /// Indexes all the children when they have just become many, and after that the newest.
    #[inline(never)]
    fn index_children(&mut self, parent: u32, children: Chain) {
        if children.len == FEW + 1 {
            self.walk(children).collect::<Vec<_>>().into_iter().for_each(|child| self.add_to_index(parent, child));
        } else {
            self.add_to_index(parent, children.last);
        }
    }

    fn find(&self, parent: u32, key: &str) -> Option<u32> {
        let children = self.twigs[parent as usize].children;
        if children.len <= FEW {
            return self.walk(children).find(|child| self.key(*child) == key);
        }
        self.probes(parent, key).map_while(|hash| self.index.get(&hash).copied()).find(|child| self.key(*child) == key)
    }

    fn add_to_index(&mut self, parent: u32, child: u32) {
        let free = self.probes(parent, self.key(child)).find(|hash| !self.index.contains_key(hash));
        self.index.extend(free.map(|hash| (hash, child)));
    }

    fn probes(&self, parent: u32, key: &str) -> impl Iterator<Item = u64> + use<> {
        std::iter::successors(Some(self.index.hasher().hash_one((parent, key))), |hash| Some(hash.wrapping_add(1)))
    }

    #[inline(always)]
    fn link(
        &mut self,
        parent: u32,
        key: Text<'a>,
        value: Option<Value<'a>>,
        chain: for<'t> fn(&'t mut Twig<'a>) -> &'t mut Chain,
    ) -> u32 {
        let added = self.twigs.len() as u32;
        let new = pushed(&mut self.twigs, Twig::EMPTY);
        (new.key, new.value) = (key, value);
        let chain = chain(&mut self.twigs[parent as usize]);
        let previous = std::mem::replace(&mut chain.last, added);
        chain.len += 1;
        if chain.len == 1 {
            chain.first = added;
        } else {
            self.twigs[previous as usize].next = added;
        }
        added
    }

    fn walk(&self, chain: Chain) -> impl Iterator<Item = u32> {
        std::iter::successors(Some(chain.first), |at| Some(self.twigs[*at as usize].next)).take(chain.len as usize)
    }

    fn text(&self, text: Text<'a>) -> &str {
        self.document.scratch.get(text)
    }

    fn key(&self, twig: u32) -> &str {
        self.text(self.twigs[twig as usize].key)
    }

    pub(super) fn finish(self) -> Document<'a> {
        let mut laid_out = Document::with_capacity(self.twigs.len());
        self.lay_out_nest(&mut laid_out, ROOT);
        Document { nodes: laid_out.nodes, ..self.document }
    }

    fn lay_out(&self, out: &mut Document<'a>, at: u32) {
        let twig = &self.twigs[at as usize];
        if twig.children.len == 0 {
            self.lay_out_values(out, twig);
        } else if twig.value.is_none() && twig.repeats.len == 0 {
            self.lay_out_nest(out, at);
        } else {
            let group = out.open(twig.key);
            self.lay_out_values(out, twig);
            self.lay_out_nest(out, at);
            out.close(group, Group::Mixed, 2);
        }
    }

    fn lay_out_values(&self, out: &mut Document<'a>, twig: &Twig<'a>) {
        let group = (twig.repeats.len > 0).then(|| out.open(twig.key));
        if let Some(value) = twig.value {
            let node = pushed(&mut out.nodes, Node::NULL);
            (node.key, node.value) = (twig.key, value);
        }
        if let Some(group) = group {
            self.walk(twig.repeats).for_each(|repeat| self.lay_out(out, repeat));
            out.close(group, Group::Repeated, twig.repeats.len + u32::from(twig.value.is_some()));
        }
    }

    fn lay_out_nest(&self, out: &mut Document<'a>, at: u32) {
        let Twig { key, children, .. } = self.twigs[at as usize];
        let group = out.open(key);
        // At the top an empty key is a name like any other, and not `[]`.
        let is_index = |key: &str| key.bytes().all(|byte| byte.is_ascii_digit()) && (at != ROOT || !key.is_empty());
        if !self.walk(children).all(|child| is_index(self.key(child))) {
            self.walk(children).for_each(|child| self.lay_out(out, child));
            return out.close(group, Group::Object, children.len);
        }
        let mut rows: Vec<(u32, &str)> = self.walk(children).map(|child| (child, self.key(child))).collect();
        rows.sort_by_cached_key(|(_, key)| {
            let digits = key.trim_start_matches('0');
            (key.is_empty(), digits.len(), digits)
        });
        rows.into_iter().for_each(|(row, _)| self.lay_out(out, row));
        out.close(group, Group::Indexed, children.len);
    }
}

impl Twig<'_> {
    const EMPTY: Self = {
        let none = Chain { first: 0, last: 0, len: 0 };
        Self { key: Text::EMPTY, value: None, repeats: none, children: none, next: 0 }
    };
}
