//! From a family's plans to forms of the real combinators, whose value is JSON.

use std::cell::{Cell, RefCell};

use formwork::effect::BoxAsyncParser;
use formwork::parser::{BoxParser, Input, Refused, Run, Shape};
use formwork::prelude::*;
use serde_json::{Value, json};

use super::derived::{Code, Login, Pair, Seats};
use super::plan::{FORMS, Family, Leaf, Plan, Wrapper};

pub type Sync = BoxParser<'static, Value>;
pub type Async = BoxAsyncParser<'static, Value>;

fields! {
    S0 { one as "a", two as "b", first flattened, second flattened }
    S1 { one as "a", two as "c", first flattened, second flattened }
    S2 { one as "d", two as "e", first flattened, second flattened }
    S3 { one as "f", two as "g", first flattened, second flattened }
    Tag { tag }
}

// `lazy` knows a function again only if it captures nothing, so the family lies beside it.
thread_local! {
    static FAMILY: RefCell<Option<Family>> = const { RefCell::new(None) };
    static KEPT: RefCell<Vec<(Sync, Async)>> = const { RefCell::new(Vec::new()) };
    /// How many more calls of `read` and `is_blank` are allowed.
    pub static CALLS_LEFT: Cell<usize> = const { Cell::new(usize::MAX) };
}

/// The family's first form. It is good on this thread until the next is built.
pub fn build(family: &Family) -> (Sync, Async) {
    FAMILY.set(Some(family.clone()));
    KEPT.set(family.forms.iter().map(|plan| (sync(plan), waiting(plan))).collect());
    (sync(&Plan::Named(0)), waiting(&Plan::Named(0)))
}

fn rebuilt(nth: usize) -> Option<Plan> {
    FAMILY.with_borrow(|family| family.as_ref().filter(|it| it.is_rebuilt).map(|it| it.forms[nth].clone()))
}

fn named<const NTH: usize>() -> Sync {
    rebuilt(NTH).map_or_else(|| KEPT.with_borrow(|kept| kept[NTH].0.clone()), |plan| sync(&plan))
}

fn named_async<const NTH: usize>() -> Async {
    rebuilt(NTH).map_or_else(|| KEPT.with_borrow(|kept| kept[NTH].1.clone()), |plan| waiting(&plan))
}

/// A user's parser that forwards all it can, and panics once it has been called too often.
struct Counted<P>(P);

fn count() {
    CALLS_LEFT.set(CALLS_LEFT.get().checked_sub(1).expect("the parsers were called too often"));
}

impl<P: Parser> Parser for Counted<P> {
    type Output = P::Output;

    fn read(&self, input: Input<'_>, run: &mut Run) -> Result<P::Output, Refused> {
        count();
        self.0.read(input, run)
    }

    fn is_blank(&self, input: Input<'_>) -> bool {
        count();
        self.0.is_blank(input)
    }

    fn shape(&self) -> Shape {
        self.0.shape()
    }
}

/// A number that has passed its check. No output may have a zero here.
fn checked(number: u32) -> Value {
    json!({"checked": number})
}

fn leaf(leaf: Leaf) -> Sync {
    let number = || integer().check(range(1..).message("No."));
    match leaf {
        Leaf::Nothing => pure(Value::Null).boxed(),
        Leaf::Text => text().map(Value::from).boxed(),
        Leaf::Number => integer().ensure(|number| *number > 0, "No.").map(checked).boxed(),
        Leaf::Defaulted(default) => number().default(default).map(checked).boxed(),
        Leaf::SerdeDefault => Seats::form().map(|seats| checked(seats.count)).boxed(),
        Leaf::Converted => Code::parser().map(|code| code.0.into()).boxed(),
        Leaf::Password => Login::form().map(|login| login.password.0.into()).boxed(),
        Leaf::Pair => Pair::form().map(|pair| json!([checked(pair.count), pair.code.0])).boxed(),
    }
}

fn show_patch(patch: Patch<Value>) -> Value {
    if let Patch::Set(value) = patch { value } else { patch.is_keep().into() }
}

