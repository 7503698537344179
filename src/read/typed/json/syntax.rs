//! Why a body is not JSON, in words that name the usual mistakes and never quote it.

use crate::issue::Malformed;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Expected {
    Value,
    Key,
    Colon,
    CommaOrCloser,
    End,
}

/// The error for what stands at `at`, outside any string.
#[cold]
pub(super) fn unexpected(text: &str, at: u32, expected: Expected) -> Malformed {
    let at = at as usize;
    let (up_to, rest) = text.split_at_checked(at).unwrap_or_default();
    let before = up_to.trim_end();
    let starts = |words: &[&str]| words.iter().any(|word| rest.starts_with(word));
    let is_start_of_word = |word: &&str| word.starts_with(rest);
    let wants_value = expected == Expected::Value;
    if wants_value && ["true", "false", "null", "-"].iter().any(is_start_of_word) {
        return syntax_error(text, text.len(), "");
    }
    let reason = match expected {
        _ if starts(&["//", "/*", "#"]) => "a comment",
        _ if starts(&["```", "~~~"]) => "a Markdown code fence",
        _ if starts(&["'"]) => "single quotes in place of double ones",
        _ if rest.starts_with(['“', '”', '„', '‘', '’']) => "typographic quotes in place of straight ones",
        _ if rest
            .starts_with(|c: char| c.is_whitespace() || c.is_control() || matches!(c, '\u{200b}' | '\u{feff}')) =>
        {
            "an invisible character that is not a space, a tab or a line break"
        }
        Expected::Value | Expected::Key if starts(&["]", "}"]) && before.ends_with(',') => "trailing comma",
        Expected::Value | Expected::Key if starts(&[","]) && !before.ends_with(':') => "a comma with nothing before it",
        Expected::Value if starts(&["NaN", "nan", "Infinity", "-Infinity", "inf", "-inf"]) => {
            "NaN or Infinity, which JSON has no number for"
        }
        Expected::Value if starts(&["True", "TRUE", "False", "FALSE", "None", "Null", "NULL", "nil", "undefined"]) => {
            "a word other than true, false or null (all in lower case)"
        }
        Expected::Value if before.is_empty() && starts(&["<"]) => "it is HTML or XML",
        Expected::Value if rest.starts_with(|c: char| c.is_ascii_digit() || matches!(c, '-' | '+' | '.')) => {
            bad_number(rest)
        }
        Expected::Value if rest.starts_with(|c: char| c.is_ascii_alphabetic() || !c.is_ascii()) => {
            "text without double quotes"
        }
        Expected::Value => "a missing value",
        Expected::Key if starts(&["]"]) => "a bracket that closes the wrong kind of group",
        Expected::Key => "a key without double quotes",
        Expected::Colon => "a key with no colon after it",
        Expected::CommaOrCloser if starts(&["]", "}"]) => "a bracket that closes the wrong kind of group",
        Expected::CommaOrCloser if up_to.ends_with('"') && !starts(&["\""]) => {
            "a quote inside a string, or a missing comma"
        }
        Expected::CommaOrCloser => "a missing comma",
        Expected::End => "more text after the value",
    };
    syntax_error(text, at, reason)
}

fn bad_number(number: &str) -> &'static str {
    match number.strip_prefix('-').unwrap_or(number).as_bytes() {
        [b'+', ..] => "a number with a plus sign",
        [b'0', b'0'..=b'9', ..] => "a number with a leading zero",
        _ => "a number that lacks a digit",
    }
}

/// At the end of the text the cause is that end, whatever `reason` says.
#[cold]
pub(super) fn syntax_error(text: &str, at: usize, reason: &'static str) -> Malformed {
    let reason = match () {
        () if at < text.len() => reason,
        () if text.trim_ascii().is_empty() => "it is empty",
        () => "it ends too early",
    };
    // An editor counts a column in characters. The end of the text is shown at its last character.
    let step = |(line, column), c| if c == '\n' { (line + 1, 0) } else { (line, column + 1) };
    let (line, column) = text.get(..at).unwrap_or_default().chars().fold((1, 0), step);
    Malformed::syntax("JSON", Some(reason), Some((line, (column + usize::from(at < text.len())).max(1))))
}
