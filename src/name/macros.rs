//! `fields!`, and the part of it that `form!` shares.

/// Declares a set of field names, for forms written with [`record`](crate::form::record).
///
/// ```text
/// fields! {
///     [attributes] [visibility] Name [as camelCase | PascalCase | kebab_case | SCREAMING_SNAKE_CASE] {
///         [attributes] name [as "wire" | "alias" ...] [flattened] [labelled "Label"] [: Type],
///     }
/// }
/// ```
///
/// Each field becomes an associated constant, a zero-sized [`Field`](crate::Field). A field needs a type only if a path
/// is to go on from it. Two fields with one wire name do not compile. A set holds at most 1,024 fields.
///
/// ```
/// # use formwork::prelude::*;
/// fields! {
///     pub Address as camelCase {
///         /// Where the parcel goes.
///         city,
///         post_code as "postCode" | "zip" labelled "Postcode",
///     }
/// }
///
/// let address = record(hlist![field(Address::city, text()), field(Address::post_code, text())]);
/// assert!(address.parse_json(r#"{"city": "Oslo", "zip": "0150"}"#).is_ok());
/// assert_eq!(address.parse_json(r#"{"city": "Oslo"}"#).unwrap_err().to_string(), "postCode: This field is required.");
/// ```
#[macro_export]
macro_rules! fields {
    ($(
        $(#[$($attribute:tt)*])*
        $vis:vis $set:ident $(as $case:ident)? {$(
            $(#[$($field_attribute:tt)*])*
            $field:ident $(as $($wire:literal)|+)? $(flattened $($flattened:lifetime)?)? $(labelled $label:literal)?
            $(: $type:ty)?
        ),* $(,)?}
    )+) => {$(
        $(#[$($attribute)*])*
        $vis struct $set;

        $crate::__field_set! {
            [$([$($attribute)*])*] $vis $set [$($case)?] ([] [$set] [])
            $({
                [$([$($field_attribute)*])*] [$(#[$($field_attribute)*])*]
                $field [$($($wire),+)?] [$(.flattened() $($flattened)?)? $(.labelled($label))?] [$($type)?]
            })*
        }
    )+};
}

/// Here and in `form!`, an item is `([its generics, each with a comma] [its type] [its bounds])`.
#[doc(hidden)]
#[macro_export]
macro_rules! __field_set {
    (
        [$($attribute:tt)*] $vis:vis $title:ident [$($case:ident)? $(+ $keeps_keys:literal)?]
        ([$($generic:tt)*] [$set:ty] [$($bound:tt)*])
        $({
            [$($field_attribute:tt)*] [$($marker_attribute:tt)*]
            $field:ident [$($wire:literal),*] [$($modifier:tt)*] [$($type:ty)?]
        })*
    ) => {
        // The helper items have long names because the caller's types are resolved among them.
        #[allow(non_camel_case_types, non_upper_case_globals, dead_code, deprecated, private_interfaces)]
        #[allow(clippy::all, clippy::pedantic)]
        const _: () = {
            enum __FormworkPosition { $($field,)* __FormworkLen }
            const __FORMWORK_LEN: usize = __FormworkPosition::__FormworkLen as usize;

            const __FORMWORK_DECLARED: [$crate::__private::FieldInfo; __FORMWORK_LEN] = [$(
                $crate::__private::FieldInfo::new(
                    ::core::stringify!($field),
                    &[$($wire),*],
                    ::core::concat!($($crate::__doc_line!$field_attribute),*),
                )$($modifier)*
            ),*];
            static __FORMWORK_FIELDS: [$crate::__private::FieldInfo; __FORMWORK_LEN] =
                $crate::__rename_all!(__FORMWORK_DECLARED $($case)?);
            static __FORMWORK_BUCKETS: [u16; $crate::__private::bucket_count(&__FORMWORK_DECLARED)] =
                $crate::__private::fill_buckets(&__FORMWORK_FIELDS);
            static __FORMWORK_NAMES: $crate::__private::Names = $crate::__private::Names::new(
                ::core::stringify!($title),
                ::core::concat!($($crate::__doc_line!$attribute),*),
                &__FORMWORK_FIELDS,
                &__FORMWORK_BUCKETS,
                false $(| $keeps_keys)?,
            );

            impl<$($generic)*> $set where $($bound)* {$(
                #[doc = ::core::concat!("The name of the field `", ::core::stringify!($field), "`.\n\n")]
                $($marker_attribute)*
                $vis const $field: $crate::Field<Self, { __FormworkPosition::$field as usize } $(, $type)?> =
                    $crate::Field::MARKER;
            )*}

            impl<$($generic)*> $crate::FieldSet for $set where $($bound)* {
                type Len = $crate::__private::U<__FORMWORK_LEN>;
                type Places = [u32; __FORMWORK_LEN];
                const NO_PLACES: Self::Places = [0; __FORMWORK_LEN];
                const NAMES: &'static $crate::__private::Names = &__FORMWORK_NAMES;
            }

            #[diagnostic::do_not_recommend]
            impl<$($generic)*> $crate::Nests<$set> for $set where $($bound)* {}

            if let ::core::option::Option::Some(clash) = $crate::__private::Clash::find(&__FORMWORK_NAMES) {
                ::core::panic!("{}", clash.message());
            }
        };
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __rename_all {
    ($fields:ident) => {
        $fields
    };
    ($fields:ident $case:ident) => {{
        static SPELLING: [u8; $crate::__private::spelling_room(&$fields)] =
            $crate::__private::spell(&$fields, $crate::__private::Case::$case);
        $crate::__private::change_case($fields, &SPELLING)
    }};
}

#[doc(hidden)]
#[macro_export]
macro_rules! __doc_line {
    (doc = $line:expr) => {
        ::core::concat!($line, "\n")
    };
    ($($other:tt)*) => {
        ""
    };
}
