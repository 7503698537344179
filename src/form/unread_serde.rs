//! The warning of `form!` about a serde attribute that it does not read. Only a deprecation can warn from a macro.

/// What is named where the warning is due.
#[deprecated(note = "`form!` does not read `#[serde(..)]`, so this form may accept what serde would not. Use \
                     `#[derive(FromForm)]`, or put `#[allow(deprecated)]` on the type if the two agree")]
pub const SERDE_ATTRIBUTE_IGNORED: () = ();

/// Takes the attributes of the type, and then those of its fields or variants.
#[doc(hidden)]
#[macro_export]
macro_rules! __unread_serde {
    ([$($own:tt)*] $($inner:tt)*) => {
        const _: () = {
            #[allow(unused_imports)]
            use $crate::__private::unread_serde::*;
            $($crate::__unread_attribute! { own $own })*
            $($crate::__unread_attribute! { inner $inner })*
        };
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __unread_attribute {
    (own [allow($($lint:ident $(:: $name:ident)? $(= $reason:literal)?),* $(,)?)]) => {
        $($crate::__unread_setting! { allow $lint })*
    };
    ($place:ident [serde($($setting:ident $(= $value:literal)? $(($($way:ident = $name:literal),* $(,)?))?),* $(,)?)]) => {
        $($crate::__unread_setting! { $setting [$($($way)*)?] })*
    };
    ($place:ident $other:tt) => {};
}

#[doc(hidden)]
#[macro_export]
macro_rules! __unread_setting {
    // This takes the place of the deprecated constant.
    (allow deprecated) => {
        #[allow(dead_code)]
        const SERDE_ATTRIBUTE_IGNORED: () = ();
    };
    (allow $other:ident) => {};
    ($setting:ident [serialize]) => {};
    (bound $ways:tt) => {};
    (borrow $ways:tt) => {};
    (crate $ways:tt) => {};
    (expecting $ways:tt) => {};
    (getter $ways:tt) => {};
    (into $ways:tt) => {};
    (remote $ways:tt) => {};
    (serialize_with $ways:tt) => {};
    (skip_serializing $ways:tt) => {};
    (skip_serializing_if $ways:tt) => {};
    ($setting:ident $ways:tt) => {
        const _: () = SERDE_ATTRIBUTE_IGNORED;
    };
}
