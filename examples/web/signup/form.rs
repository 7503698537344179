//! The one definition behind the API, the page's constraints and the OpenAPI document.

use formwork::prelude::*;

use crate::db::Db;

form! {
    /// A new account.
    pub async struct Signup with (db: &Db) {
        /// ASCII letters and digits, and not yet taken.
        pub username: String = text()
            .check(length(3..=32))
            .ensure(
                |name| name.bytes().all(|byte| byte.is_ascii_alphanumeric()),
                Issue::from_code(formwork::code::INVALID_CHARACTER),
            )
            .ensure_async(async |name| Ok(db.is_free(name).await?), taken()),
        pub email: String = email(),
        pub password: String = text().check(length(8..)).secret(),
        pub password_confirm: String = text().secret(),
        /// The name that others see.
        pub display_name: String = text().trim().check(length(1..=64)),
        pub age: u8 = integer().check(range(13..=120)),
        pub bio: Option<String> = text().check(length(..=500)).optional(),
        /// A two-letter country code.
        pub country: String = text()
            .check(length(2..=2))
            .ensure(
                |code| code.bytes().all(|byte| byte.is_ascii_alphabetic()),
                Issue::from_code(formwork::code::INVALID_CHARACTER),
            ),
        pub picture: Option<Upload> = file().max_bytes(1_000_000).types(&["image/png", "image/jpeg"]).optional(),
        pub newsletter: bool = checkbox(),
        pub accept_terms: bool = checkbox().check(accepted()),
    }
    .confirms(Signup::password_confirm, Signup::password)
}

pub fn taken() -> Issue {
    Issue::new("taken", "That name is taken.")
}
