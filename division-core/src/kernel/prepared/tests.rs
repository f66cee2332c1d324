//! Each multiplier, held to the error bounds that `docs/proofs.md` proves sufficient.

extern crate std;

use super::{Fraction, Reciprocal};
use crate::kernel::{w8, w16, w32, w64, w128};
use core::ops::{Add, Mul, Shl, Sub};
use num_bigint::BigUint;

/// `N` must hold three times `bits`.
#[inline(always)]
fn check<N>(bits: u32, m: u128, signed: bool, by: Reciprocal<impl Into<u128>>)
where
    N: From<u128> + Ord + Shl<u32, Output = N> + Add<Output = N> + Sub<Output = N> + Mul<Output = N>,
{
    let [multiplier, inverse]: [u128; 2] = [by.multiplier, by.inverse].map(Into::into);
    let nearest = multiplier - u128::from(by.above_nearest);
    let (n, power) = (N::from, |exponent: u32| N::from(1) << exponent);
    let max = u128::MAX >> (128 - bits);
    let largest = if signed { max / 2 + 1 } else { max };
    let rounds_up_within_bound = |multiplier: N, k: u32| {
        let product = multiplier * n(m);
        product >= power(k) && (product - power(k)) * n(largest) < power(k)
    };
    let k = bits + u32::from(by.shift);
    if by.increment == 1 {
        let shortfall = || power(k) - n(multiplier) * n(m);
        assert!(shortfall() > n(0) && shortfall() * (n(largest) + n(1)) <= power(k), "{m}");
        assert!(m == 1 || (!signed && max % m != 0), "{m} cannot have a saturating increment");
        let excess_if_rounded_up = || (n(multiplier) + n(1)) * n(m) - power(k);
        assert!(m == 1 || (multiplier < max && excess_if_rounded_up() * n(largest) < power(k + 1)), "{m}");
        assert!(m == 1 || rounds_up_within_bound(power(bits) + n(inverse) + n(1), k + 1), "{m}");
    } else {
        assert!(rounds_up_within_bound(n(multiplier), k), "{m}");
    }
    if signed && m != 1 {
        let product = || n(nearest) * n(m);
        let error = if product() < power(k) { power(k) - product() } else { product() - power(k) };
        assert!(error * (power(bits) + n(1)) + n(m) < power(k), "{m}");
    }
    let normal = m << by.zeros;
    let reach = || (power(bits) + n(inverse)) * n(normal);
    assert!(
        normal.ilog2() == bits - 1 && reach() < power(2 * bits) && reach() + n(normal) >= power(2 * bits),
        "{m}"
    );
}

macro_rules! check {
    ($w:ident, $n:ty, $m:expr) => {{
        let (m, bits): ($w::U, _) = ($m, $w::U::BITS);
        check::<$n>(bits, m.into(), false, $w::reciprocal::prepare(m, false));
        if m <= 1 << (bits - 1) {
            check::<$n>(bits, m.into(), true, $w::reciprocal::prepare(m, true));
        }
    }};
}

#[test]
fn every_small_multiplier_meets_its_bound() {
    (1..=u8::MAX).for_each(|m| check!(w8, u128, m));
    (1..=u16::MAX).for_each(|m| check!(w16, u128, m));
}

#[test]
fn large_multipliers_meet_their_bound() {
    let mut random = fastrand::Rng::with_seed(1994);
    for log in 0..128 {
        let power = 1u128 << log;
        let some = core::iter::repeat_with(|| power + random.u128(..power)).take(20);
        for m in some.chain([power, power + 1, power + (power - 1), u128::MAX / (power + 1)]) {
            check!(w128, BigUint, m);
            check!(w64, BigUint, (m as u64).max(1));
            check!(w32, u128, (m as u32).max(1));
        }
    }
}

/// The fraction is b/m rounded up at twice `bits`.
fn check_ratio(bits: u32, b: u64, m: u64, by: Fraction<impl Into<BigUint>>) {
    let [whole, high, low] = [by.whole, by.high, by.low].map(Into::into);
    let (product, exact) = (((((whole << bits) + high) << bits) + low) * m, BigUint::from(b) << (2 * bits));
    assert!(exact <= product && product < exact + m, "{b}/{m} at {bits} bits");
}

#[test]
fn ratios_meet_their_bound() {
    macro_rules! check_at {
        ($b:expr, $m:expr, $($w:ident)*) => {$({
            let (b, m) = (u64::from($b as $w::U), u64::from($m as $w::U).max(1));
            check_ratio($w::U::BITS, b, m, $w::fraction::prepare::<{ crate::rules::hint::VARIABLE }>(b as $w::U, m as $w::U));
        })*};
    }
    for both in 0..=u16::MAX {
        check_at!(both >> 8, both, w8);
    }
    let mut random = fastrand::Rng::with_seed(19_200_000);
    let sizes = (0..64).flat_map(|log| [(1 << log) - 1, 1 << log, (1 << log) + 1, random.u64(..) >> log]);
    let sizes = std::vec::Vec::from_iter(sizes.chain([u64::MAX - 1, u64::MAX]));
    for &b in &sizes {
        for &m in &sizes {
            check_at!(b, m, w16 w32 w64);
        }
    }
}

#[test]
#[ignore = "minutes, in release: see docs/verification.md"]
fn long_every_32_bit_multiplier_meets_its_bound() {
    for m in 1..=u32::MAX {
        check!(w32, u128, m);
        if m % (1 << 28) == (1 << 28) - 1 {
            std::println!("32-bit multipliers: {} of 16 parts done", (m >> 28) + 1);
        }
    }
}
