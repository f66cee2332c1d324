//! Every instruction set that this machine has, held to the plain division of one element.

extern crate std;

use super::WIDEST_VECTOR;
use super::buffers::Buffers;
use super::lane::{Lane, Multiplier};
use crate::operand::bits::{from_bits, to_bits};
use crate::operand::divisor::Divisor;
use crate::operand::primitive::Primitive;
use crate::rules::error::DivisionError;
use crate::rules::rounding::Rounding;
use crate::rules::wanted::{JustMultiple, JustQuotient, JustRemainder, QuotRem, Wanted};
use crate::traits::integer_division::IntegerDivision;
use fearless_simd::prelude::*;
use fearless_simd::{Level, dispatch};
use std::vec::Vec;
use std::{println, vec};

pub fn levels() -> Vec<Level> {
    let best = Level::new();
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    let levels = [
        best.as_sse2().map(Level::Sse2),
        best.as_sse4_2().map(Level::Sse4_2),
        best.as_avx2().map(Level::Avx2),
        best.as_avx512().map(Level::Avx512),
    ];
    #[cfg(not(any(target_arch = "x86", target_arch = "x86_64")))]
    let levels = [Some(best)];
    levels.into_iter().flatten().collect()
}

/// Runs one method on `source`, with its outputs `offset` elements into a buffer, and checks the
/// whole buffer. `expected` holds each element's quotient, remainder and multiple.
fn check<T: Primitive, W: Wanted, const IN_PLACE: bool>(case: &Case<'_, T>) {
    let &Case { source, expected, d, rounding, level, offset } = case;
    let window = offset..offset + source.len();
    let mut blank = vec![from_bits::<T>(0x5A); window.end + 2];
    if IN_PLACE {
        blank[window.clone()].copy_from_slice(source);
    }
    let (mut quotients, mut remainders) = (blank.clone(), blank.clone());
    let buffers = Buffers::<T, W, IN_PLACE>::new(
        if IN_PLACE { &[] } else { source },
        if W::QUOTIENT { &mut quotients[window.clone()] } else { &mut [] },
        if W::HAS_SECOND { &mut remainders[window.clone()] } else { &mut [] },
    );
    let result = Divisor::new(d).divide_all(buffers.unwrap(), rounding, level);

    let expected = expected.iter().map(|&(q, r, multiple)| (q, if W::MULTIPLE { multiple } else { r }));
    let error = expected
        .clone()
        .find_map(|(q, r)| q.err().filter(|_| W::QUOTIENT).or(r.err().filter(|_| W::HAS_SECOND)));
    let (mut right_quotients, mut right_remainders) = (blank.clone(), blank);
    for (at, (q, r)) in window.zip(expected).filter(|_| error.is_none()) {
        if W::QUOTIENT {
            right_quotients[at] = q.unwrap();
        }
        if W::HAS_SECOND {
            right_remainders[at] = r.unwrap();
        }
    }
    assert_eq!(
        (result.err(), quotients, remainders),
        (error, right_quotients, right_remainders),
        "{rounding} by {d:?} of {source:?} with {level:?}, at {offset}"
    );
}

type Expected<T> = (Result<T, DivisionError>, Result<T, DivisionError>, Result<T, DivisionError>);

struct Case<'a, T> {
    source: &'a [T],
    expected: &'a [Expected<T>],
    d: T,
    rounding: Rounding,
    level: Level,
    offset: usize,
}

impl<T: Primitive> Case<'_, T> {
    fn check_every_method(&self) {
        check::<T, JustQuotient, false>(self);
        check::<T, JustRemainder, false>(self);
        check::<T, QuotRem, false>(self);
        check::<T, JustQuotient, true>(self);
        check::<T, JustRemainder, true>(self);
        check::<T, JustMultiple, false>(self);
        check::<T, JustMultiple, true>(self);
    }
}

fn expect<T: Primitive>(source: &[T], d: T, rounding: Rounding) -> Vec<Expected<T>> {
    source
        .iter()
        .map(|n| (n.try_quotient(d, rounding), n.try_remainder(d, rounding), n.try_multiple(d, rounding)))
        .collect()
}

