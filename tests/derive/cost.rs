//! What a body may cost, for the kinds of form that only the derive makes, and for forms that have no end.
#![allow(dead_code)]

use std::cell::Cell;
use std::collections::BTreeMap;

use formwork::page::Page;
use formwork::parser::{BoxParser, Input, Refused, Run};
use formwork::prelude::*;
use formwork::{Limits, Only, Report};
use futures_util::FutureExt;
use serde_json::{Value, json};

use crate::support::{MULTIPART, json, multipart, verdict};

thread_local!(static CALLS: Cell<usize> = const { Cell::new(0) });

fn counted() -> impl Parser<Output = String> + Send + Sync {
    text().ensure(|_| CALLS.replace(CALLS.get() + 1) < usize::MAX, "No.")
}

fn calls(work: impl FnOnce()) -> usize {
    CALLS.set(0);
    work();
    CALLS.get()
}

fn peak(work: impl FnOnce()) -> usize {
    allocation_counter::measure(work).bytes_max as usize
}

fn page<T: FromForm>(source: impl formwork::source::Source) -> Page<T::Fields> {
    Page::rejected(&T::form(), T::form().draft(source, &Options::new()), &Errors::new(WholeForm, "Try again.").into())
}

fn nested(levels: usize, leaves: Value) -> String {
    (1..levels).fold(json!({"parts": leaves}), |inner, _| json!({"parts": [inner]})).to_string()
}

