//! Unions whose tag chooses the form.

use std::borrow::Cow;
use std::fmt;
use std::marker::PhantomData;

use frunk_core::hlist::{HCons, HNil};

use super::Form;
use super::object::{Member, Object};
use super::whole::Sealed;
use crate::cursor::Input;
use crate::document::ParserId;
use crate::name::{Field, FieldInfo, FieldSet, Names, Step};
use crate::parser::keys::{self, SharedObject};
use crate::parser::read_only::{Erased, ReadOnly};
use crate::parser::{
    Child, Data, Each, Inspect, Merged, Parser, Refused, Run, Sent, Shape, Shapes, Walk, Written, merge,
};
use crate::shape::Kind;
use crate::value::choices::{add_labels, declared_labels, pick};

/// Reads `tag` as a [`choice`](crate::value::choice), and then the same object with the variant of that name.
///
/// A variant adds nothing to an error's path, so a union can hold itself only under a field of a variant.
/// [`form!`](crate::form!) can declare the enum and its union at once.
///
/// ```
/// # use formwork::prelude::*;
/// form! { #[derive(Debug, Clone)] struct Card { cvc: String } }
/// #[derive(Debug, Clone)]
/// enum Payment { Card(Card), Cash }
///
/// fields! { Tag { kind } }
/// let payment = tagged(Tag::kind, hlist![
///     variant("card", Card::form().map(Payment::Card)),
///     variant("cash", pure(Payment::Cash)),
/// ]);
///
/// assert!(payment.parse_json(r#"{"kind": "cash"}"#).is_ok());
/// assert_eq!(payment.parse_json(r#"{"kind": "card"}"#).unwrap_err().to_string(), "cvc: This field is required.");
/// assert_eq!(payment.parse_json(r#"{"kind": "gold"}"#).unwrap_err().to_string(), "kind: Must be one of: card, cash.");
/// ```
#[doc(alias = "union", alias = "discriminated")]
pub fn tagged<S: FieldSet, const POSITION: usize, V, T, L: Variants<T>>(
    tag: Field<S, POSITION, V>,
    variants: L,
) -> Tagged<S, L, T> {
    let mut names = Vec::new();
    variants.find::<&dyn ReadOnly<T>>(&mut |name| {
        names.push(name);
        false
    });
    Tagged::new(tag, names, variants)
}

/// Pairs a value of the tag with its parser, for [`tagged`], which has an example.
pub fn variant<P>(name: &'static str, parser: P) -> Variant<P> {
    Variant(name, parser)
}

#[derive(Debug, Clone, Copy)]
#[must_use]
pub struct Variant<P>(pub(crate) &'static str, pub(crate) P);

#[diagnostic::on_unimplemented(message = "a union takes an `hlist![..]` of `variant(name, parser)`")]
pub trait Variants<T> {
    /// The parser of the first variant whose name `is_wanted`.
    fn find<'p, E: Erased<'p, T>>(&'p self, is_wanted: &mut dyn FnMut(&'static str) -> bool) -> Option<E>;

    fn nth<'p, E: Erased<'p, T>>(&'p self, nth: usize) -> Option<E> {
        let mut positions = 0..;
        self.find(&mut |_| positions.next() == Some(nth))
    }

    fn reader(&self, nth: usize) -> Result<&dyn ReadOnly<T>, Refused> {
        self.nth(nth).ok_or(Refused)
    }

    fn each(&self, visit: &mut dyn FnMut(usize, &dyn Inspect)) {
        (0..).map_while(|nth| self.reader(nth).ok()).enumerate().for_each(|(nth, reader)| visit(nth, &reader));
    }

    fn describe(&self, shapes: &mut Vec<(usize, Shape)>) {
        shapes.extend((0..).map_while(|nth| self.nth::<&dyn Parser<Output = T>>(nth)).map(Parser::shape).enumerate());
    }

    fn walk(&self, nth: usize, value: &T, walk: &mut Walk<'_>) -> Written {
        self.nth::<&dyn Parser<Output = T>>(nth).map_or(Written::Other, |variant| variant.walk(value, walk))
    }
}

