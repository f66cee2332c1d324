//! Inputs that have tripped up other libraries. The other tests cover each kind in full.

use idiv::DivisionError::Overflow;
use idiv::{Divisor, Wide, forth, idiv, idivrem, irem, muldiv, multiple};
use std::time::Duration;

#[test]
fn ceiling_neither_overflows_nor_assumes_a_positive_dividend() {
    assert_eq!(idiv!(ceiling, u64::MAX, 2), 1 << 63);
    assert_eq!([idiv!(ceiling, 0, 5), idiv!(ceiling, -6, 3), idiv!(ceiling, -1, 2)], [0, -2, 0]);
}

#[test]
fn signs() {
    assert_eq!([idiv!(floor, 1, -2), idiv!(half_away, -15, -5), idiv!(truncate, 1, i32::MIN)], [-1, 3, 0]);
}

#[test]
fn balanced_is_not_ties_to_even() {
    assert_eq!([idivrem!(balanced, 5, 2), idivrem!(balanced, -7, 2)], [(3, -1), (-3, -1)]);
}

#[test]
fn only_the_quotient_overflows() {
    assert_eq!(idiv!(try floor, i8::MIN, -1), Err(Overflow));
    assert_eq!((irem!(floor, i8::MIN, -1), multiple!(floor, i8::MIN, -1)), (0, -128));
}

#[test]
fn times_before_1970() {
    assert_eq!(
        [multiple!(floor, -1_800_000, 3_600_000), multiple!(floor, -18_000, 30)],
        [-3_600_000, -18_000]
    );
}

#[test]
fn no_detour_through_floats() {
    assert_eq!(idiv!(floor, 9_007_199_254_740_993i64, 1), 9_007_199_254_740_993);
}

#[test]
fn double_width() {
    assert_eq!(muldiv!(floor, u128::MAX, u128::MAX, u128::MAX), u128::MAX);
    assert_eq!(forth::um_slash_mod(Wide::new(5u64, 0), 5), Err(Overflow));
    let n = Wide::new(0x928E_D451_8F7D_D083u64, 0xC388_7FC0_13FF_1573);
    assert_eq!(idivrem!(floor, n, 0x928E_D451_C341_18C1), (0xFFFF_FFFF_A595_5405, 0x85E5_04FF_1A45_45AE));
}

#[test]
fn prepared_divisors() {
    assert_eq!(idiv!(floor, 1u32, Divisor::new(1)), 1);
    assert_eq!(idivrem!(floor, u64::MAX, Divisor::new(7)), (2_635_249_153_387_078_802, 1));
}

#[test]
fn a_float_remainder_stays_below_the_divisor() {
    assert_eq!(irem!(euclidean, -1.0, 1e300), f64::from_bits(1e300f64.to_bits() - 1));
}

#[test]
fn multiples_at_the_limits() {
    #[cfg(feature = "macros")]
    #[derive(Clone, Copy, Debug, PartialEq, idiv::IntegerDivision)]
    struct Address(usize);

    assert_eq!(multiple!(try floor, i64::MIN, 3), Err(Overflow));
    assert_eq!(multiple!(try half_away, 127i8, 10), Err(Overflow));
    assert_eq!(multiple!(half_away, -9_223_372_036_854_775_804i64, 10), -9_223_372_036_854_775_800);
    #[cfg(feature = "macros")]
    assert_eq!(multiple!(try ceiling, Address(usize::MAX - 1), 4_096), Err(Overflow));
    assert_eq!(multiple!(floor, -1_000_000_000, 1_000_000_000), -1_000_000_000);
}

#[cfg(feature = "macros")]
#[test]
fn mixed_types() {
    assert_eq!(irem!(euclidean, -1i32, 10u32 => u32), 9);
    assert_eq!(muldiv!(floor, 117_964_800u32, 1_000u64, 32_768u64 => u32), 3_600_000);
}

#[cfg(feature = "macros")]
#[test]
fn a_time_before_the_origin() {
    assert_eq!(multiple!(floor, 20u32, 15, origin = 1_000), 10);
}

#[test]
fn seconds_and_nanoseconds_are_divided_together() {
    assert_eq!(idiv!(floor, Duration::new(1, 2), 3), Duration::from_nanos(333_333_334));
}
