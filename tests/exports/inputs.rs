//! Generated inputs.

use std::collections::BTreeSet;

use formwork::PathIn;
use formwork::describe::{Inputs, still_valid};
use formwork::prelude::*;
use proptest::strategy::Strategy;
use proptest::test_runner::{TestCaseError, TestError};
use serde_json::{Value, json};

use crate::forms::order::Item;
use crate::forms::profile::{Invoice, Pay};
use crate::forms::{Account, Comment, Order, Profile, Signup, Survey, User};
use crate::support::{One, errors, one, runner, samples};
use crate::tricky::{Bounded, Point, Shared, for_each_form};

/// The codes that bodies get which are wrong at `path`, and which must have no error elsewhere.
fn codes<T: FromForm>(path: impl PathIn<T::Fields>) -> String {
    let mut codes = BTreeSet::new();
    for body in samples(Inputs::of(T::form()).wrong_at(path.clone()), 60) {
        let (errors, wanted) = (errors(&T::form(), &body), path.clone().into_path().to_string());
        assert!(!errors.is_empty() && errors.iter().all(|(at, _)| *at == wanted), "{errors:?}");
        codes.extend(errors.into_iter().map(|(_, code)| code));
    }
    Vec::from_iter(codes).join(" ")
}

fn smallest(strategy: impl Strategy<Value = Value>, fails: impl Fn(&Value) -> bool) -> Value {
    let test = |body| if fails(&body) { Err(TestCaseError::fail("as planned")) } else { Ok(()) };
    let Err(TestError::Fail(_, body)) = runner().run(&strategy, test) else { panic!("no failure") };
    body
}

fn refusal(strategy: impl Strategy<Value = Value>) -> String {
    strategy.new_tree(&mut runner()).err().unwrap().to_string()
}

#[test]
fn valid_inputs_are_accepted_and_varied() {
    fn check(name: &str, form: impl Form) {
        let bodies = samples(Inputs::of(&form).valid(), 40);
        bodies.iter().for_each(|body| assert_eq!(errors(&form, body), [], "{body}"));
        assert!(bodies.iter().map(Value::to_string).collect::<BTreeSet<_>>().len() > 15, "{name}");
    }
    for_each_form!(check);
}

#[test]
fn valid_inputs_reach_every_bound_field_and_variant() {
    let signups = samples(Inputs::of(Signup::form()).valid(), 100);
    let ages: BTreeSet<_> = signups.iter().map(|body| body["age"].as_u64().unwrap()).collect();
    let lengths: BTreeSet<_> = signups.iter().map(|body| body["username"].as_str().unwrap().len()).collect();
    assert!(ages.contains(&13) && ages.contains(&120) && lengths.contains(&3) && lengths.contains(&32));

    let surveys = samples(Inputs::of(Survey::form()).valid(), 30);
    let never_sent = Survey::wire_names().filter(|name| surveys.iter().all(|body| body[name].is_null()));
    assert_eq!(never_sent.collect::<Vec<_>>(), ["photo"]);

    let shared = samples(Inputs::of(Shared::form()).valid(), 40);
    let ways: BTreeSet<_> = shared.iter().map(|body| (body["kind"].to_string(), body["x"].is_null())).collect();
    assert_eq!(ways.len(), 4);
}

#[test]
fn one_field_is_wrong_in_every_way_that_it_can_be() {
    assert_eq!(codes::<Signup>(Signup::username), "invalid_character required too_long too_short wrong_type");
    assert_eq!(codes::<Signup>(Signup::age), "not_integer required too_large too_small wrong_type");
    assert_eq!(codes::<Signup>(Signup::password), "required too_short wrong_type");
    assert_eq!(codes::<Signup>(Signup::password_confirm), "mismatch required wrong_type");
    assert_eq!(codes::<Signup>(Signup::accept_terms), "not_accepted wrong_type");
    assert_eq!(codes::<Account>(Account::password), "no_digit required too_short wrong_type");
    assert_eq!(codes::<Survey>(Survey::size), "not_allowed wrong_type");
    assert_eq!(codes::<Bounded>(Bounded::day), "invalid_format required too_large too_small wrong_type");
}

