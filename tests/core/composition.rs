//! Flattening, unions, recursion, maps, aliases, strictness and rules, alone and together.

use std::collections::BTreeMap;

use formwork::prelude::*;

use crate::forms::profile::{Card, Pay};
use crate::forms::{Comment, Connection, Profile, Signup, Survey};
use crate::support::{json, post, posted, verdict};

form! {
    #[derive(Debug, PartialEq)]
    struct Paging { page: u32, per_page as "perPage" | "limit": Option<u32> }

    #[derive(Debug, PartialEq)]
    struct Branch { children: Vec<Node> }

    #[derive(Debug, PartialEq)]
    struct Leaf { weights: BTreeMap<String, u8>, note: Patch<String> }

    #[derive(Debug, PartialEq)]
    enum Content tagged kind as "type" { Branch as "branch" (Branch), Leaf as "leaf" (Leaf), Empty as "empty" }

    #[derive(Debug, PartialEq)]
    struct Node {
        name: Option<String>,
        content flattened: Content,
        paging flattened: Option<Paging>,
    }
    .strict()
    .required_if(Node::name, Node::content, |content| matches!(content, Content::Leaf(_)))
}

#[test]
fn all_of_them_work_together_from_json_and_from_a_page() {
    let as_json = r#"{"type": "branch", "page": 1, "limit": 5, "children": [
        {"type": "leaf", "name": "a", "weights": {"x": 1}, "note": null}, {"type": "empty"}]}"#;
    let as_page = "type=branch&page=1&limit=5&children[0][type]=leaf&children[0][name]=a&children[0][weights][x]=1\
        &children[0][note]=&children[1][type]=empty&children[1][page]=";
    let leaf = Content::Leaf(Leaf { weights: [("x".into(), 1)].into(), note: Patch::Clear });
    let children = vec![
        Node { name: Some("a".into()), content: leaf, paging: None },
        Node { name: None, content: Content::Empty, paging: None },
    ];
    let expected = Node {
        name: None,
        content: Content::Branch(Branch { children }),
        paging: Some(Paging { page: 1, per_page: Some(5) }),
    };
    assert_eq!(Node::from_json(as_json).unwrap(), expected);
    assert_eq!(post::<Node>(as_page), expected);
}

#[test]
fn their_errors_come_together_too() {
    let body = r#"{"type": "branch", "weights": {}, "limit": 5, "children": [
        {"type": "leaf", "weights": {}}, {"type": "leaf", "weights": {"x": -1}}, {"type": "tree", "children": [], "nmae": 1}]}"#;
    assert_eq!(
        json::<Node>(body),
        "children.0.name required, children.1.weights.x too_small, children.2.type not_allowed, children.2.nmae unknown_field, \
         page required, weights unknown_field"
    );
}

