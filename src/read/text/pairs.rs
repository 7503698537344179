//! Any iterator of names and values, and the environment.

use std::fmt;

use super::name::{split_at_separator, split_name};
use super::tree::Tree;
use crate::document::{Document, Limits, Matching, Origins, Value};
use crate::issue::Malformed;
use crate::read::readable::{Sealed, Source};

/// Names with their values, made by [`source::pairs`](crate::source::pairs). It is a text source.
///
/// ```
/// # use formwork::prelude::*;
/// form! { #[derive(Debug)] struct Pool { max_size: u8 } }
/// form! { #[derive(Debug)] struct Settings { pool: Pool } }
/// let variables = |size| source::pairs([("APP_POOL__MAX_SIZE", size)]).prefix("APP_").separator("__").loose_names();
///
/// assert_eq!(Settings::from_source(variables("8")).unwrap().pool.max_size, 8);
/// assert_eq!(Settings::from_source(variables("800")).unwrap_err().to_string(), "pool.max_size: Must be at most 255.");
/// ```
#[derive(Clone)]
pub struct Pairs<I> {
    pairs: I,
    naming: Naming,
}

#[derive(Debug, Clone, Default)]
struct Naming {
    prefix: String,
    separator: Option<String>,
    is_loose: bool,
}

impl<I> Pairs<I> {
    #[inline]
    pub(crate) fn new(pairs: I) -> Self {
        Self { pairs, naming: Naming::default() }
    }

    /// Reads only the names that start with `prefix`, and drops it from them.
    #[must_use]
    pub fn prefix(mut self, prefix: impl Into<String>) -> Self {
        self.naming.prefix = prefix.into();
        self
    }

    /// Nests at `separator`, and no longer at dots and brackets.
    #[must_use]
    pub fn separator(mut self, separator: impl Into<String>) -> Self {
        self.naming.separator = Some(separator.into());
        self
    }

    /// Matches names without regard to letter case, spaces, `_` and `-`, so that the column `Unit Price` is the field
    /// `unit_price`. An exact match comes first.
    #[must_use]
    #[inline]
    pub fn loose_names(mut self) -> Self {
        self.naming.is_loose = true;
        self
    }
}

impl<I> fmt::Debug for Pairs<I> {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Pairs").field("naming", &self.naming).finish_non_exhaustive()
    }
}

impl<I> Sealed for Pairs<I> {}

#[diagnostic::do_not_recommend]
impl<I: IntoIterator<Item = (K, V)>, K: AsRef<str>, V: AsRef<str>> Source for Pairs<I> {
    #[inline]
    fn read<'a>(self, limits: &Limits, document: &mut Document<'a>) -> Result<(), Malformed>
    where
        Self: 'a,
    {
        let mut reader = Reader::new(&self.naming, limits);
        let read = self.pairs.into_iter().try_for_each(|(name, value)| reader.add(name.as_ref(), Some(value.as_ref())));
        read.map_err(|malformed| malformed.of_source("pairs"))?;
        *document = reader.tree.finish();
        Ok(())
    }
}

#[inline]
pub(crate) fn read_env<'a>(prefix: &str, separator: &str, limits: &Limits) -> Result<Document<'a>, Malformed> {
    let naming = Naming { prefix: prefix.to_owned(), separator: Some(separator.to_owned()), is_loose: true };
    let mut reader = Reader::new(&naming, limits);
    std::env::vars_os().try_for_each(|(name, value)| reader.add(&name.to_string_lossy(), value.to_str()))?;
    Ok(reader.tree.finish())
}

struct Reader<'n, 'a> {
    naming: &'n Naming,
    limits: &'n Limits,
    tree: Tree<'a>,
    bytes: usize,
}

impl<'n> Reader<'n, '_> {
    #[inline]
    fn new(naming: &'n Naming, limits: &'n Limits) -> Self {
        let mut tree = Tree::new(limits, 16);
        tree.document.matching = if naming.is_loose { Matching::Loose } else { Matching::Exact };
        let prefix_and_separator = naming.separator.clone().map(|separator| (naming.prefix.clone(), separator));
        tree.document.origins =
            prefix_and_separator.is_some().then(|| Box::new(Origins { prefix_and_separator, ..Origins::default() }));
        Self { naming, limits, tree, bytes: 0 }
    }

    #[inline]
    fn add(&mut self, name: &str, value: Option<&str>) -> Result<(), Malformed> {
        let Some(name) = name.strip_prefix(&self.naming.prefix) else { return Ok(()) };
        self.bytes += name.len() + value.map_or(0, str::len);
        self.limits.admit_body(self.bytes)?;
        let steps = match &self.naming.separator {
            Some(separator) => split_at_separator(name, separator, self.limits.depth),
            None => split_name(name, self.limits.depth),
        };
        let strings = &mut self.tree.document.strings;
        let (name, value) = (strings.store(name)?, value.map(|value| strings.store(value)).transpose()?);
        self.tree.insert_at(name, &steps, value.map_or(Value::Undecodable, Value::Text))
    }
}
