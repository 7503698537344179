//! JSON Schema 2020-12.

#[cfg(any(feature = "schemars", feature = "utoipa"))]
mod adapter;
#[cfg(feature = "utoipa")]
mod components;
#[cfg(feature = "regex")]
mod ecmascript;
mod object;
#[cfg(feature = "utoipa")]
pub(crate) mod parameters;
mod report;
mod scalar;
#[cfg(feature = "schemars")]
mod schemars;
mod strict;
#[cfg(feature = "utoipa")]
pub(super) mod utoipa;

use std::cell::Cell;

use serde_json::{Map, Value, json};

#[cfg(any(feature = "schemars", feature = "utoipa"))]
pub use self::adapter::SchemaOf;
#[cfg(feature = "utoipa")]
pub use self::components::ComponentOf;
pub use self::strict::NotStrict;
use super::Description;
use super::bounds::Count;
use super::graph::{Graph, form_doc, takes_blank};
use super::loops::Loops;
use super::rules;
use crate::parser::Shape;
use crate::shape::{Kind, Presence};

/// The keywords of one schema. With none, it accepts anything.
type Keywords = Map<String, Value>;

impl<S> Description<S> {
    /// The JSON Schema (2020-12) of the form's canonical JSON: each value in its own JSON type and usual spelling.
    ///
    /// Doc comments become descriptions, and labels titles. Nested forms are written in place, and recursive ones are
    /// referred to. JSON cannot carry a file, so no value fits a file's schema.
    ///
    /// ```
    /// # use formwork::{describe::Description, prelude::*};
    /// # use serde_json::json;
    /// form! {
    ///     struct Guest {
    ///         /// In years.
    ///         age: u8 = integer().check(range(18..)),
    ///         code: String = text().ensure(|code| code.is_ascii(), "Use plain letters."),
    ///     }
    /// }
    /// let schema = Description::of(&Guest::form()).json_schema();
    ///
    /// assert_eq!(schema["required"], json!(["age", "code"]));
    /// assert_eq!(
    ///     schema["properties"]["age"],
    ///     json!({"description": "In years.", "type": "integer", "minimum": 18, "maximum": 255}),
    /// );
    /// // A closure is opaque, so only the form refuses this.
    /// assert_eq!(schema["properties"]["code"], json!({"type": "string"}));
    /// assert!(Guest::from_json(r#"{"age": 18, "code": "été"}"#).is_err());
    /// ```
    #[inline]
    pub fn json_schema(&self) -> Value {
        document(&self.shape)
    }
}

#[inline]
fn document(shape: &Shape) -> Value {
    let place = Place { root: "#", prefix: "#/$defs/", is_openapi: false };
    let (root, definitions) = Writer::new(shape, place).finish();
    let mut schema = keywords(json!({"$schema": "https://json-schema.org/draft/2020-12/schema"}));
    schema.extend(root);
    if !definitions.is_empty() {
        schema.insert("$defs".into(), definitions.into_iter().collect());
    }
    schema.into()
}

/// Where a schema will stand.
#[derive(Clone, Copy)]
struct Place<'p> {
    /// The reference to the schema itself.
    root: &'p str,
    /// What goes before a definition's name, in a reference to it. With neither, there are no references.
    prefix: &'p str,
    /// The body may be multipart, and `format` is only a hint.
    is_openapi: bool,
}

struct Writer<'s, 'p> {
    graph: Graph<'s>,
    loops: Loops<'s>,
    place: Place<'p>,
    is_in_loop: Cell<bool>,
}

impl<'s, 'p> Writer<'s, 'p> {
    #[inline]
    fn new(shape: &'s Shape, place: Place<'p>) -> Self {
        let graph = Graph::new(shape);
        Self { loops: Loops::of(&graph), graph, place, is_in_loop: Cell::new(false) }
    }

    /// The schema, and the definitions that it refers to.
    #[inline]
    fn finish(&self) -> (Keywords, Vec<(String, Keywords)>) {
        let definitions = self.loops.inner().map(|(shape, name)| (name.to_owned(), self.in_place(shape)));
        (self.in_place(self.loops.start), definitions.collect())
    }

    #[inline]
    fn value(&self, shape: &'s Shape) -> Keywords {
        match self.loops.name(shape) {
            Some(_) if self.place.root.is_empty() && self.place.prefix.is_empty() => self.once(shape),
            Some(_) if self.loops.is_start(shape) => keywords(json!({"$ref": self.place.root})),
            Some(name) => keywords(json!({"$ref": format!("{}{name}", self.place.prefix)})),
            None => self.in_place(shape),
        }
    }

    /// Where nothing can be referred to, a form that holds itself is written out once. Any value fits below that.
    #[inline]
    fn once(&self, shape: &'s Shape) -> Keywords {
        if self.is_in_loop.replace(true) {
            return self.graph.name(shape).map(|name| ("title".into(), name.into())).into_iter().collect();
        }
        let schema = self.in_place(shape);
        self.is_in_loop.set(false);
        schema
    }

