//! Every kind of control that a page can have, all optional.

use std::collections::BTreeMap;

use formwork::prelude::*;
use jiff::civil::{Date, DateTime, Time};
use serde::{Serialize, Serializer};

form! {
    #[derive(Debug, PartialEq, Serialize)]
    pub struct Survey {
        pub title: Option<String> = text().check(length(..=5)).optional(),
        pub note: Option<String>,
        pub count: Option<i64>,
        pub id: Option<u64>,
        pub rate: Option<f64> = float().check(range(0.0..=1.0)).optional(),
        pub amount: Option<f64>,
        pub price: Option<rust_decimal::Decimal>,
        pub agree: bool = checkbox(),
        pub size: Option<Size> = choice([("s", Size::S), ("m", Size::M), ("l", Size::L)]).optional(),
        pub tags: Vec<u32> = list(integer()).default(Vec::new()),
        pub day: Option<Date> = date().optional(),
        pub clock: Option<Time> = time().optional(),
        pub at: Option<DateTime> = datetime_local().optional(),
        pub contact: Option<String> = email().optional(),
        pub site: Option<url::Url>,
        pub token: Option<uuid::Uuid> = uuid().optional(),
        pub address: Option<Address>,
        pub rows: Option<Vec<Row>> = list(Row::form()).length(2..).optional(),
        pub extra: Option<BTreeMap<String, String>>,
        #[serde(serialize_with = "name_and_size")]
        pub photo: Option<Upload> = file().max_bytes(1024).optional(),
    }

    #[derive(Debug, PartialEq, Serialize)]
    #[serde(rename_all(serialize = "camelCase"))]
    pub struct Address as camelCase {
        pub city: String = text().check(non_empty()),
        pub post_code: String = text().check(non_empty()),
    }

    #[derive(Debug, PartialEq, Serialize)]
    pub struct Row { pub name: String = text().check(non_empty()) }
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Size {
    S,
    M,
    L,
}

fn name_and_size<S: Serializer>(photo: &Option<Upload>, serializer: S) -> Result<S::Ok, S::Error> {
    photo
        .as_ref()
        .map(|file| serde_json::json!({"name": file.name(), "size": file.bytes().len()}))
        .serialize(serializer)
}
