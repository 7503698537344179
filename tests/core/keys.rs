//! Whose key a key is, where forms share an object.

use std::collections::BTreeMap;

use formwork::Limits;
use formwork::parser::{Input, Refused, Run};
use formwork::prelude::*;
use serde_json::Value;

use crate::support::{json, posted, verdict};

type Labels = BTreeMap<String, String>;

form! {
    #[derive(Debug)]
    struct Circle { radius: u8, fill: Option<String> }

    #[derive(Debug)]
    struct Square { side: u8 }

    #[derive(Debug)]
    struct Row { sku: String }
}

fn size() -> impl Parser<Output = u8> + Send + Sync {
    Circle::form().map(|circle| circle.radius).or(Square::form().map(|square| square.side))
}

#[test]
fn a_flattened_map_that_was_not_mentioned_is_kept() {
    form! { #[derive(Debug)] struct Edit { labels flattened: Patch<Labels>, square flattened: Square } }
    assert_eq!(json::<Edit>(r#"{"side": 1}"#), "Edit { labels: Keep, square: Square { side: 1 } }");
    assert_eq!(posted::<Edit>("side=1&a=b"), r#"Edit { labels: Set({"a": "b"}), square: Square { side: 1 } }"#);
}

#[test]
fn the_keys_of_an_alternative_that_was_not_taken_are_left_over() {
    form! {
        #[derive(Debug)]
        struct Labelled { labels flattened: Labels, size flattened: u8 = size() }
        #[derive(Debug)]
        struct Exact { size flattened: u8 = size() }.strict()
    }
    assert_eq!(posted::<Labelled>("side=2&fill=red"), r#"Labelled { labels: {"fill": "red"}, size: 2 }"#);
    assert_eq!(posted::<Exact>("side=2&fill=red"), "fill unknown_field");
}

#[test]
fn a_parser_that_only_reads_is_known_by_what_it_reads() {
    struct Bare;
    impl Parser for Bare {
        type Output = Square;

        fn read(&self, input: Input<'_>, run: &mut Run) -> Result<Square, Refused> {
            Square::form().read(input, run)
        }
    }
    form! { #[derive(Debug)] struct Tile { square flattened: Option<Square> = Bare.optional() }.strict() }
    assert_eq!(["side=", "side=3&x=1"].map(posted::<Tile>), ["Tile { square: None }", "x unknown_field"]);
    // It has no shape, so what it reads might be secret.
    let draft = Tile::form().draft(source::urlencoded("side=3"), &Options::new());
    assert_eq!(draft.value(Tile::square.field(Square::side)), None);
}

#[test]
fn a_flattened_serde_value_gets_only_what_is_left() {
    #[derive(Debug, PartialEq, serde::Deserialize)]
    struct Page {
        page: u8,
    }
    form! { struct Hook { key: String, extra flattened: Patch<Value>, page flattened: Page = value() } }
    let hook = Hook::from_json(r#"{"key": "k", "page": 2, "a": 1}"#).unwrap();
    assert_eq!((&*hook.key, hook.extra, hook.page), ("k", Patch::Set(serde_json::json!({"a": 1})), Page { page: 2 }));
    assert_eq!(Hook::from_json(r#"{"key": "k", "page": 2}"#).unwrap().extra, Patch::Keep);
}

#[test]
fn strictness_does_not_change_what_is_blank() {
    form! { #[derive(Debug)] struct Tile { square: Option<Square> = Square::form().optional().strict() } }
    assert_eq!(json::<Tile>(r#"{"square": {}}"#), "square.side required");
    assert_eq!(["square.side=", "square.x="].map(posted::<Tile>), ["Tile { square: None }", "square.x unknown_field"]);
}

#[test]
fn spaces_that_a_field_keeps_fill_its_section_if_that_can_be_read() {
    form! {
        #[derive(Debug)]
        struct Remark { text: Option<String>, stars: Option<u8> }
        #[derive(Debug)]
        struct Review { remark: Option<Remark>, circle: Option<Circle> }
    }
    assert_eq!(
        posted::<Review>("remark.text=+"),
        r#"Review { remark: Some(Remark { text: Some(" "), stars: None }), circle: None }"#
    );
    assert_eq!(posted::<Review>("remark.stars=+&circle.fill=+"), "Review { remark: None, circle: None }");
}

#[test]
fn spaces_deep_in_optional_sections_do_not_double_the_work_at_each_level() {
    form! { struct Link { text: Option<String>, next: Option<Box<Link>> } }
    let link = Link::from_source(source::urlencoded(&format!("{}text=+", "next.".repeat(50)))).unwrap();
    let last = std::iter::successors(Some(&link), |link| link.next.as_deref()).last().unwrap();
    assert_eq!(last.text.as_deref(), Some(" "));
}

#[test]
fn a_map_beside_alternatives_does_not_double_the_work_at_each_level() {
    form! {
        struct Parent { child: Box<Node> }
        struct Node {
            labels flattened: Labels,
            depth flattened: u8 = Parent::form().map(|parent| parent.child.depth + 1).or(pure(0)),
        }
    }
    let node = Node::from_json(format!("{}{{}}{}", r#"{"a": "b", "child":"#.repeat(40), "}".repeat(40))).unwrap();
    assert_eq!((node.depth, node.labels), (40, [("a".into(), "b".into())].into()));
}

#[test]
fn names_with_dots_are_matched_as_any_other() {
    form! {
        #[derive(Debug)]
        struct Cart { rows as "cart.rows": Vec<Row>, max_rows: Option<u8> }
        .rule(Cart::rows, Cart::rows.at(1).field(Row::sku), |rows| if rows.len() < 2 { Ok(()) } else { Err("Too many.") })
    }
    assert_eq!(posted::<Cart>("cart.rows.4.sku=a&cart.rows.9.sku=b"), "cart.rows.9.sku invalid");
    let twice = source::pairs([("MAX_ROWS", "1"), ("maxRows", "2")]).loose_names();
    assert_eq!(verdict(Cart::from_source(twice)), "max_rows duplicate");
}

#[test]
fn a_pointer_names_the_alias_that_was_sent() {
    form! { #[derive(Debug)] struct Cart { rows as "rows" | "items": Vec<Row> } }
    let rejection = Cart::from_json(r#"{"items": [{}]}"#).unwrap_err();
    assert_eq!(rejection.issues()[0].path().to_string(), "rows.0.sku");
    assert!(formwork::Report::Problem.reject(rejection).body().contains(r##""pointer":"#/items/0/sku""##));
}

#[test]
fn the_lines_of_many_errors_are_found_in_one_pass() {
    form! { #[derive(Debug)] struct Ports { ports: Vec<u16> } }
    let file = format!("ports = [\n{}]", "true,\n".repeat(90_000));
    let options = Options::new().limits(Limits::new().issues(100_000));
    let rejection = Ports::form().run(source::toml(&file), &options).unwrap_err();
    assert!(rejection.issues().iter().map(Issue::line).eq((2..90_002).map(Some)));
}
