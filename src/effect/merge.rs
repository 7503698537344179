//! Partial updates by async parsers. The rules are those of [`crate::parser::merge`].

use std::any::Any;
use std::marker::PhantomData;

use super::adapters::Inspected;
use super::waiting::{Waiting, waiting};
use super::{AsyncForm, AsyncParser};
use crate::cursor::Input;
use crate::form::parted::{Parted, Parts};
use crate::form::{Patched, Patching};
use crate::parser::merge::{self, Change, Merged, Sent};
use crate::parser::{Child, Refused, Run, Shape, Stage, Then, forward};

/// Changes `stored` as `input` asks, whatever that is.
pub(super) async fn value<P: AsyncParser>(
    parser: &P,
    input: Input<'_>,
    stored: &mut P::Output,
    run: &mut Run,
) -> Merged {
    match Change::of(input, &Inspected(parser), run)? {
        Change::Keep => Ok(Sent::default()),
        Change::Replace => replace(parser, input, stored, run).await,
        Change::Merge(object) => parser.merge_async(object, stored, run).await,
    }
}

/// The same for a field or an entry, whose issues it puts at that child's path.
pub(super) async fn child<'i, P: AsyncParser>(
    child: impl Child<'i> + Send,
    parser: &P,
    stored: &mut P::Output,
    run: &mut Run,
) -> Merged {
    let mark = run.mark();
    run.descend(|| child.step());
    let merged = match child.enter(run) {
        Ok(input) => value(parser, input, stored, run).await,
        Err(refused) => Err(refused),
    };
    run.ascend();
    child.leave(mark, run);
    merged
}

pub(super) async fn replace<P: AsyncParser>(
    parser: &P,
    input: Input<'_>,
    stored: &mut P::Output,
    run: &mut Run,
) -> Merged {
    let sent = merge::replaced(input, &Inspected(parser), run);
    *stored = parser.read_async(input, run).await?;
    Ok(sent)
}

/// For a value that cannot be taken apart.
pub(super) async fn replace_whole<P: AsyncParser>(
    parser: &P,
    input: Input<'_>,
    stored: &mut P::Output,
    run: &mut Run,
) -> Merged {
    merge::require_whole(input, &Inspected(parser), run)?;
    replace(parser, input, stored, run).await
}

#[diagnostic::do_not_recommend]
impl<P: AsyncParser<Output: 'static>, S: Stage<P::Output, Output: Send> + Send + Sync, G> AsyncParser
    for Parted<Then<P, S>, G>
where
    G: for<'v> Fn(&'v mut S::Output) -> Parts<'v, dyn Any + Send> + Send + Sync,
{
    type Output = S::Output;

    fn merge_async<'a>(&'a self, input: Input<'a>, stored: &'a mut S::Output, run: &'a mut Run) -> Waiting<'a, Sent> {
        waiting(async move {
            let Self(built @ Then(parser, _), parts) = self;
            let input = input.reenter().ok_or(Refused)?;
            let merged = match parts(stored) {
                Parts::Fields(fields) => parser.merge_children_async(input, fields, run, PhantomData).await?,
                Parts::Content(content) => match content.downcast_mut() {
                    Some(content) => Some(parser.merge_async(input, content, run).await?),
                    None => None,
                },
                Parts::Other => return replace(built, input, stored, run).await,
            };
            if let Some(sent) = merged { Ok(sent) } else { replace_whole(built, input, stored, run).await }
        })
    }

    forward!(self => self.0; read_async, is_blank, shape, walk_async, bound_items);
}

#[diagnostic::do_not_recommend]
impl<B: AsyncForm, G> AsyncForm for Parted<B, G>
where
    Self: AsyncParser,
{
    type Fields = B::Fields;
}

#[diagnostic::do_not_recommend]
impl<F: AsyncForm<Output: Clone + Sync>> AsyncParser for Patching<F, &F::Output> {
    type Output = Patched<F::Output, F::Fields>;

    fn read_async<'a>(&'a self, input: Input<'a>, run: &'a mut Run) -> Waiting<'a, Self::Output> {
        waiting(async move {
            if run.is_surveying() {
                return self.0.read_async(input, run).await.and(Err(Refused));
            }
            // A live check runs the steps of all that was sent, since any of it may bear on a rule.
            let (mut stored, needed) = (self.1.clone(), run.needed.take());
            let merged = value(&self.0, input.in_patch(true), &mut stored, run).await;
            run.needed = needed;
            run.proceed().and(merged).map(|sent| Patched::new(stored, sent))
        })
    }

    fn shape(&self) -> Shape {
        self.0.shape().of_patch()
    }

    forward!(self => self.0; is_blank);
}

#[diagnostic::do_not_recommend]
impl<F: AsyncForm<Output: Clone + Sync>> AsyncForm for Patching<F, &F::Output> {
    type Fields = F::Fields;
}
