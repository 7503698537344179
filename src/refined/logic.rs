//! Predicates made of others.

use std::marker::PhantomData;

use super::Predicate;
use super::rule::Rule;
use crate::issue::{Issue, code};
use crate::parser::Check;

/// Both hold. In a form, each that fails is reported.
#[derive(Debug)]
pub struct And<A, B>(PhantomData<(A, B)>);

/// At least one holds. Otherwise the issue is `B`'s.
#[derive(Debug)]
pub struct Or<A, B>(PhantomData<(A, B)>);

/// `P` does not hold. Otherwise the code is `not_allowed`.
#[derive(Debug)]
pub struct Not<P>(PhantomData<P>);

#[diagnostic::do_not_recommend]
impl<T, A: Predicate<T>, B: Predicate<T>> Predicate<T> for And<A, B> {
    const RULE: Rule = Rule::And(&A::RULE, &B::RULE);

    fn check() -> impl Check<T> {
        (A::check(), B::check())
    }
}

#[diagnostic::do_not_recommend]
impl<T, A: Predicate<T>, B: Predicate<T>> Predicate<T> for Or<A, B> {
    const RULE: Rule = Rule::Or(&A::RULE, &B::RULE);

    fn check() -> impl Check<T> {
        |value: &T| A::check().test(value).or_else(|_| B::check().test(value))
    }
}

#[diagnostic::do_not_recommend]
impl<T, P: Predicate<T>> Predicate<T> for Not<P> {
    const RULE: Rule = Rule::Not(&P::RULE);

    fn check() -> impl Check<T> {
        |value: &T| if P::check().test(value).is_ok() { Err(Issue::from_code(code::NOT_ALLOWED)) } else { Ok(()) }
    }
}
