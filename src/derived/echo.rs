//! Whether a message repeats what was sent. A `try_from` was written with no thought of a form's promise not to.

use std::collections::HashSet;

use crate::cursor::Input;

/// A longer message is taken to quote the input, and is not searched for it.
const LONGEST_MESSAGE: usize = 512;

/// So many characters in a row are no coincidence, wherever they stand in the value.
const TELLING_RUN: usize = 8;

/// A shorter word counts only where it stands alone, or an `a` would be found in every message.
const TELLING_WORD: usize = 4;

/// It looks for each value in `input`, for its words and for longer pieces of it, in any letter case.
pub(super) fn may_repeat(message: &str, input: Input<'_>) -> bool {
    if message.len() > LONGEST_MESSAGE {
        return true;
    }
    let message = message.to_lowercase();
    let letters: Vec<char> = message.chars().collect();
    let runs: HashSet<&[char]> = letters.windows(TELLING_RUN).collect();
    let is_repeated = |value: String| {
        let value = value.trim().to_lowercase();
        // A number is printed as it was read, and not as it was spelt.
        let number = value.parse::<f64>().ok().map(|number| number.to_string());
        let words = value.split(|c: char| !c.is_alphanumeric()).filter(|word| is_telling(word));
        let mut spellings =
            words.map(str::to_owned).chain(number).chain([value.escape_debug().to_string(), value.clone()]);
        spellings.any(|spelling| stands_in(&message, &spelling))
            || value.chars().collect::<Vec<_>>().windows(TELLING_RUN).any(|run| runs.contains(run))
    };
    input.any_single_value(&is_repeated)
}

/// A word of a longer value is also looked for if it is short but has a digit, as the last of a card's groups may be.
fn is_telling(word: &str) -> bool {
    word.chars().nth(TELLING_WORD - 1).is_some()
        || (word.len() > 1 && word.contains(|c: char| !c.is_ascii_alphabetic()))
}

fn stands_in(message: &str, part: &str) -> bool {
    // Chinese and Japanese put no space around a word, so only a letter of the same kind continues it.
    let continues = |next: Option<char>, own: Option<char>| match (next, own) {
        (Some(next), Some(own)) if own.is_ascii_digit() => next.is_ascii_digit(),
        (Some(next), Some(own)) => next.is_ascii_alphabetic() && own.is_ascii_alphabetic(),
        _ => false,
    };
    let is_alone = |(at, _)| {
        !continues(message[..at].chars().next_back(), part.chars().next())
            && !continues(message[at + part.len()..].chars().next(), part.chars().next_back())
    };
    let is_long = part.chars().nth(TELLING_WORD - 1).is_some();
    !part.is_empty() && message.match_indices(part).any(|found| is_long || is_alone(found))
}
