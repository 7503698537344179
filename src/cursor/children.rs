//! Moving from a group to its members.

use super::Input;
use crate::document::{Group, Matching, Node, ROOT, STEP, Value};
use crate::name::Step;

/// The direct children of a group.
#[derive(Clone)]
pub(crate) struct Children<'a> {
    next: Input<'a>,
    left: u32,
}

impl<'a> Iterator for Children<'a> {
    type Item = Input<'a>;

    #[inline]
    fn next(&mut self) -> Option<Input<'a>> {
        self.left = self.left.checked_sub(1)?;
        let child = self.next;
        self.next = child.go_to(child.end());
        Some(child)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.left as usize, Some(self.left as usize))
    }
}

impl ExactSizeIterator for Children<'_> {}

/// The place and the key of each member of an object.
pub(crate) struct Keys<'a> {
    object: Input<'a>,
    /// They end where the object does.
    nodes: &'a [Node],
    place: u32,
}

impl Keys<'_> {
    /// Moves past the next member and gives its place, if its key stands in the body as `wanted`.
    #[inline(always)]
    pub(crate) fn next_if(&mut self, wanted: &str) -> Option<u32> {
        let node = self.nodes.get(self.place as usize).filter(|node| node.key.len as usize == wanted.len())?;
        let key = self.object.scope.body.as_bytes().get(node.key.range())?;
        (key == wanted.as_bytes()).then(|| self.pass(node))
    }

    #[inline(always)]
    fn pass(&mut self, node: &Node) -> u32 {
        let next = if let Value::Group { end, .. } = node.value { end } else { self.place + 1 };
        std::mem::replace(&mut self.place, next)
    }
}

impl<'a> Iterator for Keys<'a> {
    type Item = (u32, &'a [u8]);

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        let node = self.nodes.get(self.place as usize)?;
        let key = self.object.scope.body.as_bytes().get(node.key.range());
        Some((self.pass(node), key.unwrap_or_else(|| self.object.stored(node.key).as_bytes())))
    }
}

/// One item of a list, with the index that errors name.
#[derive(Clone, Copy)]
pub(crate) struct Item<'a> {
    pub(crate) input: Input<'a>,
    /// `None` for an index that was sent with more digits than a `usize` holds.
    pub(crate) index: Option<usize>,
}

impl Item<'_> {
    pub(crate) fn step(self) -> Step {
        self.index.map_or_else(|| Step::key(self.input.key()), Step::Index)
    }
}

/// The items of a list: first those sent with an index, then those that have only a position.
#[derive(Clone)]
pub(crate) struct Items<'a> {
    indexed: Children<'a>,
    positional: Children<'a>,
    position: usize,
}

impl<'a> Iterator for Items<'a> {
    type Item = Item<'a>;

    #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
    fn next(&mut self) -> Option<Item<'a>> {
        let item = match self.indexed.next() {
            Some(input) => Item { input, index: input.key().parse().ok() },
            None => Item { input: self.positional.next()?, index: Some(self.position) },
        };
        self.position = item.index.unwrap_or(self.position).saturating_add(1);
        Some(item)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let len = self.indexed.len() + self.positional.len();
        (len, Some(len))
    }
}

impl ExactSizeIterator for Items<'_> {}

impl<'a> Input<'a> {
    #[inline]
    pub(super) fn group(self) -> Option<Group> {
        if let Value::Group { kind, .. } = self.node().value { Some(kind) } else { None }
    }

    #[inline]
    pub(super) fn end(self) -> u32 {
        if let Value::Group { end, .. } = self.node().value { end } else { self.place() + 1 }
    }

