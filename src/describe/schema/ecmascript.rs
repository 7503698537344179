//! Patterns of the `regex` crate, as JSON Schema's dialect writes them.

use std::iter::Peekable;
use std::str::Chars;

/// What a backslash makes literal in both dialects.
const SYNTAX: &str = r"^$\.*+?()[]{}|/";

/// The same pattern for ECMAScript in Unicode mode, if it keeps to syntax that is known to mean the same there.
///
/// That leaves out flags, and `\d`, `\w`, `\s` and `\b`, which cover all of Unicode here and only ASCII there.
pub(super) fn translate(pattern: &str) -> Option<String> {
    let (mut rest, mut written) = (pattern.chars().peekable(), String::new());
    // ECMAScript repeats neither an anchor nor a repetition.
    let mut may_repeat = false;
    while let Some(c) = rest.next() {
        match c {
            // There, a dot also stops at CR and at the line and paragraph separators.
            '.' => written.push_str(r"[^\n]"),
            '\\' => written.extend([c, escaped(&mut rest)?]),
            '[' => class(&mut rest, &mut written)?,
            '(' if rest.next_if_eq(&'?').is_some() => written.push_str(rest.next_if_eq(&':').map(|_| "(?:")?),
            '*' | '+' | '?' | '{' if may_repeat => repetition(c, &mut rest, &mut written)?,
            '*' | '+' | '?' | '{' | '}' | ']' => return None,
            _ => written.push(c),
        }
        may_repeat = !"^$(|*+?{".contains(c);
    }
    Some(written)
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

fn class(rest: &mut Peekable<Chars<'_>>, written: &mut String) -> Option<()> {
    written.push('[');
    written.extend(rest.next_if_eq(&'^'));
    // A bracket in first place is a member here, and the end there.
    rest.peek().filter(|c| **c != ']')?;
    loop {
        match rest.next()? {
            '[' => return None,
            c @ ('&' | '-' | '~') if rest.peek() == Some(&c) => return None,
            '\\' => written.extend(['\\', rest.next_if_eq(&'-').or_else(|| escaped(rest))?]),
            ']' => break,
            c => written.push(c),
        }
    }
    written.push(']');
    Some(())
}
