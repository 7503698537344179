//! What a parse allocates: the output's own blocks, and the document's.

#![allow(dead_code, reason = "the fields are counted, not read")]

use formwork::prelude::*;

/// The document's first block, and one more if its guessed size was too small.
const DOCUMENT: u64 = 2;

form! {
    struct Login {
        username: String = text().check(non_empty()),
        password: String = text().check(non_empty()).secret(),
        remember_me: bool = boolean(),
    }

    struct Signup {
        username: String = text()
            .check(length(3..=32))
            .ensure(|name| name.is_ascii(), Issue::new("invalid_character", "Use only ASCII.")),
        email: String = email(),
        password: String = text().check(length(8..)).secret(),
        password_confirm: String = text().secret(),
        display_name: String = text().trim().check(length(1..=64)),
        age: u8 = integer().check(range(13..=120)),
        bio: Option<String> = text().check(length(..=500)).optional(),
        country: String = text().check(length(2..=2)),
        newsletter: bool = checkbox(),
        accept_terms: bool = checkbox().check(accepted()),
    }
    .confirms(Signup::password_confirm, Signup::password)

    struct Order { customer: Customer, items: Vec<Item> = list(Item::form()).length(1..) }

    struct Customer { name: String = text().check(non_empty()), email: String = email() }

    struct Item {
        sku: String = text().check(length(1..=32)),
        quantity: u32 = integer().check(range(1..=999)),
        unit_price: f64 = float().check(range(0.0..)),
        note: Option<String> = text().check(length(..=200)).optional(),
    }
}

/// The blocks that a second run of `work` allocates. The first may build the form.
fn blocks<T>(work: impl Fn() -> T) -> u64 {
    drop(work());
    allocation_counter::measure(|| drop(work())).count_total
}

#[track_caller]
fn assert_allocates<T: FromForm>(body: &str, own: u64) {
    let counted = blocks(|| T::from_json(body).unwrap());
    assert!((own..=own + DOCUMENT).contains(&counted), "{counted} blocks for an output of {own}");
}

#[test]
fn a_login_allocates_its_two_strings() {
    assert_allocates::<Login>(r#"{"username": "marta", "password": "not-a-secret", "remember_me": true}"#, 2);
}

#[test]
fn a_signup_allocates_its_seven_strings() {
    let body = r#"{
        "username": "marta", "email": "marta@example.com", "password": "not-a-secret",
        "password_confirm": "not-a-secret", "display_name": " Marta Ibáñez ", "age": 38, "bio": "Keeps bees.",
        "country": "ES", "newsletter": false, "accept_terms": true
    }"#;
    assert_allocates::<Signup>(body, 7);
}

