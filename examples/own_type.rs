//! Gives every mode and macro to a wrapper of ethnum's 256-bit integer: `cargo run --example own_type`

use ethnum::{I256, U256};
use idiv::{
    Answer, IntegerDivision, ProductDivision, Request, Rounding, SignMagnitude, idiv, idivrem, muldiv,
};
use ruint::aliases::U512;
use std::borrow::Borrow;

#[derive(Clone, Copy, Debug, PartialEq)]
struct Int256(I256);

impl SignMagnitude for Int256 {
    type Magnitude = U256;

    fn split(&self) -> (bool, impl Borrow<U256>) {
        (self.0.is_negative(), self.0.unsigned_abs())
    }

    fn join(negative: bool, magnitude: U256) -> Self {
        Self(if negative { magnitude.as_i256().wrapping_neg() } else { magnitude.as_i256() })
    }

    fn limit(negative: bool) -> Option<U256> {
        Some(if negative { I256::MIN } else { I256::MAX }.unsigned_abs())
    }

    fn divide_magnitudes(n: &U256, d: &U256) -> (U256, U256) {
        n.div_rem(*d)
    }
}

impl IntegerDivision for Int256 {
    type Quotient = Self;
    type Remainder = Self;
    type SignedRemainder = Self;

    fn divide(n: Self, d: Self, request: Request) -> Answer<Self, Self, Self> {
        request.by_magnitudes(&n, &d)
    }
}

impl ProductDivision for Int256 {
    type Output = Self;
    type SignedOutput = Self;

    fn divide_product(a: &Self, b: &Self, d: &Self, request: Request) -> Answer<Self, Self, Self> {
        // Any type that holds the product of two magnitudes will do.
        let widen = |x: &U256| U512::from(*x.high()) << 128 | U512::from(*x.low());
        let low_half = |x: U512| U256::from_words((x >> 128usize).wrapping_to(), x.wrapping_to());
        request.by_product(a, b, d, |a, b, d| {
            let product: U512 = widen(a) * widen(b);
            let (q, r) = product.div_rem(widen(d));
            (low_half(q), low_half(r), q.bit_len() > 256)
        })
    }
}

/// The derive works over it too.
#[derive(Debug, IntegerDivision)]
struct Wei(Int256);

fn main() {
    let (n, d) = (Int256(-I256::new(10).pow(50) - 5), Int256(I256::new(10)));
    for &mode in Rounding::ALL {
        match idivrem!(try { mode }, n, d) {
            Ok((q, r)) => println!("{mode:13} {} remainder {}", q.0, r.0),
            Err(error) => println!("{mode:13} {error}"),
        }
    }
    let (least, minus_one) = (Int256(I256::MIN), Int256(I256::MINUS_ONE));
    assert_eq!(idiv!(checked floor, least, minus_one), None);
    assert_eq!(idiv!(saturating floor, least, minus_one), Int256(I256::MAX));
    assert_eq!(muldiv!(floor, least, n, n), least);
    println!("{:?}", idiv!(ceiling, Wei(n), d));
    println!("{:?}", muldiv!(floor, Wei(n), n, least));
}
