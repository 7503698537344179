//! Lists and maps of async parsers.

use std::collections::BTreeMap;

use super::drive::{Job, drive, job, window};
use super::{AsyncParser, Reading};
use crate::input::Input;
use crate::name::Step;
use crate::parser::entries::{Entries, Entry};
use crate::parser::keys::Known;
use crate::parser::shape::Kind;
use crate::parser::{List, Refused, Run, Shape};

/// Boxed, so that a member that fails takes no room.
type Slot<T> = Option<Box<T>>;

/// Reads one member, if `admit` lets it, and puts its issues under `step`. With no `slot`, its value is dropped.
fn member<'a, P: AsyncParser>(
    parser: &'a P,
    input: Input<'a>,
    slot: Option<&'a mut Slot<P::Output>>,
    admit: impl FnOnce(&mut Run) -> Result<(), Refused> + Send + 'a,
    step: impl FnOnce() -> Step + Send + 'a,
) -> Job<'a> {
    job(move |mut run| async move {
        let mark = run.mark();
        let read = match admit(&mut run) {
            Ok(()) => parser.read_async(input, &mut run).await,
            Err(refused) => Err(refused),
        };
        run.nest(mark, step);
        let outcome = read.map(|value| {
            if let Some(slot) = slot {
                *slot = Some(Box::new(value));
            }
        });
        (run, outcome)
    })
}

fn empty_slots<T>(count: usize) -> Vec<Slot<T>> {
    std::iter::repeat_with(|| None).take(count).collect()
}

fn values<T>(slots: Vec<Slot<T>>) -> impl Iterator<Item = T> {
    slots.into_iter().flatten().map(|value| *value)
}

#[diagnostic::do_not_recommend]
impl<P: AsyncParser> AsyncParser for List<P> {
    type Output = Vec<P::Output>;

    fn read_async<'a>(&'a self, input: Input<'a>, run: &'a mut Run) -> Reading<'a, Self::Output> {
        Box::pin(async move {
            let (items, size) = self.open(input, run)?;
            let mut slots = empty_slots(items.len());
            let jobs = items.zip(&mut slots).map(|(item, slot)| {
                member(&self.item, item.input, size.is_ok().then_some(slot), |_| Ok(()), move || item.step())
            });
            let mut jobs: Box<dyn Iterator<Item = Job<'_>> + Send> = Box::new(jobs);
            drive(&mut jobs, window(run), run).await.and(size)?;
            drop(jobs);
            Ok(values(slots).collect())
        })
    }

    fn is_blank(&self, input: Input<'_>) -> bool {
        input.is_unsent()
    }

    fn shape(&self) -> Shape {
        self.describe(self.item.shape())
    }

    fn keys(&self, _: Input<'_>, known: &mut Known) {
        known.is_open = true;
    }
}

#[diagnostic::do_not_recommend]
impl<P: AsyncParser> AsyncParser for Entries<P> {
    type Output = BTreeMap<String, P::Output>;

    fn read_async<'a>(&'a self, input: Input<'a>, run: &'a mut Run) -> Reading<'a, Self::Output> {
        Box::pin(async move {
            let entries = Entry::all(input, run)?;
            let mut slots = empty_slots(entries.len());
            let jobs = entries
                .iter()
                .zip(&mut slots)
                .map(|(entry, slot)| member(&self.0, entry.input, Some(slot), |run| entry.admit(run), || entry.step()));
            let mut jobs: Box<dyn Iterator<Item = Job<'_>> + Send> = Box::new(jobs);
            drive(&mut jobs, window(run), run).await?;
            drop(jobs);
            Ok(entries.iter().map(|entry| entry.input.key().to_owned()).zip(values(slots)).collect())
        })
    }

    fn is_blank(&self, input: Input<'_>) -> bool {
        Self::is_unsent(input)
    }

    fn shape(&self) -> Shape {
        Shape::new(Kind::Map(Box::new(self.0.shape())))
    }

    fn keys(&self, _: Input<'_>, known: &mut Known) {
        known.is_open = true;
    }
}
