//! The type that a path finds under the content key of an enum.

use std::marker::PhantomData;

use crate::name::Nests;

/// A path can go on into the fields of `First`, or of any type in `Rest`.
pub struct AnyOf<First, Rest>(PhantomData<fn() -> (First, Rest)>);

#[diagnostic::do_not_recommend]
impl<S, Via, First: Nests<S, Via>, Rest> Nests<S, [Via; 0]> for AnyOf<First, Rest> {}

#[diagnostic::do_not_recommend]
impl<S, Via, First, Rest: Nests<S, Via>> Nests<S, [Via; 1]> for AnyOf<First, Rest> {}
