//! OpenAPI documents, and what schemas say of derived types.
#![expect(dead_code)]

use std::collections::{BTreeMap, BTreeSet};

use formwork::describe::refusals::Messages;
use formwork::describe::{ComponentOf, Description};
use formwork::form::Patched;
use formwork::prelude::*;
use formwork::web::{ValidHeaders, ValidPath, ValidQuery};
use serde_json::{Value, json};
use utoipa::{IntoParams, OpenApi};

/// How soon it arrives.
#[derive(Debug, FromForm, PartialEq, Eq, PartialOrd, Ord)]
enum Speed {
    /// Within a day.
    Fast,
    Slow,
}

/// A stock code.
#[derive(FromForm)]
struct Sku(String);

#[derive(FromForm)]
#[serde(tag = "kind")]
enum Pay {
    /// At the door.
    Cash,
    /// In advance.
    Card { number: String },
}

#[derive(FromForm)]
struct Address {
    at: (f32, f32),
}

#[derive(FromForm)]
struct Batch<T> {
    items: Vec<T>,
}

#[derive(FromForm)]
struct Parcel {
    speed: Speed,
    sku: Sku,
    pay: Pay,
    to: Option<Address>,
    inner: Batch<Parcel>,
}

mod billing {
    #[derive(formwork::FromForm)]
    pub struct Address {
        vat: String,
    }
}

#[derive(FromForm)]
struct Bill {
    to: billing::Address,
}

#[derive(FromForm)]
struct Id {
    id: u32,
}

#[derive(Debug, FromForm, PartialEq)]
struct Head {
    x_ids: Vec<u8>,
    x_note: Option<String>,
}

fn document() -> utoipa::openapi::OpenApi {
    type NewParcel = ComponentOf<Parcel>;
    type Changes = ComponentOf<Patched<Parcel>>;
    type NewBill = ComponentOf<Bill>;
    #[utoipa::path(post, path = "/", request_body = NewParcel, responses(Messages))]
    fn create() {}
    #[utoipa::path(patch, path = "/{id}", params(ValidPath<Id>, ValidHeaders<Head>), request_body = Changes)]
    fn change() {}
    #[utoipa::path(post, path = "/bills", request_body = NewBill)]
    fn bill() {}
    #[derive(OpenApi)]
    #[openapi(paths(create, change, bill), modifiers(&Messages))]
    struct Api;
    Api::openapi()
}

fn schema<T: FromForm>() -> Value {
    Description::of(&T::form()).json_schema()
}

#[test]
fn each_declared_type_is_a_component_with_its_doc_comments() {
    let schemas = &json!(document())["components"]["schemas"];
    let names = "AddressInput AddressInput2 AddressPatch Batch_ParcelInput Batch_ParcelPatch BillInput MessagesReport \
                 ParcelInput ParcelPatch PayInput PayPatch SkuInput SpeedInput";
    assert_eq!(Vec::from_iter(schemas.as_object().unwrap().keys()), Vec::from_iter(names.split(' ')));
    assert_eq!(schemas["BillInput"]["properties"]["to"]["$ref"], "#/components/schemas/AddressInput2");
    assert_eq!(schemas["AddressInput2"]["required"], json!(["vat"]));
    assert_eq!(
        schemas["Batch_ParcelPatch"]["properties"]["items"]["items"]["$ref"],
        "#/components/schemas/ParcelInput"
    );
    assert_eq!(schemas["SkuInput"], json!({"type": "string", "description": "A stock code."}));
    assert_eq!(schemas["SpeedInput"]["description"], "How soon it arrives.");
    assert_eq!(schemas["SpeedInput"]["anyOf"][0]["description"], "Within a day.");
    assert_eq!(schemas["PayInput"]["anyOf"][0]["description"], "At the door.");
}

#[test]
fn a_document_is_the_same_text_each_time() {
    assert_eq!((0..20).map(|_| document().to_json().unwrap()).collect::<BTreeSet<_>>().len(), 1);
}

#[test]
fn a_parameter_has_its_place_and_is_read_in_its_style() {
    let parameters = &json!(document())["paths"]["/{id}"]["patch"]["parameters"];
    let places =
        parameters.as_array().unwrap().iter().map(|it| format!("{} {}", it["in"], it["name"]).replace('"', ""));
    assert_eq!(Vec::from_iter(places), ["path id", "header x-ids", "header x-note"]);
    assert_eq!(parameters[2]["schema"], json!({"type": "string"}));

    let head = Head::from_source(source::headers([("x-ids", "1, ,2"), ("X-Ids", "3"), ("x-note", "a, b")]));
    assert_eq!(head.unwrap(), Head { x_ids: vec![1, 2, 3], x_note: Some("a, b".into()) });
}

