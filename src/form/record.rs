//! The applicative parser over an HList of fields.

use std::any::Any;
use std::fmt;
use std::marker::PhantomData;

use super::Form;
use super::field_merge::{FieldMerge, Updated};
use super::field_walk::walk_record;
use super::fields::{Fields, Slots};
use super::object::Object;
use super::reads::Values;
use super::whole::Sealed;
use crate::cursor::Input;
use crate::document::ParserId;
use crate::name::{FieldSet, Names};
use crate::parser::keys::{self, SharedObject};
use crate::parser::walk::written::on_source;
use crate::parser::{Each, Owned, Parser, Refused, Run, Sent, Shape, Shapes, Walk, Written};
use crate::shape::Kind;
use crate::source;
use serde_json::Value;

/// Reads every field of an object, whatever became of the others, and yields their values as an HList.
///
/// An item of the list may itself be an `hlist![..]`. Group the fields so if there are more than about a hundred.
///
/// ```
/// # use formwork::prelude::*;
/// fields! { Point { x, y } }
/// let point = record(hlist![field(Point::x, integer::<i32>()), field(Point::y, integer::<i32>())])
///     .map(|hlist_pat![x, y]| (x, y));
///
/// assert_eq!(point.parse_json(r#"{"x": 1, "y": 2}"#).unwrap(), (1, 2));
/// let rejection = point.parse_json(r#"{"x": "one"}"#).unwrap_err();
/// assert_eq!(rejection.to_string(), "x: Must be a whole number.\ny: This field is required.");
/// ```
#[doc(alias = "object", alias = "mapN")]
pub fn record<S, L: Fields<S>>(fields: L) -> Record<S, L, L::Slots, ()> {
    Record::new(fields)
}

/// The form that [`record`] makes. Its methods add rules over several fields, and can follow a
/// [`form!`](crate::form!) too.
///
/// A rule runs whenever the fields that it reads have passed, whatever became of the others. Its errors come after
/// those of the fields.
#[must_use]
pub struct Record<S, L, V, R> {
    pub(crate) fields: L,
    pub(crate) rules: R,
    pub(crate) is_strict: bool,
    pub(crate) id: ParserId,
    types: PhantomData<fn() -> (S, V)>,
}

impl<S, L, V> Record<S, L, V, ()> {
    pub(crate) fn new(fields: L) -> Self {
        Self { fields, rules: (), is_strict: false, id: ParserId::new(), types: PhantomData }
    }
}

impl<S, L, V, R> Record<S, L, V, R> {
    /// The same as [`Form::strict`], but further rules can follow it.
    pub fn strict(self) -> Self {
        Self { is_strict: true, ..self }
    }

    pub(crate) fn and<Next>(self, rule: Next) -> Record<S, L, V, (R, Next)> {
        Record {
            fields: self.fields,
            rules: (self.rules, rule),
            is_strict: self.is_strict,
            id: self.id,
            types: PhantomData,
        }
    }
}

impl<S: FieldSet, L, V, R> Record<S, L, V, R> {
    /// Finds the fields' values, and claims them if anything depends on which keys are left. Most objects need no
    /// claim, so the caller lends the room for one, and nothing is moved.
    #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
    pub(crate) fn open<'a, 'r>(
        &self,
        input: Input<'a>,
        (places, room): (&mut [u32], &'r mut Option<SharedObject<'a>>),
        fields: Each<'_>,
        run: &mut Run,
    ) -> Result<Input<'r>, Refused> {
        let object = if keys::locate_in::<S>(input, places) {
            input
        } else {
            keys::locate_in_other(S::NAMES, input, places, run)?
        };
        if !(self.is_strict || const { S::NAMES.flattened_count > 0 } || object.is_in_scope()) {
            return Ok(object);
        }
        keys::leave_kept(S::NAMES, object, places);
        // serde lets a struct that has flattened parts of its own only look at its keys.
        if const { S::NAMES.flattened_count == 0 } {
            object.keep_from_later_parts(places);
        }
        if const { S::NAMES.flattened_count == 0 }
            && !self.is_strict
            && run.reads_values()
            && !object.has_unusual_names()
        {
            keys::claim_in_place(object, S::NAMES, places);
            return Ok(object);
        }
        let shared: &SharedObject<'_> =
            SharedObject::claim((object, room), (S::NAMES, places), fields, self.is_strict, run)?;
        Ok(shared.input())
    }
}

pub(crate) fn describe(names: &'static Names, is_strict: bool, each: Shapes<'_>, rules: &dyn Fn(&mut Shape)) -> Shape {
    Shape::as_one_description(&|| {
        let mut fields = Vec::new();
        each(&mut fields);
        let mut shape = Shape { is_strict, ..Shape::new(Kind::Record { names, fields }) };
        rules(&mut shape);
        shape
    })
}

/// The rules of a record whose results are `V`: none, or the earlier ones paired with one more.
pub trait Rules<V> {
    const ANY: bool = true;

