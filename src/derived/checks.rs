//! Ties a check to the type of its field.

use std::marker::PhantomData;

#[cfg(debug_assertions)]
use crate::form::typed::Leaked;
use crate::issue::Issue;
use crate::parser::check::forward_check;
use crate::parser::{Check, Parser, Patch, Reach, Refused, Run, Shape};

/// `parser.check(check)` in a plain form. With its type hidden, a wide form is much quicker to compile.
#[cfg(debug_assertions)]
pub fn checked<T: 'static>(
    parser: impl Parser<Output = T> + Send + Sync + 'static,
    check: impl Check<T> + Send + Sync + 'static,
) -> Leaked<T> {
    Leaked::new(parser.check(check))
}

/// `parser.check(check)` in a plain form.
#[cfg(not(debug_assertions))]
pub fn checked<T: 'static>(
    parser: impl Parser<Output = T> + Send + Sync + 'static,
    check: impl Check<T> + Send + Sync + 'static,
) -> impl Parser<Output = T> + Send + Sync + 'static {
    parser.check(check)
}

/// A check of `T` whatever it was given, so that a mistake is one error. See `typed`, which does so for a parser.
#[cfg(debug_assertions)]
pub fn fitted<T, C: Check<T>>(_: PhantomData<T>, check: C) -> Fitted<C, T> {
    Fitted(check, |check| check)
}

/// `check`, which tests a `T`.
#[cfg(not(debug_assertions))]
pub fn fitted<T, C: Check<T>>(_: PhantomData<T>, check: C) -> C {
    check
}

#[cfg(debug_assertions)]
pub struct Fitted<C, T>(C, fn(&C) -> &dyn Check<T>);

#[cfg(debug_assertions)]
#[diagnostic::do_not_recommend]
impl<C, T> Check<T> for Fitted<C, T> {
    forward_check!(self => self.1(&self.0); test, describe, run, narrow, reach);
}

/// Reaches into an `Option` or a `Patch` that a parser has already made. It passes where there is no value.
pub fn inside<C>(check: C) -> Inside<C> {
    Inside(check)
}

pub struct Inside<C>(C);

macro_rules! reach_into {
    ($wrapper:ident :: $variant:ident) => {
        #[diagnostic::do_not_recommend]
        impl<T, C: Check<T>> Check<$wrapper<T>> for Inside<C> {
            fn test(&self, value: &$wrapper<T>) -> Result<(), Issue> {
                if let $wrapper::$variant(value) = value { self.0.test(value) } else { Ok(()) }
            }

            fn run(&self, value: &$wrapper<T>, run: &mut Run) -> Result<(), Refused> {
                if let $wrapper::$variant(value) = value { self.0.run(value, run) } else { Ok(()) }
            }

            forward_check!(self => self.0; describe, narrow, reach);
        }
    };
}

reach_into!(Option::Some);
reach_into!(Patch::Set);
