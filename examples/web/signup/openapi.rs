//! The OpenAPI document. The body's schema comes from the form.

use formwork::describe::Description;
use utoipa::openapi::path::{HttpMethod, OperationBuilder};
use utoipa::openapi::request_body::RequestBodyBuilder;
use utoipa::openapi::{
    ComponentsBuilder, Content, Info, OpenApi, OpenApiBuilder, PathItem, PathsBuilder, Ref, Required, Response,
};

use super::form::Signup;

pub fn document(form: &Description<Signup>) -> OpenApi {
    let mut body = RequestBodyBuilder::new().required(Some(Required::True));
    for content_type in ["application/json", "application/x-www-form-urlencoded", "multipart/form-data"] {
        body = body.content(content_type, Content::new(Some(Ref::from_schema_name("Signup"))));
    }
    let sign_up = OperationBuilder::new()
        .summary(Some("Create an account"))
        .request_body(Some(body.build()))
        .response("201", Response::new("The account was created."))
        .response("422", Response::new("Some fields are wrong. The body is an RFC 9457 problem that lists them."))
        .response("4XX", Response::new("The body is malformed, too large, or of another type."));

    OpenApiBuilder::new()
        .info(Info::new("Signup", "1"))
        .paths(PathsBuilder::new().path("/signup", PathItem::new(HttpMethod::Post, sign_up)))
        .components(Some(ComponentsBuilder::new().schemas_from_iter(form.openapi_schemas("Signup")).build()))
        .build()
}
