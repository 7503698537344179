//! Looking at the text. A place has 32 bits, so adding to it cannot overflow a `usize`, and a bounds check is one
//! comparison.

#[inline(always)]
pub(super) fn byte_at(bytes: &[u8], at: u32) -> Option<u8> {
    bytes.get(at as usize).copied()
}

#[inline(always)]
pub(super) fn bytes_at<const N: usize>(bytes: &[u8], at: u32) -> Option<[u8; N]> {
    bytes.get(at as usize..at as usize + N)?.try_into().ok()
}

/// The place after any white space.
#[inline(always)]
pub(super) fn skip_space(bytes: &[u8], mut at: u32) -> u32 {
    while let Some(b' ' | b'\n' | b'\r' | b'\t') = byte_at(bytes, at) {
        at += 1;
        // An indent is skipped up to eight spaces at a time.
        if let Some(word @ [b' ', ..]) = bytes_at::<8>(bytes, at) {
            at += (u64::from_le_bytes(word) ^ u64::from_le_bytes([b' '; 8])).trailing_zeros() / 8;
        }
    }
    at
}

/// Moves `at` past white space, and past `mark` if that comes next.
#[inline(always)]
pub(super) fn eat(bytes: &[u8], at: &mut u32, mark: u8) -> bool {
    if byte_at(bytes, *at) != Some(mark) {
        *at = skip_space(bytes, *at);
        if byte_at(bytes, *at) != Some(mark) {
            return false;
        }
    }
    *at += 1;
    true
}
