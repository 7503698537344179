//! Pages of derived types: enums, secrets, and checks inside an `Option`.

use std::fmt::Debug;

use formwork::Only;
use formwork::page::Page;
use formwork::prelude::*;
use futures_util::FutureExt;
use secrecy::SecretString;
use serde::{Deserialize, Deserializer};

use crate::browser::{again, pairs, untouched};

#[derive(Debug, FromForm)]
struct Holder<T> {
    x: T,
}

/// The value after its page was submitted untouched, unless the page says that it cannot keep it.
fn resubmitted<T: HasParser + Debug>(x: T) -> String {
    let Ok(page) = Page::edit(&Holder::<T>::form(), &Holder { x }) else { return "inexact".into() };
    format!("{:?}", Holder::<T>::from_source(source::pairs(untouched(&page))).unwrap().x)
}

#[test]
fn the_blank_controls_of_other_variants_do_no_harm() {
    #[derive(Debug, FromForm)]
    enum External {
        Off,
        Level(u8),
    }
    #[derive(Debug, FromForm)]
    #[serde(tag = "t", content = "c")]
    enum Adjacent {
        Off,
        Level(u8),
        At { x: u8 },
    }
    #[derive(Debug, FromForm)]
    #[serde(untagged)]
    enum Untagged {
        At { x: u8 },
        Word(String),
    }
    assert_eq!([resubmitted(External::Off), resubmitted(Adjacent::Off)], ["Off"; 2]);
    assert_eq!([resubmitted(External::Level(1)), resubmitted(Adjacent::Level(1))], ["Level(1)"; 2]);
    assert_eq!([resubmitted(Adjacent::At { x: 1 }), resubmitted(Untagged::At { x: 1 })], ["At { x: 1 }"; 2]);
    assert_eq!(resubmitted(Untagged::Word("a".into())), r#"Word("a")"#);
}

#[test]
fn a_value_that_shares_its_place_with_a_secret_is_kept_or_named() {
    #[derive(Debug, FromForm)]
    struct Token {
        token: Option<String>,
    }
    #[derive(Debug, FromForm)]
    struct Account {
        port: Option<u16>,
        #[serde(flatten)]
        #[form(secret)]
        token: Token,
    }
    let account = Account { port: Some(1), token: Token { token: Some("t".into()) } };
    assert_eq!(resubmitted(account), "Account { port: Some(1), token: Token { token: None } }");

    #[derive(Debug, FromForm)]
    #[serde(tag = "t", content = "c")]
    enum Key {
        Variable(Option<String>),
        Literal(#[form(secret)] Option<String>),
    }
    assert_eq!(resubmitted(Key::Variable(Some("HOME".into()))), "inexact");
}

#[test]
fn a_blank_that_no_control_would_send_is_named() {
    #[derive(Debug, FromForm)]
    enum Colour {
        Red,
    }
    #[derive(Debug, FromForm)]
    struct Boxes {
        #[serde(default)]
        is_on: bool,
    }
    assert_eq!(resubmitted(vec![Some(Colour::Red), None]), "inexact");
    assert_eq!(resubmitted(vec![None, Some(Boxes { is_on: true })]), "inexact");
    assert_eq!(resubmitted(vec![None, Some(Holder { x: 1_u8 })]), "[None, Some(Holder { x: 1 })]");
}

#[test]
fn a_hidden_control_keeps_a_row_that_sends_nothing_else() {
    let page =
        again(&Holder::<Vec<Holder<Vec<u8>>>>::form(), pairs(r#"x[0]=&x[1]=&x[1][x][0]=7&_formwork_rows=["add","x"]"#));
    assert_eq!(page.rows(Holder::<Vec<Holder<Vec<u8>>>>::x).len(), 3);
    assert_eq!(Holder::<Vec<Holder<Vec<u8>>>>::from_source(source::query("x[0]=")).unwrap().x.len(), 1);
}

#[test]
fn a_secret_is_not_shown_however_it_is_read() {
    fn read<'de, D: Deserializer<'de>>(deserializer: D) -> Result<SecretString, D::Error> {
        String::deserialize(deserializer).map(Into::into)
    }
    #[derive(Debug, FromForm)]
    #[serde(from = "String")]
    struct Password(#[expect(dead_code)] SecretString);
    impl From<String> for Password {
        fn from(text: String) -> Self {
            Self(text.into())
        }
    }
    #[derive(Debug, FromForm)]
    #[form(secret)]
    struct Pin(String);
    #[derive(Debug, FromForm)]
    struct Login {
        #[serde(deserialize_with = "read")]
        a: SecretString,
        b: Password,
        c: Pin,
        d: u8,
    }
    let page = serde_json::to_string(&again(&Login::form(), pairs("a=hunter2&b=hunter2&c=hunter2&d=shown"))).unwrap();
    assert!(!page.contains("hunter2") && page.contains("shown"), "{page}");
}

#[test]
fn a_live_check_of_one_item_runs_a_check_of_its_optional_list() {
    #[derive(FromForm)]
    #[form(async)]
    struct Post {
        #[form(parser = list(text().ensure_async(async |_| Ok(true), "No.")).optional(), check = unique())]
        tags: Option<Vec<String>>,
    }
    let (form, body) = (Post::form(), source::query("tags=a&tags=a"));
    let checked = form.run_only_async(body, &Only::parse("tags.1"), &Options::new()).now_or_never().unwrap();
    assert_eq!(checked.unwrap_err().issues()[0].code(), "not_unique");
}
