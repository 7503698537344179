//! The order editor, as far as it needs no browser.

use serde_json::json;

use super::Example;
use crate::client::{JSON, URLENCODED};

const ORDER: &str = "customer=Ada&due=2030-01-02&delivery=express&items[0][product]=Tea&items[0][price]=1.50";

#[test]
fn an_order_is_created_listed_and_changed() {
    let example = Example::start();
    assert_eq!(example.post("/orders", URLENCODED, ORDER).json()["total"], "1.50");
    let items = json!([{"product": "<b>", "quantity": 3, "price": "0.10"}]);
    let changed = json!({"customer": "<b>", "due": "2030-01-03", "delivery": "standard", "items": items});
    assert_eq!(example.post("/orders/1", JSON, changed.to_string()).json()["items"], items);

    let (list, page) = (example.get("/orders").body, example.get("/orders/1").body);
    assert!(list.contains("0.30") && !list.contains("1.50") && page.contains(r#"value="0.10""#));
    assert!(!list.contains("<b>") && !page.contains("<b>"));
    assert_eq!([example.get("/orders/2").status, example.post("/orders/2", URLENCODED, ORDER).status], [404; 2]);
}

#[test]
fn a_row_button_saves_nothing() {
    let example = Example::start();
    let page = example.header("accept", "text/html").post(
        "/orders",
        URLENCODED,
        format!(r#"{ORDER}&_formwork_rows=["add","items"]"#),
    );
    assert!(page.body.contains(r#"name="items[1][product]""#) && !page.body.contains("aria-invalid"));
    assert_eq!(example.get("/orders/1").status, 404);
}
