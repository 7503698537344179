//! Cursors on an object that several parsers share.

use std::mem::ManuallyDrop;
use std::sync::{Mutex, MutexGuard};

use smallvec::SmallVec;

use super::input::{DRY_RUN, FLATTENED, IMPLIED_LEVEL, IN_SCOPE, KEY, TEXT_SOURCE, TEXTUAL, UNUSUAL_NAMES};
use super::scope::{Claims, Scope};
use super::{Children, Input};
use crate::document::{Document, Matching, ROOT};
use crate::name::Names;

/// The name of a button that adds, removes or moves a row.
pub(crate) const ROW_BUTTON: &str = "_formwork_rows";

/// Members of an object.
pub(crate) type Unclaimed<'a> = SmallVec<[Input<'a>; 6]>;

impl<'a> Scope<'a> {
    /// The start of a run. Nothing is recorded in it, so it owns nothing that would have to be dropped.
    #[inline]
    pub(crate) fn root(document: &'a Document<'a>) -> ManuallyDrop<Self> {
        let (nodes, body) = (&document.nodes[..], &*document.strings.body);
        let marks = (u64::from(document.origins.is_some() | (document.matching != Matching::Exact)) * UNUSUAL_NAMES)
            | (u64::from(document.is_text_source) * (TEXT_SOURCE | TEXTUAL))
            | (u64::from(document.coerces) * TEXTUAL);
        ManuallyDrop::new(Self {
            document,
            nodes,
            body,
            budget: &document.budget,
            spot: u64::from(ROOT) | marks,
            outer: None,
            form: None,
            claims: const { Mutex::new(Claims::NONE) },
        })
    }

    /// The start of a document that was made of the value `outer`. It counts as an implied level, so that a list which
    /// holds itself does not split one string without end.
    pub(crate) fn inside(outer: Input<'a>, document: &'a Document<'a>) -> ManuallyDrop<Self> {
        let mut scope = Self::root(document);
        scope.budget = outer.budget();
        scope.spot |= outer.leniency() | ((outer.spot & (DRY_RUN | !(IMPLIED_LEVEL - 1))) + IMPLIED_LEVEL);
        scope
    }

    /// The same, for the key of the member `outer`.
    pub(crate) fn of_key(outer: Input<'a>, document: &'a Document<'a>) -> ManuallyDrop<Self> {
        let mut scope = Self::inside(outer, document);
        scope.spot |= KEY;
        scope
    }

    /// Starts a record of what is read from `object`.
    #[inline]
    pub(crate) fn open(object: Input<'a>, form: Option<&'static Names>) -> Self {
        let Scope { document, nodes, body, budget, .. } = *object.scope;
        let outer = object.is_in_scope().then_some(object.scope);
        Self {
            document,
            nodes,
            body,
            budget,
            spot: object.spot | IN_SCOPE,
            outer,
            form,
            claims: const { Mutex::new(Claims::NONE) },
        }
    }

    #[inline]
    pub(crate) fn input(&self) -> Input<'_> {
        Input { scope: self, spot: self.spot }
    }
}

impl<'a> Input<'a> {
    /// Whether a scope records the keys that are read here.
    #[inline]
    pub(crate) fn is_in_scope(self) -> bool {
        self.spot & IN_SCOPE != 0
    }

    /// Whether this is the object of an enclosing form, given to one of its flattened fields or variants.
    #[inline]
    pub(crate) fn is_flattened(self) -> bool {
        self.spot & FLATTENED != 0
    }

    /// The input of a flattened field or a variant. `self` comes from its form's scope.
    #[inline]
    pub(crate) fn flattened(self) -> Self {
        Self { spot: self.spot | FLATTENED, ..self }
    }

    /// The same input, for a reading whose only purpose is to see whether it passes.
    pub(crate) fn for_dry_run(self) -> Self {
        Self { spot: self.spot | DRY_RUN, ..self }
    }

    pub(crate) fn is_dry_run(self) -> bool {
        self.spot & DRY_RUN != 0
    }

