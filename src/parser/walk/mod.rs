//! The one walk of a value beside its parser. It writes the input for that value, or runs the checks on it.

pub(crate) mod written;

use std::any::Any;
use std::borrow::Cow;
use std::marker::PhantomData;
#[cfg(feature = "async")]
use std::pin::Pin;

use super::{Data, Mark, Parser, Refused, Run, Sends, Written};
#[cfg(feature = "async")]
use crate::issue::Rejection;
use crate::issue::{Issue, code};
use crate::name::{Path, Step};
use crate::shape::Shape;

/// A step of the caller's that has yet to be awaited.
#[cfg(feature = "async")]
pub(crate) type Deferred<'p> = Pin<Box<dyn Future<Output = Result<(), Rejection<()>>> + Send + 'p>>;

/// Such a step, with its path from the inside out.
#[cfg(feature = "async")]
type DeferredAt<'p> = (Vec<Step>, Deferred<'p>);

/// Marks a value whose checks cannot be reached. It never gets into a report.
pub(crate) const UNREACHED: &str = "formwork::unreached";

/// The state of one walk. Only the steps that it defers borrow from the parser.
pub struct Walk<'p> {
    purpose: Purpose<'p>,
    /// How many checks have failed.
    refusals: usize,
    /// The value comes from outside, and is no default of the form's own. So it must be one that reading could give.
    is_verifying: bool,
    pub(crate) allows_nul: bool,
    /// Each has its path, from the innermost step outwards.
    #[cfg(feature = "async")]
    deferred: Vec<DeferredAt<'p>>,
}

enum Purpose<'p> {
    /// It writes the input, with a mark on each child that a page would not send back as it is.
    Editing,
    /// It writes the input and asks for no default, so it ends even where a default holds its own type.
    Writing,
    /// It only finds out whether the parser can have yielded the value, and so walks no child.
    Locating,
    Checking(&'p mut Run),
}

impl<'p> Walk<'p> {
    #[inline]
    fn new(purpose: Purpose<'p>) -> Self {
        Self {
            purpose,
            refusals: 0,
            is_verifying: false,
            allows_nul: false,
            #[cfg(feature = "async")]
            deferred: Vec::new(),
        }
    }

    #[inline]
    pub(crate) fn editing() -> Self {
        Self::new(Purpose::Editing)
    }

    #[inline]
    pub(crate) fn writing() -> Self {
        Self::new(Purpose::Writing)
    }

    #[inline]
    pub(crate) fn locating() -> Self {
        Self::new(Purpose::Locating)
    }

    #[inline]
    pub(crate) fn checking(run: &'p mut Run) -> Self {
        Self::new(Purpose::Checking(run))
    }

    #[inline]
    pub(crate) fn verifying(run: &'p mut Run) -> Self {
        Self { is_verifying: true, ..Self::checking(run) }
    }

    #[inline]
    pub(crate) fn is_verifying(&self) -> bool {
        self.is_verifying
    }

    /// Refuses a value from outside that its parser could not go through, or cannot have yielded.
    #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
    pub(crate) fn settle(&mut self, written: Written) -> Written {
        if matches!(written, Written::Unknown | Written::Other) && self.is_verifying {
            self.refuse_unreached(matches!(written, Written::Unknown));
            return Written::Withheld;
        }
        written
    }

    #[cold]
    fn refuse_unreached(&mut self, is_unknown: bool) {
        let issue = Issue::from_code(if is_unknown { UNREACHED } else { code::NOT_ALLOWED });
        self.check(|run| Err(run.blame(Path::default(), issue)));
    }

    #[inline]
    pub(crate) fn is_writing(&self) -> bool {
        !matches!(self.purpose, Purpose::Checking(_))
    }

    #[inline]
    fn run(&mut self) -> Option<&mut Run> {
        if let Purpose::Checking(run) = &mut self.purpose { Some(run) } else { None }
    }

