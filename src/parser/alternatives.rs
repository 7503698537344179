//! `or`: another parser after a reading error, and the choice of whose errors to report.

use super::run::Cause;
use super::{Inspect, Parser, Refused, Run, Shape, Walk, Written, json_part, keys};
use crate::cursor::{Input, Question, Scope};
use crate::document::{Finding, ParserId, STEP};
use crate::issue::{Issue, code};
use crate::name::{Path, Step};
use crate::parser::Merged;
use crate::parser::merge;

#[derive(Debug, Clone, Copy)]
#[must_use]
pub struct Or<A, B>(pub(crate) A, pub(crate) B, pub(crate) ParserId);

/// Writes the methods of `Or` that do not read, for either trait. `$wrap` makes its left side one to `Inspect`.
macro_rules! describe_or {
    ($wrap:expr $(, $borrow:lifetime)?) => {
        fn is_blank(&self, input: Input<'_>) -> bool {
            input.budget().spend($crate::document::STEP).is_some() && self.0.is_blank(input) && self.1.is_blank(input)
        }

        fn shape(&self) -> Shape {
            Shape::new($crate::shape::Kind::Either(Box::new([self.0.shape(), self.1.shape()])))
        }

        fn walk<'p>(&$($borrow)? self, value: &Self::Output, walk: &mut Walk<'p>) -> Written {
            let side = &mut |nth, walk: &mut Walk<'p>| if nth == 0 { self.0.walk(value, walk) } else { self.1.walk(value, walk) };
            match walk.one_of(2, side) {
                Ok((1, written)) if walk.is_writing() => $crate::parser::alternatives::unless_taken(written, &$wrap(&self.0)),
                Ok((_, written)) | Err(written) => written,
            }
        }
    };
}
#[cfg(feature = "async")]
pub(crate) use describe_or;

#[diagnostic::do_not_recommend]
impl<A: Parser, B: Parser<Output = A::Output>> Parser for Or<A, B> {
    type Output = A::Output;

    fn read(&self, input: Input<'_>, run: &mut Run) -> Result<A::Output, Refused> {
        let mut choosing = Choosing::new(input, self, self.2, run)?;
        loop {
            let (is_left, input, fork) = choosing.turn();
            let read = if is_left { self.0.read(input, fork) } else { self.1.read(input, fork) };
            if let Some(outcome) = choosing.judge(run) {
                return outcome.and(read);
            }
        }
    }

    fn merge(&self, input: Input<'_>, stored: &mut A::Output, run: &mut Run) -> Merged {
        let sides: [&dyn Parser<Output = A::Output>; 2] = [&self.0, &self.1];
        match merge::only_source(2, &|nth, walk| sides[nth].walk(stored, walk)) {
            Some(nth) if merge::stays_on_side(input, (&sides[nth], self), run)? => sides[nth].merge(input, stored, run),
            Some(_) => merge::replace(self, input, stored, run),
            None => merge::require_whole(input, self, run).and_then(|()| merge::replace(self, input, stored, run)),
        }
    }

    describe_or!(std::convert::identity);
}

/// The right side's input, which is exact only if the `left` side would not read it first.
pub(crate) fn unless_taken(written: Written, left: &dyn Inspect) -> Written {
    let is_taken = written.as_sent(&|input| keys::is_readable(input, left)) != Some(false);
    written.inexact_if(is_taken)
}

/// Decides which side of an `or` reads next, and whose keys and issues count.
///
/// Each side in turn has a trial, which ends at its first reading error. If both fail, the one that fitted better reads
/// again, this time to find all its errors.
///
/// In a recursive form, both sides may read the same children. So the outcome is remembered, and a side is chosen only
/// once for a value. A later trial around it passes over it, and is repeated in full only if it passes. So the time stays linear
/// however deep the value lies.
pub(crate) struct Choosing<'a> {
    input: Input<'a>,
    question: Question<'a>,
    turn: Turn,
    attempt: Attempt<'a>,
    /// The left side's trial, once it has failed.
    failed: Option<Attempt<'a>>,
}

#[derive(Clone, Copy, PartialEq)]
enum Turn {
    Left,
    /// The trial passed, but made no value.
    LeftInFull,
    Right,
    /// The side is known, and reads for its value or its errors.
    Settled {
        is_left: bool,
    },
}

/// One side's reading, with the keys that it claimed and the issues that it found.
struct Attempt<'a> {
    scope: Scope<'a>,
    fork: Run,
}

/// How near a failed alternative came to what was sent. The fields count in their order.
#[derive(PartialEq, PartialOrd)]
struct Fit {
    declared_keys: usize,
    takes_any_key: bool,
    depth_of_error: usize,
    /// It is higher if the first error says less against the alternative's being the one that was meant.
    plausibility: u8,
}

