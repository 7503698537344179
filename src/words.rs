//! Testing text eight bytes at a time. Most strings in a form are too short for `memchr` to pay.

const ONES: u64 = u64::MAX / 0xFF;

/// The high bit of each byte below `bound`, which is at most 128. Only the lowest of these bits can be trusted.
#[inline(always)]
pub(crate) fn below(word: u64, bound: u8) -> u64 {
    word.wrapping_sub(ONES * u64::from(bound)) & !word & (ONES << 7)
}

/// The same for each byte that is `wanted`.
#[inline(always)]
pub(crate) fn equal(word: u64, wanted: u8) -> u64 {
    below(word ^ (ONES * u64::from(wanted)), 1)
}

/// The same for each quote, backslash and control character.
#[inline(always)]
pub(crate) fn special_in_json(word: u64) -> u64 {
    // Flipping one bit puts the quote just above the control characters, so one subtraction finds both.
    let quote_or_control = (word ^ (ONES * 0x02)).wrapping_sub(ONES * 0x21);
    let backslash = (word ^ (ONES * u64::from(b'\\'))).wrapping_sub(ONES);
    (quote_or_control | backslash) & !word & (ONES << 7)
}

/// How many decimal digits `word` starts with, and the number that they spell.
#[inline(always)]
pub(crate) fn digits(word: u64) -> (u32, u64) {
    let values = word ^ (ONES * u64::from(b'0'));
    let count = ((values.wrapping_add(ONES * 0x76) | values) & (ONES << 7)).trailing_zeros() / 8;
    // Each step joins neighbours: digits into pairs, pairs into fours, and fours into the whole.
    let digits = values.checked_shl(64 - 8 * count).unwrap_or(0);
    let pairs = digits.wrapping_mul(10 << 8 | 1) >> 8 & 0x00FF_00FF_00FF_00FF;
    let fours = pairs.wrapping_mul(100 << 16 | 1) >> 16 & 0x0000_FFFF_0000_FFFF;
    (count, fours.wrapping_mul(10_000 << 32 | 1) >> 32)
}

/// Whether `find` marks any byte. It must not mark the letter `a`, with which a short text is filled up.
#[inline(always)]
pub(crate) fn any(bytes: &[u8], find: impl Fn(u64) -> u64) -> bool {
    let has_one = |word| find(u64::from_le_bytes(word)) != 0;
    match bytes.last_chunk() {
        // The last word may overlap the one before it.
        Some(last) => {
            let mut rest = &bytes[..bytes.len() - 1];
            while let Some((word, later)) = rest.split_first_chunk() {
                if has_one(*word) {
                    return true;
                }
                rest = later;
            }
            has_one(*last)
        }
        None => find(filled(bytes)) != 0,
    }
}

/// The place of the first byte that `find` marks, or else the length. It must not mark the letter `a`.
#[inline(always)]
pub(crate) fn position(bytes: &[u8], find: impl Fn(u64) -> u64) -> usize {
    let mut rest = bytes;
    while let Some((word, later)) = rest.split_first_chunk() {
        match find(u64::from_le_bytes(*word)) {
            0 => rest = later,
            found => return bytes.len() - rest.len() + found.trailing_zeros() as usize / 8,
        }
    }
    bytes.len() - rest.len() + rest.len().min(find(filled(rest)).trailing_zeros() as usize / 8)
}

#[inline(always)]
fn filled(short: &[u8]) -> u64 {
    short.iter().rev().fold(ONES * u64::from(b'a'), |word, byte| word << 8 | u64::from(*byte))
}

/// `sort_unstable`, which in a browser is not worth its four kilobytes for each type.
#[inline]
pub(crate) fn sort<T: Ord + Copy>(items: &mut [T]) {
    if cfg!(target_family = "wasm") {
        items.copy_from_slice(&std::collections::BinaryHeap::from(items.to_vec()).into_sorted_vec());
    } else {
        items.sort_unstable();
    }
}
