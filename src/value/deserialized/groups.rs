//! Whether a group is a list or an object, to a type that does not say.

use super::unfit::Unfit;
use crate::cursor::{Input, Unclaimed};
use crate::issue::code;
use crate::parser::keys;

/// The members of an object, but for those that belong to the forms around it.
pub(super) fn members(input: Input<'_>) -> Result<Unclaimed<'_>, Unfit> {
    input
        .is_object()
        .then(|| keys::take_rest(input, &|_| true))
        .ok_or_else(|| Unfit::new(code::WRONG_TYPE).expecting("object"))
}

/// Whether it is a list to a type that takes either. `v[17]=a` in a text source is a map, or its key would be lost.
pub(super) fn is_list(input: Input<'_>) -> bool {
    let Some(members) = input.is_spelled_as_list().then(|| input.members()).flatten() else {
        return input.is_spelled_as_list();
    };
    let is_counted = members.len() > 0 && members.enumerate().all(|(nth, member)| member.key().parse() == Ok(nth));
    is_counted || input.member("").is_some()
}
