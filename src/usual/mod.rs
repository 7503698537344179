//! The usual parsers of types that hold or wrap others.

#[cfg(feature = "chrono")]
mod chrono;
#[cfg(feature = "jiff")]
mod jiff;
pub(crate) mod map;
pub(crate) mod recast;
#[cfg(feature = "secrecy")]
mod secret;
#[cfg(feature = "time")]
mod time;
pub(crate) mod tuple;

use self::recast::boxing;
use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet, VecDeque};
use std::hash::{BuildHasher, Hash};
use std::num::NonZero;
use std::sync::Arc;

use self::map::map_of;
use self::recast::{Recast, array, wrapped};
use crate::check::{range, satisfies};
use crate::issue::{Issue, code};
use crate::outcome::NonEmpty;
use crate::parser::adapter::checked::TypeCheck;
use crate::parser::walk::walk_items;
use crate::parser::{Adapted, HasParser, Parser, Patch, Then, Written, built, list};
use crate::value::scalar::usual_parser;
use crate::value::{integer, text};

macro_rules! usual {
    ($([$($generic:tt)*] $type:ty => $parser:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<T: HasParser $($generic)*> HasParser for $type {
            fn parser() -> impl Parser<Output = Self> + Send + Sync + 'static {
                $parser
            }
        }
    )*};
}

usual! {
    [] Option<T> => T::parser().optional();
    [] Patch<T> => T::parser().patch();
    [] Box<T> => boxing(T::parser());
    [] Arc<T> => wrapped(T::parser(), |held: &Self, parser| parser.whole(held));
    [] Vec<T> => list(T::parser());
    [] VecDeque<T> => wrapped(list(T::parser()), |items: &Self, list| walk_items(items.iter(), list));
    [] Box<[T]> => wrapped(list(T::parser()), |items: &Self, list| walk_items(items.iter(), list));
    [] Arc<[T]> => wrapped(list(T::parser()), |items: &Self, list| walk_items(items.iter(), list));
    [] NonEmpty<T> => list(T::parser()).non_empty();
    [, const N: usize] [T; N] => array(T::parser());
    [+ Ord] BTreeSet<T> => built(list(T::parser()), BTreeSet::from_iter, |items, list| walk_items(items, list).unordered());
    [+ Eq + Hash, H: BuildHasher + Default + 'static] HashSet<T, H> => built(list(T::parser()), HashSet::from_iter, |items, list| walk_items(items, list).unordered());
    [, K: HasParser + Ord] BTreeMap<K, T> => map_of::<Self, _, _>(K::parser(), T::parser());
    [, K: HasParser + Eq + Hash, H: BuildHasher + Default + 'static] HashMap<K, T, H> =>
        map_of::<Self, _, _>(K::parser(), T::parser());
}

usual_parser!(wrapped(text(), |text: &Self, _| Written::string(&**text)) => Box<str>, Arc<str>, Cow<'static, str>);

macro_rules! non_zero {
    ($check:expr => $($type:ty),+) => {$(
        usual_parser!(Then(Adapted(integer::<$type>(), TypeCheck($check)), Recast(NonZero::new, |number, parser| parser.whole(&number.get()))) => NonZero<$type>);
    )+};
}

non_zero!(range(1..) => u8, u16, u32, u64, u128, usize);
non_zero!(satisfies(is_not_zero, Issue::from_code(code::NOT_ALLOWED).with_word("of", "zero")) => i8, i16, i32, i64, i128, isize);

fn is_not_zero<T: Default + PartialEq>(number: &T) -> bool {
    *number != T::default()
}
