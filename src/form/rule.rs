//! Rules over several fields.

use std::marker::PhantomData;

use super::reads::{Borrowed, One, Reads, Values};
use super::record::{ReadFields, Record, Rules};
use crate::issue::{Fault, IntoIssue, Issue, Rejection, code};
use crate::name::{Field, FieldSet, Path, PathIn};
use crate::parser::{Refused, Run, Shape};
use crate::shape::{Constraint, Kind};
use serde_json::Value;

pub struct Rule<V, F> {
    apply: F,
    pub(crate) footprint: Footprint,
    /// `None` is opaque.
    constraint: Option<Constraint>,
    slots: PhantomData<fn(&V)>,
}

/// What a rule reads and blames, by which a partial run knows whether it is needed.
#[cfg_attr(not(feature = "async"), allow(dead_code))]
pub struct Footprint {
    pub(crate) add_positions: fn(&mut Vec<usize>),
    /// It is `None` for a rule that chooses what to blame.
    pub(crate) blamed: Option<Path>,
}

impl Footprint {
    /// After a partial update, a rule runs only if one of its fields was sent.
    #[inline]
    pub(crate) fn concerns<V>(&self, values: Values<'_, V>) -> bool {
        let Values::Updated(_, were_sent) = values else { return true };
        let mut positions = Vec::new();
        (self.add_positions)(&mut positions);
        positions.into_iter().any(|position| were_sent[position])
    }

    pub(crate) fn of<S, V, N: Reads<S, V>>(blamed: Option<Path>) -> Self {
        Self { add_positions: N::add_positions, blamed }
    }
}

