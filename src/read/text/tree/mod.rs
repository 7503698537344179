//! Gathers named values, which come in any order, into a tree, and lays that out as a document.

mod appended;

use std::collections::HashMap;
use std::hash::BuildHasher;
use std::ops::Range;

use super::name::split_name;
use crate::backport::pushed;
use crate::document::{Document, Group, Limits, Node, Nodes, Text, Value, index_order};
use crate::issue::Malformed;
use crate::words;

/// Up to this many children are searched one by one. More are found by hash, so that time stays linear.
const FEW: u32 = 16;
const ROOT: u32 = 0;

/// A name, or one of the values of a name.
struct Twig {
    key: Text,
    /// The first value, kept inline because most names have no other.
    value: Option<Value>,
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
    twigs: Vec<Twig>,
    /// From the hash of a parent and a key to the child. A collision moves on to the next hash.
    index: HashMap<u64, u32>,
    /// The [`bit`](Self::bit) of each name directly under the root.
    top_names: u64,
    /// The names that have been followed by `[]`, each with that twig.
    appended: Vec<(u32, u32)>,
    values: usize,
    limits: Limits,
}

impl<'a> Tree<'a> {
    pub(super) fn new(limits: &Limits, expected_pairs: usize) -> Self {
        let mut twigs = Vec::with_capacity(expected_pairs.min(limits.values) + 1);
        twigs.push(Twig::EMPTY);
        let document = Document { is_text_source: true, ..Document::default() };
        Self { document, twigs, index: HashMap::new(), top_names: 0, appended: Vec::new(), values: 0, limits: *limits }
    }

    /// Adds a value under a name that nests by dots and brackets.
    #[inline(always)]
    pub(super) fn insert(&mut self, name: Text, value: Value) -> Result<(), Malformed> {
        let text = self.text(name);
        let bit = Self::bit(text);
        if self.limits.depth == 0
            || words::any(text.as_bytes(), |word| words::equal(word, b'.') | words::equal(word, b'['))
        {
            return self.insert_at(name, &split_name(text, self.limits.depth), value);
        }
        // Most names do not nest, and need no steps.
        self.count_value()?;
        // Few come twice, and a name whose bit is not yet set need not be sought.
        if self.top_names & bit == 0 {
            self.add_child(ROOT, name, Some(value));
        } else {
            let at = self.child(ROOT, name);
            self.add_value(at, value, false);
        }
        self.top_names |= bit;
        Ok(())
    }

    /// Adds a value below these `steps`, which are ranges of its name.
    pub(super) fn insert_at(&mut self, name: Text, steps: &[Range<usize>], value: Value) -> Result<(), Malformed> {
        if steps.len() > self.limits.depth {
            return Err(Malformed::too_deep(self.limits.depth));
        }
        self.count_value()?;
        self.top_names |= steps.first().map_or(0, |step| Self::bit(self.text(name.slice(step.clone()))));
        let (mut at, mut is_appending) = (ROOT, false);
        for (nth, step) in steps.iter().enumerate() {
            if is_appending {
                at = self.appended_nest(at, name, &steps[nth..]);
            }
            if nth > 0 && self.twigs[at as usize].children.len == 0 {
                self.count_value()?;
            }
            let (parent, known) = (at, self.twigs.len() as u32);
            at = self.child(at, name.slice(step.clone()));
            is_appending = nth > 0 && step.is_empty();
            if is_appending && at == known {
                self.appended.push((parent, at));
            }
        }
        self.add_value(at, value, is_appending);
        Ok(())
    }

    #[inline(always)]
    fn add_value(&mut self, at: u32, value: Value, is_appending: bool) {
        match &mut self.twigs[at as usize].value {
            first @ None if !is_appending => *first = Some(value),
            _ => _ = self.link(at, Text::EMPTY, Some(value), |twig| &mut twig.repeats),
        }
    }

    #[inline]
    fn count_value(&mut self) -> Result<(), Malformed> {
        self.values += 1;
        if self.values > self.limits.values { Err(self.limits.too_many_values()) } else { Ok(()) }
    }

    /// `a[][x]` fills the last row until a name comes again, as in Rails.
    fn appended_nest(&mut self, list: u32, name: Text, rest: &[Range<usize>]) -> u32 {
        let rows = self.twigs[list as usize].repeats;
        let is_open = rows.len > 0 && self.twigs[rows.last as usize].value.is_none();
        let is_taken = || {
            let find = |at, step: &Range<usize>| self.find(at, self.text(name.slice(step.clone())));
            rest.iter().all(|step| !step.is_empty()) && rest.iter().try_fold(rows.last, find).is_some()
        };
        if is_open && !is_taken() { rows.last } else { self.link(list, Text::EMPTY, None, |twig| &mut twig.repeats) }
    }

