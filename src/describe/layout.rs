//! The keys of one object, which a form may share with flattened forms and with a union's variants.

use serde_json::Value;

use super::graph::Graph;
use crate::name::{FieldInfo, Names};
use crate::parser::Shape;
use crate::shape::{Constraint, Kind, Presence};

/// One way to read an object. A union has one for each variant.
#[derive(Clone, Default)]
pub(super) struct Layout<'s> {
    pub(super) members: Vec<Member<'s>>,
    /// The maps that take the keys outside `known`.
    pub(super) rest: Vec<&'s Shape>,
    /// At least one layout of each group holds too. They are optional parts and alternatives.
    pub(super) groups: Vec<Vec<Layout<'s>>>,
    /// The fields that are declared here or in a group, whether they are read or not.
    pub(super) known: Vec<&'static FieldInfo>,
    /// The wire names of each copy and of the field that it must equal.
    pub(super) copies: Vec<[&'static str; 2]>,
    /// The wire names of each field that another may make required, and of that other, with the values that do.
    pub(super) conditions: Vec<([&'static str; 2], &'s [Value])>,
    /// The flattened parts that only serde reads.
    pub(super) foreign: Vec<&'s Shape>,
    /// The doc comment of its variant.
    pub(super) doc: &'static str,
    is_strict: bool,
    /// It is strict with some variant of a group.
    pub(super) may_be_strict: bool,
    /// Some part may read any key.
    pub(super) is_open: bool,
}

#[derive(Clone, Copy)]
pub(super) struct Member<'s> {
    pub(super) field: &'static FieldInfo,
    pub(super) content: Content<'s>,
}

#[derive(Clone, Copy)]
pub(super) enum Content<'s> {
    Read(&'s Shape),
    /// The same, for the key that names a variant. It must be sent.
    Variant(&'s Shape),
    /// The key of a variant that holds nothing.
    Unit,
    Tag(&'static str),
    /// Absent or null, as in an optional part that was left out.
    Blank,
}

impl<'s> Content<'s> {
    #[inline]
    pub(super) fn shape(self) -> Option<&'s Shape> {
        if let Self::Read(shape) | Self::Variant(shape) = self { Some(shape) } else { None }
    }
}

impl<'s> Layout<'s> {
    #[inline]
    pub(super) fn refuses_unknown_keys(&self) -> bool {
        self.is_strict && !self.is_open
    }

    /// Its members, and those of its groups.
    #[inline]
    pub(super) fn all_members(&self) -> Vec<Member<'s>> {
        self.members.iter().copied().chain(self.groups.iter().flatten().flat_map(Self::all_members)).collect()
    }

    /// The parsers of all its values.
    #[inline]
    pub(super) fn shapes(&self) -> Vec<&'s Shape> {
        let read = self.all_members().into_iter().filter_map(|member| member.content.shape());
        read.chain(self.rest.iter().copied()).collect()
    }

    /// Drops the members that may not get their key, since an earlier reader keeps it.
    #[inline]
    fn leave(&mut self, kept: &[&str]) {
        self.members.retain(|member| !member.field.keys().any(|key| kept.contains(&key)));
        self.conditions.retain(|(keys, _)| !keys.iter().any(|key| kept.contains(key)));
        self.groups.iter_mut().flatten().for_each(|layout| layout.leave(kept));
    }

    #[inline]
    fn join(mut self, other: Self) -> Self {
        self.members.extend(other.members);
        self.rest.extend(other.rest);
        self.groups.extend(other.groups);
        self.known.extend(other.known);
        self.copies.extend(other.copies);
        self.conditions.extend(other.conditions);
        self.foreign.extend(other.foreign);
        self.may_be_strict |= other.may_be_strict;
        Self { is_strict: self.is_strict || other.is_strict, is_open: self.is_open || other.is_open, ..self }
    }

    /// A layout that needs one of `ways`. The keys of all count as known, as they do for the parser.
    #[inline]
    fn any_of(ways: Vec<Vec<Self>>) -> Self {
        let is_strict = ways.iter().any(|way| !way.is_empty() && way.iter().all(|layout| layout.is_strict));
        let mut group: Vec<Self> = ways.into_iter().flatten().collect();
        let known = group.iter().flat_map(|layout| layout.known.iter().copied()).collect();
        let is_open = group.iter().any(|layout| layout.is_open);
        let may_be_strict = group.iter().any(|layout| layout.may_be_strict);
        let foreign = group.iter().flat_map(|layout| layout.foreign.iter().copied()).collect();
        for layout in &mut group {
            // Only the whole object knows which keys are left over.
            (layout.is_strict, layout.rest) = (false, Vec::new());
        }
        Self { groups: vec![group], known, foreign, is_strict, may_be_strict, is_open, ..Self::default() }
    }
}

