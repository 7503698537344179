//! A serde serializer that writes into a document.
//!
//! `serde_json::to_value` would not do: it turns NaN into null, widens an `f32`, and has no limit on depth.

use std::fmt::Display;

use serde_core::ser::{self, Serialize, Serializer};

use super::builder::{Builder, Stopped};
use super::deserialize::{DATETIME_KEY, NUMBER_KEY, RAW_VALUE_KEY};
use crate::document::{Document, Group, Limits, Text, Value};
use crate::issue::Malformed;

pub(crate) fn read_serialize<'a>(
    value: &(impl Serialize + ?Sized),
    limits: &Limits,
) -> Result<Document<'a>, Malformed> {
    let mut builder = Builder::new(limits);
    let outcome = value.serialize(Writer { builder: &mut builder, key: Text::EMPTY });
    builder.finish(outcome, |Unwritable| Malformed::syntax("as a value", Some("it could not be serialized"), None))
}

/// The text of the value's own error is dropped, because it may quote the value.
#[derive(Debug, thiserror::Error)]
#[error("the value could not be serialized")]
struct Unwritable;

impl ser::Error for Unwritable {
    fn custom<T: Display>(_: T) -> Self {
        Self
    }
}

impl From<Stopped> for Unwritable {
    fn from(_: Stopped) -> Self {
        Self
    }
}

type Written = Result<(), Unwritable>;

struct Writer<'b> {
    builder: &'b mut Builder,
    key: Text,
}

/// An open list or object.
struct Members<'b> {
    builder: &'b mut Builder,
    at: usize,
    kind: Group,
    len: u32,
    next_key: Text,
    /// The name of the last field, if it is a struct.
    field: &'static str,
    /// The object that holds an enum's variant under its name.
    wrapper: Option<usize>,
}

impl<'b> Writer<'b> {
    fn put(self, value: Value) -> Written {
        Ok(self.builder.push(self.key, value)?)
    }

    fn open(self, kind: Group, variant: Option<&'static str>) -> Result<Members<'b>, Unwritable> {
        let wrapper = variant.map(|_| self.builder.open(self.key)).transpose()?;
        let key = variant.map_or(Ok(self.key), |name| self.builder.store(name))?;
        let at = self.builder.open(key)?;
        Ok(Members { builder: self.builder, at, kind, len: 0, next_key: Text::EMPTY, field: "", wrapper })
    }
}

impl Members<'_> {
    fn add(&mut self, key: Text, value: &(impl Serialize + ?Sized)) -> Written {
        self.len += 1;
        value.serialize(Writer { builder: self.builder, key })
    }

    fn add_field(&mut self, name: &'static str, value: &(impl Serialize + ?Sized)) -> Written {
        self.field = name;
        let key = self.builder.store(name)?;
        self.add(key, value)
    }

    fn close(self) -> Written {
        self.builder.close(self.at, self.kind, self.len);
        if let Some(wrapper) = self.wrapper {
            self.builder.close(wrapper, Group::Object, 1);
        }
        Ok(self.unwrap_private_value()?)
    }

    /// serde_json's exact numbers and raw values, and toml's dates, write themselves as a struct with one private key.
    fn unwrap_private_value(self) -> Result<(), Stopped> {
        let nodes = &mut self.builder.nodes;
        let [group, only] = &mut nodes[self.at..] else { return Ok(()) };
        let (key, Value::Text(text)) = (group.key, only.value) else { return Ok(()) };
        group.value = match self.field {
            NUMBER_KEY => Value::Numeral(text),
            DATETIME_KEY => Value::Datetime(text),
            RAW_VALUE_KEY => {
                nodes.truncate(self.at);
                let json = self.builder.strings.get(text).to_owned();
                return self.builder.push_json(key, &json);
            }
            _ => return Ok(()),
        };
        nodes.pop();
        Ok(())
    }
}

macro_rules! scalars {
    ($($method:ident($type:ty) => $variant:ident),*) => {$(
        fn $method(self, value: $type) -> Written {
            self.put(Value::$variant(value.into()))
        }
    )*};
}

impl<'b> Serializer for Writer<'b> {
    type Ok = ();
    type Error = Unwritable;
    type SerializeSeq = Members<'b>;
    type SerializeTuple = Members<'b>;
    type SerializeTupleStruct = Members<'b>;
    type SerializeTupleVariant = Members<'b>;
    type SerializeMap = Members<'b>;
    type SerializeStruct = Members<'b>;
    type SerializeStructVariant = Members<'b>;

    scalars!(serialize_bool(bool) => Bool, serialize_f64(f64) => Float);
    scalars!(serialize_i8(i8) => Signed, serialize_i16(i16) => Signed, serialize_i32(i32) => Signed);
    scalars!(serialize_u8(u8) => Unsigned, serialize_u16(u16) => Unsigned, serialize_u32(u32) => Unsigned);
    scalars!(serialize_i64(i64) => Signed, serialize_u64(u64) => Unsigned);

