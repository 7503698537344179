//! Laying a partial update over a stored value, by the rules of JSON Merge Patch (RFC 7396).
//!
//! Only an object is merged. Each parser that has children hands them their part of it, and whatever else was sent is
//! read as usual, and takes the place of the stored value.

use serde_json::Value;

use super::{Child, Inspect, Parser, Refused, Run, Walk, Written, json_part, keys, losses};
use crate::cursor::Input;
use crate::issue::code;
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
        // A parser of embedded JSON merges such a string, and any other replaces its value.
        let may_hold_object = input.as_str().is_some_and(|text| text.trim_start().starts_with('{'));
        Ok(if input.is_object() || may_hold_object { Self::Merge(input) } else { Self::Replace })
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
    Sent(keys::sent(input, parser, run).into_iter().map(|step| Path::default().with(step)).collect())
}

/// A value that cannot be taken apart is replaced. Each key of it must then be sent, or its stored value would be lost.
pub(crate) fn require_whole(input: Input<'_>, parser: &impl Inspect, run: &mut Run) -> Result<(), Refused> {
    let mut losses = losses::of_replacing(input, parser);
    // An object that is of the wrong type has that for its error.
    if losses.iter().any(|issue| issue.code() != code::REQUIRED) && !keys::is_readable(input, parser) {
        losses.retain(|issue| issue.code() == code::REQUIRED);
    }
    let outcome = if losses.is_empty() { Ok(()) } else { Err(Refused) };
    losses.into_iter().for_each(|issue| _ = run.unreadable(issue));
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

/// The position of the only one among `count` parsers that can have yielded a value. `walk` walks it with each.
pub(crate) fn only_source<'p>(count: usize, walk: &dyn Fn(usize, &mut Walk<'p>) -> Written) -> Option<usize> {
    let mut sources = (0..count).filter(|nth| !matches!(walk(*nth, &mut Walk::locating()), Written::Other));
    sources.next().filter(|_| sources.next().is_none())
}

/// Whether an `or` merges into the `side` that yielded the stored value. If not, it reads a new value, whose own side
/// must then leave no key to another.
pub(crate) fn stays_on_side(
    input: Input<'_>,
    (side, or): (&dyn Inspect, &dyn Inspect),
    run: &mut Run,
) -> Result<bool, Refused> {
    let (left, reads_object) = keys::left_by(input, (side, or), Run::broad_survey());
    if left.is_empty() && reads_object {
        return Ok(true);
    } else if !keys::is_readable(input, or) {
        return Ok(left.is_empty());
    }
    let (unread, _) = keys::left_by(input, (or, or), run.exact_survey());
    if unread.is_empty() { Ok(false) } else { Err(keys::refuse(unread, &[], run)) }
}
