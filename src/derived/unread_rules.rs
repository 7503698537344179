//! The derive's warning about the rules of another library. Only a deprecation can warn from a macro.

/// What is named where the warning is due.
#[deprecated(
    note = "the form does not run this rule, and neither does `Valid`. Write it as `#[form(check = ..)]`, or put \
                     `#[allow(deprecated)]` on the type if you still call `validate` yourself"
)]
pub const RULE_NOT_RUN: () = ();
