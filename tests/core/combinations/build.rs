//! From a plan to a form of the real combinators, whose value is JSON.

use formwork::effect::BoxAsyncParser;
use formwork::parser::{BoxParser, Input, Refused, Run, Shape};
use formwork::prelude::*;
use serde_json::{Value, json};

use super::plan::{Plan, Wrapper};

/// The check of every number cannot run for this one.
pub const UNCHECKABLE: u32 = 99;
/// And it refuses this one.
pub const REFUSED: u32 = 98;

fields! {
    S0 { id as "id0", part as "part0", first flattened, second flattened }
    S1 { id as "id1", part as "dotted.part", first flattened, second flattened }
    S2 { id as "id2", part as "part2", first flattened, second flattened }
    S3 { id as "id3", part as "part3", first flattened, second flattened }
    S4 { id as "id4", part as "part4", first flattened, second flattened }
    S5 { id as "id5", part as "part5", first flattened, second flattened }
    T0 { tag as "tag0" } T1 { tag as "tag1" } T2 { tag as "tag2" } T3 { tag as "tag3" }
}

pub fn part_name(set: usize) -> String {
    if set == 1 { "dotted.part".into() } else { format!("part{set}") }
}

/// A user's parser that forwards all that it can.
pub struct Forwarding<P>(pub P);

impl<P: Parser> Parser for Forwarding<P> {
    type Output = P::Output;

    fn read(&self, input: Input<'_>, run: &mut Run) -> Result<P::Output, Refused> {
        self.0.read(input, run)
    }

    fn is_blank(&self, input: Input<'_>) -> bool {
        self.0.is_blank(input)
    }

    fn shape(&self) -> Shape {
        self.0.shape()
    }
}

fn look_up(number: u32) -> Result<Value, Fault> {
    match number {
        UNCHECKABLE => Err(Fault::failed("down")),
        REFUSED => Err(Fault::invalid("No.")),
        _ => Ok(number.into()),
    }
}

fn show_patch(patch: Patch<Value>) -> Value {
    match patch {
        Patch::Keep => "keep".into(),
        Patch::Clear => "clear".into(),
        Patch::Set(value) => value,
    }
}

/// The combinators are spelt the same in both modes, but for `$record` and `$tagged`.
macro_rules! compose {
    ($plan:ident, $build:expr, $record:ident, $tagged:ident, $leaf:expr) => {
        match $plan {
            Plan::Text | Plan::Number | Plan::Nothing => $leaf,
            Plan::List(item) => list($build(item)).map(Value::from).boxed(),
            Plan::Map(value) => entries($build(value)).map(Value::from_iter).boxed(),
            Plan::Record(set, parts) => compose!(@record set parts $build, $record [0 S0 1 S1 2 S2 3 S3 4 S4 5 S5]),
            Plan::Tagged(set, parts) => compose!(@tagged set parts $build, $tagged [0 T0 1 T1 2 T2 3 T3]),
            Plan::Or(sides) => $build(&sides[0]).or($build(&sides[1])).boxed(),
            Plan::Wrapped(wrapper, inner) => match (wrapper, $build(inner)) {
                (Wrapper::Optional, inner) => inner.optional().map(Value::from).boxed(),
                (Wrapper::Patch, inner) => inner.patch().map(show_patch).boxed(),
                (Wrapper::Default, inner) => inner.default("default".into()).boxed(),
                (Wrapper::Strict, inner) => standalone(inner).strict().boxed(),
                (Wrapper::Secret, inner) => inner.secret().boxed(),
                (Wrapper::Lazy, inner) => lazy(move || inner.clone()).boxed(),
            },
        }
    };
    (@record $set:ident $parts:ident $build:expr, $record:ident [$($nth:literal $names:ident)+]) => {
        match $set {
            $($nth => $record(hlist![
                field($names::id, $build(&Plan::Number)),
                field($names::part, $build(&$parts[0])),
                field($names::first, $build(&$parts[1])),
                field($names::second, $build(&$parts[2])),
            ])
            .map(|hlist_pat![id, part, first, second]| json!([id, part, first, second]))
            .boxed(),)+
            _ => unreachable!("a plan has no more sets"),
        }
    };
    (@tagged $set:ident $parts:ident $build:expr, $tagged:ident [$($nth:literal $names:ident)+]) => {
        match $set {
            $($nth => {
                $tagged($names::tag, hlist![variant("v0", $build(&$parts[0])), variant("v1", $build(&$parts[1]))]).boxed()
            })+
            _ => unreachable!("a plan has no more tags"),
        }
    };
}

pub type Built = BoxParser<'static, Value>;

/// `wrap` is put around every part.
pub fn sync(plan: &Plan, wrap: fn(Built) -> Built) -> Built {
    let leaf = || match plan {
        Plan::Text => text().map(Value::from).boxed(),
        Plan::Number => integer().try_then(look_up).boxed(),
        _ => pure(Value::Null).boxed(),
    };
    wrap(compose!(plan, |plan| sync(plan, wrap), record, tagged, leaf()))
}

/// Below `levels`, the parts are sync ones that are lifted.
pub fn waiting(plan: &Plan, levels: usize) -> BoxAsyncParser<'static, Value> {
    let lifted = || sync(plan, |part| part).into_async().boxed();
    let slow = |number| async move {
        for _ in 0..number % 3 {
            tokio::task::yield_now().await;
        }
        look_up(number)
    };
    match plan {
        _ if levels == 0 => lifted(),
        Plan::Number => integer().then_async(slow).boxed(),
        _ => compose!(plan, |plan| waiting(plan, levels - 1), record_async, tagged_async, lifted()),
    }
}