impl<'s> Graph<'s> {
    /// The ways to read the object of `shape`. It is `None` unless the keys are settled by `shape` itself.
    #[inline]
    pub(super) fn layouts(&self, shape: &'s Shape) -> Option<Vec<Layout<'s>>> {
        let is_form = matches!(shape.kind, Kind::Record { .. } | Kind::Union { .. });
        let is_settled = is_form || (shape.is_strict && self.reads_only_objects(shape, &mut Vec::new()));
        let mut layouts = is_settled.then(|| self.own_layouts(shape, &mut Vec::new()))?;
        // Unless it is flattened, such an enum refuses other keys.
        layouts.iter_mut().for_each(|layout| layout.may_be_strict |= shape.is_keyed);
        Some(layouts)
    }

    #[inline]
    pub(super) fn needs_key(&self, member: &Member<'s>) -> bool {
        match member.content {
            Content::Read(shape) => !self.may_be_absent(shape),
            Content::Variant(_) | Content::Unit | Content::Tag(_) => true,
            Content::Blank => false,
        }
    }

    #[inline]
    fn reads_only_objects(&self, shape: &'s Shape, seen: &mut Vec<&'s Shape>) -> bool {
        if seen.iter().any(|known| std::ptr::eq(*known, shape)) {
            return true;
        }
        seen.push(shape);
        let inner = match &shape.kind {
            Kind::Record { .. } | Kind::Union { .. } => return true,
            Kind::Either(_) => shape.children(),
            _ => self.target(shape).into_iter().collect(),
        };
        let is_plain = |part: &Shape| !part.is_tolerant && part.presence == Presence::Required;
        !inner.is_empty() && inner.into_iter().all(|part| is_plain(part) && self.reads_only_objects(part, seen))
    }

    /// Of a part that shares its parent's object.
    #[inline]
    fn shared_layouts(&self, shape: &'s Shape, within: &mut Vec<&'s Shape>) -> Vec<Layout<'s>> {
        let own = self.own_layouts(shape, within);
        let mut left_out = Layout::default();
        if !shape.is_tolerant {
            // A map that shares its object is never blank.
            if shape.presence == Presence::Required || matches!(shape.kind, Kind::Map(_)) {
                return own;
            }
            for &field in own.iter().flat_map(|layout| &layout.known) {
                if left_out.members.iter().all(|member| member.field.wire != field.wire) {
                    left_out.members.push(Member { field, content: Content::Blank });
                }
            }
        }
        vec![Layout::any_of(vec![own, vec![left_out]])]
    }

    #[inline]
    fn own_layouts(&self, shape: &'s Shape, within: &mut Vec<&'s Shape>) -> Vec<Layout<'s>> {
        let open = Layout { is_open: true, ..Layout::default() };
        // A form that is flattened into itself would have no end.
        if within.iter().any(|known| std::ptr::eq(*known, shape)) {
            return vec![open];
        }
        within.push(shape);
        let declaring = |fields: &'static [FieldInfo]| Layout {
            known: fields.iter().filter(|field| !field.flattened).collect(),
            ..Layout::default()
        };
        let mut layouts = match &shape.kind {
            Kind::Record { names, fields } => {
                let copies = shape.constraints.iter().filter_map(|constraint| match *constraint {
                    Constraint::Confirms { copy, original } => Some([copy, original].map(|at| names.fields[at].wire)),
                    _ => None,
                });
                let conditions = shape.constraints.iter().filter_map(|constraint| match constraint {
                    Constraint::RequiredIf { optional, on, values } => {
                        Some(([optional, on].map(|at| names.fields[*at].wire), &values[..]))
                    }
                    _ => None,
                });
                let (copies, conditions) = (copies.collect(), conditions.collect());
                let mut layouts = vec![Layout { copies, conditions, ..declaring(names.fields) }];
                for (position, part) in fields {
                    let field = &names.fields[*position];
                    if field.flattened {
                        layouts = product(names, &layouts, self.shared_layouts(part, within));
                    } else {
                        let member = Member {
                            field,
                            content: if shape.is_keyed { Content::Variant(part) } else { Content::Read(part) },
                        };
                        layouts.iter_mut().for_each(|layout| layout.members.push(member));
                    }
                }
                layouts
            }
            Kind::Union { names, tag, variants, untagged } => {
                let named = variants.iter().map(|(name, variant)| (Content::Tag(name), variant));
                let layouts = |(content, variant)| {
                    let members = vec![Member { field: &names.fields[*tag], content }];
                    let declared = if let Content::Tag(name) = content { shape.variant(name) } else { None };
                    product(
                        names,
                        &[Layout {
                            members,
                            doc: declared.map_or("", |variant| variant.doc),
                            ..declaring(names.fields)
                        }],
                        self.shared_layouts(variant, within),
                    )
                };
                named
                    .chain(variants[untagged.clone()].iter().map(|(_, variant)| (Content::Blank, variant)))
                    .flat_map(layouts)
                    .collect()
            }
            Kind::Either(parts) => {
                vec![Layout::any_of(parts.iter().map(|part| self.shared_layouts(part, within)).collect())]
            }
            Kind::Map(value) => vec![Layout { rest: vec![value], ..open }],
            Kind::Choice(_) if shape.is_keyed => {
                let unit = |field| Layout {
                    members: vec![Member { field, content: Content::Unit }],
                    ..declaring(shape.variants)
                };
                shape.variants.iter().map(unit).collect()
            }
            Kind::Unknown => vec![Layout { foreign: vec![shape], ..open }],
            Kind::Anything => vec![Layout::default()],
            Kind::Nothing => vec![Layout::any_of(Vec::new())],
            _ => self.target(shape).map_or(vec![open], |inner| self.shared_layouts(inner, within)),
        };
        within.pop();
        for layout in layouts.iter_mut().filter(|_| shape.is_strict) {
            (layout.is_strict, layout.may_be_strict) = (true, true);
        }
        layouts
    }
}

#[inline]
fn product<'s>(form: &Names, earlier: &[Layout<'s>], part: Vec<Layout<'s>>) -> Vec<Layout<'s>> {
    let join = |earlier: &Layout<'s>, mut part: Layout<'s>| {
        if form.keeps_keys {
            part.leave(&earlier.known.iter().flat_map(|field| field.keys()).collect::<Vec<_>>());
        }
        earlier.clone().join(part)
    };
    earlier.iter().flat_map(|earlier| part.iter().map(|part| join(earlier, part.clone()))).collect()
}
