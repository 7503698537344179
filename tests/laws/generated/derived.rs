//! The leaves that only the derive can make.

use formwork::prelude::*;

#[derive(FromForm)]
#[serde(deny_unknown_fields)]
pub struct Seats {
    #[serde(default)]
    #[form(check = range(1..))]
    pub count: u32,
}

#[derive(FromForm)]
#[serde(try_from = "String")]
pub struct Code(pub String);

impl TryFrom<String> for Code {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        if text.starts_with('t') { Ok(Self(text)) } else { Err(format!("代码{text}无效")) }
    }
}

#[derive(FromForm)]
#[form(secret)]
pub struct Password(pub String);

#[derive(FromForm)]
#[serde(deny_unknown_fields)]
pub struct Login {
    #[form(parser = text().map(Password))]
    pub password: Password,
}

#[derive(FromForm)]
#[serde(deny_unknown_fields)]
pub struct Pair {
    #[form(check = range(1..))]
    pub count: u32,
    pub code: Code,
}
