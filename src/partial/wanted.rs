//! The paths that a partial run was asked for, and which of them lie at or below the place that is being read.

use std::collections::BTreeMap;
use std::sync::{Arc, OnceLock};

#[cfg(feature = "async")]
use crate::name::Names;
use crate::name::{Path, Step};
use crate::read::text::split_name;

/// A client chooses how many there are, so they are a tree, in which the time to match a path does not grow with them.
#[derive(Debug, Clone)]
pub(crate) struct Wanted(Vec<Branch>);

#[derive(Debug, Clone, Default)]
struct Branch {
    named: BTreeMap<String, usize>,
    /// Where `*` leads.
    any: Option<usize>,
    is_wanted: bool,
    /// So is all that lies below it.
    is_deep: bool,
}

/// A key may have a dot in it, which a client's path cannot tell from nesting. So both are split alike.
#[inline]
fn pieces(name: &str) -> impl Iterator<Item = &str> {
    split_name(name, usize::MAX).into_iter().map(|piece| &name[piece]).filter(|piece| !piece.is_empty())
}

impl Wanted {
    #[inline]
    pub(crate) fn nothing() -> Self {
        Self(vec![Branch::default()])
    }

    #[inline]
    pub(crate) fn add_path(&mut self, path: &Path) {
        let steps: Vec<String> = path.segments().map(|segment| segment.to_string()).collect();
        self.add(steps.iter().flat_map(|step| pieces(step)).map(Some), true);
    }

    /// `tags[]` is the name of a list's control, and so always stands for its items too.
    #[inline]
    pub(crate) fn add_pattern(&mut self, pattern: &str, is_deep: bool) {
        self.add(pieces(pattern).map(|piece| (piece != "*").then_some(piece)), is_deep || pattern.ends_with("[]"));
    }

    fn add<'p>(&mut self, pieces: impl Iterator<Item = Option<&'p str>>, is_deep: bool) {
        let end = pieces.fold(0, |at, piece| {
            let new = self.0.len();
            let next = match piece {
                Some(name) => *self.0[at].named.entry(name.to_owned()).or_insert(new),
                None => *self.0[at].any.get_or_insert(new),
            };
            self.0.resize_with(new.max(next + 1), Branch::default);
            next
        });
        self.0[end].is_wanted = true;
        self.0[end].is_deep |= is_deep;
    }
}

#[derive(Clone)]
pub(crate) struct Needed {
    wanted: Arc<Wanted>,
    /// Where the path so far has led.
    branches: Vec<usize>,
    /// The positions of this record's fields that a wanted rule reads.
    #[cfg(feature = "async")]
    pub(crate) read_by_rules: Vec<usize>,
}

impl Needed {
    #[inline]
    pub(crate) fn new(wanted: Arc<Wanted>) -> Self {
        Self {
            wanted,
            branches: vec![0],
            #[cfg(feature = "async")]
            read_by_rules: Vec::new(),
        }
    }

    #[inline]
    fn at(&self, branches: Vec<usize>) -> Self {
        Self { branches, ..Self::new(Arc::clone(&self.wanted)) }
    }

    /// With `is_position`, an index is one in a parsed list, and so may stand for any that was sent.
    #[inline]
    fn step(&self, step: &Step, is_position: bool) -> Self {
        if self.is_idle() {
            return self.at(Vec::new());
        }
        let is_any_index = is_position && matches!(step, Step::Index(_));
        let next = |branches: Vec<usize>, piece: &str| {
            let from = |at: usize| {
                let Branch { named, any, is_deep, .. } = &self.wanted.0[at];
                let named: Vec<_> =
                    if is_any_index { named.values().collect() } else { named.get(piece).into_iter().collect() };
                if *is_deep { vec![at] } else { named.into_iter().chain(any).copied().collect() }
            };
            branches.into_iter().flat_map(from).collect()
        };
        let (own, aliases) = (step.segment().to_string(), step.field().map(|field| field.aliases).unwrap_or_default());
        let by_name =
            aliases.iter().copied().chain([&*own]).flat_map(|name| pieces(name).fold(self.branches.clone(), next));
        // `*` stands for a whole key, even one with a dot.
        let mut branches: Vec<_> =
            by_name.chain(self.branches.iter().filter_map(|at| self.wanted.0[*at].any)).collect();
        branches.sort_unstable();
        branches.dedup();
        self.at(branches)
    }

    /// What is needed inside a field, an item or an entry.
    #[inline]
    pub(crate) fn inside(&self, step: &Step) -> Self {
        if step.field().is_some_and(|field| field.flattened) {
            self.at(self.branches.clone())
        } else {
            self.step(step, false)
        }
    }

    #[inline]
    fn follow(&self, path: &Path, is_position: bool) -> Self {
        path.steps().iter().fold(self.clone(), |needed, step| needed.step(step, is_position))
    }

    #[inline]
    fn is_wanted(&self) -> bool {
        self.branches.iter().any(|at| self.wanted.0[*at].is_wanted)
    }

    /// Whether no wanted path lies at or below this place.
    #[inline]
    pub(crate) fn is_idle(&self) -> bool {
        self.branches.is_empty()
    }

    /// Whether an issue at `path` is reported. So is a reading error above a wanted path, which hides that path's own.
    #[inline]
    pub(crate) fn reports(&self, path: &Path, is_position: bool, is_reading_error: bool) -> bool {
        let there = self.follow(path, is_position);
        there.is_wanted() || (is_reading_error && !there.is_idle())
    }
}

#[cfg(feature = "async")]
impl Needed {
    /// It is `None` where a wanted error could depend on anything from here down.
    #[inline]
    pub(crate) fn unless_whole(self) -> Option<Self> {
        (!self.is_wanted()).then_some(self)
    }

    /// What is needed inside a field, an item or an entry.
    #[inline]
    pub(crate) fn below(&self, step: &Step) -> Option<Self> {
        match step {
            Step::Field(_, position) if self.read_by_rules.contains(position) => None,
            _ if step.field().is_some_and(|field| field.flattened) => Some(self.at(self.branches.clone())),
            _ => self.step(step, false).unless_whole(),
        }
    }

    /// Whether all that is wanted here belongs to another form, which shares the object of one with these `names`.
    #[inline]
    pub(crate) fn passes_over(&self, names: &'static Names) -> bool {
        let is_idle = |position| self.step(&Step::Field(names, position), false).is_idle();
        names.flattened_count == 0 && !self.is_wanted() && (0..names.fields.len()).all(is_idle)
    }

    #[inline]
    pub(crate) fn idle(&self) -> Self {
        self.at(Vec::new())
    }

    /// Whether a step that blames `path` is needed. With no path, it chooses its own.
    #[inline]
    pub(crate) fn needs(&self, blamed: Option<&Path>) -> bool {
        blamed.map_or(!self.is_idle(), |path| self.follow(path, true).is_wanted())
    }
}

/// A place that is being read. What is wanted there is worked out only if it has an issue.
pub(crate) struct Level {
    pub(crate) above: Option<(Arc<Level>, Step)>,
    pub(crate) needed: OnceLock<Needed>,
}

impl Level {
    pub(crate) fn needed(&self) -> Option<&Needed> {
        self.needed.get().or_else(|| {
            let (above, step) = self.above.as_ref()?;
            let needed = above.needed()?.inside(step);
            Some(self.needed.get_or_init(|| needed))
        })
    }
}
