//! The way to the programs that judge exports.

use std::io::Write;
use std::process::{Command, Stdio};

use serde_json::Value;

/// Sends `request` to a program in this folder, and reads its answer.
pub fn ask_node(program: &str, request: &Value) -> Value {
    ask(Command::new("node").arg(program), request)
}

/// The openai package leaves a schema as it is only if it is strict already.
pub fn assert_strict(schemas: &[Value]) {
    let python = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/exports/service/venv/bin/python");
    let answer = ask(Command::new(python).arg("../service/strict.py"), &schemas.into());
    assert_eq!(answer.as_array().unwrap(), schemas);
    schemas.iter().for_each(assert_known_keywords);
}

fn assert_known_keywords(schema: &Value) {
    const PLAIN: &str = "$ref additionalProperties description enum exclusiveMaximum exclusiveMinimum format maxItems \
                         maximum minItems minimum multipleOf pattern required type";
    for (keyword, value) in schema.as_object().unwrap() {
        match keyword.as_str() {
            "items" => assert_known_keywords(value),
            "anyOf" => value.as_array().unwrap().iter().for_each(assert_known_keywords),
            "properties" | "$defs" => value.as_object().unwrap().values().for_each(assert_known_keywords),
            _ => assert!(PLAIN.split(' ').any(|known| known == keyword), "{keyword} in {schema}"),
        }
    }
}

fn ask(program: &mut Command, request: &Value) -> Value {
    const ADVICE: &str = "docs/development.md says what to install";
    program.current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/exports/outside"));
    let mut child = program.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().expect(ADVICE);
    let sent = child.stdin.take().unwrap().write_all(request.to_string().as_bytes());
    let output = child.wait_with_output().unwrap();
    assert!(sent.is_ok() && output.status.success(), "{program:?} failed; {ADVICE}");
    serde_json::from_slice(&output.stdout).unwrap()
}
