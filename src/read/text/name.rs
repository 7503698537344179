//! Splits a control's name, such as `items[2].sku`, into its steps.

use std::ops::Range;

use smallvec::{SmallVec, smallvec};

/// The steps of a name, as ranges of it. An empty one is `[]`.
pub(crate) type Steps = SmallVec<[Range<usize>; 4]>;

/// A name that follows no convention, such as `a[b` or `a..b`, is one step. At most `most + 1` steps are returned.
pub(crate) fn split_name(name: &str, most: usize) -> Steps {
    nested(name.as_bytes(), most).unwrap_or_else(|| smallvec![0..name.len()])
}

fn nested(name: &[u8], most: usize) -> Option<Steps> {
    let word = |start: usize| {
        let len = name[start..].iter().position(|byte| matches!(byte, b'.' | b'[')).unwrap_or(name.len() - start);
        (len > 0).then_some(start..start + len)
    };
    let mut steps: Steps = smallvec![word(0)?];
    let (mut at, mut is_after_index) = (steps[0].end, false);
    while at < name.len() {
        let (step, closer) = match name[at] {
            b'.' => (word(at + 1)?, 0),
            b'[' => (at + 1..at + memchr::memchr(b']', &name[at..])?, 1),
            // Rocket and Django REST framework write `rows[1]name`.
            _ if is_after_index => (word(at).filter(|word| !name[word.clone()].contains(&b']'))?, 0),
            _ => return None,
        };
        at = step.end + closer;
        is_after_index = !step.is_empty() && name[step.clone()].iter().all(u8::is_ascii_digit);
        if steps.len() <= most {
            steps.push(step);
        }
    }
    Some(steps)
}

/// Splits at a separator of the caller's, as in `DATABASE__HOST`.
pub(super) fn split_at_separator(name: &str, separator: &str, most: usize) -> Steps {
    if separator.is_empty() || name.split(separator).any(str::is_empty) {
        return smallvec![0..name.len()];
    }
    let mut start = 0;
    let steps = name.split(separator).map(|step| {
        let range = start..start + step.len();
        start = range.end + separator.len();
        range
    });
    steps.take(most.saturating_add(1)).collect()
}
