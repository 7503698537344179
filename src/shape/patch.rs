//! What a partial update of a value may send.

use super::{Constraint, Graph, Identity, Kind, Presence, Shape};

impl Shape {
    /// No key of a record is required and none has a default, down to each list, which is replaced as a whole.
    #[inline]
    pub(crate) fn of_patch(&self) -> Self {
        let graph = Graph::new(self);
        // The forms inside a list may refer to definitions that the patch no longer has.
        Self { definitions: vec![self.clone()], ..Self::as_one_description(&|| graph.merged(self)) }
    }
}

impl Graph<'_> {
    #[inline]
    fn merged(&self, shape: &Shape) -> Shape {
        let member = |part: &Shape| {
            let part = self.merged(part);
            let is_blankable = !part.needs_key && !matches!(part.presence, Presence::Required | Presence::Omissible(_));
            Shape {
                presence: if is_blankable { Presence::Optional } else { Presence::Omissible(None) },
                needs_key: false,
                ..part
            }
        };
        let kind = match &shape.kind {
            Kind::Record { names, fields } => {
                let field = |(position, part): &(usize, Shape)| match names.fields[*position].flattened {
                    true => (*position, Shape { presence: Presence::Required, ..self.merged(part) }),
                    false => (*position, member(part)),
                };
                Kind::Record { names, fields: fields.iter().map(field).collect() }
            }
            Kind::Union { names, tag, variants, .. } => {
                let variants: Vec<_> = variants.iter().map(|(name, part)| (*name, self.merged(part))).collect();
                Kind::Union { names, tag: *tag, untagged: 0..variants.len(), variants }
            }
            Kind::Map(value) => Kind::Map(Box::new(Shape { presence: Presence::Optional, ..member(value) })),
            Kind::Either(sides) => Kind::Either(Box::new(sides.each_ref().map(|side| self.merged(side)))),
            Kind::Definition(identity, _) => match self.target(shape) {
                Some(target) if !target.is_nested() && !matches!(target.kind, Kind::Unknown) => return shape.clone(),
                Some(target) => Shape::named(Identity { is_patch: true, ..*identity }, &|| self.merged(target)).kind,
                None => return shape.clone(),
            },
            Kind::Unknown => {
                return Shape {
                    own_schema: shape.own_schema.filter(|it| !it().to_string().contains("properties")),
                    ..shape.clone()
                };
            }
            _ => return shape.clone(),
        };
        // The size of a map is that of the stored one with the changes. A copy is still as secret as its original.
        let constraints =
            shape.constraints.iter().filter(|it| matches!(it, Constraint::Confirms { .. })).cloned().collect();
        Shape { kind, constraints, is_opaque: true, is_keyed: false, ..shape.clone() }
    }
}