#[test]
fn an_order_of_any_size_allocates_its_strings_and_one_vector() {
    let pair = r#"{"sku": "A-1", "quantity": 2, "unit_price": 9.5},
        {"sku": "B-2", "quantity": 1, "unit_price": 20, "note": "Glass"}"#;
    for pairs in [10, 100, 1000] {
        let items = vec![pair; pairs].join(",");
        let body = format!(r#"{{"customer": {{"name": "Marta", "email": "marta@example.com"}}, "items": [{items}]}}"#);
        assert_allocates::<Order>(&body, 2 + 1 + 3 * pairs as u64);
    }
}

#[test]
fn unknown_and_shuffled_keys_allocate_nothing() {
    let body = r#"{"remember_me": true, "utm": {"tags": ["a", "b"]}, "password": "not-a-secret", "username": "marta"}"#;
    assert_allocates::<Login>(body, 2);
}

#[test]
fn the_densest_body_grows_its_document_once() {
    for len in [1, 30, 250, 50_000] {
        let body =
            format!(r#"{{"username":"a","password":"b","remember_me":true,"more":[{}]}}"#, vec!["0"; len].join(","));
        assert_allocates::<Login>(&body, 2);
    }
}

#[test]
fn from_json_builds_its_form_once() {
    use std::sync::atomic::{AtomicU32, Ordering};
    static BUILDS: AtomicU32 = AtomicU32::new(0);
    form! {
        struct Counted {
            name: String = {
                BUILDS.fetch_add(1, Ordering::Relaxed);
                text()
            },
        }
    }

    for _ in 0..3 {
        assert_eq!(Counted::from_json(r#"{"name": "Marta"}"#).unwrap().name, "Marta");
    }
    assert_eq!(BUILDS.load(Ordering::Relaxed), 1);
    assert_eq!(blocks(Signup::form), 0);
}

#[cfg(feature = "regex")]
#[test]
fn a_regex_is_compiled_once_even_if_its_form_is_built_for_each_call() {
    form! {
        struct Page with (longest: &usize) { slug: String = text().check((length(..=*longest), pattern("^[a-z-]+$"))) }
    }

    let counted = blocks(|| assert_eq!(Page::form_with(&20).parse_json(r#"{"slug": "a-b"}"#).unwrap().slug, "a-b"));
    assert!(counted <= 1 + DOCUMENT, "{counted} blocks");
}

/// An item that is far larger in memory than the two bytes that a body can spend on it.
type Wide = [u8; 4096];

fn wide() -> impl Parser<Output = Wide> + Send + Sync {
    boolean().map(|_| [0; 4096])
}

/// Lists that are refused: one for its items, and one for its length.
fn refused_lists() -> [String; 2] {
    ["0", "true"].map(|item| format!("[{}]", vec![item; 20_000].join(",")))
}

#[track_caller]
fn assert_holds_few_items(work: impl FnOnce()) {
    let bytes = allocation_counter::measure(work).bytes_max;
    assert!(bytes < 1000 * size_of::<Wide>() as u64, "{bytes} bytes");
}

#[test]
fn a_refused_list_takes_no_room_for_its_items() {
    for (body, most) in refused_lists().iter().zip([usize::MAX, 10]) {
        assert_holds_few_items(|| assert!(standalone(list(wide()).length(..=most)).parse_json(body).is_err()));
    }
}

#[cfg(feature = "async")]
#[test]
fn a_refused_async_list_takes_no_room_for_its_items() {
    fields! { Batch { items } }
    let runtime = tokio::runtime::Builder::new_current_thread().build().unwrap();
    for (body, most) in refused_lists().iter().zip([usize::MAX, 10]) {
        let item = wide().then_async(|item| async move { Ok(item) });
        let form = record_async(hlist![field(Batch::items, list(item).length(..=most))]);
        let body = format!(r#"{{"items": {body}}}"#);
        assert_holds_few_items(|| assert!(runtime.block_on(form.parse_async(source::json(&body))).is_err()));
    }
}

#[cfg(feature = "async")]
#[test]
fn nested_async_lists_start_only_so_many_items_together() {
    let waits = async |_: u8| {
        tokio::task::yield_now().await;
        Ok(true)
    };
    let form = standalone(list(list(list(integer().ensure_async(waits, "No.")))));
    let body = serde_json::json!(vec![vec![vec![0; 20]; 20]; 40]).to_string();
    let runtime = tokio::runtime::Builder::new_current_thread().build().unwrap();
    let bytes = allocation_counter::measure(|| _ = runtime.block_on(form.parse_json_async(&body)).unwrap()).bytes_max;
    assert!(bytes < 50 * body.len() as u64, "{bytes} bytes");
}

#[test]
fn long_floats_and_long_strings_take_little_more_memory_than_their_text() {
    let floats = format!("[{}]", vec!["-0.012345678901234567"; 25_000].join(","));
    let peak =
        allocation_counter::measure(|| assert!(standalone(list(float::<f32>())).parse_json(&floats).is_ok())).bytes_max;
    assert!(peak < 2 * floats.len() as u64, "{peak}");
    let string = format!("\"{}\"", "a".repeat(400_000));
    let peak = allocation_counter::measure(|| assert!(standalone(text()).parse_json(&string).is_ok())).bytes_max;
    assert!(peak < 450_000, "{peak}");
}
