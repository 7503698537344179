//! Whether what a parser reads is secret: by its mark, or by the type that it yields.

use std::any::type_name;
use std::collections::HashSet;

use super::{Graph, Kind, Secrecy, Shape};

/// Whether `T` is, or is made of, a type of the secrecy crate. The compiler's name for it sees through any alias.
pub(crate) fn names_secret<T: ?Sized>() -> bool {
    type_name::<T>()
        .split(|c: char| !(c.is_alphanumeric() || matches!(c, '_' | ':')))
        .any(|path| path.starts_with("secrecy::"))
}

impl Shape {
    /// It yields a type whose usual parser has this shape.
    pub(crate) fn yields(&mut self, usual: Self) {
        self.secrecy.usual.push(usual.into());
    }

    /// Do not ask it while shapes are built.
    pub(crate) fn is_secret(&self) -> bool {
        let Secrecy { is_marked, usual, by_type } = &self.secrecy;
        *is_marked || (!usual.is_empty() && *by_type.get_or_init(|| self.yields_secret()))
    }

    /// Whether the type has a secret, other than in the forms that this parser itself reads with.
    fn yields_secret(&self) -> bool {
        let mut seen: HashSet<_> = Graph::new(self).definitions().iter().map(|(identity, _)| *identity).collect();
        let mut open: Vec<&Self> = self.secrecy.usual.iter().map(|usual| &**usual).collect();
        while let Some(shape) = open.pop() {
            if shape.secrecy.is_marked {
                return true;
            }
            open.extend(shape.children().into_iter().chain(&shape.outlines));
            open.extend(shape.secrecy.usual.iter().map(|usual| &**usual));
            if let Kind::Definition(identity, body) = &shape.kind {
                open.extend(body.shape().filter(|_| seen.insert(*identity)));
            }
        }
        false
    }

    /// Whether it has a mark outside any definition. Unlike a [`Graph`], this can be asked while shapes are built.
    pub(crate) fn marks_secret(&self) -> bool {
        self.secrecy.is_marked || self.children().into_iter().chain(&self.outlines).any(Self::marks_secret)
    }
}
