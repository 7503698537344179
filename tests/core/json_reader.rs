//! The JSON reader: its grammar, its numbers, and what it says of a body that is not JSON.

use std::collections::BTreeMap;

use formwork::Limits;
use formwork::prelude::*;
use proptest::collection::vec;
use proptest::prelude::{Strategy, any, prop_oneof, proptest};
use proptest::sample::{Index, select};
use proptest::test_runner::Config;

use crate::forms::Login;
use crate::json_judge::assert_agrees;
use crate::support::{from_json, from_text, json, refused, seeded, verdict};

fn string() -> impl Strategy<Value = String> {
    let piece = prop_oneof![
        r"[a-z !#\]é😀\x7f]{0,11}",
        r#"\\["\\/bfnrt]"#,
        r"\\u(00[0-9a-f]{2}|d83d|D83D|de00|[0-9A-F]{4})",
        r"\\ud83d\\ude00"
    ];
    vec(piece, 0..4).prop_map(|pieces| format!("\"{}\"", pieces.concat()))
}

fn body() -> impl Strategy<Value = String> {
    let number = r"-?(0|[1-9][0-9]{0,2}|[1-9][0-9]{12,21})(\.[0-9]{1,3}|\.[0-9]{12,20})?([eE][+-]?[0-9]{1,3})?";
    let spaced =
        |token| ("( |\n {1,10}|\r\n\t)?", token, " ?").prop_map(|(a, b, c): (String, String, String)| a + &b + &c);
    prop_oneof!["null|true|false", number, number, string()].prop_recursive(4, 24, 4, move |value| {
        let member =
            (spaced(string().boxed()), spaced(value.clone())).prop_map(|(key, value)| format!("{key}:{value}"));
        prop_oneof![
            vec(spaced(value), 0..4).prop_map(|items| format!("[{}]", items.join(","))),
            vec(member, 0..4).prop_map(|members| format!("{{{}}}", members.join(","))),
        ]
    })
}

proptest! {
    #![proptest_config(Config { cases: 1500, ..seeded() })]

    #[test]
    fn it_agrees_with_serde_json_on_a_body_and_on_each_slip(
        body in body(),
        slips in vec((any::<Index>(), select("{}[],:\"\\-+.0e \n\u{1f}u".chars().collect::<Vec<_>>())), 4),
    ) {
        assert_agrees(&body);
        let characters: Vec<char> = body.chars().collect();
        for (at, mark) in slips {
            let (before, after) = characters.split_at(at.index(characters.len()));
            for slipped in [&[before][..], &[before, &after[1..]], &[before, &[mark], after], &[before, &[mark], &after[1..]]] {
                assert_agrees(&String::from_iter(slipped.concat()));
            }
        }
    }

    #[test]
    fn a_single_is_rounded_once(digits in r"-?[1-9]\.[0-9]{6,24}(e-?[12]?[0-9])?") {
        assert_eq!(from_json(float::<f32>(), &digits), Ok(digits.parse().unwrap()));
    }
}

#[test]
fn a_number_keeps_its_digits_until_a_parser_asks() {
    assert_eq!(from_json(integer(), &u128::MAX.to_string()), Ok(u128::MAX));
    assert_eq!(from_json(integer(), &i128::MIN.to_string()), Ok(i128::MIN));
    assert_eq!(from_json(integer::<u64>(), "1.00000000000000000001"), refused("not_integer"));
    for digits in ["12345678901234567.89", "0.10000000000000001", "19.90", "-0.50"] {
        assert_eq!(from_json(decimal(), digits).unwrap().to_string(), digits);
    }
    // The nearest double lies halfway between two singles, and would round to the lower.
    assert_eq!(from_json(float(), "1.00000005960464477539062500001"), Ok(1.000_000_1_f32));
    assert!(from_json(float::<f64>(), "-0").unwrap().is_sign_negative());
}

