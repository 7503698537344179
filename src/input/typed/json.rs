//! JSON, as text or as a `serde_json::Value`.

use serde_core::de::DeserializeSeed;
use serde_json::Value as Json;

use super::builder::{Builder, Stopped};
use super::deserialize::Item;
use crate::input::document::{Document, Group, Text, Value};
use crate::input::{Limits, unicode};
use crate::issue::Malformed;

/// Inlined, so that the document is built where it is used. Moving it is a tenth of the time for a small body.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(in crate::input) fn read_json<'a>(body: &'a [u8], limits: &Limits) -> Result<Document<'a>, Malformed> {
    limits.admit_body(body.len())?;
    match unicode::plain(body) {
        Some(text) => read_text(text, limits),
        None => unicode::read_decoded(body, |text| read_text(text, limits)),
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn read_text<'a>(text: &'a str, limits: &Limits) -> Result<Document<'a>, Malformed> {
    let mut builder = Builder::for_json(limits, text.len());
    let outcome = fill(&mut builder, text);
    builder.finish(outcome, |error| syntax_error(&error, text))
}

fn fill<'a>(builder: &mut Builder<'a>, text: &'a str) -> serde_json::Result<()> {
    let mut reader = serde_json::Deserializer::from_str(text);
    reader.disable_recursion_limit();
    Item(builder).deserialize(&mut reader)?;
    reader.end()
}

/// The visitor accepts every value, so serde_json's text here is one of its fixed phrases and quotes nothing.
#[cold]
fn syntax_error(error: &serde_json::Error, text: &str) -> Malformed {
    let message = error.to_string();
    let reason = match message.split(" at line ").next().unwrap_or_default() {
        _ if text.trim().is_empty() => "it is empty",
        reason if reason.starts_with("EOF") => "it ends too early",
        reason => reason,
    };
    // serde_json counts a column in bytes, and an editor in characters.
    let line = text.split('\n').nth(error.line().saturating_sub(1)).unwrap_or_default();
    let column = line.char_indices().take_while(|(at, _)| *at < error.column()).count();
    Malformed::syntax("JSON", Some(reason), Some((error.line().max(1), column.max(1))))
}

pub(in crate::input) fn read_value<'a>(value: &'a Json, limits: &Limits) -> Result<Document<'a>, Malformed> {
    let mut builder = Builder::new(limits);
    let outcome = write(&mut builder, Text::EMPTY, value);
    builder.finish(outcome, |Stopped| Malformed::syntax("JSON", Some("number out of range"), None))
}

fn write<'a>(builder: &mut Builder<'a>, key: Text<'a>, json: &'a Json) -> Result<(), Stopped> {
    match json {
        Json::Null => builder.push(key, Value::Null),
        Json::Bool(value) => builder.push(key, Value::Bool(*value)),
        Json::String(text) => builder.push(key, Value::Text(Text::Borrowed(text))),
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
            members.iter().try_for_each(|(key, member)| write(builder, Text::Borrowed(key), member))?;
            builder.close(at, Group::Object, members.len() as u32);
            Ok(())
        }
    }
}
