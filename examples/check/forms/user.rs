//! A tolerant field, whose fate depends on the strategy.

use formwork::prelude::*;
use jiff::civil::Date;

form! {
    #[derive(Debug, PartialEq, serde::Serialize)]
    #[serde(rename_all(serialize = "camelCase"))]
    pub struct User as camelCase {
        pub name: String,
        pub date_joined: Date,
        pub date_of_birth: Option<Date> = date().optional().tolerant(None),
    }
}