#[test]
fn a_number_past_its_type_is_an_error_of_its_field() {
    assert_eq!(from_json(float::<f64>(), "1e999"), refused("too_large"));
    assert_eq!(from_json(float::<f32>(), "-1e39"), refused("too_small"));
    assert_eq!(from_json(integer::<u128>(), "1e99999999999999999999"), refused("too_large"));
    assert_eq!(from_json(decimal(), "1e999"), refused("too_large"));
}

#[test]
fn a_million_zeros_and_their_exponent_cancel() {
    let zeros = "0".repeat(1_000_000);
    for digits in [format!("0.{zeros}25e1000001"), format!("25{zeros}e-1000001")] {
        assert_eq!((from_json(float(), &digits), from_text(float(), &digits)), (Ok(2.5), Ok(2.5)));
    }
    assert_eq!(from_json(float(), &format!("9007199254740993.{zeros}1")), Ok(9_007_199_254_740_994.0));
}

#[test]
fn half_a_surrogate_pair_spoils_only_its_own_value() {
    assert_eq!(
        json::<Login>(r#"{"username": "a\ud83d", "password": "\ude00\ud83d\ude00"}"#),
        "username encoding, password encoding, remember_me required"
    );
    let ignored =
        r#"{"username": "\ud83d\ude00", "password": "b", "remember_me": true, "x": ["\ud83d", 1e999], "\ud83d": {}}"#;
    assert_eq!(Login::from_json(ignored).unwrap().username, "😀");

    let map = standalone(<BTreeMap<String, serde_json::Value>>::parser());
    assert_eq!(
        verdict(map.parse_json(r#"{"a\ud83d": 1, "b\ud83d": [2], "": 3}"#)),
        "a\u{fffd} encoding, b\u{fffd} encoding"
    );
}

#[test]
fn a_syntax_error_names_its_cause_and_its_place() {
    for (body, expected) in [
        ("{\n  // secret\n}", "a comment at line 2, column 3"),
        ("[1 /* secret */]", "a comment at line 1, column 4"),
        ("[1,\n]", "trailing comma at line 2, column 1"),
        ("{'secret': 1}", "single quotes in place of double ones at line 1, column 2"),
        ("{\"é\": “secret”}", "typographic quotes in place of straight ones at line 1, column 7"),
        ("[NaN]", "NaN or Infinity, which JSON has no number for at line 1, column 2"),
        ("[-Infinity]", "NaN or Infinity, which JSON has no number for at line 1, column 2"),
        ("[True]", "a word other than true, false or null (all in lower case) at line 1, column 2"),
        ("```json\n{}\n```", "a Markdown code fence at line 1, column 1"),
        ("[\"sec\nret\"]", "a line break inside a string (write it as \\n) at line 1, column 6"),
        (r#"["C:\secret"]"#, "an unknown escape (write a backslash as two) at line 1, column 5"),
        (r#"["\u12"]"#, "a \\u escape without four hexadecimal digits at line 1, column 3"),
        (r#"["a "secret" b"]"#, "a quote inside a string, or a missing comma at line 1, column 6"),
        ("{secret: 1}", "a key without double quotes at line 1, column 2"),
        (r#"{"a" 1}"#, "a key with no colon after it at line 1, column 6"),
        (r#"{"a": }"#, "a missing value at line 1, column 7"),
        ("[1 2]", "a missing comma at line 1, column 4"),
        ("[1}", "a bracket that closes the wrong kind of group at line 1, column 3"),
        ("[007]", "a number with a leading zero at line 1, column 2"),
        ("[1.]", "a number that lacks a digit at line 1, column 2"),
        ("[\u{a0}1]", "an invisible character that is not a space, a tab or a line break at line 1, column 2"),
        ("{}\n{}", "more text after the value at line 2, column 1"),
        ("[tr", "it ends too early at line 1, column 3"),
        ("[\"secret", "it ends too early at line 1, column 8"),
    ] {
        let rejection = Login::from_json(body).unwrap_err();
        assert_eq!(rejection.issues()[0].message(), format!("The body is not valid JSON: {expected}."));
    }
}

#[test]
fn a_quoted_number_or_boolean_is_called_a_string() {
    form! { #[derive(Debug)] struct Guest { age: u8, height: f32, agrees: bool, seats: u8 } }
    let rejection =
        Guest::from_json(r#"{"age": "34", "height": "1.8", "agrees": "true", "seats": "two"}"#).unwrap_err();
    let quoted = "but a string was sent. Leave out the quotes.";
    assert_eq!(
        rejection.to_string(),
        format!(
            "age: Must be a whole number, {quoted}\nheight: Must be a number, {quoted}\nagrees: Must be true or false, {quoted}\nseats: Must be a whole number."
        )
    );
}

#[test]
fn only_a_body_is_called_a_body() {
    let (form, small) = (Login::form(), Options::new().limits(Limits::new().body_bytes(4)));
    let messages = [
        form.run(source::toml("a = 12"), &small),
        form.run(source::query("a=123"), &small),
        form.run(source::pairs([("a", "1234")]), &small),
    ];
    assert_eq!(
        messages.map(|outcome| outcome.unwrap_err().to_string()),
        ["file", "query string", "input"].map(|name| format!("The {name} must be at most 4 bytes."))
    );
    assert!(form.parse(source::toml("a =")).unwrap_err().to_string().starts_with("The file is not valid TOML"));
}

#[test]
fn a_vector_kept_from_a_larger_body_does_not_loosen_a_limit() {
    let (numbers, few) = (standalone(list(integer::<u8>())), Options::new().limits(Limits::new().values(3)));
    assert_eq!(numbers.parse_json(format!("[{}0]", "0, ".repeat(99))).unwrap().len(), 100);
    assert_eq!(numbers.run(source::json("[1, 2, 3]"), &few).unwrap().into_value(), [1, 2, 3]);
    assert_eq!(verdict(numbers.run(source::json("[1, 2, 3, 4]"), &few)), "malformed too_many_values");
    assert_eq!(verdict(numbers.run(source::json("[1, 2, 3,]"), &few)), "malformed syntax");
}

#[test]
fn numbers_of_every_length_are_rounded_as_the_standard_library_rounds_them() {
    let mut state = 7_u64;
    let mut below = |bound: u64| {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (state >> 33) % bound
    };
    for _ in 0..60_000 {
        let (lengths, zeros) = ([below(4) * below(7), 1 + below(22)], "0".repeat(below(3).pow(3) as usize));
        let [whole, fraction]: [String; 2] = lengths.map(|length| (0..length).map(|_| below(10).to_string()).collect());
        let whole = Some(whole.trim_start_matches('0')).filter(|whole| !whole.is_empty()).unwrap_or("0");
        let exponent = ["", "", "e-5", "E+3", "e-12", "e0"][below(6) as usize];
        let number = format!("{}{whole}.{zeros}{fraction}{exponent}", ["", "-"][below(2) as usize]);
        // A single that lies halfway between two others, and the digits around it.
        let middle = f64::from(f32::from_bits(below(0x7000_0000) as u32)).to_bits() | 1 << 28;
        for number in [number, format!("{:.*e}", 14 + below(5) as usize, f64::from_bits(middle))] {
            let body = format!("{number}{}", " ".repeat(below(10) as usize));
            assert_eq!(
                standalone(float::<f64>()).parse_json(&body).unwrap().to_bits(),
                number.parse::<f64>().unwrap().to_bits(),
                "{body}"
            );
            assert_eq!(
                standalone(float::<f32>()).parse_json(&body).unwrap().to_bits(),
                number.parse::<f32>().unwrap().to_bits(),
                "{body}"
            );
        }
    }
}

#[test]
fn a_long_string_ends_at_any_special_byte_wherever_it_stands() {
    for length in 100..240 {
        for special in ["\"", "\\n", "\n", "\\\"", "\u{1f}", "é !"] {
            crate::json_judge::assert_agrees(&format!("\"{}{special}{}\"", "a".repeat(length), "b".repeat(70)));
        }
    }
}
