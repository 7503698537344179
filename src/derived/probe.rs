//! Chooses how to read a field's type: by its usual parser if it has one, and else by serde.
//!
//! In `(&&&Probe::<T>::NEW).way()`, the method of the most references that applies to `T` is the one called.
#![expect(missing_docs, reason = "only the derive names these")]

use std::marker::PhantomData;

use serde_core::de::DeserializeOwned;

use crate::form::typed::{Boxed, usual, usual_boxed};
use crate::name::FieldSet;
use crate::parser::HasParser;
use crate::value::deserialized::{SerdeParser, value};

pub struct Probe<T>(PhantomData<T>);

impl<T> Probe<T> {
    pub const NEW: Self = Self(PhantomData);
}

pub mod ways {
    pub use super::{IsForm as _, IsOther as _, IsUsual as _};
}

pub trait IsUsual {
    fn way(&self) -> ByParser {
        ByParser
    }
}

impl<T: HasParser> IsUsual for &&Probe<T> {}

/// A form that needs context must not be read by serde around its checks. So it is sent the way that does not compile.
pub trait IsForm {
    fn way(&self) -> ByParser {
        ByParser
    }
}

impl<T: FieldSet> IsForm for &Probe<T> {}

pub trait IsOther {
    fn way(&self) -> BySerde {
        BySerde
    }
}

impl<T> IsOther for Probe<T> {}

pub struct ByParser;

impl ByParser {
    /// An opaque type would repeat the error of a missing bound wherever it went.
    #[cfg(debug_assertions)]
    pub fn parser<T: HasParser>(self) -> crate::form::typed::Leaked<T> {
        usual()
    }

    #[cfg(not(debug_assertions))]
    pub fn parser<T: HasParser>(self) -> impl crate::Parser<Output = T> + Send + Sync + 'static {
        usual()
    }

    pub fn boxed<T: HasParser>(self) -> Boxed<T> {
        usual_boxed()
    }
}

pub struct BySerde;

impl BySerde {
    pub fn boxed<T: Readable>(self) -> SerdeParser<T> {
        T::parser()
    }

    pub fn parser<T: Readable>(self) -> SerdeParser<T> {
        T::parser()
    }
}

#[diagnostic::on_unimplemented(
    message = "no form can read `{Self}`",
    label = "it has no usual parser, and is not `Deserialize`",
    note = "derive `FromForm` or `Deserialize` for it, or name a parser with `#[form(parser = ..)]`"
)]
pub trait Readable: Sized {
    fn parser() -> SerdeParser<Self>;
}

#[diagnostic::do_not_recommend]
impl<T: DeserializeOwned> Readable for T {
    fn parser() -> SerdeParser<T> {
        value()
    }
}
