//! Single values that meet what a parser describes.

use serde_json::{Number, Value, json};

use super::dice::Dice;
#[cfg(feature = "regex")]
use super::pattern::matching;
use crate::describe::bounds::{self, Count};
use crate::describe::graph::must_be_ticked;
use crate::describe::rules;
use crate::parser::Shape;
use crate::shape::format::Format;
use crate::shape::{Kind, TextRule};

const LETTERS: &str = "abcdefghijklmnopqrstuvwxyz";
/// Plain alphabets come first and most often, since they pass the most closures.
const ALPHABETS: [&str; 6] = [
    LETTERS,
    "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789",
    "abcdefXYZ0123456789",
    "0123456789",
    "abcXYZ019 !\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~",
    "aeZ1 \néßЖ中\u{301}\u{a0}😀𝒳",
];
const CHARACTERS_OVER_THE_LEAST: usize = 16;

/// It is `None` for what JSON cannot carry.
pub(super) fn valid(shape: &Shape, dice: &mut Dice) -> Option<Value> {
    if let Some(allowed) = rules::allowed(shape) {
        return dice.pick(&allowed).copied().cloned();
    }
    Some(match &shape.kind {
        Kind::Text { .. } => matching(shape, dice).unwrap_or_else(|| by_rules(shape, dice)).into(),
        Kind::Boolean | Kind::Checkbox => (must_be_ticked(shape) || dice.one_in(2)).into(),
        Kind::Integer { min, max } => whole(bounds::whole(shape, *min, *max), rules::step(shape).unwrap_or(1), dice)?,
        Kind::Float { is_single: true, .. } => (real(shape, dice) as f32).to_string().parse::<f64>().ok()?.into(),
        Kind::Float { .. } => real(shape, dice).into(),
        #[cfg(feature = "rust_decimal")]
        Kind::Decimal { has_decimal_comma } => {
            let number = real(shape, dice);
            let digits = if dice.one_in(2) { format!("{number:.2}") } else { number.to_string() };
            digits.replace('.', if *has_decimal_comma { "," } else { "." }).into()
        }
        #[cfg(feature = "jiff")]
        Kind::Formatted(format) if format.calendar.is_some() => super::moment::valid(shape, dice).into(),
        Kind::Formatted(format) => matching(shape, dice).unwrap_or_else(|| sample(shape, format, dice)).into(),
        Kind::Choice(names) => dice.pick(names)?.as_str().into(),
        Kind::Unknown | Kind::Anything => anything(dice),
        _ => return None,
    })
}

pub(super) fn anything(dice: &mut Dice) -> Value {
    match dice.below(6) {
        0 => dice.one_in(2).into(),
        1 => dice.below(100).into(),
        2 => (dice.fraction() * 200.0 - 100.0).into(),
        3 => json!([]),
        4 => json!({}),
        _ => word(dice).into(),
    }
}

pub(super) fn word(dice: &mut Dice) -> String {
    spelt(LETTERS, 1 + dice.below(8), dice)
}

pub(super) fn text(Count { min, max }: Count, dice: &mut Dice) -> String {
    let length = dice.count(min, max, CHARACTERS_OVER_THE_LEAST);
    spelt(ALPHABETS[dice.below(ALPHABETS.len())], length, dice)
}

/// Text that has the parts and the alphabet that the ready checks ask for.
fn by_rules(shape: &Shape, dice: &mut Dice) -> String {
    let (mut start, mut middle, mut end, mut alphabet) = ("", String::new(), "", None);
    for rule in rules::text_rules(shape) {
        match rule {
            TextRule::Prefix(text) => start = text,
            TextRule::Suffix(text) => end = text,
            TextRule::Contains(text) => middle.push_str(text),
            TextRule::Ascii | TextRule::Alphanumeric => alphabet = Some(ALPHABETS[1]),
        }
    }
    let (Count { min, max }, fixed) = (Count::of_items(shape), format!("{start}{middle}{end}").chars().count());
    let count = Count { min: min.saturating_sub(fixed), max: max.map(|max| max.saturating_sub(fixed)) };
    let free = match alphabet {
        Some(alphabet) => spelt(alphabet, dice.count(count.min, count.max, CHARACTERS_OVER_THE_LEAST), dice),
        None => text(count, dice),
    };
    format!("{start}{middle}{free}{end}")
}

fn spelt(alphabet: &str, length: usize, dice: &mut Dice) -> String {
    let alphabet: Vec<char> = alphabet.chars().collect();
    (0..length).filter_map(|_| dice.pick(&alphabet)).collect()
}

#[cfg(not(feature = "regex"))]
fn matching(_: &Shape, _: &mut Dice) -> Option<String> {
    None
}

fn sample(shape: &Shape, format: &Format, dice: &mut Dice) -> String {
    let Some(sample) = &format.sample else { return word(dice) };
    let Count { min, max } = Count::of_items(shape);
    sample(dice.roll(), dice.count(min, max, 2 * CHARACTERS_OVER_THE_LEAST))
}

/// The number, if JSON readers keep it whole.
pub(super) fn exactly(number: i128) -> Option<Value> {
    i64::try_from(number).map(Number::from).or_else(|_| u64::try_from(number).map(Number::from)).ok().map(Value::Number)
}

fn whole([min, max]: [i128; 2], step: i128, dice: &mut Dice) -> Option<Value> {
    let min = rules::rounded_up(min.max(i64::MIN.into()), step)? / step;
    let max = max.min(u64::MAX.into()).div_euclid(step);
    let choices = max.checked_sub(min).filter(|span| *span >= 0)? + 1;
    exactly(
        step * match dice.below(6) {
            0 => min,
            1 => max,
            2 => min + i128::from(dice.roll()) % choices,
            _ => (0.clamp(min, max) + dice.below(200) as i128 - if min < 0 { 100 } else { 0 }).clamp(min, max),
        },
    )
}

fn real(shape: &Shape, dice: &mut Dice) -> f64 {
    let ends = bounds::real(shape);
    if let Some(end) = ends[dice.below(2)].filter(|end| !end.is_excluded && dice.one_in(3)) {
        return end.at;
    }
    let reach = |from: f64| from.abs().max(1000.0);
    let (min, max) = match ends.map(|end| Some(end?.at)) {
        [Some(min), Some(max)] => (min, max),
        [Some(min), None] => (min, (min + reach(min)).min(f64::MAX)),
        [None, Some(max)] => ((max - reach(max)).max(f64::MIN), max),
        [None, None] => (-reach(0.0), reach(0.0)),
    };
    let share = dice.fraction();
    let number = min * (1.0 - share) + max * share;
    Some(number.round()).filter(|round| min < *round && *round < max && dice.one_in(3)).unwrap_or(number)
}
