//! The form that the server and the page share.

use formwork::prelude::*;

/// What only the server knows.
pub trait Accounts: Sync {
    fn is_free(&self, name: &str) -> bool;
}

#[derive(FromForm)]
#[serde(rename_all = "camelCase")]
#[form(async, with(accounts: &dyn Accounts), confirms(Self::again, Self::password))]
pub struct Signup {
    #[form(parser = text()
        .trim()
        .check(length(3..=32))
        .ensure_async(async |name| Ok(accounts.is_free(&name)), Issue::new("taken", "That name is taken.")))]
    pub user_name: String,
    #[form(parser = email())]
    pub email: String,
    #[form(check = length(8..), secret)]
    pub password: String,
    pub again: String,
    #[form(check = range(13..=120))]
    pub age: u8,
    #[form(check = length(..=3))]
    pub phones: Vec<Phone>,
    #[form(parser = file().max_bytes(100_000).types(&["image/*"]).optional())]
    pub photo: Option<Upload>,
}

#[derive(FromForm)]
pub struct Phone {
    #[form(parser = text().ensure(|number| number.starts_with('+'), "Start with + and the country's code."))]
    pub number: String,
}

/// Inputs hold text, even for a number.
pub fn options() -> Options {
    Options::new().coerce(true)
}

/// Stands in where no async step runs.
pub struct NoAccounts;

impl Accounts for NoAccounts {
    fn is_free(&self, _: &str) -> bool {
        true
    }
}

#[cfg(target_family = "wasm")]
#[wasm_bindgen::prelude::wasm_bindgen(js_name = signupSchema, unchecked_return_type = "import('./types').SignupSchema")]
pub fn signup_schema() -> wasm_bindgen::JsValue {
    formwork::js::standard_schema(Signup::form_with(&NoAccounts), options())
}
