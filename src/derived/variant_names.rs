//! The names of variants as serde matches them: exactly, with aliases, and with one variant for all `other` names.

use crate::cursor::Input;
use crate::form::tagged::Tagged;
use crate::issue::{Issue, code};
use crate::name::{FieldInfo, FieldSet, Names};
use crate::parser::{Refused, Run};
use crate::value::scalar::unusable;

/// The variants from the position `first` on.
#[derive(Clone, Copy)]
pub(super) struct VariantNames {
    pub(super) names: &'static Names,
    pub(super) first: usize,
    /// The position of the one for all other names.
    pub(super) other: Option<usize>,
}

impl VariantNames {
    /// The position of the variant that `input` names.
    #[inline]
    pub(super) fn find(self, input: Input<'_>) -> Option<usize> {
        let sent = input.as_str().filter(|_| !input.is_blank_collection())?;
        self.names.position_of_bytes(sent.as_bytes()).or(self.other).filter(|position| *position >= self.first)
    }

    #[inline]
    pub(super) fn pick(self, input: Input<'_>, run: &mut Run) -> Result<usize, Refused> {
        self.find(input).ok_or_else(|| match input.as_str() {
            Some(_) if !input.is_blank_scalar() => run.unreadable(not_allowed(&self.names.fields[self.first..])),
            _ => unusable(input, "text", run),
        })
    }
}

pub(super) fn not_allowed(variants: &[FieldInfo]) -> Issue {
    let allowed: Vec<&str> = variants.iter().map(|variant| variant.wire).collect();
    Issue::from_code(code::NOT_ALLOWED).with_param("allowed", allowed)
}

/// Has a union match its tag with the set `V`, which has a name for each variant, in their order. If it `HAS_OTHER`, that
/// is the last.
pub fn spelt_exactly<V: FieldSet, const HAS_OTHER: bool, S, L, T>(
    mut union: Tagged<S, L, T>,
    default: Option<usize>,
) -> Tagged<S, L, T> {
    (union.tag.default, union.tag.declared) = (default, V::NAMES.fields);
    union.tag.pick = |_, input, run| {
        VariantNames { names: V::NAMES, first: 0, other: HAS_OTHER.then(|| V::NAMES.fields.len() - 1) }.pick(input, run)
    };
    union
}
