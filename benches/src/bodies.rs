//! The request bodies. They are the same on every run.

use std::collections::BTreeMap;

use serde::Serialize;
use serde_json::Value;

use crate::forms::uploads::{BOUNDARY, Summary};
use crate::forms::with_garde::{Customer, Item, Login, Order, Shipping, Signup};

const BIO: &str = "Keeps bees, mends bicycles and bakes on Sundays. I write about compilers, rivers and old railways.";

pub fn json(value: &impl Serialize) -> String {
    serde_json::to_string(value).expect("the forms hold plain data")
}

pub fn indented(value: &impl Serialize) -> String {
    serde_json::to_string_pretty(value).expect("the forms hold plain data")
}

/// With the keys in the order of the alphabet, and not in that of the form.
pub fn sorted(value: &impl Serialize) -> String {
    fn sort(value: Value) -> Value {
        match value {
            Value::Array(items) => items.into_iter().map(sort).collect(),
            Value::Object(members) => {
                BTreeMap::from_iter(members).into_iter().map(|(key, value)| (key, sort(value))).collect()
            }
            scalar => scalar,
        }
    }
    sort(serde_json::to_value(value).expect("the forms hold plain data")).to_string()
}

/// As PHP writes it, with an escape for each slash and for each character outside ASCII.
pub fn escaped(value: &impl Serialize) -> String {
    let escape = |unit| match u8::try_from(unit) {
        Ok(b'/') => r"\/".to_owned(),
        Ok(byte @ ..0x80) => char::from(byte).to_string(),
        _ => format!(r"\u{unit:04x}"),
    };
    json(value).encode_utf16().map(escape).collect()
}

/// An order in which every item has a note that [`escaped`] has work to do on.
pub fn foreign_order() -> Order {
    let mut order = order(20);
    order.items.iter_mut().for_each(|item| item.note = Some("Frágil: déjelo en la puerta 2/B, \"por favor\"".into()));
    order
}

pub fn login() -> Login {
    Login { username: "marta1987".into(), password: "not-a-real-secret".into(), remember_me: true }
}

pub fn signup() -> Signup {
    let Login { username, password, .. } = login();
    Signup {
        username,
        email: "marta.ibanez@example.com".into(),
        password_confirm: password.clone(),
        password,
        display_name: "Marta Ibáñez".into(),
        age: 38,
        bio: Some(BIO.into()),
        country: "ES".into(),
        newsletter: false,
        accept_terms: true,
    }
}

/// Five checks fail.
pub fn invalid_signup() -> (String, Vec<&'static str>) {
    let body = Signup {
        username: "ma".into(),
        email: "marta.example.com".into(),
        password: "brief".into(),
        password_confirm: "brief".into(),
        age: 9,
        accept_terms: false,
        ..signup()
    };
    (json(&body), vec!["accept_terms", "age", "email", "password", "username"])
}

/// Three fields have the wrong type, and one is missing.
pub fn mistyped_signup() -> (String, Vec<&'static str>) {
    let body = json(&signup())
        .replace(r#""marta1987""#, "19870")
        .replace(r#""age":38"#, r#""age":"forty""#)
        .replace(r#""country":"ES","#, "")
        .replace(r#""newsletter":false"#, r#""newsletter":"no""#);
    (body, vec!["age", "country", "newsletter", "username"])
}

/// A signup as a less tidy client sends it: with escapes, unknown keys, and its keys in another order.
pub fn untidy_signup() -> (String, Signup) {
    let value = Signup { bio: Some(BIO.replace(". I", ".\n\"I").replace("railways.", "railways.\"")), ..signup() };
    let Signup { username, email, password, bio, .. } = &value;
    let body = format!(
        concat!(
            r#"{{"csrf":"4f1c9a7be2d04c55","country":"ES","password_confirm":"{password}","bio":{bio},"age":38,"#,
            r#""utm":{{"source":"mail","tags":["spring","b"]}},"email":"{email}","accept_terms":true,"#,
            r#""display_name":"Marta Ib\u00e1\u00f1ez","username":"{username}","referrer":"https:\/\/example.com\/","#,
            r#""newsletter":false,"password":"{password}"}}"#,
        ),
        username = username,
        email = email,
        password = password,
        bio = json(bio),
    );
    (body, value)
}

pub fn order(items: usize) -> Order {
    let Signup { display_name: name, email, country, .. } = signup();
    Order {
        customer: Customer { name, email },
        shipping: Shipping {
            street: "27 Example Avenue".into(),
            city: "Exampleton".into(),
            postcode: "EX 4071".into(),
            country,
        },
        items: (0..items).map(item).collect(),
    }
}

/// Five checks fail, each in another item.
pub fn invalid_order() -> (String, Vec<&'static str>) {
    let mut order = order(20);
    order.items[2].quantity = 0;
    order.items[6].sku.clear();
    order.items[10].unit_price = -2.5;
    order.items[14].quantity = 0;
    order.items[18].sku.clear();
    (json(&order), vec!["items.10.unit_price", "items.14.quantity", "items.18.sku", "items.2.quantity", "items.6.sku"])
}

fn item(nth: usize) -> Item {
    const SIZES: [&str; 4] = ["S", "M", "L", "XL"];
    const NOTES: [&str; 3] = ["Wrap as a present", "Glass, keep it upright", "Ring twice, then try the side entrance"];
    let mut state = nth as u64;
    let mut below = |bound: usize| {
        state = (state ^ (state >> 29)).wrapping_add(1).wrapping_mul(0x9E37_79B9_7F4A_7C15);
        (state >> 32) as usize % bound
    };
    Item {
        sku: format!("SKU-{:06}-{}", below(1_000_000), SIZES[below(SIZES.len())]),
        quantity: 1 + below(40) as u32,
        unit_price: (100 + below(49_900)) as f64 / 100.0,
        note: nth.is_multiple_of(3).then(|| NOTES[below(NOTES.len())].into()),
    }
}

/// The files hold ASCII noise, with line ends and dashes among it.
pub fn multipart(summary: &Summary) -> String {
    let start = format!("--{BOUNDARY}\r\nContent-Disposition: form-data; name=");
    let (mut body, mut state) = (format!("{start}\"title\"\r\n\r\n{}\r\n", summary.title), 1_u64);
    for (name, size) in &summary.files {
        body += &format!("{start}\"files\"; filename=\"{name}\"\r\nContent-Type: image/jpeg\r\n\r\n");
        body.extend((0..*size).map(|_| {
            state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
            char::from((state >> 57) as u8)
        }));
        body += "\r\n";
    }
    body + &format!("--{BOUNDARY}--\r\n")
}