#[test]
fn the_leaves_of_a_recursive_untagged_enum_are_read_a_few_times_at_any_depth() {
    #[derive(Debug, FromForm)]
    #[serde(untagged)]
    enum Block {
        Titled { parts: Vec<Block>, title: String },
        Linked { parts: Vec<Block>, link: String },
        Plain { parts: Vec<Block> },
        Word(#[form(parser = counted())] String),
    }
    #[derive(Debug, FromForm)]
    #[serde(untagged)]
    #[form(async, with(limit: &usize))]
    enum Built {
        Titled {
            #[form(parser = list(lazy(move || Built::form_with(limit).boxed())))]
            parts: Vec<Built>,
            title: String,
        },
        Plain {
            #[form(parser = list(lazy(move || Built::form_with(limit).boxed())))]
            parts: Vec<Built>,
        },
        Word(#[form(parser = counted())] String),
    }
    let body = nested(32, json!(vec!["a"; 1000]));
    assert!(calls(|| _ = Block::from_json(&body).unwrap()) <= 5 * 1000);
    let waited = || {
        _ = Built::form_with(&0).parse_json_async(&nested(8, json!(vec!["a"; 100]))).now_or_never().unwrap().unwrap()
    };
    assert!(calls(waited) <= 5 * 100);
    assert!(json::<Block>(&nested(32, json!([1]))).starts_with(&"parts.0.".repeat(31)));
}

#[test]
fn a_form_that_nobody_foresaw_is_refused_within_the_budget() {
    /// It reads its value twice, and so doubles the work at each level.
    struct Twice;
    impl Parser for Twice {
        type Output = ();

        fn read(&self, input: Input<'_>, run: &mut Run) -> Result<(), Refused> {
            CALLS.set(CALLS.get() + 1);
            list(Self).read(input, run).and(list(Self).read(input, run)).map(drop)
        }
    }
    let body = format!("{}{}", "[".repeat(60), "]".repeat(60));
    assert!(calls(|| assert_eq!(verdict(standalone(Twice).parse_json(&body)), "malformed too_deep")) < 100_000);
    let lenient = standalone(Twice.tolerant(()));
    assert_eq!(
        verdict(lenient.run_only(source::json(&body), &Only::parse("x"), &Options::new())),
        "malformed too_deep"
    );
}

#[test]
fn a_form_that_holds_itself_with_no_key_between_does_not_end_the_stack() {
    #[derive(Debug, FromForm)]
    #[serde(untagged)]
    enum Term {
        Number(u8),
        Bracket(Box<Term>),
    }
    #[derive(Debug, FromForm)]
    struct Sum {
        term: Option<Term>,
    }
    assert_eq!(
        ["{}", r#"{"term": 1}"#, r#"{"term": "x"}"#].map(json::<Sum>),
        ["Sum { term: None }", "Sum { term: Some(Number(1)) }", "malformed too_deep"]
    );
    fn split() -> BoxParser<'static, ()> {
        delimited(',', list(lazy(split))).map(drop).boxed()
    }
    assert_eq!(
        standalone(split()).run(source::json(r#""a""#), &Options::new().coerce(true)).unwrap_err().status(),
        422
    );
}

#[test]
fn a_json_part_is_opened_with_no_description() {
    #[derive(Debug, FromForm)]
    struct Row {
        #[serde(default = "noted")]
        name: String,
    }
    #[derive(Debug, FromForm)]
    struct Sheet {
        rows: Vec<Row>,
        files: Vec<Upload>,
    }
    fn noted() -> String {
        CALLS.replace(CALLS.get() + 1).to_string()
    }
    let part = |name| {
        (format!("name={name}; filename=a\r\nContent-Type: application/json"), r#"[{"name": "a"}, {"name": "b"}]"#)
    };
    let body = multipart([part("rows"), part("files")]);
    let read = || Sheet::from_source(source::body(MULTIPART, &body)).unwrap();
    assert_eq!(calls(|| assert_eq!((read().rows.len(), read().files.len()), (2, 1))), 0);
}

#[test]
fn the_names_of_a_multipart_body_are_bounded_as_its_text_is() {
    form! { #[derive(Debug)] struct Note { text: Option<String> } }
    let read = |bytes| {
        verdict(Note::from_source(source::body(MULTIPART, &multipart([(format!("name={}", "n".repeat(bytes)), "")]))))
    };
    assert_eq!([2 << 20, (2 << 20) + 1].map(read), ["Note { text: None }", "malformed too_large"]);
}

#[test]
fn the_limit_on_values_counts_those_inside_strings_once() {
    let lists = || list(delimited(',', list(integer::<u8>())).or(delimited(',', list(text().map(|_| 0)))));
    let read = |body: &str| {
        let outcome =
            standalone(lists()).run(source::urlencoded(body), &Options::new().limits(Limits::new().values(8)));
        verdict(outcome.map(|accepted| accepted.into_value().concat().len()))
    };
    assert_eq!(["0=a,b,c&1=a,b,c", "0=a,b,c&1=a,b,c,d"].map(read), ["6", "malformed too_many_values"]);
}

#[derive(Debug, FromForm)]
struct Line {
    sku: String,
    count: u8,
}

#[test]
fn a_page_has_few_rows_past_a_bound_and_says_so_if_it_cannot_show_a_body() {
    #[derive(Debug, FromForm)]
    struct Order {
        #[form(check = length(..=5))]
        lines: Vec<Line>,
        extras: Vec<Line>,
    }
    let zeros = |key: &str| json!({key: vec![0; 20_000]}).to_string();
    assert_eq!(page::<Order>(source::json(&zeros("lines"))).rows(Order::lines).len(), 105);

    let refused = page::<Order>(source::json(&zeros("extras")));
    assert_eq!(refused.rows(Order::extras).len(), 0);
    assert_eq!(refused.errors()[0].message(), "What was sent is too large to be shown again.");

    let typed: String = (0..20_000).map(|nth| format!("extras[{nth}][sku]=&extras[{nth}][count]=&")).collect();
    assert_eq!(page::<Order>(source::urlencoded(&typed)).rows(Order::extras).len(), 20_000);
}

#[test]
fn a_page_is_written_as_it_goes() {
    let typed: String = (0..300).map(|nth| format!("{nth}[sku]=a&")).collect();
    let page = page::<Vec<Line>>(source::urlencoded(&typed));
    assert!(peak(|| serde_json::to_writer(std::io::sink(), &page).unwrap()) < 50_000);
}

#[test]
fn a_blank_page_shows_forms_that_hold_each_other_only_so_far() {
    macro_rules! linked {
        ($all:tt $($name:ident)+) => { $(linked!(@$name $all);)+ };
        (@$name:ident [$($field:ident $type:ident)+]) => { form! { struct $name { $($field: Option<Box<$type>>),+ } } };
    }
    linked!([p P q Q r R s S t T u U v V] P Q R S T U V);
    let shown = serde_json::to_value(Page::new(&P::form())).unwrap();
    assert_eq!(shown["fields"]["q"]["fields"]["r"]["name"], "q[r]");
    assert!(shown.to_string().len() < 250_000);
}

#[test]
fn long_keys_fill_neither_a_report_nor_a_live_check() {
    #[derive(Debug, FromForm)]
    struct Tree(BTreeMap<String, Tree>);
    let body = |wrong: usize| {
        let leaves: Value = (0..wrong).map(|nth| (nth.to_string(), 0)).collect();
        (0..60).fold(leaves, |inner, _| json!({"ü".repeat(128): inner})).to_string()
    };
    let rejection = Tree::from_json(body(100)).unwrap_err();
    assert!(rejection.errors().unwrap().is_truncated());
    assert!(Report::Problem.reject(rejection).body().len() < 20 * body(100).len());

    let many = body(9000);
    for paths in ["other", "*"] {
        let check = || _ = Tree::form().run_only(source::json(&many), &Only::parse(paths), &Options::new());
        assert!(peak(check) < 40 * many.len(), "{paths}");
    }
}
