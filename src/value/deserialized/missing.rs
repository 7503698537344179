//! A key that was not sent, as serde's derive shows it to a field's type. Only an `Option` can be read from it, and any
//! other type says by its failure what it wanted.

use std::fmt::Display;

use serde_core::de::{self, DeserializeSeed, Deserializer, SeqAccess, Visitor};

use crate::shape::{Keys, names_secret};

/// A newtype that holds itself would be followed without end.
const MOST_NEWTYPES: u8 = 8;

#[derive(Debug, thiserror::Error)]
#[error("the key is missing")]
pub(super) struct Wanted {
    /// The keys that it would read of an object.
    pub(super) keys: Keys,
    /// It is a newtype around a type of the secrecy crate.
    pub(super) is_secret: bool,
}

impl Wanted {
    pub(super) const UNKNOWN: Self = Self::keys(Keys::Any);

    const fn keys(keys: Keys) -> Self {
        Self { keys, is_secret: false }
    }
}

impl de::Error for Wanted {
    fn custom<T: Display>(_: T) -> Self {
        Self::UNKNOWN
    }
}

/// It counts the newtypes around it.
#[derive(Default)]
pub(super) struct Missing(u8);

macro_rules! single_values {
    ($($method:ident)+) => {$(
        fn $method<V: Visitor<'de>>(self, _: V) -> Result<V::Value, Wanted> {
            Err(Wanted::keys(Keys::These(&[])))
        }
    )+};
}

impl<'de> Deserializer<'de> for Missing {
    type Error = Wanted;

    fn deserialize_any<V: Visitor<'de>>(self, _: V) -> Result<V::Value, Wanted> {
        Err(Wanted::UNKNOWN)
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Wanted> {
        visitor.visit_none()
    }

    /// A derived newtype can also be read as a list of one, and so names the type of its content.
    fn deserialize_newtype_struct<V: Visitor<'de>>(self, _: &str, visitor: V) -> Result<V::Value, Wanted> {
        visitor.visit_seq(self).and(Err(Wanted::UNKNOWN))
    }

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        _: &str,
        keys: &'static [&'static str],
        _: V,
    ) -> Result<V::Value, Wanted> {
        Err(Wanted::keys(Keys::These(keys)))
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        _: &str,
        names: &'static [&'static str],
        _: V,
    ) -> Result<V::Value, Wanted> {
        Err(Wanted::keys(Keys::OneOf(names)))
    }

    single_values!(deserialize_bool deserialize_char deserialize_str deserialize_string deserialize_f32 deserialize_f64);
    single_values!(deserialize_u8 deserialize_u16 deserialize_u32 deserialize_u64 deserialize_u128);
    single_values!(deserialize_i8 deserialize_i16 deserialize_i32 deserialize_i64 deserialize_i128);

    serde_core::forward_to_deserialize_any! {
        bytes byte_buf unit unit_struct seq tuple tuple_struct map identifier ignored_any
    }
}

impl<'de> SeqAccess<'de> for Missing {
    type Error = Wanted;

    fn next_element_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<Option<S::Value>, Wanted> {
        let wanted = (self.0 < MOST_NEWTYPES).then(|| seed.deserialize(Self(self.0 + 1)).err()).flatten();
        let wanted = wanted.unwrap_or(Wanted::UNKNOWN);
        Err(Wanted { is_secret: wanted.is_secret || names_secret::<S::Value>(), ..wanted })
    }
}
