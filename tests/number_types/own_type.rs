//! Bounded types of a user's own, built on `SignMagnitude`, behave as the primitives do.

use crate::support::expected::check_every_mode;
use crate::support::int::{Int, edges};
use crate::support::subject::{Values, Whole};
use idiv::{Answer, IntegerDivision, Primitive, ProductDivision, Request, SignMagnitude};
use idiv::{idiv, irem, muldiv, multiple};
use num_bigint::BigInt;
use std::borrow::Borrow;
use std::panic::catch_unwind;

#[derive(Clone, Copy, Debug)]
struct Own<T>(T);

impl<T: Int> SignMagnitude for Own<T> {
    type Magnitude = u8;

    fn split(&self) -> (bool, impl Borrow<u8>) {
        let value = self.0.bits() as i128;
        (value < 0, u8::try_from(value.abs()).unwrap())
    }

    fn join(negative: bool, magnitude: u8) -> Self {
        assert!(Some(magnitude) <= Self::limit(negative) && (magnitude > 0 || !negative));
        let value = i128::from(magnitude) * if negative { -1 } else { 1 };
        Self(T::wrap(value as u128))
    }

    fn limit(negative: bool) -> Option<u8> {
        Some(*Self(if negative { T::MIN } else { T::MAX }).split().1.borrow())
    }

    fn divide_magnitudes(n: &u8, d: &u8) -> (u8, u8) {
        (n / d, n % d)
    }
}

impl<T: Int> IntegerDivision for Own<T> {
    type Quotient = Self;
    type Remainder = Self;
    type SignedRemainder = Own<T::Signed>;

    fn divide(n: Self, d: Self, request: Request) -> Answer<Self, Self, Own<T::Signed>> {
        request.by_magnitudes(&n, &d)
    }
}

impl<T: Int> ProductDivision for Own<T> {
    type Output = Self;
    type SignedOutput = Own<T::Signed>;

    fn divide_product(a: &Self, b: &Self, d: &Self, request: Request) -> Answer<Self, Self, Own<T::Signed>> {
        request.by_product(a, b, d, |&a, &b, &d| {
            let (product, d) = (u16::from(a) * u16::from(b), u16::from(d));
            ((product / d) as u8, (product % d) as u8, product / d > 255)
        })
    }
}

impl<T: Int> Whole for Own<T> {
    fn values() -> Values {
        T::values()
    }
    fn of(value: &BigInt) -> Self {
        Self(T::of(value))
    }
    fn value(self) -> BigInt {
        self.0.value()
    }
}

#[test]
fn products() {
    #[derive(Clone, Copy, IntegerDivision)]
    #[repr(C, packed)]
    struct Packed(Own<i8>);
    whole_newtype!(Packed(Own<i8>));

    check!(muldivrem!(a: Own<i8>, b: Own<i8>, d: Own<i8>; a, b, d) -> (Own<i8>, Own<i8>));
    check!(muldivrem!(a: Own<u8>, b: Own<u8>, d: Own<u8>; a, b, d) -> (Own<u8>, Own<u8>));
    check!(round: muldivrem!(a: Own<u8>, b: Own<u8>, d: Own<u8>; a, b, d) -> (Own<u8>, Own<i8>));
    check!(muldivrem!(a: Packed, b: Packed, d: Packed; a, b, d) -> (Packed, Packed));
}

/// Its magnitude holds every product, as the number of its values is no power of two.
#[test]
fn a_type_of_any_size_wraps() {
    struct Digit(i8);

    impl SignMagnitude for Digit {
        type Magnitude = u8;

        fn split(&self) -> (bool, impl Borrow<u8>) {
            (self.0 < 0, self.0.unsigned_abs())
        }
        fn join(negative: bool, magnitude: u8) -> Self {
            Self(if negative { -(magnitude as i8) } else { magnitude as i8 })
        }
        fn limit(negative: bool) -> Option<u8> {
            Some(if negative { 3 } else { 9 })
        }
        fn divide_magnitudes(n: &u8, d: &u8) -> (u8, u8) {
            (n / d, n % d)
        }
    }

    impl ProductDivision for Digit {
        type Output = Self;
        type SignedOutput = Self;

        fn divide_product(a: &Self, b: &Self, d: &Self, request: Request) -> Answer<Self, Self, Self> {
            request.by_product(a, b, d, |a, b, d| (a * b / d, a * b % d, false))
        }
    }

    impl Whole for Digit {
        fn values() -> Values {
            Values { min: (-3).into(), max: 9.into(), ..i8::values() }
        }
        fn of(value: &BigInt) -> Self {
            Self(i8::of(value))
        }
        fn value(self) -> BigInt {
            self.0.into()
        }
    }

    check!(muldivrem!(a: Digit, b: Digit, d: Digit; a, b, d) -> (Digit, Digit));
}

