//! Generated forms, with generated bodies and with any bytes. Calls and memory stay in step with the body.
#![no_main]

#[path = "../../laws/generated/mod.rs"]
#[allow(dead_code, reason = "some of it serves the other laws")]
mod generated;

use self::generated::body::{Body, Damage, Style};
use self::generated::build::build;
use self::generated::cost::{Bound, assert_in_step};
use self::generated::plan::{Dice, Family};
use self::generated::sent::{Sent, TYPES};

/// Far below what the budget allows, so that it finds a cause which only the budget stops.
const CALLS: Bound = Bound { fixed: 5000, for_a_byte: 100 };

libfuzzer_sys::fuzz_target!(|input: &[u8]| cost(input));

/// Two bytes choose the forms, and one how the rest becomes a body.
fn cost(input: &[u8]) {
    let [high, low, way, rest @ ..] = input else { return };
    let (seed, way) = (u64::from(u16::from_be_bytes([*high, *low])), usize::from(*way));
    let family = Family::random(&mut Dice::seeded(seed));
    let sent = match TYPES.get(way % 8) {
        Some(content_type) => Sent { content_type, bytes: rest.to_vec(), coerces: way >= 128 },
        None => {
            let mut dice = Dice { state: seed, bytes: rest };
            let style = dice.pick(&[Style::Usual, Style::Deep, Style::Wide, Style::DeepAndWide]);
            let damage = dice.pick(&[Damage::None, Damage::Some, Damage::Empty, Damage::Spaces]);
            Sent::all(&Body::random(&family, style, damage, &mut dice).json)[way % 8 - TYPES.len()].clone()
        }
    };
    assert_in_step(&build(&family), &sent, CALLS, way / 8 % 4 == 0);
}
