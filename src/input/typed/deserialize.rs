//! A serde visitor that writes whatever it is shown into a document.

use std::fmt;

use serde_core::de::{DeserializeSeed, Deserializer, EnumAccess, Error, MapAccess, SeqAccess, VariantAccess, Visitor};

use super::builder::{Builder, Stopped};
use crate::input::Limits;
use crate::input::document::{Document, Group, Text, Value};
use crate::issue::Malformed;

/// With `arbitrary_precision`, serde_json shows a number as a map with this one key.
const NUMBER_KEY: &str = "$serde_json::private::Number";
/// The toml crate shows a date as a map with this one key.
pub(super) const DATETIME_KEY: &str = "$__toml_private_datetime";

pub(in crate::input) fn read_deserializer<'de>(
    deserializer: impl Deserializer<'de>,
    limits: &Limits,
) -> Result<Document<'de>, Malformed> {
    let mut builder = Builder::new(limits);
    let outcome = Writer { builder: &mut builder, key: Text::EMPTY }.deserialize(deserializer);
    builder.finish(outcome, |_| Malformed::syntax("in its format", None, None))
}

/// Writes one value under `key`.
pub(super) struct Writer<'b, 'de> {
    pub(super) builder: &'b mut Builder<'de>,
    pub(super) key: Text<'de>,
}

#[cold]
fn stopped<E: Error>(_: Stopped) -> E {
    E::custom("a limit was passed")
}

impl<'de> Writer<'_, 'de> {
    #[inline]
    fn put<E: Error>(self, value: Value<'de>) -> Result<(), E> {
        self.builder.push(self.key, value).map_err(stopped)
    }

    /// Reads the value of a private key. The libraries hand it over as an owned string, which a client's JSON never is.
    #[cold]
    fn private_value<A: MapAccess<'de>>(self, name: &str, mut map: A) -> Result<(), A::Error> {
        let Self { builder, key } = self;
        let name = if name == NUMBER_KEY { NUMBER_KEY } else { DATETIME_KEY };
        let mut at = 0;
        let Some(text) = map.next_value_seed(Private { builder: &mut *builder, key, name, opened: &mut at })? else {
            return Writer { builder, key }.members(at, 1, map);
        };
        if name == DATETIME_KEY {
            let text = builder.store(&text).map_err(stopped)?;
            return Writer { builder, key }.put(Value::Datetime(text));
        }
        match text.parse::<f64>() {
            Ok(number) if number.is_finite() => Writer { builder, key }.put(Value::Float(number)),
            _ => Err(A::Error::custom("number out of range")),
        }
    }

    #[inline]
    fn members<A: MapAccess<'de>>(self, at: usize, mut len: u32, mut map: A) -> Result<(), A::Error> {
        while let Some(key) = map.next_key_seed(Key(&mut *self.builder))? {
            map.next_value_seed(Writer { builder: &mut *self.builder, key })?;
            len += 1;
        }
        self.builder.close(at, Group::Object, len);
        Ok(())
    }
}

impl<'de> DeserializeSeed<'de> for Writer<'_, 'de> {
    type Value = ();

