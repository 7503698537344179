//! One query for all the keys that a parser reads in a body.
//!
//! The rows of a list are read a few at a time, so the first to need an answer cannot wait for the others. It asks for
//! a dry run of the whole body instead, in which its parser only notes each key.

use std::any::Any;
use std::collections::HashMap;
use std::hash::Hash;
use std::sync::{Arc, Mutex, PoisonError};

use super::step::permitted;
use super::waiting::{Waiting, waiting};
use super::{AsyncParser, partial};
use crate::cursor::Input;
use crate::document::ParserId;
use crate::issue::{Errors, Fault, FaultKind, Issue};
use crate::name::Path;
use crate::parser::{Refused, Run, Shape, Walk, Written, forward};

/// SQLite binds at most 32,766 values in one statement, and PostgreSQL 65,535.
const USUAL_BATCH: usize = 1000;

/// The parser that [`look_up`](super::IntoAsync::look_up) and [`ensure_all`](super::IntoAsync::ensure_all) make.
#[derive(Debug, Clone)]
#[must_use]
pub struct LookUp<P, Q> {
    parser: P,
    query: Q,
    issue: Issue,
    batch: usize,
    id: ParserId,
}

impl<P, Q> LookUp<P, Q> {
    pub(super) fn new(parser: P, query: Q, issue: Issue) -> Self {
        Self { parser, query, issue, batch: USUAL_BATCH, id: ParserId::new() }
    }

    /// Gives one query at most so many keys. The default is 1,000, and the least is 1.
    pub fn batch_size(self, most: usize) -> Self {
        Self { batch: most.max(1), ..self }
    }
}

/// A caller's function of many keys.
pub trait Query<K>: Send + Sync {
    type Found: Clone + Send + 'static;

    const KEEPS_KEY: bool = false;

    fn ask(&self, keys: Vec<K>) -> impl Future<Output = Result<Vec<(K, Self::Found)>, Fault>> + Send;

    /// The key that gave `found`, if the query only tests its keys.
    fn key_of(_found: &Self::Found) -> Option<&K> {
        None
    }
}

/// It gives the record of each key that has one.
#[derive(Debug, Clone)]
pub struct Records<F>(pub(super) F);

impl<K, V: Clone + Send + 'static, F: Fn(Vec<K>) -> Fut + Send + Sync, Fut, M> Query<K> for Records<F>
where
    Fut: Future<Output = Result<M, Fault>> + Send,
    M: IntoIterator<Item = (K, V)>,
{
    type Found = V;

    fn ask(&self, keys: Vec<K>) -> impl Future<Output = Result<Vec<(K, V)>, Fault>> + Send {
        futures_util::TryFutureExt::map_ok(self.0(keys), Vec::from_iter)
    }
}

/// It gives the keys that pass.
#[derive(Debug, Clone)]
pub struct Passing<F>(pub(super) F);

impl<K: Clone + Send + 'static, F: Fn(Vec<K>) -> Fut + Send + Sync, Fut, M> Query<K> for Passing<F>
where
    Fut: Future<Output = Result<M, Fault>> + Send,
    M: IntoIterator<Item = K>,
{
    type Found = K;

    const KEEPS_KEY: bool = true;

    fn ask(&self, keys: Vec<K>) -> impl Future<Output = Result<Vec<(K, K)>, Fault>> + Send {
        futures_util::TryFutureExt::map_ok(self.0(keys), |keys: M| {
            keys.into_iter().map(|key| (key.clone(), key)).collect()
        })
    }

    fn key_of(found: &K) -> Option<&K> {
        Some(found)
    }
}

/// What one parser has been asked in one run.
struct Table<K, V> {
    keys: Mutex<Keys<K, V>>,
    /// It is held while a query is under way.
    turn: async_lock::Mutex<()>,
}

struct Keys<K, V> {
    /// Those with `None` are waiting, or are being asked for.
    answers: HashMap<K, Option<Answer<V>>>,
    waiting: Vec<K>,
    has_failed: bool,
}

#[derive(Clone)]
enum Answer<V> {
    Found(V),
    Unknown,
    Invalid(Issue),
}

impl<K: Clone + Eq + Hash, V: Clone> Table<K, V> {
    fn keys(&self) -> std::sync::MutexGuard<'_, Keys<K, V>> {
        self.keys.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// The answer, if it is there. Otherwise the key is noted for the next query.
    fn note(&self, key: &K) -> Option<Answer<V>> {
        let mut keys = self.keys();
        if !keys.answers.contains_key(key) {
            keys.answers.insert(key.clone(), None);
            keys.waiting.push(key.clone());
        }
        keys.answers[key].clone()
    }
}

