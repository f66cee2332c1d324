//! Every kernel that a mode and a hint can choose, held to the general routine, which has no shortcuts.
//!
//! A hint may be wrong, so the kernels for constants take variables here, and every case can be tried.

extern crate std;

use super::own_type::{division, product};
use crate::adapt::general;
use crate::adapt::integer::{Dividend, Integer};
use crate::adapt::of_u128::magnitudes;
use crate::kernel::Pair;
use crate::operand::bits::{from_bits, to_bits};
use crate::operand::built_in::{range, value};
use crate::operand::output::Operands;
use crate::operand::primitive::Primitive;
use crate::operand::wide::Wide;
use crate::rules::ask::{ByRequest, CHOSEN, Mode, Use, named, start};
use crate::rules::error::DivisionError;
use crate::rules::hint::{ALIGNMENT, CONSTANT, ORDINARY, ORDINARY_RATIO, RATIO, SHIFT, VARIABLE};
use crate::rules::policy::OnOverflow::{self, Fail, Saturate, Wrap};
use crate::rules::policy::Requested;
use crate::rules::rounding::{Rounding, by_mode};
use crate::rules::wanted::{JustMultiple, JustQuotient, QuotRem, Wanted};
use std::collections::BTreeSet;
use std::vec::Vec;

/// The results that are wanted.
type Results<T> = Result<(Option<T>, Option<T>), DivisionError>;
/// A kernel on a, b, d and a factor that b and d may have in common. A plain division ignores b and the factor.
type Kernel<T> = fn([T; 3], u64, Rounding, OnOverflow) -> Results<T>;

fn wanted<W: Wanted, T>(results: Result<W::Picked<T, T, T>, DivisionError>) -> Results<T> {
    results.map(W::answer).map(|answer| (answer.quotient, answer.remainder_or_multiple))
}

fn in_general<W: Wanted, T: Primitive>(n: Dividend, d: T, mode: Rounding, policy: OnOverflow) -> Results<T> {
    let (d, run, to) = (value(&d), start!(mode, policy), &(range::<T>(), range::<T>()));
    if d.bits == 0 {
        return Err(DivisionError::DivisionByZero);
    }
    let Pair(q, second) =
        general::round::<ByRequest<VARIABLE, W>>(magnitudes::truncate(&n, d), (&n, d), to, run);
    run.error.map_or(Ok((W::QUOTIENT.then(|| from_bits(q)), W::HAS_SECOND.then(|| from_bits(second)))), Err)
}

macro_rules! kernel {
    (division, $mode:ident, $hint:ident) => {
        |[n, _, d], _, mode, policy| {
            wanted::<W, T>(division::<Use<$mode, $hint, W, Requested>, Operands<T, T, T, T, T, T>>(
                &n,
                &d,
                start!(mode, policy),
            ))
        }
    };
    (product, $mode:ident, $hint:ident) => {
        |[a, b, d], common, mode, policy| {
            let run = start!(mode, policy);
            wanted::<W, T>(product::<Use<$mode, $hint, W, Requested>, Operands<T, T, T, T, T, T>, u8>(
                &a, &b, &d, common, &0, run,
            ))
        }
    };
    (of_wide, $mode:ident, $hint:ident) => {
        |[a, b, d], _, mode, policy| {
            let (n, run) = (&Wide::product(a, b), start!(mode, policy));
            wanted::<W, T>(division::<Use<$mode, $hint, W, Requested>, Operands<Wide<T>, T, T, T, T, T>>(
                n, &d, run,
            ))
        }
    };
}

fn division_kernels<const MODE: Mode, W: Wanted, T: Primitive>() -> [Kernel<T>; 5] {
    [
        kernel!(division, MODE, VARIABLE),
        kernel!(division, MODE, ALIGNMENT),
        kernel!(division, MODE, SHIFT),
        kernel!(division, MODE, CONSTANT),
        kernel!(division, MODE, ORDINARY),
    ]
}