    #[inline]
    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        deserializer.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for Writer<'_, 'de> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("any value")
    }

    #[inline]
    fn visit_bool<E: Error>(self, value: bool) -> Result<(), E> {
        self.put(Value::Bool(value))
    }

    #[inline]
    fn visit_i64<E: Error>(self, value: i64) -> Result<(), E> {
        self.put(Value::Signed(value))
    }

    #[inline]
    fn visit_u64<E: Error>(self, value: u64) -> Result<(), E> {
        self.put(Value::Unsigned(value))
    }

    fn visit_i128<E: Error>(self, value: i128) -> Result<(), E> {
        self.builder.push_numeral(self.key, &value.to_string()).map_err(stopped)
    }

    fn visit_u128<E: Error>(self, value: u128) -> Result<(), E> {
        self.builder.push_numeral(self.key, &value.to_string()).map_err(stopped)
    }

    fn visit_f32<E: Error>(self, value: f32) -> Result<(), E> {
        self.builder.push_single(self.key, value).map_err(stopped)
    }

    #[inline]
    fn visit_f64<E: Error>(self, value: f64) -> Result<(), E> {
        self.put(Value::Float(value))
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<(), E> {
        self.builder.push_copy(self.key, text).map_err(stopped)
    }

    #[inline]
    fn visit_borrowed_str<E: Error>(self, text: &'de str) -> Result<(), E> {
        self.put(Value::Text(Text::Borrowed(text)))
    }

    fn visit_bytes<E: Error>(self, bytes: &[u8]) -> Result<(), E> {
        self.builder.push_bytes(self.key, bytes).map_err(stopped)
    }

    #[inline]
    fn visit_unit<E: Error>(self) -> Result<(), E> {
        self.put(Value::Null)
    }

    fn visit_none<E: Error>(self) -> Result<(), E> {
        self.put(Value::Null)
    }

    fn visit_some<D: Deserializer<'de>>(self, inner: D) -> Result<(), D::Error> {
        self.deserialize(inner)
    }

    fn visit_newtype_struct<D: Deserializer<'de>>(self, inner: D) -> Result<(), D::Error> {
        self.deserialize(inner)
    }

    #[inline]
    fn visit_seq<A: SeqAccess<'de>>(self, mut seq: A) -> Result<(), A::Error> {
        let (at, mut len) = (self.builder.open(self.key).map_err(stopped)?, 0);
        while seq.next_element_seed(Writer { builder: &mut *self.builder, key: Text::EMPTY })?.is_some() {
            len += 1;
        }
        self.builder.close(at, Group::List, len);
        Ok(())
    }

    #[inline]
    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<(), A::Error> {
        let first = map.next_key_seed(Key(&mut *self.builder))?;
        if let Some(Text::Borrowed(name @ (NUMBER_KEY | DATETIME_KEY))) = first {
            return self.private_value(name, map);
        }
        let at = self.builder.open(self.key).map_err(stopped)?;
        let Some(key) = first else {
            self.builder.close(at, Group::Object, 0);
            return Ok(());
        };
        map.next_value_seed(Writer { builder: &mut *self.builder, key })?;
        self.members(at, 1, map)
    }

    /// A tagged value is an object with one key, as it is in JSON.
    fn visit_enum<A: EnumAccess<'de>>(self, tagged: A) -> Result<(), A::Error> {
        let at = self.builder.open(self.key).map_err(stopped)?;
        let (key, variant) = tagged.variant_seed(Key(&mut *self.builder))?;
        variant.newtype_variant_seed(Writer { builder: &mut *self.builder, key })?;
        self.builder.close(at, Group::Object, 1);
        Ok(())
    }
}

/// Reads a key. Formats such as YAML allow numbers and booleans there.
struct Key<'b, 'de>(&'b mut Builder<'de>);

impl<'de> DeserializeSeed<'de> for Key<'_, 'de> {
    type Value = Text<'de>;

    #[inline]
    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Text<'de>, D::Error> {
        deserializer.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for Key<'_, 'de> {
    type Value = Text<'de>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a key")
    }

    #[inline]
    fn visit_borrowed_str<E: Error>(self, key: &'de str) -> Result<Text<'de>, E> {
        Ok(Text::Borrowed(key))
    }

    fn visit_str<E: Error>(self, key: &str) -> Result<Text<'de>, E> {
        self.0.store(key).map_err(stopped)
    }

    fn visit_bool<E: Error>(self, key: bool) -> Result<Text<'de>, E> {
        self.visit_str(&key.to_string())
    }

    fn visit_i64<E: Error>(self, key: i64) -> Result<Text<'de>, E> {
        self.visit_str(&key.to_string())
    }

    fn visit_u64<E: Error>(self, key: u64) -> Result<Text<'de>, E> {
        self.visit_str(&key.to_string())
    }
}

/// Reads what follows a private key: an owned string is returned, and anything else starts an ordinary object.
struct Private<'b, 'de> {
    builder: &'b mut Builder<'de>,
    key: Text<'de>,
    name: &'static str,
    opened: &'b mut usize,
}

impl<'b, 'de> Private<'b, 'de> {
    fn ordinary<E: Error>(self) -> Result<Writer<'b, 'de>, E> {
        *self.opened = self.builder.open(self.key).map_err(stopped)?;
        Ok(Writer { builder: self.builder, key: Text::Borrowed(self.name) })
    }
}

impl<'de> DeserializeSeed<'de> for Private<'_, 'de> {
    type Value = Option<String>;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Option<String>, D::Error> {
        deserializer.deserialize_any(self)
    }
}

macro_rules! ordinary {
    ($($visit:ident($($value:ident: $type:ty)?)),*) => {$(
        fn $visit<E: Error>(self $(, $value: $type)?) -> Result<Option<String>, E> {
            self.ordinary()?.$visit($($value)?).map(|()| None)
        }
    )*};
}

impl<'de> Visitor<'de> for Private<'_, 'de> {
    type Value = Option<String>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("any value")
    }

    fn visit_string<E: Error>(self, text: String) -> Result<Option<String>, E> {
        Ok(Some(text))
    }

    ordinary!(visit_bool(value: bool), visit_i64(value: i64), visit_u64(value: u64), visit_f64(value: f64));
    ordinary!(visit_str(value: &str), visit_unit());

    fn visit_seq<A: SeqAccess<'de>>(self, seq: A) -> Result<Option<String>, A::Error> {
        self.ordinary()?.visit_seq(seq).map(|()| None)
    }

    fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<Option<String>, A::Error> {
        self.ordinary()?.visit_map(map).map(|()| None)
    }
}
