//! The steps that await the caller's future.

use super::{AsyncParser, Waiting, partial, waiting};
use crate::cursor::Input;
use crate::issue::{Errors, Fault, FaultKind, Issue, Rejection};
use crate::name::Path;
use crate::parser::Sent;
use crate::parser::{Refused, Run, Shape, Walk, Written, forward};

/// Starts the caller's future once a permit is free, unless no more checks are wanted, or a partial run does not need
/// it.
pub(super) async fn permitted<Fut: Future>(run: &Run, start: impl FnOnce() -> Fut) -> Result<Fut::Output, Refused> {
    run.proceed_with_io()?;
    if run.needed.is_some() {
        return Err(Refused);
    }
    let _permit = match &run.permits {
        Some(permits) => Some(permits.semaphore.acquire().await),
        None => None,
    };
    Ok(start().await)
}

/// Awaits the steps that `walk` has deferred, and passes if all its checks have.
pub(super) async fn finish_walk(walk: Walk<'_>) -> Result<(), Refused> {
    let mut outcome = walk.passed_since(0);
    let Some((run, deferred)) = walk.into_deferred() else { return outcome };
    for (path, step) in deferred {
        let (mark, tested) = (run.mark(), permitted(run, || step).await);
        path.iter().rev().for_each(|step| run.descend(|| step.clone()));
        outcome = outcome.and(tested.and_then(|tested| tested.map_err(|rejection| run.reject(rejection))));
        for step in path {
            run.ascend();
            run.nest(mark, || step.clone());
        }
    }
    outcome
}

impl Fault {
    pub(super) fn at<S>(self, blamed: Path) -> Rejection<S> {
        match self.0 {
            FaultKind::Invalid(issue) => Errors::at_path(blamed, issue).into(),
            FaultKind::Failed(failure) => failure.into(),
        }
    }
}

#[derive(Debug, Clone)]
#[must_use]
pub struct Awaited<P, F> {
    pub(super) parser: P,
    pub(super) parse: F,
    pub(super) blamed: Path,
}

#[diagnostic::do_not_recommend]
impl<P: AsyncParser, U: Send, F, Fut> AsyncParser for Awaited<P, F>
where
    F: Fn(P::Output) -> Fut + Send + Sync,
    Fut: Future<Output = Result<U, Fault>> + Send,
{
    type Output = U;

    fn read_async<'a>(&'a self, input: Input<'a>, run: &'a mut Run) -> Waiting<'a, U> {
        waiting(async move {
            let (mark, needed) = (run.mark(), partial::widen_for(|| Some(self.blamed.clone()), run));
            let parsed = match self.parser.read_async(input, run).await.inspect_err(|_| run.fix_bound(mark)) {
                Ok(value) => permitted(run, || (self.parse)(value)).await,
                Err(refused) => Err(refused),
            };
            run.needed = needed;
            parsed?.map_err(|fault| run.fault(self.blamed.clone(), fault))
        })
    }

    fn shape(&self) -> Shape {
        Shape { is_opaque: true, is_transformed: true, ..self.parser.shape() }
    }

    forward!(self => self.parser; is_blank);
}

#[derive(Debug, Clone)]
#[must_use]
pub struct Ensured<P, F> {
    pub(super) parser: P,
    pub(super) holds: F,
    pub(super) issue: Issue,
}

impl<P, F> Ensured<P, F> {
    async fn test<T, Fut: Future<Output = Result<bool, Fault>>>(&self, value: T, run: &mut Run) -> Result<(), Refused>
    where
        F: Fn(T) -> Fut,
    {
        match permitted(run, || (self.holds)(value)).await? {
            Ok(true) => Ok(()),
            Ok(false) => Err(run.blame(Path::default(), self.issue.clone())),
            Err(fault) => Err(run.fault(Path::default(), fault)),
        }
    }
}

#[diagnostic::do_not_recommend]
impl<P: AsyncParser<Output: Clone>, F, Fut> AsyncParser for Ensured<P, F>
where
    F: Fn(P::Output) -> Fut + Send + Sync,
    Fut: Future<Output = Result<bool, Fault>> + Send,
{
    type Output = P::Output;

    fn read_async<'a>(&'a self, input: Input<'a>, run: &'a mut Run) -> Waiting<'a, P::Output> {
        waiting(async move {
            let value = self.parser.read_async(input, run).await?;
            self.test(value.clone(), run).await.map(|()| value)
        })
    }

    fn merge_async<'a>(
        &'a self,
        input: Input<'a>,
        stored: &'a mut Self::Output,
        run: &'a mut Run,
    ) -> Waiting<'a, Sent> {
        waiting(async move {
            let sent = self.parser.merge_async(input, stored, run).await?;
            if sent.is_empty() { Ok(sent) } else { self.test(stored.clone(), run).await.map(|()| sent) }
        })
    }

    fn shape(&self) -> Shape {
        Shape { is_opaque: true, ..self.parser.shape() }
    }

    fn walk<'p>(&'p self, value: &P::Output, walk: &mut Walk<'p>) -> Written {
        let (before, written) = (walk.refusals(), self.parser.walk(value, walk));
        if walk.passed_since(before).is_ok() {
            walk.defer(|| {
                let value = value.clone();
                Box::pin(async move {
                    let holds = (self.holds)(value).await.map_err(|fault| fault.at(Path::default()))?;
                    if holds { Ok(()) } else { Err(Errors::at_path(Path::default(), self.issue.clone()).into()) }
                })
            });
        }
        written
    }

    forward!(self => self.parser; is_blank, bound_items);
}