    fn apply(&self, slots: Values<'_, V>, run: &mut Run) -> Result<(), Refused>;
    fn describe(&self, shape: &mut Shape, read: ReadFields<'_, V>);
}

/// Reads the fields of a JSON object with no I/O, and tests their results. It is false where they cannot be read so.
pub type ReadFields<'r, V> = &'r dyn Fn(&Value, &dyn Fn(Values<'_, V>) -> bool) -> bool;

impl<V> Rules<V> for () {
    const ANY: bool = false;

    #[inline]
    fn apply(&self, _: Values<'_, V>, _: &mut Run) -> Result<(), Refused> {
        Ok(())
    }

    fn describe(&self, _: &mut Shape, _: ReadFields<'_, V>) {}
}

impl<V, Earlier: Rules<V>, Last: Rules<V>> Rules<V> for (Earlier, Last) {
    #[inline]
    fn apply(&self, slots: Values<'_, V>, run: &mut Run) -> Result<(), Refused> {
        self.0.apply(slots, run).and(self.1.apply(slots, run))
    }

    fn describe(&self, shape: &mut Shape, read: ReadFields<'_, V>) {
        self.0.describe(shape, read);
        self.1.describe(shape, read);
    }
}

impl<S: FieldSet, L: Fields<S, Slots = V>, V: Slots, R> Record<S, L, V, R> {
    fn test_fields(&self, json: &Value, test: &dyn Fn(Values<'_, V>) -> bool) -> bool {
        let read = |input: Input<'_>| {
            let (mut places, mut room, run) = (S::NO_PLACES, None, &mut Run::offline());
            let input = self.open(input, (places.as_mut(), &mut room), &|visit| self.fields.each(visit), run);
            input
                .is_ok_and(|input| test(Values::Read(&self.fields.read(&Object::of::<S>(input, places.as_ref()), run))))
        };
        on_source(source::value(json), &read) == Some(true)
    }
}

#[diagnostic::do_not_recommend]
impl<S: FieldSet, L: Fields<S, Slots = V>, V: Slots, R: Rules<V>> Parser for Record<S, L, V, R> {
    type Output = V::Values;

    #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
    fn read(&self, input: Input<'_>, run: &mut Run) -> Result<V::Values, Refused> {
        let (mut places, mut room) = (S::NO_PLACES, None);
        let input = self.open(input, (places.as_mut(), &mut room), &|visit| self.fields.each(visit), run)?;
        let slots = self.fields.read(&Object::of::<S>(input, places.as_ref()), run);
        let ruled = self.rules.apply(Values::Read(&slots), run);
        room.as_mut().map_or(Ok(()), |shared| shared.close(run)).and(ruled)?;
        // With nothing left to drop or to test, the optimiser builds a mapped value straight from the slots.
        drop(room);
        run.proceed()?;
        slots.values()
    }

    fn is_blank(&self, input: Input<'_>) -> bool {
        keys::is_blank_form(input, self, Some(self.id))
    }

    fn shape(&self) -> Shape {
        describe(S::NAMES, self.is_strict, &|visit| self.fields.each(visit), &|shape| {
            if R::ANY {
                self.rules.describe(shape, &|json, test| self.test_fields(json, test));
            }
        })
    }

    fn merge_children(
        &self,
        input: Input<'_>,
        children: &mut [&mut dyn Any],
        run: &mut Run,
        _: Owned<V::Values>,
    ) -> Result<Option<Sent>, Refused> {
        let (mut places, mut room) = (S::NO_PLACES, None);
        let input = self.open(input, (places.as_mut(), &mut room), &|visit| self.fields.each(visit), run)?;
        let mut fields =
            FieldMerge { object: Object::of::<S>(input, places.as_ref()), children, run, outcomes: Vec::new() };
        self.fields.merge(&mut fields, PhantomData);
        let Updated { values, were_sent, merged } =
            Updated::new(S::NAMES, fields.outcomes, children.iter().map(|child| &**child));
        let ruled = self.rules.apply(Values::Updated(&values, &were_sent), run);
        room.as_mut().map_or(Ok(()), |shared| shared.close(run)).and(ruled).and(merged).map(Some)
    }

    #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
    fn walk_children(&self, children: &[&dyn Any], walk: &mut Walk<'_>, _: Owned<V::Values>) -> Written {
        walk_record(
            (S::NAMES, R::ANY),
            children,
            walk,
            #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
            |children| self.fields.walk(children, PhantomData),
            #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
            |passed, walk| walk.check(|run| self.rules.apply(Values::Held(passed), run)),
        )
    }
}

impl<S, L, V, R> Sealed for Record<S, L, V, R> {}

#[diagnostic::do_not_recommend]
impl<S: FieldSet, L: Fields<S, Slots = V>, V: Slots, R: Rules<V>> Form for Record<S, L, V, R> {
    type Fields = S;
}

impl<S: FieldSet, L, V, R> fmt::Debug for Record<S, L, V, R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Record").field(&S::NAMES.set).finish()
    }
}
