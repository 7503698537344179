//! A partial update of a type that only serde reads, which is laid over what the stored value serializes to.

use serde_json::Value;

use crate::issue::Issue;
use crate::parser::{Sent, merge};

/// The new value, unless nothing was sent. `read` gives a value together with what that serializes to.
pub(super) fn merged<T>(
    mut json: Value,
    patch: &Value,
    read: &dyn Fn(&Value) -> Result<(T, Value), Issue>,
) -> Result<(Sent, Option<T>), Issue> {
    let sent = merge::json(&mut json, patch.clone());
    if sent.is_empty() {
        return Ok((sent, None));
    }
    let (mut value, mut result) = read(&json)?;
    if restore_nulls(&mut json, patch, &result) {
        (value, result) = read(&json)?;
    }
    if drop_stored_variants(&mut json, patch, &result) {
        // If that does not help, the key is one that the type ignores or does not write.
        let other = read(&json).ok().filter(|(_, result)| !drop_stored_variants(&mut json, patch, result));
        value = other.map_or(value, |(other, _)| other);
    }
    Ok((sent, Some(value)))
}

/// A key that was removed has got its default, so the type must see the null itself. It says whether there was one.
fn restore_nulls(json: &mut Value, patch: &Value, result: &Value) -> bool {
    let Some((members, changes)) = json.as_object_mut().zip(patch.as_object()) else { return false };
    let mut is_changed = false;
    for (key, change) in changes.iter().filter(|(key, _)| !result[key].is_null()) {
        let member = members.entry(key).or_insert(Value::Null);
        is_changed |= change.is_null() || restore_nulls(member, change, &result[key]);
    }
    is_changed
}

/// Where a key that was sent is not in the result, the stored keys may have kept an untagged enum in its variant. This
/// leaves only the keys that were sent there, and says whether there was such a place.
fn drop_stored_variants(json: &mut Value, patch: &Value, result: &Value) -> bool {
    let Some((members, changes)) = json.as_object_mut().zip(patch.as_object()) else { return false };
    if changes.iter().any(|(key, change)| !change.is_null() && result.get(key).is_none()) {
        members.retain(|key, _| changes.contains_key(key));
        return true;
    }
    let mut is_changed = false;
    for (key, member) in members {
        is_changed |= drop_stored_variants(member, &patch[key], &result[key]);
    }
    is_changed
}
