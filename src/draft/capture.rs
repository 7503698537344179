//! Copies a body into a draft, but for what may be secret.
//!
//! Alternatives and variants can reach one value by different ways, and it is secret if any of them says so. So a first
//! pass visits each node once, after all that lead to it and with all its roles. Only a second pass copies any text.

use std::collections::{BTreeMap, HashMap};
use std::sync::Arc;

use super::Sent;
use super::role::Role;
use crate::cursor::Input;
use crate::parser::Shape;
use crate::parser::keys::{self, DUPLICATE};
use crate::shape::{Constraint, Graph, Keys, Kind, Spelling};
use crate::value::{from_word, has_tick};

/// A draft is made to be shown, so the budget is charged about a unit for each byte of the page. A control's name is
/// repeated in its ids and its attributes.
const FOR_A_CONTROL: usize = 512;
const FOR_A_BYTE_OF_ITS_NAME: usize = 8;
const FOR_ANY_PAGE: usize = 4 << 20;

/// A row's controls are shown whether they were sent or not. But a page may show only those of one variant.
const MOST_CONTROLS_CHARGED: usize = 8;

/// So many rows past a list's bound are shown, for the user to remove.
const SPARE_ROWS: usize = 100;

/// It is `None` if the page would be out of all proportion to the body.
#[inline]
pub(super) fn capture(shape: &Shape, root: Input<'_>) -> Option<Sent> {
    let mut capture = Capture {
        graph: Graph::new(shape),
        open: BTreeMap::from([(root.place(), Open { roles: vec![Role::new(shape, false)], name_bytes: 0 })]),
        is_hidden: vec![false; root.span().end],
        may_hold_secret: HashMap::new(),
    };
    root.budget().grant(FOR_ANY_PAGE);
    let mut visited = Vec::new();
    while let Some((place, open)) = capture.open.pop_first() {
        visited.push(capture.visit(open, root.go_to(place), false)?);
    }
    let mut copied = HashMap::new();
    for visit in visited.into_iter().rev() {
        copied.insert(visit.place, Arc::new(capture.copy(visit, root, &copied)));
    }
    // With no budget left, a group that holds a secret may not have opened.
    copied.remove(&root.place()).filter(|_| !root.budget().is_overspent()).map(Arc::unwrap_or_clone)
}

struct Capture<'s> {
    graph: Graph<'s>,
    /// The nodes that are still to be visited, by place.
    open: BTreeMap<u32, Open<'s>>,
    /// By place.
    is_hidden: Vec<bool>,
    may_hold_secret: HashMap<*const Shape, bool>,
}

#[derive(Default)]
struct Open<'s> {
    roles: Vec<Role<'s>>,
    /// The length of its control's name.
    name_bytes: usize,
}

/// What the first pass found at a node. Its rows and its members are given by their places.
#[derive(Default)]
struct Visit<'a> {
    place: u32,
    has_value: bool,
    /// It is a box that is ticked, whatever its last value says.
    has_tick: bool,
    takes_file: bool,
    rows: Vec<(usize, u32)>,
    /// In a text source, a single value is also a list of one.
    own_row: Option<Box<Visit<'a>>>,
    named: Vec<(&'a str, u32)>,
}

/// The members of an object by their places, each with its roles and the name that paths know it by.
type Members<'s, 'a> = BTreeMap<u32, (Option<&'a str>, Vec<Role<'s>>)>;

