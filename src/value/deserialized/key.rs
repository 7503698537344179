//! A key is always a string, which stands for a number or a boolean where the map wants one.

use std::borrow::Cow;

use serde_core::de::value::BorrowedStrDeserializer;
use serde_core::de::{Deserializer, Visitor};

use super::unfit::Unfit;
use crate::value::from_word;
use crate::value::scalar::invalid_format;

pub(super) struct Key<'a, 'k> {
    pub(super) sent: &'a str,
    /// Its letter case does not count, as in the name of an environment variable.
    pub(super) is_loose: bool,
    /// Inside an untagged enum, serde reads a key as nothing else.
    pub(super) is_only_text: bool,
    /// The one spelling of what it was read as, by which `7` and `07` are found to be the same key.
    pub(super) meant: &'k mut Cow<'a, str>,
}

impl Key<'_, '_> {
    fn read_as<T: ToString>(self, value: T) -> T {
        *self.meant = value.to_string().into();
        value
    }
}

macro_rules! parsed_keys {
    ($($method:ident $visit:ident),+) => {$(
        fn $method<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Unfit> {
            let number = self.sent.parse().ok().filter(|_| !self.is_only_text).ok_or_else(|| Unfit(invalid_format("integer").with_word("of", "key")))?;
            visitor.$visit(self.read_as(number))
        }
    )+};
}

impl<'de> Deserializer<'de> for Key<'de, '_> {
    type Error = Unfit;

    /// A struct with a flattened field, and a tagged enum, ask so, and do not say which names they have. Most names are
    /// in lower case.
    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Unfit> {
        if self.is_loose && !self.sent.contains(char::is_lowercase) {
            visitor.visit_string(self.sent.to_lowercase())
        } else {
            self.deserialize_str(visitor)
        }
    }

    fn deserialize_str<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Unfit> {
        visitor.visit_borrowed_str(self.sent)
    }

    fn deserialize_string<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Unfit> {
        self.deserialize_str(visitor)
    }

    fn deserialize_char<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Unfit> {
        self.deserialize_str(visitor)
    }

    fn deserialize_bool<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Unfit> {
        let value = from_word(self.sent)
            .filter(|_| !self.is_only_text)
            .ok_or_else(|| Unfit(invalid_format("boolean").with_word("of", "key")))?;
        visitor.visit_bool(self.read_as(value))
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(self, _: &'static str, visitor: V) -> Result<V::Value, Unfit> {
        visitor.visit_newtype_struct(self)
    }

    fn deserialize_enum<V: Visitor<'de>>(self, _: &str, _: &'static [&str], visitor: V) -> Result<V::Value, Unfit> {
        visitor.visit_enum(BorrowedStrDeserializer::new(self.sent))
    }

    parsed_keys!(deserialize_u8 visit_u8, deserialize_u16 visit_u16, deserialize_u32 visit_u32, deserialize_u64 visit_u64);
    parsed_keys!(deserialize_i8 visit_i8, deserialize_i16 visit_i16, deserialize_i32 visit_i32, deserialize_i64 visit_i64);
    parsed_keys!(deserialize_u128 visit_u128, deserialize_i128 visit_i128);

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Unfit> {
        visitor.visit_some(self)
    }

    serde_core::forward_to_deserialize_any! {
        f32 f64 bytes byte_buf unit unit_struct seq tuple tuple_struct map struct identifier ignored_any
    }
}
