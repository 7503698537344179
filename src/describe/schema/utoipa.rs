//! A form as a `utoipa` type, and as OpenAPI components.

use std::any::type_name;
use std::borrow::Cow;

use serde_json::{Value, json};
use utoipa::openapi::RefOr;
use utoipa::openapi::extensions::Extensions;
use utoipa::openapi::schema::{AdditionalProperties, Array, Object, Schema, SchemaType};
use utoipa::{PartialSchema, ToSchema};

use super::adapter::{SchemaOf, short_name};
use super::{Keywords, Place, Writer, keywords};
use crate::describe::Description;
use crate::describe::outline::{HasSchema, OutlineSeal};
use crate::parser::Shape;

pub(super) type Component = (String, RefOr<Schema>);

impl<S> Description<S> {
    /// The form as OpenAPI 3.1 components: first its own under `name`, then any recursive forms inside it.
    ///
    /// It is [`json_schema`](Self::json_schema), but a file is a binary string, for a multipart body. To name a form
    /// as a type, see [`ComponentOf`](crate::describe::ComponentOf).
    ///
    /// ```
    /// # use formwork::{describe::Description, prelude::*};
    /// use utoipa::openapi::ComponentsBuilder;
    ///
    /// form! { struct Bid with (highest: &u32) { amount: u32 = integer().check(range(highest + 1..)) } }
    ///
    /// let schemas = Description::of(&Bid::form_with(&10)).openapi_schemas("Bid");
    /// let components = serde_json::to_value(ComponentsBuilder::new().schemas_from_iter(schemas).build()).unwrap();
    /// assert_eq!(components["schemas"]["Bid"]["properties"]["amount"]["minimum"], 11);
    /// assert!(Bid::form_with(&10).parse_json(r#"{"amount": 10}"#).is_err());
    /// ```
    #[doc(alias = "utoipa")]
    pub fn openapi_schemas(&self, name: &str) -> Vec<(String, RefOr<Schema>)> {
        let (own, inner, _) = components(&self.shape, name);
        [(name.to_owned(), own)].into_iter().chain(inner).collect()
    }
}

impl<T: HasSchema, Name> PartialSchema for SchemaOf<T, Name> {
    fn schema() -> RefOr<Schema> {
        components(&T::outline(OutlineSeal(())), &Self::name()).0
    }
}

impl<T: HasSchema, Name> ToSchema for SchemaOf<T, Name> {
    fn name() -> Cow<'static, str> {
        short_name(type_name::<Name>()).into()
    }

    fn schemas(schemas: &mut Vec<Component>) {
        let (own, inner, holds_itself) = components(&T::outline(OutlineSeal(())), &Self::name());
        // Written in place, a form that holds itself still refers to its component.
        schemas.extend(holds_itself.then(|| (Self::name().into_owned(), own)));
        schemas.extend(inner);
    }
}

/// The form's schema, the further components that it refers to, and whether it refers to itself.
fn components(shape: &Shape, name: &str) -> (RefOr<Schema>, Vec<Component>, bool) {
    let root = format!("#/components/schemas/{name}");
    let prefix = format!("{root}.");
    let writer = Writer::new(shape, Place { root: &root, prefix: &prefix, is_openapi: true });
    let (own, inner) = writer.finish();
    let inner = inner.into_iter().map(|(inner, schema)| (format!("{name}.{inner}"), convert(schema)));
    (convert(own), inner.collect(), writer.loops.name(writer.loops.start).is_some())
}

/// Moves keywords into the fields that utoipa has for them.
macro_rules! typed {
    ($schema:ident => $target:ident; $($keyword:literal => $field:ident),+) => {$(
        if let Some(value) = $schema.get($keyword).and_then(|value| serde_json::from_value(value.clone()).ok()) {
            $target.$field = value;
            $schema.remove($keyword);
        }
    )+};
}

/// utoipa's deserializer drops the keywords that its types lack. Here they ride along as extensions.
pub(in crate::describe) fn convert(mut schema: Keywords) -> RefOr<Schema> {
    name_types(&mut schema);
    RefOr::T(if schema.contains_key("items") { Schema::Array(array(schema)) } else { Schema::Object(object(schema)) })
}

/// utoipa cannot read a schema that has no type, so one that takes any value names them all.
fn name_types(schema: &mut Keywords) {
    if ["type", "$ref", "anyOf", "oneOf", "allOf", "if"].iter().all(|keyword| !schema.contains_key(*keyword)) {
        schema.insert("type".into(), json!(["object", "array", "string", "number", "boolean", "null"]));
    }
    for (keyword, value) in schema {
        let inner: Vec<&mut Value> = match (keyword.as_str(), value) {
            ("anyOf" | "oneOf" | "allOf" | "prefixItems", Value::Array(schemas)) => schemas.iter_mut().collect(),
            ("properties", Value::Object(schemas)) => schemas.values_mut().collect(),
            ("items" | "additionalProperties" | "propertyNames", schema) => vec![schema],
            _ => continue,
        };
        inner.into_iter().filter_map(Value::as_object_mut).for_each(name_types);
    }
}

fn array(mut schema: Keywords) -> Array {
    let mut array = Array::new(convert(keywords(schema.remove("items").unwrap_or_default())));
    typed!(schema => array; "type" => schema_type, "title" => title, "description" => description);
    typed!(schema => array; "minItems" => min_items, "maxItems" => max_items, "uniqueItems" => unique_items);
    array.default = schema.remove("default");
    array.extensions = extensions(schema);
    array
}

fn object(mut schema: Keywords) -> Object {
    let mut object = Object::with_type(SchemaType::AnyValue);
    typed!(schema => object; "type" => schema_type, "title" => title, "description" => description);
    typed!(schema => object; "required" => required, "enum" => enum_values, "writeOnly" => write_only);
    typed!(schema => object; "format" => format, "pattern" => pattern, "minimum" => minimum, "maximum" => maximum);
    typed!(schema => object; "exclusiveMinimum" => exclusive_minimum, "exclusiveMaximum" => exclusive_maximum);
    typed!(schema => object; "minLength" => min_length, "maxLength" => max_length);
    typed!(schema => object; "minProperties" => min_properties, "maxProperties" => max_properties);
    typed!(schema => object; "multipleOf" => multiple_of);
    object.default = schema.remove("default");
    object.additional_properties = schema.remove("additionalProperties").map(|others| match others {
        Value::Bool(are_allowed) => Box::new(AdditionalProperties::FreeForm(are_allowed)),
        others => Box::new(AdditionalProperties::RefOr(convert(keywords(others)))),
    });
    let properties = keywords(schema.remove("properties").unwrap_or_default());
    object.properties.extend(properties.into_iter().map(|(key, schema)| (key, convert(keywords(schema)))));
    object.extensions = extensions(schema);
    object
}

/// utoipa writes extensions in the order of a hash table with a random key. So that a document is the same text at each
/// run, the table is made again until its order is that of the alphabet.
fn extensions(mut keywords: Keywords) -> Option<Extensions> {
    // Five keys take 120 tries on average.
    if keywords.len() > 5 {
        keywords = Keywords::from_iter([("allOf".into(), json!([keywords]))]);
    }
    let tables = std::iter::repeat_with(|| Extensions::from_iter(keywords.clone()));
    tables.take_while(|table| !table.is_empty()).find(|table| table.keys().is_sorted())
}