#[test]
fn a_section_of_a_query_is_a_deep_object_that_refers_to_nothing() {
    #[derive(FromForm)]
    struct Filter {
        any: Vec<Filter>,
    }
    #[derive(FromForm)]
    struct Search {
        filter: Filter,
        of: Id,
    }
    let parameters = json!(ValidQuery::<Search>::into_params(|| None));
    assert_eq!([&parameters[0]["required"], &parameters[1]["required"]], [false, true]);
    assert_eq!(parameters[0]["style"], "deepObject");
    assert!(!parameters.to_string().contains("$ref"));
}

#[test]
fn a_plain_condition_is_exported() {
    #[derive(FromForm)]
    #[form(required_if(Self::phone, Self::speed, |speed| *speed == Speed::Fast))]
    #[form(required_if(Self::phone, Self::mail, |mail| mail.is_none()))]
    #[form(required_if(Self::mail, Self::name, |name| name.len() > 3))]
    struct Order {
        name: String,
        speed: Speed,
        mail: Option<String>,
        phone: Option<String>,
    }
    let then = json!({"properties": {"phone": {"not": {"type": "null"}}}, "required": ["phone"]});
    let fast = json!({"if": {"properties": {"speed": {"enum": ["Fast"]}}, "required": ["speed"]}, "then": then});
    let no_mail = json!({"if": {"properties": {"mail": {"enum": [null]}}}, "then": then});
    assert_eq!(schema::<Order>()["allOf"], json!([fast, no_mail]));
}

#[test]
fn the_keys_of_a_map_are_exported() {
    #[derive(FromForm)]
    struct Prices {
        by_speed: BTreeMap<Speed, u8>,
        by_year: BTreeMap<u16, u8>,
        constructor: Option<bool>,
    }
    let properties = &schema::<Prices>()["properties"];
    assert_eq!(properties["by_speed"]["propertyNames"]["enum"], json!(["Fast", "Slow"]));
    assert_eq!(properties["by_year"]["propertyNames"]["pattern"], "^[0-9]+$");
    let module = Description::of(&Prices::form()).typescript("Prices");
    assert!(module.contains(r#"by_speed: { [key in "Fast" | "Slow"]?: number };"#), "{module}");
    assert!(module.contains(r#"constructor?: boolean | null | Object["constructor"];"#), "{module}");
}

#[test]
fn each_variant_of_a_flattened_enum_needs_its_key() {
    #[derive(FromForm)]
    enum Limit {
        Off,
        Soft(Option<u8>),
    }
    #[derive(FromForm)]
    struct Plan {
        #[serde(flatten)]
        limit: Limit,
    }
    assert!(Plan::from_json(r#"{"Off": null}"#).is_ok() && Plan::from_json("{}").is_err());
    let ways = &schema::<Plan>()["allOf"][0]["anyOf"];
    assert_eq!([&ways[0]["required"][0], &ways[1]["required"][0]], ["Off", "Soft"]);
}

#[test]
#[ignore = "needs Node"]
fn each_report_fits_its_schema() {
    use formwork::{Failure, Report};
    let trial = |report: Report| {
        let replies = [
            report.reject(Id::from_json(r#"{"id": -1}"#).err().unwrap()),
            report.reject(Id::from_json("{").err().unwrap()),
            report.reject(Id::from_source(source::toml("id = 'a'")).err().unwrap()),
            report.reject::<()>(Failure::new("down")),
        ];
        let bodies = replies.map(|reply| reply.body().parse::<Value>().unwrap());
        json!({"schema": report.json_schema(), "bodies": ([&bodies[..], &[json!({})]].concat())})
    };
    let trials = [Report::Problem, Report::Full, Report::Messages, Report::Forma, Report::Forma1].map(trial);
    assert_eq!(crate::outside::ask_node("ajv.js", &json!(trials)), json!(vec![[true, true, true, true, false]; 5]));
}

#[test]
fn types_of_one_name_are_told_apart_among_listed_components() {
    mod shop {
        formwork::form! { pub struct Target { pub city: String } pub struct Delivery { pub to: Target } }
    }
    mod net {
        formwork::form! { pub struct Target { pub ip: u32 } pub struct Ping { pub to: Target } }
    }
    type Delivery = ComponentOf<shop::Delivery>;
    type Ping = ComponentOf<net::Ping>;
    type Target = ComponentOf<net::Target>;
    #[derive(OpenApi)]
    #[openapi(components(schemas(Delivery, Ping, Target)))]
    struct Api;

    let api = json!(Api::openapi());
    let required = |outer: &str| {
        let reference = api["components"]["schemas"][outer]["properties"]["to"]["$ref"].as_str().unwrap();
        api.pointer(&reference[1..]).unwrap()["required"].clone()
    };
    assert_eq!(["DeliveryInput", "PingInput"].map(required), [json!(["city"]), json!(["ip"])]);
}
