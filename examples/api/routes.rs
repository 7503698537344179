//! The handlers.

use axum::extract::{Request, State};
use axum::http::StatusCode;
use axum::middleware::{Next, from_fn_with_state};
use axum::response::{ErrorResponse, Response, Result};
use axum::routing::{get, patch, post};
use axum::{Extension, Json, Router};
use formwork::Failure;
use formwork::describe::ComponentOf;
use formwork::describe::refusals::Problem;
use formwork::form::Patched;
use formwork::prelude::*;
use formwork::web::{Received, Valid, ValidPath, ValidQuery};
use utoipa::{IntoResponses, OpenApi};

use crate::forms::{Filter, Import, Item, ItemPath, Tenant};
use crate::openapi::Api;
use crate::store::Db;

// utoipa's macros take a generic type only by an alias.
type NewItem = ComponentOf<Item>;
type NewItems = ComponentOf<Import>;
type Changes = ComponentOf<Patched<Item>>;

#[derive(IntoResponses)]
#[response(status = 401, description = "The tenant is not known.")]
struct Unknown;

pub fn app(db: Db) -> Router {
    Router::new()
        .route("/items", get(filter).post(create))
        .route("/items/import", post(import))
        .route("/items/{id}", patch(update))
        .layer(from_fn_with_state(db.clone(), identify))
        .route("/openapi.json", get(Json(Api::openapi())))
        .with_state(db)
}

fn failed(error: rusqlite::Error) -> ErrorResponse {
    Rejection::<()>::from(Failure::new(error)).into()
}

/// It believes the header. A real service would look at a token.
async fn identify(State(db): State<Db>, mut request: Request, next: Next) -> Result<Response> {
    let name = request.headers().get("tenant").and_then(|name| name.to_str().ok()).unwrap_or_default();
    let tenant = db.tenant(name.to_owned()).await.map_err(failed)?.ok_or(StatusCode::UNAUTHORIZED)?;
    request.extensions_mut().insert(tenant);
    Ok(next.run(request).await)
}

/// Create an item
#[utoipa::path(
    post, path = "/items", request_body = NewItem,
    responses((status = 201, description = "The new item.", body = Item), Problem, Unknown),
)]
async fn create(
    State(db): State<Db>,
    tenant: Extension<Tenant>,
    Valid(item): Valid<Item>,
) -> Result<(StatusCode, Json<Item>)> {
    Ok((StatusCode::CREATED, Json(db.save(tenant.id, vec![item]).await.map_err(failed)?.remove(0))))
}

/// Create many items, or none
#[utoipa::path(
    post, path = "/items/import", request_body = NewItems,
    responses((status = 201, description = "The new items.", body = Vec<Item>), Problem, Unknown),
)]
async fn import(
    State(db): State<Db>,
    tenant: Extension<Tenant>,
    Valid(import): Valid<Import>,
) -> Result<(StatusCode, Json<Vec<Item>>)> {
    Ok((StatusCode::CREATED, Json(db.save(tenant.id, import.items).await.map_err(failed)?)))
}

/// Change an item
#[utoipa::path(
    patch, path = "/items/{id}", params(ValidPath<ItemPath>),
    request_body(content = Changes, content_type = "application/merge-patch+json"),
    responses(
        (status = 200, description = "The item as it is now.", body = Item),
        (status = 404, description = "The tenant has no such item."),
        Problem, Unknown,
    ),
)]
async fn update(
    State(db): State<Db>,
    Extension(tenant): Extension<Tenant>,
    path: ValidPath<ItemPath>,
    body: Received,
) -> Result<Json<Item>> {
    let stored = db.item(tenant.id, path.id).await.map_err(failed)?.ok_or(StatusCode::NOT_FOUND)?;
    let patched = body.run_async(&Item::form_with((&db, &tenant)).patching(&stored)).await?.into_value();
    Ok(Json(db.save(tenant.id, vec![patched.into_value()]).await.map_err(failed)?.remove(0)))
}

/// List items
#[utoipa::path(
    get, path = "/items", params(ValidQuery<Filter>),
    responses((status = 200, description = "The first items.", body = Vec<Item>), Problem, Unknown),
)]
async fn filter(
    State(db): State<Db>,
    tenant: Extension<Tenant>,
    ValidQuery(filter): ValidQuery<Filter>,
) -> Result<Json<Vec<Item>>> {
    Ok(Json(db.items(tenant.id, filter).await.map_err(failed)?))
}
