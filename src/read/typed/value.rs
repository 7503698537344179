//! A `serde_json::Value`.

use serde_json::Value as Json;

use super::builder::{Builder, Stopped};
use crate::document::{Document, Group, Limits, Text, Value};
use crate::issue::Malformed;

pub(crate) fn read_value(value: &Json, limits: &Limits) -> Result<Document<'static>, Malformed> {
    let mut builder = Builder::new(limits);
    let outcome = write(&mut builder, Text::EMPTY, value);
    builder.finish(outcome, |Stopped| Malformed::syntax("JSON", Some("number out of range"), None))
}

fn write(builder: &mut Builder, key: Text, json: &Json) -> Result<(), Stopped> {
    match json {
        Json::Null => builder.push(key, Value::Null),
        Json::Bool(value) => builder.push(key, Value::Bool(*value)),
        Json::String(text) => builder.push_copy(key, text),
        Json::Number(number) => {
            let whole = number.as_u64().map(Value::Unsigned).or_else(|| number.as_i64().map(Value::Signed));
            builder.push(key, whole.or_else(|| number.as_f64().map(Value::Float)).ok_or(Stopped)?)
        }
        Json::Array(items) => {
            let at = builder.open(key)?;
            items.iter().try_for_each(|item| write(builder, Text::EMPTY, item))?;
            builder.close(at, Group::List, items.len() as u32);
            Ok(())
        }
        Json::Object(members) => {
            let at = builder.open(key)?;
            for (key, member) in members {
                let key = builder.store(key)?;
                write(builder, key, member)?;
            }
            builder.close(at, Group::Object, members.len() as u32);
            Ok(())
        }
    }
}
