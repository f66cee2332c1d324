//! `Duration`, to the nanosecond over its whole range.

use idiv::{Divisor, IntegerDivision, Rounding, Scale, idiv, multiple};
use std::time::Duration;

#[test]
fn by_a_duration() {
    check!(idiv!(n: Duration, d: Duration; n, d) -> (u128));
    check!(idivrem!(n: Duration, d: Duration; n, &d) -> (u128, Duration));
    check!(multiple!(n: Duration, d: Duration; n, d) -> (Duration));
    check!(round: idivrem!(n: Duration, d: Duration; n, d) -> (u128, i128));
    const FRAME: Duration = Duration::from_nanos(16_666_667);
    check!(idivrem!(n: Duration, d: Duration = FRAME; n, const { FRAME }) -> (u128, Duration));
}

#[test]
fn by_a_u32() {
    check!(idiv!(n: Duration, d: u32; n, d) -> (Duration));
    check!(idivrem!(n: Duration, d: u32; n, d) -> (Duration, Duration));
    check!(idivrem!(n: Duration, d: u32 = 7; n, Divisor::new(d)) -> (Duration, Duration));
    check!(multiple!(n: Duration, d: u32 = 1_000; n, 1_000) -> (Duration));
    check!(ceiling: irem!(n: Duration, d: u32; n, d) -> (i128));
}

#[test]
fn products() {
    check!(muldivrem!(a: Duration, b: u32, d: u32; a, b, d) -> (Duration, Duration));
    check!(muldivrem!(a: Duration, b: Duration, d: Duration; a, b, d) -> (Duration, Duration));
    check!(away: muldivrem!(a: Duration, b: u32, d: u32; a, b, d) -> (Duration, i128));
    check!(muldiv!(a: Duration, b: u32 = 3, d: u32 = 2; a, 3, 2) -> (Duration));
    check!(muldiv!(a: Duration, b: u32 = 1_001, d: u32 = 1_000; a, Scale::new(b, d)) -> (Duration));
}

#[cfg(feature = "macros")]
#[test]
fn with_named_results() {
    check!(idivrem!(n: Duration, d: i64; &n, d => (i64, Duration)) -> (i64, Duration));
    check!(idivrem!(n: i128, d: Duration; n, d => (Duration, i32)) -> (Duration, i32));
    check!(muldiv!(a: Duration, b: u32, d: Duration; a, b, d => u32) -> (u32));
    check!(muldiv!(a: u64, b: Duration, d: u64; a, b, d => Duration) -> (Duration));
}

#[cfg(feature = "macros")]
#[test]
fn as_a_field() {
    #[derive(Clone, Copy, IntegerDivision)]
    struct Timeout(Duration);
    #[derive(Clone, Copy, IntegerDivision)]
    #[division(unit)]
    struct Period(Duration);
    whole_newtype!(Timeout(Duration));
    whole_newtype!(Period(Duration));

    check!(idivrem!(n: Period, d: Period; n, d) -> (u128, Period));
    check!(idivrem!(n: Timeout, d: Timeout; n, d) -> (Timeout, Timeout));
    check!(round: idivrem!(n: Timeout, d: u32; n, d) -> (Timeout, i128));
    check!(muldivrem!(a: Timeout, b: u32, d: u32; a, b, d) -> (Timeout, Timeout));
    check!(muldiv!(a: Period, b: Period, d: Period; a, b, d) -> (Period));
}

#[test]
fn through_the_trait_and_in_constants() {
    const SECOND: Duration = Duration::from_secs(1);
    #[cfg(feature = "macros")]
    assert_eq!((const { idiv::muldiv!(ceiling, Duration::from_millis(1), 32_768, SECOND => u32) }), 33);
    assert_eq!((const { idiv!(ceiling, SECOND, 3) }), Duration::from_nanos(333_333_334));
    assert_eq!(SECOND.quot_rem(Duration::from_millis(300), Rounding::Floor), (3, Duration::from_millis(100)));
    assert_eq!(SECOND.round_quot_rem(6), (Duration::from_nanos(166_666_667), -2));
}

#[test]
#[should_panic = "overflow"]
fn there_is_nothing_to_wrap_around_to() {
    let _ = multiple!(wrapping ceiling, Duration::MAX, Duration::from_secs(1));
}

/// As a `u128`, this would wrap around to zero, which is a `Duration`.
#[cfg(feature = "macros")]
#[test]
#[should_panic = "overflow"]
fn nor_does_a_wider_result_wrap_into_range() {
    let _ = idiv::muldiv!(wrapping floor, 1u128 << 100, 1u32 << 28, 1u8 => Duration);
}
