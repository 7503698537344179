//! Lists and maps of async parsers.

use crate::parser::Sent;
use std::any::Any;
use std::collections::BTreeMap;

use super::adapters::Inspected;
use super::drive::{child_job, drive, job, read_child, window};
use super::waiting::{Job, waiting};
use super::{AsyncParser, Waiting};
use crate::cursor::Input;
use crate::parser::collection::entries::{Entries, Entry, EntryList, describe_entries};
use crate::parser::collection::list::describe_list;
use crate::parser::{Child, List, Owned, Refused, Run, Shape, Size, Walk, Written};
use crate::shape::{Kind, Unit};

/// Reads all `children`, several at a time. The values of a list that is `refused` already are not kept.
async fn read_all<'a, T: Send>(
    children: Vec<impl Child<'a> + Send>,
    parser: &dyn AsyncParser<Output = T>,
    refused: Result<(), Refused>,
    run: &mut Run,
) -> Result<impl Iterator<Item = T>, Refused> {
    // They are boxed so that a child that fails takes no room.
    let mut values: Vec<Option<Box<T>>> = std::iter::repeat_with(|| None).take(children.len()).collect();
    let mut jobs: Box<dyn Iterator<Item = Job<'_>> + Send> =
        Box::new((children.into_iter().zip(&mut values)).map(|(child, kept)| {
            child_job(child, parser, move |value| *kept = refused.is_ok().then(|| Box::new(value)))
        }));
    drive(&mut jobs, window(run), run).await.and(refused)?;
    drop(jobs);
    Ok(values.into_iter().flatten().map(|value| *value))
}

#[diagnostic::do_not_recommend]
impl<P: AsyncParser> AsyncParser for List<P> {
    type Output = Vec<P::Output>;

    fn read_async<'a>(&'a self, input: Input<'a>, run: &'a mut Run) -> Waiting<'a, Self::Output> {
        waiting(async move {
            let (rows, size) = self.open(input, &Inspected(&self.item), run)?;
            let len = rows.len();
            let values = read_all(rows.collect(), &self.item, size, run).await.map(Iterator::collect);
            values.map_err(|Refused| self.refuse(len, run))
        })
    }

    describe_list!(Inspected, 'p);
}

#[diagnostic::do_not_recommend]
impl<P: AsyncParser> AsyncParser for Entries<P> {
    type Output = BTreeMap<String, P::Output>;

    fn read_async<'a>(&'a self, input: Input<'a>, run: &'a mut Run) -> Waiting<'a, Self::Output> {
        waiting(async move {
            let mut entries = EntryList::new();
            Entry::present(input, &Inspected(&self.0), &mut entries, run)?;
            let values = read_all(entries.to_vec(), &self.0, Ok(()), run).await?;
            Ok(entries.iter().map(|entry| entry.key().to_owned()).zip(values).collect())
        })
    }

    fn merge_async<'a>(
        &'a self,
        input: Input<'a>,
        stored: &'a mut Self::Output,
        run: &'a mut Run,
    ) -> Waiting<'a, Sent> {
        waiting(async move {
            let (mut entries, mut sent) = (EntryList::new(), Sent::default());
            Entry::all(input, &Inspected(&self.0), &mut entries, run)?;
            let mut changes: Vec<_> = entries.iter().map(|entry| (stored.remove(entry.key()), Sent::whole())).collect();
            let jobs = entries.iter().zip(&mut changes).map(|(&entry, (value, sent))| {
                job(move |mut run| async move {
                    let outcome = match value {
                        _ if entry.is_cleared(&Inspected(&self.0)) => {
                            *value = None;
                            Ok(())
                        }
                        Some(value) => {
                            super::merge::child(entry, &self.0, value, &mut run).await.map(|below| *sent = below)
                        }
                        None => read_child(entry, &self.0, &mut run).await.map(|read| *value = Some(read)),
                    };
                    (run, outcome)
                })
            });
            drive(&mut jobs.collect::<Vec<_>>().into_iter(), window(run), run).await?;
            for (entry, (value, below)) in entries.iter().zip(changes) {
                stored.extend(value.map(|value| (entry.key().to_owned(), value)));
                sent.add(entry.step(), below);
            }
            Ok(sent)
        })
    }

    describe_entries!('p);
}
