//! The trait that every source implements.

use crate::document::{Document, Limits};
use crate::issue::Malformed;

/// Input for a form, made by one of the functions in [`source`](crate::source).
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not say what format it is in",
    note = "wrap it, as in `source::json(body)`, `source::urlencoded(body)` or `source::body(content_type, body)`"
)]
pub trait Source: Sealed {
    /// It fills an empty document, since returning one would be a tenth of the time for a small body.
    #[doc(hidden)]
    fn read<'a>(self, limits: &Limits, document: &mut Document<'a>) -> Result<(), Malformed>
    where
        Self: 'a;
}

pub trait Sealed {
    /// Each key is a whole name, and is spelt as it is declared.
    const HAS_PLAIN_KEYS: bool = false;
}
