//! One document laid over another.

use std::collections::{HashMap, HashSet};
use std::rc::Rc;

use super::builder::{Builder, Stopped};
use crate::document::{Document, Group, Limits, Matching, Origin, Origins, ROOT, Value, index_order, loose_letters};
use crate::issue::Malformed;

#[inline]
pub(crate) fn lay_over<'a>(
    base: &Document<'a>,
    top: &Document<'a>,
    limits: &Limits,
) -> Result<Document<'a>, Malformed> {
    if !(base.parts.is_empty() && top.parts.is_empty()) {
        return Err(Malformed::syntax("layered input", Some("a layer cannot have files or typed parts"), None));
    }
    let below_top = base.origins.iter().flat_map(|origins| &origins.by_place).map(|origin| origin.height).max();
    let stack = Stack { under: Some(Layer::root(base, 0)), over: Layer::root(top, below_top.unwrap_or(0) + 1) };
    let mut writer = Writer { builder: Builder::new(limits), origins: vec![Origin::default()] };
    writer.builder.lines = vec![0];
    let outcome = writer.write(stack);
    Ok(Document {
        origins: Some(Box::new(Origins {
            as_variable: Some(|path, separator| {
                Vec::from_iter(path.segments().map(|step| step.to_string().to_uppercase().replace('-', "_")))
                    .join(separator)
            }),
            prefix_and_separator: [top, base]
                .into_iter()
                .find_map(|layer| layer.origins.as_ref()?.prefix_and_separator.clone()),
            by_place: writer.origins,
        })),
        is_text_source: base.is_text_source && top.is_text_source,
        ..writer.builder.finish(outcome, |Stopped| limits.too_many_values())?
    })
}

/// A value in one of the documents.
#[derive(Clone)]
struct Layer<'d, 'a> {
    document: &'d Document<'a>,
    place: u32,
    height: u32,
    /// The name of its variable, or what the names in it start with.
    name: Option<String>,
    /// The places of the values inside it that have gone to a lower key of several words.
    moved: Rc<HashSet<u32>>,
}

impl<'d, 'a> Layer<'d, 'a> {
    #[inline]
    fn root(document: &'d Document<'a>, height: u32) -> Self {
        // The values of a layered source have their names already.
        let origins = document.origins.as_ref().filter(|origins| origins.by_place.is_empty());
        let prefix = origins.and_then(|origins| Some(origins.prefix_and_separator.as_ref()?.0.clone()));
        Self { document, place: ROOT, height, name: prefix, moved: Rc::default() }
    }

