//! The type of a form's input.

use super::own_schema::of_schema;
use super::syntax::{comment, indented, key, optional, string, union};
use crate::describe::bounds::Count;
use crate::describe::graph::{Graph, form_doc, must_be_ticked, prose, takes_blank};
use crate::describe::layout::{Content, Layout, Member};
use crate::describe::loops::Loops;
use crate::describe::rules;
use crate::parser::Shape;
use crate::shape::Kind;

#[inline]
pub(super) fn declare<'s>(graph: &Graph<'s>, loops: &Loops<'s>, name: &str) -> Vec<String> {
    let writer = Writer { graph, loops, name: format!("{name}Input") };
    let declare = |(shape, suffix): (&'s Shape, &str)| {
        format!(
            "{}export type {}{suffix} = {};\n",
            comment(form_doc(shape)),
            writer.name,
            union(writer.in_place(shape))
        )
    };
    [(loops.start, "")].into_iter().chain(loops.inner()).map(declare).collect()
}

struct Writer<'s, 'g> {
    graph: &'g Graph<'s>,
    loops: &'g Loops<'s>,
    name: String,
}

impl<'s> Writer<'s, '_> {
    /// The alternatives of the value's type.
    #[inline]
    fn value(&self, shape: &'s Shape) -> Vec<String> {
        match self.loops.name(shape) {
            Some(_) if self.loops.is_start(shape) => vec![self.name.clone()],
            Some(suffix) => vec![format!("{}{suffix}", self.name)],
            None => self.in_place(shape),
        }
    }

    /// A tolerant value keeps the type that is wanted, since any other would only earn a warning.
    #[inline]
    fn in_place(&self, shape: &'s Shape) -> Vec<String> {
        let mut alternatives = match (self.graph.layouts(shape), &shape.kind) {
            (Some(layouts), _) => layouts.iter().map(|layout| self.object(layout, true)).collect(),
            (_, Kind::List(item)) => vec![format!("Array<{}>", union(self.value(item)))],
            (_, Kind::Tuple(parts)) => {
                let least = Count::of_items(shape).min;
                let item = |(nth, part)| {
                    let item = union(self.value(part));
                    if nth < least { item } else { format!("({item})?") }
                };
                vec![format!("[{}]", parts.iter().enumerate().map(item).collect::<Vec<_>>().join(", "))]
            }
            (_, Kind::Map(value)) => match shape.keys.as_deref().map(|keys| self.graph.resolved(keys)) {
                Some(keys @ Shape { kind: Kind::Choice(_), .. }) => {
                    vec![format!("{{ [key in {}]?: {} }}", union(scalar(keys)), union(self.value(value)))]
                }
                _ => vec![format!("{{ [key: string]: {} }}", union(self.value(value)))],
            },
            (_, Kind::Either(parts)) => parts.iter().flat_map(|part| self.value(part)).collect(),
            _ => self.graph.target(shape).map_or_else(|| scalar(shape), |inner| self.value(inner)),
        };
        alternatives.extend((takes_blank(shape) || shape.is_tolerant).then(|| "null".into()));
        alternatives
    }

    #[inline]
    fn object(&self, layout: &Layout<'s>, is_whole: bool) -> String {
        // A key that two parts read has both their types.
        let mut blocks: Vec<Vec<&Member<'s>>> = vec![Vec::new()];
        for member in &layout.members {
            match blocks.iter_mut().find(|block| block.iter().all(|other| other.field.wire != member.field.wire)) {
                Some(block) => block.push(member),
                None => blocks.push(vec![member]),
            }
        }
        let mut bodies: Vec<String> =
            blocks.iter().map(|block| block.iter().map(|member| self.member(member)).collect()).collect();
        match layout.rest[..] {
            [value] if layout.known.is_empty() => bodies[0] += &format!("[key: string]: {};", union(self.value(value))),
            // An index signature covers the declared keys too.
            _ if layout.is_open && is_whole => bodies[0] += "[key: string]: unknown;",
            _ => {}
        }
        let bodies = bodies.iter().filter(|body| !body.is_empty()).map(|body| format!("{{\n{}}}", indented(body)));
        let groups = layout.groups.iter().map(|group| {
            let ways = group.iter().map(|way| self.object(way, false));
            format!("({})", union(ways.collect()))
        });
        let parts: Vec<String> = bodies.chain(groups).collect();
        if parts.is_empty() { "object".into() } else { parts.join(" & ") }
    }

    #[inline]
    fn member(&self, Member { field, content }: &Member<'s>) -> String {
        let (name, doc) = (key(field.wire), comment(prose(field.doc)));
        match content {
            Content::Read(shape) if self.graph.may_be_absent(shape) => {
                format!("{doc}{}\n", optional(field.wire, self.value(shape)))
            }
            Content::Read(shape) | Content::Variant(shape) => format!("{doc}{name}: {};\n", union(self.value(shape))),
            Content::Unit => format!("{doc}{name}: null;\n"),
            Content::Tag(value) => format!("{doc}{name}: {};\n", string(value)),
            Content::Blank => optional(field.wire, vec!["null".into()]) + "\n",
        }
    }
}

#[inline]
fn scalar(shape: &Shape) -> Vec<String> {
    if let Some(allowed) = rules::allowed(shape) {
        return allowed.into_iter().map(|value| value.as_str().map_or_else(|| value.to_string(), string)).collect();
    }
    let names: &[&str] = match &shape.kind {
        Kind::Choice(names) => return names.iter().map(|name| string(name)).collect(),
        Kind::Unknown | Kind::Anything => {
            return vec![shape.own_schema.map_or("unknown".into(), |it| of_schema(&it()))];
        }
        Kind::Nothing => &[],
        Kind::Boolean | Kind::Checkbox if must_be_ticked(shape) => &["true"],
        Kind::Boolean | Kind::Checkbox => &["boolean"],
        Kind::Integer { .. } | Kind::Float { .. } => &["number"],
        #[cfg(feature = "rust_decimal")]
        Kind::Decimal { .. } => &["string", "number"],
        Kind::File => &["Blob"],
        _ => &["string"],
    };
    names.iter().map(|name| (*name).to_owned()).collect()
}
