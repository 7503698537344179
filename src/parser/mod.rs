//! Lists, maps and recursion, and what a [`Parser`] of your own needs.

pub(crate) mod adapter;
pub(crate) mod alternatives;
mod boxed;
pub(crate) mod check;
pub(crate) mod collection;
pub(crate) mod combinators;
mod constant;
mod forward;
pub(crate) mod has_parser;
mod inspect;
pub(crate) mod keys;
mod late_check;
mod lazy;
mod losses;
pub(crate) mod merge;
pub(crate) mod read_only;
pub(crate) mod run;
pub(crate) mod stage;
pub(crate) mod walk;

pub use crate::cursor::Input;
pub use crate::shape::Shape;
pub use adapter::delimited::delimited;
pub use adapter::embedded_json::embedded_json;
pub use adapter::emptied::refuse_blank;
pub use adapter::nul::allow_nul;
pub(crate) use adapter::{Adapted, Adapter};
pub use boxed::BoxParser;
pub(crate) use check::{Check, Reach, Ready};
pub(crate) use collection::child::Child;
pub use collection::entries::entries;
pub(crate) use collection::json_part;
pub use collection::list::{List, list};
pub(crate) use collection::size::Size;
pub(crate) use combinators::Parser;
pub use constant::{fail, pure};
pub(crate) use forward::forward;
pub(crate) use has_parser::HasParser;
pub(crate) use inspect::{Each, Inspect, Shapes, Visitor};
#[cfg(feature = "async")]
pub(crate) use lazy::Lazy;
pub use lazy::lazy;
pub(crate) use merge::{Merged, Sent};
pub(crate) use run::Ending;
#[cfg(feature = "async")]
pub(crate) use run::Permits;
pub(crate) use run::filter::ERRORS_MET_FOR_ONE;
pub(crate) use run::log::Mark;
pub(crate) use run::strategy::Strategy;
pub use run::{Refused, Run};
pub(crate) use stage::convert::built;
pub(crate) use stage::presence::Patch;
pub(crate) use stage::{Stage, Then};
pub(crate) use walk::written::{Data, Sends, Written};
pub(crate) use walk::{Owned, Walk, Walks};