/// What a rule does with a record's results.
pub trait Apply<V>: Fn(Values<'_, V>, &mut Run) -> Result<(), Refused> {}

impl<V, F: Fn(Values<'_, V>, &mut Run) -> Result<(), Refused>> Apply<V> for F {}

impl<V, F: Fn(Values<'_, V>, &mut Run) -> Result<(), Refused>> Rule<V, F> {
    fn new<S, N: Reads<S, V>>(blamed: Option<Path>, apply: F) -> Self {
        Self { apply, footprint: Footprint::of::<S, V, N>(blamed), constraint: None, slots: PhantomData }
    }
}

impl<V, F: Apply<V>> Rules<V> for Rule<V, F> {
    #[inline]
    fn apply(&self, slots: Values<'_, V>, run: &mut Run) -> Result<(), Refused> {
        run.proceed()?;
        if self.footprint.concerns(slots) { (self.apply)(slots, run) } else { Ok(()) }
    }

    fn describe(&self, shape: &mut Shape, read: ReadFields<'_, V>) {
        match &self.constraint {
            Some(Constraint::RequiredIf { optional, on, .. }) => {
                let refuses = |json: &Value| read(json, &|values| (self.apply)(values, &mut Run::offline()).is_err());
                shape.require_if(*optional, *on, &refuses);
            }
            Some(constraint) => shape.constrain(constraint.clone()),
            None => shape.is_opaque = true,
        }
        // The copy of a secret is that secret.
        let Some(Constraint::Confirms { copy, .. }) = self.constraint else { return };
        let copies = shape.copies_of(copy);
        let Kind::Record { fields, .. } = &mut shape.kind else { return };
        let equal: Vec<_> = fields.iter_mut().filter(|(position, _)| copies.contains(position)).collect();
        if equal.iter().any(|(_, field)| field.marks_secret()) {
            equal.into_iter().for_each(|(_, field)| field.secrecy.is_marked = true);
        }
    }
}

impl<S: FieldSet, L, V, R> Record<S, L, V, R> {
    /// Gives `test` the values of `reads`, which is a field or a tuple of fields, and puts its error at `blamed`.
    ///
    /// ```
    /// # use formwork::prelude::*;
    /// form! {
    ///     #[derive(Debug)]
    ///     struct Stay { guest: String, first: u32, last: u32 }
    ///     .rule((Stay::first, Stay::last), Stay::last, |(first, last)| {
    ///         if first <= last { Ok(()) } else { Err("Must not be before the first day.") }
    ///     })
    /// }
    ///
    /// let rejection = Stay::from_json(r#"{"first": 9, "last": 2}"#).unwrap_err();
    /// assert_eq!(rejection.to_string(), "guest: This field is required.\nlast: Must not be before the first day.");
    /// ```
    pub fn rule<N: Reads<S, V>, B: PathIn<S>, E: IntoIssue, F>(
        self,
        _reads: N,
        blamed: B,
        test: F,
    ) -> Record<S, L, V, (R, Rule<V, impl Apply<V>>)>
    where
        F: Fn(Borrowed<'_, N, S, V>) -> Result<(), E>,
    {
        let blamed = blamed.into_path();
        self.and(Rule::new::<S, N>(Some(blamed.clone()), move |slots, run| {
            N::get(slots).map_or(Ok(()), &test).map_err(|error| run.blame(blamed.clone(), error.into_issue()))
        }))
    }

    /// Like [`rule`](Self::rule), for a test that may be unable to run. See [`Fault`].
    ///
    /// ```
    /// # use formwork::prelude::*;
    /// # fn stock(sku: &str) -> std::io::Result<u32> { Ok(3) }
    /// form! {
    ///     #[derive(Debug)]
    ///     struct Item { sku: String, quantity: u32 }
    ///     .try_rule((Item::sku, Item::quantity), Item::quantity, |(sku, quantity)| {
    ///         if *quantity <= stock(sku)? { Ok(()) } else { Err(Fault::invalid("Too few are in stock.")) }
    ///     })
    /// }
    ///
    /// assert!(Item::from_json(r#"{"sku": "A", "quantity": 4}"#).unwrap_err().errors().unwrap().has(Item::quantity));
    /// ```
    pub fn try_rule<N: Reads<S, V>, B: PathIn<S>, F>(
        self,
        _reads: N,
        blamed: B,
        test: F,
    ) -> Record<S, L, V, (R, Rule<V, impl Apply<V>>)>
    where
        F: Fn(Borrowed<'_, N, S, V>) -> Result<(), Fault>,
    {
        let blamed = blamed.into_path();
        self.and(Rule::new::<S, N>(Some(blamed.clone()), move |slots, run| {
            run.proceed_with_io()?;
            N::get(slots).map_or(Ok(()), &test).map_err(|fault| run.fault(blamed.clone(), fault))
        }))
    }

    /// Like [`rule`](Self::rule), but `test` chooses what to blame. It fails with [`Errors`](crate::Errors), or with a
    /// [`Rejection`] if it may also be unable to run. An index that it blames is a position in the parsed list, and is
    /// reported as the index that was sent.
    ///
    /// ```
    /// # use formwork::prelude::*;
    /// form! { #[derive(Debug)] struct Item { sku: String } }
    /// form! {
    ///     #[derive(Debug)]
    ///     struct Order { items: Vec<Item> }
    ///     .rule_with(Order::items, |items| {
    ///         let mut seen = std::collections::HashSet::new();
    ///         match items.iter().position(|item| !seen.insert(&item.sku)) {
    ///             Some(again) => Err(Errors::new(Order::items.at(again).field(Item::sku), "Is already listed.")),
    ///             None => Ok(()),
    ///         }
    ///     })
    /// }
    ///
    /// let rejection = Order::from_json(r#"{"items": [{"sku": "A"}, {"sku": "A"}]}"#).unwrap_err();
    /// assert_eq!(rejection.to_string(), "items.1.sku: Is already listed.");
    /// ```
    pub fn rule_with<N: Reads<S, V>, E: Into<Rejection<S>>, F>(
        self,
        _reads: N,
        test: F,
    ) -> Record<S, L, V, (R, Rule<V, impl Apply<V>>)>
    where
        F: Fn(Borrowed<'_, N, S, V>) -> Result<(), E>,
    {
        self.and(Rule::new::<S, N>(None, move |slots, run| {
            N::get(slots).map_or(Ok(()), &test).map_err(|error| run.reject(error.into()))
        }))
    }

    /// Requires `copy` to equal `original`, and otherwise reports `mismatch` on `copy`. If one is secret, both are.
    ///
    /// ```
    /// # use formwork::prelude::*;
    /// form! {
    ///     #[derive(Debug)]
    ///     struct Reset { password: String = text().secret(), again: String }
    ///     .confirms(Reset::again, Reset::password)
    /// }
    ///
    /// let rejection = Reset::from_json(r#"{"password": "a", "again": "b"}"#).unwrap_err();
    /// assert_eq!(rejection.to_string(), "again: Does not match password.");
    /// ```
    #[doc(alias = "must_match", alias = "matches")]
    pub fn confirms<const COPY: usize, const ORIGINAL: usize, C, O, T: 'static, U: PartialEq<T> + 'static>(
        self,
        copy: Field<S, COPY, C>,
        original: Field<S, ORIGINAL, O>,
    ) -> Record<S, L, V, (R, Rule<V, impl Apply<V>>)>
    where
        Field<S, COPY, C>: Reads<S, V, Values = One<T>>,
        Field<S, ORIGINAL, O>: Reads<S, V, Values = One<U>>,
    {
        let rule =
            Rule::new::<S, (Field<S, COPY, C>, Field<S, ORIGINAL, O>)>(Some(copy.into_path()), move |slots, run| {
                let values = Field::<S, ORIGINAL, O>::get(slots).zip(Field::<S, COPY, C>::get(slots));
                if values.is_none_or(|(original, copy)| original == copy) {
                    return Ok(());
                }
                let issue = Issue::from_code(code::MISMATCH).with_param("other", original.name());
                Err(run.blame(
                    copy.into_path(),
                    original.label().into_iter().fold(issue, |issue, label| issue.with_param("label", label)),
                ))
            });
        self.and(Rule { constraint: Some(Constraint::Confirms { copy: COPY, original: ORIGINAL }), ..rule })
    }

    /// Reports `required` on an optional field that is `None` while `condition` holds for the values of `reads`.
    ///
    /// ```
    /// # use formwork::prelude::*;
    /// form! {
    ///     #[derive(Debug)]
    ///     struct Buyer { company: bool, vat_number: Option<String> }
    ///     .required_if(Buyer::vat_number, Buyer::company, |company| *company)
    /// }
    ///
    /// assert!(Buyer::from_json(r#"{"company": false}"#).is_ok());
    /// assert_eq!(Buyer::from_json(r#"{"company": true}"#).unwrap_err().to_string(), "vat_number: This field is required.");
    /// ```
    pub fn required_if<const POSITION: usize, D, T: 'static, N: Reads<S, V>, F>(
        self,
        optional: Field<S, POSITION, D>,
        _reads: N,
        condition: F,
    ) -> Record<S, L, V, (R, Rule<V, impl Apply<V>>)>
    where
        Field<S, POSITION, D>: Reads<S, V, Values = One<Option<T>>>,
        F: Fn(Borrowed<'_, N, S, V>) -> bool,
    {
        // A condition that captures nothing gives the same answers for as long as a description is kept.
        let constraint = N::ONLY.filter(|_| size_of::<F>() == 0);
        let constraint = constraint.map(|on| Constraint::RequiredIf { optional: POSITION, on, values: Vec::new() });
        let rule = Rule::new::<S, (Field<S, POSITION, D>, N)>(Some(optional.into_path()), move |slots, run| {
            let is_lacking =
                matches!(Field::<S, POSITION, D>::get(slots), Some(None)) && N::get(slots).is_some_and(&condition);
            if is_lacking { Err(run.blame(optional.into_path(), Issue::from_code(code::REQUIRED))) } else { Ok(()) }
        });
        self.and(Rule { constraint, ..rule })
    }
}
