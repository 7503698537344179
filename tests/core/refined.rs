//! Refined types.

use formwork::outcome::NonEmpty;
use formwork::prelude::*;
use formwork::refined;
use formwork::refined::{And, AtLeast, AtMost, Between, NonNegative, Not, NotEmpty, Or, Positive, Predicate, Refined};
use formwork::refined::{SizeBetween, SizeEqual, SizeLess};

use crate::support::{from_json, json};

fn holds<P: Predicate<T>, T>(values: impl IntoIterator<Item = T>) -> Vec<bool> {
    values.into_iter().map(|value| Refined::<P, T>::new(value).is_ok()).collect()
}

#[test]
fn numeric_predicates_are_exact_for_every_type() {
    assert_eq!(holds::<Positive, _>([0.0, 1e-300, -0.5, f64::NAN, f64::INFINITY]), [false, true, false, false, true]);
    assert_eq!(holds::<NonNegative, _>([-1, 0]), [false, true]);
    assert_eq!(holds::<AtMost<5>, _>([5.0, 5.000_001, f32::NAN]), [true, false, false]);
    assert_eq!(
        holds::<AtLeast<{ -2 }>, _>(["-2.5", "-2", "-1.5"].map(|text| text.parse::<rust_decimal::Decimal>().unwrap())),
        [false, true, true]
    );
    assert_eq!(holds::<Between<{ -1 }, 300>, _>([0_u8, 255]), [true, true]);
    assert_eq!(holds::<AtMost<{ i128::MAX }>, _>([u128::MAX]), [false]);
}

#[test]
fn size_and_logic() {
    assert_eq!(holds::<SizeEqual<2>, _>(["é", "éé", "abc"]), [false, true, false]);
    assert_eq!(holds::<SizeLess<2>, _>([vec![1], vec![1, 2]]), [true, false]);
    assert_eq!(holds::<And<NotEmpty, Not<SizeBetween<2, 3>>>, _>(["", "a", "ab", "abcd"]), [false, true, false, true]);
    assert_eq!(holds::<Or<AtMost<0>, AtLeast<10>>, _>([0, 5, 10]), [true, false, true]);
}

#[test]
fn serde_goes_through_the_predicate() {
    type Count = Refined<Positive, u8>;
    assert_eq!(serde_json::to_string(&serde_json::from_str::<Count>("3").unwrap()).unwrap(), "3");
    assert!(serde_json::from_str::<Count>("0").unwrap_err().to_string().starts_with("Must be more than 0."));
    assert!(serde_json::from_str::<NonEmpty<u8>>("[]").is_err());
}

#[test]
fn literals_are_constants() {
    const COLD: Refined<Or<AtMost<{ -5 }>, Not<AtMost<100>>>, i8> =
        refined!(Refined<Or<AtMost<{ -5 }>, Not<AtMost<100>>>, i8>, -7);
    const CODE: Refined<SizeEqual<2>, &str> = refined!(Refined<SizeEqual<2>, &str>, "ÅÖ");
    assert_eq!((*COLD, *CODE), (-7, "ÅÖ"));
}

#[test]
fn a_refined_type_is_its_own_parser() {
    form! {
        #[derive(Debug)]
        struct Team { size: Refined<Positive, u8>, names: NonEmpty<Refined<NotEmpty, String>>, tags: Option<Refined<SizeLess<2>, Vec<u8>>> }
    }
    assert_eq!(
        json::<Team>(r#"{"size": 0, "names": [""], "tags": [1, 2]}"#),
        "size too_small, names.0 too_short, tags too_long"
    );
    assert_eq!(json::<Team>(r#"{"size": 1, "names": []}"#), "names too_short");
    assert_eq!(**Team::from_json(r#"{"size": 1, "names": ["a"]}"#).unwrap().names.first(), "a");
    assert!(from_json(Refined::<Between<0, 1000>, u8>::parser(), "200").is_ok());
    assert_eq!(
        standalone(Refined::<Between<0, 1000>, u8>::parser()).parse_json("300").unwrap_err().to_string(),
        "Must be at most 255."
    );
}
