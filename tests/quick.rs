//! A few uses of every path. It builds in seconds, so each mutant meets it first.

#[macro_use]
mod support;

use idiv::{Divisor, Rounding, Scale, Wide};
use std::time::Duration;
use support::oracle::{fit, quotient};

#[test]
fn one_type() {
    check!(idivrem!(n: i64, d: i64; n, d) -> (i64, i64));
    check!(multiple!(n: i64, d: i64; n, Divisor::try_new(d)?) -> (i64));
    check!(idivrem!(n: u32, d: u32; n, Divisor::try_new(d)?) -> (u32, u32));
    check!(multiple!(n: u32, d: u32; n, d) -> (u32));
    check!(ceiling: irem!(n: u64, d: u64; n, d) -> (i64));
    check!(floor: idivrem!(n: i128, d: i128 = -7; n, -7) -> (i128, i128));
    assert_eq!(idiv::idivrem!(saturating round, i64::MIN, -1), (i64::MAX, 0));
}

#[test]
fn products() {
    check!(muldivrem!(a: i64, b: i64, d: i64; a, b, d) -> (i64, i64));
    check!(muldivrem!(a: i64, b: i64, d: i64; a, Scale::try_new(b, d)?) -> (i64, i64));
    check!(muldivrem!(a: u8, b: u8, d: u8; a, Scale::try_new(b, d)?) -> (u8, u8));
    check!(muldivrem!(a: u8, b: u8, d: u8; a, b, d) -> (u8, u8));
    check!(round: muldivrem!(a: u8, b: u8, d: u8; a, b, d) -> (u8, i8));
    check!(muldivrem!(a: u128, b: u128, d: u128; a, b, d) -> (u128, u128));
    check!(muldivrem!(a: u128, b: u128, d: u128; a, Scale::try_new(b, d)?) -> (u128, u128));
    check!(floor: muldivrem!(a: i128, b: i128, d: i128; a, b, d) -> (i128, i128));
    check!(euclidean: muldivrem!(a: i128, b: i128, d: i128; a, b, d) -> (i128, i128));
    check!(floor: muldiv!(a: i32, b: i32 = 5, d: i32 = -120; a, 5, -120) -> (i32));
    check!(floor: muldiv!(a: i32, b: i32 = -5, d: i32 = 120; a, -5, 120) -> (i32));
    check!(away: multiple!(n: i64, d: i64; Wide::from(n), Divisor::try_new(d)?) -> (i64));
    check!(away: multiple!(n: i8, d: i8; Wide::from(n), d) -> (i8));
    check!(round: idivrem!(n: i128, d: i128; Wide::from(n), d) -> (i128, i128));
    for (a, b) in [(-3i64, 5), (3, -5), (i64::MIN, -7), (i64::MAX, 9)] {
        let product = i128::from(a) * i128::from(b);
        assert_eq!(Wide::product(a, b), Wide::new((product >> 64) as i64, product as u64));
    }
}

/// Here the fraction comes nearest to a half.
#[test]
fn scales_by_the_largest_divisors() {
    for d in [128, 129, 254, 255u8] {
        for b in 0..d {
            let scale = Scale::new(b, d);
            for a in 0..=u8::MAX {
                let right = |mode| fit::<u8>(quotient(&(i32::from(a) * i32::from(b)), &i32::from(d), mode));
                assert_eq!(idiv::muldiv!(try half_away, a, scale), right(Rounding::HalfAway));
                assert_eq!(idiv::muldiv!(try half_truncate, a, scale), right(Rounding::HalfTruncate));
            }
        }
    }
}

