//! Each parser of single values, from JSON and from text.

use std::collections::HashMap;

use formwork::prelude::*;
use proptest::prelude::{any, prop_assert_eq, proptest};

use crate::support::{from_json, from_text, refused, seeded, verdict};

#[test]
fn absent_null_and_blank() {
    assert_eq!(from_json(text(), r#""""#), Ok(String::new()));
    assert_eq!(from_json(text().optional(), r#""""#), Ok(Some(String::new())));
    assert_eq!(from_json(text(), "null"), refused("required"));
    assert_eq!(from_json(integer::<u8>(), r#"" ""#), refused("required"));
    assert_eq!(from_json(integer::<u8>().default(3), r#""""#), Ok(3));
    assert_eq!(from_json(checkbox(), "null"), Ok(false));
    assert_eq!(from_json(integer::<u8>().patch(), r#""""#), Ok(Patch::Clear));
    assert_eq!(from_json(text().patch(), r#""""#), Ok(Patch::Set(String::new())));
    assert_eq!(from_text(text(), ""), refused("required"));
    assert_eq!(from_text(text().optional(), " "), Ok(Some(" ".into())));
    assert_eq!(from_text(text().trim().optional(), " "), Ok(None));
    assert_eq!(from_text(text().patch(), ""), Ok(Patch::Clear));
    assert_eq!(from_text(integer::<u8>().optional(), "\u{a0}"), Ok(None));
    assert_eq!(from_text(integer::<u8>().default(3), "x"), refused("invalid_format"));
}

#[test]
fn text_refuses_nul_and_counts_a_posted_line_break_once() {
    assert_eq!(from_json(text(), r#""a\u0000""#), refused("invalid_character"));
    assert_eq!(from_text(text().check(length(..=3)), "a\r\nb"), Ok("a\nb".into()));
    assert_eq!(from_json(text(), r#""a\r\nb""#), Ok("a\r\nb".into()));
}

#[test]
fn booleans() {
    for (word, value) in
        [("ON", true), ("true", true), (" Yes", true), ("1", true), ("off", false), ("No", false), ("0", false)]
    {
        assert_eq!(from_text(boolean(), word), Ok(value));
    }
    assert_eq!(from_text(checkbox(), "2"), refused("invalid_format"));
    assert_eq!(from_json(boolean(), "1"), refused("wrong_type"));
}

#[test]
fn integers_are_exact_or_refused() {
    for (json, expected) in [
        ("4.0", Ok(4)),
        ("1e3", Ok(1000)),
        ("-0", Ok(0)),
        ("-9223372036854775808", Ok(i64::MIN)),
        ("9007199254740993", Ok(9_007_199_254_740_993)),
        ("9007199254740993.0", Ok(9_007_199_254_740_993)),
        ("-9223372036854775809", refused("too_small")),
        ("9223372036854775808", refused("too_large")),
        ("1e300", refused("too_large")),
        ("4.1", refused("not_integer")),
        (r#""4""#, refused("wrong_type")),
    ] {
        assert_eq!(from_json(integer::<i64>(), json), expected, "{json}");
    }
    for (text, expected) in [
        ("+007", Ok(7)),
        ("12.50e1", Ok(125)),
        ("1200e-2", Ok(12)),
        ("0e99999999999999999999", Ok(0)),
        ("-170141183460469231731687303715884105728", Ok(i128::MIN)),
        ("170141183460469231731687303715884105728", refused("too_large")),
        ("1e99999999999999999999", refused("too_large")),
        ("1e-99999999999999999999", refused("not_integer")),
        ("1,000", refused("invalid_format")),
        ("1_000", refused("invalid_format")),
        ("٣", refused("invalid_format")),
        ("-", refused("invalid_format")),
    ] {
        assert_eq!(from_text(integer::<i128>(), text), expected, "{text}");
    }
    assert_eq!(from_text(integer::<u128>(), &u128::MAX.to_string()), Ok(u128::MAX));
    assert_eq!(from_json(integer::<u128>(), "18446744073709551616"), Ok(1 << 64));
}

#[test]
fn floats_are_correctly_rounded() {
    assert_eq!(from_json(float::<f64>(), "51.248178375505404"), Ok(51.248_178_375_505_404));
    assert_eq!(from_json(float::<f32>(), "7.038531e-26"), Ok(7.038_531e-26));
    assert_eq!(from_json(float::<f32>(), "1e39"), refused("too_large"));
    assert_eq!(from_text(float::<f64>(), "+.5"), Ok(0.5));
    for bad in ["NaN", "inf", "1e999", "1,5", ".", "1e", "0x1"] {
        assert_eq!(from_text(float::<f64>(), bad), refused("invalid_format"), "{bad}");
    }
    assert_eq!(from_text(float::<f64>().decimal_comma(), "-1,5"), Ok(-1.5));
    assert_eq!(from_text(float::<f64>().decimal_comma(), "1.000,5"), refused("invalid_format"));
}

#[test]
fn decimals_keep_their_digits() {
    let shown =
        |read: Result<rust_decimal::Decimal, String>| read.map(|number| number.to_string()).unwrap_or_else(|code| code);
    for (json, expected) in [
        ("0.1", "0.1"),
        ("1e3", "1000"),
        ("123456789012.345", "123456789012.345"),
        ("0.1234567890123456", "0.1234567890123456"),
    ] {
        assert_eq!(shown(from_json(decimal(), json)), expected);
    }
    for (text, expected) in [
        ("1.50", "1.50"),
        ("-15e-1", "-1.5"),
        ("79228162514264337593543950335.000", "79228162514264337593543950335"),
        ("79228162514264337593543950336", "too_large"),
        ("-1e40", "too_small"),
        ("0.00000000000000000000000000001", "inexact"),
        ("1,5", "invalid_format"),
    ] {
        assert_eq!(shown(from_text(decimal(), text)), expected);
    }
    assert_eq!(shown(from_text(decimal().decimal_comma(), "1,50")), "1.50");
}

#[test]
fn a_choice_prefers_the_exact_name_and_never_guesses() {
    let unit = || choice([("mb", 1), ("Mb", 2), ("Größe", 3)]);
    assert_eq!(from_text(unit(), " Mb"), Ok(2));
    assert_eq!(from_text(unit(), "GRÖßE"), Ok(3));
    assert_eq!(from_text(unit(), "MB"), refused("not_allowed"));
}

#[test]
fn emails_follow_the_html_grammar() {
    let long_label = format!("a@{}", "b".repeat(64));
    let too_long = format!("{}@example.com", "a".repeat(243));
    for good in ["a@b", "a.b+c{}`^_@x-y.example", ".@a.b", &too_long[1..]] {
        assert_eq!(from_text(email(), good), Ok(good.into()));
    }
    for bad in [
        "a",
        "@b",
        "a@",
        "a@b@c",
        "a b@c",
        "a@-b",
        "a@b-",
        "a@b..c",
        "a@b.",
        "a\\@b",
        "a@b_c",
        "é@b",
        &long_label,
        &too_long,
    ] {
        assert_eq!(from_text(email(), bad), refused("invalid_format"), "{bad}");
    }
    assert!(from_text(email().international(), "用户@例子.广告").is_ok());
    assert!(from_text(email().international(), "a\u{202e}b@example.com").is_err());
}

#[test]
fn urls_and_uuids() {
    for bad in ["/path", "example.com", "javascript:alert(1)", "https://", "https://exa\nmple.com"] {
        assert_eq!(from_text(url(), bad), refused("invalid_format"), "{bad}");
    }
    assert_eq!(from_text(url(), "HTTPS://Example.com").unwrap().as_str(), "https://example.com/");
    assert_eq!(from_text(uuid(), "{67e55044-10b1-426f-9247-bb680e5fe0c8}"), refused("invalid_format"));
    assert_eq!(from_text(uuid(), "00000000-0000-0000-0000-00000000000A").unwrap().as_u128(), 10);
}

#[test]
fn dates_and_times_have_one_spelling() {
    for bad in ["20301231", "2030-12-31T10:00", "2030-2-3", "2030-02-30", "0000-01-01", "+2030-01-01", "03/04/2030"] {
        assert_eq!(from_text(date(), bad), refused("invalid_format"), "{bad}");
    }
    for bad in ["24:00", "00:00:60", "1:00", "10:00Z", "10:00:00.", "10"] {
        assert_eq!(from_text(time(), bad), refused("invalid_format"), "{bad}");
    }
    assert_eq!(from_text(time(), "10:00:00.1234567890").unwrap().subsec_nanosecond(), 123_456_789);
    assert_eq!(from_text(time(), "10:00:00.1234567891"), refused("inexact"));
    assert_eq!(from_text(datetime_local(), "2030-02-03 04:05").unwrap().to_string(), "2030-02-03T04:05:00");
    for bad in [
        "2030-02-03T04:05+01:00",
        "2030-02-03T04:05:06+24:00",
        "2030-02-03T04:05:06+01:00[!Europe/Oslo]",
        "2030-02-03T04:05:06Z[+01:00]",
    ] {
        assert_eq!(from_text(timestamp(), bad), refused("invalid_format"), "{bad}");
    }
    assert_eq!(from_text(timestamp(), "2030-02-03t04:05:06-03:30").unwrap().offset().seconds(), -12_600);
}

#[test]
fn a_form_can_name_its_date_format() {
    let read = |format, text| from_text(date().format(format), text).map(|day| day.to_string());
    assert_eq!(read("MM/DD/YYYY", "3/4/2030"), Ok("2030-03-04".into()));
    assert_eq!(read("DD.MM.YYYY", "2030-04-03"), Ok("2030-04-03".into()));
    assert_eq!(read("YYYY-DD-MM", "2030-04-03"), Ok("2030-03-04".into()));
    assert_eq!(read("YYYY-DD-MM", "2030-04-13"), refused("invalid_format"));
    assert_eq!(read("YYYYMMDD", "2030111"), refused("invalid_format"));
    assert_eq!(read("DD/MM/YYYY", "03/04/30"), refused("invalid_format"));
}

#[test]
fn serde_types_are_read_from_every_source_and_never_quoted() {
    #[derive(Debug, PartialEq, serde::Deserialize)]
    enum Mode {
        Fast,
        Slow { by: u8 },
    }
    #[derive(Debug, PartialEq, serde::Deserialize)]
    struct Job {
        modes: Vec<Mode>,
        limits: HashMap<u8, bool>,
        note: Option<String>,
    }
    form! { #[derive(Debug)] struct Task { job: Job = value() } }

    let job = Job { modes: vec![Mode::Fast, Mode::Slow { by: 2 }], limits: [(1, true)].into(), note: None };
    assert_eq!(
        Task::from_json(r#"{"job": {"modes": ["Fast", {"Slow": {"by": 2.0}}], "limits": {"1": true}}}"#).unwrap().job,
        job
    );
    let posted = "job.modes.0=Fast&job.modes.1.Slow.by=2&job.limits.1=on&job.note=";
    assert_eq!(Task::from_source(source::urlencoded(posted)).unwrap().job, job);

    let rejection = Task::from_json(r#"{"job": {"modes": ["hunter2"]}}"#).unwrap_err();
    assert_eq!(rejection.to_string(), "job.modes.0: Must be one of: Fast, Slow.");
    assert_eq!(verdict(Task::from_json(r#"{"job": {"modes": []}}"#)), "job.limits required");
    assert_eq!(from_json(value::<(u8, u8)>(), "[1, 2, 3]"), refused("invalid_format"));
}

#[test]
fn serde_types_lose_nothing_to_the_rules_on_blanks() {
    form! { #[derive(Debug)] struct Bag { tags: Option<Vec<String>> = value().optional(), any: HashMap<String, serde_json::Value> } }
    assert_eq!(Bag::from_source(source::urlencoded("tags=a&tags=")).unwrap().tags.unwrap(), ["a", ""]);
    let any = serde_json::json!({"a": "", "b": null, "c": [{}]});
    assert_eq!(serde_json::json!(Bag::from_json(format!(r#"{{"any": {any}}}"#)).unwrap().any), any);
    assert_eq!(verdict(Bag::from_json(r#"{"any": {"a": ["\u0000"]}}"#)), "any.a.0 invalid_character");
    assert_eq!(standalone(value::<serde_json::Value>()).parse(source::urlencoded("")).unwrap(), serde_json::json!({}));
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn every_number_reads_back_from_its_own_digits(whole in any::<i64>(), double in any::<f64>(), single in any::<f32>()) {
        prop_assert_eq!(from_json(integer(), &whole.to_string()), Ok(whole));
        prop_assert_eq!(from_text(integer(), &format!("{whole}00e-2")), Ok(whole));
        prop_assert_eq!(from_json(float(), &format!("{double:e}")), Ok(double));
        prop_assert_eq!(from_text(float(), &double.to_string()), Ok(double));
        prop_assert_eq!(from_json(float(), &format!("{single:e}")), Ok(single));
    }
}

#[test]
fn a_source_that_has_only_a_double_cannot_vouch_for_many_digits() {
    let (whole, fraction) = (serde_json::json!(9_007_199_254_740_992.0), serde_json::json!(0.123_456_789_012_345_6));
    assert_eq!(verdict(standalone(integer::<u64>()).parse(source::value(&whole))), "inexact");
    assert_eq!(verdict(standalone(decimal()).parse(source::value(&fraction))), "inexact");
}
