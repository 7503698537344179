//! A form as the parameters of an OpenAPI operation.

use serde_json::{Value, json};
use utoipa::IntoParams;
use utoipa::openapi::Required;
use utoipa::openapi::path::{Parameter, ParameterBuilder, ParameterIn, ParameterStyle};

use super::adapter::SchemaOf;
use super::utoipa::convert;
use super::{Keywords, Place, Writer, any_of, keywords};
use crate::describe::bounds::Count;
use crate::describe::graph::prose;
use crate::describe::layout::{Content, Layout, Member};
use crate::describe::outline::{HasSchema, OutlineSeal};
use crate::parser::Shape;
use crate::shape::{Kind, Spelling};

impl<T: HasSchema, Name> IntoParams for SchemaOf<T, Name> {
    fn into_params(place: impl Fn() -> Option<ParameterIn>) -> Vec<Parameter> {
        of_form::<T>(&place().unwrap_or(ParameterIn::Query))
    }
}

pub(crate) fn of_form<T: HasSchema>(place: &ParameterIn) -> Vec<Parameter> {
    parameters(&T::outline(OutlineSeal(())), place)
}

fn parameters(shape: &Shape, place: &ParameterIn) -> Vec<Parameter> {
    // utoipa lets a parameter add no component.
    let writer = Writer::new(shape, Place { root: "", prefix: "", is_openapi: true });
    let layouts = writer.graph.layouts(writer.graph.resolved(shape)).unwrap_or_default();
    let is_read = |member: &Member<'_>| !matches!(member.content, Content::Blank);
    let mut members: Vec<_> = layouts.iter().flat_map(Layout::all_members).filter(is_read).collect();

    let mut parameters = Vec::new();
    while let Some(&Member { field, .. }) = members.first() {
        // The variants of a union can each have a field of this name.
        let alike: Vec<_>;
        (alike, members) = members.into_iter().partition(|member| member.field.wire == field.wire);
        let demands = |member: &_| writer.is_demanded(member, &mut Vec::new()) && member.field.wire == field.wire;
        let is_required =
            *place == ParameterIn::Path || layouts.iter().all(|layout| layout.members.iter().any(demands));
        let style = alike.iter().find_map(|member| writer.style(member, place));
        let mut schemas: Vec<_> = alike.iter().map(|member| writer.parameter(member, place)).collect();
        schemas.dedup();
        let parameter = ParameterBuilder::new()
            .name(if *place == ParameterIn::Header { field.wire.replace('_', "-") } else { field.wire.to_owned() })
            .parameter_in(place.clone())
            .required(if is_required { Required::True } else { Required::False })
            .description(prose(field.doc))
            .explode(style.as_ref().map(|style| *style == ParameterStyle::DeepObject))
            .style(style)
            .schema(Some(convert(any_of(schemas))));
        parameters.push(parameter.build());
    }
    parameters
}

impl<'s> Writer<'s, '_> {
    /// It is `None` for OpenAPI's default, and for a spelling that it has no name for.
    fn style(&self, member: &Member<'s>, place: &ParameterIn) -> Option<ParameterStyle> {
        let shape = member.content.shape()?;
        let is_query = *place == ParameterIn::Query;
        match self.spelling(shape) {
            Spelling::Delimited(',') if is_query || *place == ParameterIn::Cookie => Some(ParameterStyle::Form),
            Spelling::Delimited(',') => Some(ParameterStyle::Simple),
            Spelling::Delimited(' ') if is_query => Some(ParameterStyle::SpaceDelimited),
            Spelling::Delimited('|') if is_query => Some(ParameterStyle::PipeDelimited),
            Spelling::Usual if is_query && self.is_nested(shape) => Some(ParameterStyle::DeepObject),
            _ => None,
        }
    }

    /// Whether its values need names with brackets. A list of single values repeats its own name.
    fn is_nested(&self, shape: &'s Shape) -> bool {
        self.graph.holds(shape, |part| matches!(part.kind, Kind::Record { .. } | Kind::Union { .. } | Kind::Map(_)))
    }

    fn spelling(&self, shape: &'s Shape) -> Spelling {
        if shape.spelling == Spelling::Usual { self.graph.resolved(shape).spelling } else { shape.spelling }
    }

    /// A value that is one string in a spelling with no style can only be called a string.
    fn parameter(&self, member: &Member<'s>, place: &ParameterIn) -> Keywords {
        let spelling = member.content.shape().map_or(Spelling::Usual, |shape| self.spelling(shape));
        match spelling {
            Spelling::Json => keywords(json!({"type": "string", "contentMediaType": "application/json"})),
            Spelling::Delimited(_) if self.style(member, place).is_none() => keywords(json!({"type": "string"})),
            _ => without_null(self.member(member)),
        }
    }

    /// In a text source, an absent list, map or form is an empty one.
    fn is_demanded(&self, member: &Member<'s>, within: &mut Vec<*const Shape>) -> bool {
        let is_needed = self.graph.needs_key(member);
        let Content::Read(shape) = member.content else { return is_needed };
        let inner = self.graph.resolved(shape);
        match self.graph.layouts(inner) {
            Some(layouts)
                if is_needed && self.spelling(shape) == Spelling::Usual && !within.contains(&(inner as _)) =>
            {
                within.push(inner);
                let mut demands = |layout: &Layout<'s>| layout.members.iter().any(|it| self.is_demanded(it, within));
                let is_demanded = layouts.iter().all(&mut demands);
                within.pop();
                is_demanded
            }
            _ if matches!(inner.kind, Kind::List(_) | Kind::Map(_)) => is_needed && Count::of_items(inner).min > 0,
            Some(_) => is_needed,
            None => is_needed && !matches!(inner.kind, Kind::Either(_) if self.is_nested(inner)),
        }
    }
}

/// A parameter is left out, and is never null. A client would send the word.
fn without_null(mut schema: Keywords) -> Keywords {
    for (keyword, null) in [("type", json!("null")), ("enum", json!(null)), ("anyOf", json!({"type": "null"}))] {
        let Some(Value::Array(ways)) = schema.get_mut(keyword) else { continue };
        ways.retain(|way| *way != null);
        if let ("type", [only]) = (keyword, &ways[..]) {
            schema[keyword] = only.clone();
        }
    }
    schema
}