fn check_every_level<T: Primitive>(source: &[T], d: T, rounding: Rounding) {
    let expected = &expect(source, d, rounding);
    for level in levels() {
        Case { source, expected, d, rounding, level, offset: 0 }.check_every_method();
    }
}

/// Every divisor of 8 bits. For wider types, those around powers of two, and some in between.
fn divisors<T: Primitive>(random: &mut fastrand::Rng) -> Vec<T> {
    let bits = 8 * size_of::<T>() as u32;
    let mut all: Vec<u128> = (0..if bits == 8 { 128 } else { 20 }).collect();
    for power in [bits / 2, bits - 2, bits - 1] {
        all.extend([(1 << power) - 1, 1 << power, (1 << power) + 1]);
    }
    all.extend((0..bits).step_by(2).map(|shift| random.u128(..) >> (128 - bits) >> shift));
    let both_signs = all.into_iter().flat_map(|d| [d, d.wrapping_neg()]);
    both_signs.map(from_bits).filter(|&d| to_bits(d) != 0).collect()
}

/// Every dividend of 8 bits. For wider types, those around the outermost multiples and ties.
fn dividends<T: Primitive>(d: T, random: &mut fastrand::Rng) -> Vec<T> {
    if size_of::<T>() == 1 {
        return (0..256).map(from_bits).collect();
    }
    let top_bit: u128 = 1 << (8 * size_of::<T>() - 1);
    let half = to_bits(d.quotient(from_bits::<T>(2), Rounding::Truncate));
    let mut all = Vec::new();
    for anchor in [0, top_bit - 1, top_bit, u128::MAX, random.u128(..), random.u128(..)] {
        let multiple = to_bits(from_bits::<T>(anchor).multiple(d, Rounding::Truncate));
        for centre in [anchor, multiple, multiple.wrapping_add(half), multiple.wrapping_sub(half)] {
            all.extend([centre.wrapping_sub(1), centre, centre.wrapping_add(1)].map(from_bits::<T>));
        }
    }
    all
}

fn values_agree<T: Primitive>() {
    let mut random = fastrand::Rng::with_seed(141);
    for d in divisors::<T>(&mut random) {
        let all = dividends(d, &mut random);
        for &rounding in Rounding::ALL {
            check_every_level(&all, d, rounding);
            check_apart::<T, QuotRem>(
                &all,
                d,
                rounding,
                |n| n.try_quot_rem(d, rounding).is_ok(),
                &mut random,
            );
            check_apart::<T, JustMultiple>(
                &all,
                d,
                rounding,
                |n| n.try_multiple(d, rounding).is_ok(),
                &mut random,
            );
        }
    }
}

/// If some of the dividends fail, checks the others together, and each of those alone, so that no other
/// failure covers for one that is missed.
fn check_apart<T: Primitive, W: Wanted>(
    all: &[T],
    d: T,
    rounding: Rounding,
    succeeds: impl Fn(T) -> bool,
    random: &mut fastrand::Rng,
) {
    let (good, bad): (Vec<T>, Vec<T>) = all.iter().partition(|&&n| succeeds(n));
    if !bad.is_empty() {
        check_every_level(&good, d, rounding);
    }
    for source in bad.chunks(1) {
        let (expected, level) = (&expect(source, d, rounding), random.choice(levels()).unwrap());
        check::<T, W, false>(&Case { source, expected, d, rounding, level, offset: 0 });
    }
}

fn lengths_and_alignments_agree<T: Primitive>() {
    let lanes = WIDEST_VECTOR / size_of::<T>();
    let mut random = fastrand::Rng::with_seed(2012);
    let all: Vec<T> = (0..4 * lanes).map(|_| from_bits(random.u128(..))).collect();
    let d = from_bits(7);
    let expected = Rounding::ALL.iter().map(|&rounding| (rounding, expect(&all, d, rounding)));
    let mut modes = expected.collect::<Vec<_>>();
    modes.retain(|(rounding, _)| *rounding != Rounding::Exact);
    for level in levels() {
        for length in 0..=3 * lanes {
            for offset in 0..lanes {
                let (rounding, expected) = &modes[random.usize(..modes.len())];
                let window = (offset + length) % lanes..(offset + length) % lanes + length;
                let (source, expected) = (&all[window.clone()], &expected[window]);
                Case { source, expected, d, rounding: *rounding, level, offset }.check_every_method();
            }
        }
    }
}

