//! One loop that turns JSON into nodes.
//!
//! It keeps no stack. While a group is open, its node holds the place of the group around it.

use std::ops::Range;

use super::bytes::{byte_at, bytes_at, eat, skip_space};
use super::number::number;
use super::string::{plain_end, unescape};
use super::syntax::{Expected, unexpected};
use crate::backport::pushed;
use crate::document::{ABSENT, Document, Group, Limits, Node, Strings, Text, UNCOUNTED, Value};
use crate::issue::Malformed;

/// JSON seldom spends fewer bytes than this on a value.
const USUAL_BYTES_PER_VALUE: usize = 8;

/// A longer text may be one string. Freeing room for nodes that never came can make the allocator give its pages back,
/// and the next body then pays a fault for each. So such a text starts with little room, and shows how dense it is.
const LONG_TEXT: usize = 256 << 10;
const FIRST_VALUES_OF_A_LONG_TEXT: usize = 1024;

#[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
pub(super) fn scan<'a>(text: &'a str, limits: &Limits, document: &mut Document<'a>) -> Result<(), Malformed> {
    // The capacity never passes the limit on values, so that limit is tested only when the vector is full.
    let allowed = limits.values + UNCOUNTED;
    let room =
        if text.len() < LONG_TEXT { text.len() / USUAL_BYTES_PER_VALUE + 8 } else { FIRST_VALUES_OF_A_LONG_TEXT };
    let nodes = document.nodes.start(room.min(allowed)..=allowed);
    (document.strings.body, document.is_json) = (text.into(), true);
    let mut rare = Rare {
        text,
        limits,
        open: ABSENT,
        depth: 0,
        strings: &mut document.strings,
        undecodable_keys: Vec::new(),
        refusal: None,
    };
    if read_values(text.as_bytes(), nodes, &mut rare).is_none() {
        return Err(rare.refusal.unwrap_or_else(|| unexpected(text, 0, Expected::Value)));
    }
    if !rare.undecodable_keys.is_empty() {
        spoil(nodes, &rare.undecodable_keys);
    }
    Ok(())
}

/// It is `None` if the body is refused, and `rare` then holds the reason.
fn read_values(bytes: &[u8], nodes: &mut Vec<Node>, rare: &mut Rare<'_, '_>) -> Option<()> {
    // The kind of the innermost open group, and how many values it has so far.
    let (mut kind, mut len) = (Group::List, 0);
    let mut at = 0;
    'values: loop {
        if nodes.len() == nodes.capacity() {
            rare.grow(nodes, at, kind)?;
        }
        let node = pushed(nodes, Node::NULL);
        len += 1;
        if kind == Group::Object {
            if !eat(bytes, &mut at, b'"') {
                return rare.unexpected(at, Expected::Key);
            }
            let end = plain_end(bytes, at);
            if bytes_at(bytes, end) == Some(*b"\":") {
                (node.key, at) = (Text { start: at, len: end - at }, end + 2);
            } else {
                at = rare.finish_key(at..end, &mut node.key)?;
            }
        }

        let mut first = byte_at(bytes, at).unwrap_or(0);
        if first <= b' ' {
            at = skip_space(bytes, at);
            first = byte_at(bytes, at).unwrap_or(0);
        }
        if first == b'"' {
            let (start, end) = (at + 1, plain_end(bytes, at + 1));
            if byte_at(bytes, end) == Some(b'"') {
                (node.value, at) = (Value::PlainText(Text { start, len: end - start }), end + 1);
            } else {
                at = rare.finish_string(start..end, &mut node.value)?;
            }
        } else if first <= b'9' {
            let Some(end) = number(bytes, at, &mut node.value) else { return rare.unexpected(at, Expected::Value) };
            at = end;
        } else if first == b'{' || first == b'[' {
            if rare.depth == rare.limits.depth {
                return rare.too_deep();
            }
            node.value = Value::Group { kind, len, end: rare.open };
            kind = if first == b'{' { Group::Object } else { Group::List };
            (rare.open, rare.depth) = (nodes.len() as u32 - 1, rare.depth + 1);
            (len, at) = (0, skip_space(bytes, at + 1));
            if byte_at(bytes, at) != Some(closer(kind)) {
                continue;
            }
        } else {
            match bytes_at(bytes, at).as_ref() {
                Some(b"true") => (node.value, at) = (Value::Bool(true), at + 4),
                Some(b"null") => at += 4,
                Some(b"fals") if byte_at(bytes, at + 4) == Some(b'e') => {
                    (node.value, at) = (Value::Bool(false), at + 5)
                }
                _ => return rare.unexpected(at, Expected::Value),
            }
        }

        while rare.open != ABSENT {
            if eat(bytes, &mut at, b',') {
                continue 'values;
            }
            if byte_at(bytes, at) != Some(closer(kind)) {
                return rare.unexpected(at, Expected::CommaOrCloser);
            }
            let closed = Value::Group { kind, len, end: nodes.len() as u32 };
            let node = &mut nodes[rare.open as usize];
            if let Value::Group { kind: outer_kind, len: outer_len, end: outer } = node.value {
                (rare.open, kind, len) = (outer, outer_kind, outer_len);
            }
            (node.value, rare.depth, at) = (closed, rare.depth - 1, at + 1);
        }
        at = skip_space(bytes, at);
        return if byte_at(bytes, at).is_none() { Some(()) } else { rare.unexpected(at, Expected::End) };
    }
}

