//! What a person typed, for showing a form again.

use std::collections::BTreeMap;
use std::fmt;
use std::marker::PhantomData;

use super::Options;
use super::execute::open;
use crate::input::source::Source;
use crate::input::{Input, Scalar};
use crate::name::{PathIn, Segment, Step};
use crate::parser::Shape;
use crate::parser::keys::{self, DUPLICATE};
use crate::parser::shape::{Identity, Kind};

/// What was typed into the form `S`, whether it parsed or not, from [`Form::draft`](super::Form::draft).
///
/// [`secret`](crate::Parser::secret) fields and files are never in it, and `Debug` shows no value. The default is the
/// empty form, for a page's first showing. The values are the client's text, so the template must escape them.
///
/// ```
/// # use formwork::prelude::*;
/// form! { #[derive(Debug)] struct Item { quantity: u32 } }
/// form! { #[derive(Debug)] struct Order { pin: String = text().secret(), items: Vec<Item> } }
///
/// let body = source::urlencoded("pin=1234&items[2][quantity]=lots");
/// let Err(Rejection::Invalid(errors)) = Order::from_source(body) else { panic!() };
/// let draft = Order::form().draft(body, &Options::new());
///
/// assert_eq!(draft.value(Order::pin), None);
/// assert_eq!(draft.rows(Order::items).collect::<Vec<_>>(), [2]);
///
/// let quantity = Order::items.at(2).field(Item::quantity);
/// assert_eq!(quantity.input_name(), "items[2][quantity]");
/// assert_eq!(draft.value(&quantity), Some("lots"));
/// assert_eq!(errors.first(&quantity).unwrap().message(), "Must be a whole number.");
/// ```
pub struct Draft<S> {
    root: Sent,
    form: PhantomData<fn() -> S>,
}

#[derive(Clone, Default)]
struct Sent {
    value: Option<String>,
    named: BTreeMap<String, Sent>,
    rows: BTreeMap<usize, Sent>,
}

impl<S> Draft<S> {
    /// A body that cannot be read leaves the draft empty.
    pub(crate) fn capture(shape: &Shape, source: impl Source, options: &Options) -> Self {
        let Ok(document) = open::<S>(source, options) else { return Self::default() };
        let mut capture = Capture::default();
        capture.find_definitions(shape);
        Self { root: capture.sent(vec![Reading { shape, is_secret: false }], document.root()), form: PhantomData }
    }

    /// The text of one control. Of a repeated name it is the last.
    pub fn value(&self, path: impl PathIn<S>) -> Option<&str> {
        self.find(path)?.value.as_deref()
    }

    /// Whether a checkbox was sent as ticked.
    pub fn is_ticked(&self, path: impl PathIn<S>) -> bool {
        self.value(path).and_then(|word| crate::value::from_word(word.trim())) == Some(true)
    }

    /// The texts of a list of single values, such as a group of checkboxes.
    pub fn values<P: PathIn<S>>(&self, path: P) -> impl Iterator<Item = &str> + use<'_, S, P> {
        self.find(path).into_iter().flat_map(|list| list.rows.values()).filter_map(|row| row.value.as_deref())
    }

    /// The indices that were sent for a list, in order. Errors name the same ones.
    pub fn rows<P: PathIn<S>>(&self, path: P) -> impl Iterator<Item = usize> + use<'_, S, P> {
        self.find(path).into_iter().flat_map(|list| list.rows.keys().copied())
    }

    /// The keys that were sent for a map, in order.
    pub fn keys<P: PathIn<S>>(&self, path: P) -> impl Iterator<Item = &str> + use<'_, S, P> {
        self.find(path).into_iter().flat_map(|map| map.named.keys().map(String::as_str))
    }

    fn find(&self, path: impl PathIn<S>) -> Option<&Sent> {
        path.into_path().segments().try_fold(&self.root, |sent, segment| match segment {
            Segment::Field(name) | Segment::Key(name) => sent.named.get(name),
            Segment::Index(index) => sent.rows.get(&index),
        })
    }
}

/// One way in which a value may be read. Alternatives and variants give it several, and it is secret if any says so.
#[derive(Clone, Copy)]
struct Reading<'s> {
    shape: &'s Shape,
    is_secret: bool,
}

#[derive(Default)]
struct Capture<'s> {
    definitions: Vec<(Identity, &'s Shape)>,
}

/// The ways to read each member of an object, by its place, with the name that paths know it by.
type Members<'s> = BTreeMap<u32, (Step, Vec<Reading<'s>>)>;

