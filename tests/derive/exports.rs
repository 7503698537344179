//! What the exports say of derived types, tuples and the ready checks.
#![allow(dead_code)]

use formwork::describe::{Description, SchemaOf};
use formwork::prelude::*;
use serde_json::{Value, json};
use utoipa::openapi::{ComponentsBuilder, OpenApiBuilder};
use utoipa::{IntoParams, ToSchema};

#[derive(Debug, Default, FromForm)]
#[serde(rename_all = "lowercase")]
enum Sort {
    #[default]
    New,
    Top,
}

#[derive(Debug, FromForm)]
struct Area {
    at: (f32, f32),
}

#[derive(Debug, FromForm)]
struct Search {
    /// What to look for.
    #[form(check = (starts_with("a."), ascii()))]
    q: String,
    #[serde(default)]
    sort: Sort,
    #[form(check = (range(1..=100), multiple_of(10)))]
    limit: Option<u8>,
    #[form(check = one_of(["en", "de"]))]
    language: String,
    #[form(check = unique())]
    ids: Vec<i64>,
    area: Option<Area>,
}

#[test]
fn the_schema_has_defaults_tuples_and_ready_checks() {
    let schema = Description::of(&Search::form()).json_schema();
    let of = |name: &str| &schema["properties"][name];
    assert_eq!(schema["required"], json!(["q", "language", "ids"]));
    assert_eq!((&of("q")["pattern"], &of("q")["allOf"]), (&json!(r"^a\."), &json!([{"pattern": r"^[\x00-\x7f]*$"}])));
    assert_eq!(of("sort"), &json!({"type": "string", "enum": ["new", "top"], "default": "new"}));
    assert_eq!(
        (&of("limit")["multipleOf"], &of("language")["enum"], &of("ids")["uniqueItems"]),
        (&json!(10), &json!(["en", "de"]), &json!(true))
    );
    let number = json!({"type": "number"});
    assert_eq!(
        of("area")["properties"]["at"],
        json!({"type": "array", "prefixItems": [number, number], "minItems": 2, "maxItems": 2})
    );
}

#[test]
fn html_and_typescript_have_them_too() {
    let description = Description::of(&Search::form());
    let (limit, sort) = (description.control(Search::limit), description.control(Search::sort));
    assert_eq!((limit.get("min"), limit.get("step"), sort.get("required")), (Some("10"), Some("10"), None));
    assert_eq!(
        description.control(Search::q).get("pattern"),
        Some(r"(?=[\s\S]*?^a\.)(?=[\s\S]*?^[\x00-\x7f]*$)[\s\S]*")
    );
    let types = description.typescript("Search");
    for line in [r#"sort?: "new" | "top";"#, r#"language: "en" | "de";"#, "at: [number, number];"] {
        assert!(types.contains(line), "{line} in {types}");
    }
}

#[test]
fn a_query_form_gives_its_parameters() {
    let parameters = serde_json::to_value(SchemaOf::<Search>::into_params(|| None)).unwrap();
    let each =
        |key: &str| Value::from_iter(parameters.as_array().unwrap().iter().map(|parameter| parameter[key].clone()));
    assert_eq!(each("name"), json!(["q", "sort", "limit", "language", "ids", "area"]));
    assert_eq!(each("required"), json!([true, false, false, true, false, false]));
    assert_eq!((&parameters[0]["in"], &parameters[0]["description"]), (&json!("query"), &json!("What to look for.")));
    assert_eq!(
        (&parameters[4]["schema"]["items"]["format"], &parameters[5]["style"]),
        (&json!("int64"), &json!("deepObject"))
    );
}

#[test]
fn a_list_in_one_value_states_its_style() {
    form! {
        #[allow(dead_code)]
        struct Filter {
            commas: Vec<u8> = delimited(',', list(integer())),
            spaces: Option<Vec<u8>> = delimited(' ', list(integer())).optional(),
            pipes: Vec<u8> = delimited('|', list(integer())),
            colons: Vec<u8> = delimited(':', list(integer())),
            json: Vec<u8> = embedded_json(list(integer())),
        }
    }
    let parameters = serde_json::to_value(SchemaOf::<Filter>::into_params(|| None)).unwrap();
    let each = |pointer: &str| {
        Value::from_iter(parameters.as_array().unwrap().iter().map(|parameter| parameter.pointer(pointer).cloned()))
    };
    assert_eq!(each("/style"), json!(["form", "spaceDelimited", "pipeDelimited", null, null]));
    assert_eq!(each("/explode"), json!([false, false, false, null, null]));
    assert_eq!(parameters[3]["schema"], json!({"type": "string"}));
    assert_eq!(parameters[4]["schema"]["contentMediaType"], "application/json");
}

#[test]
fn a_schema_can_take_another_name() {
    enum FindPosts {}
    assert_eq!(
        (SchemaOf::<Search>::name(), SchemaOf::<Search, FindPosts>::name()),
        ("Search".into(), "FindPosts".into())
    );
}

#[test]
fn utoipa_reads_back_what_takes_any_value() {
    #[derive(FromForm)]
    enum Choice {
        Off,
        Any(Vec<Value>),
    }
    form! { struct Loose { any: Value, soft: u8 = integer().tolerant(0), choice: Option<Choice>, pair: (Value, u8), search: Search } }
    let schemas = Description::of(&Loose::form()).openapi_schemas("Loose");
    let api =
        OpenApiBuilder::new().components(Some(ComponentsBuilder::new().schemas_from_iter(schemas).build())).build();
    let read: utoipa::openapi::OpenApi = serde_json::from_str(&api.to_json().unwrap()).unwrap();
    let read = serde_json::to_value(read).unwrap();
    assert_eq!(read["components"]["schemas"]["Loose"]["properties"]["soft"]["anyOf"][0]["maximum"], 255);
}
