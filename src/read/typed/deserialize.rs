//! A serde visitor that writes whatever it is shown into a document.

use std::fmt;

use serde_core::de::{DeserializeSeed, Deserializer, EnumAccess, Error, MapAccess, SeqAccess, VariantAccess, Visitor};

use super::builder::{Builder, Stopped};
use crate::document::{Document, Group, Limits, Text, Value};
use crate::issue::Malformed;

/// With `arbitrary_precision`, serde_json shows a number as a map with this one key.
pub(crate) const NUMBER_KEY: &str = "$serde_json::private::Number";
/// The toml crate shows a date as a map with this one key.
pub(crate) const DATETIME_KEY: &str = "$__toml_private_datetime";
/// serde_json shows a `RawValue` as a map with this one key, whose value is JSON text.
pub(crate) const RAW_VALUE_KEY: &str = "$serde_json::private::RawValue";

pub(crate) fn read_deserializer<'de>(
    deserializer: impl Deserializer<'de>,
    limits: &Limits,
) -> Result<Document<'de>, Malformed> {
    let mut builder = Builder::new(limits);
    let outcome = Item(&mut builder).deserialize(deserializer);
    builder.finish(outcome, |_| Malformed::syntax("in its format", None, None))
}

/// Adds a node with no key, and writes a value into it.
struct Item<'b>(&'b mut Builder);

/// Writes a value into the last node. Its key is already there, which keeps a visitor small enough for a register.
struct Writer<'b>(&'b mut Builder);

#[cold]
fn stopped<E: Error>(_: Stopped) -> E {
    E::custom("a limit was passed")
}

impl Writer<'_> {
    #[inline]
    fn put<E>(self, value: Value) -> Result<(), E> {
        self.0.fill(value);
        Ok(())
    }

    #[inline]
    fn put_copy<E: Error>(self, text: &str, kind: fn(Text) -> Value) -> Result<(), E> {
        let text = self.0.store(text).map_err(stopped)?;
        self.put(kind(text))
    }

    /// Reads the value of a private key, and says whether the map stood for that value alone. The libraries hand it
    /// over as an owned string, which a client's JSON never is.
    #[cold]
    fn private_value<'de, A: MapAccess<'de>>(self, key: PrivateKey, map: &mut A) -> Result<bool, A::Error> {
        let Some(text) = map.next_value_seed(Private { builder: &mut *self.0, key })? else { return Ok(false) };
        match (key, text.parse::<f64>()) {
            (PrivateKey::Datetime, _) => self.put_copy(&text, Value::Datetime)?,
            (PrivateKey::Number, Ok(number)) if number.is_finite() => self.put(Value::Float(number))?,
            (PrivateKey::Number, _) => return Err(A::Error::custom("number out of range")),
        }
        Ok(true)
    }
}

impl<'de> DeserializeSeed<'de> for Item<'_> {
    type Value = ();

    #[inline]
    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        self.0.begin(Text::EMPTY).map_err(stopped)?;
        deserializer.deserialize_any(Writer(self.0))
    }
}

impl<'de> DeserializeSeed<'de> for Writer<'_> {
    type Value = ();

    #[inline]
    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        deserializer.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for Writer<'_> {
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
        self.put_copy(&value.to_string(), Value::Numeral)
    }

    fn visit_u128<E: Error>(self, value: u128) -> Result<(), E> {
        self.put_copy(&value.to_string(), Value::Numeral)
    }

    fn visit_f32<E: Error>(self, value: f32) -> Result<(), E> {
        self.put(Value::single(value))
    }

    #[inline]
    fn visit_f64<E: Error>(self, value: f64) -> Result<(), E> {
        self.put(Value::Float(value))
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<(), E> {
        self.put_copy(text, Value::Text)
    }

    fn visit_bytes<E: Error>(self, bytes: &[u8]) -> Result<(), E> {
        self.0.fill_with_bytes(bytes).map_err(stopped)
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
        let (at, mut len) = (self.0.last(), 0);
        self.0.descend().map_err(stopped)?;
        while seq.next_element_seed(Item(&mut *self.0))?.is_some() {
            len += 1;
        }
        self.0.close(at, Group::List, len);
        Ok(())
    }

    /// Keys are read in one place only, so that the format's own code for a key is inlined here.
    #[inline]
    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<(), A::Error> {
        let (at, mut len) = (self.0.last(), 0);
        while let Some(private) = map.next_key_seed(Key { builder: &mut *self.0, is_first: len == 0 })? {
            if let Some(key) = private {
                if Writer(&mut *self.0).private_value(key, &mut map)? {
                    return Ok(());
                }
            } else {
                if len == 0 {
                    self.0.descend().map_err(stopped)?;
                }
                map.next_value_seed(Writer(&mut *self.0))?;
            }
            len += 1;
        }
        if len == 0 {
            self.0.descend().map_err(stopped)?;
        }
        self.0.close(at, Group::Object, len);
        Ok(())
    }

    /// A tagged value is an object with one key, as it is in JSON.
    fn visit_enum<A: EnumAccess<'de>>(self, tagged: A) -> Result<(), A::Error> {
        let at = self.0.last();
        self.0.descend().map_err(stopped)?;
        let (_, variant) = tagged.variant_seed(Key { builder: &mut *self.0, is_first: false })?;
        variant.newtype_variant_seed(Writer(&mut *self.0))?;
        self.0.close(at, Group::Object, 1);
        Ok(())
    }
}

/// Adds a node for a key, unless it is the first of its map and private. YAML and others allow numbers and booleans.
struct Key<'b> {
    builder: &'b mut Builder,
    is_first: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum PrivateKey {
    Number,
    Datetime,
}

impl<'de> DeserializeSeed<'de> for Key<'_> {
    type Value = Option<PrivateKey>;

    #[inline]
    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Self::Value, D::Error> {
        deserializer.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for Key<'_> {
    type Value = Option<PrivateKey>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a key")
    }

    #[inline]
    fn visit_borrowed_str<E: Error>(self, key: &'de str) -> Result<Self::Value, E> {
        match key {
            NUMBER_KEY if self.is_first => Ok(Some(PrivateKey::Number)),
            DATETIME_KEY if self.is_first => Ok(Some(PrivateKey::Datetime)),
            _ => self.visit_str(key),
        }
    }

    #[inline]
    fn visit_str<E: Error>(self, key: &str) -> Result<Self::Value, E> {
        self.builder.store(key).and_then(|key| self.builder.begin(key)).map(|()| None).map_err(stopped)
    }

    fn visit_bool<E: Error>(self, key: bool) -> Result<Self::Value, E> {
        self.visit_str(&key.to_string())
    }

    fn visit_i64<E: Error>(self, key: i64) -> Result<Self::Value, E> {
        self.visit_str(&key.to_string())
    }

    fn visit_u64<E: Error>(self, key: u64) -> Result<Self::Value, E> {
        self.visit_str(&key.to_string())
    }
}

/// Reads what follows a private key: an owned string is returned, and anything else starts an ordinary object.
struct Private<'b> {
    builder: &'b mut Builder,
    key: PrivateKey,
}

impl<'b> Private<'b> {
    fn ordinary<E: Error>(self) -> Result<Writer<'b>, E> {
        let key = if self.key == PrivateKey::Number { NUMBER_KEY } else { DATETIME_KEY };
        let key = self.builder.store(key).map_err(stopped)?;
        self.builder.descend().and_then(|()| self.builder.begin(key)).map_err(stopped)?;
        Ok(Writer(self.builder))
    }
}

impl<'de> DeserializeSeed<'de> for Private<'_> {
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

impl<'de> Visitor<'de> for Private<'_> {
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