    #[inline]
    pub(super) fn children(self) -> Children<'a> {
        let left = if let Value::Group { len, .. } = self.node().value { len } else { 0 };
        Children { next: self.go_to(self.place() + 1), left }
    }

    /// The children, for a pass over them that is charged to the budget.
    #[inline(always)]
    fn open(self) -> Option<Children<'a>> {
        let children = self.children();
        self.budget().spend(STEP + children.len()).map(|()| children)
    }

    pub(super) fn last_child(self) -> Option<Self> {
        self.open()?.last()
    }

    #[inline]
    pub(crate) fn is_object(self) -> bool {
        matches!(self.group(), Some(Group::Object | Group::Indexed))
    }

    /// The keyed values, if this is an object.
    #[inline]
    pub(crate) fn members(self) -> Option<Children<'a>> {
        if self.is_object() { self.open() } else { None }
    }

    /// It is [`members`](Self::members) for the one loop that every form runs, with no cursor to carry.
    #[inline(always)]
    pub(crate) fn keys(self) -> Option<Keys<'a>> {
        let Value::Group { kind: Group::Object | Group::Indexed, len, end } = self.node().value else { return None };
        self.budget().spend(STEP + len as usize)?;
        Some(Keys { object: self, nodes: &self.scope.nodes[..end as usize], place: self.place() + 1 })
    }

    /// The last member with exactly this key.
    pub(crate) fn member(self, key: &str) -> Option<Self> {
        self.members()?.filter(|member| member.key() == key).last()
    }

    /// The scalar and the nest of a name in a text source. A name that was used both ways has both.
    pub(crate) fn scalar_and_nest(self) -> (Option<Self>, Option<Self>) {
        match self.group() {
            Some(Group::Mixed) => (self.children().next(), self.children().last()),
            Some(Group::Object | Group::Indexed) => (None, Some(self)),
            _ => (Some(self), None),
        }
    }

    /// The items, if this is a list of a typed source.
    #[inline(always)]
    pub(crate) fn plain_items(self) -> Option<Items<'a>> {
        let positional = (self.group() == Some(Group::List)).then(|| self.open())??;
        Some(Items { indexed: Children { next: self, left: 0 }, positional, position: 0 })
    }

    /// The items, if this can be read as a list.
    #[inline]
    pub(crate) fn items(mut self) -> Option<Items<'a>> {
        self = self.in_patch(false);
        let none = Children { next: self, left: 0 };
        let (indexed, positional) = match self.node().value {
            Value::Group { kind: Group::List | Group::Repeated, .. } => (none, self.open()?),
            Value::Group { kind: Group::Indexed, .. } => match self.member("") {
                Some(appended) => (Children { left: self.children().left - 1, ..self.children() }, appended.open()?),
                None => (self.open()?, none),
            },
            Value::Absent if self.is_text_source() => (none.clone(), none),
            Value::Text(_) | Value::PlainText(_) | Value::Undecodable | Value::Part(_) if self.is_textual() => {
                match self.header_elements() {
                    Some(elements) => (none, elements),
                    None => (none, Children { next: self.go_to(self.place()).imply_level()?, left: 1 }),
                }
            }
            _ => return None,
        };
        Some(Items { indexed, positional, position: 0 })
    }

    /// The reader of headers leaves the elements of each in an object after the root.
    #[cold]
    fn header_elements(self) -> Option<Children<'a>> {
        (self.scope.document.matching == Matching::Header).then_some(())?;
        let Value::Group { end, .. } = self.go_to(ROOT).node().value else { return None };
        self.go_to(end).member(self.key())?.open()
    }

    /// Whether this is a list by its own spelling, and not a single value that could stand for one.
    pub(crate) fn is_spelled_as_list(self) -> bool {
        matches!(self.group(), Some(Group::List | Group::Repeated | Group::Indexed))
    }

    /// Notes that a list has left this item out, so that it has no position in the parsed list.
    pub(crate) fn leave_out(self) {
        let left_out = &mut self.scope.document.memo.notes().left_out;
        left_out.resize(self.scope.nodes.len(), false);
        left_out[self.place() as usize] = true;
    }

    pub(crate) fn was_left_out(self) -> bool {
        let memo = &self.scope.document.memo;
        !memo.is_unused() && memo.notes().left_out.get(self.place() as usize) == Some(&true)
    }
}
