//! The schema of an object.

use serde_json::{Value, json};

use super::{Keywords, Writer, any_of, described, keywords};
use crate::describe::graph::prose;
use crate::describe::layout::{Content, Layout, Member};

impl<'s> Writer<'s, '_> {
    #[inline]
    pub(super) fn object(&self, layout: &Layout<'s>) -> Keywords {
        let (mut properties, mut required, mut conditions) = (Keywords::new(), Vec::new(), Vec::new());
        for member in &layout.members {
            let (schema, field) = (self.member(member), member.field);
            for key in field.keys() {
                let both = properties.remove(key).map(|earlier| json!({"allOf": [earlier, schema]}));
                properties.insert(key.into(), both.unwrap_or_else(|| schema.clone().into()));
            }
            let is_required = self.graph.needs_key(member);
            // Two names of one field are a duplicate, even if it is optional or tolerant.
            let mut spellings: Vec<Value> = field.keys().map(|key| json!({"required": [key]})).collect();
            if spellings.len() > 1 {
                if !is_required {
                    spellings.push(json!({"not": {"anyOf": spellings}}));
                }
                conditions.extend((!matches!(member.content, Content::Blank)).then(|| json!({"oneOf": spellings})));
            } else if is_required && !required.contains(&field.wire) {
                required.push(field.wire);
            }
        }
        for [copy, original] in &layout.copies {
            if let Some(Value::Object(schema)) = properties.get_mut(*copy) {
                // No keyword compares two values.
                schema.insert("$comment".into(), format!("Must equal {original}.").into());
            }
        }
        let groups = layout.groups.iter().map(|group| any_of(group.iter().map(|way| self.object(way)).collect()));
        conditions.extend(groups.map(Value::from));

        conditions.extend(layout.conditions.iter().map(|(keys, values)| required_if(*keys, values)));

        // A map gets none of the keys that serde takes.
        let foreign_keys: Option<Vec<_>> = layout.foreign.iter().map(|part| part.serde_keys.listed()).collect();
        let others = match &layout.rest[..] {
            [_, ..] if foreign_keys.is_none() => None,
            [] => layout.refuses_unknown_keys().then_some(Value::Bool(false)),
            [value] => Some(self.value(value).into()),
            values => Some(json!({"allOf": values.iter().map(|value| self.value(value)).collect::<Vec<_>>()})),
        };
        let known = layout.known.iter().flat_map(|field| field.keys());
        for key in known.chain(foreign_keys.into_iter().flatten().flatten().copied()).filter(|_| others.is_some()) {
            properties.entry(key).or_insert_with(|| json!({}));
        }

        let mut schema = keywords(json!({"type": "object"}));
        schema.extend((!properties.is_empty()).then(|| ("properties".into(), properties.into())));
        schema.extend((!required.is_empty()).then(|| ("required".into(), required.into())));
        schema.extend(others.map(|others| ("additionalProperties".into(), others)));
        schema.extend((!conditions.is_empty()).then(|| ("allOf".into(), conditions.into())));
        described(schema, prose(layout.doc))
    }

    #[inline]
    pub(super) fn member(&self, Member { field, content }: &Member<'s>) -> Keywords {
        let mut schema = match content {
            Content::Read(shape) | Content::Variant(shape) => self.value(shape),
            Content::Unit => keywords(json!({"type": "null"})),
            Content::Tag(name) => keywords(json!({"type": "string", "enum": [name]})),
            Content::Blank => return keywords(json!({"type": "null"})),
        };
        schema.extend(field.label.map(|label| ("title".into(), label.into())));
        described(schema, prose(field.doc))
    }
}

#[inline]
fn required_if([optional, on]: [&str; 2], values: &[Value]) -> Value {
    let mut holds = json!({"properties": {on: {"enum": values}}});
    if !values.contains(&Value::Null) {
        holds["required"] = json!([on]);
    }
    json!({"if": holds, "then": {"properties": {optional: {"not": {"type": "null"}}}, "required": [optional]}})
}