#[cfg_attr(not(target_family = "wasm"), inline(always))]
fn closer(kind: Group) -> u8 {
    if kind == Group::Object { b'}' } else { b']' }
}

/// All that the loop needs only now and then. Being behind one pointer, it leaves the registers to the rest.
struct Rare<'r, 'a> {
    text: &'a str,
    limits: &'r Limits,
    /// The place of the innermost open group.
    open: u32,
    depth: usize,
    strings: &'r mut Strings<'a>,
    /// Where each such key starts, in order.
    undecodable_keys: Vec<u32>,
    refusal: Option<Malformed>,
}

impl Rare<'_, '_> {
    fn refuse<T>(&mut self, malformed: Malformed) -> Option<T> {
        self.refusal = Some(malformed);
        None
    }

    #[cold]
    fn unexpected<T>(&mut self, at: u32, expected: Expected) -> Option<T> {
        self.refuse(unexpected(self.text, at, expected))
    }

    #[cold]
    fn too_deep(&mut self) -> Option<()> {
        self.refuse(Malformed::too_deep(self.limits.depth))
    }

    /// Makes room for the value at `at`, and for as many more as the rest of the text is likely to hold.
    #[cold]
    fn grow(&mut self, nodes: &mut Vec<Node>, at: u32, kind: Group) -> Option<()> {
        let (allowed, at) = (self.limits.values + UNCOUNTED, skip_space(self.text.as_bytes(), at));
        if nodes.len() < allowed {
            let rest = self.text.len() - at as usize;
            let as_dense = (rest as u64 * nodes.len() as u64 / u64::from(at.max(1))) as usize;
            let likely =
                if self.text.len() < LONG_TEXT { rest } else { (as_dense + as_dense / 4).max(nodes.len() / 2) };
            nodes.reserve_exact((likely.min(rest / 2) + 8).min(allowed - nodes.len()));
            return Some(());
        }
        match byte_at(self.text.as_bytes(), at) {
            None | Some(b']' | b'}') => {
                self.unexpected(at, if kind == Group::Object { Expected::Key } else { Expected::Value })
            }
            Some(_) => self.refuse(self.limits.too_many_values()),
        }
    }

    /// Reads what is left of a key after its `plain` start, and gives the place after its colon.
    #[cold]
    fn finish_key(&mut self, plain: Range<u32>, key: &mut Text) -> Option<u32> {
        let (bytes, mut at) = (self.text.as_bytes(), plain.end + 1);
        if byte_at(bytes, plain.end) == Some(b'"') {
            *key = Text { start: plain.start, len: plain.end - plain.start };
        } else {
            let unescaped = unescape(self.text, plain, self.strings).map_or_else(|cause| self.refuse(cause), Some)?;
            self.undecodable_keys.extend((!unescaped.is_whole).then_some(unescaped.text.start));
            (*key, at) = (unescaped.text, unescaped.after);
        }
        if eat(bytes, &mut at, b':') { Some(at) } else { self.unexpected(at, Expected::Colon) }
    }

    /// Reads what is left of a string after its `plain` start, and gives the place after it.
    #[inline(never)]
    fn finish_string(&mut self, plain: Range<u32>, value: &mut Value) -> Option<u32> {
        let unescaped = unescape(self.text, plain, self.strings).map_or_else(|cause| self.refuse(cause), Some)?;
        *value = match (unescaped.is_whole, unescaped.is_plain) {
            (true, true) => Value::PlainText(unescaped.text),
            (true, false) => Value::Text(unescaped.text),
            (false, _) => Value::Undecodable,
        };
        Some(unescaped.after)
    }
}

/// A key that is not text is stored with U+FFFD. Its value is spoilt, so that no map takes the pair in silence.
#[cold]
fn spoil(nodes: &mut [Node], keys: &[u32]) {
    for node in nodes.iter_mut().filter(|node| node.key.len > 0 && keys.binary_search(&node.key.start).is_ok()) {
        match &mut node.value {
            Value::Group { kind, .. } => *kind = Group::Undecodable,
            value => *value = Value::Undecodable,
        }
    }
}
