//! Parsers that do not look at their input.

use std::marker::PhantomData;

use super::{Parser, Refused, Run, Shape, Walk, Written};
use crate::cursor::Input;
use crate::shape::Kind;

/// Always yields `value`. After [`or`](Parser::or), it swallows a reading error on purpose.
///
/// ```
/// # use formwork::prelude::*;
/// let remember = standalone(boolean().or(pure(true)));
/// assert_eq!(remember.parse_json("false").unwrap(), false);
/// assert_eq!(remember.parse_json("17").unwrap(), true);
/// ```
pub fn pure<T: Clone>(value: T) -> Pure<T> {
    Pure(value)
}

/// Never yields a value. It reports a reading error with the code `invalid`.
///
/// ```
/// # use formwork::prelude::*;
/// form! { #[derive(Debug)] struct Edit { id: Option<u32> = fail().message("Cannot be changed.").optional() } }
///
/// assert!(Edit::from_json("{}").is_ok());
/// assert_eq!(Edit::from_json(r#"{"id": 1}"#).unwrap_err().to_string(), "id: Cannot be changed.");
/// ```
#[doc(alias = "empty", alias = "never")]
pub fn fail<T>() -> Fail<T> {
    Fail(PhantomData)
}

#[derive(Debug, Clone, Copy)]
#[must_use]
pub struct Pure<T>(T);

#[diagnostic::do_not_recommend]
impl<T: Clone> Parser for Pure<T> {
    type Output = T;

    fn read(&self, _: Input<'_>, _: &mut Run) -> Result<T, Refused> {
        Ok(self.0.clone())
    }

    fn shape(&self) -> Shape {
        Shape::new(Kind::Anything)
    }

    fn walk(&self, _: &T, _: &mut Walk<'_>) -> Written {
        Written::Unread
    }
}

#[derive(Debug, Clone, Copy)]
#[must_use]
pub struct Fail<T>(PhantomData<fn() -> T>);

#[diagnostic::do_not_recommend]
impl<T> Parser for Fail<T> {
    type Output = T;

    fn read(&self, _: Input<'_>, run: &mut Run) -> Result<T, Refused> {
        Err(run.refuse_everything())
    }

    fn shape(&self) -> Shape {
        Shape::new(Kind::Nothing)
    }

    fn walk(&self, _: &T, _: &mut Walk<'_>) -> Written {
        Written::Other
    }
}
