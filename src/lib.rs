//! Parse a request body into a domain value, or into every error at once.
#![forbid(unsafe_code)]

// Each module may use those above it, and none below.
mod name;

mod issue;

pub mod outcome;

mod input;

pub mod parser;

pub mod check;

pub mod value;

pub mod refined;

pub mod form;

#[cfg(feature = "async")]
pub mod effect;

mod report;

pub mod describe;

#[cfg(any(feature = "actix-web", feature = "axum"))]
pub mod web;

pub mod prelude;

pub use frunk_core::{HList, hlist, hlist_pat};

#[doc(no_inline)]
pub use crate::form::{Form, FromForm, FromFormWith, Options};
pub use crate::input::{Limits, source};
pub use crate::issue::{
    Accepted, Catalogue, Errors, Failure, Fault, IntoIssue, Issue, Issues, Malformed, Rejection, code,
};
pub use crate::name::{Field, FieldPath, FieldSet, HasEntries, HasItems, Nests, Path, PathIn, Segment, WholeForm};
#[doc(no_inline)]
pub use crate::parser::{Check, HasParser, Parser, Patch, Strategy};
pub use crate::report::{Reply, Report};

/// What the macros expand to. It is no part of the API.
#[doc(hidden)]
pub mod __private {
    pub use frunk_core::hlist::{HCons, HNil};
    pub use typenum::U;

    #[cfg(feature = "async")]
    pub use crate::effect::private::*;
    pub use crate::form::private::*;
    pub use crate::name::{Case, Clash, FieldInfo, Names, bucket_count, fill_buckets, respell, spell, spelling_room};
    #[cfg(any(feature = "actix-web", feature = "axum"))]
    pub use crate::web::private::*;

    pub mod forms {
        #[cfg(feature = "async")]
        pub use crate::effect::AsyncForm as _;
        pub use crate::form::Form as _;
    }
}
