//! The trait that every source implements.

use super::{Document, Limits};
use crate::issue::Malformed;

/// Input for a form, made by one of the functions in [`source`](crate::source).
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not say what format it is in",
    note = "wrap it, as in `source::json(body)`, `source::urlencoded(body)` or `source::body(content_type, body)`"
)]
pub trait Source: Sealed {
    #[doc(hidden)]
    fn read<'a>(self, limits: &Limits) -> Result<Document<'a>, Malformed>
    where
        Self: 'a;
}

pub trait Sealed {}
