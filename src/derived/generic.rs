//! A generic form whose arguments have no usual parser, such as `Wrapper<Day>` where only serde reads `Day`.
//!
//! One impl of `FromForm` cannot take both kinds of argument. So the derive also declares the form over a [`Way`] for each
//! of its first four parameters, and the field that has the type, which knows the arguments, chooses those ways.
#![expect(missing_docs, reason = "only the derive names these")]

use std::marker::PhantomData;

use super::probe::{ByParser, BySerde, Probe, Readable};
use crate::form::declared::{Declared, Declares};
use crate::parser::{HasParser, Parser, list};
use crate::usual::recast::wrapped;

pub mod ways {
    pub use super::{IsGenericArgument as _, IsGenericForm as _, IsPlainArgument as _, IsPlainField as _};
}

#[diagnostic::on_unimplemented(
    message = "`{T}` cannot be read as the argument of this form",
    note = "derive `FromForm` for it, with `#[form(by_serde)]` if its own `Deserialize` is to read it"
)]
pub trait Way<T>: 'static {
    fn parser() -> impl Parser<Output = T> + Send + Sync + 'static;
}

impl<T: HasParser> Way<T> for ByParser {
    fn parser() -> impl Parser<Output = T> + Send + Sync + 'static {
        T::parser()
    }
}

impl<T: Readable + 'static> Way<T> for BySerde {
    fn parser() -> impl Parser<Output = T> + Send + Sync + 'static {
        T::parser()
    }
}

/// A type that is read over the ways `W` of its arguments.
pub struct Over<W>(PhantomData<fn() -> W>);

impl<T: ReadOver<W>, W: 'static> Way<T> for Over<W> {
    fn parser() -> impl Parser<Output = T> + Send + Sync + 'static {
        T::over()
    }
}

impl<W: 'static> Over<W> {
    pub fn knowing<Writer, Schema>(self, _: Writer, _: Schema) -> Self {
        self
    }

    pub fn parser<T: Declares<W>>(self) -> Declared<T, W> {
        Declared::new()
    }

    pub fn boxed<T: Declares<W>>(self) -> Declared<T, W> {
        Declared::new()
    }
}

/// The derive implements it beside `Declares<W>`.
pub trait ReadOver<W>: Sized {
    fn over() -> impl Parser<Output = Self> + Send + Sync + 'static;
}

/// Its first four type arguments, with `()` for each that it lacks.
pub trait HasArguments {
    type Arguments;
}

macro_rules! containers {
    ($($container:ident: $parser:expr;)+) => {$(
        impl<T> HasArguments for $container<T> {
            type Arguments = (T, (), (), ());
        }

        impl<T: 'static, W: Way<T>, B, C, D> ReadOver<(W, B, C, D)> for $container<T> {
            fn over() -> impl Parser<Output = Self> + Send + Sync + 'static {
                $parser
            }
        }
    )+};
}

containers! {
    Vec: list(W::parser());
    Option: W::parser().optional();
    Box: wrapped(W::parser(), |held: &Box<T>, parser| parser.whole(held));
}

/// The answer of a probe, which says whether the type's arguments have any say.
pub struct Choice<Own, Arguments>(Own, PhantomData<fn() -> Arguments>);

type NoArguments = ((), (), (), ());

pub struct ByArguments;

impl<Own, A, B, C, D> Choice<Own, (A, B, C, D)> {
    pub fn arguments(&self) -> (Probe<A>, Probe<B>, Probe<C>, Probe<D>) {
        (Probe::NEW, Probe::NEW, Probe::NEW, Probe::NEW)
    }
}

impl<Arguments> Choice<ByArguments, Arguments> {
    pub fn or<Own, W>(self, _: Own, _: W) -> Over<W> {
        Over(PhantomData)
    }
}

impl Choice<(), NoArguments> {
    pub fn or<Own, W>(self, own: Own, _: W) -> Own {
        own
    }
}

/// For the type of a field, and for an argument of it. Only in an argument may a container hide what it holds.
macro_rules! choices {
    ($generic:ident, $plain:ident, $method:ident, $bound:path) => {
        pub trait $generic<T: HasArguments> {
            fn $method(&self) -> Choice<ByArguments, T::Arguments> {
                Choice(ByArguments, PhantomData)
            }
        }

        impl<T: HasArguments + $bound> $generic<T> for &Probe<T> {}

        pub trait $plain {
            fn $method(&self) -> Choice<(), NoArguments> {
                Choice((), PhantomData)
            }
        }

        impl<T: HasParser> $plain for &&Probe<T> {}

        impl<T> $plain for Probe<T> {}
    };
}

choices!(IsGenericForm, IsPlainField, field_choice, crate::name::FieldSet);
choices!(IsGenericArgument, IsPlainArgument, argument_choice, Sized);
