//! When a run stops, and what becomes of its warnings.

/// How a run treats errors and warnings. It is chosen when the form is run, so one form serves every need.
///
/// A *reading* error comes from a parser that could not read its value. A *check* error comes from `check`, `ensure`,
/// `then` or a rule. A strategy that stops calls no later check, except while `or` still chooses its side.
///
/// ```
/// # use formwork::prelude::*;
/// # use formwork::Strategy;
/// form! { #[derive(Debug)] struct Point { x: i32, y: i32 } }
/// let errors = |strategy| Point::form().run(source::json("{}"), &Options::new().strategy(strategy)).unwrap_err().issues().len();
///
/// assert_eq!(errors(Strategy::Pedantic), 2);
/// assert_eq!(errors(Strategy::Either), 1);
/// ```
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Strategy {
    /// Never stops. Warnings are kept apart from errors, on success and on failure.
    #[default]
    Pedantic,
    /// Never stops. Warnings are errors.
    Validated,
    /// Stops at the first error, and keeps the warnings met so far.
    Ior,
    /// Stops at the first error. Warnings are errors.
    Either,
    /// Stops at the first reading error, which makes the body malformed and discards all check errors. Warnings are
    /// errors.
    Forma,
}

impl Strategy {
    pub(super) fn stops_at_any_error(self) -> bool {
        matches!(self, Self::Ior | Self::Either)
    }

    pub(crate) fn keeps_warnings(self) -> bool {
        matches!(self, Self::Pedantic | Self::Ior)
    }
}
