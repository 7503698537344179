//! Maps whose keys have a type of their own.

use std::any::{Any, TypeId};
use std::marker::PhantomData;

use smallvec::SmallVec;

use crate::cursor::{Input, Scope};
use crate::document::Document;
use crate::issue::{INVALID_KEY, Issue, code};
use crate::parser::collection::entries::{Entry, EntryList, merge_entry};
use crate::parser::{Child, Merged, Parser, Refused, Run, Shape, Walk, Written, entries};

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
        // An empty key was sent all the same, where an empty control was not. Inside an untagged enum, serde reads no
        // key as a number.
        let is_textual = !sent.is_empty() && !member.needs_exact_spelling();
        let (document, mark) = (Document::of_string(sent, is_textual), run.mark());
        let key = self.key.read(Scope::of_key(member, &document).input(), run);
        // The key and its value have one path.
        for issue in run.since(mark) {
            issue.set_message(format!("{INVALID_KEY} {}", issue.message()).into());
            issue.set_param("of", "key".into());
        }
        key
    }
}

/// It is `None` unless `K` is `String`.
#[inline(always)]
fn string_key<K: 'static>(key: &str) -> Option<K> {
    <dyn Any>::downcast_mut(&mut Some(Box::<str>::from(key).into_string())).and_then(Option::take)
}

#[diagnostic::do_not_recommend]
impl<M, K: Parser<Output: 'static>, V: Parser<Output: 'static>> Parser for MapOf<M, K, V>
where
    M: Default + Extend<(K::Output, V::Output)> + IntoIterator<Item = (K::Output, V::Output)>,
    K::Output: PartialEq,
    for<'m> &'m M: IntoIterator<Item = (&'m K::Output, &'m V::Output), IntoIter: ExactSizeIterator>,
{
    type Output = M;

    fn read(&self, input: Input<'_>, run: &mut Run) -> Result<M, Refused> {
        let (mut entries, mut outcome) = (EntryList::new(), Ok(()));
        Entry::present(input, &self.value, &mut entries, run)?;
        // Some maps keep the order in which they were filled, so each value waits at the position that it was sent in.
        let sent = entries.iter().map(|entry| entry.nth as usize + 1).max().unwrap_or(0);
        let (mut keys, mut values) = (Vec::new(), SmallVec::<[(&str, Option<V::Output>); 4]>::new());
        values.resize_with(sent, || ("", None));
        for entry in &entries {
            let (mark, (text, value)) = (run.mark(), &mut values[entry.nth as usize]);
            run.descend(|| entry.step());
            if let Ok(input) = entry.enter(run) {
                if !Self::has_string_keys() {
                    outcome = outcome.and(self.read_key(input, run).map(|key| keys.push((*entry, key))));
                }
                (*text, *value) = (entry.key(), self.value.read(input, run).ok());
            }
            run.ascend();
            entry.leave(mark, run);
            outcome = outcome.and(value.as_ref().map(drop).ok_or(Refused));
        }
        let mut map = M::default();
        if Self::has_string_keys() {
            outcome?;
            // With no filter before it, the map is told how many there are.
            let pair =
                |(key, value): &mut (&str, Option<_>)| string_key(key).zip(value.take()).expect("every entry was read");
            map.extend(values.iter_mut().map(pair));
        }
        keys.sort_unstable_by_key(|(entry, _)| entry.nth);
        for (entry, key) in keys {
            let (before, mark) = ((&map).into_iter().len(), run.mark());
            let Some(value) = values[entry.nth as usize].1.take() else { continue };
            map.extend([(key, value)]);
            if (&map).into_iter().len() == before {
                outcome = Err(run.unreadable(Issue::from_code(code::DUPLICATE)));
                entry.leave(mark, run);
            }
        }
        outcome.map(|()| map)
    }

    /// Maps have no trait for finding a key, so the entries are taken out, and are found by the text of their keys.
    fn merge(&self, input: Input<'_>, stored: &mut M, run: &mut Run) -> Merged {
        let text = |key: &K::Output| self.key.walk(key, &mut Walk::writing()).text();
        let (mut pairs, mut by_text) = (Vec::new(), std::collections::HashMap::<_, Vec<usize>>::new());
        for (key, value) in std::mem::take(stored) {
            by_text.entry(text(&key)).or_default().push(pairs.len());
            pairs.push((key, Some(value), false));
        }
        let merged = Entry::merge_all(input, &self.value, run, &mut |entry, input, run| {
            let key = if Self::has_string_keys() {
                string_key(entry.key()).ok_or(Refused)?
            } else {
                self.read_key(input, run)?
            };
            let alike = by_text.entry(text(&key)).or_default();
            input.budget().spend(alike.len()).ok_or(Refused)?;
            let nth = alike.iter().copied().find(|nth| pairs[*nth].0 == key).unwrap_or_else(|| {
                alike.push(pairs.len());
                pairs.push((key, None, false));
                pairs.len() - 1
            });
            let (_, value, was_sent) = &mut pairs[nth];
            if std::mem::replace(was_sent, true) {
                return Err(run.unreadable(Issue::from_code(code::DUPLICATE)));
            }
            merge_entry(&self.value, input, value.take(), run).map(|(sent, left)| {
                *value = left;
                sent
            })
        });
        stored.extend(pairs.into_iter().filter_map(|(key, value, _)| Some((key, value?))));
        merged
    }

    fn is_blank(&self, input: Input<'_>) -> bool {
        entries(&self.value).is_blank(input)
    }

    fn shape(&self) -> Shape {
        let keys = (!Self::has_string_keys()).then(|| Box::new(self.key.shape()));
        Shape { is_opaque: keys.is_some(), keys, ..entries(&self.value).shape() }
    }

    fn walk(&self, map: &M, walk: &mut Walk<'_>) -> Written {
        let text = |(key, _)| self.key.walk(key, &mut Walk::writing()).text();
        walk.map(map, text, |(key, value), walk| {
            let of_key = self.key.walk(key, walk);
            walk.settle(of_key);
            self.value.walk(value, walk)
        })
    }
}
