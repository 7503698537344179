//! An object whose keys are recorded as they are read, so that strictness and flattened maps can have what is left.

use smallvec::SmallVec;

use super::survey::survey;
use super::{DUPLICATE, each_match, unknown};
use crate::cursor::{Claims, Content, Input, Scope, Unclaimed};
use crate::document::STEP;
use crate::name::{Names, Path, Step};
use crate::parser::{Each, Mark, Refused, Run};

/// An object, from when a form starts to read it until it is [closed](Self::close).
pub(crate) struct SharedObject<'a> {
    scope: Scope<'a>,
    mark: Mark,
    /// It is read by a variant of an untagged enum, which is taken only if it fits exactly.
    is_exact_variant: bool,
}

impl<'a> SharedObject<'a> {
    /// For `.strict()`, which declares no key of its own.
    pub(crate) fn strict(object: Input<'a>, mark: Mark) -> Self {
        let mut scope = Scope::open(object.unfolded(), None);
        scope.own_claims().is_strict = true;
        Self { scope, mark, is_exact_variant: false }
    }

    /// Claims the values at `places` for the form that has these `names` and `fields`. It is built in `room`, so that it
    /// is never moved.
    #[inline(never)]
    pub(crate) fn claim<'r>(
        (object, room): (Input<'a>, &'r mut Option<Self>),
        (names, places): (&'static Names, &[u32]),
        fields: Each<'_>,
        is_strict: bool,
        run: &mut Run,
    ) -> Result<&'r mut Self, Refused> {
        let (again, is_exact_variant) =
            (object.reenter().ok_or(Refused)?, object.is_exact() && object.is_alternative());
        let shared = room.insert(Self { scope: Scope::open(again, Some(names)), mark: run.mark(), is_exact_variant });
        let claims = shared.scope.own_claims();
        claims.is_strict = is_strict;
        add_claims(claims, object, names, places);
        if run.is_surveying() {
            shared.survey(object, (names, places), fields)?;
        }
        object.budget().spend(STEP).ok_or(Refused)?;
        if run.reads_values() && names.flattened_count > 1 {
            shared.reserve(names, fields, run);
        }
        Ok(shared)
    }

    /// Finds out how full the claimed values are.
    fn survey(
        &mut self,
        object: Input<'_>,
        (names, places): (&'static Names, &[u32]),
        fields: Each<'_>,
    ) -> Result<(), Refused> {
        let claims = self.scope.own_claims();
        if claims.content < Content::Filled {
            // The tag of a union is claimed here, but is not among its fields.
            claims.content = content(claims.places.iter().map(|place| object.go_to(*place)), &|_| true);
            fields(&mut |position, parser| {
                let of_field = content([object.go_to(places[position])], &|value| parser.reads_as_blank(value));
                claims.content = claims.content.max(of_field);
            });
        }
        if object.forms_around().any(|around| std::ptr::eq(around, names)) {
            // The survey has come round to a form that it is already inside.
            self.scope.commit();
            return Err(Refused);
        }
        Ok(())
    }

    /// A map may be read before the flattened fields beside it have claimed their keys. This sets those keys aside.
    fn reserve(&self, names: &'static Names, fields: Each<'_>, run: &Run) {
        let object = self.input().flattened();
        let mut with_maps = SmallVec::<[usize; 2]>::new();
        fields(&mut |position, parser| {
            if names.fields[position].flattened && survey(object, parser, Run::broad_survey()).claims().takes_rest {
                with_maps.push(position);
            }
        });
        fields(&mut |position, parser| {
            if names.fields[position].flattened && with_maps.iter().any(|other| *other != position) {
                let places = std::mem::take(&mut survey(object, parser, run.exact_survey()).claims().places);
                self.scope.claims().reserved.extend(places);
            }
        });
    }

    /// Claims every key that one of `parsers` might read.
    pub(crate) fn claim_for_any(&self, parsers: Each<'_>) {
        parsers(&mut |_, parser| survey(self.input().flattened(), parser, Run::broad_survey()).commit());
    }

    /// A page sends the controls of every variant. This claims those that were left blank, so that they are not
    /// unknown.
    #[inline]
    pub(crate) fn claim_blank_controls(&self, variants: Each<'_>) {
        let object = self.input().flattened();
        if object.is_text_source() && object.members().into_iter().flatten().any(Input::is_blank_throughout) {
            variants(&mut |_, variant| {
                let places = std::mem::take(&mut survey(object, variant, Run::broad_survey()).claims().places);
                self.scope
                    .claims()
                    .places
                    .extend(places.into_iter().filter(|place| object.go_to(*place).is_blank_throughout()));
            });
        }
    }

    #[inline]
    pub(crate) fn input(&self) -> Input<'_> {
        self.scope.input()
    }

    /// Hands its claims to the form that it is flattened into. The outermost form deals with the unknown keys.
    #[inline(never)]
    pub(crate) fn close(&mut self, run: &mut Run) -> Result<(), Refused> {
        // serde judges the keys of an untagged variant at once, so that the next variant can be tried.
        let is_whole = !self.input().is_flattened() || self.is_exact_variant;
        let has_say = self.is_exact_variant || self.scope.own_claims().is_strict || run.mark() != self.mark;
        let outcome = match is_whole && has_say && run.reads_values() {
            true => self.judge_unknown_keys(run).and_then(|()| self.judge_layers(run)),
            false => Ok(()),
        };
        let outcome = if self.input().is_in_patch() { outcome.and(self.judge_reserved(run)) } else { outcome };
        self.scope.commit();
        outcome
    }

    /// With no tag in a partial update, the keys of every variant are kept from a map, though only one variant reads.
    #[cold]
    fn judge_reserved(&self, run: &mut Run) -> Result<(), Refused> {
        if run.mark() != self.mark || !run.reads_values() {
            return Ok(());
        }
        let (claims, mut outcome) = (self.scope.claims(), Ok(()));
        let mut unread: Vec<_> = claims.reserved.iter().filter(|place| !claims.places.contains(place)).collect();
        unread.dedup();
        for place in unread {
            let key = Step::key(self.input().go_to(*place).key());
            outcome = Err(run.unreadable(unknown::unpatchable().at(Path::default().with(key))));
        }
        outcome
    }

    fn judge_unknown_keys(&self, run: &mut Run) -> Result<(), Refused> {
        let around = if self.is_exact_variant { self.input().claimed_around() } else { SmallVec::new() };
        let mut claims = self.scope.claims();
        // The form that a variant is flattened into has yet to refuse the keys that are left over.
        let stays_strict = claims.is_strict && self.input().is_flattened();
        let is_strict =
            std::mem::replace(&mut claims.is_strict, stays_strict) && !claims.takes_rest && !claims.forms.is_empty();
        if !is_strict && run.mark() == self.mark {
            return Ok(());
        }
        let mut known = claims.places.clone();
        known.extend(around);
        let unknown: Vec<_> = self.input().members_outside(&mut known).into_iter().map(Input::key).collect();
        unknown::withdraw_hints(&unknown, self.mark, run);
        if !is_strict || unknown.is_empty() {
            return Ok(());
        }
        // They are dealt with, so a second `.strict()` around this one must not report them again.
        claims.takes_rest = true;
        Err(unknown::refuse(unknown, &claims.forms, run))
    }

    /// A variant does not fit exactly if it reads nothing that the highest layer has set.
    fn judge_layers(&self, run: &mut Run) -> Result<(), Refused> {
        if !self.is_exact_variant || !self.input().is_layered() {
            return Ok(());
        }
        let (left, claims) = (self.input().unclaimed(), self.scope.claims());
        let highest_read = claims.places.iter().map(|place| self.input().go_to(*place).height()).max();
        let is_outdone = |read| !claims.takes_rest && left.iter().any(|member| member.height() > read);
        if highest_read.is_some_and(is_outdone) { Err(run.wrong_type("object")) } else { Ok(()) }
    }
}

