//! tsc accepts real bodies and real error paths, and rejects mistakes.

use std::collections::BTreeSet;

use formwork::describe::{Description, Inputs};
use formwork::prelude::*;
use serde_json::{Map, Value, json};

use crate::support::{ask_node, samples};
use crate::tricky::for_each_form;

/// Each must be an error, in a file that imports the form's types.
const MISTAKES: &[(&str, &str)] = &[
    ("Order", r#""items.0.quantiy" satisfies OrderPath"#),
    ("Order", r#""items.first.quantity" satisfies OrderPath"#),
    ("Order", r#""customer.street" satisfies OrderPath"#),
    ("Signup", r#""user_name" satisfies SignupPath"#),
    ("Survey", r#""address.post_code" satisfies SurveyPath"#),
    ("Profile", r#""color" satisfies ProfilePath"#),
    ("Comment", r#""replies.0.replies.1.bdy" satisfies CommentPath"#),
    ("Login", r#"({username: "a", password: "b"}) satisfies LoginInput"#),
    ("Login", r#"({username: "a", password: "b", remember_me: "yes"}) satisfies LoginInput"#),
    ("Survey", r#"({size: "xl"}) satisfies SurveyInput"#),
    ("Survey", r#"({extra: {a: 1}}) satisfies SurveyInput"#),
    ("Profile", r#"({pay: {kind: "card", days: 3}}) satisfies ProfileInput"#),
    ("Comment", r#"({body: "a", replies: [{body: 1}]}) satisfies CommentInput"#),
    ("Shared", r#"({name: "a", kind: "card", cvc: "123", x: 1}) satisfies SharedInput"#),
    ("Forest", r#"({words: {value: "a", nodes: []}, numbers: {value: "a", nodes: []}}) satisfies ForestInput"#),
];

/// The value with each leaf of another type, and with a stray key, so that errors name the deepest paths.
fn spoilt(value: &Value) -> Value {
    match value {
        Value::Array(items) => items.iter().map(spoilt).collect(),
        Value::Object(object) => {
            let is_tag = |key| ["kind", "op"].contains(&key);
            let parts =
                object.iter().map(|(key, part)| (key.clone(), if is_tag(key) { part.clone() } else { spoilt(part) }));
            parts.chain([("stray".into(), json!([]))]).collect()
        }
        _ => json!([[]]),
    }
}

/// The form's module, and the statements that must compile beside it.
fn module(name: &'static str, form: impl Form) -> (&'static str, String, BTreeSet<String>) {
    let mut statements = BTreeSet::new();
    for body in samples(Inputs::of(&form).valid(), 25) {
        statements.insert(format!("({body}) satisfies {name}Input;"));
        let rejections = [spoilt(&body), json!({}), json!(1)].map(|body| form.parse(source::value(&body)).err());
        for issue in rejections.iter().flatten().flat_map(Rejection::issues) {
            let suffix = if issue.code() == "unknown_field" { "UnknownPath" } else { "Path" };
            let path: Vec<String> = issue.path().segments().map(|segment| segment.to_string()).collect();
            statements.insert(format!("{} satisfies {name}{suffix};", json!(path.join("."))));
        }
    }
    (name, Description::of(&form).typescript(name), statements)
}

#[test]
#[ignore = "needs Node"]
fn tsc_accepts_what_is_real_and_rejects_mistakes() {
    let (mut files, mut accepted) = (Map::new(), 0);
    for (name, types, statements) in for_each_form!(module) {
        accepted += statements.len();
        files.insert(format!("{name}.ts"), format!("{types}\n{}", Vec::from_iter(statements).join("\n")).into());
    }
    let mut expected = BTreeSet::new();
    for (nth, (name, mistake)) in MISTAKES.iter().enumerate() {
        let source = format!("import type {{ {name}Input, {name}Path }} from './{name}';\n{mistake};");
        files.insert(format!("mistake{nth}.ts"), source.into());
        expected.insert((format!("mistake{nth}.ts"), 2));
    }

    let errors = ask_node("tsc.js", &files.into());
    let place = |error: &Value| (error["file"].as_str().unwrap().to_owned(), error["line"].as_u64().unwrap());
    assert_eq!(errors.as_array().unwrap().iter().map(place).collect::<BTreeSet<_>>(), expected, "{errors:#}");
    println!("tsc accepts {accepted} bodies and paths, and rejects {} mistakes", MISTAKES.len());
}
