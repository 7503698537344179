//! A type that only serde reads, with what its other traits say of it. As in [`probe`](super::probe), the method of the
//! most references is the one called.
#![expect(missing_docs, reason = "only the derive names these")]

use std::marker::PhantomData;

use serde_core::Serialize;
use serde_json::{Map, Value};

use super::probed::Probe;
use crate::cursor::Input;
use crate::issue::{Issue, code};
use crate::parser::walk::written::on_source;
use crate::parser::{HasParser, Merged, Parser, Run, Shape, Walk, Written, forward, merge};
use crate::source;
use crate::value::deserialized::SerdeParser;

pub mod ways {
    #[cfg(feature = "schemars")]
    pub use super::super::own_schema::HasJsonSchema as _;
    #[cfg(feature = "utoipa")]
    pub use super::super::own_schema::HasToSchema as _;
    pub use super::{HasNoSchema as _, HasNoWriter as _, IsComparable as _, IsSerialize as _};
}

/// The ways are types and not values, so that a program which only parses links none of them.
pub fn foreign<T, W, S>(parser: SerdeParser<T>, _: W, _: S) -> Foreign<T, W, S> {
    Foreign::new(parser)
}

pub struct Foreign<T, W, S>(SerdeParser<T>, PhantomData<fn() -> (W, S)>);

impl<T, W, S> Foreign<T, W, S> {
    pub(super) fn new(parser: SerdeParser<T>) -> Self {
        Self(parser, PhantomData)
    }
}

#[diagnostic::do_not_recommend]
impl<T, W: Writer<T>, S: Schema<T>> Parser for Foreign<T, W, S> {
    type Output = T;

    fn shape(&self) -> Shape {
        Shape { own_schema: S::SCHEMA, ..self.0.shape() }
    }

    /// A `Serialize` need not write what its `Deserialize` reads, so what it gives is read again.
    fn walk(&self, value: &T, walk: &mut Walk<'_>) -> Written {
        walk.write(|| {
            let Some(json) = W::json(value) else { return Written::Unknown };
            let comes_back =
                |input: Input<'_>| Run::alone(|run| self.0.read(input, run)).is_ok_and(|back| W::is_same(&back, value));
            let written = Written::from(json.clone());
            match on_source(source::value(&json), &comes_back) {
                Some(true) => written.clone().inexact_if(written.as_sent(&comes_back) != Some(true)),
                _ => Written::Unknown,
            }
        })
    }

    /// A patch cannot be laid over what a value serializes to, since tags, aliases, defaults and skipped fields do not
    /// show there. Only a map of any values is its own JSON.
    fn merge(&self, input: Input<'_>, stored: &mut T, run: &mut Run) -> Merged {
        let is_map = typeid::of::<T>() == typeid::of::<Map<String, Value>>();
        let Some(mut json) = is_map.then(|| W::json(stored)).flatten() else { return self.0.merge(input, stored, run) };
        let sent = merge::json(&mut json, Value::parser().read(input.in_patch(false), run)?);
        let read = on_source(source::value(&json), &|input| Run::alone(|run| self.0.read(input.allowing_nul(), run)));
        *stored =
            read.unwrap_or_else(|| Err(Issue::from_code(code::INVALID))).map_err(|issue| run.unreadable(issue))?;
        Ok(sent)
    }

    forward!(self => self.0; read, is_blank);
}

pub trait Writer<T> {
    fn json(_: &T) -> Option<Value> {
        None
    }

    fn is_same(left: &T, right: &T) -> bool {
        Self::json(left) == Self::json(right)
    }
}

pub struct Unwritten;
pub struct Serialized;
pub struct Compared;

impl<T> Writer<T> for Unwritten {}

impl<T: Serialize> Writer<T> for Serialized {
    fn json(value: &T) -> Option<Value> {
        serde_json::to_value(value).ok()
    }
}

impl<T: Serialize + PartialEq> Writer<T> for Compared {
    fn json(value: &T) -> Option<Value> {
        Serialized::json(value)
    }

    fn is_same(left: &T, right: &T) -> bool {
        left == right
    }
}

pub trait Schema<T> {
    const SCHEMA: Option<fn() -> Value> = None;
}

pub struct Undescribed;

impl<T> Schema<T> for Undescribed {}

/// Declares a trait whose `$method` gives `$way`, and implements it for `$probe` of a type with these bounds.
macro_rules! way {
    ($name:ident::$method:ident -> $way:ident for [$($bound:tt)*] $probe:ty) => {
        pub trait $name {
            fn $method(&self) -> $way {
                $way
            }
        }

        impl<T: $($bound)*> $name for $probe {}
    };
}

#[cfg(any(feature = "schemars", feature = "utoipa"))]
pub(super) use way;

way!(IsComparable::writer -> Compared for [Serialize + PartialEq] &&Probe<T>);
way!(IsSerialize::writer -> Serialized for [Serialize] &Probe<T>);
way!(HasNoWriter::writer -> Unwritten for [] Probe<T>);
way!(HasNoSchema::own_schema -> Undescribed for [] Probe<T>);
