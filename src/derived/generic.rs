//! A generic form whose arguments have no usual parser, such as `Wrapper<Day>` where only serde reads `Day`.
//!
//! One impl of `FromForm` cannot take both kinds of argument. So the derive also declares the form over a [`Way`] for each
//! of its first four parameters, and the field that has the type, which knows the arguments, chooses those ways.
#![expect(missing_docs, reason = "only the derive names these")]

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet, VecDeque};
use std::hash::Hash;
use std::marker::PhantomData;
use std::rc::Rc;
use std::sync::Arc;

use frunk_core::hlist;

use super::foreign::{Foreign, Schema, Writer};
use crate::parser::built;
use crate::parser::walk::walk_items;
use crate::usual::map::map_of;
use crate::usual::recast::{array, wrapped};
use crate::usual::tuple::tuple;

use super::probe::{ByParser, BySerde, Readable};
use super::probed::Probe;
use crate::form::declared::{Declared, Declares};
use crate::parser::{HasParser, Parser, list};
use crate::usual::recast::boxing;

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

impl<T: Readable + 'static, W: Writer<T> + 'static, S: Schema<T> + 'static> Way<T> for BySerde<W, S> {
    fn parser() -> impl Parser<Output = T> + Send + Sync + 'static {
        Foreign::<T, W, S>::new(T::parser())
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

/// Otherwise serde would read such a container as a whole, and pass over the checks of the forms in it.
macro_rules! containers {
    ($([$($generic:tt)*] $container:ty => $arguments:ty $(where [$($bound:tt)*])?, $parser:expr;)+) => {$(
        impl<$($generic)*> HasArguments for $container {
            type Arguments = $arguments;
        }

        impl<W0, W1, W2, W3, $($generic)*> ReadOver<(W0, W1, W2, W3)> for $container
        where
            Self: 'static,
            (W0, W1, W2, W3): 'static,
            $($($bound)*)?
        {
            fn over() -> impl Parser<Output = Self> + Send + Sync + 'static {
                $parser
            }
        }
    )+};
}

type One<T> = (T, (), (), ());

containers! {
    [A: 'static] Vec<A> => One<A> where [W0: Way<A>], list(W0::parser());
    [A: 'static] Option<A> => One<A> where [W0: Way<A>], W0::parser().optional();
    [A: 'static] Box<A> => One<A> where [W0: Way<A>], boxing(W0::parser());
    [A: 'static] Arc<A> => One<A> where [W0: Way<A>], wrapped(W0::parser(), |held: &Self, parser| parser.whole(held));
    [A: 'static] Rc<A> => One<A> where [W0: Way<A>], wrapped(W0::parser(), |held: &Self, parser| parser.whole(held));
    [A: 'static] VecDeque<A> => One<A> where [W0: Way<A>], wrapped(list(W0::parser()), |all: &Self, list| walk_items(all, list));
    [A: 'static, const N: usize] [A; N] => One<A> where [W0: Way<A>], array(W0::parser());
    [A: 'static] BTreeSet<A> => One<A> where [W0: Way<A>, A: Ord],
        built(list(W0::parser()), Self::from_iter, |all, list| walk_items(all, list).unordered());
    [A: 'static] HashSet<A> => One<A> where [W0: Way<A>, A: Eq + Hash],
        built(list(W0::parser()), Self::from_iter, |all, list| walk_items(all, list).unordered());
    [A: 'static, B: 'static] BTreeMap<A, B> => (A, B, (), ()) where [W0: Way<A>, W1: Way<B>, A: Ord],
        map_of::<Self, _, _>(W0::parser(), W1::parser());
    [A: 'static, B: 'static] HashMap<A, B> => (A, B, (), ()) where [W0: Way<A>, W1: Way<B>, A: Eq + Hash],
        map_of::<Self, _, _>(W0::parser(), W1::parser());
    [A: 'static, B: 'static] (A, B) => (A, B, (), ()) where [W0: Way<A>, W1: Way<B>],
        built(tuple(2, hlist![W0::parser(), W1::parser()]), Into::into, |(a, b), tuple| tuple.parts(&[a, b]));
    [A: 'static, B: 'static, C: 'static] (A, B, C) => (A, B, C, ()) where [W0: Way<A>, W1: Way<B>, W2: Way<C>],
        built(tuple(3, hlist![W0::parser(), W1::parser(), W2::parser()]), Into::into, |(a, b, c), tuple| tuple.parts(&[a, b, c]));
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