impl<T, P: Parser<Output = T>> Variants<T> for Variant<P> {
    fn find<'p, E: Erased<'p, T>>(&'p self, is_wanted: &mut dyn FnMut(&'static str) -> bool) -> Option<E> {
        is_wanted(self.0).then(|| E::of(&self.1))
    }
}

impl<T> Variants<T> for HNil {
    fn find<'p, E: Erased<'p, T>>(&'p self, _: &mut dyn FnMut(&'static str) -> bool) -> Option<E> {
        None
    }
}

impl<T, H: Variants<T>, Rest: Variants<T>> Variants<T> for HCons<H, Rest> {
    fn find<'p, E: Erased<'p, T>>(&'p self, is_wanted: &mut dyn FnMut(&'static str) -> bool) -> Option<E> {
        self.head.find(is_wanted).or_else(|| self.tail.find(is_wanted))
    }
}

#[must_use]
pub struct Tagged<S, L, T> {
    pub(crate) tag: Tag,
    pub(crate) variants: L,
    types: PhantomData<fn() -> (S, T)>,
}

impl<S: FieldSet, L, T> Tagged<S, L, T> {
    pub(crate) fn new<const POSITION: usize, V>(
        _: Field<S, POSITION, V>,
        values: Vec<&'static str>,
        variants: L,
    ) -> Self {
        let spellings = values.iter().copied().map(Cow::Borrowed).collect();
        Self {
            tag: Tag {
                names: S::NAMES,
                position: POSITION,
                values,
                spellings,
                pick,
                default: None,
                declared: &[],
                id: ParserId::new(),
            },
            variants,
            types: PhantomData,
        }
    }
}

/// Gives a union the doc comments and the labels of its variants.
pub fn of_enum<S, L, T>(mut union: Tagged<S, L, T>, variants: &'static [FieldInfo]) -> Tagged<S, L, T> {
    union.tag.declared = variants;
    union
}

/// The part of a union that is the same for every type of variant.
pub(crate) struct Tag {
    names: &'static Names,
    position: usize,
    pub(crate) values: Vec<&'static str>,
    spellings: Vec<Cow<'static, str>>,
    /// Finds the variant that a value of the tag names.
    pub(crate) pick: Pick,
    /// The variant for an object with no tag.
    pub(crate) default: Option<usize>,
    /// The doc comments and the labels of the variants, if an enum declares them.
    pub(crate) declared: &'static [FieldInfo],
    pub(crate) id: ParserId,
}

