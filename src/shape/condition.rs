//! The values of one field that make another required.

use std::cell::Cell;

use serde_json::{Value, json};

use super::{Constraint, Kind, Shape, Target};

/// Each is tried by reading the record, and options from a database may be thousands.
const MOST_VALUES: usize = 256;

thread_local! {
    static IS_LISTING: Cell<bool> = const { Cell::new(false) };
}

impl Shape {
    /// Tries a record's `required_if` on each value that the field at `on` is known to take. `refuses` is given an object.
    #[inline]
    pub(crate) fn require_if(&mut self, optional: usize, on: usize, refuses: &dyn Fn(&Value) -> bool) {
        self.is_opaque = true;
        let Kind::Record { names, fields } = &self.kind else { return };
        let plain_key = |at: usize| names.wire_at(at).filter(|_| names.fields[at].aliases.is_empty());
        let (Some(wanted), Some(key)) = (plain_key(optional), plain_key(on)) else { return };
        let Some((_, field)) = fields.iter().find(|(at, _)| *at == on) else { return };

        let demands = |object: Value| {
            let mut with_null = object.clone();
            with_null[wanted] = Value::Null;
            refuses(&object) && refuses(&with_null)
        };
        let mut values = Some(field.listed_values()).filter(|all| all.len() <= MOST_VALUES).unwrap_or_default();
        values.retain(|value| demands(json!({key: value})));
        values.extend((demands(json!({})) && demands(json!({key: null}))).then_some(Value::Null));
        if !values.is_empty() {
            self.constrain(Constraint::RequiredIf { optional, on, values });
        }
    }

    #[inline]
    fn listed_values(&self) -> Vec<Value> {
        match &self.kind {
            Kind::Boolean | Kind::Checkbox => vec![false.into(), true.into()],
            Kind::Choice(names) => names.iter().map(|name| name.as_str().into()).collect(),
            // A definition may lead back to the record that is being described, and so to this place.
            Kind::Definition(_, Target::Cached(get)) if !IS_LISTING.replace(true) => {
                let values = get().listed_values();
                IS_LISTING.set(false);
                values
            }
            _ => self.constraints.iter().find_map(Constraint::values).unwrap_or_default(),
        }
    }
}

impl Constraint {
    #[inline]
    fn values(&self) -> Option<Vec<Value>> {
        if let Self::OneOf(values) = self { Some(values.clone()) } else { None }
    }
}
