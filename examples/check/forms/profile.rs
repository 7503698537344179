//! A partial update, and a tagged union.

use formwork::prelude::*;
use serde::{Serialize, Serializer};

form! {
    #[derive(Debug, PartialEq, Serialize)]
    pub struct Profile {
        #[serde(serialize_with = "spelled_out")]
        pub colour: Patch<String>,
        #[serde(serialize_with = "spelled_out")]
        pub bio: Patch<String>,
        pub pay: Option<Pay>,
    }
    .strict()

    #[derive(Debug, PartialEq, Serialize)]
    #[allow(deprecated, reason = "the form has the same tag")]
    #[serde(tag = "kind", rename_all = "lowercase")]
    pub enum Pay tagged kind {
        Card as "card" (Card),
        Invoice as "invoice" (Invoice),
    }

    #[derive(Debug, PartialEq, Serialize)]
    pub struct Card { pub cvc: String = text().check(length(3..=4)) }

    #[derive(Debug, PartialEq, Serialize)]
    pub struct Invoice { pub days: u8 }
}

fn spelled_out<S: Serializer>(patch: &Patch<String>, serializer: S) -> Result<S::Ok, S::Error> {
    match patch {
        Patch::Keep => serializer.serialize_str("keep"),
        Patch::Clear => serializer.serialize_str("clear"),
        Patch::Set(value) => serializer.collect_map([("set", value)]),
    }
}
