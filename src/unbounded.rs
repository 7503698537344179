//! `Clone` and `Debug` for types whose derives would ask too much: a bound on each parameter, or every field shown.

/// With no expression, the type is `Copy` too.
macro_rules! impl_clone {
    ([$($generic:tt)*] $type:ty) => {
        impl_clone!([$($generic)*] $type, self => *self);
        impl<$($generic)*> Copy for $type {}
    };
    ([$($generic:tt)*] $type:ty, $this:ident => $clone:expr) => {
        impl<$($generic)*> Clone for $type {
            fn clone(&$this) -> Self {
                $clone
            }
        }
    };
}

/// Shows only the named fields. The others may hold what a client sent.
macro_rules! impl_debug {
    ([$($generic:tt)*] $name:ident $(<$($argument:tt),+>)? $(, $this:ident => $($field:ident: $value:expr),+)?) => {
        impl<$($generic)*> std::fmt::Debug for $name $(<$($argument),+>)? {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                $(let $this = self;)?
                f.debug_struct(stringify!($name))$($(.field(stringify!($field), &$value))+)?.finish_non_exhaustive()
            }
        }
    };
}