    /// Passes unless a check has failed since [`refusals`](Self::refusals) gave `before`.
    #[inline]
    pub(crate) fn passed_since(&self, before: usize) -> Result<(), Refused> {
        if self.refusals == before { Ok(()) } else { Err(Refused) }
    }

    #[inline]
    pub(crate) fn refusals(&self) -> usize {
        self.refusals
    }

    /// Calls `write` only if the input is wanted.
    #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
    pub(crate) fn write(&self, write: impl FnOnce() -> Written) -> Written {
        if self.is_writing() { aside(write) } else { Written::Withheld }
    }

    /// Calls `check` only if the errors are wanted.
    #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
    pub(crate) fn check(&mut self, check: impl FnOnce(&mut Run) -> Result<(), Refused>) {
        if let Purpose::Checking(run) = &mut self.purpose {
            if check(run).is_err() {
                self.refusals += 1;
            }
        }
    }

    /// Refuses a single value that its parser would not have read.
    #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
    pub(crate) fn demand(&mut self, is_blank: bool, test: impl FnOnce() -> Result<(), Issue>) {
        let issue = |issue| if is_blank { Issue::from_code(code::REQUIRED) } else { issue };
        self.check(|run| test().map_err(|failure| run.blame(Path::default(), issue(failure))));
    }

    /// Lets `amend` change the issues that `walk` finds.
    pub(crate) fn amending(
        &mut self,
        walk: impl FnOnce(&mut Self) -> Written,
        amend: impl FnOnce(Mark, &mut Run),
    ) -> Written {
        let (mark, written) = (self.run().map(|run| run.mark()), walk(self));
        if let Some((mark, run)) = mark.zip(self.run()) {
            amend(mark, run);
        }
        written
    }

    /// Walks a field, an item or an entry.
    #[inline(always)]
    pub(crate) fn below(&mut self, step: impl Fn() -> Step, walk: impl FnOnce(&mut Self) -> Written) -> Written {
        let mark = self.run().map_or(Mark::START, |run| run.mark());
        #[cfg(feature = "async")]
        let earlier = self.deferred.len();
        let written = walk(self);
        #[cfg(feature = "async")]
        if self.deferred.len() != earlier {
            self.nest_deferred(earlier, step());
        }
        if let Some(run) = self.run() {
            if run.mark() != mark && step().has_key() {
                run.prefix(mark, &step);
            }
        }
        written
    }

    /// The same, for a child that is sure to be in the value. It gives the input only if that is wanted.
    #[inline(always)]
    pub(crate) fn child(
        &mut self,
        step: impl Fn() -> Step,
        walk: impl FnOnce(&mut Self) -> Written,
    ) -> Option<Written> {
        if matches!(self.purpose, Purpose::Locating) {
            return None;
        }
        let written = self.below(
            step,
            #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
            |this| {
                let written = walk(this);
                this.settle(written)
            },
        );
        if self.is_writing() {
            return Some(written);
        }
        // A walk that checks writes next to nothing, and finding that out by a drop would cost a call.
        if matches!(written, Written::Withheld) {
            std::mem::forget(written);
        }
        None
    }

    /// Walks a list. An item is lost if a page sends less than `least` for it.
    #[inline]
    pub(crate) fn list<I>(
        &mut self,
        items: impl IntoIterator<Item = I>,
        least: Sends,
        mut walk: impl FnMut(I, &mut Self) -> Written,
    ) -> Written {
        let mut all = Vec::new();
        for (nth, item) in items.into_iter().enumerate() {
            let written = self.child(
                move || Step::Index(nth),
                #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
                |this| walk(item, this),
            );
            if let Some(written) = written {
                all.push(written.needing(least));
            }
        }
        self.write(|| Data::List(all).into())
    }

