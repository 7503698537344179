//! Any type that serde can read.

use std::fmt::Display;
use std::marker::PhantomData;

use serde_core::de::value::StrDeserializer;
use serde_core::de::{self, DeserializeOwned, DeserializeSeed, Deserializer, Expected, Unexpected, Visitor};

use super::boolean::from_word;
use super::{float, integer};
use crate::input::{Input, Item, Limits, Scalar};
use crate::issue::{Issue, code};
use crate::name::Step;
use crate::parser::{Parser, Refused, Run, Shape, Strategy, keys};

/// Reads any `Deserialize` type. Numbers and booleans in it are read as the built-in parsers read them.
///
/// serde stops at its first error, and that error's text is dropped, since it may quote the value.
///
/// Flattened into a form, a struct reads its own keys, and any other type those that no field declares.
///
/// ```
/// # use formwork::prelude::*;
/// form! { #[derive(Debug)] struct Pin { at: (f64, f64) = value() } }
///
/// assert_eq!(Pin::from_json(r#"{"at": [59.9, 10.7]}"#).unwrap().at, (59.9, 10.7));
/// assert_eq!(Pin::from_json(r#"{"at": [59.9, "east"]}"#).unwrap_err().to_string(), "at.1: Must be a number.");
/// ```
#[doc(alias = "deserialize")]
pub fn value<T: DeserializeOwned>() -> SerdeParser<T> {
    SerdeParser { takes_blanks: false, output: PhantomData }
}

#[derive(Debug, Clone, Copy)]
#[must_use]
pub struct SerdeParser<T> {
    /// Null and blank strings are values like any other.
    takes_blanks: bool,
    output: PhantomData<fn() -> T>,
}

#[diagnostic::do_not_recommend]
impl<T: DeserializeOwned> Parser for SerdeParser<T> {
    type Output = T;

    fn read(&self, input: Input<'_>, run: &mut Run) -> Result<T, Refused> {
        let is_lacking = if self.takes_blanks { input.is_absent() } else { self.is_blank_value(input) };
        if is_lacking {
            return Err(run.require());
        }
        T::deserialize(Reader(input)).map_err(|Unfit(issue)| run.unreadable(issue))
    }

    fn is_blank(&self, input: Input<'_>) -> bool {
        if input.is_flattened() { keys::is_blank_form(input, self) } else { self.is_blank_value(input) }
    }

    fn shape(&self) -> Shape {
        Shape::opaque()
    }
}

impl<T> SerdeParser<T> {
    fn is_blank_value(&self, input: Input<'_>) -> bool {
        if self.takes_blanks {
            input.is_blank_collection()
        } else {
            input.is_blank_scalar() && !input.is_spelled_as_list()
        }
    }
}

#[derive(Debug, thiserror::Error)]
#[error("{0}")]
struct Unfit(Issue);

impl Unfit {
    fn new(code: &'static str) -> Self {
        Self(Issue::from_code(code))
    }

    fn under(mut self, step: Step) -> Self {
        self.0.path_mut().prepend(step);
        self
    }
}

impl de::Error for Unfit {
    fn custom<T: Display>(_: T) -> Self {
        Self::new(code::INVALID_FORMAT)
    }

    fn invalid_type(found: Unexpected<'_>, _: &dyn Expected) -> Self {
        Self::new(if found == Unexpected::Unit { code::REQUIRED } else { code::WRONG_TYPE })
    }

    fn unknown_variant(_: &str, allowed: &'static [&'static str]) -> Self {
        Self(Issue::from_code(code::NOT_ALLOWED).with_param("allowed", allowed))
    }

    fn unknown_field(_: &str, _: &'static [&'static str]) -> Self {
        Self::new(code::UNKNOWN_FIELD)
    }

    fn missing_field(name: &'static str) -> Self {
        Self::new(code::REQUIRED).under(Step::key(name))
    }

    fn duplicate_field(name: &'static str) -> Self {
        Self::new(code::DUPLICATE).under(Step::key(name))
    }
}

#[derive(Clone, Copy)]
struct Reader<'a>(Input<'a>);

impl<'a> Reader<'a> {
    /// The members of an object, but for those that belong to the forms around it.
    fn members(self) -> Option<std::vec::IntoIter<Input<'a>>> {
        self.0.members().map(|_| keys::take_rest(self.0, &|_| true).into_iter())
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

impl<'de> Deserializer<'de> for Reader<'_> {
    type Error = Unfit;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Unfit> {
        // An empty text source has no keys to show that it is an object.
        if self.0.is_spelled_as_list() && self.0.members().is_none_or(|members| members.len() > 0) {
            return self.deserialize_seq(visitor);
        }
        match self.0.scalar() {
            Scalar::Missing => visitor.visit_unit(),
            Scalar::Bool(value) => visitor.visit_bool(value),
            Scalar::Unsigned(number) => visitor.visit_u64(number),
            Scalar::Signed(number) => visitor.visit_i64(number),
            Scalar::Float(number) => visitor.visit_f64(number),
            Scalar::Numeral(text) => match (text.parse(), text.parse()) {
                (Ok(number), _) => visitor.visit_u64(number),
                // `-0` is a double, since an integer would lose its sign.
                (_, Ok(number @ ..0)) => visitor.visit_i64(number),
                _ => self.deserialize_f64(visitor),
            },
            Scalar::Text(_) => self.deserialize_str(visitor),
            Scalar::Datetime(text) => visitor.visit_str(text),
            Scalar::Undecodable => Err(Unfit::new(code::ENCODING)),
            Scalar::File(_) | Scalar::Nested => self.deserialize_map(visitor),
        }
    }

