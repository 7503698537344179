//! Values that a parser is likely to refuse. The form has the last word on each.

use serde_json::{Value, json};

use super::dice::Dice;
use super::scalar;
use crate::describe::bounds::{self, Count};
use crate::describe::graph::Graph;
use crate::describe::rules;
use crate::parser::Shape;
use crate::shape::Kind;

/// A longer value would only slow a test down.
const LONGEST: usize = 10_000;

/// What to put in the place of `right`, in the order to try. `None` is an absent value.
pub(super) fn faults<'s>(
    graph: &Graph<'s>,
    shapes: &[&'s Shape],
    right: Option<&Value>,
    dice: &mut Dice,
) -> Vec<Option<Value>> {
    let (mut open, mut seen, mut near) = (shapes.to_vec(), Vec::new(), Vec::new());
    while let Some(shape) = open.pop() {
        if !seen.contains(&std::ptr::from_ref(shape)) {
            seen.push(shape);
            near.extend(near_misses(shape, right, dice));
            near.extend(scalar::valid(shape, dice));
            open.extend(graph.target(shape));
            open.extend(shape.children().into_iter().filter(|_| matches!(shape.kind, Kind::Either(_))));
        }
    }
    near.push(scalar::text(Count { min: 1, max: None }, dice).into());
    let near = shuffled(near.into_iter().map(Some).collect(), dice);
    let blunt = shuffled(vec![None, Some(Value::Null), Some(scalar::anything(dice)), Some(json!([[]]))], dice);
    if dice.one_in(3) { [blunt, near].concat() } else { [near, blunt].concat() }
}

fn shuffled<T>(mut items: Vec<T>, dice: &mut Dice) -> Vec<T> {
    for last in (1..items.len()).rev() {
        items.swap(last, dice.below(last + 1));
    }
    items
}

/// Values of the right type.
fn near_misses(shape: &Shape, right: Option<&Value>, dice: &mut Dice) -> Vec<Value> {
    let Count { min, max } = Count::of_items(shape);
    let sizes = min.checked_sub(1).into_iter().chain(max.filter(|max| *max < LONGEST).map(|max| max + 1));
    match (&shape.kind, right) {
        (Kind::Text { .. }, _) => {
            let odd = format!("{}{}", ["!", " ", "é"][dice.below(3)].repeat(min.max(1)), "?".repeat(dice.below(2)));
            sizes.map(|size| "a".repeat(size)).chain([odd]).map(Value::from).collect()
        }
        (Kind::Boolean | Kind::Checkbox, _) => vec![false.into(), true.into()],
        (Kind::Integer { min, max }, _) => {
            let [min, max] = bounds::whole(shape, *min, *max);
            let past = [min.checked_sub(1), max.checked_add(1)].into_iter().flatten().filter_map(scalar::exactly);
            let between = rules::step(shape).and_then(|_| scalar::exactly(i128::from(right?.as_i64()?) + 1));
            past.chain(between).chain([(0.max(min).min(max) as f64 + 0.5).into()]).collect()
        }
        (Kind::Float { .. }, _) => past_real_bounds(shape),
        #[cfg(feature = "rust_decimal")]
        (Kind::Decimal { .. }, _) => past_real_bounds(shape),
        (Kind::List(_) | Kind::Tuple(_), Some(Value::Array(items))) => {
            let sizes = sizes.chain(rules::is_unique(shape).then_some(items.len() + 1));
            sizes.map(|size| items.iter().cycle().take(size).cloned().collect()).collect()
        }
        (Kind::Map(_), Some(Value::Object(entries))) => {
            let keyed = || entries.values().cycle().enumerate().map(|(nth, value)| (nth.to_string(), value.clone()));
            sizes.map(|size| keyed().take(size).collect()).collect()
        }
        (Kind::Record { .. } | Kind::Union { .. }, Some(Value::Object(object))) => {
            let mut object = object.clone();
            object.insert(format!("unknown_{}", scalar::word(dice)), true.into());
            vec![object.into()]
        }
        (_, Some(Value::String(text))) => {
            let misspelt = [format!("{text}@"), format!("-{text}"), text.replace(['@', ':', '-'], "")];
            #[cfg(feature = "jiff")]
            let misspelt = misspelt.into_iter().chain(super::moment::near_bounds(shape, dice));
            misspelt.into_iter().map(Value::from).collect()
        }
        _ => Vec::new(),
    }
}

fn past_real_bounds(shape: &Shape) -> Vec<Value> {
    let ends = bounds::real(shape).into_iter().zip([-1.0, 1.0]).filter_map(|(end, outwards)| Some((end?.at, outwards)));
    ends.flat_map(|(at, outwards)| [at, at + outwards * at.abs().max(1.0) / 100.0]).map(Value::from).collect()
}
