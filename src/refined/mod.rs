//! Types that can hold only what a predicate allows.
//!
//! ```
//! use formwork::prelude::*;
//! use formwork::refined::{Between, Refined};
//!
//! type Port = Refined<Between<1, 65535>, u32>;
//! const HTTP: Port = formwork::refined!(Port, 80);
//!
//! form! { #[derive(Debug)] struct Server { port: Port } }
//!
//! assert_eq!(Server::from_json(r#"{"port": 80}"#).unwrap().port, HTTP);
//! assert_eq!(Server::from_json(r#"{"port": 0}"#).unwrap_err().to_string(), "port: Must be at least 1.");
//! assert!(Port::new(70_000).is_err());
//! ```

mod literal;
mod logic;
#[cfg(feature = "regex")]
mod matches;
mod number;
mod predicate;
mod rule;
mod size;
mod wrapper;

pub use logic::{And, Not, Or};
#[cfg(feature = "regex")]
pub use matches::{Expression, Matches};
pub use number::{AtLeast, AtMost, Between, NonNegative, Number, Positive};
pub use predicate::Predicate;
pub use size::{NotEmpty, SizeBetween, SizeEqual, SizeLess};
pub use wrapper::Refined;
