//! The keys of an object that several forms share, and the unknown ones that are left.

use std::sync::Arc;

use smallvec::SmallVec;

use super::{position, punctuated};
use crate::input::Input;
use crate::issue::{Issue, code};
use crate::name::{Names, Path, Step};
use crate::parser::shape::Kind;
use crate::parser::{Ending, Mark, Refused, Run, Shape, near};

/// More forms than this around one object can only be a form that is flattened into itself.
const MOST_SHARERS: u16 = 32;

/// What the forms that read one object declare.
#[derive(Clone, Default)]
pub struct Known {
    pub(crate) names: SmallVec<[&'static Names; 4]>,
    pub(crate) is_strict: bool,
    /// Some part may read any key.
    pub(crate) is_open: bool,
    /// The flattened fields and the tags that are being followed.
    pub(crate) route: SmallVec<[(&'static Names, usize); 4]>,
}

impl Known {
    pub(crate) fn gather(keys: impl FnOnce(&mut Self)) -> Self {
        let mut known = Self::default();
        keys(&mut known);
        known
    }

    /// Adds the keys of a parser that has only its shape to tell them by.
    pub(in crate::parser) fn add_described(&mut self, shape: &Shape) {
        match &shape.kind {
            Kind::Record { names, .. } | Kind::Union { names, .. } => self.names.push(names),
            Kind::Anything | Kind::Nothing | Kind::Either(_) | Kind::Definition(..) | Kind::Back(_) => {}
            _ => self.is_open = true,
        }
        shape.sharing().into_iter().for_each(|shape| self.add_described(shape));
    }

    /// Runs `add` for the field at `position`, unless that field is what led here. A form that shares its object with
    /// itself would otherwise never end.
    pub(crate) fn through(&mut self, names: &'static Names, position: usize, add: impl FnOnce(&mut Self)) {
        if !self.route.iter().any(|(open, at)| std::ptr::eq(*open, names) && *at == position) {
            self.route.push((names, position));
            add(self);
            self.route.pop();
        }
    }

    pub(crate) fn knows(&self, member: Input<'_>) -> bool {
        let is_text = member.is_text_source();
        let declares = |names: &&'static Names| {
            position(names, member).is_some()
                || (is_text && names.any_punctuated && punctuated::is_declared(names, member))
        };
        self.names.iter().any(declares) || (is_text && member.key() == "_charset_")
    }

    /// The members of `object` that these forms may read.
    pub(in crate::parser) fn sent<'a>(&self, object: Input<'a>) -> impl Iterator<Item = Input<'a>> {
        object.members().into_iter().flatten().filter(|member| self.is_open || self.knows(*member))
    }

    fn refuse_unknown(&self, object: Input<'_>, run: &mut Run) -> Result<(), Refused> {
        let members = object.members().into_iter().flatten();
        let mut unknown: Vec<&str> = members.filter(|member| !self.knows(*member)).map(Input::key).collect();
        // Sorted, so that the report does not depend on how the source orders its keys.
        unknown.sort_unstable();
        unknown.dedup();
        for key in &unknown {
            if run.is_stopped() {
                break;
            }
            let names = self.names.iter().flat_map(|names| names.keys());
            let nearest =
                names.filter_map(|name| Some((near::distance(key, name)?, name))).min_by_key(|(slips, _)| *slips);
            let mut issue = Issue::from_code(code::UNKNOWN_FIELD);
            if let Some((_, name)) = nearest {
                issue.set_param("suggestion", name.into());
            }
            run.unreadable(issue.at(Path::default().with(Step::key(key))));
        }
        if unknown.is_empty() { Ok(()) } else { Err(Refused) }
    }
}

/// Whether a form got no input. One that shares its object looks only at its own keys.
pub(crate) fn is_blank_form(input: Input<'_>, keys: impl FnOnce(&mut Known)) -> bool {
    if input.is_shared() { Known::gather(keys).sent(input).all(Input::is_untouched) } else { input.is_untouched() }
}

/// The duty of the outermost form that reads an object: to answer for the keys that none of them declares.
pub(crate) struct Ownership(Option<Duty>);

struct Duty {
    known: Known,
    mark: Mark,
    /// What the run had declared before a flattened map was told of these keys.
    outer: Option<Arc<Known>>,
}

impl Ownership {
    pub(crate) fn claim(input: Input<'_>, run: &mut Run, keys: impl FnOnce(&mut Known)) -> Self {
        if input.sharers() > MOST_SHARERS {
            run.end(Ending::too_deep());
        }
        Self((!input.is_shared()).then(|| {
            let known = Known::gather(keys);
            let outer = if known.is_open { run.declared.replace(Arc::new(known.clone())) } else { None };
            Duty { known, mark: run.mark(), outer }
        }))
    }

    pub(crate) fn release(self, input: Input<'_>, run: &mut Run) -> Result<(), Refused> {
        let Some(Duty { known, mark, outer }) = self.0 else { return Ok(()) };
        // Each form has hinted at near keys without knowing those of the others.
        for issue in run.since(mark).filter(|issue| issue.path().steps().len() == 1) {
            let similar = issue.param("similar").and_then(|key| input.member(key.as_str()?));
            if similar.is_some_and(|member| known.knows(member)) {
                issue.remove_param("similar");
            }
        }
        if known.is_open {
            run.declared = outer;
        } else if known.is_strict {
            known.refuse_unknown(input, run)?;
        }
        Ok(())
    }
}
