//! Maps whose keys have a type of their own.

use std::any::{Any, TypeId};
use std::marker::PhantomData;

use crate::cursor::{Input, Scope};
use crate::document::Document;
use crate::issue::{Issue, code};
use crate::parser::collection::entries::Entry;
use crate::parser::{Child, Parser, Refused, Run, Shape, Walk, Written, entries};

/// Reads an object into the map `M`, each key with `key` as if it came from a text source.
pub fn map_of<M, K, V>(key: K, value: V) -> MapOf<M, K, V> {
    MapOf { key, value, map: PhantomData }
}

pub struct MapOf<M, K, V> {
    key: K,
    value: V,
    map: PhantomData<fn() -> M>,
}

impl<M, K: Parser<Output: 'static>, V> MapOf<M, K, V> {
    fn has_string_keys() -> bool {
        TypeId::of::<K::Output>() == TypeId::of::<String>()
    }

    fn read_key(&self, member: Input<'_>, run: &mut Run) -> Result<K::Output, Refused> {
        let sent = member.key();
        if Self::has_string_keys() {
            let mut string = Some(sent.to_owned());
            return <dyn Any>::downcast_mut(&mut string).and_then(Option::take).ok_or(Refused);
        }
        // An empty key was sent all the same, where an empty control was not. Inside an untagged enum, serde reads no
        // key as a number.
        let is_textual = !sent.is_empty() && !member.needs_exact_spelling();
        let (document, mark) = (Document::of_string(sent, is_textual), run.mark());
        let key = self.key.read(Scope::of_key(member, &document).input(), run);
        // The key and its value have one path.
        for issue in run.since(mark) {
            issue.set_message(format!("The key is not valid. {}", issue.message()).into());
            issue.set_param("of", "key".into());
        }
        key
    }
}

#[diagnostic::do_not_recommend]
impl<M, K: Parser<Output: 'static>, V: Parser<Output: 'static>> Parser for MapOf<M, K, V>
where
    M: Default + Extend<(K::Output, V::Output)>,
    for<'m> &'m M: IntoIterator<Item = (&'m K::Output, &'m V::Output), IntoIter: ExactSizeIterator>,
{
    type Output = M;

    fn read(&self, input: Input<'_>, run: &mut Run) -> Result<M, Refused> {
        let (mut pairs, mut outcome) = (Vec::new(), Ok(()));
        for entry in Entry::all(input, &self.value, run)? {
            let mark = run.mark();
            run.descend(|| entry.step());
            let pair = entry.enter(run).and_then(|input| {
                let (key, value) = (self.read_key(input, run), self.value.read(input, run));
                Ok((input.place(), entry, key?, value?))
            });
            run.ascend();
            entry.leave(mark, run);
            outcome = outcome.and(pair.map(|pair| pairs.push(pair)));
        }
        // Some maps keep the order in which they were filled.
        pairs.sort_unstable_by_key(|(place, ..)| *place);
        let mut map = M::default();
        for (_, entry, key, value) in pairs {
            let (before, mark) = ((&map).into_iter().len(), run.mark());
            map.extend([(key, value)]);
            if (&map).into_iter().len() == before {
                outcome = Err(run.unreadable(Issue::from_code(code::DUPLICATE)));
                entry.leave(mark, run);
            }
        }
        outcome.map(|()| map)
    }

    fn is_blank(&self, input: Input<'_>) -> bool {
        entries(&self.value).is_blank(input)
    }

    fn shape(&self) -> Shape {
        Shape { is_opaque: !Self::has_string_keys(), ..entries(&self.value).shape() }
    }

    fn walk(&self, map: &M, walk: &mut Walk<'_>) -> Written {
        let text = |(key, _)| self.key.walk(key, &mut Walk::writing()).text();
        walk.map(map, text, |(key, value), walk| {
            self.key.walk(key, walk);
            self.value.walk(value, walk)
        })
    }
}
