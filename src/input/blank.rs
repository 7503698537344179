//! Whether a value is blank, as far as that is a fact of the input and not of its parser.

use super::cursor::{Input, Scalar};
use super::node::{Group, Value};

/// A longer span is looked up in counts that are made once, or each level of a nest would pass over all below it.
const LONGEST_SEARCHED: usize = 32;

impl Input<'_> {
    /// Absent, null, or a string of white space alone.
    #[inline]
    pub(crate) fn is_blank_scalar(self) -> bool {
        match self.scalar() {
            Scalar::Missing => true,
            Scalar::Text(text) => text.trim_start().is_empty(),
            _ => false,
        }
    }

    /// Absent, null, or one blank string where strings are textual: the blank of a list, a map or a form.
    #[inline]
    pub(crate) fn is_blank_collection(self) -> bool {
        match self.node().value {
            Value::Absent | Value::Null => true,
            Value::Text(_) | Value::PlainText(_) => self.is_textual() && self.is_blank_scalar(),
            _ => false,
        }
    }

    /// A blank collection, or a section of a page in which every control was left blank.
    pub(crate) fn is_blank_throughout(self) -> bool {
        if self.is_textual() { !self.holds(Trait::Filled) } else { self.is_blank_collection() }
    }

    /// Whether any string in it has a character. If it is blank throughout, those can only be white space.
    pub(crate) fn has_characters(self) -> bool {
        self.holds(Trait::Characters)
    }

    fn holds(self, wanted: Trait) -> bool {
        let (span, has_it) = (self.span(), |place: usize| self.go_to(place as u32).has(wanted));
        if span.clone().take(LONGEST_SEARCHED).any(has_it) {
            return true;
        }
        span.len() > LONGEST_SEARCHED && {
            let counts = &mut self.scope.document.ledger.entries().counts_before;
            if counts.is_empty() {
                *counts = self.count_traits();
            }
            counts[span.end][wanted as usize] > counts[span.start][wanted as usize]
        }
    }

    #[cold]
    fn count_traits(self) -> Vec<[u32; 2]> {
        let mut counts = vec![[0; 2]; self.scope.nodes.len() + 1];
        for place in 0..self.scope.nodes.len() {
            let has = |wanted| u32::from(self.go_to(place as u32).has(wanted));
            counts[place + 1] = [Trait::Filled, Trait::Characters].map(|it| counts[place][it as usize] + has(it));
        }
        counts
    }

    /// Of this node alone.
    fn has(self, wanted: Trait) -> bool {
        match (self.group(), wanted) {
            (Some(kind), Trait::Filled) => matches!(kind, Group::List | Group::Undecodable),
            (Some(_), Trait::Characters) => false,
            (None, Trait::Filled) => !self.is_blank_collection(),
            (None, Trait::Characters) => self.as_str().is_some_and(|text| !text.is_empty()),
        }
    }
}

#[derive(Clone, Copy)]
enum Trait {
    Filled,
    Characters,
}
