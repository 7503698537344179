//! The schema that a type declares with schemars or utoipa, as one value with no references.
#![expect(missing_docs, reason = "only the derive names these")]

use serde_json::{Map, Value};

use super::foreign::{Schema, way};
use super::probed::Probe;

/// Types that hold each other would otherwise be written out in every order.
const MOST_REFERENCES: usize = 256;

#[cfg(feature = "schemars")]
pub struct BySchemars;

#[cfg(feature = "schemars")]
way!(HasJsonSchema::own_schema -> BySchemars for [schemars::JsonSchema] &&Probe<T>);

#[cfg(feature = "schemars")]
impl<T: schemars::JsonSchema> Schema<T> for BySchemars {
    const SCHEMA: Option<fn() -> Value> = Some(|| {
        let mut generator = schemars::generate::SchemaSettings::draft2020_12().into_generator();
        inlined(T::json_schema(&mut generator).into(), generator.definitions())
    });
}

#[cfg(feature = "utoipa")]
pub struct ByUtoipa;

#[cfg(feature = "utoipa")]
way!(HasToSchema::own_schema -> ByUtoipa for [utoipa::ToSchema] &Probe<T>);

#[cfg(feature = "utoipa")]
impl<T: utoipa::ToSchema> Schema<T> for ByUtoipa {
    const SCHEMA: Option<fn() -> Value> = Some(|| {
        let (mut components, json) = (Vec::new(), |schema| serde_json::to_value(schema).unwrap_or_default());
        T::schemas(&mut components);
        inlined(json(T::schema()), &components.into_iter().map(|(name, schema)| (name, json(schema))).collect())
    });
}

fn inlined(mut schema: Value, definitions: &Map<String, Value>) -> Value {
    Inliner { definitions, within: Vec::new(), left: MOST_REFERENCES }.visit(&mut schema);
    schema
}

struct Inliner<'d> {
    definitions: &'d Map<String, Value>,
    within: Vec<&'d str>,
    left: usize,
}

impl Inliner<'_> {
    /// Where a type holds itself, any value is allowed.
    fn visit(&mut self, schema: &mut Value) {
        let Value::Object(keywords) = schema else { return };
        // A strict validator refuses a format such as `uint8`, and these two, which only OpenAPI has.
        keywords.retain(|keyword, _| !matches!(keyword.as_str(), "format" | "example" | "discriminator"));
        // Without their references, several branches may fit.
        if let Some(branches) = (!keywords.contains_key("anyOf")).then(|| keywords.remove("oneOf")).flatten() {
            keywords.insert("anyOf".into(), branches);
        }
        for (keyword, value) in keywords.iter_mut() {
            match (keyword.as_str(), value) {
                ("anyOf" | "oneOf" | "allOf" | "prefixItems", Value::Array(all)) => {
                    all.iter_mut().for_each(|it| self.visit(it))
                }
                ("properties" | "patternProperties", Value::Object(all)) => {
                    all.values_mut().for_each(|it| self.visit(it))
                }
                ("items" | "additionalProperties" | "unevaluatedProperties" | "propertyNames" | "not", one) => {
                    self.visit(one)
                }
                _ => {}
            }
        }
        let Some(Value::String(reference)) = keywords.remove("$ref") else { return };
        let definition = self.definitions.get_key_value(reference.rsplit('/').next().unwrap_or_default());
        let is_new = |(name, _): &(&String, _)| self.left > 0 && !self.within.contains(&name.as_str());
        let Some((name, definition)) = definition.filter(is_new) else { return };
        let mut definition = definition.clone();
        self.left -= 1;
        self.within.push(name);
        self.visit(&mut definition);
        self.within.pop();
        match definition {
            Value::Object(inner) if keywords.keys().all(|own| own == "description" || !inner.contains_key(own)) => {
                inner.into_iter().for_each(|(keyword, value)| _ = keywords.entry(keyword).or_insert(value));
            }
            inner => *schema = serde_json::json!({"allOf": [std::mem::take(keywords), inner]}),
        }
    }
}
