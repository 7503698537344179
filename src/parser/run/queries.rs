//! What the shared queries of one async run have in common.

use std::any::Any;
use std::collections::HashMap;
use std::mem::take;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::task::{Poll, Waker};

use super::Run;
use crate::document::ParserId;

/// A parser that is built anew for each value would otherwise cause a dry run of the body for each.
const MOST_DRY_RUNS: usize = 16;

#[derive(Default)]
pub(crate) struct Queries {
    tables: Mutex<HashMap<ParserId, Arc<dyn Any + Send + Sync>>>,
    pause: Mutex<Pause>,
}

#[derive(Default)]
struct Pause {
    /// The parsers for which there has been a dry run.
    gathered: Vec<ParserId>,
    wants_keys: bool,
    /// How often the whole form has been polled.
    round: u64,
    sleepers: Vec<Waker>,
}

fn locked<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Queries {
    pub(crate) fn table(
        &self,
        id: ParserId,
        new: impl FnOnce() -> Arc<dyn Any + Send + Sync>,
    ) -> Arc<dyn Any + Send + Sync> {
        Arc::clone(locked(&self.tables).entry(id).or_insert_with(new))
    }

    /// Waits for a dry run, if this parser has had none. It always lets the steps beside it note their keys first.
    pub(crate) async fn gather_keys(&self, id: ParserId) {
        let round = {
            let mut pause = locked(&self.pause);
            if pause.gathered.len() < MOST_DRY_RUNS && !pause.gathered.contains(&id) {
                pause.gathered.push(id);
                pause.wants_keys = true;
            }
            pause.round
        };
        // A step that woke itself would be polled twice by each level of the form above it.
        std::future::poll_fn(|context| match locked(&self.pause) {
            pause if pause.round != round => Poll::Ready(()),
            mut pause => {
                pause.sleepers.push(context.waker().clone());
                Poll::Pending
            }
        })
        .await;
    }

    /// Makes the dry run if one is due, and lets those go on that wait in [`gather_keys`](Self::gather_keys).
    pub(crate) fn end_round(&self, dry_run: impl FnOnce()) {
        let (wants_keys, sleepers) = {
            let mut pause = locked(&self.pause);
            pause.round += 1;
            (take(&mut pause.wants_keys), take(&mut pause.sleepers))
        };
        wants_keys.then(dry_run);
        sleepers.into_iter().for_each(Waker::wake);
    }
}

impl Run {
    /// A fork that goes as this run would, but in which no step does I/O, and a shared query only notes its keys.
    pub(crate) fn gathering_keys(&self) -> Self {
        let mut fork = self.fork();
        fork.control.is_gathering_keys = true;
        fork
    }

    pub(crate) fn is_gathering_keys(&self) -> bool {
        self.control.is_gathering_keys
            && self.control.surplus_items == 0
            && self.control.phase == super::Phase::Checking
    }
}
