//! From a value to a draft, with each path that would not come back from a browser as it is.

use std::collections::HashSet;

use super::place::Place;
use crate::document::Limits;
use crate::draft::Draft;
use crate::form::{Options, execute};
use crate::name::{Path, Step};
use crate::parser::{Data, Sends, Shape, Written};
use crate::shape::{DecimalMark, Graph, Kind};
use crate::source;

#[derive(Debug, Clone, Copy, PartialEq, thiserror::Error)]
pub(super) enum Loss {
    #[error("its parser cannot write this value; say how with `.written_as(..)`")]
    Unknown,
    #[error("this value is not among its options")]
    NotOffered,
    #[error("a browser would send nothing for this value, or a blank, which the form reads as another")]
    Blank,
    #[error("this value would come back from a browser as another")]
    Changed,
}

pub(super) type Losses = Vec<(Path, Loss)>;

/// The values that are to have the marks of the page's language, each with a point.
pub(super) type Numbers = Vec<(Path, String)>;

/// The draft is read from the pairs that a browser would send, so it hides what any other draft would.
pub(super) fn draft<S>(shape: &Shape, written: &Written) -> (Draft<S>, Numbers, Losses) {
    let Walk { values, numbers, mut losses } = Walk::over(shape, written);
    let pairs = source::pairs(values.iter().map(|(path, text)| (path.input_name(), text)));
    let draft: Draft<S> = execute::draft(shape, pairs, &Options::new().limits(Limits::WIDEST));
    let is_lost = |(path, text): &(Path, String)| {
        draft.root.find(path).is_none_or(|sent| sent.value.as_deref().unwrap_or_default() != text)
    };
    losses.extend(values.into_iter().filter(is_lost).map(|(path, _)| (path, Loss::Changed)));
    (draft, numbers, losses)
}

#[derive(Default)]
struct Walk {
    values: Vec<(Path, String)>,
    numbers: Numbers,
    losses: Losses,
}

impl Walk {
    #[inline]
    fn over(shape: &Shape, written: &Written) -> Self {
        let (mut walk, graph) = (Self::default(), Graph::new(shape));
        walk.visit(written, &Place::at(&graph, Path::default()));
        walk
    }

    #[inline]
    fn lose(&mut self, place: &Place<'_, '_>, loss: Loss) {
        if self.losses.last().is_none_or(|(path, _)| *path != place.path) {
            self.losses.push((place.path.clone(), loss));
        }
    }

    /// Gives how much a browser sends for it.
    #[inline]
    fn visit(&mut self, written: &Written, place: &Place<'_, '_>) -> Sends {
        match written {
            Written::Unread => Sends::Nothing,
            Written::Withheld => Sends::Something,
            _ if place.is_withheld() => Sends::Something,
            Written::Unknown | Written::Other => {
                let is_choice =
                    place.candidates.iter().any(|candidate| matches!(candidate.shape.kind, Kind::Choice(_)));
                self.lose(
                    place,
                    if is_choice && matches!(written, Written::Other) { Loss::NotOffered } else { Loss::Unknown },
                );
                Sends::Something
            }
            Written::As(_) if place.hides_marks() => {
                self.lose(place, Loss::Changed);
                Sends::Something
            }
            Written::As(data) => match &**data {
                Data::Needs(least, inner) => {
                    let sends = self.visit(inner, place);
                    if sends < *least {
                        self.lose(place, Loss::Blank);
                    }
                    sends
                }
                Data::Inexact(inner) => {
                    self.lose(place, Loss::Changed);
                    self.visit(inner, place)
                }
                Data::List(items) => self.list(items.iter().collect(), place),
                Data::Set(items) => {
                    let (mut items, control) = (items.iter().collect::<Vec<_>>(), place.control());
                    items.sort_by_cached_key(|item| {
                        item.text().map(|text| (control.options().position(|name| name == text), text))
                    });
                    self.list(items, place)
                }
                Data::Object(members) => {
                    let visit = |(key, member): &(Option<_>, Written)| match key.as_deref() {
                        Some(key) => self.visit(member, &place.member(key)),
                        None => self.visit(member, place),
                    };
                    members.iter().map(visit).max().unwrap_or(Sends::Nothing)
                }
                Data::Single(_) | Data::Spelt(..) => {
                    let text = self.marked(written, place);
                    self.single(text, place)
                }
            },
        }
    }

    /// A point is written as the mark that its parser reads, unless that may be another parser, which wants a point.
    #[inline]
    fn marked(&mut self, written: &Written, place: &Place<'_, '_>) -> String {
        let text = written.text().unwrap_or_default();
        let shapes = || place.candidates.iter().map(|candidate| candidate.shape);
        if text.contains('.') && shapes().any(|shape| shape.is_one_string() && place.holds_marks(shape)) {
            self.lose(place, Loss::Changed);
        } else if text.contains('.') && text.parse::<f64>().is_ok() {
            let is_number = written.json().is_some_and(|json| json.is_number());
            let readers = shapes().filter(|shape| match &shape.kind {
                Kind::Integer { .. } | Kind::Boolean | Kind::Checkbox => false,
                Kind::Choice(names) => names.contains(&text),
                Kind::Text { .. } => !is_number,
                _ => true,
            });
            let mut marks: Vec<_> = readers.map(Shape::decimal_mark).collect();
            marks.dedup();
            match marks[..] {
                [] | [DecimalMark::Point] => {}
                [DecimalMark::Comma] => return text.replace('.', ","),
                [DecimalMark::OfLanguage] => self.numbers.push((place.path.clone(), text.clone())),
                _ => self.lose(place, Loss::Changed),
            }
        }
        text
    }

    #[inline]
    fn list(&mut self, items: Vec<&Written>, place: &Place<'_, '_>) -> Sends {
        // A box cannot be ticked twice, and none stands for a blank.
        let mut seen = HashSet::from([Some(String::new())]);
        if place.is_one_control() && !items.iter().all(|item| seen.insert(item.text())) {
            self.lose(place, Loss::Changed);
        }
        let visit = |(index, item)| self.visit(item, &place.below(Step::Index(index)));
        items.into_iter().enumerate().map(visit).max().unwrap_or(Sends::Nothing)
    }

    #[inline]
    fn single(&mut self, text: String, place: &Place<'_, '_>) -> Sends {
        if text.is_empty() && (place.list().is_some() || place.is_map()) {
            return Sends::Nothing;
        }
        if text.is_empty() && !place.fields().is_empty() && !place.candidates.iter().any(|candidate| candidate.is_item)
        {
            return place.least_sent();
        }
        let keeps_spaces =
            |kind: &Kind| matches!(kind, Kind::Text { is_trimmed: false } | Kind::Choice(_) | Kind::Unknown);
        let is_trimmed =
            text.trim() != text && !place.candidates.iter().all(|candidate| keeps_spaces(&candidate.shape.kind));
        // HTML has no way to write these two, and changes the line ends in a name.
        if is_trimmed || text.contains(['\r', '\0']) || place.path.input_name().contains(['\r', '\n', '\0']) {
            self.lose(place, Loss::Changed);
        }
        let sends = match text.as_str() {
            "" | "false" if place.candidates.iter().any(|candidate| candidate.is_box()) => Sends::Nothing,
            "" => place.least_sent(),
            _ => Sends::Something,
        };
        self.values.push((place.path.clone(), text));
        sends
    }
}