    #[inline]
    fn key(&self) -> &'d str {
        self.document.strings.get(self.document.nodes[self.place as usize].key)
    }

    #[inline]
    fn value(&self) -> Value {
        self.document.nodes[self.place as usize].value
    }

    #[inline]
    fn kind(&self) -> Option<Group> {
        if let Value::Group { kind, .. } = self.value() { Some(kind) } else { None }
    }

    #[inline]
    fn is_keyed(&self) -> bool {
        matches!(self.kind(), Some(Group::Object | Group::Indexed))
    }

    #[inline]
    fn children(&self) -> Vec<Self> {
        let Value::Group { len, .. } = self.value() else { return Vec::new() };
        let mut place = self.place + 1;
        let child = |_| {
            let mut child = Self { place, name: None, moved: Rc::clone(&self.moved), ..*self };
            child.name = self.name_of(&child);
            place = if let Value::Group { end, .. } = child.value() { end } else { place + 1 };
            child
        };
        (0..len).map(child).filter(|child| !self.moved.contains(&child.place)).collect()
    }

    /// Whether its names nest at a mark that also stands between the words of one name.
    #[inline]
    fn nests_at_words(&self) -> bool {
        let origins = self.document.origins.as_ref().and_then(|origins| origins.prefix_and_separator.as_ref());
        origins.is_some_and(|(_, separator)| matches!(separator.as_str(), "_" | "-"))
    }

    /// Finds the values in it whose steps together spell one of `keys`, as `CHECK`, `PEER` spell `check_peer`. `words` are
    /// those of its own steps. The answer is whether nothing else is left in it.
    #[inline]
    fn find_spelt(
        &self,
        words: &str,
        keys: &Keys<'_>,
        found: &mut Vec<(Option<usize>, Self)>,
        moved: &mut HashSet<u32>,
    ) -> bool {
        let mut is_emptied = self.is_keyed() || self.kind() == Some(Group::Mixed);
        for child in if is_emptied && words.len() < keys.longest { self.children() } else { return false } {
            let spelt: String =
                words.chars().chain(loose_letters(if self.is_keyed() { child.key() } else { "" })).collect();
            let nth = keys.loose.get(&spelt).copied().flatten().filter(|_| self.is_keyed());
            let is_gone = child.find_spelt(&spelt, keys, found, moved);
            moved.extend((is_gone || nth.is_some()).then_some(child.place));
            is_emptied &= is_gone || nth.is_some();
            found.extend((nth.is_some() && !is_gone).then_some((nth, child)));
        }
        is_emptied
    }

    /// Its members, each with the position of the one among `keys` that it lies over.
    #[inline]
    fn over(&self, keys: &Keys<'_>) -> Vec<(Option<usize>, Self)> {
        let (mut found, mut moved) = (Vec::new(), HashSet::new());
        for member in self.children() {
            let words: String = loose_letters(member.key()).collect();
            if !(self.nests_at_words() && member.find_spelt(&words, keys, &mut found, &mut moved)) {
                found.push((keys.find(&member), member));
            }
        }
        if !moved.is_empty() {
            let moved = Rc::new(&moved | &self.moved);
            found.iter_mut().for_each(|(_, member)| member.moved = Rc::clone(&moved));
        }
        found
    }

    #[inline]
    fn name_of(&self, child: &Self) -> Option<String> {
        let (_, separator) = self.document.origins.as_ref()?.prefix_and_separator.as_ref()?;
        let key = if self.is_keyed() { child.key() } else { "" };
        Some([self.name.as_deref()?, key, if child.is_keyed() { separator } else { "" }].concat())
    }

    #[inline]
    fn origin(&self) -> Origin {
        let own = self.document.origin(self.place).cloned().unwrap_or_else(|| Origin {
            height: 0,
            is_textual: self.document.is_text_source,
            matching: self.document.matching,
            variable: self.name.as_deref().map(|name| [name, if self.is_keyed() { "*" } else { "" }].concat().into()),
        });
        Origin { height: own.height + self.height, ..own }
    }

    /// An empty variable takes away the value below it, and gives none itself.
    #[inline]
    fn is_unset(&self) -> bool {
        self.name.is_some() && matches!(self.value(), Value::Text(text) if text.len == 0)
    }

    #[inline]
    fn line(&self) -> u32 {
        self.document.lines.get(self.place as usize).copied().unwrap_or(0)
    }
}

/// A value, and the one that it hides or adds to.
struct Stack<'d, 'a> {
    under: Option<Layer<'d, 'a>>,
    over: Layer<'d, 'a>,
}

impl<'d, 'a> Stack<'d, 'a> {
    #[inline]
    fn alone(over: Layer<'d, 'a>) -> Self {
        Self { under: None, over }
    }

