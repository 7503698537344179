//! The built-in error codes. They never change, so clients can match on them.

/// The value is absent, null or blank.
pub const REQUIRED: &str = "required";
/// The value is of another JSON type, or is nested where a single value belongs.
pub const WRONG_TYPE: &str = "wrong_type";
/// The text does not spell the value.
pub const INVALID_FORMAT: &str = "invalid_format";
/// The text holds a character that is not allowed.
pub const INVALID_CHARACTER: &str = "invalid_character";
/// The bytes of a value, or of the whole body, are not in the expected encoding.
pub const ENCODING: &str = "encoding";
/// The number has a fraction.
pub const NOT_INTEGER: &str = "not_integer";
/// The value cannot be kept without losing digits.
pub const INEXACT: &str = "inexact";
/// The value is below its lower bound.
pub const TOO_SMALL: &str = "too_small";
/// A value, a file or the whole body is above its upper bound.
pub const TOO_LARGE: &str = "too_large";
/// The text or list is shorter than its lower bound.
pub const TOO_SHORT: &str = "too_short";
/// The text or list is longer than its upper bound.
pub const TOO_LONG: &str = "too_long";
/// The value is not one of those allowed.
pub const NOT_ALLOWED: &str = "not_allowed";
/// The text does not start as it must.
pub const MISSING_PREFIX: &str = "missing_prefix";
/// The text does not end as it must.
pub const MISSING_SUFFIX: &str = "missing_suffix";
/// The text lacks a part that it must contain.
pub const MISSING_TEXT: &str = "missing_text";
/// The number is no multiple of its step.
pub const NOT_MULTIPLE: &str = "not_multiple";
/// The item repeats an earlier one of its list.
pub const NOT_UNIQUE: &str = "not_unique";
/// A box that must be ticked is not.
pub const NOT_ACCEPTED: &str = "not_accepted";
/// The value differs from the field that it should repeat.
pub const MISMATCH: &str = "mismatch";
/// The key came more than once.
pub const DUPLICATE: &str = "duplicate";
/// A strict form does not declare the key.
pub const UNKNOWN_FIELD: &str = "unknown_field";
/// A caller's message or error that has no code of its own.
pub const INVALID: &str = "invalid";
/// The body does not follow its format's grammar.
pub const SYNTAX: &str = "syntax";
/// The body is nested too deeply.
pub const TOO_DEEP: &str = "too_deep";
/// The body holds too many values or files.
pub const TOO_MANY_VALUES: &str = "too_many_values";
/// The body's `Content-Type` is none that can be read.
pub const UNSUPPORTED_MEDIA_TYPE: &str = "unsupported_media_type";
/// The request asked only for a check, or for another row on its page, so the form gave no value.
pub const NOT_SUBMITTED: &str = "not_submitted";
/// A page came back without the file that had been chosen. Only a page has this code.
pub const CHOOSE_AGAIN: &str = "choose_again";
/// A check could not run. Only a [`Catalogue`](crate::Catalogue) sees this code, for the sentence of a 500.
pub const FAILED: &str = "failed";
