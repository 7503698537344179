//! The derive's own parsers, around async ones.

use super::adapters::Inspected;
use super::drive::read_child;
use super::tagged::{LiftVariants, each};
use super::{AsyncParser, BoxAsyncParser, Waiting, waiting};
use crate::cursor::Input;
use crate::derived::keyed::{Keyed, Opened, Variants, keyed};
use crate::derived::untagged::Untagged;
use crate::derived::whole_default::{OneDefault, lending};
use crate::form::object::Member;
use crate::parser::merge::{Sent, replaced};
use crate::parser::{Run, Shape, Walk, Written, forward};

/// Like `keyed`, with parsers of either kind.
pub fn keyed_async<'p, T, Modes>(
    variants: Variants<T>,
    parsers: impl LiftVariants<'p, T, Modes>,
) -> Keyed<T, Vec<BoxAsyncParser<'p, T>>> {
    let mut lifted = (Vec::new(), Vec::new());
    parsers.lift(&mut lifted);
    keyed(variants, lifted.1)
}

#[diagnostic::do_not_recommend]
impl<T: Send> AsyncParser for Keyed<T, Vec<BoxAsyncParser<'_, T>>> {
    type Output = T;

    fn read_async<'a>(&'a self, input: Input<'a>, run: &'a mut Run) -> Waiting<'a, T> {
        waiting(async move {
            let mut chosen = match self.variants.open(input, false, run)? {
                Opened::Unit(unit) => return Ok(unit),
                Opened::Data(chosen) => chosen,
            };
            let read =
                read_child(Member(&chosen.located(), chosen.position), &self.parsers[chosen.position], run).await;
            chosen.object.close(run).and(read)
        })
    }

    fn merge_async<'a>(
        &'a self,
        input: Input<'a>,
        stored: &'a mut Self::Output,
        run: &'a mut Run,
    ) -> Waiting<'a, Sent> {
        waiting(async move {
            let own = self.variants.position_of(&|nth, walk| self.parsers[nth].walk(stored, walk));
            let sent = replaced(input, &Inspected(self), run);
            if input.members().is_some_and(|members| members.len() == 0) {
                return Ok(Sent::default());
            }
            let mut chosen = match self.variants.open(input, true, run)? {
                Opened::Unit(unit) => {
                    *stored = unit;
                    return Ok(sent);
                }
                Opened::Data(chosen) => chosen,
            };
            let (object, variant) = (chosen.located(), &self.parsers[chosen.position]);
            if own == Some(chosen.position) {
                let merged = super::merge::child(Member(&object, chosen.position), variant, stored, run).await;
                return chosen.close(merged, run);
            }
            let read = read_child(Member(&object, chosen.position), variant, run).await;
            *stored = chosen.object.close(run).and(read)?;
            Ok(sent)
        })
    }

    fn is_blank(&self, input: Input<'_>) -> bool {
        self.variants.is_blank(input, &Inspected(self))
    }

    fn shape(&self) -> Shape {
        self.variants.describe(&|visit| each(&self.parsers, visit))
    }

    fn walk<'p>(&'p self, value: &T, walk: &mut Walk<'p>) -> Written {
        self.variants.walk(value, walk, &|nth, walk| self.parsers[nth].walk(value, walk))
    }
}

#[diagnostic::do_not_recommend]
impl<P: AsyncParser> AsyncParser for Untagged<P> {
    type Output = P::Output;

    fn read_async<'a>(&'a self, input: Input<'a>, run: &'a mut Run) -> Waiting<'a, P::Output> {
        match self.both_ways(input, run) {
            Some(both) => waiting(async move { both.read_async(input, run).await }),
            None => self.0.read_async(input, run),
        }
    }

    forward!(self => self.0; is_blank, shape, walk_async, merge_async);
}

#[diagnostic::do_not_recommend]
impl<P: AsyncParser, D: Send + 'static> AsyncParser for OneDefault<P, D> {
    type Output = P::Output;

    fn read_async<'a>(&'a self, input: Input<'a>, run: &'a mut Run) -> Waiting<'a, P::Output> {
        let (mut left, mut reading) = (None, self.0.read_async(input, run));
        waiting(std::future::poll_fn(move |context| {
            lending::<D, _>(&mut left, || std::pin::Pin::new(&mut reading).poll(context))
        }))
    }

    forward!(self => self.0; is_blank, shape, walk_async, merge_async);
}
