//! Secrecy comes from the type, and no conversion's error repeats a value.
#![allow(dead_code)]

use std::collections::BTreeMap;

use formwork::page::Page;
use formwork::prelude::*;
use secrecy::SecretString;
use serde::{Deserialize, Deserializer};

use crate::support::{MULTIPART, multipart};

type Token = SecretString;

#[derive(FromForm)]
#[form(secret)]
struct Pin(String);

#[derive(FromForm)]
struct Account {
    name: String,
    pin: Pin,
}

/// Each `open` in the body must be on the page, and no `hush`.
#[track_caller]
fn assert_discreet<T: FromForm>(body: &str) {
    let (form, refusal) = (T::form(), Errors::new(WholeForm, "Try again.").into());
    let page = Page::rejected(&form, form.draft(source::urlencoded(body), &Options::new()), &refusal);
    let shown = serde_json::to_string(&page).unwrap();
    assert!(!shown.contains("hush"), "{shown}");
    assert!(
        body.split('&')
            .filter_map(|pair| pair.split_once("=open"))
            .all(|(_, nth)| shown.contains(&format!("open{nth}"))),
        "{shown}"
    );
}

#[test]
fn a_secret_type_is_hidden_whichever_parser_reads_it() {
    #[derive(FromForm)]
    #[form(secret, with(least: &usize))]
    struct Key(#[form(check = length(*least..))] String);
    #[derive(FromForm)]
    struct Derived {
        #[form(parser = text().map(Pin))]
        a: Pin,
        #[form(parser = text().map(Into::into).optional())]
        b: Option<Token>,
        #[form(parser = text().map(|pin| Account { name: String::new(), pin: Pin(pin) }))]
        c: Account,
        #[form(parser = text().map(Key))]
        d: Key,
        #[form(parser = list(Account::form()).length(..=2))]
        e: Vec<Account>,
    }
    form! {
        struct Declared {
            a: Pin = text().map(Pin),
            b: Vec<Token> = delimited(',', list(text().map(Into::into))),
            c: String = text().trim(),
        }
    }
    assert_discreet::<Derived>("a=hush&b=hush&c=hush&d=hush&e[0][pin]=hush&e[0][name]=open1");
    assert_discreet::<Declared>("a=hush&b=hush,hush&c=open1");
}

#[test]
fn a_conversion_or_a_variant_that_holds_a_secret_is_hidden() {
    fn read<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Pin, D::Error> {
        String::deserialize(deserializer).map(Pin)
    }
    #[derive(FromForm)]
    #[serde(from = "String")]
    enum Credential {
        None,
        Bearer(Token),
    }
    impl From<String> for Credential {
        fn from(text: String) -> Self {
            Self::Bearer(text.into())
        }
    }
    #[derive(FromForm)]
    #[serde(from = "String")]
    struct Unlock(Option<Pin>);
    impl From<String> for Unlock {
        fn from(text: String) -> Self {
            Self(Some(Pin(text)))
        }
    }
    #[derive(FromForm)]
    enum Way {
        Name(String),
        #[serde(deserialize_with = "read")]
        Pin(Pin),
    }
    #[derive(FromForm)]
    struct All {
        a: Credential,
        b: Unlock,
        c: Way,
    }
    assert_discreet::<All>("a=hush&b=hush&c[Pin]=hush&c[Name]=open1");
}

#[test]
fn a_secret_that_only_serde_reads_is_hidden() {
    #[derive(Deserialize)]
    struct Inner(Token);
    #[derive(Deserialize)]
    struct Outer(Inner);
    #[derive(Deserialize)]
    struct Slug(String);
    #[derive(Deserialize)]
    struct Login {
        password: Token,
    }
    #[derive(FromForm)]
    struct All {
        a: Outer,
        b: Slug,
        #[serde(flatten)]
        login: Login,
        #[serde(flatten)]
        rest: BTreeMap<String, String>,
    }
    assert_discreet::<All>("a=hush&b=open1&password=hush&other=open2");
}

#[test]
fn the_keys_of_a_secret_map_are_hidden_too() {
    #[derive(FromForm)]
    struct Vault {
        #[form(secret)]
        entries: BTreeMap<String, u8>,
    }
    assert_discreet::<Vault>("entries[hush]=1");
}

#[test]
fn the_error_of_a_conversion_repeats_no_part_of_a_value() {
    #[derive(Debug, FromForm)]
    struct Raw {
        text: String,
        how: u8,
        number: Option<u32>,
    }
    #[derive(Debug, FromForm)]
    #[serde(try_from = "Raw")]
    struct Refused;
    impl TryFrom<Raw> for Refused {
        type Error = String;

        fn try_from(Raw { text, how, number }: Raw) -> Result<Self, String> {
            Err(match how {
                0 => format!("値{text}は無効です"),
                1 => format!("No currency is called {}.", text.split(' ').next_back().unwrap()),
                2 => format!("It starts with {}…", &text[..10]),
                3 => format!("Got {}.", number.unwrap()),
                _ => "Choose another.".into(),
            })
        }
    }
    #[derive(Debug, FromForm)]
    struct Holder {
        it: Refused,
    }
    for (how, text) in ["ab", "12 florin", "sk-4f9a1c2e7d", "x", "zq"].into_iter().enumerate() {
        let raw = format!(r#"{{"text": "{text}", "how": {how}, "number": 7e3}}"#);
        let body = multipart([("name=it\r\nContent-Type: application/json", &raw)]);
        let said =
            [Holder::from_json(format!(r#"{{"it": {raw}}}"#)), Holder::from_source(source::body(MULTIPART, &body))];
        let expected = if how < 4 { "it: This value is not valid." } else { "it: Choose another." };
        assert_eq!(said.map(|outcome| outcome.unwrap_err().to_string()), [expected; 2]);
    }
}
