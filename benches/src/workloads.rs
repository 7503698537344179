//! Each body, with its contenders and the right answer.

use std::hint::black_box;

use formwork::{Form, FromForm};
use serde::Serialize;
use serde::de::{DeserializeOwned, IgnoredAny};
use serde_json::Value;

use crate::bodies;
use crate::contender::{Contender, Outcome};
use crate::forms::with_garde::checked;
use crate::forms::{unreadable, uploads, with_deserr, with_eserde, with_formwork, with_garde, with_validator};

pub const TIDY: &str = "Valid JSON";

pub const MULTIPART: &str = "Multipart";

pub const FORMWORK: &str = "formwork";
const FORMWORK_SONIC: &str = "sonic-rs + formwork";
const UNCHECKED: &str = "serde_json, no checks";
pub const GARDE_SLICE: &str = "serde_json (slice) + garde";
const GARDE_STR: &str = "serde_json (str) + garde";
const GARDE_SONIC: &str = "sonic-rs + garde";
const GARDE_URLENCODED: &str = "serde_urlencoded + garde";
const DESERR: &str = "deserr";
const FORMWORK_FULL: &str = "formwork, full report";
const ESERDE: &str = "eserde + garde";
const VALIDATOR: &str = "serde_json + validator";
const FLOOR: &str = "IgnoredAny, the floor";

pub struct Workload {
    /// The heading of its table.
    pub section: &'static str,
    pub name: &'static str,
    pub body: String,
    pub contenders: Vec<Contender>,
    /// The value, or the sorted paths of the errors.
    pub expected: Result<Value, Vec<&'static str>>,
}

/// Every reader of JSON, on the form of this name.
macro_rules! json_contenders {
    ($form:ident) => {
        vec![
            Contender::new(FORMWORK, with_formwork::json::<with_formwork::$form>),
            Contender::new(FORMWORK_FULL, with_formwork::json_with_full_report::<with_formwork::$form>),
            Contender::new(GARDE_SLICE, |body| checked(serde_json::from_slice::<with_garde::$form>(body))),
            Contender::new(GARDE_STR, |body| checked(Ok::<_, String>(from_str::<with_garde::$form>(body)?))),
            Contender::new(VALIDATOR, with_validator::json::<with_validator::$form>),
            Contender::new(DESERR, with_deserr::json::<with_deserr::$form>),
            Contender::new(ESERDE, with_eserde::json::<with_eserde::$form>),
            Contender::new(FORMWORK_SONIC, with_formwork::sonic::<with_formwork::$form>),
            Contender::new(GARDE_SONIC, |body| checked(sonic_rs::from_slice::<with_garde::$form>(body))),
            Contender::new(UNCHECKED, |body| serde_json::from_slice::<with_garde::$form>(body).map_err(unreadable)),
            Contender::new(FLOOR, |body| from_str(body).map(|IgnoredAny| ())),
        ]
    };
}

/// A body arrives as bytes, so the test for UTF-8 is a part of the work.
pub fn from_str<T: DeserializeOwned>(body: &[u8]) -> Outcome<T> {
    serde_json::from_str(str::from_utf8(body).map_err(unreadable)?).map_err(unreadable)
}

pub fn all() -> Vec<Workload> {
    let (untidy, tidied) = bodies::untidy_signup();
    let (order, foreign) = (bodies::order(20), bodies::foreign_order());
    let mut mistyped = Workload::rejected("signup, 4 mistyped", bodies::mistyped_signup(), json_contenders!(Signup));
    // The others stop at the first field that they cannot read.
    mistyped.contenders.retain(|contender| [FORMWORK, FORMWORK_FULL, DESERR, ESERDE].contains(&contender.name));
    vec![
        Workload::valid("login", &bodies::login(), json_contenders!(Login)),
        Workload::valid("signup", &bodies::signup(), json_contenders!(Signup)),
        Workload::valid("order of 20", &bodies::order(20), json_contenders!(Order)),
        Workload::valid("order of 200", &bodies::order(200), json_contenders!(Order)),
        Workload::valid("order of 2,000", &bodies::order(2000), json_contenders!(Order)),
        Workload::valid("untidy signup", &tidied, json_contenders!(Signup)).written_as(untidy),
        Workload::valid("indented", &order, json_contenders!(Order)).written_as(bodies::indented(&order)),
        Workload::valid("escaped", &foreign, json_contenders!(Order)).written_as(bodies::escaped(&foreign)),
        Workload::valid("sorted keys", &order, json_contenders!(Order)).written_as(bodies::sorted(&order)),
        Workload::rejected("signup, 5 failed", bodies::invalid_signup(), json_contenders!(Signup)),
        Workload::rejected("order, 5 failed", bodies::invalid_order(), json_contenders!(Order)),
        mistyped,
        urlencoded(),
        in_memory::<with_formwork::Signup, with_garde::Signup>("signup in memory", &bodies::signup()),
        in_memory::<with_formwork::Order, with_garde::Order>("order of 20 in memory", &order),
        in_memory::<with_formwork::Order, with_garde::Order>("order of 200 in memory", &bodies::order(200)),
        upload("1 file of 4 KiB", 1, 4 << 10, IN_MEMORY),
        upload("10 of 100 KiB", 10, 100 << 10, IN_MEMORY),
        upload("1 of 8 MiB", 1, 8 << 20, IN_MEMORY),
        upload("1 of 8 MiB, to disk", 1, 8 << 20, (uploads::formwork_to_disk, uploads::multer_to_disk)),
    ]
}

