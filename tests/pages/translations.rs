//! The library's own translations.

use std::collections::{BTreeMap, BTreeSet};

use formwork::fluent::Languages;
use formwork::prelude::*;
use formwork::{Catalogue, code};
use serde_json::{Value, json};

/// Each language with the plural forms of its whole numbers.
const PLURALS: [(&str, &str); 11] = [
    ("de", "one other"),
    ("es", "one other"),
    ("fr", "one other"),
    ("it", "one other"),
    ("ja", ""),
    ("nl", "one other"),
    ("pl", "few many one other"),
    ("pt", "one other"),
    ("ru", "few many one other"),
    ("zh-Hans", ""),
    ("zh-Hant", ""),
];

/// The variables and the variants of each message.
fn outline(tag: &str) -> BTreeMap<String, [String; 2]> {
    let file = std::fs::read_to_string(format!("{}/src/fluent/locales/{tag}.ftl", env!("CARGO_MANIFEST_DIR"))).unwrap();
    let words_after = |text: &str, mark: char| {
        let words = text.split(mark).skip(1).filter_map(|rest| rest.split(|c: char| !c.is_ascii_lowercase()).next());
        Vec::from_iter(BTreeSet::from_iter(words)).join(" ")
    };
    let joined = file.replace("\n ", " ");
    let messages = joined.lines().filter_map(|line| line.split_once(" ="));
    messages.map(|(id, text)| (id.to_owned(), ['$', '['].map(|mark| words_after(text, mark)))).collect()
}

#[test]
fn each_file_has_the_keys_the_parameters_and_the_plural_forms() {
    for (tag, plurals) in PLURALS {
        let mut expected = outline("en");
        expected.values_mut().filter(|[_, forms]| !forms.is_empty()).for_each(|[_, forms]| *forms = plurals.into());
        assert_eq!(outline(tag), expected, "{tag}");
    }
}

/// Each built-in code, with each of its words and with all that a message may need beside them.
fn issues() -> Vec<Issue> {
    let source = include_str!("../../src/issue/code.rs");
    let codes = source.lines().filter(|line| line.starts_with("pub const")).filter_map(|line| line.split('"').nth(1));
    let words = json!({
        "expected": "text boolean integer number list object file email url uuid json null character ip ipv4 ipv6 socket \
                     date time datetime_local timestamp ascii alphanumeric iban",
        "reason": "quoted blank rounded double comma point lossy groups digits order length scheme marks",
        "of": "file_name body file variant clear zero coding",
        "unit": "bytes time items",
        "source": "path page",
        "similar": "a", "suggestion": "a", "exclusive": "true", "group": ".",
    });
    let mut all = Vec::new();
    for code in codes {
        let numbers = [("min", 2), ("max", 5000), ("step", 3)].into_iter().map(|(name, it)| (name, Value::from(it)));
        let texts = ["text", "other", "format", "example"].map(|name| (name, json!("a")));
        let needed = numbers.chain(texts).chain([("allowed", json!(["image/*"]))]);
        let issue = needed.fold(Issue::from_code(code), |issue, (name, value)| issue.with_param(name, value));
        if code == code::TOO_MANY_VALUES {
            all.extend(["values", "files", "errors"].map(|unit| issue.clone().with_param("unit", unit)));
            continue;
        }
        for (name, words) in words.as_object().unwrap() {
            let name: &'static str = name.clone().leak();
            all.extend(words.as_str().unwrap().split(' ').map(|word| issue.clone().with_param(name, word)));
        }
    }
    all
}

#[test]
fn every_built_in_message_is_translated() {
    let (languages, issues) = (Languages::built_in(), issues());
    for (tag, _) in PLURALS {
        let language = languages.negotiate(tag);
        assert_eq!(language.tag(), tag);
        for issue in &issues {
            assert!(language.message(issue).is_some_and(|message| message != issue.message()), "{tag}: {issue:?}");
        }
    }
}

#[test]
fn the_english_file_says_what_the_built_in_messages_do() {
    fields! { One { value } }
    let english = Languages::built_in().negotiate("en");
    // Those of a whole body, and those with a layout, are said in fewer ways.
    let is_close = |issue: &Issue| {
        let loose = [code::SYNTAX, code::TOO_DEEP, code::TOO_MANY_VALUES, code::INVALID_FORMAT];
        !loose.contains(&issue.code())
            && issue.param("unit").is_none_or(|it| it != "bytes")
            && issue.param("reason").is_none_or(|it| it != "quoted")
            && issue.param("of").is_none_or(|it| it != "body")
    };
    for issue in issues().into_iter().filter(is_close) {
        let errors = Errors::new(One::value, issue);
        assert_eq!(errors.clone().translate(&english).to_string(), errors.to_string());
    }
}

#[test]
fn a_form_and_a_file_keep_their_own_words() {
    form! {
        #[derive(Debug)]
        struct Guest {
            age: u8 = integer().check(range(18..).message("Adults only.")),
            name: String = text().ensure(|_| false, "That name is taken."),
            tags: Vec<u8> = list(integer()).length(5..),
            seat: u8,
        }
    }
    let file = "message-that-name-is-taken = Zajęta.\nrequired = Brak.";
    let options = Options::new().catalogue(Languages::new([("pl", file)]).unwrap().with_built_in().negotiate("pl"));
    let rejection = Guest::form().run(source::urlencoded("age=1&name=a"), &options).unwrap_err();
    let messages: Vec<_> = rejection.issues().iter().map(Issue::message).collect();
    assert_eq!([&messages[0], &messages[1], &messages[3]], ["Adults only.", "Zajęta.", "Brak."]);
    assert!(messages[2].contains("5 elementów"), "{}", messages[2]);
}

#[test]
fn negotiation_respects_scripts_regions_and_refusals() {
    for (offered, header, expected) in [
        ("en zh-Hans zh-Hant", "zh-TW,zh;q=0.9", "zh-Hant"),
        ("en zh-Hant zh-Hans", "zh", "zh-Hans"),
        ("en sr-Cyrl", "sr-Latn", "en"),
        ("en zh-CN zh-TW", "zh-HK", "zh-TW"),
        ("en-US en-GB", "en-AU,en-GB;q=0.9,en;q=0.8", "en-GB"),
        ("de-DE en", "de;q=0, *", "en"),
        ("en de-DE de-AT", "de;q=0, de-AT", "de-AT"),
        ("en de", "de-DE-u-co-phonebk", "de"),
    ] {
        let languages = Languages::new(offered.split(' ').map(|tag| (tag, "\u{feff}a = b"))).unwrap();
        assert_eq!(languages.negotiate(header).tag(), expected, "{header}");
    }
}