impl<'s> Capture<'s> {
    #[inline]
    fn visit<'a>(
        &mut self,
        Open { roles, name_bytes }: Open<'s>,
        input: Input<'a>,
        is_own_row: bool,
    ) -> Option<Visit<'a>> {
        let (mut members, mut items, mut has_value) = (Members::new(), Vec::new(), roles.is_empty());
        let mut roles = Role::with_sharing(&self.graph, roles);
        // A declared name goes before a map's key.
        roles.sort_by_key(|role| matches!(role.shape.kind, Kind::Map(_)));
        let is_one_string = input.as_str().is_some() && roles.iter().any(|role| role.shape.is_one_string());
        let is_flag = |role: &Role<'_>| role.shape.spelling == Spelling::Flag;
        let has_tick =
            roles.iter().any(|role| matches!(role.shape.kind, Kind::Checkbox) && has_tick(input, is_flag(role)));
        let is_option = |role: &Role<'_>| match (&role.shape.kind, input.as_str()) {
            (Kind::Choice(names), Some(sent)) => names.iter().any(|name| name == sent),
            _ => false,
        };
        let is_option = roles.iter().any(is_option);
        for role in &roles {
            has_value |= is_one_string || !leads_on(role.shape);
            match &role.shape.kind {
                _ if is_one_string && !role.is_secret && !self.may_hold_secret(role.shape) => {}
                // Its items may be secret, and one control has them all.
                Kind::List(_) | Kind::Tuple(_) if is_one_string => self.hide(input),
                Kind::List(item) => items.push(Role::new(item, role.is_secret)),
                // With an item left out, a secret could stand at any position.
                Kind::Tuple(parts) => items.extend(parts.iter().map(|part| Role::new(part, role.is_secret))),
                _ if input.is_object() => self.add_members(role, &roles, input, &mut members),
                Kind::Record { .. } | Kind::Either(_) | Kind::Definition(..) if is_option && !role.is_secret => {}
                // Where a form belongs, a plain value might be a secret part of it.
                _ if role.is_secret || self.may_hold_secret(role.shape) => self.hide(input),
                _ => {}
            }
        }
        let controls = 1 + declared_fields(&roles).min(MOST_CONTROLS_CHARGED).saturating_sub(members.len());
        input.budget().spend(controls * (FOR_A_CONTROL + FOR_A_BYTE_OF_ITS_NAME * name_bytes))?;

        let takes_file = roles.iter().any(|role| matches!(role.shape.kind, Kind::File));
        let mut visit = Visit { place: input.place(), has_value, has_tick, takes_file, ..Visit::default() };
        let mut room = if has_value { usize::MAX } else { most_rows(&roles) };
        let counts_blanks = !roles.iter().any(|role| role.shape.skips_blanks);
        for item in (!items.is_empty()).then(|| input.items()).flatten().into_iter().flatten() {
            let open = Open { roles: items.clone(), name_bytes: name_bytes + "[0]".len() };
            if item.input.place() != input.place() {
                let Some(left) = room.checked_sub(usize::from(counts_blanks || !item.input.is_blank_throughout()))
                else {
                    break;
                };
                room = left;
                self.leave_open(item.input, open)?;
                visit.rows.extend(item.index.map(|index| (index, item.input.place())));
            } else if !(is_own_row && has_value) {
                visit.own_row = Some(Box::new(self.visit(open, item.input, true)?));
            } else if open.roles.iter().any(|role| role.is_secret || self.may_hold_secret(role.shape)) {
                self.hide(input);
            }
        }
        for (place, (name, roles)) in members {
            self.leave_open(input.go_to(place), Open { roles, name_bytes: name_bytes + name.map_or(0, str::len) + 2 })?;
            visit.named.extend(name.map(|name| (name, place)));
        }
        Some(visit)
    }

    #[inline]
    fn leave_open(&mut self, input: Input<'_>, Open { roles, name_bytes }: Open<'s>) -> Option<()> {
        let open = self.open.entry(input.place()).or_default();
        open.roles.extend(roles);
        open.name_bytes = open.name_bytes.max(name_bytes);
        // The list of what is still to do must not outgrow the budget either.
        usize::try_from(input.budget().left()).ok()?.checked_sub(self.open.len() * FOR_A_CONTROL).map(drop)
    }

    #[inline]
    fn add_members<'a>(&mut self, role: &Role<'s>, all: &[Role<'s>], object: Input<'a>, members: &mut Members<'s, 'a>) {
        let mut add = |place, name: Option<&'a str>, role: Option<Role<'s>>| {
            let (known_name, roles) = members.entry(place).or_default();
            *known_name = known_name.or(name);
            roles.extend(role);
        };
        let (names, fields, tag) = match &role.shape.kind {
            Kind::Record { names, fields } => (*names, &fields[..], None),
            Kind::Union { names, tag, .. } => (*names, &[][..], Some(*tag)),
            Kind::Map(value) if !role.is_secret => {
                // serde does not say whether what it reads is secret.
                let may_be_serdes = |entry: Input<'_>| {
                    all.iter().any(|other| match other.shape.serde_keys {
                        Keys::These(keys) | Keys::OneOf(keys) => entry.key_among(keys).is_some(),
                        Keys::Any => true,
                    })
                };
                let add_entry = |entry: Input<'a>| {
                    add(entry.place(), (!may_be_serdes(entry)).then(|| entry.key()), Some(Role::new(value, false)));
                };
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
        let find = || graph.holds(shape, |part| part.is_secret() || graph.is_undescribed(part));
        *self.may_hold_secret.entry(shape).or_insert_with(find)
    }

    #[inline]
    fn hide(&mut self, value: Input<'_>) {
        self.is_hidden[value.span()].fill(true);
    }

    /// `copied` has all that lies after it.
    #[inline]
    fn copy(&self, visit: Visit<'_>, root: Input<'_>, copied: &HashMap<u32, Arc<Sent>>) -> Sent {
        let input = root.go_to(visit.place);
        let as_ticked =
            |word: String| if visit.has_tick && from_word(word.trim()) != Some(true) { "on".into() } else { word };
        let value = visit.has_value.then(|| input.to_text()).flatten().map(as_ticked);
        let own_row = visit.own_row.map(|row| (0, Arc::new(self.copy(*row, root, copied))));
        let inner = |place| copied.get(&place).cloned();
        Sent {
            value: value.filter(|_| !self.is_hidden[input.span()].contains(&true)),
            had_file: visit.takes_file && input.file().is_some(),
            is_canonical: !input.is_textual() || input.as_str().is_none(),
            rows: visit
                .rows
                .into_iter()
                .filter_map(|(index, place)| Some((index, inner(place)?)))
                .chain(own_row)
                .collect(),
            named: visit.named.into_iter().filter_map(|(name, place)| Some((name.to_owned(), inner(place)?))).collect(),
        }
    }
}

/// The most that any one form has.
#[inline]
fn declared_fields(roles: &[Role<'_>]) -> usize {
    let of_one = |role: &Role<'_>| if let Kind::Record { fields, .. } = &role.shape.kind { fields.len() } else { 0 };
    roles.iter().map(of_one).max().unwrap_or(0)
}

/// How many rows are shown of a group with these roles.
#[inline]
fn most_rows(roles: &[Role<'_>]) -> usize {
    let bound = |constraint: &Constraint| if let Constraint::Length { max, .. } = constraint { *max } else { None };
    let of_one = |role: &Role<'_>| match role.shape.kind {
        Kind::List(_) | Kind::Tuple(_) => role.shape.constraints.iter().filter_map(bound).min().unwrap_or(usize::MAX),
        _ => 0,
    };
    roles.iter().map(of_one).max().unwrap_or(0).saturating_add(SPARE_ROWS)
}

/// Whether `shape` has no control of its own, and only hands a single value on to others.
#[inline]
fn leads_on(shape: &Shape) -> bool {
    matches!(shape.kind, Kind::List(_) | Kind::Tuple(_) | Kind::Either(_) | Kind::Definition(..))
}
