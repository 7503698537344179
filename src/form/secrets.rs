//! Asks a field's type whether it is secret, where the field's parser is not the type's own.
//!
//! In `(&&&Yielded::<T>::NEW).mark_secrets(shape)`, the method of the most references that applies to `T` is the one called.
#![expect(missing_docs, reason = "only the macros name these")]

use std::any::{TypeId, type_name};
use std::marker::PhantomData;

use crate::parser::{Adapted, Adapter, HasParser, Parser, Shape};
use crate::shape::{Identity, names_secret};

/// Has `$parser`, which yields values of these types, keep the secrets that they have.
#[doc(hidden)]
#[macro_export]
macro_rules! __yielding {
    ($parser:expr $(, $type:ty)*) => {
        $crate::__private::describing($parser, |__shape: &mut $crate::parser::Shape| {
            #[allow(unused_imports)]
            use $crate::__private::secrets::*;
            $((&&&$crate::__private::Yielded::<$type>::NEW).mark_secrets(__shape);)*
        })
    };
}

pub fn describing<P, F>(parser: P, describe: F) -> Adapted<P, Describing<F>> {
    Adapted(parser, Describing(describe))
}

pub struct Describing<F>(F);

impl<T, F: Fn(&mut Shape)> Adapter<T> for Describing<F> {
    fn describe(&self, shape: &mut Shape) {
        self.0(shape);
    }
}

pub struct Yielded<T>(PhantomData<T>);

impl<T> Yielded<T> {
    pub const NEW: Self = Self(PhantomData);
}

/// A type with `#[form(secret)]`. One that has context has no usual parser to say so.
pub trait IsSecret {}

impl<T: IsSecret> IsSecret for Option<T> {}
impl<T: IsSecret> IsSecret for Box<T> {}
impl<T: IsSecret> IsSecret for Vec<T> {}

pub trait ByMark {
    fn mark_secrets(&self, shape: &mut Shape) {
        shape.secrecy.is_marked = true;
    }
}

impl<T: IsSecret> ByMark for &&Yielded<T> {}

pub trait ByUsualParser {
    fn mark_secrets(&self, shape: &mut Shape);
}

impl<T: HasParser> ByUsualParser for &Yielded<T> {
    fn mark_secrets(&self, shape: &mut Shape) {
        shape.secrecy.is_marked |= names_secret::<T>();
        // The name ends the description of a usual parser that leads back to this field.
        let identity = Identity::new(type_name::<T>(), TypeId::of::<Yielded<T>>());
        shape.yields(Shape::named(identity, &|| T::parser().shape()));
    }
}

pub trait ByName {
    fn mark_secrets(&self, shape: &mut Shape);
}

impl<T> ByName for Yielded<T> {
    fn mark_secrets(&self, shape: &mut Shape) {
        shape.secrecy.is_marked |= names_secret::<T>();
    }
}
