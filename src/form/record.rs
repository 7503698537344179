//! The applicative parser over an HList of fields.

use std::fmt;
use std::marker::PhantomData;

use super::Form;
use super::fields::{Fields, Object, Slots};
use super::rule::Rules;
use super::whole::Sealed;
use crate::input::Input;
use crate::name::{FieldSet, Names};
use crate::parser::keys::{self, Known, Ownership};
use crate::parser::shape::Kind;
use crate::parser::{Inspect, Parser, Refused, Run, Shape};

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
    types: PhantomData<fn() -> (S, V)>,
}

impl<S, L, V> Record<S, L, V, ()> {
    pub(crate) fn new(fields: L) -> Self {
        Self { fields, rules: (), is_strict: false, types: PhantomData }
    }
}

impl<S, L, V, R> Record<S, L, V, R> {
    /// The same as [`Form::strict`], but further rules can follow it.
    pub fn strict(self) -> Self {
        Self { is_strict: true, ..self }
    }

    pub(crate) fn and<Next>(self, rule: Next) -> Record<S, L, V, (R, Next)> {
        Record { fields: self.fields, rules: (self.rules, rule), is_strict: self.is_strict, types: PhantomData }
    }
}

/// Shows each field's position and parser to a visitor.
pub(crate) type Each<'e> = &'e dyn Fn(&mut dyn FnMut(usize, &dyn Inspect));

pub(crate) fn describe(names: &'static Names, is_strict: bool, each: Each<'_>) -> Shape {
    let mut fields = Vec::new();
    each(&mut |position, parser| fields.push((position, parser.described())));
    Shape { is_strict, ..Shape::new(Kind::Record { names, fields }) }
}

pub(crate) fn add_keys(names: &'static Names, is_strict: bool, each: Each<'_>, input: Input<'_>, known: &mut Known) {
    known.names.push(names);
    known.is_strict |= is_strict;
    if names.any_flattened {
        each(&mut |position, parser| {
            if names.fields[position].flattened {
                known.through(names, position, |known| parser.add_keys(input.shared(), known));
            }
        });
    }
}

#[diagnostic::do_not_recommend]
impl<S: FieldSet, L: Fields<S, Slots = V>, V: Slots, R: Rules<V>> Parser for Record<S, L, V, R> {
    type Output = V::Values;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn read(&self, input: Input<'_>, run: &mut Run) -> Result<V::Values, Refused> {
        let mut places = S::EMPTY_SLOTS;
        let object = keys::open_and_locate(S::NAMES, input, places.as_mut(), run)?;
        let has_duty = self.is_strict || S::NAMES.any_flattened;
        let ownership = has_duty.then(|| Ownership::claim(input, run, |known| self.keys(input, known)));

        let slots = self.fields.read(&Object { input: object, names: S::NAMES, slots: places.as_ref() }, run);
        let ruled = self.rules.apply(&slots, run);
        ownership.map_or(Ok(()), |ownership| ownership.release(input, run)).and(ruled)?;
        slots.complete().ok_or(Refused)
    }

    fn is_blank(&self, input: Input<'_>) -> bool {
        keys::is_blank_form(input, |known| self.keys(input, known))
    }

    fn shape(&self) -> Shape {
        let mut shape = describe(S::NAMES, self.is_strict, &|visit| self.fields.each(visit));
        self.rules.describe(&mut shape);
        shape
    }

    fn keys(&self, input: Input<'_>, known: &mut Known) {
        add_keys(S::NAMES, self.is_strict, &|visit| self.fields.each(visit), input, known);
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
