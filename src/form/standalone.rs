//! A body that is not an object.

use super::Form;
use super::declared::FromForm;
use super::whole::Sealed;
use crate::parser::{Parser, forward, list};

/// Makes any parser a form, for a body that is a list or a single value.
///
/// Its errors are typed by its output, which suits lists and maps of forms. Their paths are still those of the parser:
/// around `A::form().map(to_b)` they name fields of `A`, though they are typed by `B`. That parser is already a form,
/// typed by `A`, so run it as it is.
///
/// ```
/// # use formwork::prelude::*;
/// let ids = standalone(list(integer::<u32>()));
/// assert_eq!(ids.parse_json("[1, 2]").unwrap(), [1, 2]);
/// assert_eq!(ids.parse_json("[1, -2]").unwrap_err().to_string(), "1: Must be at least 0.");
/// ```
pub fn standalone<P>(parser: P) -> Standalone<P> {
    Standalone(parser)
}

#[derive(Debug, Clone, Copy)]
#[must_use]
pub struct Standalone<P>(pub(crate) P);

#[diagnostic::do_not_recommend]
impl<P: Parser> Parser for Standalone<P> {
    type Output = P::Output;

    forward!(self => self.0; read, is_blank, shape, walk, merge, walk_children, bound_items);
}

impl<P> Sealed for Standalone<P> {}

#[diagnostic::do_not_recommend]
impl<P: Parser> Form for Standalone<P> {
    type Fields = P::Output;
}

/// A body that is a list of forms. Paths into it start at [`FieldPath::root`](crate::FieldPath::root).
#[diagnostic::do_not_recommend]
impl<T: FromForm + 'static> FromForm for Vec<T> {
    type Fields = Self;

    fn form() -> impl Form<Fields = Self, Output = Self> + Send + Sync + 'static {
        standalone(list(T::form()))
    }
}
