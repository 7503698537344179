//! Records with async fields.

use std::any::Any;
use std::marker::PhantomData;
use std::sync::Mutex;

use frunk_core::hlist::{HCons, HNil};

use super::adapters::Inspected;
use super::drive::{child_job, drive, job};
use super::waiting::{Job, waiting};
use super::{AsyncForm, AsyncParser, IntoAsync, Waiting, partial};
use crate::cursor::Input;
use crate::form::Record;
use crate::form::field_merge::Updated;
use crate::form::field_walk::{FieldWalk, walk_record};
use crate::form::fields::{FieldParser, SameSet, Slot, Slots};
use crate::form::object::{Member, Object};
use crate::form::reads::Values;
use crate::form::record::describe;
use crate::form::rule::Footprint;
use crate::name::FieldSet;
use crate::parser::{Merged, Owned, Refused, Run, Sent, Shape, Visitor, Walk, Written, keys};

/// Like [`record`](crate::form::record()), for fields of which any may be async. The fields run at the same time, and
/// then the rules do.
///
/// ```
/// # use formwork::prelude::*;
/// # async fn is_free(name: String) -> Result<bool, Fault> { Ok(name != "ada") }
/// fields! { Signup { username, age } }
/// let signup = record_async(hlist![
///     field(Signup::username, text().ensure_async(is_free, "That name is taken.")),
///     field(Signup::age, integer::<u8>()),
/// ]);
///
/// # tokio::runtime::Runtime::new().unwrap().block_on(async {
/// let rejection = signup.parse_json_async(r#"{"username": "ada"}"#).await.unwrap_err();
/// assert_eq!(rejection.to_string(), "username: That name is taken.\nage: This field is required.");
/// # });
/// ```
pub fn record_async<S, Modes, L: LiftFields<S, Modes>>(
    fields: L,
) -> Record<S, Concurrent<L::Lifted>, <L::Lifted as AsyncFields>::Slots, ()> {
    Record::new(Concurrent(fields.lift()))
}

/// Marks the fields of an async record.
pub struct Concurrent<L>(L);

#[diagnostic::on_unimplemented(message = "a record takes an `hlist![..]` of `field(name, parser)`")]
pub trait LiftFields<S, Modes> {
    type Lifted: AsyncFields;

    fn lift(self) -> Self::Lifted;
}

impl<S, T: SameSet<S>, const POSITION: usize, Mode, P: IntoAsync<Mode>> LiftFields<S, Mode>
    for FieldParser<T, POSITION, P>
{
    type Lifted = FieldParser<T, POSITION, P::Async>;

    fn lift(self) -> Self::Lifted {
        self.map(P::into_async)
    }
}

impl<S> LiftFields<S, ()> for HNil {
    type Lifted = Self;

    fn lift(self) -> Self {
        self
    }
}

impl<S, M, N, H: LiftFields<S, M>, T: LiftFields<S, N>> LiftFields<S, (M, N)> for HCons<H, T> {
    type Lifted = HCons<H::Lifted, T::Lifted>;

    fn lift(self) -> Self::Lifted {
        HCons { head: self.head.lift(), tail: self.tail.lift() }
    }
}

/// The values of a record, each with the room for its position and for what became of it.
type Stored<'a> = std::vec::IntoIter<(&'a mut (dyn Any + Send), &'a mut (usize, Merged))>;

pub trait AsyncFields: Send + Sync {
    type Slots: Slots + Send;

    /// Adds for each field the job that fills its slot.
    fn jobs<'a>(&'a self, object: &'a Object<'a>, slots: &'a mut Self::Slots, jobs: &mut Vec<Job<'a>>);

    /// Adds for each field the job that changes the next of the `stored` values.
    fn merge_jobs<'a>(
        &'a self,
        object: &'a Object<'a>,
        stored: &mut Stored<'a>,
        jobs: &mut Vec<Job<'a>>,
        _: Owned<<Self::Slots as Slots>::Values>,
    );

    fn each(&self, visitor: &mut (impl Visitor + ?Sized));

    fn walk<'p>(&'p self, children: &mut FieldWalk<'_, '_, 'p>, _: Owned<<Self::Slots as Slots>::Values>);
}

impl<S, const POSITION: usize, P: AsyncParser> AsyncFields for FieldParser<S, POSITION, P> {
    type Slots = Slot<POSITION, P::Output>;

