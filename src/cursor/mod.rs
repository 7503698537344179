//! [`Input`], by which a parser looks at a document. Every look is charged to the request's budget here.

mod children;
mod claims;
pub(crate) mod inner;
mod input;
mod leniency;
mod raw;
mod recall;
mod row_button;
mod scope;
mod value;

pub(crate) use children::{Children, Item, Items};
pub(crate) use claims::{ROW_BUTTON, Unclaimed};
pub use input::Input;
pub(crate) use recall::Question;
pub(crate) use row_button::row_button;
pub(crate) use scope::{Claims, Content, Scope};
pub(crate) use value::Scalar;
