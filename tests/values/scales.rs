//! Products by a `Scale` or by two constants, and `muldivrem!`. `exhaustive.rs` has all of 8 bits.

use idiv::{DivisionError, Scale};
use std::hash::{BuildHasher, RandomState};

macro_rules! at_each_width {
    ($($t:ident $signed:ident),*) => {$(
        #[test]
        fn $t() {
            check!(muldivrem!(a: $t, b: $t, d: $t; a, b, d) -> ($t, $t));
            check!(muldivrem!(a: $t, b: $t, d: $t; a, Scale::try_new(b, d)?) -> ($t, $t));
            check!(round: muldivrem!(a: $t, b: $t, d: $t; a, &Scale::try_new(b, d)?) -> ($t, $signed));
            #[cfg(feature = "macros")]
            check!(muldiv!(a: $t, b: $t, d: $t; a, Scale::try_new(b, d)? => i128) -> (i128));
            check!(muldivrem!(a: $t, b: $t = 100, d: $t = 7; a, 100, 7) -> ($t, $t));
            check!(muldiv!(a: $t, b: $t = 5, d: $t = 120; a, 5, 120) -> ($t));
        }
    )*};
}

mod widths {
    use super::*;

    at_each_width!(i16 i16, u16 i16, i32 i32, u32 i32, i64 i64, u64 i64, i128 i128, u128 i128, isize isize, usize isize);
}

#[test]
fn clock_rates() {
    check!(muldivrem!(a: u64, b: u64 = 1_000_000_000, d: u64 = 19_200_000; a, 1_000_000_000, 19_200_000) -> (u64, u64));
    check!(muldivrem!(a: i64, b: i64 = -1_000, d: i64 = 1_000_000; a, -1_000, 1_000_000) -> (i64, i64));
    check!(muldiv!(a: i64, b: i64 = 0, d: i64 = i64::MIN; a, 0, const { i64::MIN }) -> (i64));
}

#[cfg(feature = "macros")]
#[test]
fn newtypes() {
    #[derive(Clone, Copy, idiv::IntegerDivision)]
    struct Ticks(u64);
    whole_newtype!(Ticks(u64));

    check!(muldivrem!(a: Ticks, b: u64, d: u64; a, Scale::try_new(b, d)?) -> (Ticks, Ticks));
    check!(ceiling: muldivrem!(a: Ticks, b: Ticks, d: Ticks; a, b, d) -> (Ticks, i64));
}

#[test]
fn a_scale_is_its_two_numbers() {
    let hasher = RandomState::new();
    let [half, again, unreduced, third] =
        [(-1i16, 2), (-1, 2), (-2, 4), (-1, 3)].map(|(b, d)| Scale::new(b, d));
    assert_eq!(
        (half.numerator(), half.denominator(), format!("{half:?}")),
        (-1, 2, "Scale(-1, 2)".to_owned())
    );
    assert!(half == again && half != unreduced && half != third);
    assert_eq!(hasher.hash_one(half), hasher.hash_one(again));
    assert_ne!(hasher.hash_one(half), hasher.hash_one(third));
    assert_eq!(Scale::try_new(1u128, 0), Err(DivisionError::DivisionByZero));
}

#[test]
#[should_panic = "division by zero"]
fn preparing_zero_panics() {
    let _ = Scale::new(1, 0);
}

/// Each target has its own routes for these.
#[test]
fn constant_ratios_in_lowest_terms() {
    check!(muldiv!(a: u64, b: u64 = 1_000_000, d: u64 = 1_000; a, 1_000_000, 1_000) -> (u64));
    check!(muldiv!(a: i64, b: i64 = 1_000_000, d: i64 = -1_000; a, 1_000_000, -1_000) -> (i64));
    check!(muldiv!(a: u64, b: u64 = 32_768, d: u64 = 1_000; a, 32_768, 1_000) -> (u64));
    check!(half_away: muldiv!(a: i64, b: i64 = -825, d: i64 = 10_000; a, -825, 10_000) -> (i64));
    check!(ceiling: muldiv!(a: i32, b: i32 = 6, d: i32 = 2; a, 6, 2) -> (i32));
    #[cfg(feature = "macros")]
    check!(ceiling: muldiv!(a: u32, b: u64 = 1 << 32 | 1, d: u64 = 7; a, 0x1_0000_0001, 7u64 => u64) -> (u64));
    #[cfg(feature = "macros")]
    check!(floor: muldiv!(a: u64, b: i8 = -6, d: u8 = 3; a, -6, 3 => i64) -> (i64));
    check!(floor: muldiv!(a: i128, b: i128 = 0, d: i128 = 7; a, 0, 7) -> (i128));
}

#[test]
fn a_constant_ratio_that_reduces_may_have_a_prepared_divisor() {
    use idiv::Divisor;

    check!(muldiv!(a: u32, b: u32 = 2, d: u32 = 4; a, 2, const { Divisor::new(4) }) -> (u32));
    check!(muldiv!(a: i64, b: i64 = 2, d: i64 = -2; a, 2, const { Divisor::new(-2) }) -> (i64));
    check!(round: muldiv!(a: u64, b: u64 = 6, d: u64 = 14; a, 6, const { Divisor::new(14) }) -> (u64));
    check!(round: muldiv!(a: u128, b: u128 = 30, d: u128 = 100; a, 30, const { Divisor::new(100) }) -> (u128));
    #[cfg(feature = "macros")]
    check!(round: muldiv!(a: u64, b: u8 = 10, d: u8 = 12; a, 10, const { Divisor::new(12u8) } => u32) -> (u32));
}
