//! A type as a value, whose methods are chosen by the traits that the type has.
#![expect(missing_docs, reason = "only the derive names these")]

use std::marker::PhantomData;

pub struct Probe<T>(PhantomData<fn() -> T>);

impl<T> Probe<T> {
    pub const NEW: Self = Self(PhantomData);
}
