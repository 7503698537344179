//! Chooses how to read a field's type: by its usual parser if it has one, and else by serde.
//!
//! In `(&&&Probe::<T>::NEW).way()`, the method of the most references that applies to `T` is the one called.
#![expect(missing_docs, reason = "only the derive names these")]

use serde_core::de::DeserializeOwned;

use super::foreign::{Foreign, Undescribed, Unwritten, foreign};
use super::probed::Probe;
use crate::form::typed::{Boxed, usual, usual_boxed};
use crate::name::FieldSet;
use crate::parser::HasParser;
use crate::value::deserialized::{SerdeParser, value};

pub mod ways {
    pub use super::{IsForm as _, IsOther as _, IsUsual as _};
    pub use crate::derived::foreign::ways::*;
    pub use crate::derived::generic::ways::*;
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
        BySerde(Unwritten, Undescribed)
    }
}

impl<T> IsOther for Probe<T> {}

pub struct ByParser;

impl ByParser {
    pub fn knowing<W, S>(self, _: W, _: S) -> Self {
        self
    }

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

/// With the ways to write the type and to describe it.
pub struct BySerde<W = Unwritten, S = Undescribed>(pub W, pub S);

impl<W, S> BySerde<W, S> {
    pub fn knowing<Writer, Schema>(self, writer: Writer, schema: Schema) -> BySerde<Writer, Schema> {
        BySerde(writer, schema)
    }

    pub fn boxed<T: Readable>(self) -> Foreign<T, W, S> {
        self.parser()
    }

    pub fn parser<T: Readable>(self) -> Foreign<T, W, S> {
        foreign(T::parser(), self.0, self.1)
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
