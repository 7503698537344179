//! Named shapes, which are built once however many others refer to them.

use std::cell::{Cell, RefCell};
use std::sync::Arc;

use super::{Identity, Kind, Shape, Target};

/// The depths to which a `lazy` that captures something is unfolded. The deepest that the budget allows is kept.
const LEVELS: [usize; 4] = [2, 4, 8, 16];
const MOST_UNFOLDINGS: usize = 256;

#[derive(Clone, Copy)]
struct Unfolding {
    levels_left: usize,
    budget: usize,
    was_cut: bool,
}

// `Parser::shape` has no parameter, so what one description has met so far is kept beside it.
thread_local! {
    static MET: RefCell<Vec<(Identity, Target)>> = const { RefCell::new(Vec::new()) };
    static NESTING: Cell<usize> = const { Cell::new(0) };
    static UNFOLDING: Cell<Option<Unfolding>> = const { Cell::new(None) };
}

impl Shape {
    /// Runs `describe` as a part of the description that is under way, or as a new one.
    pub(crate) fn as_one_description(describe: &dyn Fn() -> Self) -> Self {
        /// Ends the description even if the caller's `shape` panics.
        struct Level;
        impl Drop for Level {
            fn drop(&mut self) {
                if NESTING.replace(NESTING.get() - 1) == 1 {
                    MET.take();
                    UNFOLDING.take();
                }
            }
        }
        NESTING.set(NESTING.get() + 1);
        let _level = Level;
        describe()
    }

    /// A definition. One description calls `describe` once for each identity, which also ends recursion.
    pub(crate) fn named(identity: Identity, describe: &dyn Fn() -> Self) -> Self {
        Self::as_one_description(&|| {
            let met = MET.with_borrow(|met| met.iter().rfind(|(known, _)| *known == identity).cloned());
            let (identity, body) = met.unwrap_or_else(|| {
                MET.with_borrow_mut(|met| met.push((identity, Target::Enclosing)));
                let built = (identity, Target::Built(Arc::new(describe())));
                MET.with_borrow_mut(|met| met.push(built.clone()));
                built
            });
            Self::new(Kind::Definition(identity, body))
        })
    }

    /// An opaque shape, with what `describe` gives as its outline.
    ///
    /// Two closures of one type may have captured different parsers, so there is no telling when a recursion has come
    /// round. It is followed for a while, and what lies deeper stays undescribed.
    pub(crate) fn unfolded(describe: &dyn Fn() -> Self) -> Self {
        let outline = Self::as_one_description(&|| match UNFOLDING.get() {
            None => Self::unfold_outermost(describe),
            Some(before) if before.levels_left == 0 || before.budget == 0 => {
                UNFOLDING.set(Some(Unfolding { was_cut: true, ..before }));
                Self::default()
            }
            Some(before @ Unfolding { levels_left, budget, .. }) => {
                UNFOLDING.set(Some(Unfolding { levels_left: levels_left - 1, budget: budget - 1, ..before }));
                let outline = describe();
                UNFOLDING.set(UNFOLDING.get().map(|after| Unfolding { levels_left, ..after }));
                outline
            }
        });
        Self { outlines: vec![outline], ..Self::opaque() }
    }

    fn unfold_outermost(describe: &dyn Fn() -> Self) -> Self {
        let (met_before, mut deepest) = (MET.with_borrow(Vec::len), None);
        for levels_left in LEVELS {
            UNFOLDING.set(Some(Unfolding { levels_left, budget: MOST_UNFOLDINGS, was_cut: false }));
            let outline = describe();
            // This attempt may be dropped, so nothing else may refer into it.
            MET.with_borrow_mut(|met| met.truncate(met_before));
            match UNFOLDING.take() {
                Some(Unfolding { was_cut: true, budget: 0, .. }) => return deepest.unwrap_or(outline),
                Some(Unfolding { was_cut: true, .. }) => deepest = Some(outline),
                _ => return outline,
            }
        }
        deepest.unwrap_or_default()
    }
}