    fn jobs<'a>(&'a self, object: &'a Object<'a>, slot: &'a mut Self::Slots, jobs: &mut Vec<Job<'a>>) {
        jobs.push(child_job(Member(object, POSITION), &self.0, |value| slot.0 = Some(value)));
    }

    fn merge_jobs<'a>(
        &'a self,
        object: &'a Object<'a>,
        stored: &mut Stored<'a>,
        jobs: &mut Vec<Job<'a>>,
        _: Owned<P::Output>,
    ) {
        let Some((Some(value), outcome)) = stored.next().map(|(value, outcome)| (value.downcast_mut(), outcome)) else {
            return;
        };
        jobs.push(job(move |mut run| async move {
            *outcome = (POSITION, super::merge::child(Member(object, POSITION), &self.0, value, &mut run).await);
            (run, Ok(()))
        }));
    }

    fn each(&self, visitor: &mut (impl Visitor + ?Sized)) {
        visitor.visit(POSITION, &Inspected(&self.0));
    }

    fn walk<'p>(&'p self, children: &mut FieldWalk<'_, '_, 'p>, _: Owned<P::Output>) {
        children.next(POSITION, Inspected(&self.0));
    }
}

impl AsyncFields for HNil {
    type Slots = Self;

    fn jobs<'a>(&'a self, _: &'a Object<'a>, _: &'a mut Self, _: &mut Vec<Job<'a>>) {}

    fn merge_jobs<'a>(&'a self, _: &'a Object<'a>, _: &mut Stored<'a>, _: &mut Vec<Job<'a>>, _: Owned<Self>) {}

    fn each(&self, _: &mut (impl Visitor + ?Sized)) {}

    fn walk<'p>(&'p self, _: &mut FieldWalk<'_, '_, 'p>, _: Owned<Self>) {}
}

impl<H: AsyncFields, T: AsyncFields> AsyncFields for HCons<H, T> {
    type Slots = HCons<H::Slots, T::Slots>;

    fn jobs<'a>(&'a self, object: &'a Object<'a>, slots: &'a mut Self::Slots, jobs: &mut Vec<Job<'a>>) {
        self.head.jobs(object, &mut slots.head, jobs);
        self.tail.jobs(object, &mut slots.tail, jobs);
    }

    fn merge_jobs<'a>(
        &'a self,
        object: &'a Object<'a>,
        stored: &mut Stored<'a>,
        jobs: &mut Vec<Job<'a>>,
        _: Owned<<Self::Slots as Slots>::Values>,
    ) {
        self.head.merge_jobs(object, stored, jobs, PhantomData);
        self.tail.merge_jobs(object, stored, jobs, PhantomData);
    }

    fn each(&self, visitor: &mut (impl Visitor + ?Sized)) {
        self.head.each(visitor);
        self.tail.each(visitor);
    }

    fn walk<'p>(&'p self, children: &mut FieldWalk<'_, '_, 'p>, _: Owned<<Self::Slots as Slots>::Values>) {
        self.head.walk(children, PhantomData);
        self.tail.walk(children, PhantomData);
    }
}

/// The slots are behind a lock only so that the values need not be `Sync`. No rule holds it while it waits.
pub trait AsyncRules<V>: Send + Sync {
    fn jobs<'a>(&'a self, slots: &'a Mutex<V>, jobs: &mut Vec<Job<'a>>);
    /// In the order of their jobs.
    fn footprint<'a>(&'a self, all: &mut Vec<&'a Footprint>);

    fn describe(&self, shape: &mut Shape);

    fn walk<'p>(&'p self, values: Values<'_, V>, walk: &mut Walk<'p>);
}

impl<V> AsyncRules<V> for () {
    fn jobs<'a>(&'a self, _: &'a Mutex<V>, _: &mut Vec<Job<'a>>) {}

    fn footprint<'a>(&'a self, _: &mut Vec<&'a Footprint>) {}

    fn describe(&self, _: &mut Shape) {}

    fn walk<'p>(&'p self, _: Values<'_, V>, _: &mut Walk<'p>) {}
}

impl<V, Earlier: AsyncRules<V>, Last: AsyncRules<V>> AsyncRules<V> for (Earlier, Last) {
    fn jobs<'a>(&'a self, slots: &'a Mutex<V>, jobs: &mut Vec<Job<'a>>) {
        self.0.jobs(slots, jobs);
        self.1.jobs(slots, jobs);
    }

    fn footprint<'a>(&'a self, all: &mut Vec<&'a Footprint>) {
        self.0.footprint(all);
        self.1.footprint(all);
    }

    fn describe(&self, shape: &mut Shape) {
        self.0.describe(shape);
        self.1.describe(shape);
    }

    fn walk<'p>(&'p self, values: Values<'_, V>, walk: &mut Walk<'p>) {
        self.0.walk(values, walk);
        self.1.walk(values, walk);
    }
}

