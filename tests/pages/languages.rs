//! Fluent as a catalogue.

use formwork::fluent::Languages;
use formwork::page::Page;
use formwork::prelude::*;
use formwork::{Failure, Report};

const GERMAN: &str = "
field-name = Name
field-items-name = Artikel
    .too_short = Zu kurz.
field-again = Wiederholung
required = { $label } fehlt.
too_large = { $label }: höchstens { $max }{ $unit ->
    [bytes] B
   *[other] {\"\"}
}.
mismatch = Nicht wie { $other }.
failed = Später noch einmal.
";

form! {
    #[derive(Debug)]
    struct Item { name: String = text().check(length(2..)), big_number: u64 }

    #[derive(Debug)]
    struct Order { name: String, again: String, items: Vec<Item> }
    .confirms(Order::again, Order::name)
}

fn languages() -> Languages {
    Languages::new([("en-GB", ""), ("de", GERMAN), ("pt-PT", ""), ("pt-BR", "")]).unwrap()
}

#[test]
fn the_most_wanted_language_that_fits_is_chosen() {
    for (header, tag) in [
        ("DE-at, en;q=0.5", "de"),
        ("fr, en;q=0.2, de;Q=0.8", "de"),
        ("pt-BR, pt", "pt-BR"),
        ("de-CH, de;q=0", "en-GB"),
        ("den, *", "en-GB"),
        (";;,q=,;q=NaN, de;q=NaN", "en-GB"),
        ("en-GB;q=0, *", "de"),
        ("en-GB;q=0.1, de;q=0.2, *;q=0.9", "pt-PT"),
        ("", "en-GB"),
    ] {
        assert_eq!(languages().negotiate(header).tag(), tag, "{header}");
    }
}

#[test]
fn messages_have_labels_exact_numbers_and_english_to_fall_back_on() {
    let body = r#"{"name": "a", "again": "b", "items": [{"big_number": 1e20}, {"name": "a", "big_number": true}]}"#;
    let rejection =
        Order::form().run(source::json(body), &Options::new().catalogue(languages().negotiate("de"))).unwrap_err();
    let messages: Vec<_> = rejection.issues().iter().map(Issue::message).collect();
    let big = "Big number: höchstens 18446744073709551615.";
    assert_eq!(messages, ["Artikel fehlt.", big, "Zu kurz.", "Must be a whole number.", "Nicht wie Name."]);
}

#[test]
fn a_page_and_a_500_are_worded_too() {
    let german = languages().negotiate("de");
    assert_eq!(Page::new(&Order::form()).catalogue(german.clone()).field(Order::again).label(), "Wiederholung");
    let failed = Rejection::<Order>::from(Failure::new("db7")).translate(&german);
    assert!(Report::Problem.reject(failed).body().contains(r#""detail":"Später noch einmal.""#));
}

#[test]
fn a_bad_file_is_named_with_its_line() {
    assert!(
        Languages::new([("de", "a = b\nc = {")]).unwrap_err().to_string().starts_with("the language `de`: line 2: ")
    );
    assert!(Languages::new([("?", "")]).is_err() && Languages::new([("", ""); 0]).is_err());
}
