//! A random body for a family.

use serde_json::{Map, Value, json};

use super::plan::{Dice, Family, KEYS, Leaf, Plan, Wrapper};

/// Every value has one of these in it, and a number of its own.
pub const PLAIN: &str = "7777";
pub const SECRET: &str = "8888";

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Style {
    Usual,
    /// One branch goes on to the limit on depth.
    Deep,
    /// One list or map has many members.
    Wide,
    DeepAndWide,
}

/// What becomes of the single values.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Damage {
    None,
    /// Some are wrong, or are left out.
    Some,
    Empty,
    Spaces,
}

pub struct Body {
    pub json: Value,
    /// The path of each number that must be there and be positive.
    pub numbers: Vec<Vec<String>>,
    /// The digits of each value.
    pub marks: Vec<String>,
}

struct Writer<'w, 'b> {
    family: &'w Family,
    dice: &'w mut Dice<'b>,
    damage: Damage,
    /// The levels that the deep branch has still to go down, and the members of the wide group.
    levels: usize,
    width: usize,
    /// How many more forms may be added beside those.
    spare_forms: usize,
    path: Vec<String>,
    is_secret: bool,
    is_embedded: bool,
    body: Body,
}

impl Body {
    pub fn random(family: &Family, style: Style, damage: Damage, dice: &mut Dice<'_>) -> Self {
        let levels = if matches!(style, Style::Deep | Style::DeepAndWide) { 52 } else { 0 };
        let width = if matches!(style, Style::Wide | Style::DeepAndWide) { 60 } else { 0 };
        let body = Self { json: Value::Null, numbers: Vec::new(), marks: Vec::new() };
        let (path, spare_forms) = (Vec::new(), 4);
        let mut writer = Writer {
            family,
            dice,
            damage,
            levels,
            width,
            spare_forms,
            path,
            is_secret: false,
            is_embedded: false,
            body,
        };
        Self { json: writer.value(&Plan::Named(0)).unwrap_or_default(), ..writer.body }
    }
}

impl Writer<'_, '_> {
    /// It is `None` if the key is left out.
    fn value(&mut self, plan: &Plan) -> Option<Value> {
        match plan {
            Plan::Leaf(leaf) => self.leaf(*leaf),
            Plan::Named(nth) => self.value(&self.family.forms[*nth]),
            Plan::List(item) => Some((0..self.count(item)).filter_map(|nth| self.below(nth, item)).collect()),
            Plan::Map(value) => {
                let keys = (0..self.count(value)).map(|nth| format!("k{nth}"));
                Some(keys.filter_map(|key| Some((key.clone(), self.below(key, value)?))).collect())
            }
            Plan::Record(set, parts) => {
                let mut object = Map::new();
                for (key, part) in KEYS[*set].into_iter().zip(&parts[..]) {
                    object.extend(self.below(key, part).map(|value| (key.to_owned(), value)));
                }
                for part in &parts[2..] {
                    object.extend(self.value(part).and_then(|part| part.as_object().cloned()).unwrap_or_default());
                }
                Some(object.into())
            }
            Plan::Tagged(sides) | Plan::Or(sides) => {
                let nth = self.side(sides);
                let mut value = self.value(&sides[nth])?;
                if matches!(plan, Plan::Tagged(_)) && !matches!(self.damage, Damage::Empty | Damage::Spaces) {
                    value["tag"] = format!("v{nth}").into();
                }
                Some(value)
            }
            Plan::Wrapped(Wrapper::Optional | Wrapper::Patch | Wrapper::Default, inner) if self.count(inner) == 0 => {
                None
            }
            Plan::Wrapped(wrapper, inner) => {
                let before = (self.is_secret, self.is_embedded);
                self.is_secret |= *wrapper == Wrapper::Secret;
                self.is_embedded |= *wrapper == Wrapper::EmbeddedJson;
                let value = self.value(inner);
                (self.is_secret, self.is_embedded) = before;
                value.map(|value| if *wrapper == Wrapper::EmbeddedJson { value.to_string().into() } else { value })
            }
        }
    }

    fn below(&mut self, step: impl ToString, plan: &Plan) -> Option<Value> {
        self.path.push(step.to_string());
        // The other branches stay shallow.
        self.levels *= usize::from(self.path.len() < self.levels);
        let value = self.value(plan);
        self.path.pop();
        value
    }

    /// The deep branch takes the last side that goes on, so that those before it have been tried in vain.
    fn side(&mut self, sides: &[Plan; 2]) -> usize {
        let goes_on = sides.iter().rposition(is_recursive).filter(|_| self.goes_deeper());
        goes_on.unwrap_or_else(|| self.dice.below(2))
    }

    fn goes_deeper(&self) -> bool {
        self.levels > 0 && !self.is_embedded
    }

    fn count(&mut self, member: &Plan) -> usize {
        match is_recursive(member) {
            true if self.goes_deeper() => 1,
            _ if self.width > 0 && self.levels == 0 && !self.is_embedded => std::mem::take(&mut self.width),
            true if self.spare_forms == 0 || self.is_embedded || self.path.len() > 50 => 0,
            true => {
                self.spare_forms -= 1;
                self.dice.below(3)
            }
            false => self.dice.below(3),
        }
    }

    fn leaf(&mut self, leaf: Leaf) -> Option<Value> {
        match leaf {
            Leaf::Nothing => None,
            Leaf::Defaulted(_) if self.dice.one_in(4) => None,
            Leaf::Text | Leaf::Converted => self.single("t", self.is_secret),
            Leaf::Number | Leaf::Defaulted(_) => {
                self.body.numbers.extend((!self.is_embedded).then(|| self.path.clone()));
                self.single("", self.is_secret)
            }
            Leaf::SerdeDefault if self.dice.one_in(4) => Some(json!({})),
            Leaf::SerdeDefault => Some(json!({"count": self.single("", self.is_secret)})),
            Leaf::Password => Some(json!({"password": self.single("t", true)})),
            Leaf::Pair => {
                Some(json!({"count": self.single("", self.is_secret), "code": self.single("t", self.is_secret)}))
            }
        }
    }

    fn single(&mut self, prefix: &str, is_secret: bool) -> Option<Value> {
        let mark = format!("{}{:04}", if is_secret { SECRET } else { PLAIN }, self.body.marks.len() % 7000);
        match self.damage {
            Damage::Empty => Some("".into()),
            Damage::Spaces => Some(self.dice.pick(&["", " "]).into()),
            Damage::Some if self.dice.one_in(5) => {
                self.dice.pick(&[None, Some(0.into()), Some(0.into()), Some(format!("x{mark}").into())])
            }
            _ => {
                let text = format!("{prefix}{mark}");
                self.body.marks.push(mark);
                Some(text.parse().unwrap_or_else(|_| text.into()))
            }
        }
    }
}

fn is_recursive(plan: &Plan) -> bool {
    plan.count(&|part| matches!(part, Plan::Named(_))) > 0
}
