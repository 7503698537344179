//! The OpenAPI document. It needs no database, and so says nothing of a tenant's limit.

use formwork::describe::SchemaOf;
use formwork::form::Patched;
use utoipa::openapi::path::{HttpMethod, OperationBuilder, ParameterIn};
use utoipa::openapi::request_body::RequestBodyBuilder;
use utoipa::openapi::security::{ApiKey, ApiKeyValue, SecurityRequirement, SecurityScheme};
use utoipa::openapi::{ComponentsBuilder, Content, Info, OpenApi, OpenApiBuilder, Paths, Required, Response};
use utoipa::{IntoParams, PartialSchema};

use crate::forms::{Filter, Import, Item, ItemPath};

fn operation(summary: &str, status: &str) -> OperationBuilder {
    OperationBuilder::new()
        .summary(Some(summary))
        .response(status, Response::new("It was done."))
        .response("4XX", Response::new("The request was refused. For a 422, the body lists each wrong field."))
}

fn with_body<T: PartialSchema>(operation: OperationBuilder, content_type: &str) -> OperationBuilder {
    let body =
        RequestBodyBuilder::new().required(Some(Required::True)).content(content_type, Content::new(Some(T::schema())));
    operation.request_body(Some(body.build()))
}

pub fn document() -> OpenApi {
    let list = operation("List items", "200").parameters(Some(SchemaOf::<Filter>::into_params(|| None)));
    let update = operation("Change an item", "200")
        .parameters(Some(SchemaOf::<ItemPath>::into_params(|| Some(ParameterIn::Path))));
    let mut paths = Paths::new();
    for (path, method, operation) in [
        ("/items", HttpMethod::Get, list),
        (
            "/items",
            HttpMethod::Post,
            with_body::<SchemaOf<Item>>(operation("Create an item", "201"), "application/json"),
        ),
        (
            "/items/import",
            HttpMethod::Post,
            with_body::<SchemaOf<Import>>(operation("Create many", "201"), "application/json"),
        ),
        (
            "/items/{id}",
            HttpMethod::Patch,
            with_body::<SchemaOf<Patched<Item>>>(update, "application/merge-patch+json"),
        ),
    ] {
        paths.add_path_operation(path, vec![method], operation);
    }
    let tenant = SecurityScheme::ApiKey(ApiKey::Header(ApiKeyValue::new("tenant")));
    OpenApiBuilder::new()
        .info(Info::new("Stock", "1"))
        .paths(paths)
        .components(Some(ComponentsBuilder::new().security_scheme("tenant", tenant).build()))
        .security(Some([SecurityRequirement::new("tenant", [""; 0])]))
        .build()
}
