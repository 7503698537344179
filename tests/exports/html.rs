//! The attributes of controls.

use formwork::PathIn;
use formwork::describe::Description;
use formwork::prelude::*;
use jiff::civil;

use crate::forms::order::Item;
use crate::forms::profile::{Card, Pay};
use crate::forms::survey::Address;
use crate::forms::{Comment, Connection, Order, Profile, Signup, Survey, User, connection::Retry};
use crate::support::{One, one};
use crate::tricky::{Odd, Point, Shared, Tally};

fn at<T: FromForm>(path: impl PathIn<T::Fields>) -> String {
    Description::of(&T::form()).control(path).to_string().replace('"', "")
}

fn of(parser: impl Parser) -> String {
    Description::of(&one(parser)).control(One::value).without("name").to_string().replace('"', "")
}

#[test]
fn signup() {
    assert_eq!(at::<Signup>(Signup::username), "name=username type=text required minlength=3 maxlength=64");
    assert_eq!(at::<Signup>(Signup::email), "name=email type=email required");
    assert_eq!(at::<Signup>(Signup::password), "name=password type=password required minlength=8");
    assert_eq!(at::<Signup>(Signup::age), "name=age type=number required min=13 max=120 step=1");
    assert_eq!(at::<Signup>(Signup::bio), "name=bio type=text maxlength=1000");
    assert_eq!(at::<Signup>(Signup::newsletter), "name=newsletter type=checkbox");
    assert_eq!(at::<Signup>(Signup::accept_terms), "name=accept_terms type=checkbox required");
}

#[test]
fn paths_go_through_lists_maps_flattening_and_recursion() {
    let quantity = Order::items.at(2).field(Item::quantity);
    assert_eq!(at::<Order>(quantity), "name=items[2][quantity] type=number required min=1 max=999 step=1");
    let backoff = Connection::retry.field(Retry::backoff);
    assert_eq!(at::<Connection>(backoff), "name=backoff type=number min=0 max=60 step=any");
    assert_eq!(at::<Tally>(Tally::counts.key("nails")), "name=nails type=number min=0 max=255 step=1");
    let body = Comment::replies.at(0).field(Comment::replies).at(1).field(Comment::body);
    assert_eq!(at::<Comment>(body), "name=replies[0][replies][1][body] type=text");
}

#[test]
fn an_optional_section_can_be_left_blank() {
    assert_eq!(at::<Survey>(Survey::address.field(Address::post_code)), "name=address[postCode] type=text");
    assert_eq!(at::<Shared>(Shared::point.field(Point::x)), "name=x type=number min=0 max=255 step=1");

    let section = one(text().check(length(2..=3))).optional();
    assert_eq!(Description::of(&section).control(One::value).to_string(), r#"name="value" type="text" maxlength="6""#);
}

#[test]
fn nothing_blocks_where_a_bad_value_may_pass() {
    assert_eq!(at::<User>(User::date_of_birth), "name=dateOfBirth type=text");
    assert_eq!(at::<Shared>(Shared::pay.field(Card::cvc)), "name=cvc type=text");
    assert_eq!(of(email().tolerant(String::new())), "type=text inputmode=email");
    assert_eq!(of(integer::<u8>().or(pure(0))), "type=text");
    assert_eq!(of(text().check(length(3..).warn())), "type=text required");
}

#[test]
fn lengths_are_in_utf16_units_of_what_is_typed() {
    assert_eq!(of(text().check(length(7..=9).bytes())), "type=text required minlength=3 maxlength=9");
    assert_eq!(of(text().check(length(7..=9).utf16())), "type=text required minlength=7 maxlength=9");
    assert_eq!(of(text().check(length(7..=9).graphemes())), "type=text required minlength=7");
    assert_eq!(of(text().trim().check(length(7..=9))), "type=text required minlength=7");
    assert_eq!(of(text().trim().check(length(7..=9)).optional()), "type=text");
    assert_eq!(of(text().map(|text| text.replace(' ', "")).check(length(7..=9))), "type=text required");
}

#[test]
fn numbers_and_dates_have_their_tightest_bounds() {
    assert_eq!(of(integer::<i8>().check((range(-3..9), range(..3)))), "type=number required min=-3 max=2 step=1");
    assert_eq!(of(integer::<i64>()), "type=number required step=any");
    assert_eq!(of(float::<f64>().check(range(0.5..f64::INFINITY))), "type=number required min=0.5 step=any");
    let days = civil::date(2030, 1, 10)..civil::date(2030, 2, 1);
    assert_eq!(of(date().check(range(days))), "type=date required min=2030-01-10 max=2030-01-31 step=1");
    assert_eq!(of(time().check(range(civil::time(9, 0, 0, 0)..))), "type=time required min=09:00:00 step=any");
}

#[test]
fn a_spelling_that_no_native_control_sends_is_text() {
    assert_eq!(of(email().international()), "type=text inputmode=email required");
    assert_eq!(of(date().format("DD/MM/YYYY")), "type=text required");
    assert_eq!(of(decimal().decimal_comma()), "type=text required");
    assert_eq!(of(timestamp()), "type=text required");
    assert_eq!(of(boolean()), "required");
    assert_eq!(of(boolean().default(false)), "type=checkbox");
    assert_eq!(of(value::<u8>()), "");
}

#[test]
fn files() {
    let picture = file().types(&["image/png", "image/*"]);
    assert_eq!(of(picture), "type=file required accept=image/png,image/*");
    assert_eq!(of(list(picture)), "type=file accept=image/png,image/* multiple");
    assert_eq!(of(list(file()).non_empty()), "type=file multiple required");
}

#[test]
fn choices_and_tags_have_options() {
    let kind = Description::of(&Profile::form()).control(Profile::pay.field(Pay::kind));
    assert_eq!(kind.options().collect::<Vec<_>>(), ["card", "invoice"]);
    assert_eq!(kind.attributes().collect::<Vec<_>>(), [("name", "pay[kind]")]);
    assert_eq!(at::<Shared>(Shared::pay.field(Pay::kind)), "name=kind required");

    let boxes = Description::of(&one(list(choice([("a", 1), ("b", 2)])).non_empty())).control(One::value);
    assert_eq!((boxes.options().collect::<Vec<_>>(), boxes.get("required")), (vec!["a", "b"], None));
}

#[test]
fn only_display_escapes() {
    let control = Description::of(&Survey::form()).control(Survey::extra.key("\"><b a='&"));
    assert_eq!(control.to_string(), r#"name="extra[&#34;&#62;&#60;b a=&#39;&#38;]" type="text""#);
    assert_eq!(control.get("name"), Some("extra[\"><b a='&]"));
    assert_eq!(Description::of(&Odd::form()).control(Odd::first).options().next(), Some("it's \"so\""));
}

#[test]
fn an_async_form_with_context_is_described_and_not_run() {
    form! {
        async struct Claim with (longest: &usize) {
            _name: String = text().check(length(..=*longest)).then_async(|_| async { panic!("a check ran") }),
        }
    }
    let claim = Description::of(&Claim::form_with(&5));
    assert_eq!(claim.control(Claim::_name).get("maxlength"), Some("10"));
}
