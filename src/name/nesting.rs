//! Which types a typed path can step into.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet, VecDeque};
use std::sync::Arc;

/// Says that a value of this type is read from the fields of `S`, so that a path can go on with `.field(S::name)`.
///
/// [`form!`](crate::form!) and [`fields!`](crate::fields!) implement it for what they declare. Implement it yourself
/// when a nested form yields some other type. `Via` only keeps two variants of one enum apart.
///
/// ```
/// # use formwork::prelude::*;
/// fields! { Point { x, y } }
/// impl formwork::Nests<Point> for (i32, i32) {}
///
/// form! {
///     #[derive(Debug)]
///     struct Marker {
///         place: (i32, i32) = record(hlist![field(Point::x, integer()), field(Point::y, integer())])
///             .map(|hlist_pat![x, y]| (x, y)),
///     }
/// }
///
/// let rejection = Marker::from_json(r#"{"place": {"x": 1}}"#).unwrap_err();
/// assert!(rejection.errors().unwrap().has(Marker::place.field(Point::y)));
/// ```
#[diagnostic::on_unimplemented(
    message = "the path leads to `{Self}`, which has no fields of `{S}`",
    label = "not a field of `{Self}`",
    note = "step into a list with `.at(index)` first; in `fields!`, give a nested field its type, as in `address: Address`"
)]
pub trait Nests<S, Via = ()> {}

/// Says that a value of this type is read from a list, so that a path can go on with `.at(index)`.
#[diagnostic::on_unimplemented(
    message = "the path leads to `{Self}`, which is not a list",
    label = "only a list has an index",
    note = "in `fields!`, give a list its type, as in `items: Vec<Item>`"
)]
pub trait HasItems {
    /// The type of one item.
    type Item;
}

/// Says that a value of this type is read from a map, so that a path can go on with `.key(key)`.
#[diagnostic::on_unimplemented(
    message = "the path leads to `{Self}`, which is not a map",
    label = "only a map has keys"
)]
pub trait HasEntries {
    /// The type of one value.
    type Value;
}

/// Lets paths pass through a wrapper that adds no key to the input.
macro_rules! transparent_in_paths {
    ($wrapper:ty $(, $extra:ident)?) => {
        #[diagnostic::do_not_recommend]
        impl<S, Via, T: $crate::name::Nests<S, Via> $(, $extra)?> $crate::name::Nests<S, Via> for $wrapper {}

        #[diagnostic::do_not_recommend]
        impl<T: $crate::name::HasItems $(, $extra)?> $crate::name::HasItems for $wrapper {
            type Item = T::Item;
        }

        #[diagnostic::do_not_recommend]
        impl<T: $crate::name::HasEntries $(, $extra)?> $crate::name::HasEntries for $wrapper {
            type Value = T::Value;
        }
    };
}
pub(crate) use transparent_in_paths;

transparent_in_paths!(Option<T>);
transparent_in_paths!(Box<T>);
transparent_in_paths!(Arc<T>);

macro_rules! lists {
    ($($list:ty $(| $extra:ident)?),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<T $(, $extra)?> HasItems for $list {
            type Item = T;
        }
    )*};
}

lists!([T], Vec<T>, VecDeque<T>, BTreeSet<T>, HashSet<T, H> | H);

#[diagnostic::do_not_recommend]
impl<T, const N: usize> HasItems for [T; N] {
    type Item = T;
}

#[diagnostic::do_not_recommend]
impl<K, V> HasEntries for BTreeMap<K, V> {
    type Value = V;
}

#[diagnostic::do_not_recommend]
impl<K, V, H> HasEntries for HashMap<K, V, H> {
    type Value = V;
}
