//! The OpenAPI document. It needs no database, and so says nothing of a tenant's limit.

use formwork::describe::refusals::Problem;
use utoipa::openapi::security::{ApiKey, ApiKeyValue, SecurityScheme};
use utoipa::{Modify, OpenApi};

use crate::routes;

#[derive(OpenApi)]
#[openapi(
    info(title = "Stock", description = "The items that a tenant keeps."),
    paths(routes::filter, routes::create, routes::import, routes::update),
    security(("tenant" = [])),
    modifiers(&Problem, &TenantHeader),
)]
pub struct Api;

struct TenantHeader;

impl Modify for TenantHeader {
    fn modify(&self, api: &mut utoipa::openapi::OpenApi) {
        let scheme = SecurityScheme::ApiKey(ApiKey::Header(ApiKeyValue::new("tenant")));
        api.components.get_or_insert_default().add_security_scheme("tenant", scheme);
    }
}
