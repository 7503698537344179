//! Laying a partial update over a stored value, by the rules of JSON Merge Patch (RFC 7396).
//!
//! Only an object is merged. Each parser that has children hands them their part of it, and whatever else was sent is
//! read as usual, and takes the place of the stored value.

use serde_json::Value;

use super::{Child, Inspect, Parser, Refused, Run, json_part, keys};
use crate::cursor::Input;
use crate::issue::{Issue, code};
use crate::name::{Path, Step};

/// The paths of the values that were replaced, below the parser's own place.
#[derive(Debug, Clone, Default)]
pub struct Sent(pub(crate) Vec<Path>);

pub type Merged = Result<Sent, Refused>;

impl Sent {
    pub(crate) fn whole() -> Self {
        Self(vec![Path::default()])
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Adds what was sent for the child at `step`.
    pub(crate) fn add(&mut self, step: Step, mut below: Self) {
        below.0.iter_mut().filter(|_| step.has_key()).for_each(|path| path.prepend(step.clone()));
        self.0.append(&mut below.0);
    }
}

/// What a stage has in its output for the parser before it to merge into.
pub enum Inner<'v, T> {
    Value(&'v mut T),
    /// There is no value yet, so nothing can be lost.
    Empty,
    /// The value cannot be taken apart.
    Closed,
}

/// What an input asks for.
pub(crate) enum Change<'a> {
    Keep,
    Replace,
    Merge(Input<'a>),
}

impl<'a> Change<'a> {
    pub(crate) fn of(input: Input<'a>, parser: &dyn Inspect, run: &mut Run) -> Result<Self, Refused> {
        if input.is_absent() || (input.is_flattened() && keys::is_unmentioned(input, parser)) {
            return Ok(Self::Keep);
        }
        let input = json_part::opened(input, parser, run)?;
        Ok(if input.is_object() { Self::Merge(input) } else { Self::Replace })
    }
}

/// Changes `stored` as `input` asks, whatever that is.
pub(crate) fn value<P: Parser>(parser: &P, input: Input<'_>, stored: &mut P::Output, run: &mut Run) -> Merged {
    match Change::of(input, parser, run)? {
        Change::Keep => Ok(Sent::default()),
        Change::Replace => replace(parser, input, stored, run),
        Change::Merge(object) => parser.merge(object, stored, run),
    }
}

/// Has `change` deal with the input of a field or an entry, and puts its issues at that child's path.
pub(crate) fn child<'a>(
    child: impl Child<'a>,
    run: &mut Run,
    change: impl FnOnce(Input<'a>, &mut Run) -> Merged,
) -> Merged {
    let mark = run.mark();
    run.descend(|| child.step());
    let merged = child.enter(run).and_then(|input| change(input, run));
    run.ascend();
    child.leave(mark, run);
    merged
}

pub(crate) fn replace<P: Parser>(parser: &P, input: Input<'_>, stored: &mut P::Output, run: &mut Run) -> Merged {
    let sent = replaced(input, parser, run);
    *stored = parser.read(input, run)?;
    Ok(sent)
}

/// What counts as sent if `parser` reads `input` anew. A flattened one has no path of its own, but only those of its keys.
pub(crate) fn replaced(input: Input<'_>, parser: &dyn Inspect, run: &Run) -> Sent {
    if !input.is_flattened() {
        return Sent::whole();
    }
    Sent(keys::sent_and_absent(input, parser, run).0.into_iter().map(|step| Path::default().with(step)).collect())
}

/// A value that cannot be taken apart is replaced. Each key of it must then be sent, or its stored value would be lost.
pub(crate) fn require_whole(input: Input<'_>, parser: &dyn Inspect, run: &mut Run) -> Result<(), Refused> {
    require_all(keys::sent_and_absent(input, parser, run).1, run)
}

pub(crate) fn require_all(absent: Vec<Step>, run: &mut Run) -> Result<(), Refused> {
    let required = |step| Issue::from_code(code::REQUIRED).at(Path::default().with(step));
    let outcome = if absent.is_empty() { Ok(()) } else { Err(Refused) };
    absent.into_iter().for_each(|step| _ = run.unreadable(required(step)));
    outcome
}

/// Merges one JSON value into another. The limit on depth bounds the recursion.
pub(crate) fn json(stored: &mut Value, patch: Value) -> Sent {
    let Value::Object(changes) = patch else {
        *stored = patch;
        return Sent::whole();
    };
    let mut sent = if stored.is_object() { Sent::default() } else { json(stored, Value::Null) };
    let mut members = if let Value::Object(members) = stored.take() { members } else { Default::default() };
    for (key, change) in changes {
        let step = Step::key(&key);
        let below = if change.is_null() {
            members.remove(&key);
            Sent::whole()
        } else {
            json(members.entry(key).or_insert(Value::Null), change)
        };
        sent.add(step, below);
    }
    *stored = members.into();
    sent
}

/// The position of the only one among `count` parsers that can have yielded a value. `walk` writes it with each.
pub(crate) fn only_source(count: usize, walk: &dyn Fn(usize) -> super::Written) -> Option<usize> {
    let mut sources = (0..count).filter(|nth| !matches!(walk(*nth), super::Written::Other));
    sources.next().filter(|_| sources.next().is_none())
}

/// Whether an `or` merges into the side that yielded the stored value, and does not read a new value.
pub(crate) fn stays_on_side(input: Input<'_>, side: &dyn Inspect, or: &dyn Inspect) -> bool {
    keys::reads_all_keys_of(input, side, or) || !keys::is_readable(input, or)
}
