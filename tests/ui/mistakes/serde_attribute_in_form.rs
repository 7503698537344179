#![deny(deprecated)]
use formwork::prelude::*;

form! {
    #[derive(serde::Serialize)]
    struct User {
        #[serde(skip)]
        is_admin: bool,
    }
}

fn main() {}
