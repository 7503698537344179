//! Any text as a TypeScript literal, key or comment.

use serde_json::Value;

#[inline]
pub(super) fn string(text: &str) -> String {
    // JSON leaves these two as they are, and older tools take them for line ends.
    Value::from(text).to_string().replace('\u{2028}', r"\u2028").replace('\u{2029}', r"\u2029")
}

/// The text as it stands between backticks.
#[inline]
pub(super) fn template_text(text: &str) -> String {
    let quoted = string(text);
    quoted[1..quoted.len() - 1].replace('`', r"\`").replace('$', r"\$")
}

#[inline]
pub(super) fn key(name: &str) -> String {
    let is_word = |c: char| c.is_ascii_alphabetic() || c == '_';
    let is_plain = name.starts_with(is_word) && name.chars().all(|c| is_word(c) || c.is_ascii_digit());
    if is_plain { name.to_owned() } else { string(name) }
}

/// A doc comment with its line end, or nothing.
#[inline]
pub(super) fn comment(text: Option<String>) -> String {
    let Some(text) = text.map(|text| text.replace("*/", r"*\/")) else { return String::new() };
    if !text.contains('\n') {
        return format!("/** {text} */\n");
    }
    let lines: String = text.lines().map(|line| format!(" * {line}").trim_end().to_owned() + "\n").collect();
    format!("/**\n{lines} */\n")
}

#[inline]
pub(super) fn indented(text: &str) -> String {
    text.lines().map(|line| format!("  {line}\n")).collect()
}

/// Each alternative once, in the order of its first showing.
#[inline]
pub(super) fn distinct(mut alternatives: Vec<String>) -> Vec<String> {
    let mut seen = std::collections::HashSet::new();
    alternatives.retain(|alternative| seen.insert(alternative.clone()));
    alternatives
}

#[inline]
pub(super) fn union(alternatives: Vec<String>) -> String {
    match distinct(alternatives) {
        none if none.is_empty() => "never".into(),
        any if any.iter().any(|alternative| alternative == "unknown") => "unknown".into(),
        some => some.join(" | "),
    }
}

/// A member that may be left out. An object without it may still inherit a method of that name.
#[inline]
pub(super) fn optional(name: &str, mut alternatives: Vec<String>) -> String {
    const INHERITED: [&str; 7] = [
        "constructor",
        "hasOwnProperty",
        "isPrototypeOf",
        "propertyIsEnumerable",
        "toLocaleString",
        "toString",
        "valueOf",
    ];
    alternatives.extend(INHERITED.contains(&name).then(|| format!("Object[{}]", string(name))));
    format!("{}?: {};", key(name), union(alternatives))
}
