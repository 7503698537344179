//! Runs independent children of a form at the same time, and takes their issues in order.

use futures_util::StreamExt;
use futures_util::stream::FuturesOrdered;

use super::AsyncParser;
use super::waiting::Job;
use crate::parser::{Child, Refused, Run};

pub(super) fn job<'a, Fut>(work: impl FnOnce(Run) -> Fut + Send + 'a) -> Job<'a>
where
    Fut: Future<Output = (Run, Result<(), Refused>)> + Send + 'a,
{
    Box::new(|fork| Box::pin(work(fork)))
}

pub(super) async fn read_child<'i, T: Send>(
    child: impl Child<'i> + Send,
    parser: &dyn AsyncParser<Output = T>,
    run: &mut Run,
) -> Result<T, Refused> {
    let (mark, needed) = (run.mark(), run.needed.take());
    run.needed = needed.as_ref().and_then(|needed| needed.below(&child.step())).map(Into::into);
    run.descend(|| child.step());
    let read = match child.enter(run) {
        Ok(input) => parser.read_async(input, run).await,
        Err(refused) => Err(refused),
    };
    run.ascend();
    child.leave(mark, run);
    run.needed = needed;
    read
}

/// Reads a field, an item or an entry, and gives its value to `store`.
pub(super) fn child_job<'a, 'i: 'a, T: Send>(
    child: impl Child<'i> + Send + 'a,
    parser: &'a dyn AsyncParser<Output = T>,
    store: impl FnOnce(T) + Send + 'a,
) -> Job<'a> {
    job(move |mut run| async move {
        let read = read_child(child, parser, &mut run).await;
        (run, read.map(store))
    })
}

/// The width for a list, whose length is the client's choice.
pub(super) fn window(run: &Run) -> usize {
    run.permits.as_ref().map_or(1, |permits| permits.window)
}

/// Forks are absorbed in the order of the jobs, so the outcome is that of running them one by one.
pub(super) async fn drive<'a>(
    jobs: &mut (dyn Iterator<Item = Job<'a>> + Send),
    width: usize,
    run: &mut Run,
) -> Result<(), Refused> {
    let width = if run.allows_concurrency() { width } else { 1 };
    let (mut started, mut outcome) = (FuturesOrdered::new(), Ok(()));
    let (permits, mut tickets) = (run.permits.clone(), Vec::new());
    while !run.is_stopped() {
        while started.len() < width {
            // One job is always under way. Any more are paid for from one purse, or each level of nesting would
            // multiply them.
            if started.len() > tickets.len() {
                let Some(ticket) = permits.as_ref().and_then(|permits| permits.ahead.try_acquire()) else { break };
                tickets.push(ticket);
            }
            let Some(job) = jobs.next() else { break };
            started.push_back(job(run.fork()));
        }
        tickets.truncate(started.len().saturating_sub(1));
        let Some((mut fork, result)) = started.next().await else { return outcome };
        run.absorb(&mut fork);
        outcome = outcome.and(result);
    }
    Err(Refused)
}
