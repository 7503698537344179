//! The traits that `form!` and the derive implement for a type, by its mode and its context.

#[doc(hidden)]
#[macro_export]
macro_rules! __form_impl {
    (([$($generic:tt)*] [$name:ty] [$($bound:tt)*]) [] [] $form:expr $(, $outline:expr)?) => {
        impl<$($generic)*> $crate::FromForm for $name where $($bound)* {
            type Fields = Self;

            fn form() -> impl $crate::Form<Fields = Self, Output = Self> + ::core::marker::Send + ::core::marker::Sync + 'static {
                $crate::__private::Declared::<Self>::new()
            }
        }

        #[doc(hidden)]
        #[allow(deprecated, clippy::too_many_lines)]
        impl<$($generic)*> $crate::__private::Declares for $name where $($bound)* {
            fn build() -> impl $crate::Parser<Output = Self> + ::core::marker::Send + ::core::marker::Sync + 'static {
                $form
            }

            fn cache() -> &'static $crate::__private::Cache<Self> {
                $crate::__cache!([$($generic)*] $name)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($generic)*> $crate::HasParser for $name where $($bound)* {
            fn parser() -> impl $crate::Parser<Output = Self> + ::core::marker::Send + ::core::marker::Sync + 'static {
                <Self as $crate::FromForm>::form()
            }
        }
    };
    (([$($generic:tt)*] [$name:ty] [$($bound:tt)*]) [] [$($(#[$from:ident])? $parameter:ident: $context:ty),+] $form:expr, $outline:expr) => {
        #[allow(deprecated, unused_parens, clippy::too_many_lines)]
        impl<'context, $($generic)*> $crate::FromFormWith<($(&'context $context),+)> for $name where $($bound)* {
            type Fields = Self;

            fn form_with(($($parameter),+): ($(&'context $context),+)) -> impl $crate::Form<Fields = Self, Output = Self> {
                let _building = $crate::__building!($($parameter)*);
                $form
            }
        }

        $crate::__form_extract!(([$($generic)*] [$name] [$($bound)*]) Blocking $([$($from)?] $context),+);
        $crate::__form_outline!(([$($generic)*] [$name] [$($bound)*]) $outline);
    };
    ($item:tt [async] [] $form:expr $(, $outline:expr)?) => {
        $crate::__form_async!($item [] $form);
        $crate::__form_outline!($item $crate::effect::AsyncParser::shape(&<Self as $crate::effect::FromFormAsync<()>>::form_with(())));
    };
    ($item:tt [async] $context:tt $form:expr, $outline:expr) => {
        $crate::__form_async!($item $context $form);
        $crate::__form_outline!($item $outline);
    };
}

/// A form that is built for each call depends on its type and on its context.
#[doc(hidden)]
#[macro_export]
macro_rules! __building {
    ($($parameter:ident)*) => {
        $crate::__private::Building::of((::core::any::TypeId::of::<Self>(), $(::core::ptr::from_ref($parameter),)*))
    };
}

/// A static cannot depend on a type's parameters.
#[doc(hidden)]
#[macro_export]
macro_rules! __cache {
    ([] $name:ty) => {{
        static __FORMWORK_BUILT: $crate::__private::Cache<$name> = $crate::__private::Cache::new();
        &__FORMWORK_BUILT
    }};
    ($generics:tt $name:ty) => {
        $crate::__private::cache::<$name, ()>()
    };
}

#[cfg(not(feature = "async"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __form_async {
    ($($unused:tt)*) => {
        ::core::compile_error!("an `async` form needs formwork's feature `async`");
    };
}

#[cfg(feature = "async")]
#[doc(hidden)]
#[macro_export]
macro_rules! __form_async {
    (([$($generic:tt)*] [$name:ty] [$($bound:tt)*]) [] $form:expr) => {
        #[allow(deprecated, clippy::too_many_lines)]
        impl<$($generic)*> $crate::effect::FromFormAsync<()> for $name where $($bound)* {
            type Fields = Self;

            fn form_with((): ()) -> impl $crate::effect::AsyncForm<Fields = Self, Output = Self> {
                let _building = $crate::__building!();
                $form
            }
        }

        $crate::__form_extract!(([$($generic)*] [$name] [$($bound)*]) Async);
    };
    (([$($generic:tt)*] [$name:ty] [$($bound:tt)*]) [$($(#[$from:ident])? $parameter:ident: $context:ty),*] $form:expr) => {
        #[allow(deprecated, unused_parens, clippy::too_many_lines)]
        impl<'context, $($generic)*> $crate::effect::FromFormAsync<($(&'context $context),*)> for $name where $($bound)* {
            type Fields = Self;

            fn form_with(
                ($($parameter),*): ($(&'context $context),*),
            ) -> impl $crate::effect::AsyncForm<Fields = Self, Output = Self> {
                let _building = $crate::__building!($($parameter)*);
                $form
            }
        }

        $crate::__form_extract!(([$($generic)*] [$name] [$($bound)*]) Async $([$($from)?] $context),*);
    };
}

/// Lets the extractors run a form that is not `FromForm`.
#[cfg(any(feature = "actix-web", feature = "axum"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __form_extract {
    (([$($generic:tt)*] [$name:ty] [$($bound:tt)*]) $mode:ident $([$($from:ident)?] $context:ty),*) => {
        #[diagnostic::do_not_recommend]
        impl<$($generic)*> $crate::web::Extractable for $name where $($bound)* {
            type Fields = Self;

            const SEAL: $crate::__private::Seal = $crate::__private::Seal;
        }

        #[diagnostic::do_not_recommend]
        impl<$($generic)* __Framework: $crate::__private::Framework, __State> $crate::__private::Extract<__Framework, __State> for $name
        where
            fn($(&$context),*): $crate::__private::Parameters<Self, ($crate::__private::$mode, ($($crate::__source!($($from)?),)*)), __Framework, __State>,
            $($bound)*
        {
            fn extract(__state: (&__State, &__Framework::Request), __received: $crate::web::Received) -> $crate::__private::Running<Self, Self> {
                <fn($(&$context),*) as $crate::__private::Parameters<Self, ($crate::__private::$mode, ($($crate::__source!($($from)?),)*)), __Framework, __State>>
                    ::start(__state, __received)
            }
        }
    };
}

#[cfg(not(any(feature = "actix-web", feature = "axum")))]
#[doc(hidden)]
#[macro_export]
macro_rules! __form_extract {
    ($($unused:tt)*) => {};
}

/// Where an extractor finds a parameter.
#[doc(hidden)]
#[macro_export]
macro_rules! __source {
    () => {
        $crate::__private::InState
    };
    (extension) => {
        $crate::__private::InExtensions
    };
    ($other:ident) => {
        ::core::compile_error!("a parameter takes only `#[extension]`")
    };
}

/// Lets `SchemaOf` stand for a form that is not `FromForm`.
#[cfg(any(feature = "schemars", feature = "utoipa"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __form_outline {
    (([$($generic:tt)*] [$name:ty] [$($bound:tt)*]) $outline:expr) => {
        #[allow(deprecated, clippy::too_many_lines)]
        #[diagnostic::do_not_recommend]
        impl<$($generic)*> $crate::describe::HasSchema for $name where $($bound)* {
            fn outline(_: $crate::__private::OutlineSeal) -> $crate::parser::Shape {
                $crate::__private::named_outline::<Self>(&|| $outline)
            }
        }
    };
}

#[cfg(not(any(feature = "schemars", feature = "utoipa")))]
#[doc(hidden)]
#[macro_export]
macro_rules! __form_outline {
    ($($unused:tt)*) => {};
}
