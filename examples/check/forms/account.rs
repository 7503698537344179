//! Newtypes with private constructors, and errors of the caller's own.

use formwork::prelude::*;
use serde::Serialize;

form! {
    #[derive(Debug, PartialEq, Serialize)]
    pub struct Account {
        pub username: Username = text().check(length(3..=32)).then(Username::new).map_issue(with_own_code),
        pub email: Email = email().map(Email::new),
        #[serde(skip_serializing)]
        pub password: Password = text().check((length(8..), has_digit)).map(Password).map_issue(with_own_code).secret(),
    }
}

#[derive(Debug, PartialEq, thiserror::Error)]
pub enum AccountError {
    #[error("Use only letters, digits and underscores.")]
    InvalidCharacter,
    #[error("Must contain a digit.")]
    NoDigit,
}

/// An error type plugs in as it is, with the code `invalid`. This gives each variant its own.
fn with_own_code(issue: Issue) -> Issue {
    match issue.downcast_ref() {
        Some(AccountError::InvalidCharacter) => issue.with_code("invalid_character"),
        Some(AccountError::NoDigit) => issue.with_code("no_digit"),
        None => issue,
    }
}

#[derive(Debug, PartialEq, Serialize)]
pub struct Username(String);

impl Username {
    fn new(name: String) -> Result<Self, AccountError> {
        let is_plain = name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
        if is_plain { Ok(Self(name)) } else { Err(AccountError::InvalidCharacter) }
    }
}

#[derive(Debug, PartialEq, Serialize)]
pub struct Email(String);

impl Email {
    fn new(mut address: String) -> Self {
        address.make_ascii_lowercase();
        Self(address)
    }
}

#[derive(Debug, PartialEq)]
pub struct Password(String);

fn has_digit(password: &impl AsRef<str>) -> Result<(), AccountError> {
    if password.as_ref().contains(|c: char| c.is_ascii_digit()) { Ok(()) } else { Err(AccountError::NoDigit) }
}