type Pick = fn(&[Cow<'static, str>], Input<'_>, &mut Run) -> Result<usize, Refused>;

impl Tag {
    /// Reads the tag, and gives the position of its variant with the object, which is still to be closed. With no tag, a partial
    /// update stays with the `stored` variant.
    pub(crate) fn open<'a, 'r>(
        &self,
        (input, room): (Input<'a>, &'r mut Option<SharedObject<'a>>),
        (variants, stored): (Each<'_>, Option<usize>),
        run: &mut Run,
    ) -> Result<(usize, &'r mut SharedObject<'a>), Refused> {
        // Nearly every union has a set of its own, with nothing in it but the tag.
        let (names, mut only, mut several) = (self.names, [0], Vec::new());
        let places: &mut [u32] = if names.fields.len() == 1 {
            &mut only
        } else {
            several.resize(names.fields.len(), 0);
            &mut several
        };
        let input = keys::open_object(input, run)?;
        keys::locate(names, input, places);
        keys::leave_kept(names, input, places);
        let shared = SharedObject::claim((input, room), (names, places), &|_| (), false, run)?;

        let (object, mark) = (Object { input, names, places, has_flattened: false }, run.mark());
        let tag = Member(&object, self.position);
        let picked = tag.value(run).and_then(|value| match (stored, self.default) {
            (Some(nth), _) if value.is_absent() => Ok(nth),
            // A survey of a partial update does not know the stored variant, so it must claim for them all.
            (_, Some(nth)) if value.is_blank_collection() && !(input.is_in_patch() && run.is_surveying_broadly()) => {
                Ok(nth)
            }
            _ => (self.pick)(&self.spellings, value, run),
        });
        if picked.is_err() {
            add_labels(&declared_labels(self.declared), mark, run);
        }
        tag.leave(mark, run);
        if picked.is_err() && !run.is_stopped() {
            // With a bad tag, a key of any variant may have been meant.
            shared.claim_for_any(variants);
            shared.close(run)?;
        }
        if run.reads_values() {
            shared.claim_blank_controls(variants);
        }
        Ok((picked?, shared))
    }

    /// Adds the tag to what was `sent` for its variant, if `object` has it.
    pub(crate) fn with_own(&self, object: Input<'_>, mut sent: Sent) -> Sent {
        keys::each_match(self.names, object, |position, _| sent.add(Step::Field(self.names, position), Sent::whole()));
        sent
    }

    /// `variant` is given the position of a variant.
    pub(crate) fn walk<'p>(
        &self,
        walk: &mut Walk<'p>,
        variant: &mut dyn FnMut(usize, &mut Walk<'p>) -> Written,
    ) -> Written {
        let tag = |nth: usize| (self.names.wire_at(self.position).map(Into::into), Written::string(self.values[nth]));
        match walk.one_of(self.values.len(), variant) {
            Ok((nth, variant)) => walk.write(|| Data::Object(vec![tag(nth), (None, variant)]).into()),
            Err(unknown) => unknown,
        }
    }

    pub(crate) fn describe(&self, each: Shapes<'_>) -> Shape {
        let mut shapes = Vec::new();
        each(&mut shapes);
        let variants = shapes.into_iter().map(|(nth, shape)| (self.values[nth], shape)).collect();
        Shape {
            is_transformed: true,
            variants: self.declared,
            ..Shape::new(Kind::Union {
                names: self.names,
                tag: self.position,
                variants,
                untagged: self.default.map_or(0..0, |nth| nth..nth + 1),
            })
        }
    }
}

#[diagnostic::do_not_recommend]
impl<S, L: Variants<T>, T> Parser for Tagged<S, L, T> {
    type Output = T;

    fn read(&self, input: Input<'_>, run: &mut Run) -> Result<T, Refused> {
        let mut room = None;
        let (nth, object) = self.tag.open((input, &mut room), (&|visit| self.variants.each(visit), None), run)?;
        let read = self.variants.reader(nth)?.read(object.input().flattened(), run);
        object.close(run).and(read)
    }

    fn merge(&self, input: Input<'_>, stored: &mut T, run: &mut Run) -> Merged {
        let own = merge::only_source(self.tag.values.len(), &|nth, walk| self.variants.walk(nth, stored, walk));
        let (sent, mut room) = (merge::replaced(input, self, run), None);
        let (nth, object) = self.tag.open((input, &mut room), (&|visit| self.variants.each(visit), own), run)?;
        let (variant, part): (&dyn Parser<Output = T>, _) =
            (self.variants.nth(nth).ok_or(Refused)?, object.input().flattened());
        let merged = match own {
            Some(own) if own != nth => merge::replace(&variant, part, stored, run).map(|_| sent),
            None => variant.merge(part, stored, run).map(|_| sent),
            _ => merge::value(&variant, part, stored, run).map(|below| self.tag.with_own(input, below)),
        };
        object.close(run).and(merged)
    }

    fn is_blank(&self, input: Input<'_>) -> bool {
        keys::is_blank_form(input, self, Some(self.tag.id))
    }

    fn shape(&self) -> Shape {
        self.tag.describe(&|shapes| self.variants.describe(shapes))
    }

    fn walk(&self, value: &T, walk: &mut Walk<'_>) -> Written {
        self.tag.walk(walk, &mut |nth, walk| self.variants.walk(nth, value, walk))
    }
}

impl<S, L, T> Sealed for Tagged<S, L, T> {}

#[diagnostic::do_not_recommend]
impl<S, L: Variants<T>, T> Form for Tagged<S, L, T> {
    type Fields = S;
}

impl<S, L, T> fmt::Debug for Tagged<S, L, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Tagged").field(&self.tag.values).finish()
    }
}
