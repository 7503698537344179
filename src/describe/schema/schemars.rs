//! A form as a `schemars` type.

use std::any::type_name;
use std::borrow::Cow;

use schemars::{JsonSchema, Schema, SchemaGenerator};
use serde_json::Value;

use super::adapter::{SchemaOf, short_name};
use super::{Place, Writer};
use crate::describe::outline::{HasSchema, OutlineSeal};
use crate::parser::Shape;

impl<T: HasSchema, Name> JsonSchema for SchemaOf<T, Name> {
    fn schema_name() -> Cow<'static, str> {
        short_name(type_name::<Name>()).into()
    }

    fn schema_id() -> Cow<'static, str> {
        type_name::<Self>().into()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        generate(&T::outline(OutlineSeal(())), &Self::schema_name(), generator, SchemaGenerator::subschema_for::<Self>)
    }
}

fn generate(
    shape: &Shape,
    name: &str,
    generator: &mut SchemaGenerator,
    refer: fn(&mut SchemaGenerator) -> Schema,
) -> Schema {
    let nowhere = Place { root: "#", prefix: "#", is_openapi: false };
    let loops = Writer::new(shape, nowhere).loops;
    // Asking for a reference adds a definition, so only a form that holds itself does.
    let reference = loops.name(loops.start).map(|_| refer(generator));
    let root = reference.as_ref().and_then(|reference| reference.get("$ref")?.as_str()).unwrap_or_default();
    let folder = generator.settings().definitions_path.trim_start_matches('#').trim_end_matches('/').to_owned();

    // No Rust type has a dot in its name, so these definitions can only clash with those of another form.
    let (mut owner, mut nth) = (name.to_owned(), 1);
    loop {
        let prefix = format!("#{folder}/{owner}.");
        let (schema, definitions) = Writer::new(shape, Place { root, prefix: &prefix, ..nowhere }).finish();
        let definitions: Vec<(String, Value)> =
            definitions.into_iter().map(|(name, schema)| (format!("{owner}.{name}"), schema.into())).collect();
        if definitions
            .iter()
            .all(|(name, schema)| generator.definitions().get(name).is_none_or(|known| known == schema))
        {
            generator.definitions_mut().extend(definitions);
            return schema.into();
        }
        nth += 1;
        owner = format!("{name}{nth}");
    }
}
