//! Records with async fields.

use frunk_core::hlist::{HCons, HNil};

use super::adapters::Inspected;
use super::drive::{Job, drive, job};
use super::rule::AsyncRules;
use super::{AsyncForm, AsyncParser, IntoAsync, Reading};
use crate::form::Record;
use crate::form::fields::{FieldParser, Object, SameSet, Slot, Slots};
use crate::form::record::{add_keys, describe};
use crate::input::Input;
use crate::name::FieldSet;
use crate::parser::keys::{self, Known, Ownership};
use crate::parser::{Inspect, Refused, Run, Shape};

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

pub trait AsyncFields: Send + Sync {
    type Slots: Slots + Send;

    /// Adds for each field the job that fills its slot.
    fn jobs<'a>(&'a self, object: Object<'a>, slots: &'a mut Self::Slots, jobs: &mut Vec<Job<'a>>);

    fn each(&self, visit: &mut dyn FnMut(usize, &dyn Inspect));
}

impl<S, const POSITION: usize, P: AsyncParser> AsyncFields for FieldParser<S, POSITION, P> {
    type Slots = Slot<POSITION, P::Output>;

    fn jobs<'a>(&'a self, object: Object<'a>, slot: &'a mut Self::Slots, jobs: &mut Vec<Job<'a>>) {
        jobs.push(field_job(&self.0, POSITION, object, &mut slot.0));
    }

    fn each(&self, visit: &mut dyn FnMut(usize, &dyn Inspect)) {
        visit(POSITION, &Inspected(&self.0));
    }
}

fn field_job<'a, T: Send>(
    parser: &'a dyn AsyncParser<Output = T>,
    position: usize,
    object: Object<'a>,
    slot: &'a mut Option<T>,
) -> Job<'a> {
    job(move |mut run| async move {
        let mark = run.mark();
        if let Ok(input) = object.enter(position, &mut run) {
            *slot = parser.read_async(input, &mut run).await.ok();
        }
        object.leave(position, mark, &mut run);
        (run, slot.as_ref().map(drop).ok_or(Refused))
    })
}

impl AsyncFields for HNil {
    type Slots = Self;

    fn jobs<'a>(&'a self, _: Object<'a>, _: &'a mut Self, _: &mut Vec<Job<'a>>) {}

    fn each(&self, _: &mut dyn FnMut(usize, &dyn Inspect)) {}
}

impl<H: AsyncFields, T: AsyncFields> AsyncFields for HCons<H, T> {
    type Slots = HCons<H::Slots, T::Slots>;

    fn jobs<'a>(&'a self, object: Object<'a>, slots: &'a mut Self::Slots, jobs: &mut Vec<Job<'a>>) {
        self.head.jobs(object, &mut slots.head, jobs);
        self.tail.jobs(object, &mut slots.tail, jobs);
    }

    fn each(&self, visit: &mut dyn FnMut(usize, &dyn Inspect)) {
        self.head.each(visit);
        self.tail.each(visit);
    }
}

#[diagnostic::do_not_recommend]
impl<S: FieldSet, L: AsyncFields<Slots = V>, V: Slots<Values: Send> + Send, R: AsyncRules<V>> AsyncParser
    for Record<S, Concurrent<L>, V, R>
{
    type Output = V::Values;

    fn read_async<'a>(&'a self, input: Input<'a>, run: &'a mut Run) -> Reading<'a, V::Values> {
        Box::pin(async move {
            let (object, mut places) = (keys::open_object(input, run)?, S::EMPTY_SLOTS);
            keys::locate(S::NAMES, object, places.as_mut());
            let ownership = Ownership::claim(input, run, |known| AsyncParser::keys(self, input, known));

            let (mut slots, mut jobs) = (V::EMPTY, Vec::new());
            self.fields.0.jobs(
                Object { input: object, names: S::NAMES, slots: places.as_ref() },
                &mut slots,
                &mut jobs,
            );
            let read = drive(&mut jobs.into_iter(), usize::MAX, run).await;

            let (shared, mut jobs) = (std::sync::Mutex::new(slots), Vec::new());
            self.rules.jobs(&shared, &mut jobs);
            let ruled = drive(&mut jobs.into_iter(), usize::MAX, run).await;
            ownership.release(input, run).and(read).and(ruled)?;
            shared.into_inner().ok().and_then(V::complete).ok_or(Refused)
        })
    }

    fn is_blank(&self, input: Input<'_>) -> bool {
        keys::is_blank_form(input, |known| AsyncParser::keys(self, input, known))
    }

    fn shape(&self) -> Shape {
        let mut shape = describe(S::NAMES, self.is_strict, &|visit| self.fields.0.each(visit));
        self.rules.describe(&mut shape);
        shape
    }

    fn keys(&self, input: Input<'_>, known: &mut Known) {
        add_keys(S::NAMES, self.is_strict, &|visit| self.fields.0.each(visit), input, known);
    }
}

#[diagnostic::do_not_recommend]
impl<S, L, V, R> AsyncForm for Record<S, Concurrent<L>, V, R>
where
    Self: AsyncParser,
{
    type Fields = S;
}
