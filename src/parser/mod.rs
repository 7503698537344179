//! Lists, maps and recursion, and what a [`Parser`] of your own needs.

pub(crate) mod alternatives;
mod boxed;
pub(crate) mod check;
pub(crate) mod combinators;
mod constant;
mod delimited;
mod embedded_json;
pub(crate) mod entries;
pub(crate) mod focus;
pub(crate) mod has_parser;
mod inspect;
pub(crate) mod json_part;
pub(crate) mod keys;
mod late_check;
mod lazy;
pub(crate) mod list;
mod near;
mod part;
pub(crate) mod presence;
pub(crate) mod respelt;
mod run;
pub(crate) mod size;
pub(crate) mod stage;
pub(crate) mod strategy;
pub(crate) mod strict;
pub(crate) mod tolerant;
pub(crate) mod walk;
pub(crate) mod written;

pub use boxed::BoxParser;
pub(crate) use check::{Check, Reach, Ready};
pub(crate) use combinators::Parser;
pub(crate) use combinators::forward;
pub use constant::{fail, pure};
pub use delimited::delimited;
pub use embedded_json::embedded_json;
pub use entries::entries;
pub(crate) use has_parser::HasParser;
pub(crate) use inspect::{Each, Inspect};
#[cfg(feature = "async")]
pub(crate) use lazy::Lazy;
pub use lazy::lazy;
pub use list::{List, list};
pub(crate) use part::Part;
#[cfg(feature = "async")]
pub(crate) use run::Permits;
pub(crate) use run::{ERRORS_MET_FOR_ONE, Ending, Mark};
pub use run::{Refused, Run};
pub(crate) use strategy::Strategy;
pub(crate) use walk::{Owned, Walk, Walks};
pub(crate) use written::{Sends, Written};

pub use crate::input::Input;
pub use crate::shape::Shape;
