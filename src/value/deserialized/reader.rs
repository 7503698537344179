//! A serde deserializer over one place in a document.

use std::borrow::Cow;

use serde_core::de::value::{BorrowedStrDeserializer, MapAccessDeserializer, MapDeserializer};
use serde_core::de::{DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};

use super::groups::{is_list, members};
use super::key::Key;
use super::number::visit_numeral;
use super::raw::write_json;
use super::unfit::Unfit;
use crate::cursor::{Input, Item, Scalar};
use crate::document::Matching;
use crate::issue::{Issue, code};
use crate::name::Step;
use crate::parser::{Parser, Run, keys};
use crate::read::typed::{DATETIME_KEY, NUMBER_KEY, RAW_VALUE_KEY};
use crate::value::{boolean, float, integer};

/// The keys of a struct, or the variants of an enum.
type Declared = &'static [&'static str];

#[derive(Clone, Copy)]
pub struct Reader<'a>(pub(super) Input<'a>);

impl Reader<'_> {
    fn with<P: Parser>(self, parser: P) -> Result<P::Output, Unfit> {
        Run::alone(|run| parser.read(self.0, run)).map_err(Unfit)
    }
}

macro_rules! with_parser {
    ($parser:expr => $($method:ident $visit:ident),+) => {$(
        fn $method<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Unfit> {
            visitor.$visit(self.with($parser)?)
        }
    )+};
}

impl<'de> Deserializer<'de> for Reader<'de> {
    type Error = Unfit;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Unfit> {
        if let Some(text) = self.0.plain_text() {
            return visitor.visit_borrowed_str(text);
        }
        if let Some(members) = self.0.unshared_members().filter(|_| !self.0.is_spelled_as_list()) {
            return visitor.visit_map(Members::of_map(members));
        }
        if is_list(self.0) {
            return self.deserialize_seq(visitor);
        }
        match self.0.scalar() {
            Scalar::Missing => visitor.visit_unit(),
            Scalar::Bool(value) => visitor.visit_bool(value),
            Scalar::Unsigned(number) => visitor.visit_u64(number),
            Scalar::Signed(number) => visitor.visit_i64(number),
            Scalar::Float(_) => self.deserialize_f64(visitor),
            Scalar::Numeral(text) => visit_numeral(text, visitor, |visitor| self.deserialize_f64(visitor)),
            Scalar::Text(_) => self.deserialize_str(visitor),
            Scalar::Datetime(text) => visitor.visit_borrowed_str(text),
            Scalar::Undecodable => Err(Unfit::new(code::ENCODING)),
            Scalar::File | Scalar::Nested => self.deserialize_map(visitor),
        }
    }

    with_parser!(integer() => deserialize_u8 visit_u8, deserialize_u16 visit_u16, deserialize_u32 visit_u32);
    with_parser!(integer() => deserialize_i8 visit_i8, deserialize_i16 visit_i16, deserialize_i32 visit_i32);
    with_parser!(integer() => deserialize_u64 visit_u64, deserialize_u128 visit_u128);
    with_parser!(integer() => deserialize_i64 visit_i64, deserialize_i128 visit_i128);
    with_parser!(float() => deserialize_f32 visit_f32, deserialize_f64 visit_f64);
    with_parser!(boolean() => deserialize_bool visit_bool);

    fn deserialize_str<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Unfit> {
        match self.0.as_str() {
            Some(text) if !self.0.has_plain_text() && self.0.refuses_nul_in(text) => {
                Err(Unfit::new(code::INVALID_CHARACTER))
            }
            Some(text) => visitor.visit_borrowed_str(text),
            None => self.deserialize_any(visitor).map_err(|unfit| unfit.expecting("text")),
        }
    }

    fn deserialize_char<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Unfit> {
        self.deserialize_str(visitor)
    }

    fn deserialize_unit<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Unfit> {
        // As a variant of a union, it reads nothing of the object that it shares.
        if self.0.is_flattened() {
            visitor.visit_unit()
        } else {
            self.deserialize_any(visitor).map_err(|unfit| unfit.expecting("null"))
        }
    }

    fn deserialize_unit_struct<V: Visitor<'de>>(self, _: &'static str, visitor: V) -> Result<V::Value, Unfit> {
        self.deserialize_unit(visitor)
    }

    fn deserialize_string<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Unfit> {
        self.deserialize_str(visitor)
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Unfit> {
        if self.0.is_blank_collection() { visitor.visit_none() } else { visitor.visit_some(self) }
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(self, name: &'static str, visitor: V) -> Result<V::Value, Unfit> {
        if name != RAW_VALUE_KEY {
            return visitor.visit_newtype_struct(self);
        }
        let mut json = self.0.json_text().filter(|_| !self.0.is_flattened()).unwrap_or_default().to_owned();
        if json.is_empty() {
            write_json(self.0, &mut json)?;
        }
        visitor.visit_map(MapDeserializer::new([(name, json)].into_iter()))
    }

    fn deserialize_seq<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Unfit> {
        let wrong_type = || Unfit(Issue::from_code(code::WRONG_TYPE).with_param("expected", "list"));
        let mut items = Items(self.0.items().ok_or_else(wrong_type)?);
        let value = visitor.visit_seq(&mut items)?;
        // A tuple stops at its own length, and the rest would be lost.
        if items.0.next().is_none() { Ok(value) } else { Err(Unfit::new(code::INVALID_FORMAT)) }
    }

    fn deserialize_tuple<V: Visitor<'de>>(self, _: usize, visitor: V) -> Result<V::Value, Unfit> {
        self.deserialize_seq(visitor)
    }

    fn deserialize_tuple_struct<V: Visitor<'de>>(self, _: &str, _: usize, visitor: V) -> Result<V::Value, Unfit> {
        self.deserialize_seq(visitor)
    }

    fn deserialize_map<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Unfit> {
        visitor.visit_map(Members::of_map(members(self.0)?))
    }

    fn deserialize_struct<V: Visitor<'de>>(self, _: &str, keys: Declared, visitor: V) -> Result<V::Value, Unfit> {
        match self.0.scalar() {
            // The toml crate asks for a date as a struct with one private key.
            Scalar::Datetime(text) | Scalar::Text(text) if keys == [DATETIME_KEY] => {
                visitor.visit_map(MapDeserializer::new([(DATETIME_KEY, text)].into_iter()))
            }
            _ if self.0.is_flattened() => visitor.visit_map(Members::of_struct(keys::take_named(self.0, keys), keys)),
            Scalar::Nested if !is_list(self.0) => visitor.visit_map(Members::of_struct(members(self.0)?, keys)),
            _ => self.deserialize_any(visitor).map_err(|unfit| unfit.expecting("object")),
        }
    }

    fn deserialize_enum<V: Visitor<'de>>(self, _: &str, names: Declared, visitor: V) -> Result<V::Value, Unfit> {
        if let Some(name) = self.0.as_str() {
            return visitor.visit_enum(BorrowedStrDeserializer::new(
                if names.contains(&name) || self.0.needs_exact_spelling() { name } else { name.trim() },
            ));
        }
        let sent = if self.0.is_flattened() { Ok(keys::take_named(self.0, names)) } else { members(self.0) };
        match sent.map(keys::uppermost) {
            Ok(only) if only.len() == 1 => {
                visitor.visit_enum(MapAccessDeserializer::new(Members::of_struct(only, names)))
            }
            Ok(_) => {
                Err(Unfit(Issue::from_code(code::NOT_ALLOWED).with_param("allowed", names).with_word("of", "variant")))
            }
            Err(_) => Err(Unfit::new(code::WRONG_TYPE).expecting("text")),
        }
    }

    fn deserialize_ignored_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Unfit> {
        visitor.visit_unit()
    }

    serde_core::forward_to_deserialize_any!(bytes byte_buf identifier);
}

