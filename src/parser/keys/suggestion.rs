//! Names that are nearly the same.

/// A longer key is no slip of the finger, and comparing it would cost time.
const LONGEST: usize = 64;

/// How many slips lie between two names, if they are few enough to point out.
pub(super) fn distance(sent: &str, declared: &str) -> Option<usize> {
    if sent.len() > LONGEST || sent.len().abs_diff(declared.len()) > 8 {
        return None;
    }
    // Two slips in a short name make another word, such as `surname` from `username`.
    let most = usize::from(declared.len() >= 3) + usize::from(declared.len() >= 9);
    let digits = |name| str::bytes(name).filter(u8::is_ascii_digit);
    let letters = |name| str::bytes(name).filter(|byte| !b" \t_-".contains(byte)).map(|byte| byte.to_ascii_lowercase());
    let slips = if letters(sent).eq(letters(declared)) {
        0
    } else {
        (1..=most).find(|edits| within(sent.as_bytes(), declared.as_bytes(), *edits))?
    };
    // `line1` is another field than `line2`, not a misspelling of it.
    (digits(sent).eq(digits(declared)) && !sent.contains(char::is_control)).then_some(slips)
}

/// Whether `edits` insertions, deletions, changes or swaps suffice. `strsim` has no bound, and so fills a whole table.
fn within(left: &[u8], right: &[u8], edits: usize) -> bool {
    if left.len().abs_diff(right.len()) > edits {
        return false;
    }
    let same = left.iter().zip(right).take_while(|(left, right)| left.eq_ignore_ascii_case(right)).count();
    let (left, right) = (&left[same..], &right[same..]);
    if left.is_empty() || right.is_empty() {
        return true;
    }
    let is_swap = matches!((left, right), ([a, b, ..], [c, d, ..]) if a == d && b == c);
    let skips: &[(usize, usize)] = if is_swap { &[(2, 2), (1, 0), (0, 1)] } else { &[(1, 1), (1, 0), (0, 1)] };
    edits > 0 && skips.iter().any(|(in_left, in_right)| within(&left[*in_left..], &right[*in_right..], edits - 1))
}
