//! Buttons that add, remove and move rows.

use formwork::describe::Control;
use formwork::page::Page;
use formwork::prelude::*;

use crate::browser::{again, pairs, untouched};

form! {
    #[derive(Debug)]
    struct Item { sku: String, count: u8 = integer().default(1), tags: Vec<String> }

    #[derive(Debug)]
    struct Order { name: String, items: Vec<Item> = list(Item::form()).length(1..=3) }
    .strict()
}

fn press(page: &Page<Order>, button: &Control) -> Page<Order> {
    let mut sent = untouched(page);
    sent.push((button.get("name").unwrap().into(), button.get("value").unwrap().into()));
    again(&Order::form(), sent)
}

fn skus(page: &Page<Order>) -> Vec<String> {
    page.rows(Order::items).iter().map(|row| page.field(row.field(Item::sku)).value().to_owned()).collect()
}

fn typed() -> Page<Order> {
    again(&Order::form(), pairs("items[4][sku]=a&items[4][count]=x&items[9][sku]=b"))
}

#[test]
fn a_new_page_has_the_least_rows() {
    let page = Page::new(&Order::form());
    assert_eq!((skus(&page), page.rows(Order::items.at(0).field(Item::tags)).len()), (vec![String::new()], 0));
    assert_eq!(page.field(Order::items.at(0)).remove_button().get("disabled"), Some(""));
}

#[test]
fn each_button_keeps_what_was_typed_and_shows_no_error() {
    let page = typed();
    let (first, last) = (page.field(Order::items.at(4)), page.field(Order::items.at(9)));
    assert_eq!(skus(&press(&page, &first.remove_button())), ["b"]);
    assert_eq!(skus(&press(&page, &first.down_button())), ["b", "a"]);
    assert_eq!(skus(&press(&page, &last.up_button())), ["b", "a"]);

    let added = press(&page, &page.field(Order::items).add_button());
    assert_eq!((skus(&added), added.errors()), (vec!["a".into(), "b".into(), String::new()], Vec::new()));
    assert_eq!([0, 2].map(|row| added.field(Order::items.at(row).field(Item::count)).value().to_owned()), ["x", "1"]);

    let tags = Order::items.at(2).field(Item::tags);
    assert_eq!(press(&added, &added.field(&tags).add_button()).rows(&tags).len(), 1);
}

#[test]
fn a_change_past_a_bound_is_disabled_and_does_nothing() {
    let full = press(&typed(), &typed().field(Order::items).add_button());
    let row = |index| full.field(Order::items.at(index));
    for button in [full.field(Order::items).add_button(), row(0).up_button(), row(2).down_button()] {
        assert_eq!((button.get("disabled"), skus(&press(&full, &button))), (Some(""), skus(&full)));
    }
    assert!(
        [row(1).up_button(), row(1).down_button(), row(0).down_button()]
            .iter()
            .all(|button| button.get("disabled").is_none())
    );

    let many = (0..1000).map(|_| ("items[0][tags]".to_owned(), "a".to_owned())).collect();
    assert_eq!(
        again(&Order::form(), many).field(Order::items.at(0).field(Item::tags)).add_button().get("disabled"),
        Some("")
    );
}

#[test]
fn a_valid_page_gives_no_value_while_any_row_button_is_pressed() {
    let long = format!(r#"["add"{}]"#, r#","items",0"#.repeat(9999));
    for value in
        ["", "{", "[]", r#"["add","name"]"#, r#"["up"]"#, r#"["remove","items",7]"#, r#"["add","items",-1]"#, &long]
    {
        let sent = [pairs("name=a&items[0][sku]=a"), vec![("_formwork_rows".into(), value.into())]].concat();
        assert_eq!(Order::from_source(source::pairs(sent.clone())).unwrap_err().issues()[0].code(), "not_submitted");
        assert_eq!(skus(&again(&Order::form(), sent)), ["a"]);
    }
}
