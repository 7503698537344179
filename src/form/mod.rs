//! The core layer: fields, records, rules and unions, and what runs them.
//!
//! [`form!`](crate::form!) expands to what is here.

pub(crate) mod declared;
pub(crate) mod execute;
pub(crate) mod field_merge;
pub(crate) mod field_walk;
pub(crate) mod fields;
mod impls;
mod macros;
mod merge;
pub(crate) mod object;
pub(crate) mod options;
pub(crate) mod parted;
pub(crate) mod patching;
pub(crate) mod reads;
pub(crate) mod record;
pub(crate) mod rule;
mod secrets;
pub(crate) mod standalone;
pub(crate) mod tagged;
pub(crate) mod typed;
mod unread_serde;
pub(crate) mod verify;
pub(crate) mod whole;

pub(crate) mod private {
    pub use super::declared::{Cache, Declared, Declares};
    pub use super::parted::{Parts, parted};
    pub use super::secrets::{IsSecret, Yielded, describing};
    pub use super::typed::{typed, usual, usual_boxed};

    /// For a glob import of the ways to ask a type.
    pub mod secrets {
        pub use crate::form::secrets::{ByMark as _, ByName as _, ByUsualParser as _};
    }

    /// For a glob import, which a constant of the same name can shadow.
    pub mod unread_serde {
        #[allow(deprecated)]
        pub use crate::form::unread_serde::SERDE_ATTRIBUTE_IGNORED;
    }
}

pub use fields::field;
pub(crate) use options::Options;
pub use patching::{Patched, Patching};
pub use record::{Record, record};
pub use standalone::standalone;
pub use tagged::{tagged, variant};
pub(crate) use whole::Form;

pub use crate::draft::Draft;