impl<'a> Choosing<'a> {
    pub(crate) fn new(input: Input<'a>, or: &dyn Inspect, id: ParserId, run: &mut Run) -> Result<Self, Refused> {
        let input = json_part::opened(input, or, run)?;
        input.budget().spend(STEP).ok_or(Refused)?;
        let question = Question::new(input, id);
        let may_pass_over = run.may_skip() && !input.is_in_scope();
        let (turn, fork) = match question.recall().filter(|_| !run.is_surveying_broadly()) {
            Some(Finding::Side { error, .. }) if may_pass_over => return Err(Self::pass_over(error, run)),
            Some(Finding::LikelyLeft) if may_pass_over => return Err(run.skip()),
            // The keys that it would claim in a scope could change the outcome, but its values cannot.
            Some(Finding::Side { is_left, error: None }) if run.may_skip() && run.reads_values() => {
                run.skip();
                (Turn::Settled { is_left }, run.exact_survey())
            }
            Some(Finding::Side { is_left, .. }) => (Turn::Settled { is_left }, run.fork()),
            Some(_) if !run.may_skip() => (Turn::LeftInFull, run.trial(false)),
            _ => (Turn::Left, run.trial(true)),
        };
        Ok(Self { input, question, turn, attempt: Attempt::new(input, fork), failed: None })
    }

    /// Leaves in place of a known error one that fits as well. No report has it, since a trial that skips is repeated.
    fn pass_over(error: Option<(u16, &'static str)>, run: &mut Run) -> Refused {
        if let Some((depth, code)) = error {
            let path = (0..depth).fold(Path::default(), |path, _| path.with(Step::Index(0)));
            run.unreadable(Issue::from_code(code).at(path));
        }
        run.skip()
    }

    /// Whether the left side is to read, and with what input and run.
    pub(crate) fn turn(&mut self) -> (bool, Input<'_>, &mut Run) {
        let is_left = !matches!(self.turn, Turn::Right | Turn::Settled { is_left: false });
        (is_left, self.attempt.scope.input(), &mut self.attempt.fork)
    }

    /// Ends a turn. `None` calls for another, and `Some(Ok(()))` makes this turn's result that of the `or`.
    pub(crate) fn judge(&mut self, run: &mut Run) -> Option<Result<(), Refused>> {
        let error = self.attempt.error();
        let (turn, fork) = match (self.turn, &mut self.failed) {
            (Turn::Left, _) if run.is_surveying_broadly() => {
                self.attempt.accept(run);
                (Turn::Settled { is_left: false }, run.fork())
            }
            (Turn::Left | Turn::LeftInFull, _) if error.is_some() => (Turn::Right, run.trial(run.may_skip())),
            (Turn::Left, _) if self.attempt.fork.has_skipped() && (!run.may_skip() || self.input.is_shared()) => {
                (Turn::LeftInFull, run.trial(false))
            }
            (Turn::Right, Some(left)) if error.is_some() => {
                let is_left = self.attempt.gives_way_to(left);
                let nearest = if is_left { left } else { &mut self.attempt };
                self.question.remember(Finding::Side { is_left, error: nearest.error() });
                if !run.wants_all_errors() && (run.may_skip() || !nearest.fork.has_skipped()) {
                    nearest.accept(run);
                    return Some(Err(Refused));
                }
                (Turn::Settled { is_left }, run.fork())
            }
            (turn, _) => {
                match turn {
                    Turn::Settled { .. } => {}
                    Turn::Left if self.attempt.fork.has_skipped() => self.question.remember(Finding::LikelyLeft),
                    _ => self.question.remember(Finding::Side { is_left: turn != Turn::Right, error }),
                }
                self.attempt.accept(run);
                return Some(Ok(()));
            }
        };
        self.input.budget().spend(STEP);
        self.failed = Some(std::mem::replace(&mut self.attempt, Attempt::new(self.input, fork)));
        self.turn = turn;
        None
    }
}

impl<'a> Attempt<'a> {
    fn new(input: Input<'a>, fork: Run) -> Self {
        Self { scope: Scope::open(input, None), fork }
    }

    fn accept(&mut self, run: &mut Run) {
        self.scope.commit();
        run.absorb(&mut self.fork);
    }

    fn error(&self) -> Option<(u16, &'static str)> {
        let (issue, _) = self.fork.reading_error()?;
        let weighed = [code::REQUIRED, code::WRONG_TYPE, code::NOT_ALLOWED];
        let code = weighed.into_iter().find(|code| *code == issue.code()).unwrap_or(code::INVALID);
        Some((issue.path().steps().len() as u16, code))
    }

    /// `fail()` never gives way. It stands last so that its own message is the one reported.
    fn gives_way_to(&self, earlier: &Self) -> bool {
        let has_shape = |(issue, cause): (&Issue, _)| cause != Cause::Refusal || !issue.path().is_empty();
        self.fork.reading_error().is_some_and(has_shape) && earlier.fit() > self.fit()
    }

    /// `None` if there was no reading error.
    fn fit(&self) -> Option<Fit> {
        let (issue, cause) = self.fork.reading_error()?;
        // A text source can read a single value as a list of one, but that is not how it was sent.
        let is_single = self.scope.input().span().len() == 1 && !self.scope.input().is_object();
        let depth_of_error = if is_single { 0 } else { issue.path().steps().len() };
        let plausibility = match issue.code() {
            _ if depth_of_error == 0 => (cause > Cause::Unlike).into(),
            code::WRONG_TYPE => 0,
            code::NOT_ALLOWED => 1,
            _ => 2,
        };
        let claims = self.scope.claims();
        Some(Fit { declared_keys: claims.places.len(), takes_any_key: claims.has_rest, depth_of_error, plausibility })
    }
}
