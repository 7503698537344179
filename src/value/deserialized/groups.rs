//! Whether a group is a list or an object, to a type that does not say.

use super::unfit::Unfit;
use crate::cursor::Input;
use crate::issue::code;
use crate::parser::keys;

/// The members of an object, but for those that belong to the forms around it.
pub(super) fn members(input: Input<'_>) -> Result<Vec<Input<'_>>, Unfit> {
    let members = input.members().map(|_| keys::take_rest(input, &|_| true));
    members.ok_or_else(|| Unfit::new(code::WRONG_TYPE).expecting("object"))
}

/// Whether it is a list to a type that takes either. `v[17]=a` in a text source is a map, or its key would be lost.
pub(super) fn is_list(input: Input<'_>) -> bool {
    let Some(members) = input.members() else { return input.is_spelled_as_list() };
    let is_counted = members.len() > 0 && members.enumerate().all(|(nth, member)| member.key().parse() == Ok(nth));
    input.is_spelled_as_list() && (is_counted || input.member("").is_some())
}
