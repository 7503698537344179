//! A timestamp that keeps its offset.

use formwork::prelude::*;
use jiff::ZonedDateTime;
use serde::{Serialize, Serializer};

form! {
    #[derive(Debug, PartialEq, Serialize)]
    pub struct Reservation {
        #[serde(serialize_with = "rfc_3339")]
        pub date: ZonedDateTime = timestamp(),
        pub quantity: u32 = integer().check(range(1..)),
        pub name: String,
        pub email: String = email(),
    }
}

fn rfc_3339<S: Serializer>(moment: &ZonedDateTime, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_str(&moment.timestamp().display_with_offset(moment.offset()))
}