    /// Walks a map. `key` gives the text of an entry's key, if it has any.
    #[inline]
    pub(crate) fn map<E: Copy>(
        &mut self,
        entries: impl IntoIterator<Item = E>,
        key: impl Fn(E) -> Option<String>,
        mut walk: impl FnMut(E, &mut Self) -> Written,
    ) -> Written {
        let mut all = Vec::new();
        for entry in entries {
            let written = self.child(|| Step::key(&key(entry).unwrap_or_default()), |this| walk(entry, this));
            if let Some(written) = written {
                let Some(key) = key(entry) else { return Written::Unknown };
                all.push((Some(Cow::Owned(key)), written.needing(Sends::Blanks)));
            }
        }
        self.write(|| Data::Object(all).into())
    }

    /// Walks with each of `count` parsers, any of which may have yielded the value, and gives the position of the first
    /// that did. A value passes if it passes with any of them, or if one cannot tell.
    pub(crate) fn one_of(
        &mut self,
        count: usize,
        walk: &mut dyn FnMut(usize, &mut Self) -> Written,
    ) -> Result<(usize, Written), Written> {
        let (before, mut refused, mut unknown) = (self.refusals, None, Written::Other);
        for nth in 0..count {
            #[cfg(feature = "async")]
            let earlier = self.deferred.len();
            let mut aside = self.run().map(|run| std::mem::replace(run, run.fork()));
            let written = match walk(nth, self) {
                Written::Unknown => self.settle(Written::Unknown),
                written => written,
            };
            self.run().zip(aside.as_mut()).into_iter().for_each(|(fork, run)| std::mem::swap(fork, run));
            match (written, std::mem::replace(&mut self.refusals, before) == before) {
                (Written::Other, _) => {}
                (Written::Unknown | Written::Unread, _) if self.is_writing() => unknown = Written::Unknown,
                (written, true) => {
                    self.run().zip(aside.as_mut()).into_iter().for_each(|(run, fork)| run.absorb(fork));
                    return Ok((nth, written));
                }
                (_, false) => refused = refused.or(aside.map(|fork| (nth, fork))),
            }
            #[cfg(feature = "async")]
            self.deferred.truncate(earlier);
        }
        let (nth, mut fork) = refused.ok_or(unknown)?;
        self.check(|run| {
            run.absorb(&mut fork);
            Err(Refused)
        });
        Ok((nth, Written::Withheld))
    }

    /// Walks a value whose parser takes a blank for `default`. A page must send at least `least` for any other.
    pub(crate) fn beside_default<T>(
        &mut self,
        (value, parser): (&T, impl Walks<'p, T>),
        least: Sends,
        default: impl FnOnce() -> T,
    ) -> Written {
        let (written, plainly) =
            (parser.walk_value(value, self), |value: &T| parser.walk_value(value, &mut Self::writing()));
        let differs = matches!(self.purpose, Purpose::Editing) && plainly(value) != plainly(&default());
        if differs { written.needing(least) } else { written }
    }
}

#[cfg(feature = "async")]
impl<'p> Walk<'p> {
    /// Has a step awaited after the walk, if the errors are wanted.
    pub(crate) fn defer(&mut self, step: impl FnOnce() -> Deferred<'p>) {
        self.deferred.extend((!self.is_writing()).then(|| (Vec::new(), step())));
    }

    #[cold]
    fn nest_deferred(&mut self, earlier: usize, step: Step) {
        self.deferred[earlier..].iter_mut().for_each(|(path, _)| path.extend(step.has_key().then(|| step.clone())));
    }

    pub(crate) fn into_deferred(self) -> Option<(&'p mut Run, Vec<DeferredAt<'p>>)> {
        if let Purpose::Checking(run) = self.purpose { Some((run, self.deferred)) } else { None }
    }

    /// For a parser that does not outlive the call, and so can defer nothing.
    pub(crate) fn at_once<'s>(&'s mut self) -> Walk<'s> {
        let purpose = match &mut self.purpose {
            Purpose::Editing => Purpose::Editing,
            Purpose::Writing => Purpose::Writing,
            Purpose::Locating => Purpose::Locating,
            Purpose::Checking(run) => Purpose::Checking(run),
        };
        Walk { is_verifying: self.is_verifying, allows_nul: self.allows_nul, ..Walk::new(purpose) }
    }

    /// Whether a step would be lost, if this walk ended here, that its value must pass.
    pub(crate) fn owes_steps(&self) -> bool {
        self.is_verifying && !self.deferred.is_empty()
    }

    pub(crate) fn add_refusals(&mut self, count: usize) {
        self.refusals += count;
    }
}

