//! Bounded types of a user's own, built on `SignMagnitude`, behave as the primitives do.

use crate::support::expected::check_every_mode;
use crate::support::int::{Int, edges};
use idiv::{Answer, IntegerDivision, Request, SignMagnitude};
use std::borrow::Borrow;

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