    #[inline(always)]
    fn child(&mut self, parent: u32, key: Text) -> u32 {
        self.find(parent, self.text(key)).unwrap_or_else(|| self.add_child(parent, key, None))
    }

    /// Equal names have the same bit, and most others have different ones.
    #[inline]
    fn bit(name: &str) -> u64 {
        let (first, last) = (name.bytes().next().unwrap_or(0), name.bytes().next_back().unwrap_or(0));
        1 << ((name.len() + 7 * usize::from(first) + 31 * usize::from(last)) % 64)
    }

    #[inline(always)]
    fn add_child(&mut self, parent: u32, key: Text, value: Option<Value>) -> u32 {
        let child = self.link(parent, key, value, |twig| &mut twig.children);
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
            return self
                .walk(children)
                .find(|child| self.twigs[*child as usize].key.len as usize == key.len() && self.key(*child) == key);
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
        key: Text,
        value: Option<Value>,
        chain: for<'t> fn(&'t mut Twig) -> &'t mut Chain,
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

    #[inline]
    fn text(&self, text: Text) -> &str {
        self.document.strings.get(text)
    }

    fn key(&self, twig: u32) -> &str {
        self.text(self.twigs[twig as usize].key)
    }

    pub(super) fn finish(mut self) -> Document<'a> {
        std::mem::take(&mut self.appended).into_iter().for_each(|(list, appended)| self.place_appended(list, appended));
        let mut nodes = Nodes::with_room(self.twigs.len());
        self.lay_out_nest(&mut nodes, ROOT);
        Document { nodes, strings: self.document.strings.settled(), ..self.document }
    }

    #[inline(always)]
    fn lay_out(&self, out: &mut Nodes, at: u32) {
        let twig = &self.twigs[at as usize];
        match twig {
            Twig { key, value: Some(value), children: Chain { len: 0, .. }, repeats: Chain { len: 0, .. }, .. } => {
                out.push(Node { key: *key, value: *value });
            }
            _ => self.lay_out_group(out, at),
        }
    }

    fn lay_out_group(&self, out: &mut Nodes, at: u32) {
        let twig = &self.twigs[at as usize];
        if twig.children.len == 0 {
            self.lay_out_values(out, twig);
        } else if twig.repeats.len == 0 && twig.value.is_none_or(Self::is_placeholder) {
            self.lay_out_nest(out, at);
        } else {
            let group = out.open(twig.key);
            self.lay_out_values(out, twig);
            self.lay_out_nest(out, at);
            out.close(group, Group::Mixed, 2);
        }
    }

    /// Yii sends an empty hidden control before a list, so that the name is there even if nothing is chosen.
    fn is_placeholder(value: Value) -> bool {
        matches!(value, Value::Text(text) | Value::PlainText(text) if text.len == 0)
    }

    fn lay_out_values(&self, out: &mut Nodes, twig: &Twig) {
        let group = (twig.repeats.len > 0).then(|| out.open(twig.key));
        if let Some(value) = twig.value {
            let node = pushed(out, Node::NULL);
            (node.key, node.value) = (twig.key, value);
        }
        if let Some(group) = group {
            self.walk(twig.repeats).for_each(|repeat| self.lay_out(out, repeat));
            out.close(group, Group::Repeated, twig.repeats.len + u32::from(twig.value.is_some()));
        }
    }

    fn lay_out_nest(&self, out: &mut Nodes, at: u32) {
        let Twig { key, children, .. } = self.twigs[at as usize];
        let group = out.open(key);
        // At the top an empty key is a name like any other, and not `[]`.
        let is_index = |key: &str| key.bytes().all(|byte| byte.is_ascii_digit()) && (at != ROOT || !key.is_empty());
        if !self.walk(children).all(|child| is_index(self.key(child))) {
            self.walk(children).for_each(|child| self.lay_out(out, child));
            return out.close(group, Group::Object, children.len);
        }
        let mut rows: Vec<(u32, &str)> = self.walk(children).map(|child| (child, self.key(child))).collect();
        rows.sort_by_cached_key(|(_, key)| index_order(key));
        rows.into_iter().for_each(|(row, _)| self.lay_out(out, row));
        out.close(group, Group::Indexed, children.len);
    }
}

impl Twig {
    const EMPTY: Self = {
        let none = Chain { first: 0, last: 0, len: 0 };
        Self { key: Text::EMPTY, value: None, repeats: none, children: none, next: 0 }
    };
}
