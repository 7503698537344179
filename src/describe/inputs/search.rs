//! The strategy: build a body, ask the form, and draw again what it blames.

use proptest::strategy::BoxedStrategy;
use std::collections::HashMap;
use std::fmt;
use std::rc::Rc;

use serde_json::Value;

use super::Verdict;
use super::build::Builder;
use super::dice::Dice;
use super::place::Place;
use super::spoil::faults;
use crate::describe::graph::Graph;
use crate::shape::Shape;

const MOST_ROUNDS: usize = 2000;
/// After this many draws of one value, the fault may lie with its neighbours, so what holds it is drawn again.
const PATIENCE: u32 = 12;

/// A form without its types.
#[derive(Clone)]
pub(super) struct Subject<'f> {
    pub(super) shape: Rc<Shape>,
    pub(super) judge: Rc<dyn Fn(&Value) -> Verdict + 'f>,
    pub(super) supplied: Vec<(Place, BoxedStrategy<Value>)>,
}

#[derive(Clone)]
pub(super) struct Search<'f> {
    pub(super) subject: Subject<'f>,
    pub(super) wrong: Option<Place>,
}

impl Search<'_> {
    pub(super) fn is_wanted(&self, body: &Value) -> bool {
        (self.subject.judge)(body).is_as_wanted(self.wrong.as_ref())
    }

    pub(super) fn find(&self, mut dice: Dice) -> Result<Value, String> {
        let (graph, seed) = (Graph::new(&self.subject.shape), Dice(dice.roll()));
        let (mut redraws, mut refusal, mut was_valid) = (HashMap::new(), String::new(), false);
        for _ in 0..MOST_ROUNDS {
            let mut builder = Builder::new(&graph, &self.subject.supplied, self.wrong.as_ref(), &redraws);
            let (mut body, focused) = (builder.body(seed), builder.focused);
            let verdict = (self.subject.judge)(&body);
            // The value that is to be wrong need never have been right.
            let is_elsewhere = |place: &Place| self.wrong.as_ref().is_none_or(|wrong| !place.0.starts_with(&wrong.0));
            let mut blamed: Vec<Place> = verdict.blamed.into_iter().filter(is_elsewhere).collect();
            match (&self.wrong, verdict.refusal) {
                (None, None) => return Ok(body),
                (wrong, Some(reasons)) if wrong.is_none() || !blamed.is_empty() => refusal = reasons,
                (wrong, _) => {
                    (was_valid, blamed) = (true, Vec::new());
                    let wrong = wrong.clone().unwrap_or_default();
                    let right = wrong.find(&mut body).cloned();
                    let faults = faults(&graph, &focused, right.as_ref(), &mut dice);
                    for fault in faults {
                        let mut spoilt = body.clone();
                        wrong.put(&mut spoilt, fault);
                        if self.is_wanted(&spoilt) {
                            return Ok(spoilt);
                        }
                    }
                }
            }
            blamed.dedup();
            blamed.extend(blamed.is_empty().then(Place::default));
            blamed.into_iter().for_each(|place| redraw(&mut redraws, place));
        }
        Err(match &self.wrong {
            Some(wrong) if was_valid => format!("found no input that is wrong at `{wrong}` alone"),
            _ => format!("found no valid input; give `Inputs::with` a strategy for what the form refuses:\n{refusal}"),
        })
    }
}

fn redraw(redraws: &mut HashMap<Place, u32>, mut place: Place) {
    loop {
        let count = redraws.entry(place.clone()).or_default();
        *count += 1;
        if *count % PATIENCE != 0 || place.0.pop().is_none() {
            return;
        }
    }
}

impl fmt::Debug for Search<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Inputs").finish_non_exhaustive()
    }
}
