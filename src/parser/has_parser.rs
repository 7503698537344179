//! The parser that a type gets when a field names none.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};
use std::hash::{BuildHasher, Hash};

use super::{Parser, Patch, entries, list};
use crate::outcome::NonEmpty;

/// A type with a usual parser, which a field in [`form!`](crate::form!) then need not name.
///
/// Strings, numbers, `bool`, forms, refined types, and options, lists, sets and maps of them all have one.
///
/// ```
/// # use formwork::prelude::*;
/// #[derive(Debug)]
/// struct Sku(String);
///
/// impl HasParser for Sku {
///     fn parser() -> impl Parser<Output = Self> + Send + Sync + 'static {
///         text().check(length(1..=32)).map(Sku)
///     }
/// }
///
/// form! { #[derive(Debug)] struct Basket { skus: Vec<Sku> } }
/// assert_eq!(Basket::from_json(r#"{"skus": [""]}"#).unwrap_err().to_string(), "skus.0: Must not be empty.");
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no usual parser",
    label = "name a parser for this field, after `=`",
    note = "`parsed()` reads a `FromStr` type, `value()` a serde type, and `text().then(..)` any other",
    note = "a form that is `async` or has `with (..)` is named as `Name::form_with(..)`"
)]
pub trait HasParser: Sized + 'static {
    /// The usual parser.
    fn parser() -> impl Parser<Output = Self> + Send + Sync + 'static;
}

macro_rules! usual {
    ($($type:ty $(: [$($bound:tt)+])? $(where $hasher:ident)? => $parser:expr),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<T: HasParser $(+ $($bound)+)? $(, $hasher: BuildHasher + Default + 'static)?> HasParser for $type {
            fn parser() -> impl Parser<Output = Self> + Send + Sync + 'static {
                $parser
            }
        }
    )*};
}

usual! {
    Option<T> => T::parser().optional(),
    Patch<T> => T::parser().patch(),
    Box<T> => T::parser().map(Box::new),
    Vec<T> => list(T::parser()),
    NonEmpty<T> => list(T::parser()).non_empty(),
    BTreeSet<T>: [Ord] => list(T::parser()).map(BTreeSet::from_iter),
    HashSet<T, H>: [Eq + Hash] where H => list(T::parser()).map(HashSet::from_iter),
    BTreeMap<String, T> => entries(T::parser()),
    HashMap<String, T, H> where H => entries(T::parser()).map(HashMap::from_iter)
}
