//! All that a template needs to show a form: new, for editing a value, or again with its errors.
//!
//! ```
//! use formwork::page::Page;
//! use formwork::prelude::*;
//!
//! form! { #[derive(Debug)] struct Guest { age: u8 = integer().check(range(18..)) } }
//!
//! let (form, body) = (Guest::form(), source::urlencoded("age=12"));
//! let page = Page::rejected(&form, form.draft(body, &Options::new()), &form.parse(body).unwrap_err());
//!
//! let age = page.field(Guest::age);
//! assert_eq!((age.label(), age.value()), ("Age".to_owned(), "12"));
//! assert_eq!(age.errors(), ["Must be at least 18."]);
//! assert_eq!(age.input().get("aria-describedby"), Some("age--notes"));
//! ```
//!
//! `docs/pages.md` shows it with askama, maud and minijinja.

mod bound;
mod edit;
mod native;
mod place;
mod rows;
mod serialize;
mod sheet;
mod whole;

pub use bound::{BoundField, Choice};
pub use whole::{Inexact, Page, PageError};

#[cfg(all(doctest, feature = "axum", feature = "derive", feature = "fluent", feature = "jiff"))]
#[doc = include_str!("../../docs/pages.md")]
struct Manual;
