//! serde's untagged enum.

use crate::cursor::Input;
use crate::document::ParserId;
use crate::parser::adapter::{Detour, Entered, Room};
use crate::parser::alternatives::Or;
use crate::parser::{Adapted, Adapter, Mark, Parser, Refused, Run, forward};

/// Takes the variant that serde would, if there is one. Only then may a form's own leniency find another.
pub fn untagged<P>(variants: P) -> Untagged<P> {
    Untagged(variants, ParserId::new())
}

pub struct Untagged<P>(pub(crate) P, ParserId);

impl<P> Untagged<P> {
    /// It is `None` where one reading is enough.
    pub(crate) fn both_ways(&self, input: Input<'_>, run: &Run) -> Option<Or<Adapted<&P, Exactly>, &P>> {
        (!input.is_exact() && !run.is_surveying_broadly()).then_some(Or(Adapted(&self.0, Exactly), &self.0, self.1))
    }
}

#[diagnostic::do_not_recommend]
impl<P: Parser> Parser for Untagged<P> {
    type Output = P::Output;

    fn read(&self, input: Input<'_>, run: &mut Run) -> Result<P::Output, Refused> {
        match self.both_ways(input, run) {
            Some(both) => both.read(input, run),
            None => self.0.read(input, run),
        }
    }

    forward!(self => self.0; is_blank, shape, walk, merge);
}

pub struct Exactly;

impl<T> Adapter<T> for Exactly {
    fn before(&self, _: Input<'_>, _: Mark) -> impl Detour {
        Self
    }
}

impl Detour for Exactly {
    fn enter<'d>(&'d mut self, input: Input<'d>, run: &'d mut Run, _: &'d mut Room<'d>) -> Entered<'d> {
        Ok((input.exactly(), run))
    }
}

/// A newtype of an `Option`. serde wants its key, so a variant that lacks it does not fit exactly.
pub fn newtype<P>(option: P) -> Adapted<P, Newtype> {
    Adapted(option, Newtype)
}

pub struct Newtype;

impl<T> Adapter<T> for Newtype {
    fn before(&self, _: Input<'_>, _: Mark) -> impl Detour {
        Self
    }
}

impl Detour for Newtype {
    fn enter<'d>(&'d mut self, input: Input<'d>, run: &'d mut Run, _: &'d mut Room<'d>) -> Entered<'d> {
        if input.is_absent() && input.needs_exact_spelling() { Err(run.require()) } else { Ok((input, run)) }
    }
}
