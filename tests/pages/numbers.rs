//! An edit page writes a number so that its own parser reads it back.

use formwork::fluent::{Language, Languages};
use formwork::page::Page;
use formwork::prelude::*;
use rust_decimal::Decimal;

fn german() -> Language {
    Languages::built_in().negotiate("de")
}

/// What the page shows for a value, unless it cannot edit it.
macro_rules! shown {
    ($type:ty, $parser:expr, $value:expr) => {{
        form! { struct One { value: $type = $parser } }
        Page::edit(&One::form(), &One { value: $value }).ok().map(|page| page.catalogue(german())).map(|page| {
            let field = page.field(One::value);
            String::from_iter([field.value()].into_iter().chain(field.values()))
        })
    }};
}

#[test]
fn a_localized_number_has_the_marks_wherever_it_stands() {
    assert_eq!(shown!(Vec<f64>, list(float().localized()), vec![1.125]).unwrap(), "1,125");
    assert_eq!(shown!(f64, float().localized().described_as(float::<f64>()), 1.125).unwrap(), "1,125");
    assert_eq!(shown!(f64, float().localized().map(|it: f64| it).written_as(|it| *it), 1.125).unwrap(), "1,125");
    assert_eq!(shown!(Vec<f64>, delimited(';', list(float().localized())), vec![1.125]), None);

    let or_unknown = |value| shown!(f64, choice([("n.a.", -1.0)]).or(float().localized()), value).unwrap();
    assert_eq!([-1.0, 1.125].map(or_unknown), ["n.a.", "1,125"]);
}

#[test]
fn text_beside_a_localized_variant_is_never_changed() {
    #[derive(FromForm)]
    #[serde(tag = "kind")]
    enum Answer {
        Number {
            #[form(parser = float().localized())]
            value: f64,
        },
        Text {
            value: String,
        },
    }
    let edit = |answer| Page::edit(&Answer::form(), &answer).ok().map(|page| page.catalogue(german()));
    let shown = |answer| edit(answer).map(|page| serde_json::json!(page)["fields"]["value"]["value"].clone());
    assert_eq!(shown(Answer::Number { value: 1.5 }).unwrap(), "1,5");
    assert_eq!(shown(Answer::Text { value: "See example.com.".into() }).unwrap(), "See example.com.");
    assert_eq!(shown(Answer::Text { value: "1.5".into() }), None);
}

#[test]
fn a_blank_that_would_be_refused_is_not_offered() {
    assert_eq!(shown!(Option<String>, formwork::parser::refuse_blank(text().optional()), None), None);
}

#[test]
fn a_time_with_seconds_needs_its_half_of_the_day_too() {
    let half_past_ten = jiff::civil::time(10, 30, 5, 0);
    fields! { One { at } }
    let read = |format, typed| {
        record(hlist![field(One::at, time().format(format))])
            .parse(source::pairs([("at", typed)]))
            .ok()
            .map(|it| it.head)
    };
    assert_eq!(read("H:MM:SS AM", "10:30:05"), None);
    assert_eq!(read("h:mm:ss a", "10:30:05 am"), Some(half_past_ten));
}

#[test]
fn a_bound_that_is_no_number_keeps_its_points() {
    use std::net::Ipv4Addr;
    form! { #[derive(Debug)] struct Peer { ip: Ipv4Addr = parsed().check(range(Ipv4Addr::new(10, 0, 0, 0)..)) } }
    let rejection = Peer::form().run(source::query("ip=9.0.0.1"), &Options::new().catalogue(german())).unwrap_err();
    assert!(rejection.to_string().contains("10.0.0.0"), "{rejection}");
}

#[test]
fn a_number_whose_mark_a_page_cannot_know_is_not_shown() {
    let comma = shown!(f64, float().decimal_comma().map(|it: f64| it).written_as(|it| *it), 1.125);
    assert_eq!(comma.unwrap(), "1,125");
    assert_eq!(shown!(Vec<f64>, list(float().localized()).described_as(list(float::<f64>())), vec![1.125]), None);
    assert_eq!(shown!(Vec<Decimal>, embedded_json(list(decimal().localized())), vec![Decimal::new(1125, 3)]), None);
    assert_eq!(shown!(Decimal, choice([("1.5", Decimal::ONE)]).or(decimal().localized()), Decimal::ONE), None);

    form! {
        struct Load {
            _kilos: Vec<Decimal> = delimited(';', list(decimal().localized())).default(vec![Decimal::new(1125, 3)]),
            _tags: Vec<String> = delimited(',', list(text())).default(vec!["a,b".to_owned()]),
            _each: f64 = float().decimal_comma().described_as(float::<f64>()).default(1.125),
        }
    }
    let page = Page::new(&Load::form());
    assert_eq!(
        [page.field(Load::_kilos), page.field(Load::_tags), page.field(Load::_each)].map(|it| it.value().len()),
        [0; 3]
    );
}

#[test]
fn a_secret_number_beside_an_open_one_is_not_shown() {
    #[derive(FromForm)]
    #[serde(tag = "kind")]
    enum Weight {
        Private {
            #[form(parser = float().localized().secret().map(|it: f64| it).written_as(|it| *it))]
            kilos: f64,
        },
        Public {
            #[form(parser = float().localized())]
            kilos: f64,
        },
    }
    let page = Page::edit(&Weight::form(), &Weight::Private { kilos: 77.25 }).unwrap_or_else(|it| it.into_page());
    assert!(!serde_json::json!(page).to_string().contains("77.25"));
}
