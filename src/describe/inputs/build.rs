//! A body that meets all that a form describes.

use std::collections::{HashMap, HashSet};

use proptest::strategy::BoxedStrategy;
use serde_json::{Map, Value};

use super::dice::Dice;
use super::place::{Place, Step};
use super::scalar;
use crate::describe::bounds::Count;
use crate::describe::graph::{Graph, takes_blank};
use crate::describe::layout::{Content, Layout};
use crate::describe::rules;
use crate::parser::Shape;
use crate::shape::Kind;

/// From this many levels down, a body holds only what it must, so that a recursive form comes to an end.
const DEEP: usize = 6;
/// The most shapes within each other. Only a form that has no finite input gets there.
const MOST_SHAPES: usize = 128;
const ITEMS_OVER_THE_LEAST: usize = 3;

struct Endless;

/// A value, or `None` for an absent one.
type Built = Result<Option<Value>, Endless>;

pub(super) struct Builder<'s, 'b> {
    graph: &'b Graph<'s>,
    supplied: &'b [(Place, BoxedStrategy<Value>)],
    /// The place that the body must reach.
    focus: Option<&'b Place>,
    redraws: &'b HashMap<Place, u32>,
    at: Place,
    shapes: usize,
    /// The shapes that read the value at the focus.
    pub(super) focused: Vec<&'s Shape>,
}

impl<'s, 'b> Builder<'s, 'b> {
    pub(super) fn new(
        graph: &'b Graph<'s>,
        supplied: &'b [(Place, BoxedStrategy<Value>)],
        focus: Option<&'b Place>,
        redraws: &'b HashMap<Place, u32>,
    ) -> Self {
        Self { graph, supplied, focus, redraws, at: Place::default(), shapes: 0, focused: Vec::new() }
    }

    pub(super) fn body(&mut self, dice: Dice) -> Value {
        self.here(self.graph.root, dice).ok().flatten().unwrap_or_default()
    }

    fn below(&mut self, step: Step, shape: &'s Shape, dice: Dice) -> Built {
        let dice = match &step {
            Step::Field(name) | Step::Key(name) => dice.fork(name),
            Step::Index(index) => dice.fork((*index as u64).to_le_bytes()),
        };
        self.at.0.push(step);
        let built = self.here(shape, dice);
        self.at.0.pop();
        built
    }

    fn here(&mut self, shape: &'s Shape, dice: Dice) -> Built {
        let redraws = self.redraws.get(&self.at).copied().unwrap_or(0);
        let mut dice = dice.fork(redraws.to_le_bytes());
        if self.focus == Some(&self.at) {
            self.focused.push(shape);
        }
        match self.supplied.iter().find(|(place, _)| place.stands_for(&self.at)) {
            Some((_, values)) => Ok(dice.draw(values)),
            None => self.value(shape, &mut dice),
        }
    }

