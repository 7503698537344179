//! Refuses a TOML file that is far past a limit, before the toml crate builds its tree.
//!
//! That tree takes a kilobyte for each step of a dotted key, and its depth is that of keys times that of inline tables.

use toml_parser::Source;
use toml_parser::lexer::TokenKind;

use crate::document::Limits;
use crate::document::limits::LEAST_DEFAULT_VALUES;
use crate::issue::Malformed;

/// A step of a key names a table that may exist already, so steps are allowed beyond the limit on values.
const SPARE_STEPS: usize = 100_000;

/// An open list or inline table.
struct Open {
    depth: usize,
    is_table: bool,
}

pub(super) fn admit(text: &str, limits: &Limits) -> Result<(), Malformed> {
    let (mut open, mut depth, mut steps) = (Vec::<Open>::new(), 0_usize, 0);
    // A step takes far more room than its two bytes, so the default limit does not follow the bytes here.
    let limits = if limits.has_own_values { *limits } else { limits.values(LEAST_DEFAULT_VALUES) };
    // A header counts as a key, and its brackets as nothing.
    let mut is_in_key = true;
    for token in Source::new(text).lex() {
        match token.kind() {
            TokenKind::Dot if is_in_key => (depth, steps) = (depth + 1, steps + 1),
            TokenKind::Equals => (is_in_key, steps) = (false, steps + 1),
            TokenKind::LeftSquareBracket if is_in_key => {}
            kind @ (TokenKind::LeftSquareBracket | TokenKind::LeftCurlyBracket) => {
                (depth, is_in_key) = (depth + 1, kind == TokenKind::LeftCurlyBracket);
                open.push(Open { depth, is_table: is_in_key });
            }
            TokenKind::RightSquareBracket | TokenKind::RightCurlyBracket => is_in_key = open.pop().is_none(),
            TokenKind::Comma => {
                (depth, is_in_key) = open.last().map_or((0, false), |inner| (inner.depth, inner.is_table))
            }
            TokenKind::Newline if open.is_empty() => (depth, is_in_key) = (0, true),
            _ => {}
        }
        if depth > limits.depth {
            return Err(Malformed::too_deep(limits.depth));
        }
        if steps > limits.values + SPARE_STEPS {
            return Err(limits.too_many_values());
        }
    }
    Ok(())
}