#[diagnostic::do_not_recommend]
impl<S: FieldSet, L: AsyncFields<Slots = V>, V: Slots<Values: Send> + Send, R: AsyncRules<V>> AsyncParser
    for Record<S, Concurrent<L>, V, R>
{
    type Output = V::Values;

    fn read_async<'a>(&'a self, input: Input<'a>, run: &'a mut Run) -> Waiting<'a, V::Values> {
        waiting(async move {
            let (mut places, mut room) = (S::NO_PLACES, None);
            let input = self.open(input, (places.as_mut(), &mut room), &|visit| self.fields.0.each(visit), run)?;
            let object = Object::of::<S>(input, places.as_ref());

            let (mut slots, mut jobs) = (V::EMPTY, Vec::new());
            self.fields.0.jobs(&object, &mut slots, &mut jobs);
            let mut footprints = Vec::new();
            run.needed.iter().for_each(|_| self.rules.footprint(&mut footprints));
            let needed = partial::keep_fields_of_rules(S::NAMES, &footprints, run);
            // `or` goes by the keys that were claimed before the first error, which must not depend on timing.
            let width = if S::NAMES.flattened_count > 0 && run.ends_at_reading_error() { 1 } else { usize::MAX };
            let read = drive(&mut jobs.into_iter(), width, run).await;

            let (slots, mut jobs) = (Mutex::new(slots), Vec::new());
            self.rules.jobs(&slots, &mut jobs);
            run.needed = needed;
            let ruled = drive(&mut partial::limit_rules(jobs, &footprints).into_iter(), usize::MAX, run).await;
            room.as_mut().map_or(Ok(()), |shared| shared.close(run)).and(read).and(ruled)?;
            slots.into_inner().map_or(Err(Refused), V::values)
        })
    }

    fn merge_children_async<'a>(
        &'a self,
        input: Input<'a>,
        mut children: Vec<&'a mut (dyn Any + Send)>,
        run: &'a mut Run,
        _: Owned<Self::Output>,
    ) -> Waiting<'a, Option<Sent>> {
        waiting(async move {
            let (mut places, mut room) = (S::NO_PLACES, None);
            let input = self.open(input, (places.as_mut(), &mut room), &|visit| self.fields.0.each(visit), run)?;
            let (object, mut outcomes) =
                (Object::of::<S>(input, places.as_ref()), vec![(0, Err(Refused)); children.len()]);
            let (stored, mut jobs) =
                (Vec::from_iter(children.iter_mut().map(|child| &mut **child).zip(&mut outcomes)), Vec::new());
            self.fields.0.merge_jobs(&object, &mut stored.into_iter(), &mut jobs, PhantomData);
            drive(&mut jobs.into_iter(), usize::MAX, run).await?;
            let mut walk = Walk::checking(run);
            let merged = {
                let updated = Updated::new(S::NAMES, outcomes, children.iter().map(|child| &**child as &dyn Any));
                self.rules.walk(Values::Updated(&updated.values, &updated.were_sent), &mut walk);
                updated.merged
            };
            let ruled = super::step::finish_walk(walk).await;
            room.as_mut().map_or(Ok(()), |shared| shared.close(run)).and(ruled).and(merged).map(Some)
        })
    }

    fn is_blank(&self, input: Input<'_>) -> bool {
        keys::is_blank_form(input, &Inspected(self), Some(self.id))
    }

    fn shape(&self) -> Shape {
        describe(S::NAMES, self.is_strict, &|visit| self.fields.0.each(visit), &|shape| self.rules.describe(shape))
    }

    fn walk_children<'p>(&'p self, children: &[&dyn Any], walk: &mut Walk<'p>, _: Owned<V::Values>) -> Written {
        walk_record(
            (S::NAMES, true),
            children,
            walk,
            |children| self.fields.0.walk(children, PhantomData),
            |passed, walk| self.rules.walk(Values::Held(passed), walk),
        )
    }
}

#[diagnostic::do_not_recommend]
impl<S, L, V, R> AsyncForm for Record<S, Concurrent<L>, V, R>
where
    Self: AsyncParser,
{
    type Fields = S;
}