    /// Whether the keys that are claimed here decide what another parser reads, or refuses as unknown.
    pub(crate) fn is_shared(self) -> bool {
        let mut scopes = std::iter::successors(self.is_in_scope().then_some(self.scope), |scope| scope.outer);
        self.is_flattened() || scopes.any(|scope| scope.claims().is_strict)
    }

    #[inline]
    pub(crate) fn claims(self) -> Option<MutexGuard<'a, Claims>> {
        self.is_in_scope().then(|| self.scope.claims())
    }

    /// The scopes from this one out to that of the form which owns the object.
    #[inline]
    fn scopes_around(self) -> impl Iterator<Item = &'a Scope<'a>> {
        let outer = |scope: &&'a Scope<'a>| scope.outer.filter(|_| scope.input().is_flattened());
        std::iter::successors(self.is_flattened().then_some(self.scope), outer)
    }

    /// The forms that this input is flattened into.
    #[inline]
    pub(crate) fn forms_around(self) -> impl Iterator<Item = &'static Names> {
        self.scopes_around().filter_map(|scope| scope.form)
    }

    #[cfg(feature = "derive")]
    pub(crate) fn is_flattened_into_itself(self) -> bool {
        let mut forms = self.forms_around();
        forms.next().is_some_and(|own| forms.any(|outer| std::ptr::eq(outer, own)))
    }

    /// The places that earlier parts of the derived forms around this input keep from it.
    pub(crate) fn kept_by_earlier_parts(self) -> Vec<u32> {
        self.scopes_around()
            .filter(|scope| scope.has_rival_parts())
            .flat_map(|scope| scope.claims().kept.clone())
            .collect()
    }

    /// Keeps these values from the later parts of a derived form, if this input is itself one of its parts.
    #[inline]
    pub(crate) fn keep_from_later_parts(self, places: &[u32]) {
        if self.is_flattened() && self.scope.has_rival_parts() {
            self.scope.claims().kept.extend(places.iter().copied().filter(|place| *place != 0));
        }
    }

    /// Whether it comes straight from an `or`, and from no form.
    pub(crate) fn is_alternative(self) -> bool {
        self.is_in_scope() && self.scope.form.is_none()
    }

    /// The members, where no scope records who reads them.
    #[inline]
    pub(crate) fn unshared_members(self) -> Option<Children<'a>> {
        if self.is_in_scope() { None } else { self.members() }
    }

    /// The members that the forms around this input have left. With no form around it, that is all of them.
    #[inline]
    pub(crate) fn unclaimed(self) -> Unclaimed<'a> {
        if !self.is_flattened() {
            return self.members().map_or_else(SmallVec::new, Iterator::collect);
        }
        self.members_outside(&mut self.claimed_around())
    }

    /// The places that the forms around this input have taken or set aside, in order.
    pub(crate) fn claimed_around(self) -> SmallVec<[u32; 16]> {
        let mut claimed = SmallVec::new();
        for claims in self.scopes_around().map(Scope::claims) {
            claimed.extend(claims.places.iter().chain(&claims.reserved).copied());
        }
        crate::words::sort(&mut claimed);
        claimed.dedup();
        claimed
    }

    /// The members that are not among `places`.
    pub(crate) fn members_outside(self, places: &mut [u32]) -> Unclaimed<'a> {
        crate::words::sort(places);
        self.members()
            .into_iter()
            .flatten()
            .filter(|member| !member.is_among(places) && !member.is_reserved())
            .collect()
    }

    /// Whether its key belongs to the page, and to no field. A browser fills in `_charset_` by itself.
    fn is_reserved(self) -> bool {
        self.is_from_text() && ["_charset_", ROW_BUTTON].contains(&self.key())
    }

    /// A declared name such as `a.b` claims a value inside a nest. The nest is claimed once all its values are.
    fn is_among(self, places: &[u32]) -> bool {
        places.binary_search(&self.place()).is_ok()
            || (self.children().len() > 0
                && places
                    .get(places.partition_point(|place| *place < self.place()))
                    .is_some_and(|next| *next < self.end())
                && self.children().all(|child| child.is_among(places)))
    }
}