impl<P: AsyncParser<Output = K>, K: Clone + Eq + Hash + Send + Sync + 'static, Q: Query<K>> LookUp<P, Q> {
    async fn answer(&self, key: K, run: &mut Run) -> Result<Answer<Q::Found>, Refused> {
        if !run.is_gathering_keys() {
            run.proceed_with_io()?;
        }
        let shared = Arc::clone(run.permits.as_ref().filter(|_| run.needed.is_none()).ok_or(Refused)?);
        let new = || -> Arc<dyn Any + Send + Sync> {
            let keys = Keys::<K, Q::Found> { answers: HashMap::new(), waiting: Vec::new(), has_failed: false };
            Arc::new(Table { keys: keys.into(), turn: ().into() })
        };
        let table: Arc<Table<K, Q::Found>> = shared.queries.table(self.id, new).downcast().map_err(|_| Refused)?;
        match table.note(&key) {
            Some(answer) => return Ok(answer),
            None if run.is_gathering_keys() => return Err(Refused),
            None => {}
        }
        let _turn = table.turn.lock().await;
        if table.note(&key).is_none() && !table.keys().has_failed {
            shared.queries.gather_keys(self.id).await;
            self.ask_all(&table, &key, run).await?;
        }
        table.note(&key).ok_or(Refused)
    }

    /// `own` may have been taken by a query that was then dropped.
    async fn ask_all(&self, table: &Table<K, Q::Found>, own: &K, run: &mut Run) -> Result<(), Refused> {
        let mut waiting = std::mem::take(&mut table.keys().waiting);
        waiting.extend((!waiting.contains(own)).then(|| own.clone()));
        for batch in waiting.chunks(self.batch) {
            let (found, otherwise) = match permitted(run, || self.query.ask(batch.to_vec())).await? {
                Ok(found) => (found, Answer::Unknown),
                Err(Fault(FaultKind::Invalid(issue))) => (Vec::new(), Answer::Invalid(issue)),
                Err(failure) => {
                    table.keys().has_failed = true;
                    return Err(run.fault(Path::default(), failure));
                }
            };
            let answers = batch.iter().map(|key| (key.clone(), otherwise.clone()));
            let found = found.into_iter().map(|(key, value)| (key, Answer::Found(value)));
            table.keys().answers.extend(answers.chain(found).map(|(key, answer)| (key, Some(answer))));
        }
        Ok(())
    }
}

#[diagnostic::do_not_recommend]
impl<P: AsyncParser<Output = K>, K: Clone + Eq + Hash + Send + Sync + 'static, Q: Query<K>> AsyncParser
    for LookUp<P, Q>
{
    type Output = Q::Found;

    fn read_async<'a>(&'a self, input: Input<'a>, run: &'a mut Run) -> Waiting<'a, Q::Found> {
        waiting(async move {
            let (mark, needed) = (run.mark(), partial::widen_for(|| Some(Path::default()), run));
            let answer = match self.parser.read_async(input, run).await.inspect_err(|_| run.fix_bound(mark)) {
                Ok(key) => self.answer(key, run).await,
                Err(refused) => Err(refused),
            };
            run.needed = needed;
            match answer? {
                Answer::Found(found) => Ok(found),
                Answer::Unknown => Err(run.blame(Path::default(), self.issue.clone())),
                Answer::Invalid(issue) => Err(run.blame(Path::default(), issue)),
            }
        })
    }

    fn shape(&self) -> Shape {
        let shape = self.parser.shape();
        Shape { is_opaque: true, is_transformed: shape.is_transformed || !Q::KEEPS_KEY, ..shape }
    }

    fn walk<'p>(&'p self, found: &Q::Found, walk: &mut Walk<'p>) -> Written {
        let Some(key) = Q::key_of(found) else { return Written::Unknown };
        let (before, written) = (walk.refusals(), self.parser.walk(key, walk));
        if walk.passed_since(before).is_ok() {
            let key = key.clone();
            walk.defer(|| {
                Box::pin(async move {
                    let found = self.query.ask(vec![key.clone()]).await.map_err(|fault| fault.at(Path::default()))?;
                    let passes = found.iter().any(|(passed, _)| *passed == key);
                    if passes { Ok(()) } else { Err(Errors::at_path(Path::default(), self.issue.clone()).into()) }
                })
            });
        }
        written
    }

    forward!(self => self.parser; is_blank);
}
