//! A page as data, for a template engine that has no types. It is written field by field, and never held whole.

use std::cell::Cell;

use serde_core::ser::{Error, SerializeMap};
use serde_core::{Serialize, Serializer};
use serde_json::{Map, Value, json};

use super::bound::{BoundField, Choice};
use super::place::{Place, is_same_field};
use super::sheet::{Sheet, indices};
use super::whole::{Page, PageError};
use crate::draft::Sent;
use crate::name::{Path, Step};
use crate::report::{Entries, Items};
use crate::shape::Graph;

/// Sections are followed so far below the last one that has a value.
const MOST_BLANK_LEVELS: usize = 8;

/// Forms that hold each other can be nested in any order. A blank page shows about so many of those sections, and a
/// section that was sent has so many more below it.
const LINKED_ON_A_BLANK_PAGE: usize = 128;
const LINKED_BELOW_A_VALUE: usize = 4;

/// A draft is in step with its body, but a form may add any number of blank fields to each row. This bounds those.
const FIELDS_ON_ANY_PAGE: usize = 1 << 16;
const BYTES_FOR_A_FIELD: usize = 4;

impl<S> Serialize for Page<S> {
    fn serialize<Z: Serializer>(&self, serializer: Z) -> Result<Z::Ok, Z::Error> {
        let (graph, room) =
            (Graph::new(&self.sheet.shape), FIELDS_ON_ANY_PAGE + self.draft.body_size / BYTES_FOR_A_FIELD);
        let page = Whole { sheet: &self.sheet, root: &self.draft.root, room: room.into() };
        let top = Blanks { around: Vec::new(), share: LINKED_ON_A_BLANK_PAGE };
        let mut map = serializer.serialize_map(None)?;
        map.serialize_entry("errors", &summary(self.errors()))?;
        Field { page: &page, place: Place::at(&graph, Path::default()), blanks: &top }.write_inside(&mut map)?;
        map.serialize_entry("unshown_errors", &summary(self.unshown_errors()))?;
        map.end()
    }
}

#[inline]
fn summary(errors: Vec<PageError>) -> Value {
    errors
        .iter()
        .map(|error| {
            let (message, label, section, link) = (error.message(), error.label(), error.section(), error.link());
            json!({"message": message, "label": label, "section": section, "link": link, "line": error.to_string()})
        })
        .collect()
}

struct Whole<'p> {
    sheet: &'p Sheet,
    root: &'p Sent,
    /// How many more fields may be written.
    room: Cell<usize>,
}

/// The sections around a field that have no value.
struct Blanks {
    /// The first field of each.
    around: Vec<Option<Step>>,
    /// How many sections of forms that hold themselves may still be shown below it.
    share: usize,
}

struct Field<'f, 'g, 's> {
    page: &'f Whole<'f>,
    place: Place<'g, 's>,
    blanks: &'f Blanks,
}

impl Field<'_, '_, '_> {
    #[inline]
    fn write_inside<M: SerializeMap>(&self, map: &mut M) -> Result<(), M::Error> {
        let Self { page, place, blanks } = self;
        let (sent, declared) = (page.root.find(&place.path), place.fields());
        if sent.is_none() && blanks.end_at(place, declared.first()) {
            map.serialize_entry("fields", &Map::new())?;
            return map.serialize_entry("rows", &[(); 0][..]);
        }
        let rows = if place.is_one_control() { Vec::new() } else { indices(place, page.root) };
        // A group that may be a list or a map is shown once.
        let is_row =
            |key: &&String| sent.zip(key.parse().ok()).is_some_and(|(sent, index)| sent.rows.contains_key(&index));
        let keys = sent.into_iter().filter(|_| place.is_map()).flat_map(|sent| sent.named.keys());
        let keys = keys.filter(|key| rows.is_empty() || !is_row(key)).map(|key| place.member_step(key));
        let steps: Vec<Step> = declared.iter().cloned().chain(keys).collect();
        // A `Map` has the order that the rest of the program's JSON has.
        let order: Map<_, _> =
            steps.iter().zip(0..).map(|(step, nth)| (step.segment().to_string(), nth.into())).collect();

        let is_section = |step: &&Step| !place.below((*step).clone()).is_one_control();
        let ways = (declared.iter().filter(is_section).count() + rows.len()).max(1);
        let blanks = &match sent {
            Some(_) if place.path.is_empty() => Blanks { around: Vec::new(), share: blanks.share / ways },
            Some(_) => Blanks { around: Vec::new(), share: LINKED_BELOW_A_VALUE / ways },
            None => Blanks {
                around: [&blanks.around[..], &[declared.first().cloned()]].concat(),
                share: blanks.share / ways,
            },
        };
        let field = |step| Field { page, place: place.below(step), blanks };
        let named = order.iter().filter_map(|(name, nth)| Some((name, field(steps[nth.as_u64()? as usize].clone()))));
        map.serialize_entry("fields", &Entries(named))?;
        map.serialize_entry("rows", &Items(rows.iter().map(|index| field(Step::Index(*index)))))
    }

    #[inline]
    fn data(&self) -> Value {
        let Self { page, place, .. } = self;
        let field = BoundField::new(page.sheet, page.root, place);
        let choice = |choice: &Choice| json!({"value": choice.value(), "label": choice.label(), "id": choice.id(), "is_selected": choice.is_selected()});
        let mut data = json!({
            "name": field.name(),
            "id": field.id(),
            "label": field.label(),
            "input_type": field.input_type(),
            "value": field.value(),
            "values": field.values(),
            "textarea_value": field.textarea_value(),
            "is_multiline": field.is_multiline(),
            "is_ticked": field.is_ticked(),
            "has_focus": field.has_focus(),
            "is_required": field.is_required(),
            "choices": field.choices().iter().map(choice).collect::<Value>(),
            "errors": field.errors(),
            "notes_id": field.notes_id(),
            "input": field.input().to_string(),
            "select": field.select().to_string(),
            "textarea": field.textarea().to_string(),
        });
        if place.list().is_some() {
            data["add_button"] = field.add_button().to_string().into();
        }
        if let [.., Step::Index(_)] = place.path.steps() {
            data["remove_button"] = field.remove_button().to_string().into();
            data["up_button"] = field.up_button().to_string().into();
            data["down_button"] = field.down_button().to_string().into();
        }
        data
    }
}

impl Serialize for Field<'_, '_, '_> {
    fn serialize<Z: Serializer>(&self, serializer: Z) -> Result<Z::Ok, Z::Error> {
        let room = self.page.room.get().checked_sub(1);
        self.page
            .room
            .set(room.ok_or_else(|| Z::Error::custom("the page has too many fields for the size of its body"))?);
        let (data, mut map) = (self.data(), serializer.serialize_map(None)?);
        data.as_object().into_iter().flatten().try_for_each(|(key, value)| map.serialize_entry(key, value))?;
        self.write_inside(&mut map)?;
        map.end()
    }
}

impl Blanks {
    /// Whether the blank section at `place` is left empty, since a form that holds itself would have no end.
    #[inline]
    fn end_at(&self, place: &Place<'_, '_>, first: Option<&Step>) -> bool {
        let is_same =
            |around: &Option<Step>| around.as_ref().zip(first).is_some_and(|(left, right)| is_same_field(left, right));
        self.around.len() >= MOST_BLANK_LEVELS
            || self.around.iter().any(is_same)
            || (self.share == 0 && !self.around.is_empty() && place.holds_itself())
    }
}
