//! What people type and choose, and what a page then tells them.

use formwork::fluent::Languages;
use formwork::page::Page;
use formwork::prelude::*;
use formwork::value::labelled_choice;
use rust_decimal::Decimal;

fn options(header: &str) -> Options {
    Options::new().catalogue(Languages::built_in().negotiate(header))
}

fn rejected<F: Form>(form: &F, body: &str) -> Page<F::Fields> {
    let (source, options) = (source::urlencoded(body), Options::new());
    Page::rejected(form, form.draft(source, &options), &form.run(source, &options).err().unwrap())
}

form! { #[derive(Debug, PartialEq)] struct Price { amount: Decimal = decimal().localized() } }

#[test]
fn a_number_is_read_with_the_marks_of_its_language_or_refused() {
    for (header, typed, expected) in [
        ("de", "1.200", Some("1200")),
        ("de", "-1.234.567,5", Some("-1234567.5")),
        ("de", "1 200,50", Some("1200.50")),
        ("de", "12.50", None),
        ("de", "1,234.5", None),
        ("de", "0.500", None),
        ("de-CH", "1'200.50", Some("1200.50")),
        ("fr", "1\u{202f}200,5", Some("1200.5")),
        ("fr", "1.200", None),
        ("es-MX", "1,200", Some("1200")),
        ("en", "12,50", None),
        ("en-IN", "1,00,000.5", Some("100000.5")),
        // It gets English, which it did not ask for.
        ("sv", "1,200", None),
        ("sv", "1.200", None),
        ("sv", "1,200.5", Some("1200.5")),
    ] {
        let read = Price::form().run(source::pairs([("amount", typed)]), &options(header));
        assert_eq!(read.ok().map(|price| price.value().amount.to_string()).as_deref(), expected, "{header} {typed}");
    }
    let json = Price::form().run(source::json(r#"{"amount": "1.200"}"#), &options("de"));
    assert_eq!(json.unwrap().value().amount.to_string(), "1.200");
}

#[test]
fn a_number_that_a_page_shows_comes_back_the_same_or_not_at_all() {
    let languages = ["en", "de", "de-CH", "fr", "ja", "sv"];
    for amount in ["1.200", "1200", "-0.125", "12.5", "123456.789"] {
        let price = Price { amount: amount.parse().unwrap() };
        let read = |page: Page<Price>, header| {
            let shown = [("amount", page.field(Price::amount).value().to_owned())];
            Price::form().run(source::pairs(shown), &options(header)).ok().map(|price| price.into_value())
        };
        for header in languages {
            let page = || Page::edit(&Price::form(), &price).unwrap();
            assert_eq!(read(page().catalogue(Languages::built_in().negotiate(header)), header).as_ref(), Some(&price));
            assert!(read(page(), header).is_none_or(|back| back == price), "{amount} with no catalogue, in {header}");
        }
    }
}

#[test]
fn any_space_separates_groups_and_the_advice_allows_them() {
    let price = standalone(decimal().decimal_comma().grouped('\u{a0}'));
    assert_eq!(price.parse_json(r#""1 234,5""#).unwrap().to_string(), "1234.5");
    assert_eq!(price.parse_json(r#""1234.5""#).unwrap_err().to_string(), "Must be a number. Use a comma for decimals.");
}

#[test]
fn a_time_has_a_format_of_its_own() {
    form! {
        #[derive(Debug, PartialEq)]
        struct Slot {
            opens: jiff::civil::Time = time().format("H:MM AM"),
            until: Option<jiff::civil::DateTime> = datetime_local().format("DD.MM.YYYY H:MM").optional(),
        }
    }
    let read =
        |opens: &str| Slot::from_source(source::pairs([("opens", opens)])).ok().map(|slot| slot.opens.to_string());
    for (typed, expected) in
        [("2:30 PM", "14:30:00"), ("12:05am", "00:05:00"), ("12:00 p.m.", "12:00:00"), ("14:30", "14:30:00")]
    {
        assert_eq!(read(typed).as_deref(), Some(expected));
    }
    assert_eq!(["10:30", "2:30", "13:00 PM", "0:10 AM", "2:3 PM"].map(read), [const { None }; 5]);

    let slot = Slot::from_source(source::pairs([("opens", "09:50:01"), ("until", "1.2.2030 9:50")])).unwrap();
    let page = Page::edit(&Slot::form(), &slot).unwrap();
    assert_eq!([page.field(Slot::opens).value(), page.field(Slot::until).value()], ["09:50:01", "01.02.2030 9:50"]);
    assert_eq!(page.field(Slot::opens).input_type(), Some("text"));
}

#[derive(Debug, Clone, FromForm)]
#[serde(rename_all = "snake_case")]
enum Status {
    InReview,
    #[form(label = "Live")]
    Published,
}

form! { #[derive(Debug)] enum Size { Small as "s" labelled "Small (S)", ExtraLarge as "xl" } }

#[derive(Debug, FromForm)]
struct Post {
    status: Status,
    size: Size,
    #[form(parser = labelled_choice([("1", "Ada", 1), ("2", "Grace", 2)]))]
    owner: u32,
    #[form(parser = list(Status::parser()).default(vec![Status::Published]))]
    notify: Vec<Status>,
}

#[test]
fn options_have_labels_on_a_page_and_in_messages() {
    let german =
        Languages::new([("de", "option-status-in_review = In Prüfung")]).unwrap().with_built_in().negotiate("de");
    let labels =
        |field: formwork::page::BoundField<'_>| Vec::from_iter(field.choices().iter().map(|it| it.label().to_owned()));
    let (body, page) = ("status=x&size=x&owner=3", Page::new(&Post::form()));
    assert_eq!(labels(page.field(Post::status)), ["In review", "Live"]);
    assert_eq!(labels(page.field(Post::size)), ["Small (S)", "Extra large"]);
    assert!(page.field(Post::notify).choices()[1].is_selected());
    assert_eq!(labels(page.catalogue(german.clone()).field(Post::status)), ["In Prüfung", "Live"]);

    let rejection = Post::from_source(source::urlencoded(body)).unwrap_err();
    let lists =
        ["In review, Live", "Small (S), Extra large", "Ada, Grace"].map(|list| format!("Must be one of: {list}."));
    assert_eq!(Vec::from_iter(rejection.issues().iter().map(Issue::message)), lists);
    assert!(rejection.translate(&german).issues()[0].message().contains("In Prüfung, Live"));
}

#[test]
fn a_choice_may_be_empty_or_stale() {
    let none = standalone(choice(Vec::<(String, u32)>::new()));
    assert_eq!(none.parse_json(r#""9""#).unwrap_err().to_string(), "There is nothing to choose from.");
    let post = Post { status: Status::InReview, size: Size::Small, owner: 7, notify: vec![Status::InReview] };
    assert_eq!(Page::edit(&Post::form(), &post).unwrap_err().to_string(), "owner: this value is not among its options");
}

form! {
    #[derive(Debug)]
    struct Address { city: String }
    #[derive(Debug)]
    struct Stop { at: Address }
    #[derive(Debug)]
    struct Trip { stops: Vec<Stop>, days: Vec<u8>, seats: Option<u8>, scans: Vec<Upload> }
}

#[test]
fn a_summary_names_the_row_as_it_is_shown_and_the_section() {
    let page = rejected(&Trip::form(), "stops[2][at][city]=&stops[7][at][city]=&days[0]=1&days[1]=x&seats=x");
    let expected = [
        "Stops, row 1, At, City: This field is required.",
        "Stops, row 2, At, City: This field is required.",
        "Days, row 2: Must be a whole number.",
        "Seats: Must be a whole number.",
    ];
    assert_eq!(Vec::from_iter(page.errors().iter().map(ToString::to_string)), expected);
}

#[test]
fn the_focus_follows_a_row_button() {
    let pressed = |button: &str| rejected(&Trip::form(), &format!("stops[0][at][city]=a&_formwork_rows={button}"));
    let city = |row| Trip::stops.at(row).field(Stop::at).field(Address::city);
    let page = pressed(r#"["add","stops"]"#);
    assert_eq!([0, 1].map(|row| page.field(city(row)).input().get("autofocus").is_some()), [false, true]);
    assert!(pressed(r#"["remove","stops",0]"#).field(Trip::stops).add_button().get("autofocus").is_some());
}

#[test]
fn files_that_were_chosen_are_asked_for_again() {
    let part = |head: &str| format!("--X\r\nContent-Disposition: form-data; {head}\r\n\r\nx\r\n");
    let body = part("name=seats") + &part("name=scans; filename=a") + &part("name=scans; filename=b") + "--X--";
    let (form, source) = (Trip::form(), source::body("multipart/form-data; boundary=X", &body));
    let page = Page::rejected(&form, form.draft(source, &Options::new()), &form.parse(source).unwrap_err());
    assert_eq!(page.field(Trip::scans).errors(), ["Choose the file again. A page that comes back cannot keep it."]);
    assert!(rejected(&form, "seats=x").field(Trip::scans).errors().is_empty());
}

#[test]
fn a_spare_row_may_have_a_hidden_key_unless_its_form_is_strict() {
    form! {
        #[derive(Debug)]
        struct Tour { stops: Vec<Address> = list(Address::form()).skip_blanks() }
        #[derive(Debug)]
        struct Exact { _stops as "stops": Vec<Address> = list(Address::form().strict()).skip_blanks() }
    }
    let body = source::urlencoded("stops[0][city]=&stops[0][_destroy]=false");
    assert!(Tour::from_source(body).unwrap().stops.is_empty());
    assert!(Exact::from_source(body).is_err() && Tour::from_source(source::urlencoded("stops[0][cty]=Oslo")).is_err());
    assert!(Tour::from_source(source::urlencoded("stops[0][city]=&stops[0][cty]=Oslo")).is_err());
}

#[test]
fn spaces_in_a_tuple_and_a_variant_beside_a_secret_are_kept() {
    #[derive(FromForm)]
    enum Auth {
        Anonymous,
        Token(secrecy::SecretString),
    }
    #[derive(FromForm)]
    struct Hook {
        #[serde(rename = "2fa")]
        auth: Auth,
        around: Option<(String, String)>,
    }
    let hook = Hook::from_source(source::urlencoded("2fa=Anonymous&around[0]=+&around[1]=+")).ok().unwrap();
    assert_eq!(hook.around, Some((" ".into(), " ".into())));
    let page = Page::edit(&Hook::form(), &hook).unwrap();
    assert_eq!((page.field(Hook::auth).value(), &*page.field(Hook::auth).id()), ("Anonymous", "--32-fa"));
    assert_eq!(rejected(&Hook::form(), "2fa=hunter2").field(Hook::auth).value(), "");
}

#[test]
fn declared_labels_come_before_yes_and_no_and_a_delimited_default_is_shown() {
    form! {
        struct Post {
            _shown: bool = labelled_choice([("true", "Public", true), ("false", "Private", false)]),
            _tags: Vec<String> = delimited(',', list(text())).default(vec!["a".to_owned(), "b".to_owned()]),
        }
    }
    let page = Page::new(&Post::form()).catalogue(Languages::built_in().negotiate("de"));
    assert_eq!(page.field(Post::_shown).choices()[0].label(), "Public");
    assert_eq!(page.field(Post::_tags).value(), "a,b");
}
