//! Literals that are tested while compiling. A trait's method cannot run then, so predicates also state their rule as
//! data.

use std::marker::PhantomData;

use super::{Predicate, Refined};

/// Makes a [`Refined`](crate::refined::Refined) from an integer or a string literal, which is tested while compiling.
///
/// It works for the built-in predicates on numbers and sizes, and for their combinations. Others need `Refined::new`.
///
/// ```
/// # use formwork::refined::{Refined, SizeEqual};
/// type Country = Refined<SizeEqual<2>, String>;
/// assert_eq!(*formwork::refined!(Country, "NO"), "NO");
/// ```
///
/// ```compile_fail
/// # use formwork::refined::{Refined, SizeEqual};
/// # type Country = Refined<SizeEqual<2>, String>;
/// let country = formwork::refined!(Country, "NOR");
/// ```
#[macro_export]
macro_rules! refined {
    ($type:ty, $literal:literal $(,)?) => {{
        const _: () = if let ::core::option::Option::Some(fault) = <$type>::__fault($literal) {
            ::core::panic!("{}", fault)
        };
        <$type>::__literal($literal)
    }};
}

macro_rules! integers {
    ($($type:ty),+) => {$(
        #[doc(hidden)]
        impl<P: Predicate<$type>> Refined<P, $type> {
            pub const fn __fault(literal: i128) -> Option<&'static str> {
                if literal < <$type>::MIN as i128 || (literal > 0 && literal as u128 > <$type>::MAX as u128) {
                    return Some("this literal does not fit the refined integer type");
                }
                P::RULE.fault(literal)
            }

            /// It tests again, so that it is no way around the predicate.
            pub const fn __literal(literal: i128) -> Self {
                assert!(Self::__fault(literal).is_none());
                Self { value: literal as $type, predicate: PhantomData }
            }
        }
    )+};
}

integers!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);

macro_rules! strings {
    ($($type:ty: $($constness:ident)? |$literal:ident| $value:expr),+) => {$(
        #[doc(hidden)]
        impl<P: Predicate<$type>> Refined<P, $type> {
            pub const fn __fault(literal: &str) -> Option<&'static str> {
                P::RULE.fault(characters(literal))
            }

            pub $($constness)? fn __literal($literal: &'static str) -> Self {
                assert!(Self::__fault($literal).is_none());
                Self { value: $value, predicate: PhantomData }
            }
        }
    )+};
}

strings!(String: |literal| literal.to_owned(), &'static str: const |literal| literal);

const fn characters(text: &str) -> i128 {
    let (mut count, mut at) = (0, 0);
    while at < text.len() {
        // Every byte of UTF-8 starts a character, except those of the form 10xxxxxx.
        count += (text.as_bytes()[at] & 0xC0 != 0x80) as i128;
        at += 1;
    }
    count
}
