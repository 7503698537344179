//! The refined value.

use std::cmp::Ordering;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::marker::PhantomData;
use std::ops::Deref;

use serde_core::{Deserialize, Deserializer, Serialize, Serializer, de};

use super::predicate::{Holds, Predicate};
use crate::issue::Issue;
use crate::name::transparent_in_paths;
use crate::parser::{Check, HasParser, Mark, Parser, Refused, Run, Shape, Stage, Then, Walk, Walks, Written};

/// A `T` for which `P` holds. There is no other way to make one, by serde either.
///
/// It dereferences to `T`. The [module](super) has an example.
pub struct Refined<P, T> {
    pub(super) value: T,
    pub(super) predicate: PhantomData<fn() -> P>,
}

impl<P: Predicate<T>, T> Refined<P, T> {
    /// Tests a value that is known only at run time. For a literal, use [`refined!`](crate::refined!).
    pub fn new(value: T) -> Result<Self, Issue> {
        P::check().test(&value).map(|()| Self { value, predicate: PhantomData })
    }

    /// Refines what `parser` yields, where `T`'s usual parser will not do.
    ///
    /// ```
    /// # use formwork::prelude::*;
    /// # use formwork::refined::{NotEmpty, Refined};
    /// let name = standalone(Refined::<NotEmpty, String>::from_parser(text().trim()));
    /// assert!(name.parse_json(r#"" ""#).is_err());
    /// ```
    pub fn from_parser<Q: Parser<Output = T>>(parser: Q) -> impl Parser<Output = Self> {
        Then(parser.check(Holds::<P>(PhantomData)), Wrap(PhantomData))
    }
}

impl<P, T> Refined<P, T> {
    /// Takes the value.
    pub fn into_inner(self) -> T {
        self.value
    }
}

struct Wrap<P>(PhantomData<fn() -> P>);

impl<P, T> Stage<T> for Wrap<P> {
    type Output = Refined<P, T>;

    fn apply(&self, value: T, _: &mut Run) -> Result<Refined<P, T>, Refused> {
        Ok(Refined { value, predicate: PhantomData })
    }

    fn amend(&self, _: Mark, _: &mut Run) {}

    fn describe<'p>(&self, shape: &mut Shape, _: impl Walks<'p, T>) {
        shape.is_transformed = true;
    }

    fn walk<'p>(&self, refined: &Refined<P, T>, parser: impl Walks<'p, T>, walk: &mut Walk<'p>) -> Written {
        parser.walk_value(refined, walk)
    }
}

#[diagnostic::do_not_recommend]
impl<P: Predicate<T> + 'static, T: HasParser> HasParser for Refined<P, T> {
    fn parser() -> impl Parser<Output = Self> + Send + Sync + 'static {
        Self::from_parser(T::parser())
    }
}

transparent_in_paths!(Refined<P, T>, P);

impl<P, T> Deref for Refined<P, T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.value
    }
}

impl<P, T> AsRef<T> for Refined<P, T> {
    fn as_ref(&self) -> &T {
        self
    }
}

impl<P, T: Serialize> Serialize for Refined<P, T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.value.serialize(serializer)
    }
}

impl<'de, P: Predicate<T>, T: Deserialize<'de>> Deserialize<'de> for Refined<P, T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::new(T::deserialize(deserializer)?).map_err(de::Error::custom)
    }
}

// These are written out because a derive would ask the same of `P`, which is only a name here.
impl_clone!([P, T: Clone] Refined<P, T>, self => Self { value: self.value.clone(), predicate: PhantomData });

impl<P, T: Copy> Copy for Refined<P, T> {}

impl<P, T: PartialEq> PartialEq for Refined<P, T> {
    fn eq(&self, other: &Self) -> bool {
        self.value == other.value
    }
}

impl<P, T: Eq> Eq for Refined<P, T> {}

impl<P, T: PartialOrd> PartialOrd for Refined<P, T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        self.value.partial_cmp(other)
    }
}

impl<P, T: Ord> Ord for Refined<P, T> {
    fn cmp(&self, other: &Self) -> Ordering {
        self.value.cmp(other)
    }
}

impl<P, T: Hash> Hash for Refined<P, T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.value.hash(state);
    }
}

impl<P, T: fmt::Debug> fmt::Debug for Refined<P, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.value.fmt(f)
    }
}

impl<P, T: fmt::Display> fmt::Display for Refined<P, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.value.fmt(f)
    }
}
