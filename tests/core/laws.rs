//! The equations that `Outcome` and the parsers keep.

use formwork::outcome::{NonEmpty, Outcome, accumulate};
use formwork::prelude::*;
use proptest::collection::vec;
use proptest::prelude::{Strategy, any, prop_assert_eq, prop_oneof, proptest};

use crate::support::{from_json, seeded};

type Checked<T> = Outcome<T, u8, char>;

fn outcome() -> impl Strategy<Value = Checked<i32>> {
    (any::<i32>(), vec(any::<u8>(), 0..2), vec(any::<char>(), 0..3)).prop_map(|(value, errors, warnings)| {
        Outcome::from_parts(NonEmpty::from_vec(errors).map_or(Ok(value), Err), warnings)
    })
}

fn step(base: &Checked<i32>) -> impl Fn(i32) -> Checked<i32> {
    |number| base.clone().map(|other| other.wrapping_sub(number)).warn(if number % 2 == 0 { 'e' } else { 'o' })
}

fn json_value() -> impl Strategy<Value = String> {
    prop_oneof![any::<i16>().prop_map(|number| number.to_string()), "null|true|\"[a-z]?\"|\\[\\]|1\\.5"]
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn functor(a in outcome()) {
        let (f, g) = (|n: i32| n.wrapping_mul(3), |n: i32| n.to_string());
        prop_assert_eq!(a.clone().map(|n| n), a.clone());
        prop_assert_eq!(a.clone().map(f).map(g), a.map(|n| g(f(n))));
    }

    #[test]
    fn applicative(a in outcome(), b in outcome(), c in outcome(), n in any::<i32>()) {
        prop_assert_eq!(Outcome::ok(()).zip(a.clone()).map(|((), a)| a), a.clone());
        prop_assert_eq!(a.clone().zip(Outcome::ok(())).map(|(a, ())| a), a.clone());
        prop_assert_eq!(Checked::ok(n).zip(Outcome::ok('x')), Outcome::ok((n, 'x')));
        prop_assert_eq!(a.clone().map(|a| !a).zip(b.clone()), a.clone().zip(b.clone()).map(|(a, b)| (!a, b)));
        prop_assert_eq!(a.clone().zip(b.clone()).zip(c.clone()).map(|((a, b), c)| (a, (b, c))), a.zip(b.zip(c)));
    }

    #[test]
    fn monad(a in outcome(), b in outcome(), c in outcome(), n in any::<i32>()) {
        let (f, g) = (step(&b), step(&c));
        prop_assert_eq!(Checked::ok(n).and_then(&f), f(n));
        prop_assert_eq!(a.clone().and_then(Checked::ok), a.clone());
        prop_assert_eq!(a.clone().and_then(&f).and_then(&g), a.and_then(|n| f(n).and_then(&g)));
    }

    #[test]
    fn errors_and_warnings_keep_their_order_in_every_container(a in outcome(), b in outcome(), c in outcome()) {
        let all = [a.clone(), b.clone(), c.clone()];
        let collected: Checked<Vec<i32>> = all.iter().cloned().collect();
        prop_assert_eq!(collected.errors(), all.iter().flat_map(|one| one.errors().to_vec()).collect::<Vec<_>>());
        prop_assert_eq!(collected.warnings(), all.iter().flat_map(|one| one.warnings().to_vec()).collect::<Vec<_>>());
        prop_assert_eq!(accumulate((a.clone(), b.clone(), c.clone())).map(|(a, b, c)| vec![a, b, c]), collected.clone());
        prop_assert_eq!(accumulate(hlist![a, b, c]).map(|hlist_pat![a, b, c]| vec![a, b, c]), collected);
    }

    #[test]
    fn stepping_through_result_changes_nothing_by_itself(a in outcome()) {
        prop_assert_eq!(a.clone().with_result(|result| result), a);
    }

    #[test]
    fn parser_equations(body in json_value()) {
        let (number, positive) = (integer::<i8>, |n: &i8| *n > 0);
        let same = |a: Result<i8, String>, b| {
 prop_assert_eq!(a, b);
 Ok(())
};
        same(from_json(number().map(|n| n), &body), from_json(number(), &body))?;
        same(from_json(number().map(|n| !n), &body), from_json(number().then(|n| Ok::<_, Issue>(!n)), &body))?;
        same(from_json(number().ensure(positive, "No."), &body), from_json(number().then(|n| Some(n).filter(positive).ok_or("No.")), &body))?;
        same(from_json(number().default(3), &body), from_json(number().optional().map(|n| n.unwrap_or(3)), &body))?;
        same(from_json(fail().or(number()), &body), from_json(number(), &body))?;
        same(from_json(pure(3).or(number()), &body), Ok(3))?;
    }
}

#[test]
fn accumulating_is_not_the_zip_that_and_then_would_give() {
    let (a, b) = (Checked::<()>::error(1), Checked::<()>::error(2));
    assert_eq!(a.clone().zip(b.clone()).errors(), [1, 2]);
    assert_eq!(a.and_then(|()| b).errors(), [1]);
}

#[test]
fn recovery_turns_errors_into_warnings_and_back() {
    let recovered = Checked::error(7).recover(0, |error| char::from(b'0' + error));
    assert_eq!((recovered.value(), recovered.warnings()), (Some(&0), &['7'][..]));
    assert_eq!(recovered.deny_warnings(|warning| warning as u8).errors(), b"7");
}

#[test]
fn frunk_semigroups_and_validated() {
    let failing =
        || accumulate::<_, String, ()>(hlist![Err::<u8, _>("a".to_owned()), Ok(1_u8), Err::<u8, _>("b".to_owned())]);
    assert_eq!(failing().into_combined(), Err("ab".to_owned()));
    let validated = frunk::Validated::from(failing());
    assert_eq!(validated, frunk::Validated::Err(vec!["a".to_owned(), "b".to_owned()]));
    assert_eq!(Outcome::try_from(validated).ok(), Some(failing()));
}
