//! `verify`.
#![allow(dead_code)]

use std::collections::BTreeMap;

use formwork::prelude::*;

use crate::switch::seen;

fn verified<T: FromForm>(value: &T) -> String {
    seen(T::form().verify(value).map(drop))
}

#[derive(FromForm)]
struct Line(#[form(check = range(1..))] u32);

#[test]
fn errors_have_the_paths_of_a_body() {
    #[derive(FromForm)]
    enum Keyed {
        One(Line),
        None,
    }
    #[derive(FromForm)]
    #[serde(tag = "kind")]
    enum Tagged {
        Many { lines: Vec<Line> },
    }
    #[derive(FromForm)]
    #[form(confirms(Self::again, Self::name))]
    struct Order {
        name: String,
        again: String,
        keyed: Keyed,
        #[serde(flatten)]
        tagged: Tagged,
        by: BTreeMap<u8, Option<Line>>,
        raw: Vec<u8>,
    }
    let (tagged, by) = (Tagged::Many { lines: vec![Line(1), Line(0)] }, [(4, Some(Line(0)))].into());
    let order =
        Order { name: "a".into(), again: "b".into(), keyed: Keyed::One(Line(0)), tagged, by, raw: vec![0; 3 << 20] };
    assert_eq!(verified(&order), "keyed.One too_small; lines.1 too_small; by.4 too_small; again mismatch");
}

#[test]
fn a_value_that_reading_could_not_give_is_refused() {
    #[derive(FromForm)]
    struct Odd {
        #[form(parser = text().trim())]
        padded: String,
        nul: String,
        #[form(allow_nul)]
        allowed: String,
        number: f64,
        link: url::Url,
        #[form(parser = choice([("one", 1)]))]
        size: u8,
    }
    let odd = Odd {
        padded: " a".into(),
        nul: "\0".into(),
        allowed: "\0".into(),
        number: f64::NAN,
        link: "file:///".parse().unwrap(),
        size: 2,
    };
    assert_eq!(
        verified(&odd),
        "padded invalid_format; nul invalid_character; number invalid_format; link invalid_format; size not_allowed"
    );
}

#[test]
fn a_check_that_is_out_of_reach_fails_and_names_its_field() {
    struct Sku(String);
    #[derive(FromForm)]
    #[serde(tag = "kind")]
    enum Checked {
        Part(#[form(parser = Line::form().map(|line| line.0))] u32),
    }
    #[derive(FromForm)]
    struct Hidden {
        all: Vec<Checked>,
    }
    #[derive(FromForm)]
    struct Fine {
        #[form(parser = text().map(Sku))]
        plain: Sku,
        #[form(parser = text().check(length(3..)).map(Sku).trusted())]
        trusted: Sku,
        any: serde_json::Value,
        host: std::net::IpAddr,
    }
    let Err(Rejection::Failed(failure)) = Hidden::form().verify(&Hidden { all: vec![Checked::Part(1)] }) else {
        panic!()
    };
    assert!(format!("{failure:?}").contains("all.0"));
    assert_eq!(
        verified(&Fine { plain: Sku("a".into()), trusted: Sku("b".into()), any: 1.into(), host: [0; 4].into() }),
        "()"
    );
}

#[tokio::test]
async fn the_async_twin_awaits_each_step() {
    #[derive(FromForm)]
    #[form(async)]
    struct Team {
        #[form(parser = list(text().ensure_async(async |name| Ok(name != "ada"), "Is taken.")))]
        names: Vec<String>,
        #[form(parser = text().ensure_all(async |_| Ok([]), "Is taken."))]
        own: String,
    }
    let team = Team { names: vec!["kim".into(), "ada".into()], own: "a".into() };
    assert_eq!(seen(Team::form().verify_async(&team).await.map(drop)), "names.1 invalid; own invalid");
}

#[test]
fn the_checks_inside_a_secret_box_hold_for_a_value_and_for_a_default() {
    #[derive(Debug, FromForm)]
    struct Key(#[form(check = length(8..))] String);
    impl secrecy::zeroize::Zeroize for Key {
        fn zeroize(&mut self) {}
    }
    fn short() -> secrecy::SecretBox<Key> {
        secrecy::SecretBox::new(Box::new(Key("a".into())))
    }
    #[derive(Debug, FromForm)]
    struct Account {
        #[serde(default = "short")]
        key: secrecy::SecretBox<Key>,
    }
    assert_eq!(crate::switch::seen(Account::form().verify(&Account { key: short() }).map(drop)), "key too_short");
    assert_eq!(crate::switch::seen(Account::from_json("{}")), "key too_short");
}

#[test]
fn a_json_value_or_a_secret_in_memory_may_hold_no_nul() {
    assert!(standalone(secrecy::SecretString::parser()).verify(&"a\0".into()).is_err());
    let (form, value) = (standalone(serde_json::Value::parser()), serde_json::json!({"a": ["\0"]}));
    assert_eq!(crate::switch::seen(form.verify(&value).map(drop)), "a.0 invalid_character");
}