#[test]
fn typed_paths_pass_through_flattened_fields_and_variants() {
    let child = Node::content.field(Branch::children).at(1);
    assert_eq!(child.field(Node::content).field(Leaf::weights).key("x").input_name(), "children[1][weights][x]");
    assert_eq!(child.field(Node::content).field(Content::kind).to_string(), "children.1.type");
    assert!(
        Profile::from_json(r#"{"pay": {"kind": "card"}}"#)
            .unwrap_err()
            .errors()
            .unwrap()
            .has(Profile::pay.field(Card::cvc))
    );
}

#[test]
fn the_core_layer_can_say_the_same() {
    fields! { Tree { name, body flattened } Tag { kind } Kids { children as "children" | "kids" } }
    fn size() -> formwork::parser::BoxParser<'static, usize> {
        let branch =
            record(hlist![field(Kids::children, list(lazy(size)))]).map(|hlist_pat![sizes]| sizes.iter().sum());
        let body = tagged(Tag::kind, hlist![variant("branch", branch), variant("leaf", pure(1))]);
        record(hlist![field(Tree::name, text().patch()), field(Tree::body, body)])
            .strict()
            .map(|hlist_pat![_, size]| size)
            .boxed()
    }
    let tree = standalone(size());
    assert_eq!(tree.parse_json(r#"{"kind": "branch", "kids": [{"kind": "leaf"}, {"kind": "LEAF"}]}"#).unwrap(), 2);
    assert_eq!(
        verdict(tree.parse_json(r#"{"kind": "branch", "kids": [{"kind": "leaf", "kids": []}]}"#)),
        "children.0.kids unknown_field"
    );
}

#[test]
fn a_name_and_its_alias_are_one_key() {
    assert_eq!(json::<Paging>(r#"{"page": 1, "limit": "x"}"#), "perPage wrong_type");
    assert_eq!(json::<Paging>(r#"{"page": 1, "limit": 1, "perPage": 2}"#), "perPage duplicate");
}

#[test]
fn a_strict_form_suggests_names_of_its_flattened_parts() {
    let rejection = Connection::from_json(r#"{"url": "", "port": 1, "z": 1, "atempts": 1}"#).unwrap_err();
    assert_eq!(rejection.to_string(), "atempts: Unknown field. Did you mean \"attempts\"?\nz: Unknown field.");
    assert_eq!(
        posted::<Connection>("url=a&port=1&_charset_=UTF-8"),
        r#"Connection { url: "a", port: 1, retry: Retry { attempts: 3, backoff: None } }"#
    );
}

#[test]
fn strictness_belongs_to_one_object() {
    assert_eq!(
        json::<Profile>(r#"{"pay": {"kind": "invoice", "days": 1, "x": 1}}"#),
        "Profile { colour: Keep, bio: Keep, pay: Some(Invoice(Invoice { days: 1 })) }"
    );
    assert_eq!(
        verdict(Pay::form().strict().parse_json(r#"{"kind": "invoice", "days": 1, "cvc": "1"}"#)),
        "cvc unknown_field"
    );

    form! { #[derive(Debug)] enum Only tagged kind { Paging(Paging) = Paging::form().strict() } }
    assert_eq!(json::<Only>(r#"{"kind": "Paging", "page": 1, "x": 1}"#), "x unknown_field");
}

#[test]
fn a_flattened_map_takes_the_keys_that_are_left() {
    form! {
        #[derive(Debug)]
        struct Query { paging flattened: Paging, filters flattened: BTreeMap<String, String>, sort: Option<u8> }
        .strict()
    }
    assert_eq!(post::<Query>("page=1&colour=red&limit=2&sort=3").filters, [("colour".into(), "red".into())].into());
    assert_eq!(json::<Query>(r#"{"page": 1, "size": 4}"#), "size wrong_type");
}

#[test]
fn a_flattened_patch_is_kept_when_none_of_its_keys_came() {
    form! { #[derive(Debug)] struct Edit { title: String, paging flattened: Patch<Paging> } }
    assert_eq!(post::<Edit>("title=a").paging, Patch::Keep);
    assert_eq!(post::<Edit>("title=a&page=").paging, Patch::Clear);
    assert_eq!(posted::<Edit>("title=a&limit=1"), "page required");
}

#[test]
fn a_form_that_requires_itself_ends_in_a_text_source() {
    form! { #[derive(Debug)] struct Endless { next: Box<Endless> } }
    assert_eq!(posted::<Endless>(""), format!("{} required", ["next"; 9].join(".")));
    assert_eq!(
        json::<Comment>(r#"{"body": "a", "replies": [{"body": "b", "replies": [{}]}]}"#),
        "replies.0.replies.0.body required"
    );
}

#[test]
fn a_list_and_its_items_fail_together() {
    assert_eq!(json::<Survey>(r#"{"rows": [{"name": ""}]}"#), "rows too_short, rows.0.name too_short");
}

#[test]
fn a_rule_needs_only_its_own_fields() {
    let mismatch = |body| json::<Signup>(body).ends_with("password_confirm mismatch");
    assert!(mismatch(r#"{"password": "12345678", "password_confirm": "x"}"#));
    assert!(!mismatch(r#"{"password": "short", "password_confirm": "x"}"#));
}

#[test]
fn a_rule_can_blame_several_items_deep_in_a_list() {
    form! {
        #[derive(Debug)]
        struct Book { last: u32, parts: Vec<Vec<Paging>>, title: String }
        .rule_with((Book::last, Book::parts), |(last, parts)| {
            let pages = parts.iter().enumerate().flat_map(|(part, pages)| pages.iter().enumerate().map(move |(nth, page)| (part, nth, page)));
            let beyond = pages.filter(|(.., paging)| paging.page > *last);
            let errors = beyond.map(|(part, nth, _)| Errors::new(Book::parts.at(part).at(nth).field(Paging::page), "Past the end."));
            errors.reduce(Errors::merge).map_or(Ok(()), Err)
        })
    }
    form! { #[derive(Debug)] struct Shelf { book: Book } }
    let body = r#"{"book": {"last": 2, "parts": [[{"page": 3}], [{"page": 1}, {"page": 9}]]}}"#;
    assert_eq!(json::<Shelf>(body), "book.title required, book.parts.0.0.page invalid, book.parts.1.1.page invalid");
}

#[test]
fn a_parser_of_ones_own_tells_a_strict_form_its_keys_by_its_shape() {
    use formwork::parser::{Input, Refused, Run, Shape};
    struct Wrapped;
    impl Parser for Wrapped {
        type Output = Paging;

        fn read(&self, input: Input<'_>, run: &mut Run) -> Result<Paging, Refused> {
            Paging::form().read(input, run)
        }

        fn shape(&self) -> Shape {
            Paging::form().shape()
        }
    }
    form! { #[derive(Debug)] struct Query { paging flattened: Paging = Wrapped } .strict() }
    assert_eq!(json::<Query>(r#"{"page": 1, "x": 1}"#), "x unknown_field");
}

#[test]
fn a_rule_blames_the_row_that_was_sent() {
    form! {
        #[derive(Debug)] struct Route { stops: Vec<u8> }
        .rule(Route::stops, Route::stops.at(1), |stops| if stops[0] == stops[1] { Err("Again.") } else { Ok(()) })

        #[derive(Debug)] struct Plan { routes: Vec<Route> }
    }
    assert_eq!(
        posted::<Plan>("routes.0.stops=1&routes.0.stops=2&routes.5.stops.1=4&routes.5.stops.7=4"),
        "routes.5.stops.7 invalid"
    );
}

#[test]
fn clearing_one_field_of_a_patched_section_keeps_the_others() {
    form! {
        #[derive(Debug, PartialEq)]
        struct Place { city: Patch<String>, zip: Patch<String> }
        #[derive(Debug)] struct Edit { place: Patch<Place> }
    }
    assert_eq!(post::<Edit>("place[city]=").place, Patch::Set(Place { city: Patch::Clear, zip: Patch::Keep }));
    assert_eq!(post::<Edit>("place=").place, Patch::Clear);
    assert_eq!(
        verdict(Edit::form().run(source::json(r#"{"place": []}"#), &Options::new().coerce(true))),
        "place wrong_type"
    );
}

#[test]
fn a_key_of_a_flattened_form_is_no_misspelling() {
    form! { #[derive(Debug)] struct Book { pages: u8, paging flattened: Paging } }
    assert_eq!(Book::from_json(r#"{"page": 1}"#).unwrap_err().to_string(), "pages: This field is required.");
    assert!(Book::from_json(r#"{"page": 1, "Pages": 1}"#).unwrap_err().to_string().contains("\"Pages\""));
}

#[test]
fn a_rule_passes_on_the_warnings_and_the_cut_of_its_errors() {
    fields! { Batch { text, rows, size } }
    let inner = record(hlist![field(Batch::size, integer::<u8>().tolerant(0)), field(Batch::rows, list(boolean()))]);
    let options = Options::new().limits(formwork::Limits::new().issues(1));
    let outer = record(hlist![field(Batch::text, text())])
        .rule_with(Batch::text, |text| inner.run(source::json(text), &options).map(drop));
    let Err(Rejection::Invalid(errors)) = outer.parse_json(r#"{"text": "{\"rows\": [1, 2]}"}"#) else { panic!() };
    assert_eq!(errors.to_string(), "rows.0: Must be true or false.\n(and more)");
    assert_eq!(errors.warnings().to_string(), "size: This field is required.");
}

#[test]
fn a_form_with_context_can_hold_itself_through_a_type_of_its_own() {
    #[derive(Debug)]
    struct Reply(Post);
    form! { #[derive(Debug)] struct Post with (least: &u8) { stars: u8 = integer().check(range(*least..)), replies: Vec<Reply> } }
    impl HasParser for Reply {
        fn parser() -> impl Parser<Output = Self> + Send + Sync + 'static {
            lazy(|| Post::form_with(&1)).map(Reply)
        }
    }
    let post = Post::form_with(&3).parse(source::urlencoded("stars=3&replies.0.stars=1")).unwrap();
    assert_eq!((post.stars, post.replies[0].0.stars), (3, 1));
}