impl<'s> Capture<'s> {
    fn find_definitions(&mut self, shape: &'s Shape) {
        if let Kind::Definition(identity, inner) = &shape.kind {
            self.definitions.push((*identity, inner));
        }
        shape.parts().into_iter().chain(shape.outline.as_deref()).for_each(|part| self.find_definitions(part));
    }

    /// Follows every shape that reads the same input, and keeps each once.
    fn expand(&self, mut open: Vec<Reading<'s>>) -> Vec<Reading<'s>> {
        let mut all: Vec<Reading<'s>> = Vec::new();
        while let Some(Reading { shape, is_secret }) = open.pop() {
            let is_secret = is_secret || shape.is_secret;
            if all.iter().any(|known| std::ptr::eq(known.shape, shape) && known.is_secret == is_secret) {
                continue;
            }
            all.push(Reading { shape, is_secret });
            let sharing = match &shape.kind {
                Kind::Back(wanted) => self
                    .definitions
                    .iter()
                    .find(|(identity, _)| identity == wanted)
                    .map(|(_, inner)| *inner)
                    .into_iter()
                    .collect(),
                _ => shape.sharing(),
            };
            open.extend(sharing.into_iter().map(|shape| Reading { shape, is_secret }));
        }
        all
    }

    fn sent(&self, readings: Vec<Reading<'s>>, input: Input<'_>) -> Sent {
        let readings = self.expand(readings);
        let is_secret = readings.iter().any(|reading| reading.is_secret);
        let mut sent = Sent::default();

        let item_of = |reading: &Reading<'s>| {
            if let Kind::List(shape) = &reading.shape.kind { Some(Reading { shape, is_secret }) } else { None }
        };
        let items: Vec<_> = readings.iter().filter_map(item_of).collect();
        for item in input.items().filter(|_| !items.is_empty()).into_iter().flatten() {
            sent.rows.extend(item.index.map(|index| (index, self.sent(items.clone(), item.input))));
        }
        for (place, (step, readings)) in members(&readings, input) {
            sent.named.insert(step.segment().to_string(), self.sent(readings, input.go_to(place)));
        }
        // Where a list or a form belongs, a plain value might be a secret part of it.
        if !is_secret && items.is_empty() && !readings.iter().any(|reading| reading.shape.holds_secret()) {
            sent.value = text_of(input);
        }
        sent
    }
}

fn members<'s>(readings: &[Reading<'s>], input: Input<'_>) -> Members<'s> {
    static TAG: std::sync::LazyLock<Shape> = std::sync::LazyLock::new(Shape::default);
    let mut members = Members::new();
    let mut add = |place, step, reading| members.entry(place).or_insert_with(|| (step, Vec::new())).1.push(reading);
    let mut declared = Vec::new();
    for &Reading { shape, is_secret } in readings {
        let (names, fields): (_, Vec<(usize, &Shape)>) = match &shape.kind {
            Kind::Record { names, fields } => {
                (*names, fields.iter().map(|(position, shape)| (*position, shape)).collect())
            }
            Kind::Union { names, tag, .. } => (*names, vec![(*tag, &*TAG)]),
            _ => continue,
        };
        declared.push(names);
        let mut slots = vec![0; names.fields.len()];
        keys::locate(names, input, &mut slots);
        for (position, shape) in fields.into_iter().filter(|(position, _)| !matches!(slots[*position], 0 | DUPLICATE)) {
            add(slots[position], Step::Field(names, position), Reading { shape, is_secret });
        }
    }
    let declared = keys::Known { names: declared.into(), ..keys::Known::default() };
    for &Reading { shape, is_secret } in readings {
        let Kind::Map(shape) = &shape.kind else { continue };
        for member in input.members().into_iter().flatten().filter(|member| !declared.knows(*member)) {
            add(member.place(), Step::key(member.key()), Reading { shape, is_secret });
        }
    }
    members
}

fn text_of(input: Input<'_>) -> Option<String> {
    match input.scalar() {
        Scalar::Text(text) | Scalar::Numeral(text) | Scalar::Datetime(text) => Some(text.to_owned()),
        Scalar::Bool(value) => Some(value.to_string()),
        Scalar::Unsigned(number) => Some(number.to_string()),
        Scalar::Signed(number) => Some(number.to_string()),
        Scalar::Float(number) => Some(format!("{number:?}")),
        Scalar::Missing | Scalar::Undecodable | Scalar::File(_) | Scalar::Nested => None,
    }
}

impl<S> Default for Draft<S> {
    fn default() -> Self {
        Self { root: Sent::default(), form: PhantomData }
    }
}

impl<S> Clone for Draft<S> {
    fn clone(&self) -> Self {
        Self { root: self.root.clone(), form: PhantomData }
    }
}

impl<S> fmt::Debug for Draft<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Draft").finish_non_exhaustive()
    }
}
