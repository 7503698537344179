//! The type that stands for a form where another library expects one.

use std::fmt;
use std::marker::PhantomData;

use crate::describe::loops::identifier;

/// Stands for the input of `T`'s form, as a `schemars::JsonSchema` and as a `utoipa::ToSchema`. It has no values.
///
/// utoipa's macros ask for a schema of every type argument that they see, so give them an alias.
///
/// ```
/// # use formwork::{describe::SchemaOf, prelude::*};
/// form! { struct Login { name: String = text().check(non_empty()) } }
/// type LoginBody = SchemaOf<Login>;
///
/// # #[cfg(feature = "schemars")] {
/// let schema = schemars::schema_for!(LoginBody);
/// assert_eq!(schema.as_value()["properties"]["name"]["minLength"], 1);
/// # }
///
/// # #[cfg(feature = "utoipa")] {
/// #[derive(utoipa::OpenApi)]
/// #[openapi(components(schemas(LoginBody)))]
/// struct Api;
///
/// let api = <Api as utoipa::OpenApi>::openapi();
/// assert!(api.components.unwrap().schemas.contains_key("Login"));
/// # }
/// ```
///
/// A form that needs context is described without it: each check that does not name the context, and each parser up
/// to its first other step that does. `SchemaOf<Patched<T>>` is the schema of a [partial update](crate::form::Patching).
///
/// The schema has the name of the type `Name`, without its module. So of two forms called `Create`, one can be
/// `SchemaOf<users::Create, CreateUser>`, after `enum CreateUser {}`.
///
/// For a query form it is also a `utoipa::IntoParams`. The extractors are too, and know their own place.
pub struct SchemaOf<T, Name = T>(PhantomData<fn() -> (T, Name)>);

impl<T, Name> fmt::Debug for SchemaOf<T, Name> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("SchemaOf")
    }
}

/// The name of a type without its path. Several types may share a field set, so that name would not do.
pub(super) fn short_name(type_name: &str) -> String {
    let parts = type_name.split(['<', '>', ',', ' ']).filter_map(|path| path.rsplit("::").next());
    identifier(&parts.filter(|part| !part.is_empty()).collect::<Vec<_>>().join("_"))
}
