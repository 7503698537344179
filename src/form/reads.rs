//! Finds the fields that a rule reads among a record's results, by their typenum positions.

use std::any::Any;
use std::marker::PhantomData;
use std::ops::BitOr;

use frunk_core::hlist::{HCons, HNil};
use typenum::{B0, B1, Const, IsEqual, ToUInt, U};

use super::fields::{SameSet, Slot};
use crate::name::Field;

/// The values of the fields that passed.
pub enum Values<'v, V> {
    /// They have just been read into the slots `V`.
    Read(&'v V),
    /// They are the parts of a value in memory, by their positions.
    Held(&'v [Option<&'v dyn Any>]),
    /// The same after a partial update, with whether each was sent.
    Updated(&'v [Option<&'v dyn Any>], &'v [bool]),
}

impl_clone!([V] Values<'_, V>);

/// Whether these slots hold the field at position `N`.
pub trait Has<N> {
    type Answer;
}

impl<N, const POSITION: usize, T> Has<N> for Slot<POSITION, T>
where
    Const<POSITION>: ToUInt<Output: IsEqual<N>>,
{
    type Answer = typenum::Eq<U<POSITION>, N>;
}

impl<N> Has<N> for HNil {
    type Answer = B0;
}

impl<N, H: Has<N, Answer: BitOr<T::Answer>>, T: Has<N>> Has<N> for HCons<H, T> {
    type Answer = typenum::Or<H::Answer, T::Answer>;
}

#[diagnostic::on_unimplemented(message = "a rule reads a field that its record does not parse")]
pub trait Select<N> {
    type Value;

    fn select(&self) -> Option<&Self::Value>;
}

/// Selects in the head if `InHead` is true, and else in the tail.
pub trait Branch<N, InHead> {
    type Value;

    fn branch(&self) -> Option<&Self::Value>;
}

impl<N, const POSITION: usize, T> Select<N> for Slot<POSITION, T> {
    type Value = T;

    #[inline]
    fn select(&self) -> Option<&T> {
        self.0.as_ref()
    }
}

impl<N, H: Has<N>, T> Select<N> for HCons<H, T>
where
    Self: Branch<N, H::Answer>,
{
    type Value = <Self as Branch<N, H::Answer>>::Value;

    #[inline]
    fn select(&self) -> Option<&Self::Value> {
        self.branch()
    }
}

impl<N, H: Select<N>, T> Branch<N, B1> for HCons<H, T> {
    type Value = H::Value;

    #[inline]
    fn branch(&self) -> Option<&H::Value> {
        self.head.select()
    }
}

impl<N, H, T: Select<N>> Branch<N, B0> for HCons<H, T> {
    type Value = T::Value;

    #[inline]
    fn branch(&self) -> Option<&T::Value> {
        self.tail.select()
    }
}

/// The types of the values that a rule is given.
pub trait Lend {
    type Borrowed<'v>;
}

/// The same values as clones, for a future to own.
#[cfg(feature = "async")]
pub trait Give: Lend {
    type Owned: 'static;

    fn give(borrowed: Self::Borrowed<'_>) -> Self::Owned;
}

pub struct One<T>(PhantomData<T>);

pub type Borrowed<'v, R, S, V> = <<R as Reads<S, V>>::Values as Lend>::Borrowed<'v>;

/// A field of `S`, or a tuple of them, all among the slots `V`.
#[diagnostic::on_unimplemented(message = "a rule reads one field of `{S}`, or a tuple of them")]
pub trait Reads<S, V> {
    type Values: Lend;

    /// The position of the field, unless it is a tuple.
    const ONLY: Option<usize> = None;

    fn add_positions(positions: &mut Vec<usize>);

    /// The values, if each of these fields passed.
    fn get(slots: Values<'_, V>) -> Option<<Self::Values as Lend>::Borrowed<'_>>;
}

impl<T: 'static> Lend for One<T> {
    type Borrowed<'v> = &'v T;
}

#[cfg(feature = "async")]
impl<T: Clone + 'static> Give for One<T> {
    type Owned = T;

    fn give(borrowed: &T) -> T {
        borrowed.clone()
    }
}

impl<S, T: SameSet<S>, V, const POSITION: usize, Declared> Reads<S, V> for Field<T, POSITION, Declared>
where
    Const<POSITION>: ToUInt,
    V: Select<U<POSITION>, Value: 'static>,
{
    type Values = One<V::Value>;

    const ONLY: Option<usize> = Some(POSITION);

    fn add_positions(positions: &mut Vec<usize>) {
        positions.push(POSITION);
    }

    #[inline]
    fn get(slots: Values<'_, V>) -> Option<&V::Value> {
        match slots {
            Values::Read(slots) => slots.select(),
            Values::Held(parts) | Values::Updated(parts, _) => (*parts.get(POSITION)?)?.downcast_ref(),
        }
    }
}

macro_rules! tuples {
    ($($part:ident $nth:tt),+) => {
        impl<$($part: Lend),+> Lend for ($($part,)+) {
            type Borrowed<'v> = ($($part::Borrowed<'v>,)+);
        }

        #[cfg(feature = "async")]
        impl<$($part: Give),+> Give for ($($part,)+) {
            type Owned = ($($part::Owned,)+);

            fn give(borrowed: Self::Borrowed<'_>) -> Self::Owned {
                ($($part::give(borrowed.$nth),)+)
            }
        }

        impl<S, V, $($part: Reads<S, V>),+> Reads<S, V> for ($($part,)+) {
            type Values = ($($part::Values,)+);

            fn add_positions(positions: &mut Vec<usize>) {
                $($part::add_positions(positions);)+
            }

            #[inline]
            fn get(slots: Values<'_, V>) -> Option<<Self::Values as Lend>::Borrowed<'_>> {
                Some(($($part::get(slots)?,)+))
            }
        }
    };
}

tuples!(A 0, B 1);
tuples!(A 0, B 1, C 2);
tuples!(A 0, B 1, C 2, D 3);
tuples!(A 0, B 1, C 2, D 3, E 4);
tuples!(A 0, B 1, C 2, D 3, E 4, F 5);
tuples!(A 0, B 1, C 2, D 3, E 4, F 5, G 6);
tuples!(A 0, B 1, C 2, D 3, E 4, F 5, G 6, H 7);