struct Items<I>(I);

impl<'de, I: Iterator<Item = Item<'de>>> SeqAccess<'de> for Items<I> {
    type Error = Unfit;

    fn next_element_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<Option<S::Value>, Unfit> {
        self.0
            .next()
            .map(|item| seed.deserialize(Reader(item.input.unfolded())).map_err(|unfit| unfit.under(item.step())))
            .transpose()
    }
}

/// A few keys are compared more quickly than they are hashed.
#[derive(Default)]
struct Seen<'a> {
    first: smallvec::SmallVec<[Cow<'a, str>; 8]>,
    later: std::collections::BTreeSet<Cow<'a, str>>,
}

impl<'a> Seen<'a> {
    #[inline]
    fn insert(&mut self, key: Cow<'a, str>) -> bool {
        match self.first.contains(&key) {
            true => return false,
            false if self.first.len() < self.first.inline_size() => self.first.push(key),
            false => return self.later.insert(key),
        }
        true
    }
}

struct Members<'a, I> {
    rest: I,
    current: Option<Input<'a>>,
    declared: Declared,
    /// The keys so far. A struct finds its own duplicates, and does not mind those of keys that it ignores.
    seen: Option<Seen<'a>>,
}

impl<'a, I: Iterator<Item = Input<'a>>> Members<'a, I> {
    fn of_struct(members: impl IntoIterator<IntoIter = I>, declared: Declared) -> Self {
        Self { rest: members.into_iter(), current: None, declared, seen: None }
    }

    #[inline]
    fn of_map(members: impl IntoIterator<IntoIter = I>) -> Self {
        Self { seen: Some(Seen::default()), ..Self::of_struct(members, &[]) }
    }

    #[inline]
    fn read_key<S: DeserializeSeed<'a>>(&mut self, member: Input<'a>, seed: S) -> Result<S::Value, Unfit> {
        let declared = if member.matching() == Matching::Exact { None } else { member.key_among(self.declared) };
        let sent = declared.unwrap_or(member.key());
        // serde_json would parse the string under such a key as a second body, which no limit has seen.
        if [NUMBER_KEY, RAW_VALUE_KEY].contains(&sent) {
            return Err(Unfit::new(code::NOT_ALLOWED));
        }
        if self.seen.is_some() && member.refuses_nul_in(sent) {
            return Err(Unfit::new(code::INVALID_CHARACTER));
        }
        let mut meant = Cow::Borrowed(sent);
        let key = seed.deserialize(Key {
            sent,
            is_loose: declared.is_none() && member.matching() == Matching::Loose,
            is_only_text: member.needs_exact_spelling(),
            meant: &mut meant,
        })?;
        if self.seen.as_mut().is_none_or(|seen| seen.insert(meant)) {
            Ok(key)
        } else {
            Err(Unfit::new(code::DUPLICATE))
        }
    }
}

impl<'de, I: Iterator<Item = Input<'de>>> MapAccess<'de> for Members<'de, I> {
    type Error = Unfit;

    fn next_key_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<Option<S::Value>, Unfit> {
        self.current = self.rest.next();
        let Some(member) = self.current else { return Ok(None) };
        self.read_key(member, seed).map(Some).map_err(|unfit| unfit.under(Step::key(member.key())))
    }

    fn next_value_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<S::Value, Unfit> {
        let member = self.current.ok_or_else(|| Unfit::new(code::REQUIRED))?;
        seed.deserialize(Reader(member)).map_err(|unfit| unfit.under(Step::key(member.key())))
    }
}
