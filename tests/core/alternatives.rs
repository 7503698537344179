//! Whose errors `or` reports, and how much it may try.

use formwork::parser::BoxParser;
use formwork::prelude::*;

use crate::support::verdict;

form! {
    #[derive(Debug)]
    struct Card { number: String, cvc: u16, holder: String = text().check(non_empty()) }

    #[derive(Debug)]
    struct Bank { iban: String }
}

fn on_json(parser: impl Parser<Output = ()>, body: &str) -> String {
    verdict(standalone(parser).parse_json(body))
}

#[test]
fn the_alternative_whose_keys_were_sent_reports_all_its_errors() {
    let (card, bank) = (|| Card::form().map(drop), || Bank::form().map(drop));
    for (body, expected) in [
        (r#"{"cvc": true, "holder": ""}"#, "number required, cvc wrong_type, holder too_short"),
        (r#"{"iban": 1}"#, "iban wrong_type"),
    ] {
        assert_eq!(on_json(card().or(bank()), body), expected);
        assert_eq!(on_json(bank().or(card()), body), expected);
        assert_eq!(on_json(card().or(text().map(drop)).or(bank()).or(entries(list(text())).map(drop)), body), expected);
    }
    assert_eq!(on_json(card().or(bank()), "{}"), "iban required");
}

#[test]
fn one_or_many_reports_the_kind_that_was_sent() {
    let (one, many) = (|| Bank::form().map(drop), || list(Bank::form()).map(drop));
    for form in [standalone(one().or(many()).boxed()), standalone(many().or(one()).boxed())] {
        assert_eq!(verdict(form.parse_json(r#"[{"iban": "a"}, {}]"#)), "1.iban required");
        assert_eq!(verdict(form.parse_json(r#"{"iban": 1}"#)), "iban wrong_type");
        assert_eq!(verdict(form.parse(source::urlencoded("0.iban="))), "0.iban required");
    }
    assert_eq!(on_json(integer::<u8>().map(drop).or(text().map(drop)), "1.5"), "not_integer");
}

#[test]
fn alternatives_that_do_not_recur_may_be_tried_any_number_of_times() {
    fields! { Level { inner, last } }
    /// Only the last of 17 alternatives passes, and each reads `inner` before it fails.
    fn level(inner: &BoxParser<'static, ()>) -> BoxParser<'static, ()> {
        let side =
            |last| record(hlist![field(Level::inner, inner.clone()), field(Level::last, last)]).map(drop).boxed();
        (0..16).fold(side(pure(()).boxed()), |later, _| side(fail().boxed()).or(later).boxed())
    }
    let form = level(&level(&level(&pure(()).boxed())));
    assert_eq!(on_json(form, r#"{"inner": {"inner": {}}}"#), "()");
}

#[test]
fn an_error_deep_in_recursive_alternatives_is_found() {
    fn tree() -> BoxParser<'static, ()> {
        let leaves = list(lazy(tree)).map(drop).or(text().map(drop)).or(boolean().map(drop));
        leaves.or(entries(lazy(tree)).map(drop)).or(Bank::form().map(drop)).or(integer::<u8>().map(drop)).boxed()
    }
    let body = format!("{}1.5{}", "[".repeat(30), "]".repeat(30));
    assert_eq!(on_json(tree(), &body), format!("{} not_integer", ["0"; 30].join(".")));
}
