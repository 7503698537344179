//! Showing a form again.

use std::collections::BTreeMap;

use formwork::prelude::*;

use crate::forms::survey::{Address, Row};
use crate::forms::{Comment, Survey};

fn draft<T: FromForm>(body: &str) -> Draft<T::Fields> {
    T::form().draft(source::urlencoded(body), &Options::new())
}

#[test]
fn what_was_typed_comes_back_whether_it_parsed_or_not() {
    let draft = draft::<Survey>(
        "count=+many&agree=0&agree=on&tags=2&tags=x&address.city=&rows[9][name]=b&rows[3][name]=a&extra[k]=v",
    );
    assert_eq!((draft.value(Survey::count), draft.value(Survey::note)), (Some(" many"), None));
    assert_eq!(draft.value(Survey::address.field(Address::city)), Some(""));
    assert!(draft.is_ticked(Survey::agree) && !Draft::default().is_ticked(Survey::agree));
    assert_eq!(draft.values(Survey::tags).collect::<Vec<_>>(), ["2", "x"]);
    let rows = draft.rows(Survey::rows).map(|row| (row, draft.value(Survey::rows.at(row).field(Row::name)).unwrap()));
    assert_eq!(rows.collect::<Vec<_>>(), [(3, "a"), (9, "b")]);
    assert_eq!(
        (draft.keys(Survey::extra).collect::<Vec<_>>(), draft.value(Survey::extra.key("k"))),
        (vec!["k"], Some("v"))
    );
    assert_eq!(format!("{draft:?}"), "Draft { .. }");
}

#[test]
fn json_and_recursive_forms_have_drafts_too() {
    let draft = Comment::form().draft(source::json(r#"{"replies": [{"replies": [{"body": 1.5}]}]}"#), &Options::new());
    assert_eq!(draft.value(Comment::replies.at(0).field(Comment::replies).at(0).field(Comment::body)), Some("1.5"));
    assert_eq!(Comment::form().draft(source::json("{"), &Options::new()).value(Comment::body), None);
}

#[test]
fn a_secret_stays_out_however_it_is_reached() {
    form! {
        struct Open { code: String }
        struct Closed { code: String = text().secret() }
        enum Lock tagged kind { Open(Open), Closed(Closed) }
        struct Vault {
            pin as "pin" | "old_pin": Option<String> = text().secret().optional(),
            codes: Vec<String> = list(text()).secret(),
            either: String = email().or(text().secret()),
            described: String = text().secret().described_as(text()),
            nested: Open = Open::form().secret(),
            lock: Lock,
            inner flattened: Open = Open::form().secret(),
            rest flattened: BTreeMap<String, String>,
        }
    }
    let draft = draft::<Vault>(
        "pin=s&old_pin=s&codes=s&codes=s&either=s&described=s&nested.code=s&lock.kind=Open&lock.code=s&code=s&other=shown",
    );
    let secrets = [
        draft.value(Vault::pin),
        draft.value(Vault::rest.key("old_pin")),
        draft.value(Vault::codes),
        draft.values(Vault::codes).next(),
        draft.value(Vault::either),
        draft.value(Vault::described),
        draft.value(Vault::nested.field(Open::code)),
        draft.value(Vault::lock.field(Closed::code)),
        draft.value(Vault::inner.field(Open::code)),
    ];
    assert_eq!(secrets, [None; 9]);
    assert_eq!(
        (draft.value(Vault::lock.field(Lock::kind)), draft.value(Vault::rest.key("other"))),
        (Some("Open"), Some("shown"))
    );
}

#[test]
fn a_draft_sees_through_recursion_with_context_and_hides_the_copy_of_a_secret() {
    form! {
        struct Member with (least: &usize) {
            name: String,
            pin: String = lazy(move || text().check(length(*least..)).secret()),
            again: String,
            friends: Vec<Member> = list(lazy(move || member(least))),
        }
        .confirms(Member::again, Member::pin)
    }
    fn member(least: &usize) -> formwork::parser::BoxParser<'_, Member> {
        Member::form_with(least).boxed()
    }
    let body = source::urlencoded("pin=s&again=s&friends.0.friends.0.name=a&friends.0.friends.0.pin=s");
    let (draft, friend) =
        (Member::form_with(&4).draft(body, &Options::new()), Member::friends.at(0).field(Member::friends).at(0));
    assert_eq!(
        [draft.value(Member::pin), draft.value(Member::again), draft.value(friend.field(Member::pin))],
        [None; 3]
    );
    assert_eq!(draft.value(friend.field(Member::name)), Some("a"));
}

#[test]
fn a_copy_is_secret_through_any_chain_and_of_any_original_that_may_be() {
    form! {
        struct Pin { digits: String = text().secret() }
        struct Reset { first: String = text().secret(), second: String, third: String, name: String }
        .confirms(Reset::third, Reset::second)
        .confirms(Reset::second, Reset::first)

        struct Change { new: String = Pin::form().map(|pin| pin.digits), again: String }
        .confirms(Change::again, Change::new)
    }
    let reset = draft::<Reset>("first=s&second=s&third=s&name=Ada");
    assert_eq!(
        [reset.value(Reset::second), reset.value(Reset::third), reset.value(Reset::name)],
        [None, None, Some("Ada")]
    );
    assert_eq!(draft::<Change>("new.digits=s&again=s").value(Change::again), None);
}

#[test]
fn a_recursion_that_turns_secret_is_followed_or_left_out() {
    fields! { Level { word, next: Level } }
    fn level(nth: usize) -> formwork::parser::BoxParser<'static, ()> {
        let word = if nth < 5 { text().boxed() } else { text().secret().boxed() };
        record(hlist![field(Level::word, word), field(Level::next, lazy(move || level(nth + 1)))]).map(drop).boxed()
    }
    let body: String = (0..40).map(|nth| format!("{}word=w&", "next.".repeat(nth))).collect();
    let draft = record(hlist![field(Level::next, level(1))]).draft(source::urlencoded(&body), &Options::new());
    let paths = std::iter::successors(Some(Level::next.field(Level::next)), |path| Some(path.field(Level::next)));
    let shown: Vec<_> = paths.take(38).map(|path| draft.value(path.field(Level::word)).is_some()).collect();
    assert_eq!(shown, (2..40).map(|nth| nth < 5).collect::<Vec<_>>());
}
