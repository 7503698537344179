//! A form as the parameters of an OpenAPI operation.

use serde_json::json;
use utoipa::openapi::Required;
use utoipa::openapi::path::{Parameter, ParameterBuilder, ParameterIn, ParameterStyle};
use utoipa::{IntoParams, ToSchema};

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
        parameters(&T::outline(OutlineSeal(())), &Self::name(), &place().unwrap_or(ParameterIn::Query))
    }
}

fn parameters(shape: &Shape, name: &str, place: &ParameterIn) -> Vec<Parameter> {
    let root = format!("#/components/schemas/{name}");
    let prefix = format!("{root}.");
    let writer = Writer::new(shape, Place { root: &root, prefix: &prefix, is_openapi: true });
    let layouts = writer.graph.layouts(writer.resolved(shape)).unwrap_or_default();
    let is_read = |member: &Member<'_>| !matches!(member.content, Content::Blank);
    let mut members: Vec<_> = layouts.iter().flat_map(Layout::all_members).filter(is_read).collect();

    let mut parameters = Vec::new();
    while let Some(&Member { field, .. }) = members.first() {
        // The variants of a union can each have a field of this name.
        let alike: Vec<_>;
        (alike, members) = members.into_iter().partition(|member| member.field.wire == field.wire);
        let demands = |member| writer.is_demanded(member) && member.field.wire == field.wire;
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
    /// What `shape` stands for. A definition that leads only to itself is left as it is.
    fn resolved(&self, shape: &'s Shape) -> &'s Shape {
        let targets = std::iter::successors(Some(shape), |shape| self.graph.target(shape));
        targets.take(self.graph.definitions().len() + 1).last().unwrap_or(shape)
    }

    /// It is `None` for OpenAPI's default, and for a spelling that it has no name for.
    fn style(&self, member: &Member<'s>, place: &ParameterIn) -> Option<ParameterStyle> {
        let Content::Read(shape) = member.content else { return None };
        let is_query = *place == ParameterIn::Query;
        match (self.spelling(shape), &self.resolved(shape).kind) {
            (Spelling::Delimited(','), _) if is_query || *place == ParameterIn::Cookie => Some(ParameterStyle::Form),
            (Spelling::Delimited(','), _) => Some(ParameterStyle::Simple),
            (Spelling::Delimited(' '), _) if is_query => Some(ParameterStyle::SpaceDelimited),
            (Spelling::Delimited('|'), _) if is_query => Some(ParameterStyle::PipeDelimited),
            (Spelling::Usual, Kind::Record { .. } | Kind::Union { .. } | Kind::Map(_)) => {
                Some(ParameterStyle::DeepObject)
            }
            _ => None,
        }
    }

    fn spelling(&self, shape: &'s Shape) -> Spelling {
        if shape.spelling == Spelling::Usual { self.resolved(shape).spelling } else { shape.spelling }
    }

    /// A value that is one string in a spelling with no style can only be called a string.
    fn parameter(&self, member: &Member<'s>, place: &ParameterIn) -> Keywords {
        let spelling = if let Content::Read(shape) = member.content { self.spelling(shape) } else { Spelling::Usual };
        match spelling {
            Spelling::Json => keywords(json!({"type": "string", "contentMediaType": "application/json"})),
            Spelling::Delimited(_) if self.style(member, place).is_none() => keywords(json!({"type": "string"})),
            _ => self.member(member),
        }
    }

    /// In a text source, an absent list or map is an empty one.
    fn is_demanded(&self, member: &Member<'s>) -> bool {
        let Content::Read(shape) = member.content else { return matches!(member.content, Content::Tag(_)) };
        let inner = self.resolved(shape);
        let may_be_empty = matches!(inner.kind, Kind::List(_) | Kind::Map(_)) && Count::of_items(inner).min == 0;
        !(may_be_empty || self.graph.may_be_absent(shape))
    }
}
