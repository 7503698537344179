//! One field with its parser, and an HList of them.

use std::fmt;
use std::marker::PhantomData;

use frunk_core::hlist::{HCons, HNil};

use super::field_merge::FieldMerge;
use super::field_walk::FieldWalk;
use super::object::{Member, Object};
use crate::name::{Field, FieldSet};
use crate::parser::{Child, Owned, Parser, Refused, Run, Visitor};

/// Pairs a name with its parser, for [`record`](super::record()), which has an example.
#[doc(alias = "subParser")]
pub fn field<S, const POSITION: usize, V, P>(_name: Field<S, POSITION, V>, parser: P) -> FieldParser<S, POSITION, P> {
    FieldParser(parser, PhantomData)
}

#[must_use]
pub struct FieldParser<S, const POSITION: usize, P>(pub(crate) P, PhantomData<fn() -> S>);

/// The value of the field at `POSITION`, if it passed.
pub struct Slot<const POSITION: usize, T>(pub(crate) Option<T>);

/// The fields of a record: an HList of fields of `S`, or of further such lists.
#[diagnostic::on_unimplemented(
    message = "a record takes an `hlist![..]` of `field(name, parser)`",
    label = "`{Self}` is not such a field"
)]
pub trait Fields<S> {
    type Slots: Slots;

    fn read(&self, object: &Object<'_>, run: &mut Run) -> Self::Slots;

    /// Shows each field's position and parser.
    fn each(&self, visitor: &mut (impl Visitor + ?Sized));

    /// Has each field walk the next of `children`.
    fn walk(&self, children: &mut FieldWalk<'_, '_, '_>, _: Owned<<Self::Slots as Slots>::Values>);

    /// Has each field change the next of `children`.
    fn merge(&self, children: &mut FieldMerge<'_, '_, '_>, _: Owned<<Self::Slots as Slots>::Values>);
}

/// The results of the fields, in the shape of their list.
pub trait Slots: Sized {
    type Values;
    const EMPTY: Self;

    #[cfg(not(debug_assertions))]
    fn is_complete(&self) -> bool;

    /// Takes the values out of slots that are complete.
    #[cfg(not(debug_assertions))]
    fn take(&mut self) -> Self::Values;

    /// All values, if every field passed. Testing first lets the optimiser move each value once.
    #[cfg(not(debug_assertions))]
    #[inline(always)]
    fn values(mut self) -> Result<Self::Values, Refused> {
        if !self.is_complete() {
            return Err(Refused);
        }
        let values = self.take();
        // The slots are empty now, and dropping them would only test each again.
        std::mem::forget(self);
        Ok(values)
    }

    /// All values, if every field passed. One pass is half as many functions to compile.
    #[cfg(debug_assertions)]
    fn values(self) -> Result<Self::Values, Refused>;
}

#[diagnostic::on_unimplemented(
    message = "a field of `{Self}` cannot be in a record of `{S}`",
    label = "this has a field of `{Self}`"
)]
pub trait SameSet<S> {}

#[diagnostic::do_not_recommend]
impl<S> SameSet<S> for S {}

impl<S, T: SameSet<S>, const POSITION: usize, P: Parser> Fields<S> for FieldParser<T, POSITION, P> {
    type Slots = Slot<POSITION, P::Output>;

    #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
    fn read(&self, object: &Object<'_>, run: &mut Run) -> Self::Slots {
        Slot(Member(object, POSITION).read_with(&self.0, run, Result::ok))
    }

    fn each(&self, visitor: &mut (impl Visitor + ?Sized)) {
        visitor.visit(POSITION, &self.0);
    }

    #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
    fn walk(&self, children: &mut FieldWalk<'_, '_, '_>, _: Owned<P::Output>) {
        children.next(POSITION, &self.0);
    }

    fn merge(&self, children: &mut FieldMerge<'_, '_, '_>, _: Owned<P::Output>) {
        children.next(POSITION, &self.0);
    }
}

impl<S> Fields<S> for HNil {
    type Slots = HNil;

