//! The items of a list and the members of an object, as serde asks for them.

use std::borrow::Cow;
use std::collections::HashSet;

use serde_core::de::{DeserializeSeed, MapAccess, SeqAccess};

use super::key::Key;
use super::reader::Reader;
use super::unfit::Unfit;
use crate::input::{Input, Item, NUMBER_KEY, RAW_VALUE_KEY};
use crate::issue::code;
use crate::name::Step;

pub(super) struct Items<I>(pub(super) I);

impl<'de, I: Iterator<Item = Item<'de>>> SeqAccess<'de> for Items<I> {
    type Error = Unfit;

    fn next_element_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<Option<S::Value>, Unfit> {
        self.0
            .next()
            .map(|item| seed.deserialize(Reader(item.input)).map_err(|unfit| unfit.under(item.step())))
            .transpose()
    }
}

pub(super) struct Members<'a> {
    rest: std::vec::IntoIter<Input<'a>>,
    current: Option<Input<'a>>,
    /// The keys so far. A struct finds its own duplicates, and does not mind those of keys that it ignores.
    seen: Option<HashSet<Cow<'a, str>>>,
}

impl<'a> Members<'a> {
    pub(super) fn of_struct(members: Vec<Input<'a>>) -> Self {
        Self { rest: members.into_iter(), current: None, seen: None }
    }

    pub(super) fn of_map(members: Vec<Input<'a>>) -> Self {
        Self { seen: Some(HashSet::new()), ..Self::of_struct(members) }
    }

    fn read_key<S: DeserializeSeed<'a>>(&mut self, sent: &'a str, seed: S) -> Result<S::Value, Unfit> {
        // serde_json would parse the string under such a key as a second body, which no limit has seen.
        if [NUMBER_KEY, RAW_VALUE_KEY].contains(&sent) {
            return Err(Unfit::new(code::NOT_ALLOWED));
        }
        let mut meant = Cow::Borrowed(sent);
        let key = seed.deserialize(Key { sent, meant: &mut meant })?;
        if self.seen.as_mut().is_none_or(|seen| seen.insert(meant)) {
            Ok(key)
        } else {
            Err(Unfit::new(code::DUPLICATE))
        }
    }
}

impl<'de> MapAccess<'de> for Members<'de> {
    type Error = Unfit;

    fn next_key_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<Option<S::Value>, Unfit> {
        self.current = self.rest.next();
        let Some(key) = self.current.map(Input::key) else { return Ok(None) };
        self.read_key(key, seed).map(Some).map_err(|unfit| unfit.under(Step::key(key)))
    }

    fn next_value_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<S::Value, Unfit> {
        let member = self.current.ok_or_else(|| Unfit::new(code::REQUIRED))?;
        seed.deserialize(Reader(member)).map_err(|unfit| unfit.under(Step::key(member.key())))
    }
}