/// The combinators are spelt the same in both modes, but for `$record` and `$tagged`.
macro_rules! compose {
    ($plan:ident, $build:ident, $named:ident, $record:ident, $tagged:ident, $leaf:expr) => {
        match $plan {
            Plan::Leaf(leaf) => $leaf(*leaf),
            Plan::Named(0) => lazy($named::<0>).boxed(),
            Plan::Named(1) => lazy($named::<1>).boxed(),
            Plan::Named(_) => lazy($named::<{ FORMS - 1 }>).boxed(),
            Plan::List(item) => list($build(item)).map(Value::from).boxed(),
            Plan::Map(value) => entries($build(value)).map(Value::from_iter).boxed(),
            Plan::Record(0, parts) => compose!(@$record S0, $build, parts),
            Plan::Record(1, parts) => compose!(@$record S1, $build, parts),
            Plan::Record(2, parts) => compose!(@$record S2, $build, parts),
            Plan::Record(_, parts) => compose!(@$record S3, $build, parts),
            Plan::Tagged(parts) => $tagged(Tag::tag, hlist![variant("v0", $build(&parts[0])), variant("v1", $build(&parts[1]))]).boxed(),
            Plan::Or(sides) => $build(&sides[0]).or($build(&sides[1])).boxed(),
            Plan::Wrapped(wrapper, inner) => match (wrapper, $build(inner)) {
                (Wrapper::Optional, inner) => inner.optional().map(Value::from).boxed(),
                (Wrapper::Patch, inner) => inner.patch().map(show_patch).boxed(),
                (Wrapper::Default, inner) => inner.default("default".into()).boxed(),
                (Wrapper::Secret, inner) => inner.secret().boxed(),
                (Wrapper::Tolerant, inner) => inner.tolerant("fallback".into()).boxed(),
                (Wrapper::Strict, inner) => standalone(inner).strict().boxed(),
                (Wrapper::EmbeddedJson, inner) => embedded_json(inner).boxed(),
            },
        }
    };
    (@$record:ident $set:ident, $build:ident, $parts:ident) => {
        $record(hlist![
            field($set::one, $build(&$parts[0])),
            field($set::two, $build(&$parts[1])),
            field($set::first, $build(&$parts[2])),
            field($set::second, $build(&$parts[3])),
        ])
        .map(|hlist_pat![one, two, first, second]| json!([one, two, first, second]))
        .boxed()
    };
}

fn sync(plan: &Plan) -> Sync {
    Counted(compose!(plan, sync, named, record, tagged, leaf)).boxed()
}

fn waiting(plan: &Plan) -> Async {
    let is_positive = async |number: u32| {
        let mut turns = number % 3;
        std::future::poll_fn(|context| {
            context.waker().wake_by_ref();
            turns.checked_sub(1).map(|left| turns = left).map_or(().into(), |()| std::task::Poll::Pending)
        })
        .await;
        Ok(number > 0)
    };
    let waiting_leaf = |kind| match kind {
        Leaf::Number if FAMILY.with_borrow(|family| family.as_ref().is_some_and(|it| it.is_strict)) => {
            let positive = async |numbers: Vec<u32>| Ok(numbers.into_iter().filter(|number| *number > 0));
            Counted(integer()).ensure_all(positive, "No.").map(checked).boxed()
        }
        Leaf::Number => Counted(integer()).ensure_async(is_positive, "No.").map(checked).boxed(),
        _ => Counted(leaf(kind)).into_async().boxed(),
    };
    compose!(plan, waiting, named_async, record_async, tagged_async, waiting_leaf)
}

/// Its steps wake it at once, so it needs no runtime.
pub fn finish<T>(future: impl Future<Output = T>) -> T {
    let (mut future, mut context) = (std::pin::pin!(future), std::task::Context::from_waker(std::task::Waker::noop()));
    loop {
        if let std::task::Poll::Ready(output) = future.as_mut().poll(&mut context) {
            return output;
        }
    }
}