fn urlencoded() -> Workload {
    let signup = bodies::signup();
    let contenders = vec![
        Contender::new(FORMWORK, with_formwork::urlencoded::<with_formwork::Signup>),
        Contender::new(GARDE_URLENCODED, |body| checked(serde_urlencoded::from_bytes::<with_garde::Signup>(body))),
        Contender::new("serde_qs + garde", |body| checked(serde_qs::from_bytes::<with_garde::Signup>(body))),
    ];
    let body = serde_urlencoded::to_string(&signup).expect("a signup is flat");
    Workload { section: "Urlencoded", body, ..Workload::valid("urlencoded signup", &signup, contenders) }
}

/// Each contender tests its own value, and passes over the body.
fn in_memory<Ours: FromForm + 'static, Theirs>(name: &'static str, value: &impl Serialize) -> Workload
where
    Theirs: DeserializeOwned + garde::Validate<Context = ()> + 'static,
{
    let body = bodies::json(value);
    let (ours, theirs) =
        (Ours::from_json(&body).expect("it is valid"), from_str::<Theirs>(body.as_bytes()).expect("it is valid"));
    let contenders = vec![
        Contender::new(FORMWORK, move |_| Ours::form().verify(black_box(&ours)).map(drop).map_err(unreadable)),
        Contender::new("garde", move |_| black_box(&theirs).validate().map_err(unreadable)),
    ];
    Workload { section: "Values in memory", name, body, contenders, expected: Ok(Value::Null) }
}

type Uploader = fn(&[u8]) -> Outcome<uploads::Summary>;

const IN_MEMORY: (Uploader, Uploader) = (uploads::formwork_in_memory, uploads::multer_in_memory);

fn upload(name: &'static str, files: usize, size: usize, (ours, theirs): (Uploader, Uploader)) -> Workload {
    let files = (0..files).map(|nth| (format!("photo {nth}.jpg"), size as u64)).collect();
    let summary = uploads::Summary { title: "Summer in Tromsø".into(), files };
    let contenders = vec![Contender::new(FORMWORK, ours), Contender::new("multer", theirs)];
    Workload { section: MULTIPART, body: bodies::multipart(&summary), ..Workload::valid(name, &summary, contenders) }
}

impl Workload {
    fn valid(name: &'static str, value: &impl Serialize, mut contenders: Vec<Contender>) -> Self {
        contenders.retain(|contender| contender.name != FORMWORK_FULL);
        let expected = Ok(serde_json::to_value(value).expect("the forms hold plain data"));
        Self { section: TIDY, name, body: bodies::json(value), contenders, expected }
    }

    fn written_as(self, body: String) -> Self {
        Self { section: "Untidy JSON", body, ..self }
    }

    fn rejected(name: &'static str, (body, paths): (String, Vec<&'static str>), mut all: Vec<Contender>) -> Self {
        all.retain(|contender| ![UNCHECKED, FLOOR].contains(&contender.name));
        Self { section: "Rejected JSON", name, body, contenders: all, expected: Err(paths) }
    }

    /// Fails if some contender's answer is not the right one.
    pub fn check(&self) -> Result<(), String> {
        self.contenders.iter().try_for_each(|contender| {
            let answer = contender.answer(&self.body);
            let is_right = match (&answer, &self.expected) {
                (Ok(_), Ok(_)) if contender.name == FLOOR => true,
                (Ok(value), Ok(expected)) => without_nulls(value) == without_nulls(expected),
                (Err(body), Err(expected)) => blamed(body).is_some_and(|paths| paths == *expected),
                _ => false,
            };
            if is_right { Ok(()) } else { Err(format!("{} is wrong on {}: {answer:?}", contender.name, self.name)) }
        })
    }
}

fn without_nulls(value: &Value) -> Value {
    match value {
        Value::Array(items) => items.iter().map(without_nulls).collect(),
        Value::Object(members) => {
            let present = members.iter().filter(|(_, member)| !member.is_null());
            present.map(|(key, member)| (key.clone(), without_nulls(member))).collect()
        }
        scalar => scalar.clone(),
    }
}

/// The paths in an error body, sorted, and all written as `items.3.sku`.
fn blamed(body: &str) -> Option<Vec<String>> {
    let body: Value = serde_json::from_str(body).ok()?;
    let path = |error: &Value| {
        let path = error.get("field").or(error.get("pointer"))?.as_str()?;
        // eserde reports a missing field at its parent, and names it in the message.
        let path = if path == "." { error["message"].as_str()?.split('`').nth(1)? } else { path };
        Some(path.trim_start_matches("#/").replace(['/', '['], ".").replace(']', ""))
    };
    let mut paths = body["errors"].as_array()?.iter().map(path).collect::<Option<Vec<_>>>()?;
    paths.sort();
    Some(paths)
}
