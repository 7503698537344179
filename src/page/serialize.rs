//! A page as data, for a template engine that has no types.

use serde_core::{Serialize, Serializer};
use serde_json::{Map, Value, json};

use super::bound::{BoundField, Choice};
use super::place::{Place, is_same_field};
use super::sheet::{Sheet, indices};
use super::whole::{Page, PageError};
use crate::draft::Sent;
use crate::name::{Path, Step};
use crate::shape::Graph;

/// Sections are followed so far below the last one that has a value.
const MOST_BLANK_LEVELS: usize = 8;

impl<S> Serialize for Page<S> {
    fn serialize<Z: Serializer>(&self, serializer: Z) -> Result<Z::Ok, Z::Error> {
        let graph = Graph::new(&self.sheet.shape);
        let (fields, rows) = Tree(&self.sheet, &self.draft.root).inside(&Place::at(&graph, Path::default()), &[]);
        let mut page = json!({"errors": summary(self.errors()), "unshown_errors": summary(self.unshown_errors())});
        (page["fields"], page["rows"]) = (fields, rows);
        page.serialize(serializer)
    }
}

#[inline]
fn summary(errors: Vec<PageError>) -> Value {
    errors
        .iter()
        .map(|error| json!({"message": error.message(), "label": error.label(), "link": error.link()}))
        .collect()
}

struct Tree<'p>(&'p Sheet, &'p Sent);

impl Tree<'_> {
    /// The fields and the rows. `blank` has the fields of each section around that has no value, since a form that
    /// holds itself would have no end.
    #[inline]
    fn inside(&self, place: &Place<'_, '_>, blank: &[&[Step]]) -> (Value, Value) {
        let (sent, declared) = (self.1.find(&place.path), place.fields());
        if sent.is_none()
            && (blank.len() >= MOST_BLANK_LEVELS
                || (!declared.is_empty() && blank.iter().any(|around| is_same_form(around, &declared))))
        {
            return (json!({}), json!([]));
        }
        let blank = if sent.is_some() { Vec::new() } else { [blank, &[&declared]].concat() };
        let keys =
            sent.into_iter().filter(|_| place.is_map()).flat_map(|sent| sent.named.keys()).map(|key| place.member(key));
        let members = declared.iter().map(|step| place.below(step.clone())).chain(keys);
        let name = |member: &Place<'_, '_>| {
            member.path.segments().next_back().map(|name| name.to_string()).unwrap_or_default()
        };
        let fields: Map<_, _> = members.map(|member| (name(&member), self.field(&member, &blank))).collect();
        let rows = if place.is_one_control() { Vec::new() } else { indices(place, self.1) };
        (fields.into(), rows.into_iter().map(|index| self.field(&place.below(Step::Index(index)), &blank)).collect())
    }

    #[inline]
    fn field(&self, place: &Place<'_, '_>, blank: &[&[Step]]) -> Value {
        let field = BoundField::new(self.0, self.1, place);
        let choice =
            |choice: &Choice| json!({"value": choice.value(), "id": choice.id(), "is_selected": choice.is_selected()});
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
        (data["fields"], data["rows"]) = self.inside(place, blank);
        data
    }
}

#[inline]
fn is_same_form(left: &[Step], right: &[Step]) -> bool {
    left.first().zip(right.first()).is_some_and(|(left, right)| is_same_field(left, right))
}
