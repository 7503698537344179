//! The double that is nearest to a decimal fraction, wherever one multiplication can tell.
//!
//! The standard library and the crates for this start from text, and so would read the digits a second time.

/// 5^27 is the last power of five that fits 63 bits.
const MOST_PLACES: usize = 27;

/// For each count of places, a `factor` whose top bit is set and a `shift`, such that 10^-places is at least
/// `factor` / 2^`shift`, and less than (`factor` + 1) / 2^`shift`.
const RECIPROCALS: [(u64, u32); MOST_PLACES + 1] = {
    let (mut table, mut places) = ([(1 << 63, 63); MOST_PLACES + 1], 1);
    while places <= MOST_PLACES {
        let fives = 5_u128.pow(places as u32);
        let shift = 64 + fives.ilog2();
        table[places] = (((1 << shift) / fives) as u64, shift + places as u32);
        places += 1;
    }
    table
};

/// `digits` / 10^`places`, correctly rounded. It is `None` for about one number in five hundred.
#[inline(always)]
pub(super) fn nearest(digits: u64, places: u32) -> Option<f64> {
    let (factor, shift) = *RECIPROCALS.get(places as usize)?;
    let zeros = (digits | 1).leading_zeros();
    // The true product is at least this, and less than this plus two.
    let product = ((u128::from(digits << zeros) * u128::from(factor)) >> 64) as u64;
    // A signed number converts in one instruction.
    let [least, most] = [product >> 1, (product >> 1) + 2].map(|bound| bound as i64 as f64);
    let scale = f64::from_bits(u64::from(1023 + 65 - shift - zeros) << 52);
    (least == most || digits == 0).then_some(least * scale)
}

#[cfg(test)]
mod tests {
    #[test]
    fn it_agrees_with_the_standard_library() {
        let (mut state, mut found) = (1_u64, 0);
        for nth in 0..300_000_u32 {
            state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
            // Every other one lies at or beside the middle of two doubles.
            let digits = if nth % 2 == 0 {
                state >> (nth % 61)
            } else {
                ((state >> 10 | 1) << (nth % 7)) * 5 + u64::from(nth % 3)
            };
            for places in [nth % 28, 1] {
                let Some(double) = super::nearest(digits, places) else { continue };
                assert_eq!(Ok(double), format!("{digits}e-{places}").parse(), "{digits}e-{places}");
                found += 1;
            }
        }
        assert!(found > 500_000 && super::nearest(u64::MAX, 0).is_none_or(|double| double == u64::MAX as f64));
    }
}
