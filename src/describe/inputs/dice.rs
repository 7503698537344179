//! Random numbers that fork by name, so that one field can be drawn again while the others stay as they were.

use proptest::strategy::{Strategy, ValueTree};
use proptest::test_runner::{Config, RngAlgorithm, TestRng, TestRunner};

/// SplitMix64. proptest's own generator is one stream, and its `rand` traits differ between its versions.
#[derive(Clone, Copy)]
pub(super) struct Dice(pub(super) u64);

impl Dice {
    pub(super) fn roll(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ (mixed >> 31)
    }

    pub(super) fn fork(self, name: impl AsRef<[u8]>) -> Self {
        name.as_ref().iter().chain(&[0xff]).fold(self, |mut dice, byte| Self(dice.roll() ^ u64::from(*byte)))
    }

    /// A number under `count`, or 0.
    pub(super) fn below(&mut self, count: usize) -> usize {
        (self.roll() % count.max(1) as u64) as usize
    }

    pub(super) fn one_in(&mut self, count: usize) -> bool {
        self.below(count) == 0
    }

    pub(super) fn pick<'a, T>(&mut self, options: &'a [T]) -> Option<&'a T> {
        options.get(self.below(options.len()))
    }

    /// From 0 up to 1.
    pub(super) fn fraction(&mut self) -> f64 {
        (self.roll() >> 11) as f64 / (1_u64 << 53) as f64
    }

    /// A count within bounds: often one of them, and otherwise up to `spread` over the least.
    pub(super) fn count(&mut self, min: usize, max: Option<usize>, spread: usize) -> usize {
        let room = max.map_or(usize::MAX, |max| max.saturating_sub(min));
        min + match self.below(8) {
            0 => 0,
            1 if room <= spread * 64 => room,
            _ => self.below(room.min(spread) + 1),
        }
    }

    pub(super) fn draw<S: Strategy>(&mut self, strategy: &S) -> Option<S::Value> {
        let seed: Vec<u8> = (0..2).flat_map(|_| self.roll().to_le_bytes()).collect();
        let mut runner = TestRunner::new_with_rng(Config::default(), TestRng::from_seed(RngAlgorithm::XorShift, &seed));
        strategy.new_tree(&mut runner).ok().map(|tree| tree.current())
    }
}