    #[inline]
    fn read(&self, _: &Object<'_>, _: &mut Run) -> HNil {
        HNil
    }

    fn each(&self, _: &mut (impl Visitor + ?Sized)) {}

    fn walk(&self, _: &mut FieldWalk<'_, '_, '_>, _: Owned<Self>) {}

    fn merge(&self, _: &mut FieldMerge<'_, '_, '_>, _: Owned<Self>) {}
}

impl<S, H: Fields<S>, T: Fields<S>> Fields<S> for HCons<H, T> {
    type Slots = HCons<H::Slots, T::Slots>;

    #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
    fn read(&self, object: &Object<'_>, run: &mut Run) -> Self::Slots {
        HCons { head: self.head.read(object, run), tail: self.tail.read(object, run) }
    }

    fn each(&self, visitor: &mut (impl Visitor + ?Sized)) {
        self.head.each(visitor);
        self.tail.each(visitor);
    }

    #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
    fn walk(&self, children: &mut FieldWalk<'_, '_, '_>, _: Owned<<Self::Slots as Slots>::Values>) {
        self.head.walk(children, PhantomData);
        self.tail.walk(children, PhantomData);
    }

    fn merge(&self, children: &mut FieldMerge<'_, '_, '_>, _: Owned<<Self::Slots as Slots>::Values>) {
        self.head.merge(children, PhantomData);
        self.tail.merge(children, PhantomData);
    }
}

impl<const POSITION: usize, T> Slots for Slot<POSITION, T> {
    type Values = T;
    const EMPTY: Self = Self(None);

    #[cfg(debug_assertions)]
    fn values(self) -> Result<T, Refused> {
        self.0.ok_or(Refused)
    }

    #[cfg(not(debug_assertions))]
    #[inline]
    fn is_complete(&self) -> bool {
        self.0.is_some()
    }

    #[cfg(not(debug_assertions))]
    #[inline(always)]
    fn take(&mut self) -> T {
        self.0.take().expect("the slots were complete")
    }
}

impl Slots for HNil {
    type Values = Self;
    const EMPTY: Self = Self;

    #[cfg(debug_assertions)]
    fn values(self) -> Result<Self, Refused> {
        Ok(Self)
    }

    #[cfg(not(debug_assertions))]
    #[inline]
    fn is_complete(&self) -> bool {
        true
    }

    #[cfg(not(debug_assertions))]
    #[inline]
    fn take(&mut self) -> Self {
        Self
    }
}

impl<H: Slots, T: Slots> Slots for HCons<H, T> {
    type Values = HCons<H::Values, T::Values>;
    const EMPTY: Self = Self { head: H::EMPTY, tail: T::EMPTY };

    #[cfg(debug_assertions)]
    fn values(self) -> Result<Self::Values, Refused> {
        let Ok(head) = self.head.values() else { return Err(Refused) };
        let Ok(tail) = self.tail.values() else { return Err(Refused) };
        Ok(HCons { head, tail })
    }

    #[cfg(not(debug_assertions))]
    #[inline(always)]
    fn is_complete(&self) -> bool {
        self.head.is_complete() && self.tail.is_complete()
    }

    #[cfg(not(debug_assertions))]
    #[inline(always)]
    fn take(&mut self) -> Self::Values {
        HCons { head: self.head.take(), tail: self.tail.take() }
    }
}

impl<S, const POSITION: usize, P> FieldParser<S, POSITION, P> {
    #[cfg(feature = "async")]
    pub(crate) fn map<Q>(self, change: impl FnOnce(P) -> Q) -> FieldParser<S, POSITION, Q> {
        FieldParser(change(self.0), PhantomData)
    }
}

impl_clone!([S, const AT: usize, P: Clone] FieldParser<S, AT, P>, self => Self(self.0.clone(), PhantomData));

impl<S: FieldSet, const POSITION: usize, P> fmt::Debug for FieldParser<S, POSITION, P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Field::<S, POSITION>::MARKER.fmt(f)
    }
}
