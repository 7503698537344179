//! A serde deserializer over one place in a document.

use serde_core::de::value::{BorrowedStrDeserializer, MapAccessDeserializer, MapDeserializer};
use serde_core::de::{Deserializer, Visitor};

use super::members::{Items, Members};
use super::number::visit_numeral;
use super::raw::write_json;
use super::unfit::Unfit;
use crate::input::{DATETIME_KEY, Input, Limits, RAW_VALUE_KEY, Scalar};
use crate::issue::{Issue, code};
use crate::parser::{Parser, Refused, Run, Strategy, keys};
use crate::value::{boolean, float, integer};

#[derive(Clone, Copy)]
pub struct Reader<'a>(pub(super) Input<'a>);

impl<'a> Reader<'a> {
    /// The members of an object, but for those that belong to the forms around it.
    pub(super) fn members(self) -> Result<Vec<Input<'a>>, Unfit> {
        let members = self.0.members().map(|_| keys::take_rest(self.0, &|_| true));
        members.ok_or_else(|| Unfit::new(code::WRONG_TYPE).expecting("object"))
    }

    /// Whether it is a list to a type that takes either. `v[17]=a` in a text source is a map, or its key would be lost.
    pub(super) fn is_list(self) -> bool {
        let Some(members) = self.0.members() else { return self.0.is_spelled_as_list() };
        let is_counted = members.len() > 0 && members.enumerate().all(|(nth, member)| member.key().parse() == Ok(nth));
        self.0.is_spelled_as_list() && (is_counted || self.0.member("").is_some())
    }

    fn with<P: Parser>(self, parser: P) -> Result<P::Output, Unfit> {
        let mut run = Run::new(Strategy::Either, &Limits::new());
        let mark = run.mark();
        let read = parser.read(self.0, &mut run);
        read.map_err(|Refused| run.since(mark).next().cloned().map_or_else(|| Unfit::new(code::INVALID), Unfit))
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
        if self.is_list() {
            return self.deserialize_seq(visitor);
        }
        match self.0.scalar() {
            Scalar::Missing => visitor.visit_unit(),
            Scalar::Bool(value) => visitor.visit_bool(value),
            Scalar::Unsigned(number) => visitor.visit_u64(number),
            Scalar::Signed(number) => visitor.visit_i64(number),
            Scalar::Float(_) => self.deserialize_f64(visitor),
            Scalar::Numeral(text) => visit_numeral(text, self, visitor),
            Scalar::Text(_) => self.deserialize_str(visitor),
            Scalar::Datetime(text) => visitor.visit_borrowed_str(text),
            Scalar::Undecodable => Err(Unfit::new(code::ENCODING)),
            Scalar::File(_) | Scalar::Nested => self.deserialize_map(visitor),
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
            Some(text) if text.contains('\0') => Err(Unfit::new(code::INVALID_CHARACTER)),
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
        let mut json = String::new();
        write_json(self, &mut json)?;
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
        visitor.visit_map(Members::of_map(self.members()?))
    }

    fn deserialize_struct<V: Visitor<'de>>(self, _: &str, keys: &[&str], visitor: V) -> Result<V::Value, Unfit> {
        match self.0.scalar() {
            // The toml crate asks for a date as a struct with one private key.
            Scalar::Datetime(text) | Scalar::Text(text) if keys == [DATETIME_KEY] => {
                visitor.visit_map(MapDeserializer::new([(DATETIME_KEY, text)].into_iter()))
            }
            _ if self.0.is_flattened() => visitor.visit_map(Members::of_struct(keys::take_named(self.0, keys))),
            Scalar::Nested if !self.is_list() => visitor.visit_map(Members::of_struct(self.members()?)),
            _ => self.deserialize_any(visitor).map_err(|unfit| unfit.expecting("object")),
        }
    }

    fn deserialize_enum<V: Visitor<'de>>(self, _: &str, names: &[&str], visitor: V) -> Result<V::Value, Unfit> {
        if let Some(name) = self.0.as_str() {
            return visitor.visit_enum(BorrowedStrDeserializer::new(if names.contains(&name) {
                name
            } else {
                name.trim()
            }));
        }
        let members = if self.0.is_flattened() { Ok(keys::take_named(self.0, names)) } else { self.members() };
        match members {
            Ok(only) if only.len() == 1 => visitor.visit_enum(MapAccessDeserializer::new(Members::of_struct(only))),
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
