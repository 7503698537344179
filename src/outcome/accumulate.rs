//! Many independent results into one.

use frunk_core::hlist::{HCons, HNil};

use super::Outcome;

/// Combines a tuple or an `HList` of `Result`s and `Outcome`s, keeping every error and warning in order.
///
/// For an iterator, `collect` into an [`Outcome`].
///
/// ```
/// # use formwork::prelude::*;
/// use formwork::outcome::{Outcome, accumulate};
///
/// let pair: Outcome<_, &str> = accumulate(hlist![Ok(1), Outcome::ok("a").warn("short")]);
/// assert_eq!(pair.value(), Some(&hlist![1, "a"]));
///
/// let numbers: Outcome<Vec<u8>, _> = ["1", "x", "y"].iter().map(|text| text.parse::<u8>()).collect();
/// assert_eq!(numbers.errors().len(), 2);
/// ```
#[doc(alias = "mapN", alias = "tupled", alias = "sequence")]
pub fn accumulate<A: Accumulate<E, W>, E, W>(results: A) -> Outcome<A::Values, E, W> {
    results.accumulate()
}

/// What [`accumulate`] takes: a `Result`, an [`Outcome`], a tuple of up to twelve of them, or an `HList` of any length.
pub trait Accumulate<E, W>: sealed::Sealed {
    /// The same structure, with each result replaced by its value.
    type Values;

    #[doc(hidden)]
    fn accumulate(self) -> Outcome<Self::Values, E, W>;
}

mod sealed {
    pub trait Sealed {}
}

impl<T, E> sealed::Sealed for Result<T, E> {}

impl<T, E, W> Accumulate<E, W> for Result<T, E> {
    type Values = T;

    fn accumulate(self) -> Outcome<T, E, W> {
        self.into()
    }
}

impl<T, E, W> sealed::Sealed for Outcome<T, E, W> {}

impl<T, E, W> Accumulate<E, W> for Outcome<T, E, W> {
    type Values = T;

    fn accumulate(self) -> Self {
        self
    }
}

impl sealed::Sealed for HNil {}

impl<E, W> Accumulate<E, W> for HNil {
    type Values = HNil;

    fn accumulate(self) -> Outcome<HNil, E, W> {
        Outcome::ok(HNil)
    }
}

impl<H, T> sealed::Sealed for HCons<H, T> {}

impl<E, W, H: Accumulate<E, W>, T: Accumulate<E, W>> Accumulate<E, W> for HCons<H, T> {
    type Values = HCons<H::Values, T::Values>;

    fn accumulate(self) -> Outcome<Self::Values, E, W> {
        self.head.accumulate().zip(self.tail.accumulate()).map(|(head, tail)| HCons { head, tail })
    }
}

macro_rules! tuples {
    () => {};
    ($first:ident $first_value:ident $(, $type:ident $value:ident)*) => {
        impl<$first, $($type),*> sealed::Sealed for ($first, $($type,)*) {}

        impl<E, W, $first: Accumulate<E, W>, $($type: Accumulate<E, W>),*> Accumulate<E, W> for ($first, $($type,)*) {
            type Values = ($first::Values, $($type::Values,)*);

            fn accumulate(self) -> Outcome<Self::Values, E, W> {
                let ($first_value, $($value,)*) = self;
                frunk_core::hlist![$first_value, $($value),*]
                    .accumulate()
                    .map(|frunk_core::hlist_pat![$first_value, $($value),*]| ($first_value, $($value,)*))
            }
        }

        tuples!($($type $value),*);
    };
}

tuples!(A a, B b, C c, D d, F f, G g, H h, I i, J j, K k, L l, M m);

impl<R: Accumulate<E, W>, C: FromIterator<R::Values>, E, W> FromIterator<R> for Outcome<C, E, W> {
    fn from_iter<I: IntoIterator<Item = R>>(results: I) -> Self {
        let values = results.into_iter().fold(Outcome::ok(Vec::new()), |values, next| {
            values.zip(next.accumulate()).map(|(mut values, value)| {
                values.push(value);
                values
            })
        });
        values.map(C::from_iter)
    }
}