#[test]
fn the_wrong_field_can_lie_anywhere() {
    assert!(codes::<Order>(Order::items.at(5).field(Item::unit_price)).contains("too_small"));
    assert!(codes::<Profile>(Profile::pay.field(Invoice::days)).contains("too_large"));
    assert!(codes::<Profile>(Profile::pay.field(Pay::kind)).contains("not_allowed"));
    assert!(codes::<Shared>(Shared::point.field(Point::y)).contains("required"));
    assert!(codes::<Survey>(Survey::extra.key("colour")).contains("wrong_type"));
    let deep = (0..4).fold(Comment::replies.at(1), |path, _| path.field(Comment::replies).at(0));
    assert!(codes::<Comment>(deep.field(Comment::body)).contains("too_short"));
}

#[test]
fn a_tolerant_field_is_wrong_by_a_warning() {
    for body in samples(Inputs::of(User::form()).wrong_at(User::date_of_birth), 20) {
        assert!(User::form().run(source::value(&body), &Options::new()).unwrap().warnings().has(User::date_of_birth));
    }
}

#[test]
fn a_rule_over_several_fields_is_met() {
    form! {
        struct Stay { first: u8, last: u8 }
        .rule((Stay::first, Stay::last), Stay::last, |(first, last)| {
            if first < last { Ok(()) } else { Err("Too early.") }
        })
    }
    for body in samples(Inputs::of(Stay::form()).valid(), 100) {
        assert!(Stay::from_source(source::value(&body)).is_ok_and(|stay| stay.first < stay.last));
    }
}

#[test]
fn a_check_that_chance_cannot_meet_is_named_and_can_be_supplied() {
    let codes = standalone(list(text().ensure(|code| code.starts_with("TK-00"), "Is no ticket.")).length(2..=2));
    assert!(refusal(Inputs::of(&codes).valid()).contains("0: Is no ticket."));

    let inputs = Inputs::of(&codes).with(formwork::FieldPath::root().at(0), "TK-00[0-9]");
    assert_eq!(smallest(inputs.valid(), |_| true)[1].as_str().unwrap().len(), 6);
}

#[test]
fn what_cannot_be_made_is_an_error() {
    assert_eq!(refusal(Inputs::of(one(pure(1))).wrong_at(One::value)), "found no input that is wrong at `value` alone");
    assert!(refusal(Inputs::of(one(file())).valid()).contains("value: This field is required."));
    form! { struct Endless { _next: Box<Endless> } }
    assert!(refusal(Inputs::of(Endless::form()).valid()).starts_with("found no valid input"));
}

#[test]
fn shrinking_keeps_a_body_valid_or_wrong() {
    let inputs = Inputs::of(Order::form());
    let has_many =
        |body: &Value| body["items"].as_array().unwrap().iter().any(|item| item["quantity"].as_u64() > Some(41));
    let order = smallest(inputs.valid(), has_many);
    assert_eq!(order["items"], json!([{"sku": "a", "quantity": 42, "unit_price": 0}]));
    assert_eq!(order["shipping"], json!({"street": "a", "city": "a", "postcode": "a", "country": "aa"}));

    let wrong = smallest(inputs.wrong_at(Order::shipping), |_| true);
    assert_eq!(errors(&Order::form(), &wrong), [("shipping".into(), "required".into())]);
}

#[test]
fn an_async_form_with_context_judges_its_inputs() {
    form! {
        #[derive(serde::Serialize)]
        async struct Seat with (taken: &u8) {
            number: u8 = integer().check(range(1..=3)).ensure_async(
                move |number| async move { Ok(tokio::spawn(std::future::ready(number != *taken)).await?) },
                "Is taken.",
            ),
        }
    }
    let runtime = tokio::runtime::Builder::new_multi_thread().worker_threads(1).build().unwrap();
    let _entered = runtime.enter();

    let seats = samples(Inputs::of(Seat::form_with(&2)).valid(), 30);
    assert_eq!(seats.iter().map(|seat| seat["number"].as_u64().unwrap()).collect::<BTreeSet<_>>(), [1, 3].into());
    assert!(still_valid(&Seat::form_with(&2), &Seat { number: 2 }).is_err());
}

#[test]
fn the_ready_property_finds_code_that_breaks_a_rule() {
    let doubling_breaks = |body: &Value| {
        let mut item = Item::from_source(source::value(body)).unwrap();
        assert!(still_valid(&Item::form(), &item).is_ok());
        item.quantity *= 2;
        still_valid(&Item::form(), &item).is_err()
    };
    assert_eq!(smallest(Inputs::of(Item::form()).valid(), doubling_breaks)["quantity"], 500);
}
