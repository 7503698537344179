//! Forms where schemars and utoipa expect a type.

use formwork::describe::{Description, SchemaOf};
use formwork::prelude::*;
use serde_json::{Value, json, to_value};
use utoipa::OpenApi;

use crate::forms::{Comment, Order, Survey};
use crate::tricky::{Forest, for_each_form, numbers, words};

type OrderBody = SchemaOf<Order>;
type CommentBody = SchemaOf<Comment>;
type ForestBody = SchemaOf<Forest>;

/// Checks that every reference leads somewhere, and counts them.
fn references(document: &Value, part: &Value) -> usize {
    let own = part.get("$ref").and_then(Value::as_str).inspect(|reference| {
        assert!(document.pointer(&reference[1..]).is_some(), "{reference} leads nowhere in {document:#}");
    });
    let parts =
        part.as_object().into_iter().flat_map(|object| object.values()).chain(part.as_array().into_iter().flatten());
    usize::from(own.is_some()) + parts.map(|part| references(document, part)).sum::<usize>()
}

#[test]
fn schemars_gives_the_forms_own_schema() {
    assert_eq!(schemars::schema_for!(OrderBody).to_value(), Description::of(&Order::form()).json_schema());
    assert_eq!(schemars::schema_for!(CommentBody).to_value(), Description::of(&Comment::form()).json_schema());
}

#[test]
fn schemars_keeps_forms_of_one_name_apart() {
    type All = (ForestBody, SchemaOf<words::Node>, SchemaOf<numbers::Node>);
    let schema = schemars::schema_for!(All).to_value();
    assert_eq!(references(&schema, &schema), 9);
    assert_eq!(schema["$defs"]["Node2"]["properties"]["nodes"]["items"]["$ref"], "#/$defs/Node2");
    assert_eq!(schema["$defs"]["Forest.Node2"]["properties"]["value"]["type"], "integer");

    let draft7 =
        schemars::generate::SchemaSettings::draft07().into_generator().into_root_schema_for::<All>().to_value();
    assert_eq!(references(&draft7, &draft7), 9);
}

#[test]
fn schemars_keeps_the_inner_parts_of_forms_of_one_name_apart() {
    form! { struct Forest { _only: numbers::Node } }
    let schema = schemars::schema_for!((ForestBody, SchemaOf<Forest>)).to_value();
    assert_eq!(schema["$defs"]["Forest.Node"]["properties"]["value"]["type"], "string");
    assert_eq!(schema["$defs"]["Forest2"]["properties"]["_only"]["$ref"], "#/$defs/Forest2.Node");
}

#[test]
fn utoipa_collects_the_components_of_a_route() {
    #[utoipa::path(post, path = "/orders", request_body = OrderBody, responses((status = 200, body = Vec<ForestBody>)))]
    #[expect(dead_code)]
    fn place_order() {}

    #[utoipa::path(post, path = "/comments", request_body = inline(CommentBody))]
    #[expect(dead_code)]
    fn comment() {}

    #[derive(OpenApi)]
    #[openapi(paths(place_order, comment))]
    struct Api;

    let api = to_value(Api::openapi()).unwrap();
    assert!(references(&api, &api) >= 7);
    let quantity = &api["components"]["schemas"]["Order"]["properties"]["items"]["items"]["properties"]["quantity"];
    assert_eq!(*quantity, json!({"type": "integer", "minimum": 1, "maximum": 999}));
}

#[test]
fn utoipa_loses_no_keyword() {
    fn compare(name: &str, form: impl Form) {
        let description = Description::of(&form);
        let mut expected = description.json_schema();
        expected.as_object_mut().unwrap().retain(|key, _| key != "$schema" && key != "$defs");
        let own = to_value(&description.openapi_schemas(name)[0].1).unwrap().to_string();
        let own = own.replace(&format!("#/components/schemas/{name}."), "#/$defs/");
        let own: Value = own.replace(&format!("#/components/schemas/{name}"), "#").parse().unwrap();
        assert_eq!(without_formats(own), without_formats(expected), "{name}");
    }
    /// The two differ on purpose in formats and files, and in how they say that any type will do.
    fn without_formats(mut schema: Value) -> Value {
        if let Some(object) = schema.as_object_mut() {
            object.retain(|key, types| key != "type" || types.as_array().is_none_or(|types| types.len() < 6));
            let is_hint = |value: &Value| value[0].get("format").is_some() && value[0].get("type").is_none();
            object.retain(|key, value| key != "format" && key != "photo" && !is_hint(value));
            object.values_mut().for_each(|part| *part = without_formats(part.take()));
        }
        schema.as_array_mut().into_iter().flatten().for_each(|part| *part = without_formats(part.take()));
        schema
    }
    for_each_form!(compare);
}

#[test]
fn openapi_has_files_and_plain_formats() {
    let survey = to_value(&Description::of(&Survey::form()).openapi_schemas("Survey")[0].1).unwrap();
    assert_eq!(
        survey["properties"]["photo"],
        json!({"type": ["string", "null"], "format": "binary", "maxLength": 1024})
    );
    assert_eq!(survey["properties"]["contact"]["format"], "email");
}
