//! The values that a page cannot carry are named, and so are the parsers that cannot be run backwards.

use std::collections::BTreeMap;

use formwork::page::Page;
use formwork::prelude::*;

fields! { One { value } }

/// The paths that would change, where `value` is what `parser` has yielded.
fn losses<T: 'static>(parser: impl Parser<Output = T> + Send + Sync + 'static, value: T) -> String {
    struct Holder<T>(T);
    let form = record(hlist![field(One::value, parser)]);
    let form = formwork::__private::built(
        form,
        |hlist_pat![value]| Holder(value),
        |holder, record| record.parts(&[&holder.0]),
    );
    let inexact = Page::edit(&form, &Holder(value)).err();
    inexact.iter().flat_map(|inexact| inexact.paths()).map(|path| path.to_string()).collect::<Vec<_>>().join(" ")
}

form! {
    struct Tick { is_on: bool = checkbox() }
    #[derive(Clone, PartialEq)] enum Size { S, L }
}

#[test]
fn a_blank_that_would_be_read_as_another_value() {
    assert_eq!(losses(text().optional(), Some(String::new())), "value");
    assert_eq!(losses(text().default("x".into()), String::new()), "value");
    assert_eq!(losses(list(text()).optional(), Some(Vec::new())), "value");
    assert_eq!(losses(list(integer::<u8>()).default(vec![1]), Vec::new()), "value");
    assert_eq!(losses(list(integer::<u8>()).default(Vec::new()), Vec::new()), "");
    assert_eq!(losses(list(text()).skip_blanks(), vec!["a".into(), String::new()]), "value.1");
    assert_eq!(losses(checkbox().optional(), Some(false)), "value");
    assert_eq!(losses(Tick::form().optional(), Some(Tick { is_on: false })), "value");
    assert_eq!(losses(list(Tick::form()), vec![Tick { is_on: true }, Tick { is_on: false }]), "value.1");
    assert_eq!([Patch::Keep, Patch::Clear].map(|patch| losses(text().patch(), patch)), ["value", ""]);
}

#[test]
fn text_that_a_browser_or_the_parser_would_change() {
    assert_eq!(["a\r\nb", "a\0", " a\n"].map(|text_| losses(text(), text_.into())), ["value", "value", ""]);
    assert_eq!(losses(text().trim(), " a".into()), "value");
    assert_eq!(losses(delimited(',', list(text())), vec!["a,b".into()]), "value");
    assert_eq!(losses(list(Size::parser()), vec![Size::S, Size::S]), "value");
    assert_eq!(losses(entries(integer()), BTreeMap::from([("a]b".into(), 1), ("c.d".into(), 2)])), "value.a]b");
}

#[test]
fn a_word_that_the_other_alternative_would_take() {
    #[derive(FromForm)]
    #[serde(untagged)]
    enum Key {
        Number(u8),
        Word(String),
    }
    assert_eq!(["7", "seven"].map(|word| losses(Key::form(), Key::Word(word.into()))), ["value", ""]);
}

#[test]
fn a_parser_with_no_way_back_is_named_until_its_author_gives_one() {
    let cents = || integer::<u32>().map(|euros| euros * 100);
    assert_eq!([losses(cents(), 500), losses(value::<u32>(), 5), losses(parsed::<u32>(), 5)], ["value"; 3]);
    assert_eq!(losses(cents().written_as(|cents| cents / 100), 500), "");
    assert_eq!(losses(choice([("a", 1)]), 2), "value");
}

#[test]
fn the_error_says_what_to_do_and_repeats_no_value() {
    form! { struct Note { title: String, code: String = text().map(|code| code.to_uppercase()) } }
    let inexact = Page::edit(&Note::form(), &Note { title: "Hi".into(), code: "hunter2".into() }).unwrap_err();
    assert_eq!(inexact.to_string(), "code: its parser cannot write this value; say how with `.written_as(..)`");
    assert_eq!(inexact.into_page().field(Note::title).value(), "Hi");
}

#[test]
fn secrets_and_their_copies_are_not_filled_in_and_need_no_way_back() {
    form! {
        async struct Account with (least: &usize) {
            name: String = text().ensure_async(async |_| Ok(true), "Taken."),
            password: String = text().check(length(*least..)).secret().map(|password| password),
            again: String,
            photo: Option<Upload>,
        }
        .confirms(Account::again, Account::password)
        .message_for("mismatch", "No.")
    }
    let account = Account { name: "ada".into(), password: "hunter2".into(), again: "hunter2".into(), photo: None };
    let page = serde_json::to_string(&Page::edit(&Account::form_with(&1), &account).unwrap()).unwrap();
    assert!(page.contains("ada") && !page.contains("hunter2"));
}