    /// The kind of group and its members, if the upper value adds to the lower one.
    #[inline]
    fn joined(&self) -> Option<(Group, Vec<Self>)> {
        let under = self.under.as_ref()?;
        if matches!(under.value(), Value::Text(text) | Value::PlainText(text) if text.len > 0)
            && self.over.kind() == Some(Group::Indexed)
        {
            // The text may spell a list, whose other items would be lost. So the form is left to refuse the pair.
            return Some((Group::Mixed, vec![Self::alone(under.clone()), Self::alone(self.over.clone())]));
        }
        let kind = match (under.kind()?, self.over.kind()?) {
            (Group::List | Group::Repeated, Group::Indexed) => Group::List,
            (Group::Indexed, Group::Indexed) => Group::Indexed,
            (Group::Object | Group::Indexed, Group::Object | Group::Indexed) => Group::Object,
            _ => return None,
        };
        let lower = under.children();
        let keys = Keys::of(&lower);
        let mut members: Vec<_> = lower.iter().cloned().map(Self::alone).collect();
        for (nth, over) in self.over.over(&keys) {
            let nth = if kind == Group::List { over.key().parse().ok() } else { nth };
            // A second value for one key stands beside the first, where the form finds it to be a duplicate.
            match members[..lower.len()].get_mut(nth.unwrap_or(usize::MAX)).filter(|member| member.under.is_none()) {
                Some(member) => member.under = Some(std::mem::replace(&mut member.over, over)),
                None if kind == Group::List && over.key().is_empty() => {
                    members.extend(over.children().into_iter().map(Self::alone));
                }
                None => members.push(Self::alone(over)),
            }
        }
        if kind == Group::Indexed {
            members.sort_by_key(|member| index_order(member.over.key()));
        }
        Some((kind, members))
    }
}

/// The position of each member of an object.
struct Keys<'d> {
    exact: HashMap<&'d str, usize>,
    /// `None` where two keys have the same letters.
    loose: HashMap<String, Option<usize>>,
    /// For each member, whether its own key may be spelt loosely.
    is_loose: Vec<bool>,
    longest: usize,
}

impl<'d> Keys<'d> {
    #[inline]
    fn of(members: &[Layer<'d, '_>]) -> Self {
        let mut keys = Self { exact: HashMap::new(), loose: HashMap::new(), is_loose: Vec::new(), longest: 0 };
        for (nth, member) in members.iter().enumerate() {
            keys.exact.insert(member.key(), nth);
            keys.longest = keys.longest.max(member.key().len());
            keys.loose
                .entry(loose_letters(member.key()).collect())
                .and_modify(|known| *known = None)
                .or_insert(Some(nth));
            keys.is_loose.push(member.origin().matching != Matching::Exact);
        }
        keys
    }

    #[inline]
    fn find(&self, member: &Layer<'_, '_>) -> Option<usize> {
        let alike = || *self.loose.get(&loose_letters(member.key()).collect::<String>())?;
        let may_differ = |nth: &usize| self.is_loose[*nth] || member.origin().matching != Matching::Exact;
        self.exact.get(member.key()).copied().or_else(|| alike().filter(may_differ))
    }
}

struct Writer {
    builder: Builder,
    origins: Vec<Origin>,
}

impl Writer {
    #[inline]
    fn write(&mut self, stack: Stack<'_, '_>) -> Result<(), Stopped> {
        let (joined, Stack { under, over }) = (stack.joined(), stack);
        // The lower key is kept, so that `TEAM` sets the entry `team` of a map.
        let key = self.builder.store(under.as_ref().unwrap_or(&over).key())?;
        // The nest of a name that was used both ways may have gone to other keys.
        let scalar = (over.kind() == Some(Group::Mixed)).then(|| over.children()).filter(|left| left.len() == 1);
        let over = scalar.and_then(|mut left| left.pop()).unwrap_or(over);
        let (mut origin, mut line) = (over.origin(), over.line());
        if let Some((under, lower)) = under.map(|under| (under.line(), under.origin())) {
            if origin.matching == Matching::Exact {
                origin.matching = lower.matching;
            }
            if joined.is_some() {
                (origin.is_textual, origin.variable) = (origin.is_textual && lower.is_textual, None);
                line = if line == 0 { under } else { line };
            }
        }
        self.origins.push(origin);
        self.builder.lines.push(line);

        let own_members = || Some((over.kind()?, over.children().into_iter().map(Stack::alone).collect()));
        let Some((kind, mut members)) = joined.or_else(own_members) else {
            let value = over.value().moved(0, |text| self.builder.store(over.document.strings.get(text)))?;
            return self.builder.push(key, value);
        };
        members.retain(|member| !member.over.is_unset());
        let (at, len) = (self.builder.open(key)?, members.len() as u32);
        members.into_iter().try_for_each(|member| self.write(member))?;
        self.builder.close(at, kind, len);
        Ok(())
    }
}
