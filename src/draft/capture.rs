//! Copies a body into a draft, but for what may be secret.

use std::collections::{BTreeMap, HashMap};

use crate::input::Input;
use crate::name::{Names, Path, Segment};
use crate::parser::Shape;
use crate::parser::keys::{self, DUPLICATE};
use crate::shape::{Graph, Kind, Spelling};
use crate::value::{from_word, has_tick};

/// One value of a draft, with the values inside it.
#[derive(Clone, Default)]
pub(crate) struct Sent {
    pub(crate) value: Option<String>,
    pub(crate) named: BTreeMap<String, Sent>,
    pub(crate) rows: BTreeMap<usize, Sent>,
    place: u32,
    /// It is a box that is ticked, whatever its last value says.
    has_tick: bool,
}

impl Sent {
    #[inline]
    pub(crate) fn find(&self, path: &Path) -> Option<&Self> {
        path.segments().try_fold(self, |sent, segment| match segment {
            Segment::Field(name) | Segment::Key(name) => sent.named.get(name),
            Segment::Index(index) => sent.rows.get(&index),
        })
    }
}

/// Alternatives and variants can reach one value by different ways, and it is secret if any of them says so. So a first
/// pass follows every way and marks the secret nodes, and only a second copies any text.
#[inline]
pub(super) fn capture(shape: &Shape, root: Input<'_>) -> Sent {
    let is_hidden = vec![false; root.span().end];
    let mut capture = Capture { graph: Graph::new(shape), is_hidden, may_hold_secret: HashMap::new() };
    let mut sent = capture.visit(vec![Role::new(shape, false)], root);
    capture.copy_text(&mut sent, root);
    sent
}

struct Capture<'s> {
    graph: Graph<'s>,
    /// By place.
    is_hidden: Vec<bool>,
    may_hold_secret: HashMap<*const Shape, bool>,
}

/// One way in which a value may be read.
#[derive(Clone)]
struct Role<'s> {
    shape: &'s Shape,
    is_secret: bool,
    /// The forms that surely read the same object, and so keep their keys from a map.
    beside: Vec<&'static Names>,
}

impl<'s> Role<'s> {
    #[inline]
    fn new(shape: &'s Shape, is_secret: bool) -> Self {
        Self { shape, is_secret, beside: Vec::new() }
    }

    #[inline]
    fn is_same(&self, other: &Self) -> bool {
        std::ptr::eq(self.shape, other.shape)
            && self.is_secret == other.is_secret
            && self.beside.len() == other.beside.len()
            && self.beside.iter().all(|names| other.is_beside(names))
    }

    #[inline]
    fn is_beside(&self, names: &Names) -> bool {
        self.beside.iter().any(|known| std::ptr::eq(*known, names))
    }

    /// The members that a map in this role would get.
    #[inline]
    fn rest<'a>(&self, object: Input<'a>) -> Vec<Input<'a>> {
        let mut claimed = Vec::new();
        self.beside.iter().for_each(|names| _ = keys::each_match(names, object, |_, place| claimed.push(place)));
        object.members_outside(&mut claimed)
    }
}

/// The members of an object by their places, each with its roles and the name that paths know it by.
type Members<'s, 'a> = BTreeMap<u32, (Option<&'a str>, Vec<Role<'s>>)>;

impl<'s> Capture<'s> {
    #[inline]
    fn visit(&mut self, roles: Vec<Role<'s>>, input: Input<'_>) -> Sent {
        let (mut members, mut items) = (Members::new(), Vec::new());
        let mut roles = self.with_sharing(roles);
        // A declared name goes before a map's key.
        roles.sort_by_key(|role| matches!(role.shape.kind, Kind::Map(_)));
        let is_one_string = input.as_str().is_some() && roles.iter().any(|role| role.shape.is_one_string());
        let is_flag = |role: &Role<'_>| role.shape.spelling == Spelling::Flag;
        let has_tick =
            roles.iter().any(|role| matches!(role.shape.kind, Kind::Checkbox) && has_tick(input, is_flag(role)));
        for role in roles {
            match &role.shape.kind {
                _ if is_one_string && !role.is_secret && !self.may_hold_secret(role.shape) => {}
                Kind::List(item) => items.push(Role::new(item, role.is_secret)),
                // With an item left out, a secret could stand at any position.
                Kind::Tuple(parts) => items.extend(parts.iter().map(|part| Role::new(part, role.is_secret))),
                _ if input.members().is_some() => self.add_members(&role, input, &mut members),
                // Where a form belongs, a plain value might be a secret part of it.
                _ if role.is_secret || self.may_hold_secret(role.shape) => self.hide(input),
                _ => {}
            }
        }
        let mut sent = Sent { place: if items.is_empty() { input.place() } else { 0 }, has_tick, ..Sent::default() };
        for item in input.items().filter(|_| !items.is_empty()).into_iter().flatten() {
            let row = self.visit(items.clone(), item.input);
            sent.rows.extend(item.index.map(|index| (index, row)));
        }
        for (place, (name, roles)) in members {
            let member = self.visit(roles, input.go_to(place));
            sent.named.extend(name.map(|name| (name.to_owned(), member)));
        }
        sent
    }