    /// The steps from here to the focus, if it lies this way.
    fn ahead(&self) -> Option<&'b [Step]> {
        self.focus?.0.strip_prefix(&self.at.0[..])
    }

    fn is_deep(&self) -> bool {
        self.at.0.len() >= DEEP
    }

    fn value(&mut self, shape: &'s Shape, dice: &mut Dice) -> Built {
        if takes_blank(shape) && self.ahead().is_none() && (self.is_deep() || dice.one_in(3)) {
            return Ok(dice.one_in(3).then_some(Value::Null));
        }
        if self.shapes == MOST_SHAPES {
            return Err(Endless);
        }
        self.shapes += 1;
        let built = self.sent(shape, dice);
        self.shapes -= 1;
        built
    }

    fn sent(&mut self, shape: &'s Shape, dice: &mut Dice) -> Built {
        if let Some(layouts) = self.graph.layouts(shape) {
            let mut object = Map::new();
            self.fill(&layouts, &mut object, dice)?;
            return Ok(Some(object.into()));
        }
        match &shape.kind {
            Kind::List(item) => {
                let focus = if let Some([Step::Index(index), ..]) = self.ahead() { index + 1 } else { 0 };
                let items = (0..self.count(Count::of_items(shape), dice).max(focus))
                    .map(|index| Ok(self.below(Step::Index(index), item, *dice)?.unwrap_or_default()));
                let mut items = items.collect::<Result<Vec<Value>, Endless>>()?;
                if rules::is_unique(shape) {
                    let mut seen = HashSet::new();
                    items.retain(|item| seen.insert(item.to_string()));
                }
                Ok(Some(items.into()))
            }
            Kind::Tuple(parts) => {
                let item = |(index, part)| Ok(self.below(Step::Index(index), part, *dice)?.unwrap_or_default());
                parts.iter().enumerate().map(item).collect::<Result<Value, Endless>>().map(Some)
            }
            Kind::Map(value) => {
                let mut object = Map::new();
                self.add_entries(value, Count::of_items(shape), &mut object, dice)?;
                Ok(Some(object.into()))
            }
            Kind::Either(parts) => {
                let plain = parts.iter().find(|part| !part.is_nested()).filter(|_| self.is_deep());
                self.value(plain.unwrap_or(&parts[dice.below(parts.len())]), dice)
            }
            _ => match self.graph.target(shape) {
                Some(inner) => self.value(inner, dice),
                None => Ok(scalar::valid(shape, dice)),
            },
        }
    }

    fn count(&self, Count { min, max }: Count, dice: &mut Dice) -> usize {
        // Long lists within long lists would multiply.
        let max = if self.at.0.len() > 1 { max.map(|max| max.min(min + ITEMS_OVER_THE_LEAST)) } else { max };
        if self.is_deep() { min } else { dice.count(min, max, ITEMS_OVER_THE_LEAST) }
    }

    /// Adds the keys of one of `layouts`.
    fn fill(
        &mut self,
        layouts: &[Layout<'s>],
        object: &mut Map<String, Value>,
        dice: &mut Dice,
    ) -> Result<(), Endless> {
        let Some(layout) = self.choose(layouts, dice) else { return Ok(()) };
        for member in &layout.members {
            let name = member.field.wire;
            let value = match member.content {
                Content::Read(shape) => self.below(Step::Field(name.into()), shape, *dice)?,
                Content::Variant(shape) => {
                    Some(self.below(Step::Field(name.into()), shape, *dice)?.unwrap_or_default())
                }
                Content::Unit => Some(Value::Null),
                Content::Tag(tag) => Some(tag.into()),
                Content::Blank => None,
            };
            if let Some(value) = value {
                object.entry(name).or_insert(value);
            }
        }
        layout.groups.iter().try_for_each(|group| self.fill(group, object, dice))?;
        for [copy, original] in &layout.copies {
            match object.get(*original).cloned() {
                Some(value) => _ = object.insert((*copy).into(), value),
                None => object.retain(|name, _| name != copy),
            }
        }
        layout.rest.iter().try_for_each(|value| self.add_entries(value, Count { min: 0, max: None }, object, dice))
    }

    fn choose<'l>(&self, layouts: &'l [Layout<'s>], dice: &mut Dice) -> Option<&'l Layout<'s>> {
        let wanted = self.ahead().and_then(|steps| steps.first()?.name());
        let cost = |layout: &Layout<'s>| {
            let mut members = layout.all_members().into_iter();
            let reaches =
                members.any(|member| Some(member.field.wire) == wanted && !matches!(member.content, Content::Blank));
            let nested = layout.shapes().into_iter().filter(|shape| self.is_deep() && shape.is_nested());
            if reaches { 0 } else { 1 + nested.count() }
        };
        let least = layouts.iter().map(cost).min()?;
        dice.pick(&layouts.iter().filter(|layout| cost(layout) == least).collect::<Vec<_>>()).copied()
    }

    fn add_entries(
        &mut self,
        value: &'s Shape,
        count: Count,
        object: &mut Map<String, Value>,
        dice: &mut Dice,
    ) -> Result<(), Endless> {
        let mut keys: Vec<String> =
            (0..self.count(count, dice)).map(|nth| format!("{}{nth}", scalar::word(dice))).collect();
        if let Some([Step::Key(wanted), ..]) = self.ahead() {
            keys.pop();
            keys.push(wanted.clone());
        }
        for key in keys {
            let entry = self.below(Step::Key(key.clone()), value, *dice)?;
            object.entry(key).or_insert(entry.unwrap_or_default());
        }
        Ok(())
    }
}