    fn serialize_i128(self, value: i128) -> Written {
        Ok(self.builder.push_numeral(self.key, &value.to_string())?)
    }

    fn serialize_u128(self, value: u128) -> Written {
        Ok(self.builder.push_numeral(self.key, &value.to_string())?)
    }

    fn serialize_f32(self, value: f32) -> Written {
        self.put(Value::single(value))
    }

    fn serialize_char(self, value: char) -> Written {
        self.serialize_str(value.encode_utf8(&mut [0; 4]))
    }

    fn serialize_str(self, text: &str) -> Written {
        Ok(self.builder.push_copy(self.key, text)?)
    }

    fn serialize_bytes(self, bytes: &[u8]) -> Written {
        self.builder.begin(self.key)?;
        Ok(self.builder.fill_with_bytes(bytes)?)
    }

    fn serialize_none(self) -> Written {
        self.put(Value::Null)
    }

    fn serialize_some<T: Serialize + ?Sized>(self, value: &T) -> Written {
        value.serialize(self)
    }

    fn serialize_unit(self) -> Written {
        self.put(Value::Null)
    }

    fn serialize_unit_struct(self, _: &'static str) -> Written {
        self.put(Value::Null)
    }

    fn serialize_unit_variant(self, _: &'static str, _: u32, variant: &'static str) -> Written {
        self.serialize_str(variant)
    }

    fn serialize_newtype_struct<T: Serialize + ?Sized>(self, _: &'static str, value: &T) -> Written {
        value.serialize(self)
    }

    fn serialize_newtype_variant<T: Serialize + ?Sized>(
        self,
        _: &str,
        _: u32,
        variant: &'static str,
        value: &T,
    ) -> Written {
        let mut object = self.open(Group::Object, None)?;
        object.add_field(variant, value)?;
        object.close()
    }

    fn serialize_seq(self, _: Option<usize>) -> Result<Members<'b>, Unwritable> {
        self.open(Group::List, None)
    }

    fn serialize_tuple(self, _: usize) -> Result<Members<'b>, Unwritable> {
        self.open(Group::List, None)
    }

    fn serialize_tuple_struct(self, _: &'static str, _: usize) -> Result<Members<'b>, Unwritable> {
        self.open(Group::List, None)
    }

    fn serialize_tuple_variant(self, _: &str, _: u32, name: &'static str, _: usize) -> Result<Members<'b>, Unwritable> {
        self.open(Group::List, Some(name))
    }

    fn serialize_map(self, _: Option<usize>) -> Result<Members<'b>, Unwritable> {
        self.open(Group::Object, None)
    }

    fn serialize_struct(self, _: &'static str, _: usize) -> Result<Members<'b>, Unwritable> {
        self.open(Group::Object, None)
    }

    fn serialize_struct_variant(
        self,
        _: &str,
        _: u32,
        name: &'static str,
        _: usize,
    ) -> Result<Members<'b>, Unwritable> {
        self.open(Group::Object, Some(name))
    }
}

macro_rules! members {
    ($($trait:ident::$method:ident($($key:ident)?) => $add:ident($text:expr)),*) => {$(
        impl ser::$trait for Members<'_> {
            type Ok = ();
            type Error = Unwritable;

            fn $method<T: Serialize + ?Sized>(&mut self, $($key: &'static str,)? value: &T) -> Written {
                self.$add($text, value)
            }

            fn end(self) -> Written {
                self.close()
            }
        }
    )*};
}

members!(
    SerializeSeq::serialize_element() => add(Text::EMPTY),
    SerializeTuple::serialize_element() => add(Text::EMPTY),
    SerializeTupleStruct::serialize_field() => add(Text::EMPTY),
    SerializeTupleVariant::serialize_field() => add(Text::EMPTY),
    SerializeStruct::serialize_field(key) => add_field(key),
    SerializeStructVariant::serialize_field(key) => add_field(key)
);

impl ser::SerializeMap for Members<'_> {
    type Ok = ();
    type Error = Unwritable;

    /// The key is written as a value and taken off again.
    fn serialize_key<T: Serialize + ?Sized>(&mut self, key: &T) -> Written {
        let at = self.builder.nodes.len();
        key.serialize(Writer { builder: self.builder, key: Text::EMPTY })?;
        let written = self.builder.nodes[at].value;
        self.builder.nodes.truncate(at);
        self.next_key = match written {
            Value::Text(text) | Value::Numeral(text) => text,
            Value::Bool(key) => self.builder.store(&key.to_string())?,
            Value::Unsigned(key) => self.builder.store(&key.to_string())?,
            Value::Signed(key) => self.builder.store(&key.to_string())?,
            _ => return Err(Unwritable),
        };
        Ok(())
    }

    fn serialize_value<T: Serialize + ?Sized>(&mut self, value: &T) -> Written {
        self.add(self.next_key, value)
    }

    fn end(self) -> Written {
        self.close()
    }
}