    /// Adds every role that reads the same input as one of these.
    #[inline]
    fn with_sharing(&self, mut open: Vec<Role<'s>>) -> Vec<Role<'s>> {
        let mut all: Vec<Role<'s>> = Vec::new();
        while let Some(mut role) = open.pop() {
            role.is_secret |= role.shape.is_secret;
            self.add_sure_forms(role.shape, &mut role, &mut Vec::new());
            if !all.iter().any(|known| known.is_same(&role)) {
                open.extend(self.graph.sharing(role.shape).into_iter().map(|shape| Role { shape, ..role.clone() }));
                all.push(role);
            }
        }
        all
    }

    /// Adds the forms that read the object of `shape` whichever alternatives and variants are taken.
    #[inline]
    fn add_sure_forms(&self, shape: &'s Shape, role: &mut Role<'s>, seen: &mut Vec<*const Shape>) {
        if let Kind::Record { names, .. } | Kind::Union { names, .. } = shape.kind {
            role.beside.extend((!role.is_beside(names)).then_some(names));
        }
        if matches!(shape.kind, Kind::Record { .. } | Kind::Definition(..)) && !seen.contains(&(shape as *const _)) {
            seen.push(shape);
            self.graph.sharing(shape).into_iter().for_each(|part| self.add_sure_forms(part, role, seen));
        }
    }

    #[inline]
    fn add_members<'a>(&mut self, role: &Role<'s>, object: Input<'a>, members: &mut Members<'s, 'a>) {
        let mut add = |place, name: Option<&'a str>, role: Option<Role<'s>>| {
            let (known_name, roles) = members.entry(place).or_default();
            *known_name = known_name.or(name);
            roles.extend(role);
        };
        let (names, fields, tag) = match &role.shape.kind {
            Kind::Record { names, fields } => (*names, &fields[..], None),
            Kind::Union { names, tag, .. } => (*names, &[][..], Some(*tag)),
            Kind::Map(value) => {
                let add_entry =
                    |entry: Input<'a>| add(entry.place(), Some(entry.key()), Some(Role::new(value, role.is_secret)));
                return role.rest(object).into_iter().for_each(add_entry);
            }
            Kind::Either(_) | Kind::Definition(..) if !self.graph.is_undescribed(role.shape) => return,
            _ if role.is_secret || self.graph.is_undescribed(role.shape) => {
                return role.rest(object).into_iter().for_each(|member| self.hide(member));
            }
            _ => return,
        };
        let mut places = vec![0; names.fields.len()];
        keys::locate(names, object, &mut places);
        keys::each_match(names, object, |position, place| {
            let name = (places[position] != DUPLICATE).then_some(names.fields[position].wire);
            let shape_at = |wanted| fields.iter().find(|(position, _)| *position == wanted).map(|(_, shape)| shape);
            let copies = role.shape.copies_of(position);
            let is_secret = role.is_secret
                || (copies.len() > 1 && copies.into_iter().filter_map(shape_at).any(|copy| self.may_hold_secret(copy)));
            match shape_at(position) {
                Some(shape) => add(place, name, Some(Role::new(shape, is_secret))),
                None if is_secret => self.hide(object.go_to(place)),
                None if tag == Some(position) => add(place, name, None),
                None => {}
            }
        });
    }

    #[inline]
    fn may_hold_secret(&mut self, shape: &'s Shape) -> bool {
        let graph = &self.graph;
        let find = || graph.holds(shape, |part| part.is_secret || graph.is_undescribed(part));
        *self.may_hold_secret.entry(shape).or_insert_with(find)
    }

    #[inline]
    fn hide(&mut self, value: Input<'_>) {
        self.is_hidden[value.span()].fill(true);
    }

    #[inline]
    fn copy_text(&self, sent: &mut Sent, root: Input<'_>) {
        let value = root.go_to(sent.place);
        let as_ticked =
            |word: String| if sent.has_tick && from_word(word.trim()) != Some(true) { "on".into() } else { word };
        sent.value = value.spelling().map(as_ticked).filter(|_| !self.is_hidden[value.span()].contains(&true));
        sent.named.values_mut().chain(sent.rows.values_mut()).for_each(|inner| self.copy_text(inner, root));
    }
}
