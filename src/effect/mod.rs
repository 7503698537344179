//! Steps that wait, such as a database query.
//!
//! An async step runs only once its own field's earlier steps have passed, and still runs when other fields fail.
//! Independent steps run at the same time, up to [`Limits::concurrency`](crate::Limits::concurrency). Issues come in
//! declaration order however the steps are timed. Under a [`Strategy`](crate::Strategy) that stops, steps run one by
//! one. The futures are `Send`, need no particular runtime, and can be dropped at any point.
//!
//! ```
//! use formwork::prelude::*;
//! # struct Db;
//! # impl Db { async fn is_free(&self, name: &str) -> std::io::Result<bool> { Ok(name != "ada") } }
//!
//! form! {
//!     #[derive(Debug)]
//!     async struct Signup with (db: &Db) {
//!         username: String = text().ensure_async(
//!             async |name| Ok(db.is_free(&name).await?),
//!             Issue::new("taken", "That name is taken."),
//!         ),
//!         email: String = email(),
//!     }
//! }
//!
//! # #[tokio::main(flavor = "current_thread")] async fn main() {
//! let outcome = Signup::form_with(&Db).parse_json_async(r#"{"username": "ada"}"#).await;
//! assert_eq!(outcome.unwrap_err().to_string(), "username: That name is taken.\nemail: This field is required.");
//! # }
//! ```

pub(crate) mod adapters;
mod boxed;
mod collections;
mod combinators;
#[cfg(feature = "derive")]
mod derived;
mod drive;
mod lift;
mod look_up;
mod merge;
mod partial;
mod record;
mod rule;
mod step;
mod tagged;
pub(crate) mod waiting;
mod whole;

pub(crate) mod private {
    #[cfg(feature = "derive")]
    pub use super::derived::keyed_async;
    pub use super::lift::{built_async, typed_async};
}

pub use boxed::BoxAsyncParser;
pub use combinators::AsyncParser;
pub use lift::IntoAsync;
pub use look_up::LookUp;
pub use record::record_async;
pub use tagged::tagged_async;
use waiting::{Waiting, waiting};
pub use whole::{AsyncForm, FromFormAsync, HasAsyncForm};
