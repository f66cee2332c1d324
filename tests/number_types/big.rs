//! Big integers.

use crate::support::expected::exact_quotient;
use crate::support::int::near_boundary;
use idiv::DivisionError::Overflow;
use idiv::{IntegerDivision, Rounding, idiv, idivrem, irem, multiple};
use num_bigint::{BigInt, BigUint, Sign};

fn cases() -> impl Iterator<Item = (BigInt, BigInt)> {
    let mut random = fastrand::Rng::with_seed(256);
    let any = |random: &mut fastrand::Rng| {
        let digits = (0..random.usize(0..10)).map(|_| random.u32(..)).collect();
        BigInt::new(if random.bool() { Sign::Plus } else { Sign::Minus }, digits)
    };
    let drawn = (0..1_000).map(move |_| {
        let (q, d) = (any(&mut random), any(&mut random));
        (if random.bool() { near_boundary(&q, &d, &mut random) } else { q }, d)
    });
    // Halving these divisors moves a bit from one digit to the next, or empties the top one.
    let divisors = [63, 64, 65, 128, 129]
        .into_iter()
        .flat_map(|power| [-1, 0, 1].map(|by| (BigInt::from(1) << power) + by));
    drawn.chain(divisors.flat_map(|d: BigInt| [-1, 0, 1].map(|by| (&d * 3 + &d / 2 + by, d.clone()))))
}

#[test]
fn signed() {
    for (n, d) in cases() {
        for &mode in Rounding::ALL {
            let q = exact_quotient(&n, &d, mode);
            let multiple = q.clone().map(|q| q * &d);
            let r = multiple.clone().map(|multiple| &n - multiple);
            assert_eq!(idiv!(try { mode }, &n, &d), q);
            assert_eq!(irem!(try { mode }, n.clone(), &d), r);
            assert_eq!(multiple!(try { mode }, &n, d.clone()), multiple);
            assert_eq!(n.clone().try_quot_rem(d.clone(), mode).ok(), q.clone().ok().zip(r.ok()));
            if let Ok(small) = i64::try_from(&d) {
                assert_eq!(
                    [idiv!(try { mode }, &n, small), idiv!(try { mode }, n.clone(), &small)],
                    [q.clone(), q]
                );
            }
        }
    }
}

#[test]
fn unsigned() {
    for (n, d) in cases() {
        let (n, d) = (n.magnitude(), d.magnitude());
        let (big_n, big_d) = (BigInt::from(n.clone()), BigInt::from(d.clone()));
        for &mode in Rounding::ALL {
            let q = exact_quotient(&big_n, &big_d, mode);
            let r = q.clone().map(|q| &big_n - q * &big_d);
            assert_eq!(idiv!(try { mode }, n, d).map(BigInt::from), q);
            assert_eq!(multiple!(try { mode }, n, d).map(BigInt::from), q.clone().map(|q| q * &big_d));
            assert_eq!(irem!(try { mode }, n, d), r.clone().and_then(|r| r.to_biguint().ok_or(Overflow)));
            if let Ok(small) = u64::try_from(d) {
                assert_eq!(idiv!(try { mode }, n, small).map(BigInt::from), q);
            }
            if mode == Rounding::Round {
                assert_eq!(irem!(try round, n, d), r);
            }
        }
    }
}

#[test]
fn literals_and_constants_divide_big_integers() {
    assert_eq!(idivrem!(floor, BigInt::from(-7), 2), (BigInt::from(-4), BigInt::from(1)));
    assert_eq!(
        idivrem!(ceiling, BigUint::from(7u8), const { 1 + 1 }),
        (BigUint::from(4u8), BigInt::from(-1))
    );
    assert_eq!(idiv!(checked floor, BigInt::from(1), const { BigInt::ZERO }), None);
    assert_eq!(irem!(saturating { Rounding::Ceiling }, BigUint::from(7u8), 2), BigUint::ZERO);
}

#[test]
#[should_panic = "overflow"]
fn a_negative_remainder_cannot_wrap() {
    let _ = irem!(wrapping { Rounding::Ceiling }, BigUint::from(7u8), 2);
}
