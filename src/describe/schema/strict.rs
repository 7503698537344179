//! The schema for the strict structured outputs of language models. Unlike the other exports, it allows no more than the
//! form can read.

use std::cell::Cell;

use serde_json::{Value, json};

use super::{Keywords, any_of, counted, described, keywords, or_null, scalar};
use crate::describe::Description;
use crate::describe::bounds::Count;
use crate::describe::graph::{Graph, form_doc, prose, takes_blank};
use crate::describe::layout::{Content, Layout, Member};
use crate::describe::loops::Loops;
use crate::describe::rules;
use crate::parser::Shape;
use crate::shape::Kind;

// The limits of OpenAI's strict mode.
const MOST_LEVELS: usize = 10;
const MOST_PROPERTIES: usize = 5000;
const MOST_NAMES: usize = 1000;
const FORMATS: [&str; 9] = ["date", "date-time", "duration", "email", "hostname", "ipv4", "ipv6", "time", "uuid"];

/// A form has a field that a [strict schema](Description::strict_schema) cannot state.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("{} {cause}", if field.is_empty() { "the form".to_owned() } else { format!("the field `{field}`") })]
pub struct NotStrict {
    field: String,
    cause: &'static str,
}

impl NotStrict {
    /// The dotted path of the field, with `*` for the items of a list. It is empty for the whole form.
    pub fn field(&self) -> &str {
        &self.field
    }
}

impl<S> Description<S> {
    /// A JSON Schema for a language model's strict mode: each object is closed, each key is required, and what may be
    /// absent is null.
    ///
    /// The form can read whatever fits it. A check may still refuse a value, so run the form on the model's answer.
    ///
    /// ```
    /// # use formwork::{describe::Description, prelude::*};
    /// # use serde_json::json;
    /// form! { struct Search { words: String, limit: Option<u8> } }
    ///
    /// let schema = Description::of(&Search::form()).strict_schema().unwrap();
    /// assert_eq!(schema["required"], json!(["limit", "words"]));
    /// assert_eq!(schema["properties"]["limit"]["type"], json!(["integer", "null"]));
    /// ```
    #[doc(alias = "structured_outputs", alias = "tool")]
    #[inline]
    pub fn strict_schema(&self) -> Result<Value, NotStrict> {
        document(&self.shape)
    }
}

#[inline]
fn document(shape: &Shape) -> Result<Value, NotStrict> {
    let graph = Graph::new(shape);
    let writer = Writer { loops: Loops::of(&graph), graph, properties: Cell::new(0), names: Cell::new(0) };
    let root = At { path: String::new(), levels: 0 };
    let mut schema = writer.in_place(writer.loops.start, &root)?;
    if schema.get("type") != Some(&json!("object")) {
        let members = writer.graph.layouts(writer.graph.resolved(shape)).unwrap_or_default();
        let first = members.iter().find_map(|layout| {
            layout
                .members
                .iter()
                .find(|it| matches!(it.content, Content::Tag(_)))
                .copied()
                .or_else(|| layout.groups.iter().flatten().find_map(|way| way.all_members().first().copied()))
        });
        return Err(match first {
            Some(member) => {
                root.below(member.field.wire).refuse("makes the whole form an alternative. Put it in a field")
            }
            None => root.refuse("is not one kind of object. Put it in a field"),
        });
    }
    let definitions = writer.loops.inner().map(|(shape, name)| Ok((name, writer.in_place(shape, &root.below(name))?)));
    let definitions: Vec<_> = definitions.collect::<Result<_, NotStrict>>()?;
    schema.extend((!definitions.is_empty()).then(|| ("$defs".into(), definitions.into_iter().collect())));
    Ok(schema.into())
}

struct At {
    path: String,
    /// The objects around it.
    levels: usize,
}

impl At {
    #[inline]
    fn below(&self, step: &str) -> Self {
        Self { path: if self.path.is_empty() { step.to_owned() } else { format!("{}.{step}", self.path) }, ..*self }
    }

    #[inline]
    fn refuse(&self, cause: &'static str) -> NotStrict {
        NotStrict { field: self.path.clone(), cause }
    }

    #[inline]
    fn count(&self, (count, most): (&Cell<usize>, usize), more: usize) -> Result<(), NotStrict> {
        count.set(count.get() + more);
        if count.get() > most { Err(self.refuse("makes the schema larger than strict modes allow")) } else { Ok(()) }
    }
}

struct Writer<'s> {
    graph: Graph<'s>,
    loops: Loops<'s>,
    properties: Cell<usize>,
    names: Cell<usize>,
}

impl<'s> Writer<'s> {
    #[inline]
    fn value(&self, shape: &'s Shape, at: &At) -> Result<Keywords, NotStrict> {
        match self.loops.name(shape) {
            Some(_) if self.loops.is_start(shape) => Ok(keywords(json!({"$ref": "#"}))),
            Some(name) => Ok(keywords(json!({"$ref": format!("#/$defs/{name}")}))),
            None => self.in_place(shape, at),
        }
    }