#[cfg_attr(not(target_family = "wasm"), inline(always))]
fn add_claims(claims: &mut Claims, object: Input<'_>, names: &'static Names, places: &[u32]) {
    claims.forms.push(names);
    if places.contains(&DUPLICATE) {
        claims.content = Content::Filled;
        claim_duplicates(claims, object, names);
    } else {
        places.iter().filter(|place| **place != 0).for_each(|place| claims.places.push(*place));
    }
}

#[cold]
fn claim_duplicates(claims: &mut Claims, object: Input<'_>, names: &'static Names) {
    each_match(names, object, |_, place| claims.places.push(place));
}

/// Claims the values at `places` in the scope of `object`, for a form that has nothing to do with the keys that are left.
pub(crate) fn claim_in_place(object: Input<'_>, names: &'static Names, places: &[u32]) {
    object.claims().into_iter().for_each(|mut claims| add_claims(&mut claims, object, names, places));
}

/// What the fullest of `values` holds. `is_blank` belongs to their parser.
fn content<'a>(values: impl IntoIterator<Item = Input<'a>>, is_blank: &dyn Fn(Input<'_>) -> bool) -> Content {
    let of_one = |value: Input<'_>| match () {
        () if !value.is_blank_throughout() => Content::Filled,
        () if value.has_characters() && !is_blank(value) => Content::Spaces,
        // To `flag()`, an empty value says something.
        () if value.as_str() == Some("") && value.is_textual() && !is_blank(value) => Content::Filled,
        () => Content::Blank,
    };
    values.into_iter().map(of_one).max().unwrap_or_default()
}

/// Gives a map the members of `object` that no form around it has claimed.
#[inline]
pub(crate) fn take_rest<'a>(object: Input<'a>, is_blank: &dyn Fn(Input<'_>) -> bool) -> Unclaimed<'a> {
    let rest = object.unclaimed();
    if let Some(mut claims) = object.claims() {
        claims.takes_rest = true;
        claims.has_rest |= !rest.is_empty();
        claims.content = claims.content.max(content(rest.iter().copied(), is_blank));
    }
    rest
}

/// Claims the members that have one of these keys, for a flattened serde struct.
pub(crate) fn take_named<'a>(object: Input<'a>, keys: &[&str]) -> Unclaimed<'a> {
    let kept = super::locate::kept_around(object);
    let is_named =
        |member: &Input<'_>| member.key_among(keys).is_some() && kept.binary_search(&member.place()).is_err();
    let named: Unclaimed<'_> = object.members().into_iter().flatten().filter(is_named).collect();
    object.keep_from_later_parts(&named.iter().map(|value| value.place()).collect::<Vec<_>>());
    if let Some(mut claims) = object.claims() {
        claims.places.extend(named.iter().map(|value| value.place()));
        claims.content = claims.content.max(content(named.iter().copied(), &|_| true));
    }
    named
}
