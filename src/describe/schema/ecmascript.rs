//! Patterns of the `regex` crate, as JSON Schema's dialect writes them.

use std::iter::Peekable;
use std::str::Chars;

/// What a backslash makes literal in both dialects.
const SYNTAX: &str = r"^$\.*+?()[]{}|/";

/// Any character past ASCII.
const BEYOND_ASCII: &str = r"[^\x00-\x7f]";

pub(super) struct Translated {
    pub(super) pattern: String,
    /// It matches more than the original does.
    pub(super) is_wider: bool,
}

/// The pattern for ECMAScript in Unicode mode, if it keeps to syntax whose meaning there is known. Flags and `\b` are not.
///
/// `\d`, `\w` and `\s` cover all of Unicode here. Not every validator knows Unicode's classes, so these stay exact within
/// ASCII, and take any character past it.
pub(super) fn translate(pattern: &str) -> Option<Translated> {
    let (mut rest, mut written, mut is_wider) = (pattern.chars().peekable(), String::new(), false);
    // ECMAScript repeats neither an anchor nor a repetition.
    let mut may_repeat = false;
    while let Some(c) = rest.next() {
        match c {
            // There, a dot also stops at CR and at the line and paragraph separators.
            '.' => written.push_str(r"[^\n]"),
            '\\' => match rest.next_if(|letter| ascii_part(letter.to_ascii_lowercase()).is_some()) {
                Some(letter) => {
                    let members = ascii_part(letter.to_ascii_lowercase())?;
                    written += &widened(members, letter.is_ascii_uppercase());
                    is_wider = true;
                }
                None => written.extend([c, escaped(&mut rest)?]),
            },
            '[' => is_wider |= class(&mut rest, &mut written)?,
            '(' if rest.next_if_eq(&'?').is_some() => written.push_str(rest.next_if_eq(&':').map(|_| "(?:")?),
            '*' | '+' | '?' | '{' if may_repeat => repetition(c, &mut rest, &mut written)?,
            '*' | '+' | '?' | '{' | '}' | ']' => return None,
            _ => written.push(c),
        }
        may_repeat = !"^$(|*+?{".contains(c);
    }
    Some(Translated { pattern: written, is_wider })
}

/// What the class with this letter has of ASCII.
fn ascii_part(letter: char) -> Option<&'static str> {
    [('d', "0-9"), ('w', "0-9A-Z_a-z"), ('s', r" \t-\r")]
        .into_iter()
        .find(|class| class.0 == letter)
        .map(|class| class.1)
}

fn widened(members: &str, is_negated: bool) -> String {
    if is_negated { format!("[^{members}]") } else { format!("(?:[{members}]|{BEYOND_ASCII})") }
}

fn escaped(rest: &mut Peekable<Chars<'_>>) -> Option<char> {
    rest.next().filter(|c| SYNTAX.contains(*c) || "nrtfv".contains(*c))
}

fn repetition(first: char, rest: &mut Peekable<Chars<'_>>, written: &mut String) -> Option<()> {
    written.push(first);
    if first == '{' {
        written.push(rest.next_if(char::is_ascii_digit)?);
        written.extend(std::iter::from_fn(|| rest.next_if(|c| c.is_ascii_digit() || *c == ',')));
        written.push(rest.next_if_eq(&'}')?);
    }
    written.extend(rest.next_if_eq(&'?'));
    Some(())
}

/// Gives whether it was widened.
fn class(rest: &mut Peekable<Chars<'_>>, written: &mut String) -> Option<bool> {
    let (is_negated, mut members, mut is_wider) = (rest.next_if_eq(&'^').is_some(), String::new(), false);
    // A bracket in first place is a member here, and the end there.
    rest.peek().filter(|c| **c != ']')?;
    loop {
        match rest.next()? {
            '[' => return None,
            c @ ('&' | '-' | '~') if rest.peek() == Some(&c) => return None,
            '\\' => match rest.peek().copied().and_then(ascii_part) {
                Some(part) => {
                    rest.next();
                    members += part;
                    is_wider = true;
                }
                None => members.extend(['\\', rest.next_if_eq(&'-').or_else(|| escaped(rest))?]),
            },
            ']' => break,
            c => members.push(c),
        }
    }
    match is_wider {
        // Two ways to match one character would make a backtracking validator slow.
        true if !members.is_ascii() && !is_negated => return None,
        true => *written += &widened(&members, is_negated),
        false => *written += &format!("[{}{members}]", if is_negated { "^" } else { "" }),
    }
    Some(is_wider)
}