fn a_failure_anywhere_is_found<T: Primitive>() {
    let length = 2 * WIDEST_VECTOR / size_of::<T>() + 3;
    let minimum = 1 << (8 * size_of::<T>() - 1);
    let failures = [
        (minimum, u128::MAX, Rounding::Floor),
        (7, 6, Rounding::Exact),
        (11, 6, Rounding::Round),
        (minimum, 6, Rounding::Floor),
        (minimum - 1, 6, Rounding::Ceiling),
        (u128::MAX, 6, Rounding::Ceiling),
    ];
    for (bad, d, rounding) in failures {
        for position in 0..length {
            let mut source = vec![from_bits::<T>(12); length];
            source[position] = from_bits(bad);
            check_every_level(&source, from_bits(d), rounding);
        }
    }
}

/// The methods choose an instruction set for themselves, and for a few elements none.
fn the_methods_agree<T: Primitive>() {
    let mut random = fastrand::Rng::with_seed(512);
    for (length, d) in [(100, 7), (20, 7), (5, 7), (5, u128::MAX - 6), (0, 1)] {
        let source = Vec::from_iter((0..length).map(|_| from_bits::<T>(random.u128(..))));
        let d = Divisor::new(from_bits::<T>(d));
        for &mode in Rounding::ALL {
            let (right, mut out) = (expect(&source, d.get(), mode), source.clone());
            let quotients = d.quotients(&source, &mut out, mode).map(|()| out.clone());
            assert_eq!(quotients, right.iter().map(|right| right.0).collect(), "{mode} by {d:?}");
            let remainders = d.remainders(&source, &mut out, mode).map(|()| out.clone());
            assert_eq!(remainders, right.iter().map(|right| right.1).collect(), "{mode} by {d:?}");
            let multiples = d.multiples(&source, &mut out, mode).map(|()| out.clone());
            assert_eq!(multiples, right.iter().map(|right| right.2).collect(), "{mode} by {d:?}");
        }
    }
}

/// The high halves of x·multiplier and of (x + 1)·multiplier.
#[inline(always)]
fn high_products<S: Simd>(simd: S, x: u64, multiplier: u64) -> [u64; 2] {
    let (x, by) = (S::u64s::splat(simd, x), Multiplier::new(simd, multiplier));
    [u64::multiply_high(simd, x, by)[0], u64::multiply_next_high(simd, x, by)[0]]
}

/// A quotient seldom shows a fault in the lowest digit, as the shift hides it.
#[test]
fn every_carry_reaches_the_high_half() {
    let digits = [0, 1, 2, 1 << 31, u32::MAX - 1, u32::MAX].map(u64::from);
    let numbers = digits.map(|high| digits.map(|low| high << 32 | low)).concat();
    for level in levels() {
        for &x in &numbers {
            for &multiplier in &numbers {
                let expected = [0, 1].map(|next| ((u128::from(x) + next) * u128::from(multiplier)) >> 64);
                let found = dispatch!(level, simd => high_products(simd, x, multiplier));
                assert_eq!(found.map(u128::from), expected, "{x} by {multiplier} with {level:?}");
            }
        }
    }
}

macro_rules! for_types {
    ($($check:ident),*) => {
        $(for_types!($check: i8 u8 i16 u16 i32 u32 i64 u64 i128 u128);)*
    };
    ($check:ident: $($integer:ident)*) => {
        mod $check {$(
            #[test]
            fn $integer() {
                super::println!("instruction sets: {:?}", super::levels());
                super::$check::<$integer>();
            }
        )*}
    };
}
for_types!(a_failure_anywhere_is_found, lengths_and_alignments_agree, the_methods_agree, values_agree);
