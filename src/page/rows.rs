//! Adding, removing and moving the rows of a list with submit buttons.

use std::sync::Arc;

use serde_json::Value;

use super::place::Place;
use crate::cursor::ROW_BUTTON;
use crate::describe::Control;
use crate::describe::bounds::Count;
use crate::document::Limits;
use crate::draft::Sent;
use crate::name::{Path, Segment, Step};
use crate::shape::{Graph, Kind};

/// The bound on a list that states none.
const MOST_ROWS: usize = 1000;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Change {
    Add,
    Remove,
    Up,
    Down,
}

impl Change {
    const ALL: [Self; 4] = [Self::Add, Self::Remove, Self::Up, Self::Down];

    #[inline]
    fn word(self) -> &'static str {
        ["add", "remove", "up", "down"][self as usize]
    }

    /// A button that asks for this change at `path`. Its value is JSON, since a key may hold any mark.
    #[inline]
    pub(super) fn button(self, path: &Path, is_possible: bool) -> Control {
        let step =
            |segment| if let Segment::Index(index) = segment { Value::from(index) } else { segment.to_string().into() };
        let mut button = Control::named(ROW_BUTTON.into());
        button.set("value", std::iter::once(self.word().into()).chain(path.segments().map(step)).collect::<Value>());
        button.set("type", "submit");
        // The browser would refuse to send a page that is not yet complete.
        button.set("formnovalidate", "");
        if !is_possible {
            button.set("disabled", "");
        }
        button
    }

    /// Whether it can be made to the row at `position` of `len`.
    #[inline]
    pub(super) fn is_possible(self, list: &Place<'_, '_>, position: usize, len: usize) -> bool {
        let Some(found) = list.list().filter(|found| matches!(found.shape.kind, Kind::List(_))) else { return false };
        match self {
            Self::Add => len < Count::of_items(found.shape).max.unwrap_or(MOST_ROWS),
            Self::Remove => position < len && len > least(list),
            Self::Up => (1..len).contains(&position),
            Self::Down => position + 1 < len,
        }
    }
}

/// The rows that a page shows even if none was sent.
#[inline]
pub(super) fn least(list: &Place<'_, '_>) -> usize {
    list.list().map_or(0, |found| match &found.shape.kind {
        Kind::Tuple(parts) => parts.len(),
        // A blank row would make a list that may be left out a list with an error.
        _ if found.around.may_be_blank && !found.shape.skips_blanks || found.around.may_be_wrong => 0,
        _ => Count::of_items(found.shape).min.min(MOST_ROWS),
    })
}

/// Does what the button with this value asks, if that is possible. It gives the control that gets the focus, or the list
/// if that has no row left.
#[inline]
pub(super) fn press(button: &str, graph: &Graph<'_>, root: &mut Sent) -> Option<Path> {
    let words: Vec<Value> = serde_json::from_str(button).ok()?;
    let (word, steps) = words.split_first()?;
    let change = Change::ALL.into_iter().find(|change| word == change.word())?;
    let index = |step: &Value| usize::try_from(step.as_u64()?).ok();
    let (row, steps) = if change == Change::Add {
        (None, steps)
    } else {
        steps.split_last().map(|(last, steps)| (index(last), steps))?
    };
    if steps.len() > Limits::new().depth {
        return None;
    }
    let place = steps.iter().try_fold(Place::at(graph, Path::default()), |place, step| match step.as_str() {
        Some(key) => Some(place.member(key)),
        None => Some(place.below(Step::Index(index(step)?))),
    })?;

    let sent = root.find(&place.path).map(|list| &list.rows);
    let (len, position) =
        sent.map_or((0, None), |rows| (rows.len(), rows.keys().position(|index| Some(*index) == row)));
    let position = if change == Change::Add { len } else { position? };
    change.is_possible(&place, position, len).then_some(())?;

    let list = place.path.segments().fold(root, |sent, segment| {
        Arc::make_mut(match segment {
            Segment::Index(index) => sent.rows.entry(index).or_default(),
            name => sent.named.entry(name.to_string()).or_default(),
        })
    });
    let mut rows: Vec<_> = std::mem::take(&mut list.rows).into_values().collect();
    match change {
        Change::Add => rows.push(Arc::default()),
        Change::Remove => _ = rows.remove(position),
        Change::Up => rows.swap(position - 1, position),
        Change::Down => rows.swap(position, position + 1),
    }
    list.rows = rows.into_iter().enumerate().collect();
    let row = match change {
        Change::Add => Some(position),
        Change::Remove => list.rows.len().checked_sub(1).map(|last| last.min(position)),
        Change::Up => Some(position - 1),
        Change::Down => Some(position + 1),
    };
    Some(row.and_then(|row| first_control(&place.below(Step::Index(row)), 0)).unwrap_or(place.path))
}

#[inline]
fn first_control(place: &Place<'_, '_>, depth: usize) -> Option<Path> {
    // A form that holds itself has no end.
    const MOST_LEVELS: usize = 3;
    if place.is_one_control() {
        return Some(place.path.clone());
    }
    let mut inner = place.fields().into_iter().chain((least(place) > 0).then_some(Step::Index(0)));
    inner.find_map(|step| (depth < MOST_LEVELS).then(|| first_control(&place.below(step), depth + 1))?)
}
