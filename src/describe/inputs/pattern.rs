//! Text that matches a parser's pattern.

use std::cell::RefCell;
use std::collections::HashMap;

use proptest::string::{RegexGeneratorStrategy, string_regex};

use super::dice::Dice;
use crate::parser::Shape;
use crate::shape::Constraint;

type Matches = RegexGeneratorStrategy<String>;

/// A match of one of the patterns, if there is one that proptest can read.
pub(super) fn matching(shape: &Shape, dice: &mut Dice) -> Option<String> {
    // Compiling a pattern costs far more than drawing from it.
    thread_local!(static COMPILED: RefCell<HashMap<String, Option<Matches>>> = RefCell::default());

    let patterns = shape.constraints.iter().filter_map(|constraint| match constraint {
        Constraint::Pattern(pattern) => Some(pattern),
        _ => None,
    });
    let pattern = *dice.pick(&patterns.collect::<Vec<_>>())?;
    COMPILED.with_borrow_mut(|compiled| {
        let strategy = compiled.entry(pattern.clone()).or_insert_with(|| string_regex(&without_anchors(pattern)).ok());
        dice.draw(strategy.as_ref()?)
    })
}

/// proptest makes whole matches, and refuses a pattern that has anchors.
fn without_anchors(pattern: &str) -> String {
    let (mut rest, mut kept, mut classes) = (pattern.chars(), String::new(), 0_usize);
    while let Some(c) = rest.next() {
        match c {
            '\\' => match rest.next() {
                None | Some('A' | 'z' | 'b' | 'B') => {}
                Some(escaped) => kept.extend([c, escaped]),
            },
            '^' | '$' if classes == 0 => {}
            _ => {
                classes = (classes + usize::from(c == '[')).saturating_sub(usize::from(c == ']'));
                kept.push(c);
            }
        }
    }
    kept
}
