//! A check that is written after `.optional()` or `.patch()`.
//!
//! An inherent method is found before a trait's, so this `check` takes the place of [`Parser::check`] there. Whether a
//! check tests the `Option` or its content is settled by the one `Place` for which it has an impl.

use super::adapter::checked::Checked;
use super::stage::presence::{AsPatch, Optional};
use super::{Adapted, Check, Parser, Ready, Stage, Then};

/// A stage that wraps the value of its parser.
pub trait Wraps {}

impl Wraps for Optional {}
impl Wraps for AsPatch {}

pub enum OnContent {}
pub enum OnWhole {}

#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a check of this optional value",
    note = "a check of your own goes before `.optional()` or `.patch()`, unless it takes the whole `Option` or `Patch`"
)]
pub trait Placed<P, S, Place> {
    type Parser;

    fn place(self, parser: Then<P, S>) -> Self::Parser;
}

#[diagnostic::do_not_recommend]
impl<P: Parser, S, C: Ready + Check<P::Output>> Placed<P, S, OnContent> for C {
    type Parser = Then<Adapted<P, Checked<C>>, S>;

    fn place(self, Then(parser, wrap): Then<P, S>) -> Self::Parser {
        Then(parser.check(self), wrap)
    }
}

#[diagnostic::do_not_recommend]
impl<P: Parser, S: Stage<P::Output>, C: Check<S::Output>> Placed<P, S, OnWhole> for C {
    type Parser = Adapted<Then<P, S>, Checked<C>>;

    fn place(self, parser: Then<P, S>) -> Self::Parser {
        Adapted(parser, Checked(self))
    }
}

impl<P: Parser, S: Wraps> Then<P, S> {
    /// Tests the value. A built-in check tests it if there is one, and any other gets the whole `Option` or `Patch`.
    pub fn check<C: Placed<P, S, Place>, Place>(self, check: C) -> C::Parser {
        check.place(self)
    }
}
