//! The paths that only constants take, held to those of variables. What the macros prepare at compile time
//! is prepared here at run time, so that every case can be tried.

extern crate std;

use super::*;
use crate::arithmetic::prepared::{Fixed, inverse};
use crate::operand::bits::{from_bits, to_bits, value};
use crate::operand::divisor::Divisor;
use crate::operand::primitive::Primitive;
use crate::rules::error::DivisionError;
use crate::rules::request::OnOverflow;
use crate::rules::rounding::Rounding;
use crate::rules::rounding::set::ANY_MODE;
use crate::rules::want::{QuotRem, Quotient, request};
use core::hint::black_box;
use std::vec::Vec;

#[test]
fn a_hint_is_used_only_beyond_a_register() {
    fn used<U: Scalar, const WORDS: usize>() -> bool {
        matches!(preparation::<u8, U, WORDS>(&7, 1), Preparation::Hint(1))
    }
    let narrow_registers = usize::BITS < 64;
    assert_eq!(
        [used::<u16, 2>(), used::<u32, 2>(), used::<u64, 1>()],
        [false, narrow_registers, narrow_registers]
    );
    assert_eq!([used::<u64, 2>(), used::<u128, 1>()], [true; 2]);
    assert!(matches!(preparation::<_, u8, 1>(&Divisor::new(7u8), 0), Preparation::Ready(..)));
}

#[inline(never)]
fn product<T: Primitive>(
    [a, b, d]: [T; 3],
    prepared: (u128, &Fixed),
    request: Request,
) -> Result<(T, T), DivisionError> {
    divide_product::<ANY_MODE, T, T, T>((&a, &b, &d), prepared, request)
}

fn check_ratio<T: Primitive>(dividends: &[T], b: T, d: T, modes: &[Rounding]) {
    let (hint, fixed) = (inverse(value(&d).magnitude()), Fixed::constant(Some(value(&b)), Some(value(&d))));
    for (&a, &mode) in dividends.iter().flat_map(|a| modes.iter().map(move |mode| (a, mode))) {
        for request in
            [request::<Quotient>(mode, OnOverflow::Fail), request::<QuotRem>(mode, OnOverflow::Wrap)]
        {
            let plain = product([a, b, d], (0, &Fixed::No), request);
            assert_eq!(product([a, b, d], (hint, &fixed), request), plain, "{mode} {a:?} * {b:?} / {d:?}");
            if size_of::<T>() > 1 {
                assert_eq!(
                    product([a, b, d], (hint, &Fixed::No), request),
                    plain,
                    "{mode} {a:?} * {b:?} / {d:?}"
                );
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
            let reduces =
                matches!(Fixed::constant(Some(value(&b)), Some(value(&d))), Fixed::Constant(_, 1..));
            check_ratio(if reduces { &all } else { &some }, b, d, Rounding::ALL);
        }
    }
}

fn powers_of_two_and_neighbours<T: Primitive>() {
    let powers = (0..8 * size_of::<T>()).flat_map(|log| [(1 << log) - 1, 1 << log, (1u128 << log) + 1]);
    for d in powers.flat_map(|d| [d, d.wrapping_neg()]).map(from_bits::<T>).filter(|&d| to_bits(d) != 0) {
        let (dividends, hint) = (critical(d), inverse(value(&d).magnitude()));
        for b in [1, 3, u128::MAX, to_bits(d).wrapping_sub(1)] {
            check_ratio(&dividends, from_bits(b), d, Rounding::ALL);
        }
        for (n, &mode) in dividends.iter().flat_map(|n| Rounding::ALL.iter().map(move |mode| (n, mode))) {
            // A hint for another number is ignored.
            let [plain, hinted, misled] = [0, hint, inverse(11)].map(|hint| {
                divide::<ANY_MODE, T, T>(n, &d, black_box(hint), request::<QuotRem>(mode, OnOverflow::Wrap))
            });
            assert_eq!([hinted, misled], [plain; 2], "{mode} {n:?} by {d:?}");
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
