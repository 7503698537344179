//! A random form, as data.

/// A seeded source of small numbers.
pub struct Dice(pub u64);

impl Dice {
    pub fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (self.0 >> 33) as usize % bound
    }

    pub fn one_in(&mut self, chances: usize) -> bool {
        self.below(chances) == 0
    }
}

/// How many forms can share one object. Each has a field set of its own.
pub const SETS: usize = 6;

#[derive(Debug, Clone)]
pub enum Plan {
    Text,
    Number,
    /// The parser of a flattened field that the form has no use for.
    Nothing,
    List(Box<Plan>),
    Map(Box<Plan>),
    /// A required number, one more field, and two flattened ones.
    Record(usize, Box<[Plan; 3]>),
    Tagged(usize, Box<[Plan; 2]>),
    /// The left side cannot read what is sent for the right.
    Or(Box<[Plan; 2]>),
    Wrapped(Wrapper, Box<Plan>),
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Wrapper {
    Optional,
    Patch,
    Default,
    Strict,
    Secret,
    Lazy,
}

/// What the forms of one object have used up.
#[derive(Default)]
struct Object {
    sets: usize,
    has_map: bool,
}

impl Plan {
    pub fn random(dice: &mut Dice) -> Self {
        Self::record(dice, 3, &mut Object::default())
    }

    fn value(dice: &mut Dice, depth: usize) -> Self {
        let plan = match dice.below(if depth == 0 { 3 } else { 7 }) {
            0 => Self::Text,
            1 => Self::Number,
            2 => Self::Or(Box::new([Self::Number, Self::Text])),
            3 => Self::List(Box::new(Self::value(dice, depth - 1))),
            _ => Self::keyed(dice, depth - 1, &mut Object::default()),
        };
        plan.perhaps_wrapped(dice)
    }

    /// A parser of some of an object's keys.
    fn keyed(dice: &mut Dice, depth: usize, object: &mut Object) -> Self {
        let plan = match dice.below(6) {
            0 | 1 if !object.has_map => {
                object.has_map = true;
                Self::Map(Box::new(Self::value(dice, depth.saturating_sub(1))))
            }
            2 if object.sets + 3 <= SETS => {
                let set = object.take_set();
                // The second variant's set is kept free while the first is made.
                let spare = object.take_set();
                let first = Self::keyed(dice, depth.saturating_sub(1), object);
                Self::Tagged(set, Box::new([first, Self::record_of(spare, dice, depth, object)]))
            }
            3 if object.sets + 2 <= SETS => {
                let set = object.take_set();
                let right = Self::keyed(dice, depth.saturating_sub(1), object);
                Self::Or(Box::new([Self::record_of(set, dice, depth, object), right]))
            }
            _ => Self::record(dice, depth, object),
        };
        plan.perhaps_wrapped(dice)
    }

    fn record(dice: &mut Dice, depth: usize, object: &mut Object) -> Self {
        Self::record_of(object.take_set(), dice, depth, object)
    }

    fn record_of(set: usize, dice: &mut Dice, depth: usize, object: &mut Object) -> Self {
        let field = Self::value(dice, depth.saturating_sub(1));
        let [first, second] = [(); 2].map(|()| {
            let has_room = depth > 0 && object.sets < SETS;
            if has_room && !dice.one_in(3) { Self::keyed(dice, depth - 1, object) } else { Self::Nothing }
        });
        Self::Record(set, Box::new([field, first, second]))
    }

    fn perhaps_wrapped(mut self, dice: &mut Dice) -> Self {
        use Wrapper::{Default, Lazy, Optional, Patch, Secret, Strict};
        while dice.one_in(2) {
            let wrapper = [Optional, Optional, Patch, Patch, Default, Strict, Secret, Lazy][dice.below(8)];
            self = Self::Wrapped(wrapper, Box::new(self));
        }
        self
    }

    pub fn has_secret(&self) -> bool {
        match self {
            Self::Text | Self::Number | Self::Nothing => false,
            Self::Wrapped(wrapper, inner) => *wrapper == Wrapper::Secret || inner.has_secret(),
            Self::List(inner) | Self::Map(inner) => inner.has_secret(),
            Self::Record(_, parts) => parts.iter().any(Self::has_secret),
            Self::Tagged(_, parts) | Self::Or(parts) => parts.iter().any(Self::has_secret),
        }
    }
}

impl Object {
    fn take_set(&mut self) -> usize {
        self.sets += 1;
        self.sets - 1
    }
}
