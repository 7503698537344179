//! A key that was not sent, as serde's derive shows it to a field's type.

use serde_core::de::{Deserializer, Visitor};

use super::unfit::Unfit;
use crate::issue::code;

/// Only an `Option` can be read from it.
pub(super) struct Missing;

impl<'de> Deserializer<'de> for Missing {
    type Error = Unfit;

    fn deserialize_any<V: Visitor<'de>>(self, _: V) -> Result<V::Value, Unfit> {
        Err(Unfit::new(code::REQUIRED))
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Unfit> {
        visitor.visit_none()
    }

    serde_core::forward_to_deserialize_any! {
        bool i8 i16 i32 i64 i128 u8 u16 u32 u64 u128 f32 f64 char str string bytes byte_buf unit unit_struct
        newtype_struct seq tuple tuple_struct map struct enum identifier ignored_any
    }
}
