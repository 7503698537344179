//! The responses of a refused request, for an OpenAPI document. There is a type for each [`Report`].
//!
//! In `responses(..)`, one adds 400, 413, 415 and 422 to a route. As a modifier of the document it makes its schema a
//! component, which those responses then refer to.
//!
//! ```
//! use formwork::describe::refusals::Problem;
//!
//! #[utoipa::path(post, path = "/", responses((status = 204, description = "Saved."), Problem))]
//! fn save() {}
//!
//! #[derive(utoipa::OpenApi)]
//! #[openapi(paths(save), modifiers(&Problem))]
//! struct Api;
//!
//! let api = serde_json::to_value(<Api as utoipa::OpenApi>::openapi()).unwrap();
//! let refusal = &api["paths"]["/"]["post"]["responses"]["422"]["content"]["application/problem+json"];
//! assert_eq!(refusal["schema"]["$ref"], "#/components/schemas/ProblemReport");
//! ```

use std::borrow::Cow;
use std::collections::BTreeMap;

use utoipa::openapi::{Content, OpenApi, PathItem, Ref, RefOr, Response, ResponseBuilder, Schema};
use utoipa::{IntoResponses, Modify, PartialSchema, ToSchema};

use super::schema::utoipa::convert;
use crate::report::Report;

const STATUSES: [(&str, &str); 4] = [
    ("400", "The request is malformed."),
    ("413", "The request is too large."),
    ("415", "The body has a content type that is not read."),
    ("422", "Some fields are wrong."),
];

macro_rules! reports {
    ($($report:ident),+) => {$(
        #[doc = concat!("The refusals of [`Report::", stringify!($report), "`]. The [module](self) has an example.")]
        #[derive(Debug, Clone, Copy)]
        pub struct $report;

        impl PartialSchema for $report {
            fn schema() -> RefOr<Schema> {
                schema(Report::$report)
            }
        }

        impl ToSchema for $report {
            fn name() -> Cow<'static, str> {
                concat!(stringify!($report), "Report").into()
            }
        }

        impl IntoResponses for $report {
            fn responses() -> BTreeMap<String, RefOr<Response>> {
                responses(Report::$report)
            }
        }

        impl Modify for $report {
            fn modify(&self, document: &mut OpenApi) {
                share(document, &Self::name(), Self::schema());
            }
        }
    )+};
}

reports!(Problem, Full, Messages, Forma, Forma1);

fn schema(report: Report) -> RefOr<Schema> {
    convert(report.json_schema().as_object().cloned().unwrap_or_default())
}

fn responses(report: Report) -> BTreeMap<String, RefOr<Response>> {
    let content_type = if report == Report::Problem { "application/problem+json" } else { "application/json" };
    let response = |(status, cause): (&str, &str)| {
        let content = Content::new(Some(schema(report)));
        (status.to_owned(), ResponseBuilder::new().description(cause).content(content_type, content).into())
    };
    STATUSES.map(response).into()
}

/// Makes `schema` a component, and has each response that is written with it refer to that.
fn share(document: &mut OpenApi, name: &str, schema: RefOr<Schema>) {
    for PathItem { get, put, post, delete, options, head, patch, trace, .. } in document.paths.paths.values_mut() {
        let operations = [get, put, post, delete, options, head, patch, trace].into_iter().flatten();
        for response in operations.flat_map(|operation| operation.responses.responses.values_mut()) {
            let RefOr::T(response) = response else { continue };
            for content in response.content.values_mut() {
                let RefOr::T(Content { schema: Some(written), .. }) = content else { continue };
                if *written == schema {
                    *written = Ref::from_schema_name(name).into();
                }
            }
        }
    }
    document.components.get_or_insert_default().schemas.insert(name.to_owned(), schema);
}