fn product_kernels<const MODE: Mode, W: Wanted, T: Primitive>() -> [Kernel<T>; 7] {
    [
        kernel!(product, MODE, VARIABLE),
        kernel!(product, MODE, SHIFT),
        kernel!(product, MODE, CONSTANT),
        kernel!(product, MODE, ORDINARY),
        kernel!(product, MODE, RATIO),
        kernel!(product, MODE, ORDINARY_RATIO),
        kernel!(of_wide, MODE, CONSTANT),
    ]
}

/// Holds the kernels of each named mode, and those for a mode that is chosen at run time, to the general routine.
macro_rules! check {
    ($kernels:ident, $dividend:expr, $operands:ident: $($wanted:ident $policy:ident $common:literal),*) => {
        for &mode in Rounding::ALL {$(
            let right = in_general::<$wanted, T>($dividend, $operands[2], mode, $policy);
            let own = by_mode!(mode, MODE => $kernels::<{ named(MODE) }, $wanted, T>());
            for (i, kernel) in own.into_iter().chain($kernels::<CHOSEN, $wanted, T>()).enumerate() {
                assert_eq!(kernel($operands, $common, mode, $policy), right, "{i}: {:?} {mode} {:?}", $operands, $policy);
            }
        )*}
    };
}

fn check_division<T: Primitive>(n: T, d: T) {
    let operands = [n, n, d];
    check!(
        division_kernels, Dividend::Distance(value(&n), Integer::unsigned(0)), operands:
        QuotRem Wrap 1, JustQuotient Fail 1, JustMultiple Saturate 1
    );
}

fn check_product<T: Primitive>(a: T, b: T, d: T) {
    let operands = [a, b, d];
    // A factor that is not common to both must be ignored, as must any if the remainder is wanted.
    check!(
        product_kernels, Dividend::Product(value(&a), value(&b)), operands:
        QuotRem Wrap 2, JustQuotient Fail 2, JustQuotient Saturate 3, JustQuotient Wrap 1
    );
}

/// These and their neighbours, in both signs.
fn around<T: Primitive>(centres: impl IntoIterator<Item = u128>) -> Vec<T> {
    let beside = centres.into_iter().flat_map(|x| [x.wrapping_sub(1), x, x.wrapping_add(1)]);
    let distinct =
        BTreeSet::from_iter(beside.flat_map(|x| [x, x.wrapping_neg()]).map(|x| to_bits(from_bits::<T>(x))));
    distinct.into_iter().map(from_bits).collect()
}

/// The dividends next to each limit, to the multiples and ties nearest to those, and to where shortcuts end.
fn critical<T: Primitive>(d: T) -> Vec<T> {
    let (m, max) = (value(&d).magnitude().max(1), range::<T>().max);
    around([0, m / 2, m, max / m * m, (max / m * m).wrapping_sub(m / 2), max, 1 << (4 * size_of::<T>())])
}

fn every_pair<T: Primitive>() {
    let all = Vec::from_iter((0..256).map(from_bits::<T>));
    for &d in &all {
        for &n in &all {
            check_division(n, d);
        }
        for a in critical(d) {
            around([2, 6, 12, 128, to_bits(d)]).into_iter().for_each(|b| check_product(a, b, d));
        }
    }
}

fn powers_of_two_and_neighbours<T: Primitive>() {
    let bits = 8 * size_of::<T>();
    let logs = (0..bits).filter(|log| log % (bits / 4) < 2 || log % (bits / 4) == bits / 4 - 1);
    for d in around::<T>(logs.map(|log| 1 << log).chain([6, 100, 1_000_000_007])) {
        for n in critical(d) {
            check_division(n, d);
            for b in [1, 6, u128::MAX, to_bits(d).wrapping_sub(1), 3 << (bits / 2)] {
                check_product(n, from_bits(b), d);
            }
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
for_types!(every_pair: i8 u8);
for_types!(powers_of_two_and_neighbours: i16 u16 i32 u32 i64 u64 i128 u128);
