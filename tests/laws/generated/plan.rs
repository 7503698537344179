//! A random family of forms, as data.

/// A source of small numbers: the fuzzer's bytes while they last, and then a seeded sequence.
pub struct Dice<'b> {
    pub state: u64,
    pub bytes: &'b [u8],
}

impl Dice<'_> {
    pub fn seeded(seed: u64) -> Self {
        Self { state: seed, bytes: &[] }
    }

    pub fn below(&mut self, bound: usize) -> usize {
        self.state = self.state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        let Some((first, rest)) = self.bytes.split_first() else { return (self.state >> 33) as usize % bound };
        self.bytes = rest;
        usize::from(*first) % bound
    }

    pub fn one_in(&mut self, chances: usize) -> bool {
        self.below(chances) == 0
    }

    pub fn pick<T: Clone>(&mut self, options: &[T]) -> T {
        options[self.below(options.len())].clone()
    }
}

/// The most forms in a family.
pub const FORMS: usize = 3;

/// The keys of each field set. Variants often share one, as they do in real enums.
pub const KEYS: [[&str; 2]; 4] = [["a", "b"], ["a", "c"], ["d", "e"], ["f", "g"]];

#[derive(Debug, Clone, PartialEq)]
pub enum Plan {
    Leaf(Leaf),
    /// The form of the family with this number.
    Named(usize),
    List(Box<Plan>),
    Map(Box<Plan>),
    /// The number of its field set, its two fields, and two flattened parts.
    Record(usize, Box<[Plan; 4]>),
    Tagged(Box<[Plan; 2]>),
    Or(Box<[Plan; 2]>),
    Wrapped(Wrapper, Box<Plan>),
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Leaf {
    /// A flattened part that the form has no use for.
    Nothing,
    Text,
    /// It is checked to be no zero, by a step that waits where the form is async.
    Number,
    /// The same, with this default.
    Defaulted(u32),
    /// A derived struct whose `#[serde(default)]` fails its check.
    SerdeDefault,
    /// A `try_from`, whose error quotes the value.
    Converted,
    /// A secret type, which its field reads with another parser.
    Password,
    /// A reading error that comes after a check.
    Pair,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Wrapper {
    Optional,
    Patch,
    Default,
    Secret,
    Tolerant,
    Strict,
    EmbeddedJson,
}

#[derive(Debug, Clone)]
pub struct Family {
    pub forms: Vec<Plan>,
    /// A named form is built anew for each use, as one with context is.
    pub is_rebuilt: bool,
    /// Every object refuses unknown keys, and no error is tolerated.
    pub is_strict: bool,
}

struct Planner<'d, 'b> {
    dice: &'d mut Dice<'b>,
    forms: usize,
    is_strict: bool,
    has_alternatives: bool,
}

impl Family {
    pub fn random(dice: &mut Dice<'_>) -> Self {
        let (forms, is_strict, has_alternatives) = (1 + dice.below(FORMS), dice.one_in(3), !dice.one_in(4));
        let mut planner = Planner { dice, forms, is_strict, has_alternatives };
        let forms = (0..forms).map(|_| planner.object(2)).collect();
        Self { forms, is_rebuilt: dice.one_in(3), is_strict }
    }

    pub fn has(&self, is_wanted: &dyn Fn(&Plan) -> bool) -> bool {
        self.forms.iter().any(|form| form.count(is_wanted) > 0)
    }
}

impl Plan {
    pub fn count(&self, is_wanted: &dyn Fn(&Self) -> bool) -> usize {
        let parts = match self {
            Self::Leaf(_) | Self::Named(_) => &[][..],
            Self::List(part) | Self::Map(part) | Self::Wrapped(_, part) => std::slice::from_ref(&**part),
            Self::Record(_, parts) => &parts[..],
            Self::Tagged(parts) | Self::Or(parts) => &parts[..],
        };
        usize::from(is_wanted(self)) + parts.iter().map(|part| part.count(is_wanted)).sum::<usize>()
    }

    /// Whether it hands its own value on to a form of the family, which as an alternative could be that form itself.
    fn is_named(&self) -> bool {
        if let Self::Wrapped(_, inner) = self { inner.is_named() } else { matches!(self, Self::Named(_)) }
    }

    fn wrapped(self, wrapper: Wrapper) -> Self {
        Self::Wrapped(wrapper, Box::new(self))
    }
}

impl Planner<'_, '_> {
    /// A parser of a whole object, or of whatever an alternative takes in its place.
    fn object(&mut self, depth: usize) -> Plan {
        let plan = match self.dice.below(6) {
            0 | 1 if self.has_alternatives => {
                let other = if self.dice.one_in(2) { self.value(0) } else { self.record(0, depth) };
                let other = if other.is_named() { Plan::List(other.into()) } else { other };
                let right =
                    if self.dice.one_in(2) { Plan::Or(Box::new([self.record(0, depth), other])) } else { other };
                Plan::Or(Box::new([self.record(1, depth), right]))
            }
            2 if self.has_alternatives => {
                let containers = Plan::Or(Box::new([Plan::List(self.named().into()), Plan::Map(self.named().into())]));
                Plan::Or(Box::new([Plan::Leaf(Leaf::Number), containers]))
            }
            3 => Plan::Tagged(Box::new([self.record(0, depth), self.record(1, depth)])),
            _ => self.record(0, depth),
        };
        if self.is_strict { plan.wrapped(Wrapper::Strict) } else { plan }
    }

    fn record(&mut self, set: usize, depth: usize) -> Plan {
        let [first, second] = [(); 2].map(|()| self.value(depth.saturating_sub(1)));
        let nothing = Plan::Leaf(Leaf::Nothing);
        let part = match self.dice.below(if set < 2 { 6 } else { 1 }) {
            1 if self.has_alternatives => Plan::Or(Box::new([self.record(2, 0), self.record(3, 0)])),
            2 => self.record(2, 0).wrapped(Wrapper::Optional),
            3 => self.record(3, 0),
            _ => nothing.clone(),
        };
        let rest = if set < 2 && self.dice.one_in(4) { Plan::Map(self.value(0).into()) } else { nothing };
        let [third, fourth] = if self.dice.one_in(2) { [part, rest] } else { [rest, part] };
        Plan::Record(set, Box::new([first, second, third, fourth]))
    }

    /// A form of the family stands only where a body can do without it, so each has a body that ends.
    fn value(&mut self, depth: usize) -> Plan {
        use Leaf::{Converted, Defaulted, Number, Pair, Password, SerdeDefault, Text};
        let plan = match self.dice.below(if depth == 0 { 8 } else { 11 }) {
            0 => Plan::List(self.named().into()),
            1 => self.named().wrapped(self.dice.pick(&[Wrapper::Optional, Wrapper::Patch, Wrapper::Default])),
            2 => Plan::Map(self.named().into()),
            8 => Plan::List(self.value(depth - 1).into()),
            9.. => self.object(depth - 1),
            _ => Plan::Leaf(self.dice.pick(&[
                Text,
                Text,
                Number,
                Number,
                Defaulted(0),
                Defaulted(1),
                SerdeDefault,
                Converted,
                Password,
                Pair,
            ])),
        };
        match self.dice.below(16) {
            0..3 => plan.wrapped(Wrapper::Optional),
            3 => plan.wrapped(Wrapper::Secret),
            4 if !self.is_strict => plan.wrapped(Wrapper::Tolerant),
            5 if matches!(plan, Plan::Record(..)) => plan.wrapped(Wrapper::EmbeddedJson),
            _ => plan,
        }
    }

    fn named(&mut self) -> Plan {
        Plan::Named(self.dice.below(self.forms))
    }
}
