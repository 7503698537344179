//! The laws of the schemas, with ajv and the openai package as their judges.

use std::sync::Mutex;

use formwork::describe::Description;
use formwork::prelude::*;
use serde_json::{Value, json};

use crate::generated::body::{Damage, Style};
use crate::generated::plan::{Dice, Plan, Wrapper};
use crate::outside::{ask_node, assert_strict};
use crate::{Case, for_all};

/// The body with one value replaced, left out or added.
fn changes(body: &Value) -> Vec<Value> {
    let mut all = vec![json!(null), json!(true), json!({}), json!([])];
    let mut edit = |change: &dyn Fn(&mut Value)| {
        all.push(body.clone());
        all.last_mut().into_iter().for_each(change);
    };
    for (key, part) in body.as_object().into_iter().flatten() {
        edit(&|copy| _ = copy.as_object_mut().unwrap().remove(key));
        changes(part).iter().for_each(|new| edit(&|copy| copy[key] = new.clone()));
    }
    for key in ["c", "d", "stray"].into_iter().filter(|key| body.is_object() && body.get(key).is_none()) {
        [json!(null), json!(1)].iter().for_each(|new| edit(&|copy| copy[key] = new.clone()));
    }
    body.get(0).iter().flat_map(|first| changes(first)).for_each(|new| edit(&|copy| copy[0] = new.clone()));
    all
}

fn codes(case: &Case<'_>, body: &Value) -> Vec<String> {
    let rejection = case.run(source::value(body), &Options::new()).err();
    rejection.iter().flat_map(Rejection::issues).map(|issue| issue.code().to_owned()).collect()
}

#[test]
#[ignore = "needs Node"]
fn a_schema_allows_what_its_form_does_and_no_value_of_a_type_that_it_never_reads() {
    let trials = Mutex::new(Vec::new());
    for_all(300, &[Style::Usual], &[Damage::None], |case| {
        // Its bodies have strings where a schema has the JSON in them.
        if case.family.has(&|plan| matches!(plan, Plan::Wrapped(Wrapper::EmbeddedJson, _))) {
            return 0;
        }
        let bodies = [vec![case.body.json.clone()], changes(&case.body.json)].concat();
        let codes: Vec<_> = bodies.iter().map(|body| codes(case, body)).collect();
        let schema = Description::of(&standalone(&case.forms.0)).json_schema();
        trials.lock().unwrap().push((json!({"schema": schema, "bodies": bodies}), codes, case.family.clone()));
        1
    });
    let trials = trials.into_inner().unwrap();
    let verdicts = ask_node("ajv.js", &trials.iter().map(|trial| trial.0.clone()).collect());
    let mut faults = Vec::new();
    for (nth, (trial, codes, family)) in trials.iter().enumerate() {
        // A value that fits one alternative may have been taken by an earlier one.
        let has_one_reading = !family.has(&|plan| matches!(plan, Plan::Or(_)));
        for ((body, codes), fits) in
            trial["bodies"].as_array().unwrap().iter().zip(codes).zip(verdicts[nth].as_array().unwrap())
        {
            let is_wrong = match fits == true {
                true => has_one_reading && codes.iter().any(|code| code == "wrong_type"),
                false => codes.is_empty(),
            };
            faults
                .extend(is_wrong.then(|| format!("fits: {fits}, {codes:?}: {body}\n{family:?}\n{}", trial["schema"])));
        }
    }
    faults.sort_by_key(String::len);
    assert!(faults.is_empty(), "{} faults, such as {}", faults.len(), faults[0]);
}

/// A random value that fits a strict schema. It is `None` where it would have no end.
fn fitting(schema: &Value, root: &Value, depth: usize, dice: &mut Dice<'_>) -> Option<Value> {
    let mut one_of = |ways: &Value| {
        let ways = ways.as_array().cloned().unwrap_or_else(|| vec![ways.clone()]);
        // Null comes last.
        if depth > 5 { ways[ways.len() - 1].clone() } else { dice.pick(&ways) }
    };
    match schema {
        _ if depth > 12 => None,
        _ if schema["$ref"].is_string() => fitting(root.pointer(&schema["$ref"].as_str()?[1..])?, root, depth, dice),
        _ if schema["anyOf"].is_array() => fitting(&one_of(&schema["anyOf"]), root, depth, dice),
        _ if schema["enum"].is_array() => Some(one_of(&schema["enum"])),
        _ => match one_of(&schema["type"]).as_str()? {
            "object" => {
                let members = schema["properties"].as_object()?.iter();
                members.map(|(key, part)| Some((key.clone(), fitting(part, root, depth + 1, dice)?))).collect()
            }
            "array" => (0..dice.below(if depth > 3 { 1 } else { 3 }))
                .map(|_| fitting(&schema["items"], root, depth + 1, dice))
                .collect(),
            "integer" => Some(dice.pick(&[&schema["minimum"], &schema["maximum"]]).clone()),
            "string" => Some(dice.pick(&["t", "text"]).into()),
            _ => Some(Value::Null),
        },
    }
}

/// Gives the schemas.
fn try_strict_schemas() -> Vec<Value> {
    let schemas = Mutex::new(Vec::new());
    for_all(600, &[Style::Usual], &[Damage::None], |case| {
        let Ok(schema) = Description::of(&standalone(&case.forms.0)).strict_schema() else { return 0 };
        let dice = &mut Dice::seeded(1);
        let bodies: Vec<_> = (0..20).filter_map(|_| fitting(&schema, &schema, 0, dice)).collect();
        for body in &bodies {
            let codes = codes(case, body);
            assert!(codes.iter().all(|code| code == "invalid" || code == "too_small"), "{codes:?}: {body}\n{schema}");
        }
        schemas.lock().unwrap().push(schema);
        bodies.len()
    });
    schemas.into_inner().unwrap()
}

#[test]
fn only_a_check_can_refuse_what_fits_a_strict_schema() {
    assert!(try_strict_schemas().len() > 30);
}

#[test]
#[ignore = "needs Python"]
fn the_openai_package_takes_each_strict_schema_as_it_is() {
    assert_strict(&try_strict_schemas());
}
