//! The core layer: fields, records, rules and unions, and what runs them.
//!
//! [`form!`](crate::form!) expands to what is here.

mod declared;
mod draft;
pub(crate) mod execute;
pub(crate) mod fields;
mod macros;
mod options;
pub(crate) mod reads;
pub(crate) mod record;
pub(crate) mod rule;
pub(crate) mod standalone;
pub(crate) mod strict;
pub(crate) mod tagged;
pub(crate) mod typed;
mod whole;

pub(crate) mod private {
    pub use super::declared::Declared;
    pub use super::typed::typed;
}

pub use declared::{FromForm, FromFormWith};
pub use draft::Draft;
pub use fields::field;
pub use options::Options;
pub use record::{Record, record};
pub use standalone::standalone;
pub use tagged::{tagged, variant};
pub use whole::Form;
