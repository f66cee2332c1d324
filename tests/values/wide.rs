//! Double-width dividends.

use crate::support::expected::{Expected, check_plain_and_prepared};
use crate::support::int::{Int, any, edges, near_boundary};
use idiv::{Divisor, Rounding, Wide, muldiv};
use num_bigint::BigInt;

pub fn value<T: Int>(wide: Wide<T>) -> BigInt {
    (wide.high().big() << T::BITS) + wide.low().big()
}

pub fn wrap<T: Int>(n: &BigInt) -> Wide<T> {
    Wide::new(T::wrap_big(&(n >> T::BITS)), Int::wrap_big(n))
}

fn check<T: Int>(n: &BigInt, d: T) {
    let n = wrap::<T>(n);
    check_plain_and_prepared(n, &value(n), d);
}

fn quotients_that_only_just_fit_or_not<T: Int>() {
    let mut random = fastrand::Rng::with_seed(2012);
    let some: Vec<T> = (0..100).map(|_| any(&mut random)).collect();
    for d in some.into_iter().chain(edges()) {
        for q in [T::MIN.big(), T::MAX.big(), BigInt::from(1) << T::BITS, BigInt::from(-1) << T::BITS] {
            for step in -1..=1 {
                check(&near_boundary(&(&q + step), &d.big(), &mut random), d);
            }
        }
        for end in [T::MIN.big(), T::MAX.big()] {
            check(&(end + random.i8(-1..=1)), d);
        }
    }
}
for_primitives!(quotients_that_only_just_fit_or_not);

fn near_ties_and_anywhere<T: Int>() {
    let mut random = fastrand::Rng::with_seed(83);
    for _ in 0..400 {
        let (q, d) = (any::<T>(&mut random), any::<T>(&mut random));
        check(&near_boundary(&q.big(), &d.big(), &mut random), d);
        check(&value(Wide::new(q, any(&mut random))), d);
    }
}
for_primitives!(near_ties_and_anywhere);

fn products<T: Int>() {
    let mut random = fastrand::Rng::with_seed(3);
    let edges = edges::<T>();
    for &a in &edges {
        assert_eq!((value(Wide::from(a)), value::<T>(From::from(a))), (a.big(), a.big()));
        for &b in &edges {
            let product = a.big() * b.big();
            assert_eq!(value(Wide::product(a, b)), product);
            let d = [a, any(&mut random), edges[random.usize(..edges.len())]][random.usize(..3)];
            for &mode in Rounding::ALL {
                let right = Expected::new(&product, d, mode).quotient;
                assert_eq!(muldiv!(try { mode }, a, b, d), right.strict, "{mode} {a:?} * {b:?} / {d:?}");
                if right.wrapped.is_ok() {
                    assert_eq!(Ok(muldiv!(wrapping { mode }, a, b, d)), right.wrapped);
                    assert_eq!(Ok(muldiv!(saturating { mode }, a, b, Divisor::new(d))), right.clamped);
                }
            }
        }
    }
}
for_primitives!(products);

/// How far too high Knuth's estimate of the digit (top, next) ÷ d is, and whether it had to be capped.
fn correction(top: u128, next: u64, d: u128) -> (bool, u8) {
    let estimate = top / (d >> 64);
    let digit: BigInt = ((top.big() << 64) + next) / d;
    (estimate > u128::from(u64::MAX), (estimate.min(u64::MAX.into()).big() - digit).try_into().unwrap())
}

#[test]
fn long_division_takes_every_correction() {
    const TOP: u64 = 1 << 63;
    let join = |high: u64, low: u64| u128::from(high) << 64 | u128::from(low);
    let digits = [0, 1, TOP, u64::MAX - 1, u64::MAX];
    let mut taken = std::collections::BTreeSet::new();
    for d in [TOP, TOP + 1, u64::MAX].into_iter().flat_map(|high| digits.map(|low| join(high, low))) {
        for top in [
            d - 1,
            d - (d >> 64),
            d - (1 << 64),
            d >> 64 << 64,
            (d >> 64 << 64) - 1,
            ((d >> 64) - 1) << 64,
            d / 2,
        ] {
            for next in digits.into_iter().filter(|_| top < d) {
                taken.insert(correction(top, next, d));
                // As the first step, as the second, and with a divisor that must be shifted first.
                let step = (top.big() << 64) + next;
                check(&(&step << 64), d);
                check(&step, d);
                check(&(step << 61), d >> 3);
            }
        }
    }
    assert_eq!(Vec::from_iter(taken), [(false, 0), (false, 1), (false, 2), (true, 0), (true, 1)]);
}

#[test]
fn debug_shows_the_low_half_as_unsigned() {
    assert_eq!(format!("{:?}", Wide::from(-2i8)), "Wide { high: -1, low: 254 }");
}
