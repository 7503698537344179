//! A parser run backwards: the input that it would read as a given value.

use std::borrow::Cow;

use serde_json::{Map, Value};

use crate::cursor::{Input, Scope};
use crate::document::{Document, Limits};
use crate::source::{self, Source};

/// That input, for the defaults in a schema and for a page that edits a value.
#[derive(Clone, PartialEq)]
pub enum Written {
    /// There is no way back.
    Unknown,
    /// The parser cannot have yielded this value. To a union, it is another variant's.
    Other,
    /// A secret or a file, which is never written. A walk that only checks writes nothing else either.
    Withheld,
    /// The parser reads nothing.
    Unread,
    /// With the box it is two words, so a walk that only checks passes it in registers.
    As(Box<Data>),
}

/// An input that is known.
#[derive(Clone, PartialEq)]
pub enum Data {
    /// A string, a number, a boolean, or null for a blank.
    Single(Value),
    /// This JSON, which in a text source is this string.
    Spelt(Written, String),
    /// Items whose order counts.
    List(Vec<Written>),
    /// Items whose order does not.
    Set(Vec<Written>),
    /// A member with no key is flattened.
    Object(Vec<(Option<Cow<'static, str>>, Written)>),
    /// It is read as another value unless a page sends at least so much for it.
    Needs(Sends, Written),
    /// JSON can carry it, but from a page it would come back as another value.
    Inexact(Written),
}

/// How much a page sends for a value.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Sends {
    Nothing,
    Blanks,
    Something,
}

impl From<Data> for Written {
    #[inline]
    fn from(data: Data) -> Self {
        Self::As(Box::new(data))
    }
}

impl From<Value> for Written {
    #[inline]
    fn from(json: Value) -> Self {
        Self::from(match json {
            Value::Array(items) => Data::List(items.into_iter().map(Self::from).collect()),
            Value::Object(members) => {
                Data::Object(members.into_iter().map(|(key, value)| (Some(key.into()), value.into())).collect())
            }
            single => Data::Single(single),
        })
    }
}

impl Written {
    #[inline]
    pub(crate) fn blank() -> Self {
        Data::Single(Value::Null).into()
    }

    #[inline]
    pub(crate) fn data(&self) -> Option<&Data> {
        if let Self::As(data) = self { Some(data) } else { None }
    }

    pub(crate) fn string(text: impl Into<String>) -> Self {
        Data::Single(Value::String(text.into())).into()
    }

    #[inline]
    pub(crate) fn needing(self, least: Sends) -> Self {
        if matches!(self, Self::Unknown | Self::Other | Self::Withheld) {
            self
        } else {
            Data::Needs(least, self).into()
        }
    }

    #[inline]
    pub(crate) fn inexact_if(self, is_inexact: bool) -> Self {
        if is_inexact { Data::Inexact(self).into() } else { self }
    }

    /// The input for a variant that holds nothing.
    #[inline]
    pub fn empty() -> Self {
        Data::Object(Vec::new()).into()
    }

    /// Forgets the order of a list's items.
    #[must_use]
    #[inline]
    pub fn unordered(mut self) -> Self {
        if let Self::As(data) = &mut self {
            if let Data::List(items) = &mut **data {
                **data = Data::Set(std::mem::take(items));
            }
        }
        self
    }

    /// It is `None` if any part is not known.
    #[inline]
    pub(crate) fn json(&self) -> Option<Value> {
        match self.data()? {
            Data::Single(json) => Some(json.clone()),
            Data::Spelt(inner, _) | Data::Needs(_, inner) | Data::Inexact(inner) => inner.json(),
            Data::List(items) | Data::Set(items) => items.iter().map(Self::json).collect(),
            Data::Object(members) => {
                let mut object = Map::new();
                for (key, member) in members.iter().filter(|(_, member)| !member.is_left_out()) {
                    match (key, member.json()?) {
                        (Some(key), value) => _ = object.insert(key.to_string(), value),
                        (None, Value::Object(flattened)) => object.extend(flattened),
                        (None, _) => {}
                    }
                }
                Some(object.into())
            }
        }
    }

    #[inline]
    fn is_left_out(&self) -> bool {
        matches!(self, Self::Unread) || matches!(self.data(), Some(Data::Inexact(inner)) if inner.is_left_out())
    }

    /// A single value as a text source has it.
    #[inline]
    pub(crate) fn text(&self) -> Option<String> {
        match self.data()? {
            Data::Single(Value::Null) => Some(String::new()),
            Data::Single(Value::String(text)) | Data::Spelt(_, text) => Some(text.clone()),
            Data::Single(other) => Some(other.to_string()),
            Data::Needs(_, inner) => inner.text(),
            _ => None,
        }
    }

    /// Adds the names and the values that a text source has for it, below `name`.
    #[inline]
    pub(crate) fn add_pairs(&self, name: &str, pairs: &mut Vec<(String, String)>) {
        let below = |key: &dyn std::fmt::Display| format!("{name}[{key}]");
        let Some(data) = self.data() else { return };
        match data {
            Data::Needs(_, inner) | Data::Inexact(inner) => inner.add_pairs(name, pairs),
            Data::List(items) | Data::Set(items) => {
                items.iter().enumerate().for_each(|(nth, item)| item.add_pairs(&below(&nth), pairs));
            }
            Data::Object(members) => members.iter().for_each(|(key, member)| {
                member.add_pairs(&key.as_ref().map_or_else(|| name.to_owned(), |key| below(key)), pairs);
            }),
            _ => pairs.extend(self.text().map(|text| (name.to_owned(), text))),
        }
    }
}

impl Written {
    /// What `ask` says of the input that a page would send for it.
    pub(crate) fn as_sent(&self, ask: &dyn Fn(Input<'_>) -> bool) -> Option<bool> {
        let mut pairs = Vec::new();
        self.add_pairs("0", &mut pairs);
        on_source(source::pairs(pairs), &|root| ask(root.member("0").unwrap_or(root.absent())))
    }
}

/// What `ask` says of the root of `source`, which the application itself has made.
pub(crate) fn on_source<T>(source: impl Source, ask: &dyn Fn(Input<'_>) -> T) -> Option<T> {
    let mut document = Document::default();
    crate::parser::keys::read_source(source, &Limits::WIDEST, &mut document).ok()?;
    document.configure(false, &Limits::WIDEST);
    Some(ask(Scope::root(&document).input()))
}
