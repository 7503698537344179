//! The steps that await the caller's future.

use super::{AsyncParser, Waiting, partial, waiting};
use crate::input::Input;
use crate::issue::{Fault, Issue};
use crate::name::Path;
use crate::parser::{Refused, Run, Shape, forward};

/// Starts the caller's future once a permit is free, unless no more checks are wanted, or a partial run does not need
/// it.
pub(super) async fn permitted<Fut: Future>(run: &Run, start: impl FnOnce() -> Fut) -> Result<Fut::Output, Refused> {
    run.proceed_with_io()?;
    if run.focus.is_some() {
        return Err(Refused);
    }
    let _permit = match &run.permits {
        Some(permits) => Some(permits.semaphore.acquire().await),
        None => None,
    };
    Ok(start().await)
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
            let (mark, focus) = (run.mark(), partial::widen_for(|| Some(self.blamed.clone()), run));
            let parsed = match self.parser.read_async(input, run).await.inspect_err(|_| run.fix_bound(mark)) {
                Ok(value) => permitted(run, || (self.parse)(value)).await,
                Err(refused) => Err(refused),
            };
            run.focus = focus;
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
            let tested = value.clone();
            match permitted(run, || (self.holds)(tested)).await? {
                Ok(true) => Ok(value),
                Ok(false) => Err(run.blame(Path::default(), self.issue.clone())),
                Err(fault) => Err(run.fault(Path::default(), fault)),
            }
        })
    }

    fn shape(&self) -> Shape {
        Shape { is_opaque: true, ..self.parser.shape() }
    }

    forward!(self => self.parser; is_blank, write);
}
