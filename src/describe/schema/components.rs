//! A form as OpenAPI components, one for each declared type in it.

use std::any::type_name;
use std::borrow::Cow;
use std::collections::BTreeMap;
use std::marker::PhantomData;
use std::sync::{Mutex, PoisonError};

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
        components(&T::outline(OutlineSeal(())), &Self::name()).0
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
        let (own, inner) = components(&T::outline(OutlineSeal(())), &Self::name());
        schemas.extend(inner.into_iter().chain([(Self::name().into_owned(), own)]));
    }
}

/// utoipa asks each type alone, and lets a later component overwrite one of the same name. So the names are kept here.
fn component_name((type_name, is_patch): (&'static str, bool)) -> String {
    static NAMESAKES: Mutex<BTreeMap<String, Vec<&str>>> = Mutex::new(BTreeMap::new());
    let stem = short_name(type_name);
    let mut all = NAMESAKES.lock().unwrap_or_else(PoisonError::into_inner);
    let namesakes = all.entry(stem.clone()).or_default();
    let nth = namesakes.iter().position(|known| *known == type_name).unwrap_or_else(|| {
        namesakes.push(type_name);
        namesakes.len() - 1
    });
    let number = if nth == 0 { String::new() } else { (nth + 1).to_string() };
    format!("{stem}{}{number}", if is_patch { "Patch" } else { "Input" })
}

/// The form's schema, and those that it refers to.
fn components(shape: &Shape, name: &str) -> (RefOr<Schema>, Vec<Component>) {
    let root = format!("{PREFIX}{name}");
    let mut writer = Writer::new(shape, Place { root: &root, prefix: PREFIX, is_openapi: true });
    writer.loops = Loops::with_types(&writer.graph);
    for (shape, own) in &mut writer.loops.named {
        let definition = writer.graph.definitions().iter().find(|(_, body)| std::ptr::eq(*body, *shape));
        let declared = definition.and_then(|(identity, _)| Some((identity.type_name?, identity.is_patch)));
        *own = declared.map(component_name).filter(|it| it != name).unwrap_or_else(|| format!("{name}.{own}"));
    }
    let inner = writer.loops.named.iter().filter(|(shape, _)| !writer.loops.is_start(shape));
    let inner = inner.map(|(shape, own)| (own.clone(), convert(writer.in_place(shape)))).collect();
    (convert(writer.in_place(writer.loops.start)), inner)
}
