//! `form!`.

/// Declares a struct or an enum, its field names and its form at once.
///
/// ```text
/// form! {
///     [attributes] [visibility] [async] struct Name [as camelCase] [with (db: &Db, ...)] {
///         [attributes] [visibility] name [as "wire" | "alias" ...] [flattened] [labelled "Label"]: Type [= parser],
///     }
///     [.rule(..)] [.confirms(..)] [.strict()] ...
///
///     [attributes] [visibility] [async] enum Name tagged kind [as "wire"] [with (db: &Db, ...)] {
///         [attributes] Variant [as "name"] [labelled "Label"] [(Type) [= parser]],
///     }
///     [.strict()]
///
///     [attributes] [visibility] enum Name { [attributes] Variant [as "name"] [labelled "Label"], }
/// }
/// ```
///
/// - Each field's name becomes an associated constant, as in [`fields!`](crate::fields!), which lists the cases. So no
///   method of the type can have a field's name.
/// - A field with no parser gets its type's [usual one](crate::HasParser).
/// - A `flattened` field reads its own keys from the same object.
/// - A `tagged` enum is a [union](crate::form::tagged()). One with no tag is a [choice](crate::value::choice) of names.
/// - Attributes pass through. `#[serde(..)]` has no effect on what the form reads, so one that bears on input draws a
///   warning. `#[derive(FromForm)]` reads them. Here, write `= pure(value)` for a field that no client may set. Silence
///   the warning with a one-way spelling such as `skip_serializing`, or with `#[allow(deprecated)]` on the type.
/// - The methods of [`Record`](crate::form::Record) can follow the braces.
/// - A plain form implements [`FromForm`](crate::FromForm). It is built once, so an expression such as `today()` in a
///   parser is evaluated once.
/// - `#[extension]` before a parameter has an extractor take it from the request's extensions, and not from the state.
/// - A form `with` parameters implements [`FromFormWith`](crate::FromFormWith), and is built for each call. An `async`
///   one implements `FromFormAsync`, and may have async steps.
///
/// Do not implement these traits for the type yourself. It cannot be generic, and `#[cfg]` goes on the macro, not on a
/// field.
///
/// ```
/// use formwork::prelude::*;
///
/// form! {
///     #[derive(Debug)]
///     pub struct Card { pub cvc: String = text().check(length(3..=4)) }
///
///     #[derive(Debug)]
///     pub enum Payment tagged kind { Card as "card" (Card), Cash as "cash" }
///
///     #[derive(Debug)]
///     pub struct Order as camelCase {
///         pub reply_to: String = email(),
///         pub gift_note: Option<String>,
///         pub payment: Payment,
///     }
///     .strict()
/// }
///
/// let rejection = Order::from_json(r#"{"replyTo": "ada", "payment": {"kind": "card", "cvc": "1"}}"#).unwrap_err();
/// let errors = rejection.errors().unwrap();
/// assert!(errors.has(Order::reply_to) && errors.has(Order::payment.field(Card::cvc)));
/// ```
#[macro_export]
macro_rules! form {
    ($(
        $(#[$($attribute:tt)*])*
        $vis:vis $($word:ident)+ $($($wire:literal)|+ $($with:ident)?)? $(($($parameters:tt)*))?
        { $($body:tt)* }
        $(.$method:ident $arguments:tt)*
    )+) => {$(
        $crate::__form_header! {
            [$([$($attribute)*])*] [$vis] [$(.$method $arguments)*] [$($body)*]
            $($word)+ $($($wire)|+ $($with)?)? $(($($parameters)*))?
        }
    )+};
}

#[doc(hidden)]
#[macro_export]
macro_rules! __form_header {
    (
        [$([$($attribute:tt)*])*] [$vis:vis] [] [$($(#[$($variant_attribute:tt)*])* $variant:ident $(as $wire:literal)? $(labelled $label:literal)?),+ $(,)?]
        enum $name:ident
    ) => {
        $(#[$($attribute)*])*
        $vis enum $name {
            $($(#[$($variant_attribute)*])* $variant,)+
        }

        $crate::__distinct_variants!($($variant $($wire)?),+);
        $crate::__unread_serde!([$([$($attribute)*])*] $($([$($variant_attribute)*])*)+);

        #[allow(deprecated)]
        #[diagnostic::do_not_recommend]
        impl $crate::HasParser for $name {
            fn parser() -> impl $crate::Parser<Output = Self> + ::core::marker::Send + ::core::marker::Sync + 'static {
                const __MAKERS: &[fn() -> $name] = &[$(|| $name::$variant),+];
                $crate::__private::built(
                    $crate::__private::variant_choice(
                        $crate::__variants!($([$([$($variant_attribute)*])*] $variant [$($wire)?] [$($label)?])+),
                        ::core::concat!($($crate::__doc_line![$($attribute)*]),*),
                    ),
                    |__nth| __MAKERS[__nth](),
                    |__value, __choice| __choice.whole(&$crate::__private::maker_of(__value, __MAKERS).unwrap_or(usize::MAX)),
                )
            }
        }
    };
    (
        $attributes:tt [$vis:vis] $chain:tt [$($body:tt)*]
        $(async $($async:lifetime)?)?
        $(struct $struct:ident $(as $case:ident)?)?
        $(enum $enum:ident tagged $tag:ident $(as $($wire:literal)|+)?)?
        $(with ($($(#[$from:ident])? $parameter:ident : &$context:ty),+ $(,)?))?
    ) => {
        $crate::__form_item! {
            $attributes $vis $(struct $struct [$($case)?])? $(enum $enum $tag [$($($wire),+)?])?
            [$(async $($async)?)?] [$($($(#[$from])? $parameter: $context),+)?] $chain
            $($body)*
        }
    };
    ($($unknown:tt)*) => {
        ::core::compile_error!(
            "expected `[async] struct Name [as camelCase] [with (name: &Type)]`, \
             `[async] enum Name tagged kind [with (name: &Type)]`, or `enum Name` whose variants hold nothing"
        );
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __form_item {
    (
        [$([$($attribute:tt)*])*] $vis:vis struct $name:ident $case:tt $mode:tt $context:tt [$($chain:tt)*]
        $(
            $(#[$($field_attribute:tt)*])*
            $field_vis:vis $field:ident $(as $($wire:literal)|+)? $(flattened $($flattened:lifetime)?)?
            $(labelled $label:literal)? : $type:ty $(= $parser:expr)?
        ),* $(,)?
    ) => {
        $(#[$($attribute)*])*
        $vis struct $name {
            $($(#[$($field_attribute)*])* $field_vis $field: $type,)*
        }

        $crate::__unread_serde!([$([$($attribute)*])*] $($([$($field_attribute)*])*)*);

        $crate::__field_set! {
            [$([$($attribute)*])*] $vis $name $case ([] [$name] [])
            $({
                [$([$($field_attribute)*])*] []
                $field [$($($wire),+)?] [$(.flattened() $($flattened)?)? $(.labelled($label))?] [$type]
            })*
        }

        $crate::__form_impl! {
            ([] [$name] []) $mode $context
            $crate::__private::parted::<$name, $crate::__any!($mode), _, _>($crate::__by_mode!($mode built)(
                $crate::__by_mode!($mode record::<$name>)($crate::__nest!($((
                    $crate::form::field($name::$field, $crate::__field_parser!($mode $context $type $(= $parser)?))
                ))*))$($chain)*,
                |$crate::__nest!($(($field))*)| $name { $($field),* },
                |__value, __record| __record.parts(&[$(&__value.$field),*]),
            ), |__value| $crate::__private::Parts::<$crate::__any!($mode)>::of([$(&mut __value.$field),*])),
            $crate::__private::outline_of(
                $crate::form::record::<$name, _>($crate::__nest!($((
                    $crate::form::field($name::$field, $crate::__field_outline!($context $type $(= $parser)?))
                ))*)),
                $crate::__methods!($($chain)*),
            )
        }
    };
    (
        [$([$($attribute:tt)*])*] $vis:vis enum $name:ident $tag:ident $tag_wire:tt $mode:tt $context:tt [$($chain:tt)*]
        $(
            $(#[$($variant_attribute:tt)*])*
            $variant:ident $(as $wire:literal)? $(labelled $label:literal)? $(($type:ty) $(= $parser:expr)?)?
        ),+ $(,)?
    ) => {
        $(#[$($attribute)*])*
        $vis enum $name {
            $($(#[$($variant_attribute)*])* $variant $(($type))?,)+
        }

        $crate::__field_set!([$([$($attribute)*])*] $vis $name [] ([] [$name] []) { [] [] $tag $tag_wire [] [] });
        $crate::__distinct_variants!($($variant $($wire)?),+);
        $crate::__unread_serde!([$([$($attribute)*])*] $($([$($variant_attribute)*])*)+);

        const _: () = {
            #[allow(dead_code, clippy::enum_variant_names)]
            enum __FormworkVariant { $($variant),+ }
            $($(
                #[diagnostic::do_not_recommend]
                impl<__S, __Via> $crate::Nests<__S, ([(); __FormworkVariant::$variant as usize], __Via)> for $name
                where
                    $type: $crate::Nests<__S, __Via>,
                {
                }
            )?)+
        };

        $crate::__form_impl! {
            ([] [$name] []) $mode $context
            {
                #[allow(unused_imports)]
                use $crate::__private::forms::*;
                $crate::__private::of_enum($crate::__by_mode!($mode tagged)($name::$tag, $crate::__nest!($((
                    $crate::form::variant(
                        [$($wire,)? ::core::stringify!($variant)][0],
                        $crate::__variant_parser!($mode $context $name $variant $($type $(= $parser)?)?),
                    )
                ))+)), $crate::__variants!($([$([$($variant_attribute)*])*] $variant [$($wire)?] [$($label)?])+))$($chain)*
            },
            $crate::__private::outline_of(
                $crate::__private::of_enum($crate::form::tagged($name::$tag, $crate::__nest!($((
                    $crate::form::variant(
                        [$($wire,)? ::core::stringify!($variant)][0],
                        $crate::Parser::map($crate::__field_outline!($context $($type $(= $parser)?)?), drop),
                    )
                ))+)), $crate::__variants!($([$([$($variant_attribute)*])*] $variant [$($wire)?] [$($label)?])+)),
                $crate::__methods!($($chain)*),
            )
        }
    };
}

/// The names, the doc comments and the labels of an enum's variants.
#[doc(hidden)]
#[macro_export]
macro_rules! __variants {
    ($([$($attribute:tt)*] $variant:ident [$($wire:literal)?] [$($label:literal)?])+) => {
        const {
            &[$($crate::__private::FieldInfo::new(
                ::core::stringify!($variant),
                &[[$($wire,)? ::core::stringify!($variant)][0]],
                ::core::concat!($($crate::__doc_line!$attribute),*),
            )$(.labelled($label))?),+]
        }
    };
}

/// Refuses two variants with one name, since the second could never be read.
#[doc(hidden)]
#[macro_export]
macro_rules! __distinct_variants {
    ($($variant:ident $($wire:literal)?),+) => {
        const _: () = if let ::core::option::Option::Some(clash) = $crate::__private::Clash::of_variants(
            &[$((::core::stringify!($variant), [$($wire,)? ::core::stringify!($variant)][0])),+],
        ) {
            ::core::panic!("{}", clash.message());
        };
    };
}

/// A field's parser, as far as it can be described with no context.
#[doc(hidden)]
#[macro_export]
macro_rules! __field_outline {
    ($context:tt) => {
        $crate::parser::pure(())
    };
    ($context:tt $type:ty) => {
        $crate::__private::usual_boxed::<$type>()
    };
    ([$($(#[$from:ident])? $parameter:ident: $context:ty),*] $type:ty = $parser:expr) => {
        $crate::__yielding!($crate::__private::outline!([$crate] [$($parameter [$context])*] [$type] $parser), $type)
    };
}

/// The names of the methods that follow a form.
#[doc(hidden)]
#[macro_export]
macro_rules! __methods {
    ($(.$method:ident $arguments:tt)*) => { &[$(::core::stringify!($method)),*] };
}

/// What the value of any field is in a form of this mode.
#[doc(hidden)]
#[macro_export]
macro_rules! __any {
    ([]) => { dyn ::core::any::Any };
    ([async]) => { dyn ::core::any::Any + ::core::marker::Send };
}

/// The sync or the async function of one name.
#[doc(hidden)]
#[macro_export]
macro_rules! __by_mode {
    ([] built) => {
        $crate::__private::built
    };
    ([] record::<$set:ty>) => {
        $crate::form::record::<$set, _>
    };
    ([] tagged) => {
        $crate::form::tagged
    };
    ([] typed) => {
        $crate::__private::typed
    };
    ([async] built) => {
        $crate::__private::built_async
    };
    ([async] record::<$set:ty>) => {
        $crate::effect::record_async::<$set, _, _>
    };
    ([async] tagged) => {
        $crate::effect::tagged_async
    };
    ([async] typed) => {
        $crate::__private::typed_async
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __field_parser {
    ([] [] $type:ty) => {
        $crate::__private::usual::<$type>()
    };
    ($mode:tt $context:tt $type:ty) => {
        $crate::__private::usual_boxed::<$type>()
    };
    ($mode:tt $context:tt $type:ty = $parser:expr) => {
        $crate::__yielding!($crate::__by_mode!($mode typed)(::core::marker::PhantomData::<$type>, $parser), $type)
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __variant_parser {
    (@$mode:tt $name:ident $variant:ident $parser:expr) => {
        $crate::__private::parted::<$name, $crate::__any!($mode), _, _>($crate::__by_mode!($mode built)($parser, $name::$variant, |__value, __parser| match __value {
            $name::$variant(__held) => __parser.whole(__held),
            #[allow(unreachable_patterns)]
            _ => $crate::__private::Written::Other,
        }), |__value| match __value {
            $name::$variant(__held) => $crate::__private::Parts::Content(__held),
            #[allow(unreachable_patterns)]
            _ => $crate::__private::Parts::Other,
        })
    };
    ($mode:tt $context:tt $name:ident $variant:ident) => {
        $crate::__private::built($crate::parser::pure(()), |()| $name::$variant, |__value, _| match __value {
            $name::$variant => $crate::__private::Written::empty(),
            #[allow(unreachable_patterns)]
            _ => $crate::__private::Written::Other,
        })
    };
    ($mode:tt $context:tt $name:ident $variant:ident $type:ty) => {
        $crate::__variant_parser!(@[] $name $variant $crate::__field_parser!($mode $context $type))
    };
    ($mode:tt $context:tt $name:ident $variant:ident $type:ty = $parser:expr) => {
        $crate::__variant_parser!(@$mode $name $variant $crate::__field_parser!($mode $context $type = $parser))
    };
}

/// An HList of the given items, as an expression or as a pattern. Past eight it nests in groups of eight, so that
/// neither this macro nor the compiler's trait solver recurses once for each field.
#[doc(hidden)]
#[macro_export]
macro_rules! __nest {
    () => { $crate::__private::HNil };
    (($($head:tt)*) $($b:tt $($c:tt $($d:tt $($e:tt $($f:tt $($g:tt $($h:tt)?)?)?)?)?)?)?) => {
        $crate::__private::HCons {
            head: $($head)*,
            tail: $crate::__nest!($($b $($c $($d $($e $($f $($g $($h)?)?)?)?)?)?)?),
        }
    };
    ($($items:tt)+) => { $crate::__regroup!($($items)+) };
}

/// Leaves the remainder in front, and makes each further eight items one.
#[doc(hidden)]
#[macro_export]
macro_rules! __regroup {
    ([$($front:tt)*] $($a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt $h:tt)+) => {
        $crate::__nest!($($front)* $(($crate::__nest!($a $b $c $d $e $f $g $h)))+)
    };
    ([$($front:tt)*] $next:tt $($rest:tt)+) => { $crate::__regroup!([$($front)* $next] $($rest)+) };
    ($($items:tt)+) => { $crate::__regroup!([] $($items)+) };
}