/// Keeps the code that writes out of the way of the code that checks.
#[cold]
#[inline(never)]
fn aside(write: impl FnOnce() -> Written) -> Written {
    write()
}

/// A sync or an async parser of `T`, to a walk. The names differ from `Parser`'s so that no call is ambiguous.
pub trait Walks<'p, T>: Copy {
    fn walk_value(self, value: &T, walk: &mut Walk<'p>) -> Written;

    /// The same, for a value that has these children, and that need not be built.
    fn walk_unbuilt(self, children: &[&dyn Any], walk: &mut Walk<'p>, _: Owned<T>) -> Written;

    /// Whether `value` passes the checks that do no I/O.
    fn passes(self, value: &T) -> bool;

    fn walked_shape(self) -> Shape;
}

/// As a parameter, it lets a method assume `T: 'static`, and so the same of each child of `T`. The compiler does not
/// draw that conclusion from a `where` clause.
pub type Owned<T> = PhantomData<&'static T>;

impl<'p, P: Parser> Walks<'p, P::Output> for &P {
    #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
    fn walk_value(self, value: &P::Output, walk: &mut Walk<'p>) -> Written {
        P::walk(self, value, walk)
    }

    #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
    fn walk_unbuilt(self, children: &[&dyn Any], walk: &mut Walk<'p>, _: Owned<P::Output>) -> Written {
        P::walk_children(self, children, walk, PhantomData)
    }

    fn walked_shape(self) -> Shape {
        self.shape()
    }

    fn passes(self, value: &P::Output) -> bool {
        let mut run = Run::offline();
        P::walk(self, value, &mut Walk::checking(&mut run));
        !run.has_errors()
    }
}

/// Walks a child that a value was made of, if it is a `T`.
#[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
pub(crate) fn walk_child<'p, T: 'static>(
    child: Option<&&dyn Any>,
    parser: impl Walks<'p, T>,
    walk: &mut Walk<'p>,
) -> Written {
    let Some(value) = child.and_then(|child| child.downcast_ref()) else { return Written::Unknown };
    parser.walk_value(value, walk)
}

/// The parser of `T` before a conversion, in the middle of a walk.
pub trait Before<T> {
    /// Walks `value`.
    fn whole(&mut self, value: &T) -> Written;

    fn walk_children(&mut self, children: &[&dyn Any], _: Owned<T>) -> Written;
}

impl<T: 'static> dyn Before<T> + '_ {
    /// Walks a record, a tuple or a list that has these values in it.
    #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
    pub fn parts(&mut self, children: &[&dyn Any]) -> Written {
        self.walk_children(children, PhantomData)
    }
}

impl<'p, T, W: Walks<'p, T>> Before<T> for (W, &mut Walk<'p>) {
    #[inline]
    fn whole(&mut self, value: &T) -> Written {
        self.0.walk_value(value, self.1)
    }

    #[cfg_attr(not(any(debug_assertions, target_family = "wasm")), inline(always))]
    fn walk_children(&mut self, children: &[&dyn Any], _: Owned<T>) -> Written {
        self.0.walk_unbuilt(children, self.1, PhantomData)
    }
}

/// Finds what a parser of `T` must have yielded for there to be this `U`, and has that parser walk it.
pub type Back<T, U> = fn(&U, &mut dyn Before<T>) -> Written;

/// The way back of a container that was filled from a list.
pub fn walk_items<'i, T: 'static>(items: impl IntoIterator<Item = &'i T>, list: &mut dyn Before<Vec<T>>) -> Written {
    list.parts(&items.into_iter().map(|item| item as &dyn Any).collect::<Vec<_>>())
}
