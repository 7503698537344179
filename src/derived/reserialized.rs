//! A partial update of a type that only serde reads, which is laid over what the stored value serializes to.

use serde_json::Value;

use crate::issue::{Issue, code};
use crate::parser::{Sent, merge};

/// What the patch makes of the `stored` JSON, or `None` if serde may have passed over a key that was sent. `read` gives a
/// value together with what that serializes to.
pub(super) fn merged<T>(
    stored: &Value,
    patch: &Value,
    read: impl Fn(&Value) -> Result<(T, Value), Issue>,
) -> Result<Option<(Sent, T)>, Issue> {
    let mut json = stored.clone();
    let sent = merge::json(&mut json, patch.clone());
    let (mut value, mut result) = read(&json)?;
    if put_nulls(&mut json, patch, &result, Value::is_null) {
        (value, result) = read(&json)?;
    }
    // A null for a key that is not written may be one for an alias.
    if put_nulls(&mut json, patch, stored, |known| !known.is_null()) {
        read(&json).err().filter(|issue| issue.code() == code::DUPLICATE).map_or(Ok(()), Err)?;
    }
    Ok(knows_every_key(patch, stored, &result).then_some((sent, value)))
}

/// Puts the patch's nulls into `json`, unless `is_settled` holds for what `other` has there, and says whether there was
/// one. A key that is only removed gets its default.
fn put_nulls(json: &mut Value, patch: &Value, other: &Value, is_settled: fn(&Value) -> bool) -> bool {
    let Some((members, changes)) = json.as_object_mut().zip(patch.as_object()) else { return false };
    let mut is_changed = false;
    for (key, change) in changes {
        if let Some(member) = members.get_mut(key) {
            is_changed |= put_nulls(member, change, &other[key], is_settled);
        } else if !is_settled(&other[key]) {
            members.insert(key.clone(), Value::Null);
            is_changed = true;
        }
    }
    is_changed
}

/// A key that is written neither before nor after may belong to another variant of an untagged enum.
fn knows_every_key(patch: &Value, before: &Value, after: &Value) -> bool {
    patch.as_object().into_iter().flatten().all(|(key, change)| {
        let is_known = change.is_null() || before.get(key).or(after.get(key)).is_some();
        is_known && knows_every_key(change, &before[key], &after[key])
    })
}