    #[inline]
    fn in_place(&self, shape: &'s Shape, at: &At) -> Result<Keywords, NotStrict> {
        let schema = match (self.graph.layouts(shape), &shape.kind) {
            _ if shape.is_patch => return Err(at.refuse("is a `Patch`, which null would clear. Use an `Option`")),
            (Some(layouts), _) => {
                let mut objects = Vec::new();
                self.objects(&[], &[&layouts], at, &mut objects)?;
                any_of(objects)
            }
            (_, Kind::List(item)) => list(self.value(item, &at.below("*"))?, shape),
            (_, Kind::Tuple(parts)) => {
                let mut items = parts.iter().map(|part| self.value(part, at)).collect::<Result<Vec<_>, _>>()?;
                items.dedup();
                let item = items.pop().filter(|_| items.is_empty());
                list(item.ok_or_else(|| at.refuse("is a tuple of several types. Use a struct"))?, shape)
            }
            (_, Kind::Map(_)) => return Err(at.refuse("is a map, whose keys are not known. Use a list of entries")),
            (_, Kind::Either(sides)) => {
                let [earlier, later] = sides.each_ref().map(|side| self.objects_among(side));
                later.iter().try_for_each(|way| self.must_be_reached(&earlier, way, at))?;
                any_of(sides.iter().map(|side| self.value(side, at)).collect::<Result<_, _>>()?)
            }
            _ => match self.graph.target(shape) {
                Some(inner) => self.value(inner, at)?,
                None => self.scalar(shape, at)?,
            },
        };
        let takes_null = takes_blank(shape) && !matches!(shape.kind, Kind::Checkbox);
        Ok(documented(if takes_null { or_null(schema) } else { schema }, form_doc(shape)))
    }

