//! Smaller bodies that the form judges as it did the first.

use proptest::arbitrary::any;
use proptest::strategy::{NewTree, Strategy, ValueTree};
use proptest::test_runner::TestRunner;
use serde_json::Value;

use super::dice::Dice;
use super::place::Place;
use super::scalar::exactly;
use super::search::Search;

/// A value to put somewhere, or `None` to take away what is there.
type Edit = (Place, Option<Value>);

pub(super) struct Shrinking<'f> {
    search: Search<'f>,
    /// The smallest body that is known to fail the test.
    failing: Value,
    current: Value,
    /// Which edit of `failing` to try next.
    next: usize,
    /// An edit took hold in this pass, so one that did not may do so in another.
    has_shrunk: bool,
}

impl<'f> Strategy for Search<'f> {
    type Tree = Shrinking<'f>;
    type Value = Value;

    fn new_tree(&self, runner: &mut TestRunner) -> NewTree<Self> {
        let body = self.find(Dice(any::<u64>().new_tree(runner)?.current()))?;
        Ok(Shrinking::new(self.clone(), body))
    }
}

impl<'f> Shrinking<'f> {
    fn new(search: Search<'f>, body: Value) -> Self {
        Self { search, failing: body.clone(), current: body, next: 0, has_shrunk: false }
    }

    fn advance(&mut self) -> bool {
        let supplied = &self.search.subject.supplied;
        let is_supplied = |at: &Place| {
            (0..=at.0.len()).any(|len| supplied.iter().any(|(place, _)| place.stands_for(&Place(at.0[..len].to_vec()))))
        };
        let edits: Vec<_> = edits(&self.failing).filter(|(place, _)| !is_supplied(place)).collect();
        loop {
            while let Some((place, value)) = edits.get(self.next) {
                let mut body = self.failing.clone();
                place.put(&mut body, value.clone());
                if self.search.is_wanted(&body) {
                    self.current = body;
                    return true;
                }
                self.next += 1;
            }
            if !std::mem::take(&mut self.has_shrunk) {
                return false;
            }
            self.next = 0;
        }
    }
}

fn edits(body: &Value) -> impl Iterator<Item = Edit> {
    Place::all(body).into_iter().flat_map(|(at, value)| {
        let values = simpler(value).into_iter().filter(move |new| new != value).map(Some);
        (!at.0.is_empty()).then_some(None).into_iter().chain(values).map(move |new| (at.clone(), new))
    })
}

/// The bodies that one edit makes of `body`.
#[cfg(feature = "derive")]
pub(super) fn smaller(body: &Value) -> impl Iterator<Item = Value> {
    edits(body).map(|(place, value)| {
        let mut body = body.clone();
        place.put(&mut body, value);
        body
    })
}

/// Simpler values of the same type, the simplest first.
fn simpler(value: &Value) -> Vec<Value> {
    let halvings = |size: i128| std::iter::successors(Some(size), |cut| Some(cut / 2)).take_while(|cut| *cut != 0);
    match value {
        Value::Bool(true) => vec![false.into()],
        Value::Number(number) => match (number.as_i128(), number.as_f64()) {
            (Some(whole), _) => halvings(whole).filter_map(|cut| exactly(whole - cut)).collect(),
            (None, double) => double.and_then(|double| exactly(double as i128)).into_iter().collect(),
        },
        // An empty string would stand for null in all but text.
        Value::String(text) if !text.is_empty() => {
            let length = text.chars().count();
            let shorter = halvings(length as i128 - 1).map(|cut| text.chars().take(length - cut as usize).collect());
            shorter.chain(["a".repeat(length)]).map(Value::String).collect()
        }
        _ => Vec::new(),
    }
}

impl ValueTree for Shrinking<'_> {
    type Value = Value;

    fn current(&self) -> Value {
        self.current.clone()
    }

    fn simplify(&mut self) -> bool {
        self.has_shrunk |= self.current != self.failing;
        self.failing = self.current.clone();
        self.advance()
    }

    fn complicate(&mut self) -> bool {
        if self.current == self.failing {
            return false;
        }
        self.next += 1;
        if !self.advance() {
            self.current = self.failing.clone();
        }
        true
    }
}
