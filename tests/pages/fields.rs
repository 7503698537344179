//! One field for a template, and the summary.

use std::collections::BTreeMap;

use formwork::page::{Page, PageError};
use formwork::prelude::*;

use crate::browser::{again, pairs, untouched};

form! {
    #[derive(Debug, Clone, PartialEq)]
    enum Size { Small as "s", Medium as "m", Large as "l" }

    #[derive(Debug)]
    struct Address { post_code: String, floor: u8 = integer().default(1) }

    #[derive(Debug)]
    struct Profile {
        age labelled "Your age": u8 = integer().check(range(18..)).default(20),
        pin: String = text().secret().default("0000".into()),
        sizes: Vec<Size>,
        home: Address,
        work: Option<Address>,
        links: BTreeMap<String, u8>,
    }
    .strict()
}

fn profile(query: &str) -> Page<Profile> {
    again(&Profile::form(), pairs(query))
}

#[test]
fn a_new_page_has_defaults_but_no_secret_and_none_that_would_send_an_optional_section() {
    let page = Page::new(&Profile::form());
    let age =
        r#"name="age" type="number" min="18" max="255" step="1" id="age" aria-describedby="age--notes" value="20""#;
    assert_eq!(page.field(Profile::age).input().to_string(), age);
    assert_eq!(page.field(Profile::home.field(Address::floor)).value(), "1");
    assert_eq!([page.field(Profile::pin).value(), page.field(Profile::work.field(Address::floor)).value()], ["", ""]);
    assert!(page.errors().is_empty());
}

#[test]
fn a_rejected_page_keeps_what_was_typed_as_text() {
    let page = profile(r#"age="><b>&pin=1234"#);
    let input = page.field(Profile::age).input();
    assert_eq!([input.get("type"), input.get("aria-invalid"), input.get("min")], [Some("text"), Some("true"), None]);
    assert!(input.to_string().ends_with(r#"value="&#34;&#62;&#60;b&#62;""#));
    assert!(!serde_json::to_string(&page).unwrap().contains("1234"));
}

#[test]
fn a_native_control_is_used_only_for_a_value_that_it_keeps() {
    form! { #[derive(Debug)] struct When { n: f64, day: jiff::civil::Date, at: jiff::civil::Time, other: u8 } }
    let types = |query| {
        let page = again(&When::form(), pairs(query));
        [page.field(When::n), page.field(When::day), page.field(When::at)]
            .map(|field| field.input_type().unwrap().to_owned())
    };
    assert_eq!(types("n=-.5e3&day=2028-02-29&at=23:59:59.123"), ["number", "date", "time"]);
    assert_eq!(types("n=+1&day=2029-02-29&at=23:59:59.1234"), ["text"; 3]);
    assert_eq!(types("n=1.&day=2029-2-1&at=24:00"), ["text"; 3]);
}

#[test]
fn labels_and_ids() {
    let page = Page::new(&Profile::form()).id_prefix("me-");
    let (code, link) = (page.field(Profile::home.field(Address::post_code)), page.field(Profile::links.key("a-b <")));
    assert_eq!([code.label(), code.id(), code.name()], ["Post code", "me-home-post_code", "home[post_code]"]);
    assert_eq!(
        [link.label(), link.id(), page.field(Profile::age).label()],
        ["a-b <", "me-links-a--2d-b--20---3c-", "Your age"]
    );
}

#[test]
fn a_group_of_choices_keeps_their_order_and_has_the_errors_of_its_items() {
    let page = profile("sizes=l&sizes=s&sizes=xl");
    let sizes = page.field(Profile::sizes);
    let choices: Vec<_> =
        sizes.choices().iter().map(|choice| format!("{} {}", choice.value(), choice.is_selected())).collect();
    assert_eq!(choices, ["l true", "m false", "s true", "xl true"]);
    assert_eq!((sizes.errors().len(), sizes.select().get("multiple")), (1, Some("")));
    assert_eq!(page.errors()[0].link(), Some("#sizes"));
}

#[test]
fn the_summary_links_each_error_and_none_goes_unshown() {
    let page = profile("age=1&colour=red");
    let links =
        |errors: Vec<PageError>| errors.iter().map(|error| error.link().unwrap_or("-")).collect::<Vec<_>>().join(" ");
    assert_eq!(links(page.errors()), "#age #home-post_code -");
    assert_eq!(page.errors()[0].label(), Some("Your age"));
    page.field(Profile::age).errors();
    assert_eq!(links(page.unshown_errors()), "#home-post_code -");
}

#[test]
fn a_body_that_was_not_read_and_a_failure_are_in_the_summary() {
    let form = Profile::form();
    for rejection in [form.parse_json("{").unwrap_err(), formwork::Failure::new("db7").into()] {
        let errors = Page::rejected(&form, Draft::default(), &rejection).unshown_errors();
        assert!(matches!(&errors[..], [only] if only.link().is_none() && !only.message().contains("db7")));
    }
}

#[test]
fn a_boolean_is_a_checkbox_only_where_nothing_means_false() {
    #[derive(Debug, FromForm)]
    struct Flags {
        plain: bool,
        maybe: Option<bool>,
        #[serde(default)]
        off: bool,
        #[form(parser = checkbox())]
        ticked: bool,
        #[form(parser = checkbox().default(true))]
        on: bool,
        #[form(parser = list(checkbox()).length(1..))]
        many: Vec<bool>,
    }
    let page = Page::new(&Flags::form());
    let fields = [
        page.field(Flags::off),
        page.field(Flags::ticked),
        page.field(Flags::plain),
        page.field(Flags::maybe),
        page.field(Flags::on),
        page.field(Flags::many.at(0)),
    ];
    assert_eq!(fields.map(|field| field.choices().len()), [0, 0, 2, 2, 2, 2]);
}

#[test]
fn a_strict_union_accepts_the_blank_controls_of_its_other_variants() {
    #[derive(Debug, PartialEq, FromForm)]
    #[serde(tag = "kind", deny_unknown_fields)]
    enum Pay {
        Card { cvc: u16 },
        Invoice { days: u8 },
    }
    let sent = untouched(&Page::edit(&Pay::form(), &Pay::Card { cvc: 1 }).unwrap());
    assert_eq!((sent.len(), Pay::from_source(source::pairs(sent)).unwrap()), (3, Pay::Card { cvc: 1 }));
    assert!(Pay::from_source(source::query("kind=Card&cvc=1&days=2")).is_err());
}