#[cfg(feature = "macros")]
#[test]
fn mixed_types() {
    check!(idivrem!(n: i8, d: u8; n, d => (u8, i8)) -> (u8, i8));
    check!(multiple!(n: u64, d: i64; n, d => i128) -> (i128));
    check!(multiple!(n: u128, d: u128; n, d => u128) -> (u128));
    check!(multiple!(n: i8, d: i8; n, d => i16) -> (i16));
    check!(round: muldiv!(a: u64, b: i64, d: i128; a, b, d => i128) -> (i128));
    check!(muldiv!(a: u64, b: u64, d: i128; a, b, d => i128) -> (i128));
    check!(floor: muldiv!(a: u8, b: i8, d: u8; a, b, d => i16) -> (i16));
    check!(floor: idiv!(n: u64, d: i64; n, Divisor::try_new(d)? => i128) -> (i128));
    check!(floor: idiv!(n: i64, d: u8; n, Divisor::try_new(d)? => i64) -> (i64));
    check!(multiple!(n: u8, d: i8, o: i8; n, d, origin = o => i16) -> (i16));
    check!(multiple!(n: u128, d: u128, o: i128; n, d, origin = o => i128) -> (i128));
    check!(floor: multiple!(n: i128, d: u128, o: u128; n, d, origin = o => i128) -> (i128));
}

/// In release, a check is left out where the types rule out overflow, so a product must not pass for its first factor.
#[test]
fn a_dividend_beyond_its_first_operand_overflows() {
    #[cfg(feature = "macros")]
    check!(floor: muldiv!(a: u8, b: u8, d: i8; a, b, d => i8) -> (i8));
    assert_eq!(idiv::idiv!(checked floor, Wide::product(i64::MAX, 4), 3), None);
    assert_eq!(idiv::idiv!(checked floor, Wide::product(u8::MAX, 4), 3), None);
    assert_eq!(idiv::idiv!(checked floor, Wide::product(i128::MAX, 4), 3), None);
}

#[test]
fn constant_ratios() {
    #[cfg(feature = "macros")]
    check!(ceiling: muldiv!(a: i8, b: i16 = -999, d: i16 = 1_000; a, -999, 1_000 => i8) -> (i8));
    check!(floor: muldiv!(a: i64, b: i64 = -3_000, d: i64 = 3; a, -3_000, 3) -> (i64));
    check!(round: muldiv!(a: u64, b: u64 = 1_000, d: u64 = 1; a, 1_000, 1) -> (u64));
    check!(floor: muldiv!(a: u64, b: u64 = 1_000_000_000_000, d: u64 = 1; a, 1_000_000_000_000, 1) -> (u64));
    check!(floor: muldiv!(a: u64, b: u64 = 0, d: u64 = 7; a, 0, 7) -> (u64));
    #[cfg(feature = "macros")]
    check!(floor: muldiv!(a: u64, b: i64 = -3, d: u64 = 1; a, -3i64, 1u64 => i128) -> (i128));
}

#[test]
fn durations() {
    check!(ceiling: idiv!(n: Duration, d: u32; n, d) -> (Duration));
    check!(floor: idivrem!(n: Duration, d: Duration; n, d) -> (u128, Duration));
}

#[cfg(feature = "simd")]
#[test]
fn slices() {
    use idiv::{IntegerDivision, Rounding};
    use support::int::{Int, edges};

    fn check<T: Int>() {
        for d in edges::<T>().into_iter().filter(|d| d.bits() != 0) {
            let sources = [
                edges::<T>(),
                vec![d; 20],
                vec![T::MIN; 20],
                vec![T::MAX; 20],
                vec![T::wrap(1); 20],
                vec![T::MAX],
            ];
            for (source, &mode) in
                sources.iter().flat_map(|source| Rounding::ALL.iter().map(move |mode| (source, mode)))
            {
                let (mut q, mut r) = (source.clone(), source.clone());
                let both = Divisor::new(d).quot_rems(source, &mut q, &mut r, mode);
                let right: Result<Vec<_>, _> = source.iter().map(|n| n.try_quot_rem(d, mode)).collect();
                assert_eq!(both.map(|()| q.into_iter().zip(r).collect()).ok(), right.ok());
                let mut values = source.clone();
                let done = Divisor::new(d).multiples_in_place(&mut values, mode);
                let right: Result<Vec<_>, _> = source.iter().map(|n| n.try_multiple(d, mode)).collect();
                assert_eq!(values, right.clone().unwrap_or(source.clone()));
                assert_eq!(done, right.map(drop));
            }
        }
    }
    check::<i32>();
    check::<u16>();
}
