//! The smallest form.

use formwork::prelude::*;

form! {
    #[derive(Debug, PartialEq, serde::Serialize)]
    pub struct Login {
        pub username: String = text().check(non_empty()),
        #[serde(skip_serializing)]
        pub password: String = text().check(non_empty()).secret(),
        pub remember_me: bool = boolean(),
    }
}
