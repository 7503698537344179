//! Combining results by hand, with no input involved.
//!
//! One type, [`Outcome`], covers the usual four:
//!
//! | Known as | Here |
//! | --- | --- |
//! | `Either` | [`and_then`](Outcome::and_then) with no warnings, or plain `Result` |
//! | `Validation`, `Validated` | [`accumulate`] or [`zip`](Outcome::zip) with no warnings |
//! | `Ior` | [`and_then`](Outcome::and_then) with warnings |
//! | accumulating `Ior` | [`accumulate`] or [`zip`](Outcome::zip) with warnings |
//!
//! ```
//! use formwork::outcome::{Outcome, accumulate};
//!
//! fn age(years: i32) -> Result<u8, &'static str> {
//!     years.try_into().map_err(|_| "not an age")
//! }
//!
//! let both: Outcome<(u8, u8), &str> = accumulate((age(-1), age(300)));
//! assert_eq!(both.into_result().unwrap_err().len(), 2);
//! ```

mod accumulate;
#[cfg(feature = "frunk")]
mod frunk;
mod non_empty;
mod state;

pub use accumulate::{Accumulate, accumulate};
pub use non_empty::NonEmpty;
pub use state::Outcome;
