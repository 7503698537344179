//! A random body for a plan, and the value that the form must make of it.

use serde_json::{Map, Value, json};

use super::build::{REFUSED, UNCHECKABLE, part_name};
use super::plan::{Dice, Plan, Wrapper};

#[derive(Debug, Clone)]
pub enum Step {
    Key(String),
    Index(usize),
}

/// One text or number in a body. No two are equal, and each has `MARK` in it.
#[derive(Debug, Clone)]
pub struct Leaf {
    pub path: Vec<Step>,
    pub text: String,
    pub is_secret: bool,
    /// It is a number, and no alternative could read anything else in its place.
    pub must_be_number: bool,
}

pub const MARK: &str = "7777";

pub struct Body {
    pub json: Value,
    pub expected: Value,
    pub leaves: Vec<Leaf>,
}

#[derive(Clone, Default)]
struct Place {
    path: Vec<Step>,
    is_secret: bool,
    has_alternative: bool,
}

impl Place {
    fn under(&self, step: Step) -> Self {
        Self { path: [&self.path[..], &[step]].concat(), ..*self }
    }
}

/// An object that is being filled.
#[derive(Default)]
struct Object {
    members: Map<String, Value>,
    /// The keys of alternatives and variants that were not taken. A map may use them.
    released: Vec<String>,
}

struct Writer<'d> {
    dice: &'d mut Dice,
    leaves: Vec<Leaf>,
}

impl Body {
    pub fn random(plan: &Plan, dice: &mut Dice) -> Self {
        let mut writer = Writer { dice, leaves: Vec::new() };
        let (json, expected) = writer.value(plan, &Place::default());
        Self { json, expected, leaves: writer.leaves }
    }

    pub fn with(&self, leaf: &Leaf, value: Value) -> Value {
        let mut json = self.json.clone();
        *at(&mut json, &leaf.path) = value;
        json
    }

    /// The body with a few values made wrong, taken out or added.
    pub fn spoilt(&self, dice: &mut Dice) -> Value {
        let mut json = self.json.clone();
        for leaf in &self.leaves {
            let (last, around) = leaf.path.split_last().unwrap();
            let wrong = [json!(format!("x{MARK}")), json!(REFUSED), json!(UNCHECKABLE), json!("")];
            match (dice.below(4 * self.leaves.len() + 6), at(&mut json, around), last) {
                (0, Value::Object(members), Step::Key(key)) => _ = members.remove(key),
                (1, Value::Object(members), _) => _ = members.insert("unknown".into(), json!(1)),
                (2..=6, ..) => *at(&mut json, &leaf.path) = wrong[dice.below(wrong.len())].clone(),
                _ => {}
            }
        }
        json
    }

    /// The body with one object or list emptied.
    pub fn hollowed(&self, dice: &mut Dice) -> Value {
        let (mut json, path) = (self.json.clone(), &self.leaves[dice.below(self.leaves.len())].path);
        *at(&mut json, &path[..dice.below(path.len())]) = json!({});
        json
    }

    /// The body with enough errors to pass a small limit, and here and there a check that cannot run.
    pub fn refused(&self, dice: &mut Dice) -> Value {
        let mut json = self.json.clone();
        for leaf in self.leaves.iter().filter(|leaf| leaf.must_be_number) {
            *at(&mut json, &leaf.path) = json!(if dice.one_in(4) { UNCHECKABLE } else { REFUSED });
        }
        json
    }
}

fn at<'v>(json: &'v mut Value, path: &[Step]) -> &'v mut Value {
    path.iter().fold(json, |value, step| match step {
        Step::Key(key) => &mut value[key],
        Step::Index(index) => &mut value[index],
    })
}

pub fn urlencoded(json: &Value) -> String {
    fn pairs(name: &str, value: &Value) -> String {
        match value {
            Value::Object(members) => {
                members.iter().map(|(key, value)| pairs(&format!("{name}.{key}"), value)).collect()
            }
            Value::Array(items) => {
                (items.iter().zip(0..)).map(|(item, nth)| pairs(&format!("{name}[{nth}]"), item)).collect()
            }
            Value::Null => format!("{}=&", &name[1..]),
            _ => format!("{}={}&", &name[1..], value.to_string().trim_matches('"')),
        }
    }
    pairs("", json)
}

