//! A form as OpenAPI components, one for each declared type in it.

use std::any::type_name;
use std::borrow::Cow;
use std::marker::PhantomData;

use utoipa::openapi::{RefOr, Schema};
use utoipa::{PartialSchema, ToSchema};

use super::adapter::short_name;
use super::utoipa::{Component, convert};
use super::{Place, Writer};
use crate::describe::loops::Loops;
use crate::describe::outline::{HasSchema, OutlineSeal};
use crate::parser::Shape;

const PREFIX: &str = "#/components/schemas/";

/// Stands for the input of `T`'s form as a `utoipa::ToSchema`, with a component for each form and enum inside it. It has
/// no values.
///
/// ```
/// # use formwork::{describe::ComponentOf, prelude::*};
/// form! { struct Address { city: String } struct Order { ship_to: Address } }
/// type OrderBody = ComponentOf<Order>;
///
/// #[derive(utoipa::OpenApi)]
/// #[openapi(components(schemas(OrderBody)))]
/// struct Api;
///
/// let schemas = <Api as utoipa::OpenApi>::openapi().components.unwrap().schemas;
/// assert_eq!(Vec::from_iter(schemas.keys()), ["AddressInput", "OrderInput"]);
/// ```
///
/// The names end in `Input`, or in `Patch` for a `ComponentOf<Patched<T>>`, so a type can also be a response under its
/// own name. `Name` names the outermost component, as for [`SchemaOf`](super::SchemaOf).
pub struct ComponentOf<T, Name = T>(PhantomData<fn() -> (T, Name)>);

impl_debug!([T, Name] ComponentOf<T, Name>);

impl<T: HasSchema, Name> PartialSchema for ComponentOf<T, Name> {
    fn schema() -> RefOr<Schema> {
        components(&T::outline(OutlineSeal(())), &Self::name(), &[]).0
    }
}

impl<T: HasSchema, Name> ToSchema for ComponentOf<T, Name> {
    fn name() -> Cow<'static, str> {
        match type_name::<Name>() {
            own if own == type_name::<T>() => component_name(T::form_type(OutlineSeal(()))).into(),
            other => short_name(other).into(),
        }
    }

    fn schemas(schemas: &mut Vec<Component>) {
        let (own, inner) = components(&T::outline(OutlineSeal(())), &Self::name(), schemas);
        // It takes the place of the one that was made without knowing which names are taken.
        schemas.extend(inner.into_iter().chain([(Self::name().into_owned(), own)]));
    }
}

fn component_name((type_name, is_patch): (&str, bool)) -> String {
    short_name(type_name) + if is_patch { "Patch" } else { "Input" }
}

/// The form's schema, and those that it refers to. One whose name is `taken` by another schema gets a number.
fn components(shape: &Shape, name: &str, taken: &[Component]) -> (RefOr<Schema>, Vec<Component>) {
    let root = format!("{PREFIX}{name}");
    let mut writer = Writer::new(shape, Place { root: &root, prefix: PREFIX, is_openapi: true });
    writer.loops = Loops::with_types(&writer.graph);
    let stem = |(shape, own): &(&Shape, String)| {
        let definition = writer.graph.definitions().iter().find(|(_, body)| std::ptr::eq(*body, *shape));
        let declared = definition.and_then(|(identity, _)| Some((identity.type_name?, identity.is_patch)));
        declared.map_or_else(|| format!("{name}.{own}"), component_name)
    };
    let mut names: Vec<_> = writer.loops.named.iter().map(|named| (stem(named), 1)).collect();
    loop {
        for ((_, name), (stem, nth)) in writer.loops.named.iter_mut().zip(&names) {
            *name = if *nth == 1 { stem.clone() } else { format!("{stem}{nth}") };
        }
        let (mut inner, mut clash) = (Vec::new(), None);
        for (nth, (shape, own)) in writer.loops.named.iter().enumerate().filter(|(_, it)| !writer.loops.is_start(it.0))
        {
            let schema = convert(writer.in_place(shape));
            let known = taken.iter().chain(&inner).rfind(|(known, _)| known == own);
            // The last is the innermost, and those around it differ once it is renamed.
            clash = (own == name || known.is_some_and(|(_, known)| *known != schema)).then_some(nth).or(clash);
            inner.push((own.clone(), schema));
        }
        match clash {
            Some(nth) => names[nth].1 += 1,
            None => return (convert(writer.in_place(writer.loops.start)), inner),
        }
    }
}