    #[inline]
    fn in_place(&self, shape: &'s Shape) -> Keywords {
        let mut schema = self.sent(shape);
        if takes_blank(shape) {
            schema = or_null(schema);
        }
        if shape.is_tolerant {
            // The first branch still tells a reader what is wanted.
            schema = any_of(vec![schema, Keywords::new()]);
        }
        match &shape.presence {
            _ if shape.is_secret() => _ = schema.insert("writeOnly".into(), true.into()),
            Presence::Default(Some(value)) | Presence::Omissible(Some(value)) if !self.graph.touches_secret(shape) => {
                _ = schema.insert("default".into(), value.clone())
            }
            _ => {}
        }
        schema
    }

    /// The schema of a value that is there.
    #[inline]
    fn sent(&self, shape: &'s Shape) -> Keywords {
        let Some(layouts) = self.graph.layouts(shape) else { return described(self.other(shape), form_doc(shape)) };
        let mut schema = any_of(layouts.iter().map(|layout| self.object(layout)).collect());
        schema.extend(self.graph.name(shape).map(|name| ("title".into(), name.into())));
        described(schema, form_doc(self.graph.target(shape).unwrap_or(shape)))
    }

    /// Of anything but a form.
    #[inline]
    fn other(&self, shape: &'s Shape) -> Keywords {
        match &shape.kind {
            // Any number of blanks may stand among the items.
            Kind::List(item) if shape.skips_blanks => {
                let mut items = or_null(self.value(item));
                if self.graph.resolved(item).is_nested() {
                    let blank = keywords(json!({"type": "object", "additionalProperties": {"type": "null"}}));
                    items = any_of(vec![items, blank]);
                }
                let list = keywords(json!({"type": "array", "items": items}));
                counted(list, Count { max: None, ..Count::of_items(shape) }, "Items")
            }
            Kind::List(item) => {
                let mut list = keywords(json!({"type": "array", "items": self.value(item)}));
                list.extend(rules::is_unique(shape).then(|| ("uniqueItems".into(), true.into())));
                counted(list, Count::of_items(shape), "Items")
            }
            Kind::Tuple(parts) => {
                let mut list = keywords(json!({"type": "array"}));
                let items: Vec<_> = parts.iter().map(|part| self.value(part)).collect();
                list.extend((!items.is_empty()).then(|| ("prefixItems".into(), items.into())));
                counted(list, Count::of_items(shape), "Items")
            }
            Kind::Map(value) => {
                let mut map = keywords(json!({"type": "object", "additionalProperties": self.value(value)}));
                let keys = shape.keys.as_deref().and_then(|keys| scalar::key(self.graph.resolved(keys)));
                map.extend(keys.map(|keys| ("propertyNames".into(), keys.into())));
                counted(map, Count::of_items(shape), "Properties")
            }
            Kind::Either(parts) => any_of(parts.iter().map(|part| self.value(part)).collect()),
            _ => match self.graph.target(shape) {
                Some(inner) => self.value(inner),
                None => scalar::schema(shape, self.place.is_openapi),
            },
        }
    }
}

#[inline]
fn keywords(object: Value) -> Keywords {
    if let Value::Object(keywords) = object { keywords } else { Keywords::new() }
}

#[inline]
fn described(mut schema: Keywords, doc: Option<String>) -> Keywords {
    schema.extend(doc.map(|doc| ("description".into(), doc.into())));
    schema
}

#[inline]
fn nothing() -> Keywords {
    keywords(json!({"not": {}}))
}

#[inline]
fn any_of(mut schemas: Vec<Keywords>) -> Keywords {
    match schemas.len() {
        0 | 1 => schemas.pop().unwrap_or_else(nothing),
        _ => keywords(json!({"anyOf": schemas})),
    }
}

#[inline]
fn or_null(mut schema: Keywords) -> Keywords {
    let null = keywords(json!({"type": "null"}));
    if schema == nothing() {
        return null;
    }
    // Beside a `type`, an object's `allOf` speaks of keys, which `oneOf` would find in null too.
    let is_open = |branches: &Value| branches.as_array().is_some_and(|all| all.contains(&json!({})));
    let is_simple = ["allOf", "oneOf", "const", "not"].iter().all(|keyword| !schema.contains_key(*keyword))
        && schema.get("anyOf").is_none_or(is_open);
    let mut types = match schema.get("type") {
        Some(Value::Array(types)) if is_simple => types.clone(),
        Some(single) if is_simple => vec![single.clone()],
        _ if schema.is_empty() => return schema,
        _ => return any_of(vec![schema, null]),
    };
    if !types.contains(&json!("null")) {
        types.push("null".into());
        schema.insert("type".into(), types.into());
        schema.get_mut("enum").and_then(Value::as_array_mut).into_iter().for_each(|names| names.push(Value::Null));
    }
    schema
}

/// Adds `minItems` and `maxItems`, or their like.
#[inline]
fn counted(mut schema: Keywords, Count { min, max }: Count, noun: &str) -> Keywords {
    schema.extend((min > 0).then(|| (format!("min{noun}"), min.into())));
    schema.extend(max.map(|max| (format!("max{noun}"), max.into())));
    schema
}