#[test]
fn a_type_with_one_limit_saturates_but_cannot_wrap() {
    #[derive(Debug, PartialEq)]
    struct Capped(i16);

    impl SignMagnitude for Capped {
        type Magnitude = u16;

        fn split(&self) -> (bool, impl Borrow<u16>) {
            (self.0 < 0, self.0.unsigned_abs())
        }
        fn join(negative: bool, magnitude: u16) -> Self {
            Self(if negative { -(magnitude as i16) } else { magnitude as i16 })
        }
        fn limit(negative: bool) -> Option<u16> {
            (!negative).then_some(1_000)
        }
        fn divide_magnitudes(n: &u16, d: &u16) -> (u16, u16) {
            (n / d, n % d)
        }
    }

    impl ProductDivision for Capped {
        type Output = Self;
        type SignedOutput = Self;

        fn divide_product(a: &Self, b: &Self, d: &Self, request: Request) -> Answer<Self, Self, Self> {
            request.by_product(a, b, d, |&a, &b, &d| {
                let (product, d) = (u32::from(a) * u32::from(b), u32::from(d));
                ((product / d) as u16, (product % d) as u16, product / d > 65_535)
            })
        }
    }

    // The low bits of 256·256 would fit.
    assert_eq!(muldiv!(saturating floor, Capped(256), Capped(256), Capped(1)), Capped(1_000));
    assert!(catch_unwind(|| muldiv!(wrapping floor, Capped(256), Capped(256), Capped(1))).is_err());
    assert_eq!(muldiv!(wrapping floor, Capped(256), Capped(256), Capped(100)), Capped(655));
}

#[test]
fn a_division_may_pass_its_request_to_a_product() {
    /// It divides as a thousand times its field.
    struct Thousands<T>(T);

    impl<T: Primitive + From<u16>> IntegerDivision<T> for Thousands<T> {
        type Quotient = T;
        type Remainder = T;
        type SignedRemainder = T::Signed;

        fn divide(n: Self, d: T, request: Request) -> Answer<T, T, T::Signed> {
            T::divide_product(&n.0, &T::from(1_000), &d, request)
        }
    }

    // The quotients would overflow, but are not asked for.
    assert_eq!(i128::from(irem!(floor, Thousands(i64::MAX), 3)), i128::from(i64::MAX) * 1_000 % 3);
    assert_eq!(i128::from(irem!(ceiling, Thousands(u64::MAX), 7)), i128::from(u64::MAX) * 1_000 % 7 - 7);
    assert_eq!(idiv!(checked floor, Thousands(i64::MAX), 3), None);
    assert!(catch_unwind(|| multiple!(floor, Thousands(7i64), 3)).is_err());
}

fn matches_the_definition<T: Int>() {
    for n in edges::<T>() {
        for d in (0..256).map(T::wrap) {
            check_every_mode(Own(n), Own(d), (&n.big(), d), |own| own.0, |own| own.0);
        }
    }
}
for_primitives!(matches_the_definition: i8 u8);

#[test]
fn a_newtype_wraps_only_the_remainders_of_its_fields_type() {
    #[derive(Clone, Copy, Debug, IntegerDivision)]
    struct Unsigned(Own<u8>);
    #[derive(Clone, Copy, Debug, IntegerDivision)]
    struct Signed(Own<i8>);

    for (n, d) in [(7, 2), (-7, 2), (-128, -1), (5, 0)] {
        let inside = |Signed(own)| own.0;
        check_every_mode(Signed(Own(n)), Own(d), (&n.big(), d), inside, inside);
        let (n, d) = (n as u8, d as u8);
        let inside = |Unsigned(own)| own.0;
        check_every_mode(Unsigned(Own(n)), Unsigned(Own(d)), (&n.big(), d), inside, |Own(bare)| bare);
    }
}
