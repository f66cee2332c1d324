//! ethnum's `U256` and `I256`.

use crate::support::subject::{Ends, Values, Whole};
use ethnum::{I256, U256};
use idiv::{
    Answer, DivisionError, IntegerDivision, ProductDivision, Request, idiv, idivrem, muldiv, muldivrem,
};
use num_bigint::BigInt;

macro_rules! types {
    ($($name:ident: $type:ident $small:ident),*) => {$(
        impl Whole for $type {
            fn values() -> Values {
                Values { min: Self::MIN.value(), max: Self::MAX.value(), ends: Ends::Wrap }
            }
            fn of(value: &BigInt) -> Self {
                value.to_string().parse().unwrap()
            }
            fn value(self) -> BigInt {
                self.to_string().parse().unwrap()
            }
        }

        mod $name {
            use super::*;

            #[test]
            fn by_its_own_type() {
                check!(idivrem!(n: $type, d: $type; n, d) -> ($type, $type));
                check!(round: idivrem!(n: $type, d: $type; n, d) -> ($type, $type));
                check!(multiple!(n: $type, d: $type; n, d) -> ($type));
                check!(muldiv!(a: $type, b: $type, d: $type; a, b, d) -> ($type));
                check!(muldivrem!(a: $type, b: $type, d: $type; a, b, d) -> ($type, $type));
            }

            #[test]
            fn by_64_bits() {
                check!(idivrem!(n: $type, d: $small; n, d) -> ($type, $type));
                check!(multiple!(n: $type, d: $small; n, &d) -> ($type));
                check!(muldivrem!(a: $type, b: $small, d: $small; a, b, d) -> ($type, $type));
                check!(muldiv!(a: $type, b: $small, d: $type; a, b, d) -> ($type));
            }

            #[test]
            fn as_a_field() {
                #[derive(Clone, Copy, IntegerDivision)]
                #[division(ops = floor)]
                struct Wei($type);
                whole_newtype!(Wei($type));

                check!(idivrem!(n: Wei, d: $small; n, d) -> (Wei, Wei));
                check!(round: idivrem!(n: Wei, d: Wei; n, d) -> (Wei, Wei));
                check!(ceiling: muldivrem!(a: Wei, b: $type, d: $small; a, b, d) -> (Wei, Wei));
                let ether = $type::new(1_000_000);
                assert_eq!([muldiv!(floor, Wei(ether), 30, 10_000).0, muldiv!(floor, ether, 30, 10_000)], [3_000; 2]);
                assert_eq!([(Wei(ether) / ether).0, idiv!(floor, ether, 1_000_000)], [1; 2]);
            }
        }
    )*};
}
types!(unsigned: U256 u64, signed: I256 i64);

/// Digits at their ends make the long division's estimates too high, which random ones almost never do.
#[test]
fn products_of_extreme_digits() {
    let digits = [0, 1, (1 << 127) - 1, 1 << 127, (1 << 127) + 1, u128::MAX - 1, u128::MAX];
    let numbers = digits.map(|high| digits.map(|low| U256::from_words(high, low))).concat();
    let numbers = Vec::from_iter(numbers.into_iter().map(|x| (x, x.value())));
    let big = |x: U256| BigInt::from(*x.high()) << 128 | BigInt::from(*x.low());
    for (at, (a, big_a)) in numbers.iter().enumerate() {
        for (b, big_b) in &numbers[at..] {
            let product = big_a * big_b;
            for (d, big_d) in &numbers[1..] {
                let (q, r) = muldivrem!(wrapping floor, *a, *b, *d);
                let exact = &product / big_d;
                assert_eq!(
                    muldiv!(checked floor, *a, *b, *d).is_some(),
                    exact.bits() <= 256,
                    "{a} · {b} ÷ {d}"
                );
                assert_eq!((big(q), big(r)), (exact & big(U256::MAX), &product % big_d), "{a} · {b} ÷ {d}");
            }
        }
    }
}

#[test]
fn the_minimum_by_minus_one_goes_by_the_policy() {
    assert_eq!(idiv!(try floor, I256::MIN, -1), Err(DivisionError::Overflow));
    assert_eq!(idiv!(saturating floor, I256::MIN, I256::MINUS_ONE), I256::MAX);
    assert_eq!(idivrem!(wrapping floor, I256::MIN, -1), (I256::MIN, I256::ZERO));
}

/// All of this compiles without the feature too.
#[test]
fn a_users_own_impls_and_methods_still_work() {
    #[allow(unused_imports)]
    use idiv::SignMagnitude;

    struct Decimals(u32);
    impl IntegerDivision<Decimals> for U256 {
        type Quotient = u128;
        type Remainder = u128;
        type SignedRemainder = i128;

        fn divide(n: Self, d: Decimals, request: Request) -> Answer<u128, u128, i128> {
            u128::divide(n.as_u128(), 10u128.pow(d.0), request)
        }
    }
    impl ProductDivision<u64, Decimals> for U256 {
        type Output = u128;
        type SignedOutput = i128;

        fn divide_product(a: &Self, b: &u64, d: &Decimals, request: Request) -> Answer<u128, u128, i128> {
            u128::divide_product(&a.as_u128(), &u128::from(*b), &10u128.pow(d.0), request)
        }
    }
    trait Split {
        fn split(&self) -> u8 {
            2
        }
    }
    impl Split for U256 {}

    let n = U256::new(1_234);
    assert_eq!((idiv!(floor, n, Decimals(2)), muldiv!(floor, n, 3, Decimals(2)), n.split()), (12, 37, 2));
}