/// What a part yields if nothing is sent for it. `None` means that it is required.
fn unsent(plan: &Plan) -> Option<Value> {
    match plan {
        Plan::Nothing | Plan::Wrapped(Wrapper::Optional, _) => Some(Value::Null),
        Plan::Wrapped(Wrapper::Patch, _) => Some("keep".into()),
        Plan::Wrapped(Wrapper::Default, _) => Some("default".into()),
        Plan::Wrapped(_, inner) => unsent(inner),
        _ => None,
    }
}

/// Each method gives the value that is expected, and those that make a value give that first.
impl Writer<'_> {
    fn value(&mut self, plan: &Plan, place: &Place) -> (Value, Value) {
        match plan {
            Plan::Text | Plan::Number => {
                let (digits, is_number) = (format!("{MARK}{}", self.leaves.len()), matches!(plan, Plan::Number));
                let text = if is_number { digits } else { format!("t{digits}") };
                let value = text.parse().unwrap_or_else(|_| Value::from(&*text));
                let Place { path, is_secret, has_alternative } = place.clone();
                self.leaves.push(Leaf { path, text, is_secret, must_be_number: is_number && !has_alternative });
                (value.clone(), value)
            }
            Plan::List(item) => {
                let items = (0..=self.dice.below(3)).map(|nth| self.value(item, &place.under(Step::Index(nth))));
                let (sent, expected): (Vec<_>, Vec<_>) = items.unzip();
                (sent.into(), expected.into())
            }
            Plan::Or(sides) if matches!(sides[0], Plan::Number) => {
                let side = &sides[self.dice.below(2)];
                self.value(side, &Place { has_alternative: true, ..place.clone() })
            }
            Plan::Wrapped(wrapper, inner) => {
                self.value(inner, &Place { is_secret: place.is_secret || *wrapper == Wrapper::Secret, ..place.clone() })
            }
            _ => {
                let mut object = Object::default();
                let expected = self.keys(plan, place, &mut object);
                (object.members.into(), expected)
            }
        }
    }

    fn keys(&mut self, plan: &Plan, place: &Place, object: &mut Object) -> Value {
        match plan {
            Plan::Record(set, parts) => {
                let id = self.member(format!("id{set}"), &Plan::Number, place, object);
                let part = match unsent(&parts[0]).filter(|_| self.dice.one_in(2)) {
                    Some(keep) if keep == "keep" && self.dice.one_in(2) => {
                        object.members.insert(part_name(*set), Value::Null);
                        "clear".into()
                    }
                    unsent => unsent.unwrap_or_else(|| self.member(part_name(*set), &parts[0], place, object)),
                };
                let mut values = [id, part, Value::Null, Value::Null];
                // Either order, so that a map comes both before and after the alternative whose keys it uses.
                for nth in if self.dice.one_in(2) { [1, 2] } else { [2, 1] } {
                    let left_out = unsent(&parts[nth]).filter(|_| self.dice.one_in(2));
                    values[nth + 1] = left_out.unwrap_or_else(|| self.keys(&parts[nth], place, object));
                }
                json!(values)
            }
            Plan::Map(value) => {
                let keys = object.released.drain(..).chain(["k".into()]).collect::<Vec<_>>();
                keys.into_iter().map(|key| (key.clone(), self.member(key, value, place, object))).collect()
            }
            Plan::Tagged(_, sides) | Plan::Or(sides) => {
                let (taken, is_or) = (self.dice.below(2), matches!(plan, Plan::Or(_)));
                if let Plan::Tagged(set, _) = plan {
                    object.members.insert(format!("tag{set}"), format!("v{taken}").into());
                }
                if let Plan::Record(set @ (0 | 2..), _) = sides[1 - taken] {
                    object.released.push(part_name(set));
                }
                self.keys(
                    &sides[taken],
                    &Place { has_alternative: place.has_alternative || is_or, ..place.clone() },
                    object,
                )
            }
            Plan::Wrapped(wrapper, inner) => {
                let is_secret = place.is_secret || *wrapper == Wrapper::Secret;
                self.keys(inner, &Place { is_secret, ..place.clone() }, object)
            }
            _ => Value::Null,
        }
    }

    fn member(&mut self, key: String, plan: &Plan, place: &Place, object: &mut Object) -> Value {
        let (sent, expected) = self.value(plan, &place.under(Step::Key(key.clone())));
        object.members.insert(key, sent);
        expected
    }
}