    /// Adds an object for each way to choose among the `groups` and those of the `parts`.
    #[inline]
    fn objects(
        &self,
        parts: &[&Layout<'s>],
        groups: &[&Vec<Layout<'s>>],
        at: &At,
        all: &mut Vec<Keywords>,
    ) -> Result<(), NotStrict> {
        let groups: Vec<_> =
            groups.iter().copied().chain(parts.last().into_iter().flat_map(|new| &new.groups)).collect();
        match groups.split_first() {
            Some((ways, later)) => ways.iter().enumerate().try_for_each(|(nth, way)| {
                self.must_be_reached(&ways[..nth], way, at)?;
                self.objects(&[parts, &[way]].concat(), later, at, all)
            }),
            None => self.object(parts, at).map(|object| all.push(object)),
        }
    }

    #[inline]
    fn objects_among(&self, shape: &'s Shape) -> Vec<Layout<'s>> {
        match &shape.kind {
            Kind::Either(sides) => sides.iter().flat_map(|side| self.objects_among(side)).collect(),
            _ => self.graph.layouts(self.graph.resolved(shape)).unwrap_or_default(),
        }
    }

    #[inline]
    fn must_be_reached(&self, earlier: &[Layout<'s>], way: &Layout<'s>, at: &At) -> Result<(), NotStrict> {
        let unread = earlier.iter().find_map(|earlier| self.left_unread(earlier, way));
        unread.map_or(Ok(()), |key| {
            Err(at.below(key).refuse("is never read, since an earlier alternative fits without it"))
        })
    }

    /// A key of `way` that `earlier` lacks, if that would take the object first.
    #[inline]
    fn left_unread(&self, earlier: &Layout<'s>, way: &Layout<'s>) -> Option<&'static str> {
        let takes = |earlier, sent| match (&self.graph.resolved(earlier).kind, &self.graph.resolved(sent).kind) {
            (Kind::Float { .. }, Kind::Integer { .. }) | (Kind::Text { .. }, Kind::Choice(_) | Kind::Formatted(_)) => {
                true
            }
            (Kind::Choice(earlier), Kind::Choice(sent)) => sent.iter().any(|name| earlier.contains(name)),
            (earlier, sent) => std::mem::discriminant(earlier) == std::mem::discriminant(sent),
        };
        let is_met = |needed: &Member<'s>| {
            way.members.iter().any(|sent| match (needed.content, sent.content) {
                _ if sent.field.wire != needed.field.wire => false,
                (Content::Tag(left), Content::Tag(right)) => left == right,
                (left, right) => match (left.shape(), right.shape()) {
                    (Some(left), Some(right)) => takes(left, right),
                    (left, right) => left.is_none() && right.is_none(),
                },
            })
        };
        let fits =
            earlier.groups.is_empty() && earlier.members.iter().filter(|it| self.graph.needs_key(it)).all(is_met);
        let sent = way.all_members().into_iter().filter(|member| fits && !matches!(member.content, Content::Blank));
        sent.map(|member| member.field.wire).find(|key| earlier.members.iter().all(|member| member.field.wire != *key))
    }

    #[inline]
    fn object(&self, parts: &[&Layout<'s>], at: &At) -> Result<Keywords, NotStrict> {
        if parts.iter().any(|part| part.is_open) {
            return Err(at.refuse("has a flattened part whose keys are not known"));
        } else if at.levels == MOST_LEVELS {
            return Err(at.refuse("is nested more deeply than strict modes allow"));
        }
        let mut properties = std::collections::BTreeMap::new();
        for Member { field, content } in parts.iter().flat_map(|part| &part.members) {
            let at = At { levels: at.levels + 1, ..at.below(field.wire) };
            at.count((&self.properties, MOST_PROPERTIES), 1)?;
            let schema = match content {
                Content::Read(shape) | Content::Variant(shape) => self.value(shape, &at)?,
                Content::Tag(name) => keywords(json!({"type": "string", "enum": [name]})),
                Content::Unit => keywords(json!({"type": "null"})),
                Content::Blank => continue,
            };
            let schema = documented(schema, prose(field.doc).or(field.label.map(Into::into)));
            if properties.insert(field.wire, schema.clone()).is_some_and(|other| other != schema) {
                return Err(at.refuse("is read in two ways"));
            }
        }
        let required = Vec::from_iter(properties.keys());
        let object =
            json!({"type": "object", "properties": properties, "required": required, "additionalProperties": false});
        Ok(described(keywords(object), prose(parts[0].doc)))
    }

    #[inline]
    fn scalar(&self, shape: &Shape, at: &At) -> Result<Keywords, NotStrict> {
        let mut schema = match &shape.kind {
            Kind::Nothing if takes_blank(shape) => return Ok(keywords(json!({"type": "null"}))),
            Kind::Anything => return Ok(keywords(json!({"type": "null"}))),
            Kind::File => return Err(at.refuse("is a file, which JSON cannot carry")),
            Kind::Unknown | Kind::Definition(..) => {
                return Err(at.refuse("has a parser that does not describe itself. Derive `FromForm` for its type"));
            }
            // A model would give a number more digits than a decimal holds.
            #[cfg(feature = "rust_decimal")]
            Kind::Decimal { has_decimal_comma } => {
                let mark = if *has_decimal_comma { "," } else { r"\." };
                keywords(json!({"type": "string", "pattern": format!("^-?[0-9]{{1,14}}({mark}[0-9]{{1,14}})?$")}))
            }
            _ => scalar::schema(shape, true),
        };
        let (least, most) = match shape.kind {
            Kind::Integer { .. } => (json!(i64::MIN), json!(u64::MAX)),
            Kind::Float { is_single: true, .. } => (json!(-3.4e38), json!(3.4e38)),
            _ => (Value::Null, Value::Null),
        };
        for (ends, end) in [(["minimum", "exclusiveMinimum"], least), (["maximum", "exclusiveMaximum"], most)] {
            if !end.is_null() && ends.iter().all(|keyword| !schema.contains_key(*keyword)) {
                schema.insert(ends[0].into(), end);
            }
        }
        if !schema.contains_key("type") {
            return Err(at.refuse("takes no value"));
        }
        at.count((&self.names, MOST_NAMES), schema.get("enum").and_then(Value::as_array).map_or(0, Vec::len))?;

        // What has no keyword in a strict mode is said in words.
        let mut notes =
            Vec::from_iter(shape.variants.iter().filter_map(|it| Some(format!("`{}`: {}", it.wire, prose(it.doc)?))));
        for (keyword, words) in [("minLength", "At least"), ("maxLength", "At most")] {
            notes.extend(schema.remove(keyword).map(|count| format!("{words} {count} characters.")));
        }
        let further = schema.remove("allOf").map(|patterns| patterns[0]["pattern"].clone());
        let not_blank = shape.format().map(|_| r"\S".into());
        further.or(not_blank).into_iter().for_each(|pattern| _ = schema.entry("pattern").or_insert(pattern));
        schema.retain(|keyword, value| {
            keyword != "anyOf" && (keyword != "format" || FORMATS.iter().any(|it| value == it))
        });
        Ok(described(schema, Some(notes.join("\n")).filter(|notes| !notes.is_empty())))
    }
}

#[inline]
fn list(item: Keywords, shape: &Shape) -> Keywords {
    let list = counted(keywords(json!({"type": "array", "items": item})), Count::of_items(shape), "Items");
    described(list, rules::is_unique(shape).then(|| "No item may repeat.".into()))
}

/// Puts `doc` before the description that `schema` has. A reference may have nothing beside it.
#[inline]
fn documented(schema: Keywords, doc: Option<String>) -> Keywords {
    let Some(doc) = doc else { return schema };
    let schema = if schema.contains_key("$ref") { keywords(json!({"anyOf": [schema]})) } else { schema };
    let own = schema.get("description").and_then(Value::as_str).filter(|own| *own != doc);
    let whole = own.map_or(doc.clone(), |own| format!("{doc}\n{own}"));
    described(schema, Some(whole))
}
