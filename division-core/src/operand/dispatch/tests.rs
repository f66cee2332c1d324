//! The paths that only constants take, held to those of variables. What the macros prepare at compile time
//! is prepared here at run time, so that every case can be tried.

extern crate std;

use super::*;
use crate::operand::bits::{from_bits, to_bits};
use crate::operand::built_in::range;
use crate::operand::primitive::Primitive;
use crate::rules::error::DivisionError;
use crate::rules::overflow::OnOverflow;
use crate::rules::request::Wanted;
use crate::rules::rounding::Rounding;
use crate::rules::rounding::set::ANY_MODE;
use core::hint::black_box;
use std::vec::Vec;

#[inline(never)]
fn product<T: Primitive>(
    [a, b, d]: [T; 3],
    preparation: &Preparation,
    request: Request,
) -> Result<(T, T), DivisionError> {
    let (q, r) = divide_product::<ANY_MODE, T, T, T>((&a, &b, &d), preparation, request)?;
    let (q, r) = (from_bits(q), from_bits(r));
    Ok((q, if matches!(request.second, SecondResult::Unwanted) { q } else { r }))
}

fn check_ratio<T: Primitive>(dividends: &[T], b: T, d: T) {
    let of_divisor = Preparation::of_divisor(value(&d));
    for (wanted, policy, lowest_terms) in
        [(Wanted::QUOTIENT, OnOverflow::Fail, true), (Wanted::PAIR, OnOverflow::Wrap, false)]
    {
        let of_ratio = Preparation::of_ratio(value(&b), value(&d), lowest_terms);
        for (&a, &mode) in dividends.iter().flat_map(|a| Rounding::ALL.iter().map(move |mode| (a, mode))) {
            let by = |preparation| product([a, b, d], preparation, Request::new(mode, wanted, policy));
            let plain = by(&Preparation::Nothing);
            assert_eq!(by(&of_ratio), plain, "{mode} {a:?} * {b:?} / {d:?}");
            if size_of::<T>() > 1 {
                assert_eq!(by(&of_divisor), plain, "{mode} {a:?} * {b:?} / {d:?}");
            }
        }
    }
}

/// The dividends next to each limit, and to the multiples and ties nearest to those.
fn critical<T: Primitive>(d: T) -> Vec<T> {
    let (m, max) = (value(&d).magnitude(), range::<T>().max);
    let centres = [max, 0, max / m * m, (max / m * m).wrapping_sub(m / 2), m / 2, m];
    let beside = centres.into_iter().flat_map(|x| [x.wrapping_sub(1), x, x.wrapping_add(1)]);
    beside.flat_map(|x| [x, x.wrapping_neg()]).map(from_bits).collect()
}

fn every_ratio<T: Primitive>() {
    let all = Vec::from_iter((0..256).map(from_bits::<T>));
    for &d in &all[1..] {
        let some = critical(d);
        for &b in &all {
            let (x, m) = (value(&b).magnitude(), value(&d).magnitude());
            check_ratio(if x != 0 && m % x == 0 { &all } else { &some }, b, d);
        }
    }
}

fn powers_of_two_and_neighbours<T: Primitive>() {
    let powers = (0..8 * size_of::<T>()).flat_map(|log| [(1 << log) - 1, 1 << log, (1u128 << log) + 1]);
    for d in powers.flat_map(|d| [d, d.wrapping_neg()]).map(from_bits::<T>).filter(|&d| to_bits(d) != 0) {
        let dividends = critical(d);
        for b in [1, 3, u128::MAX, to_bits(d).wrapping_sub(1)] {
            check_ratio(&dividends, from_bits(b), d);
        }
        for (n, &mode) in dividends.iter().flat_map(|n| Rounding::ALL.iter().map(move |mode| (n, mode))) {
            // The inverse of another number is ignored.
            let [own, other] = [value(&d), value(&11)].map(Preparation::of_divisor);
            let [plain, prepared, misled] = [Preparation::Nothing, own, other].map(|preparation| {
                let request = Request::new(mode, Wanted::PAIR, OnOverflow::Wrap);
                divide::<ANY_MODE, T, T>((n, &d), black_box(&preparation), request)
            });
            assert_eq!([prepared, misled], [plain; 2], "{mode} {n:?} by {d:?}");
        }
    }
}

macro_rules! for_types {
    ($check:ident: $($integer:ident)*) => {
        mod $check {$(
            #[test]
            fn $integer() {
                super::$check::<$integer>();
            }
        )*}
    };
}
for_types!(every_ratio: i8 u8);
for_types!(powers_of_two_and_neighbours: i16 u16 i32 u32 i64 u64 i128 u128);
