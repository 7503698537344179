//! Chromium's validation agrees with the server at the bounds, and never blocks what the server accepts.

use formwork::describe::Description;
use formwork::prelude::*;
use formwork::{Path, PathIn};
use jiff::civil;
use serde_json::json;

use crate::forms::order::Item;
use crate::forms::profile::Card;
use crate::forms::survey::Address;
use crate::forms::{Order, Profile, Signup, Survey, User};
use crate::support::{One, ask_node, one};

struct Trial {
    control: String,
    typed: String,
    server_accepts: bool,
    /// The attributes say all that the server asks.
    is_exact: bool,
}

#[derive(Default)]
struct Trials(Vec<Trial>);

impl Trials {
    /// The browser must judge each of `exact` as the server does. Only the server refuses `loose`.
    fn add<F: Form>(&mut self, form: F, path: impl PathIn<F::Fields>, exact: &[&str], loose: &[&str]) {
        let (control, path): (_, Path) = (Description::of(&form).control(path.clone()), path.into_path());
        for typed in exact.iter().chain(loose) {
            let rejection = form.parse(source::pairs([(path.input_name(), typed)])).err();
            let server_accepts = rejection.iter().flat_map(Rejection::issues).all(|issue| *issue.path() != path);
            let control = match typed.contains('\n') {
                true => format!("<textarea {}></textarea>", control.clone().without("type")),
                // As when a page is shown again, with a value that must not shift the steps.
                false if control.get("type") == Some("number") => format!(r#"<input {control} value="4.5">"#),
                false => format!("<input {control}>"),
            };
            let is_exact = exact.contains(typed);
            assert!(is_exact || !server_accepts, "{control} {typed:?}");
            // Typing nothing would leave that value in place.
            let control = if typed.is_empty() { control.replace(r#" value="4.5""#, "") } else { control };
            self.0.push(Trial { control, typed: (*typed).to_owned(), server_accepts, is_exact });
        }
    }

    fn of(&mut self, parser: impl Parser, exact: &[&str], loose: &[&str]) {
        self.add(one(parser), One::value, exact, loose);
    }
}

fn example_forms(trials: &mut Trials) {
    let (a, emoji) = (|count| "a".repeat(count), |count| "😀".repeat(count));
    trials.add(Signup::form(), Signup::username, &["", "ab", "abc", &a(32), &a(65)], &[&a(33), "a-c"]);
    trials.add(Signup::form(), Signup::display_name, &["a", &emoji(64), &emoji(65)], &[]);
    trials.add(Signup::form(), Signup::password, &[&a(7), &a(8), &emoji(8)], &[&emoji(4)]);
    trials.add(Signup::form(), Signup::email, &["", "a", "a@b", "a..b@c.d", "a@b..c", "a@-b.c", "é@b.c"], &[]);
    trials.add(Signup::form(), Signup::age, &["", "12", "13", "13.5", "13.0", "1e2", "120", "121"], &[]);
    trials.add(Signup::form(), Signup::bio, &["", &emoji(500), &emoji(501), &(emoji(499) + "\n")], &[]);
    trials.add(Signup::form(), Signup::newsletter, &["", "on"], &[]);
    trials.add(Signup::form(), Signup::accept_terms, &["", "on"], &[]);
    trials.add(Order::form(), Order::items.at(2).field(Item::quantity), &["", "0", "1", "999", "1000"], &[]);
    trials.add(Order::form(), Order::items.at(2).field(Item::unit_price), &["-0.01", "0", "0.001", "1e300"], &[]);
    trials.add(Survey::form(), Survey::count, &["", "4", "-9223372036854775808", "9223372036854775807"], &["0.5"]);
    trials.add(Survey::form(), Survey::id, &["-1", "0", "0.5", "18446744073709551615"], &[]);
    trials.add(Survey::form(), Survey::rate, &["-0.001", "0", "0.333", "1", "1.001"], &[]);
    trials.add(Survey::form(), Survey::price, &["", "0.001", "12345678901234567.80"], &[]);
    trials.add(Survey::form(), Survey::site, &["", "example.com", "https://é.example/a b"], &["ftp://a"]);
    trials.add(Survey::form(), Survey::clock, &["", "09:30", "09:30:15", "09:30:15.25"], &[]);
    trials.add(Survey::form(), Survey::address.field(Address::city), &["", "a"], &[]);
    trials.add(Profile::form(), Profile::pay.field(Card::cvc), &["", "1", "123456789"], &[]);
    trials.add(User::form(), User::date_joined, &["", "2028-02-29"], &[]);
    trials.add(User::form(), User::date_of_birth, &["", "last spring"], &[]);
}

fn other_parsers(trials: &mut Trials) {
    trials.of(text().check(length(2..=4).utf16()), &["a", "ab", "😀", "😀😀", "😀😀a", "a\nbc", "a\nbcd"], &[]);
    trials.of(text().check(length(6..=8).bytes()), &["a", "中中", "😀😀", "aaaaaaaa", "aaaaaaaaa"], &["ab"]);
    trials.of(text().check(length(..=1).graphemes()), &["👩‍👩‍👧‍👦"], &["ab"]);
    trials.of(text().trim().check(length(2..=3)).optional(), &[" ", "   abc   "], &["a"]);
    trials.of(email().international(), &["", "zoë@example.com"], &["zoë"]);
    trials.of(integer::<i8>().check(range(-3..3)), &["-4", "-3", "2", "3"], &[]);
    trials.of(integer::<u8>().or(choice([("all", 0)])), &["7", "all"], &["none"]);
    trials.of(float::<f32>().check(range(..=0.1)), &["0.1", "0.10000000149011612", "0.11"], &[]);
    trials.of(float::<f64>().check(range(..1.0)), &["0.999", "1.001"], &["1"]);
    trials.of(float::<f64>().decimal_comma(), &["", "1,5"], &["1.5"]);
    trials.of(date().format("DD/MM/YYYY"), &["", "3/4/2030"], &["soon"]);
    trials.of(timestamp(), &["2030-06-30T19:00:00+02:00"], &[]);

    let days = civil::date(2030, 1, 10)..civil::date(2030, 1, 20);
    trials.of(date().check(range(days)), &["2030-01-09", "2030-01-10", "2030-01-19", "2030-01-20"], &[]);
    let hours = civil::time(9, 0, 0, 0)..=civil::time(17, 0, 0, 0);
    trials.of(time().check(range(hours)), &["08:59:59", "09:00", "17:00", "17:00:01"], &[]);
    let from = civil::datetime(2030, 1, 1, 9, 0, 0, 0)..;
    trials.of(
        datetime_local().check(range(from)),
        &["2030-01-01T08:59:59", "2030-01-01T09:00", "2030-01-01T09:00:01"],
        &[],
    );
}

#[test]
#[ignore = "needs Node"]
fn chromium_agrees_with_the_server() {
    let mut trials = Trials::default();
    example_forms(&mut trials);
    other_parsers(&mut trials);

    let request = trials.0.iter().map(|trial| json!({"control": trial.control, "typed": trial.typed})).collect();
    let sent: Vec<Option<String>> = serde_json::from_value(ask_node("chromium.js", &request)).unwrap();
    assert_eq!(sent.len(), trials.0.len());
    let mut disagreements = Vec::new();
    for (Trial { control, typed, server_accepts, is_exact }, sent) in trials.0.iter().zip(&sent) {
        // `maxlength` blocks by cutting the text short.
        let passes = sent.as_ref() == Some(typed);
        if passes != (*server_accepts || !is_exact) {
            disagreements.push(format!("{control} sends {sent:?} for {typed:?}"));
        }
    }
    assert!(disagreements.is_empty(), "{disagreements:#?}");
    let count = |is_counted: fn(&&Trial) -> bool| trials.0.iter().filter(is_counted).count();
    let (accepted, loose) = (count(|trial| trial.server_accepts), count(|trial| !trial.is_exact));
    println!(
        "both accept {accepted}, both refuse {}, and only the server can refuse {loose}",
        sent.len() - accepted - loose
    );
}
