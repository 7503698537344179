//! The parser that a type gets when a field names none.

use std::collections::{BTreeMap, HashMap};
use std::hash::BuildHasher;

use super::{Parser, Patch, entries, list};
use crate::outcome::NonEmpty;

/// A type with a usual parser, which a field in [`form!`](crate::form!) then need not name.
///
/// Strings, numbers, `bool`, forms, refined types, and options, lists and maps of them all have one.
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
    label = "name a parser for this field, as in `name: Type = text().then(Type::new)`",
    note = "or implement `HasParser` for `{Self}`"
)]
pub trait HasParser: Sized + 'static {
    /// The usual parser.
    fn parser() -> impl Parser<Output = Self> + Send + Sync + 'static;
}

macro_rules! usual {
    ($($type:ty $(where $hasher:ident)? => $parser:expr),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<T: HasParser $(, $hasher: BuildHasher + Default + 'static)?> HasParser for $type {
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
    BTreeMap<String, T> => entries(T::parser()),
    HashMap<String, T, H> where H => entries(T::parser()).map(HashMap::from_iter)
}