    with_parser!(integer() => deserialize_u8 visit_u8, deserialize_u16 visit_u16, deserialize_u32 visit_u32);
    with_parser!(integer() => deserialize_i8 visit_i8, deserialize_i16 visit_i16, deserialize_i32 visit_i32);
    with_parser!(integer() => deserialize_u64 visit_u64, deserialize_u128 visit_u128);
    with_parser!(integer() => deserialize_i64 visit_i64, deserialize_i128 visit_i128);
    with_parser!(float() => deserialize_f32 visit_f32, deserialize_f64 visit_f64);
    with_parser!(super::boolean() => deserialize_bool visit_bool);

    fn deserialize_str<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Unfit> {
        match self.0.as_str() {
            Some(text) if text.contains('\0') => Err(Unfit::new(code::INVALID_CHARACTER)),
            Some(text) => visitor.visit_str(text),
            None => self.deserialize_any(visitor),
        }
    }

    fn deserialize_string<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Unfit> {
        self.deserialize_str(visitor)
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Unfit> {
        if self.0.is_blank_collection() { visitor.visit_none() } else { visitor.visit_some(self) }
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(self, _: &'static str, visitor: V) -> Result<V::Value, Unfit> {
        visitor.visit_newtype_struct(self)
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

    fn deserialize_map<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Unfit> {
        let wrong_type = || Unfit(Issue::from_code(code::WRONG_TYPE).with_param("expected", "object"));
        visitor.visit_map(Members { rest: self.members().ok_or_else(wrong_type)?, current: self.0 })
    }

    fn deserialize_struct<V: Visitor<'de>>(self, _: &str, keys: &[&str], visitor: V) -> Result<V::Value, Unfit> {
        if !self.0.is_flattened() {
            return self.deserialize_any(visitor);
        }
        visitor.visit_map(Members { rest: keys::take_named(self.0, keys).into_iter(), current: self.0 })
    }

    fn deserialize_enum<V: Visitor<'de>>(self, _: &str, _: &'static [&str], visitor: V) -> Result<V::Value, Unfit> {
        match (self.0.as_str(), self.members()) {
            (Some(name), _) => visitor.visit_enum(StrDeserializer::new(name.trim())),
            (_, Some(rest)) if rest.len() == 1 => {
                visitor.visit_enum(de::value::MapAccessDeserializer::new(Members { rest, current: self.0 }))
            }
            _ => Err(Unfit::new(code::WRONG_TYPE)),
        }
    }

    fn deserialize_ignored_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Unfit> {
        visitor.visit_unit()
    }

    serde_core::forward_to_deserialize_any!(char bytes byte_buf unit unit_struct tuple_struct identifier);
}

struct Items<I>(I);

impl<'de, 'a, I: Iterator<Item = Item<'a>>> de::SeqAccess<'de> for Items<I> {
    type Error = Unfit;

    fn next_element_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<Option<S::Value>, Unfit> {
        self.0
            .next()
            .map(|item| seed.deserialize(Reader(item.input)).map_err(|unfit| unfit.under(item.step())))
            .transpose()
    }
}

struct Members<'a, I> {
    rest: I,
    current: Input<'a>,
}

impl<'de, 'a, I: Iterator<Item = Input<'a>>> de::MapAccess<'de> for Members<'a, I> {
    type Error = Unfit;

    fn next_key_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<Option<S::Value>, Unfit> {
        let Some(member) = self.rest.next() else { return Ok(None) };
        self.current = member;
        seed.deserialize(Key(member.key())).map(Some).map_err(|unfit| unfit.under(Step::key(member.key())))
    }

    fn next_value_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<S::Value, Unfit> {
        seed.deserialize(Reader(self.current)).map_err(|unfit| unfit.under(Step::key(self.current.key())))
    }
}

/// A key is always a string, which stands for a number or a boolean where the map wants one.
struct Key<'a>(&'a str);

macro_rules! parsed_keys {
    ($($method:ident $visit:ident),+) => {$(
        fn $method<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Unfit> {
            visitor.$visit(self.0.parse().map_err(de::Error::custom)?)
        }
    )+};
}

impl<'de> Deserializer<'de> for Key<'_> {
    type Error = Unfit;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Unfit> {
        visitor.visit_str(self.0)
    }

    fn deserialize_bool<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Unfit> {
        visitor.visit_bool(from_word(self.0).ok_or_else(|| Unfit::new(code::INVALID_FORMAT))?)
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(self, _: &'static str, visitor: V) -> Result<V::Value, Unfit> {
        visitor.visit_newtype_struct(self)
    }

    fn deserialize_enum<V: Visitor<'de>>(self, _: &str, _: &'static [&str], visitor: V) -> Result<V::Value, Unfit> {
        visitor.visit_enum(StrDeserializer::new(self.0))
    }

    parsed_keys!(deserialize_u8 visit_u8, deserialize_u16 visit_u16, deserialize_u32 visit_u32, deserialize_u64 visit_u64);
    parsed_keys!(deserialize_i8 visit_i8, deserialize_i16 visit_i16, deserialize_i32 visit_i32, deserialize_i64 visit_i64);
    parsed_keys!(deserialize_u128 visit_u128, deserialize_i128 visit_i128);

    serde_core::forward_to_deserialize_any! {
        f32 f64 char str string bytes byte_buf option unit unit_struct seq tuple tuple_struct map struct identifier ignored_any
    }
}

super::scalar::usual_parser!(SerdeParser { takes_blanks: true, output: PhantomData } => serde_json::Value);
