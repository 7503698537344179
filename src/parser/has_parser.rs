//! The parser that a type gets when a field names none.

use super::Parser;

/// A type with a usual parser, which a field in [`form!`](crate::form!) then need not name.
///
/// Strings, numbers, `bool`, forms and refined types have one, and so do options, lists, tuples, sets and maps of them.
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
