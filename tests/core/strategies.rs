//! One form under each strategy.

use std::cell::RefCell;

use formwork::prelude::*;
use formwork::{Limits, Strategy};

use crate::support::{listed, verdict};

form! {
    #[derive(Debug)]
    struct Row with (calls: &RefCell<String>) {
        a: u8 = integer().ensure(move |n| called(calls, 'a', *n), "No.").tolerant(9),
        b: u8 = integer().check((satisfies(move |n| called(calls, 'b', *n), "No."), satisfies(move |_| called(calls, 'B', 1), "No."))),
        c: u8 = integer().check(satisfies(move |n| called(calls, 'c', *n), "No.").warn()),
        d: Vec<u8> = list(integer().ensure(move |n| called(calls, 'd', *n), "No.")),
    }
    .rule(Row::a, WholeForm, move |_| called(calls, 'r', 1).then_some(()).ok_or("No."))
}

/// Notes the call, and passes all but 0.
fn called(calls: &RefCell<String>, name: char, number: u8) -> bool {
    calls.borrow_mut().push(name);
    number != 0
}

/// The errors, the warnings, and the checks that were called.
fn run(strategy: Strategy, body: &str) -> [String; 3] {
    let calls = RefCell::default();
    let outcome = Row::form_with(&calls).run(source::json(body), &Options::new().strategy(strategy));
    let warnings = match &outcome {
        Ok(accepted) => listed(accepted.warnings()),
        Err(rejection) => listed(rejection.errors().into_iter().flat_map(Errors::warnings)),
    };
    [verdict(outcome.map(|accepted| accepted.into_value())), warnings, calls.into_inner()]
}

#[test]
fn with_warnings_alone() {
    let body = r#"{"a": 0, "b": 1, "c": 0, "d": []}"#;
    assert_eq!(run(Strategy::Pedantic, body), ["Row { a: 9, b: 1, c: 0, d: [] }", "a invalid, c invalid", "abBcr"]);
    assert_eq!(run(Strategy::Ior, body), ["Row { a: 9, b: 1, c: 0, d: [] }", "a invalid, c invalid", "abBcr"]);
    assert_eq!(run(Strategy::Validated, body), ["a invalid, c invalid", "", "abBc"]);
    assert_eq!(run(Strategy::Forma, body), ["a invalid, c invalid", "", "abBc"]);
    assert_eq!(run(Strategy::Either, body), ["a invalid", "", "a"]);
}

#[test]
fn with_errors_of_both_kinds() {
    let body = r#"{"a": 0, "b": 0, "c": 0, "d": [0, "x", 0]}"#;
    let all = "b invalid, d.0 invalid, d.1 wrong_type, d.2 invalid";
    assert_eq!(run(Strategy::Pedantic, body), [all, "a invalid, c invalid", "abBcddr"]);
    assert_eq!(run(Strategy::Ior, body), ["b invalid", "a invalid", "ab"]);
    assert_eq!(run(Strategy::Forma, body), ["malformed d.1 wrong_type", "", "abBcd"]);
}

#[test]
fn a_tolerant_field_yields_its_fallback_but_does_not_hide_a_failure() {
    assert_eq!(Row::form_with(&RefCell::default()).parse_json(r#"{"b": 1, "c": 1, "d": []}"#).unwrap().a, 9);
    let down = text().try_then(|_| Err(Fault::failed("down"))).tolerant(()).or(pure(()));
    assert_eq!(verdict(standalone(down).parse_json(r#""a""#)), "failed");
}

#[test]
fn the_strategy_does_not_change_which_alternative_is_taken() {
    let pair = standalone(list(integer::<u8>().check(range(1..))).or(pure(Vec::new())));
    for strategy in [Strategy::Pedantic, Strategy::Validated, Strategy::Ior, Strategy::Either, Strategy::Forma] {
        let options = Options::new().strategy(strategy).limits(Limits::new().issues(1));
        assert_eq!(
            verdict(pair.run(source::json(r#"[0, 0, 0, "x"]"#), &options)),
            "Accepted { value: [], warnings: [] }"
        );
        assert_eq!(verdict(pair.run(source::json("[1, 0]"), &options)), "1 too_small");
    }
}

#[test]
fn errors_and_warnings_are_capped_apart() {
    let options = Options::new().limits(Limits::new().issues(2));
    let errors = |body| {
        standalone(list(boolean()))
            .run(source::json(body), &options)
            .unwrap_err()
            .errors()
            .map(|errors| (errors.len(), errors.is_truncated()))
    };
    assert_eq!((errors("[1, 1]"), errors("[1, 1, 1]")), (Some((2, false)), Some((2, true))));

    let accepted = standalone(list(boolean().tolerant(false))).run(source::json("[1, 1, 1, true]"), &options).unwrap();
    assert_eq!((accepted.warnings().len(), accepted.warnings().is_truncated()), (2, true));
    assert_eq!(accepted.value(), &[false, false, false, true]);
}

#[test]
fn forma_finds_a_reading_error_past_the_cap() {
    let options = Options::new().strategy(Strategy::Forma).limits(Limits::new().issues(1));
    let numbers = standalone(list(integer::<u8>().check(range(1..))));
    assert_eq!(verdict(numbers.run(source::json("[0, 0, 0, null]"), &options)), "malformed 3 required");
}

#[test]
fn past_the_cap_on_warnings_a_good_value_is_still_kept() {
    let numbers = standalone(list(integer::<u8>().or(fail()).check(range(1..)).tolerant(0)));
    let accepted = numbers.run(source::json("[null, null, 7]"), &Options::new().limits(Limits::new().issues(1)));
    assert_eq!(accepted.unwrap().value(), &[0, 0, 7]);
}
