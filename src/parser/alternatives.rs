//! `or`: another parser after a reading error, and the choice of whose errors to report.

use super::run::Kind as ErrorKind;
use super::{Ending, Inspect, Parser, Refused, Run, Shape, Written, json_part, keys};
use crate::input::source::{self, Source};
use crate::input::{Document, Input, Limits, Question, Scope};
use crate::issue::{Issue, code};
use crate::shape::Graph;

/// In a recursive form, alternatives can double the work at each level. So many returns to one node end the run.
const MOST_RETRIES: u32 = 256;

/// The question is whether the alternatives hold themselves.
#[derive(Debug, Clone, Copy)]
#[must_use]
pub struct Or<A, B>(pub(crate) A, pub(crate) B, pub(crate) Question);

/// Writes the methods of `Or` that do not read, for either trait. `$wrap` makes its left side one to `Inspect`.
macro_rules! describe_or {
    ($wrap:expr) => {
        fn is_blank(&self, input: Input<'_>) -> bool {
            self.0.is_blank(input) && self.1.is_blank(input)
        }

        fn shape(&self) -> Shape {
            Shape::new($crate::shape::Kind::Either(Box::new([self.0.shape(), self.1.shape()])))
        }

        fn write(&self, output: &Self::Output) -> Written {
            $crate::parser::alternatives::write_either(&$wrap(&self.0), self.0.write(output), &|| self.1.write(output))
        }
    };
}
#[cfg(feature = "async")]
pub(crate) use describe_or;

#[diagnostic::do_not_recommend]
impl<A: Parser, B: Parser<Output = A::Output>> Parser for Or<A, B> {
    type Output = A::Output;

    fn read(&self, input: Input<'_>, run: &mut Run) -> Result<A::Output, Refused> {
        let mut contest = Contest::new(json_part::opened(input, &|| self.shape(), run)?, run);
        loop {
            let (is_left, input, fork) = contest.turn();
            let read = if is_left { self.0.read(input, fork) } else { self.1.read(input, fork) };
            if let Some(outcome) = contest.judge(self, self.2, run) {
                return outcome.and(read);
            }
        }
    }

    describe_or!(std::convert::identity);
}

/// The left side's input, or else the right side's, which is exact only if the left side would not read it first.
pub(crate) fn write_either(left: &dyn Inspect, by_left: Written, by_right: &dyn Fn() -> Written) -> Written {
    let is_known = |written: &Written| !matches!(written, Written::Unknown | Written::Unread);
    if is_known(&by_left) {
        return by_left;
    }
    let Some(written) = Some(by_right()).filter(is_known) else { return Written::Unknown };
    let (mut pairs, mut document) = (Vec::new(), Document::default());
    written.add_pairs("0", &mut pairs);
    let is_taken = source::pairs(pairs).read(&Limits::WIDEST, &mut document).is_err() || {
        let scope = Scope::root(&document);
        keys::is_readable(scope.input().member("0").unwrap_or(scope.input().absent()), left)
    };
    written.inexact_if(is_taken)
}

/// Decides which side of an `or` reads next, and whose keys and issues count.
///
/// The left side has a trial, which ends at its first reading error. Then the right side reads. If that fails too, and
/// the left side fitted better, the left side reads again, this time to find all its errors.
pub(crate) struct Contest<'a> {
    input: Input<'a>,
    turn: Turn,
    attempt: Attempt<'a>,
    /// The left side's trial, once it has failed.
    failed: Option<Attempt<'a>>,
}

#[derive(Clone, Copy, PartialEq)]
enum Turn {
    Left,
    Right,
    LeftAgain,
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

impl<'a> Contest<'a> {
    pub(crate) fn new(input: Input<'a>, run: &Run) -> Self {
        Self { input, turn: Turn::Left, attempt: Attempt::new(input, run.trial()), failed: None }
    }

    /// Whether the left side is to read, and with what input and run.
    pub(crate) fn turn(&mut self) -> (bool, Input<'_>, &mut Run) {
        (self.turn != Turn::Right, self.attempt.scope.input(), &mut self.attempt.fork)
    }

    /// Ends a turn. `None` calls for another, and `Some(Ok(()))` makes this turn's result that of the `or`.
    pub(crate) fn judge(&mut self, or: &dyn Inspect, recurs: Question, run: &mut Run) -> Option<Result<(), Refused>> {
        let (turn, fork) = match (self.turn, &mut self.failed) {
            (Turn::Left, _) if run.is_surveying_broadly() => {
                self.attempt.accept(run);
                (Turn::Right, run.fork())
            }
            (Turn::Left, _) if self.attempt.fork.reading_error().is_some() => {
                let is_endless = self.input.count_retry() / (1 + run.rereads()) > MOST_RETRIES
                    && self.input.remembered(recurs, || Graph::new(&or.described()).may_recur());
                if is_endless {
                    return Some(Err(run.end(Ending::TooDeep)));
                }
                (Turn::Right, if run.is_surveying() { run.trial() } else { run.fork() })
            }
            (Turn::Right, Some(left)) if self.attempt.gives_way_to(left) => {
                if !run.wants_all_errors() {
                    left.accept(run);
                    return Some(Err(Refused));
                }
                (Turn::LeftAgain, run.reread())
            }
            _ => {
                self.attempt.accept(run);
                return Some(Ok(()));
            }
        };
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

    /// `fail()` never gives way. It stands last so that its own message is the one reported.
    fn gives_way_to(&self, earlier: &Self) -> bool {
        let has_shape = |(issue, kind): (&Issue, _)| kind != ErrorKind::Refusal || !issue.path().is_empty();
        self.fork.reading_error().is_some_and(has_shape) && earlier.fit() > self.fit()
    }

    /// `None` if there was no reading error.
    fn fit(&self) -> Option<Fit> {
        let (issue, kind) = self.fork.reading_error()?;
        // A text source can read a single value as a list of one, but that is not how it was sent.
        let is_single = self.scope.input().span().len() == 1 && self.scope.input().members().is_none();
        let depth_of_error = if is_single { 0 } else { issue.path().steps().len() };
        let plausibility = match issue.code() {
            _ if depth_of_error == 0 => (kind > ErrorKind::Unlike).into(),
            code::WRONG_TYPE => 0,
            code::NOT_ALLOWED => 1,
            _ => 2,
        };
        let claims = self.scope.claims();
        Some(Fit { declared_keys: claims.places.len(), takes_any_key: claims.has_rest, depth_of_error, plausibility })
    }
}
