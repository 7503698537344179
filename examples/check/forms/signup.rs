//! Many checks, and a rule over two fields.

use formwork::prelude::*;

form! {
    /// A new account.
    #[derive(Debug, PartialEq, serde::Serialize)]
    pub struct Signup {
        /// ASCII letters and digits.
        pub username: String = text().check(length(3..=32)).ensure(
            |name| name.bytes().all(|byte| byte.is_ascii_alphanumeric()),
            Issue::new("invalid_character", "Use only the letters A to Z and digits."),
        ),
        pub email: String = email(),
        #[serde(skip_serializing)]
        pub password: String = text().check(length(8..)).secret(),
        #[serde(skip_serializing)]
        pub password_confirm: String = text().secret(),
        /// The name that others see.
        pub display_name: String = text().check(length(1..=64)),
        pub age: u8 = integer().check(range(13..=120)),
        pub bio: Option<String> = text().check(length(..=500)).optional(),
        /// A two-letter country code.
        pub country: String = text().check(length(2..=2)),
        pub newsletter: bool = checkbox(),
        pub accept_terms: bool = checkbox().check(accepted()),
    }
    .confirms(Signup::password_confirm, Signup::password)
}
