//! A divisor by reference, beside a `Duration` and under newtypes.

use idiv::{Divisor, IntegerDivision, idiv, muldiv};
use std::num::NonZero;
use std::time::Duration;

const SECOND: Duration = Duration::from_secs(1);

#[derive(Debug, PartialEq, IntegerDivision)]
struct New<T>(T);

#[test]
fn beside_a_duration() {
    assert_eq!((const { muldiv!(floor, SECOND, SECOND, &SECOND) }), SECOND);
    assert_eq!(muldiv!(floor, SECOND, SECOND, [SECOND; 2].iter().sum()), SECOND / 2);
}

#[test]
fn under_a_newtype_over_a_duration() {
    #[derive(Debug, PartialEq, IntegerDivision)]
    struct Timeout(Duration);

    let (prepared, non_zero) = (&Divisor::new(2u32), &NonZero::new(2u32).unwrap());
    for half in [
        idiv!(floor, Timeout(SECOND), &2u32),
        idiv!(floor, Timeout(SECOND), &2),
        idiv!(floor, Timeout(SECOND), prepared),
        idiv!(floor, Timeout(SECOND), non_zero),
        muldiv!(floor, Timeout(SECOND), 1, &2u32),
        muldiv!(floor, Timeout(SECOND), 1, prepared),
        muldiv!(floor, Timeout(SECOND), SECOND, &(2 * SECOND)),
    ] {
        assert_eq!(half, Timeout(SECOND / 2));
    }
}

#[test]
fn under_nested_newtypes() {
    assert_eq!(
        [idiv!(floor, New(New(7u8)), &2), muldiv!(floor, New(New(7u8)), 1, &2)],
        [3, 3].map(|q| New(New(q)))
    );
    assert_eq!(idiv!(floor, New(7u8), &"2".parse().unwrap()), New(3));
}

#[cfg(feature = "num-bigint")]
#[test]
fn under_a_newtype_over_a_big_integer() {
    #[derive(Debug, PartialEq, IntegerDivision)]
    struct Big(num_bigint::BigInt);

    for half in [
        idiv!(floor, Big(7.into()), &2i64),
        idiv!(floor, Big(7.into()), &2.into()),
        muldiv!(floor, Big(7.into()), 1, &2i64),
        muldiv!(floor, Big(7.into()), &1.into(), &2.into()),
    ] {
        assert_eq!(half, Big(3.into()));
    }
}
