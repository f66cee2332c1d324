//! Quotients and remainders from an origin. `mixed.rs` has the multiples.

use idiv::{Divisor, IntegerDivision};
use std::num::NonZero;
use std::time::Duration;

macro_rules! at_each_width {
    ($($t:ident $signed:ident),*) => {$(
        #[test]
        fn $t() {
            check!(idivrem!(n: $t, d: $t, o: $t; n, d, origin = o) -> ($t, $t));
            check!(idiv!(n: $t, d: $t = 7, o: $t; n, 7, origin = o) -> ($t));
            check!(irem!(n: $t, d: $t, o: $t; n, Divisor::try_new(d)?, origin = o) -> ($t));
            check!(round: irem!(n: $t, d: $t, o: $t; n, d, origin = o) -> ($signed));
        }
    )*};
}
at_each_width!(i8 i8, u8 i8, i16 i16, u16 i16, i32 i32, u32 i32, i64 i64, u64 i64, i128 i128, u128 i128);

#[test]
fn named_modes() {
    macro_rules! modes {
        ($remainder:ident: $($mode:ident)*) => {$(
            check!($mode: idivrem!(n: i64, d: i64, o: i64; n, d, origin = o) -> (i64, i64));
            check!($mode: idivrem!(n: u32, d: u32, o: u32; n, d, origin = o) -> (u32, $remainder));
        )*};
    }
    modes!(u32: floor truncate euclidean exact);
    modes!(i32: ceiling round balanced away half_away half_truncate half_floor half_ceiling half_odd);
}

#[test]
fn other_divisors_and_references() {
    check!(idivrem!(n: i32, d: i32 = -64, o: i32 = 5; n, -64, origin = 5) -> (i32, i32));
    check!(idivrem!(n: u64, d: u64 = 9, o: u64; &n, NonZero::new(d).unwrap(), origin = &o) -> (u64, u64));
    check!(ceiling: idivrem!(n: u64, d: u64, o: u64; n, &Divisor::try_new(d)?, origin = o) -> (u64, i64));
}

#[test]
fn durations() {
    check!(idivrem!(n: Duration, d: Duration, o: Duration; n, d, origin = o) -> (u128, Duration));
    check!(idivrem!(n: Duration, d: u32, o: Duration; n, d, origin = o) -> (Duration, Duration));
    check!(round: idivrem!(n: Duration, d: Duration, o: Duration; n, d, origin = o) -> (u128, i128));
    check!(floor: irem!(n: Duration, d: u32, o: Duration; n, Divisor::try_new(d)?, origin = o) -> (Duration));
}

#[derive(Clone, Copy, IntegerDivision)]
struct Cents(i64);
whole_newtype!(Cents(i64));

#[derive(Clone, Copy, IntegerDivision)]
#[division(unit)]
struct Days(u16);
whole_newtype!(Days(u16));

#[test]
fn newtypes() {
    check!(idivrem!(n: Cents, d: Cents, o: Cents; n, d, origin = o) -> (Cents, Cents));
    check!(round: idivrem!(n: Cents, d: i64, o: Cents; n, d, origin = o) -> (Cents, Cents));
    check!(idivrem!(n: Days, d: Days, o: Days; n, d, origin = o) -> (u16, Days));
    check!(ceiling: idivrem!(n: Days, d: u16, o: Days; n, d, origin = o) -> (Days, i16));
}

#[test]
fn mixed_types() {
    macro_rules! each {
        ($($n:ident $d:ident $o:ident => $q:ident $r:ident),*) => {$(
            check!(idivrem!(n: $n, d: $d, o: $o; n, d, origin = o => ($q, $r)) -> ($q, $r));
        )*};
    }
    each!(
        u8 i8 i8 => i16 u8, u32 u32 u32 => i64 u32, u64 i8 i64 => u64 i8, i8 u64 u16 => i8 i128,
        u128 u128 i128 => i128 u128, i128 i16 u128 => u128 i16, Duration u32 i64 => i64 Duration, Days Cents Cents => Cents Days
    );
    check!(floor: idiv!(n: u64, d: u8 = 60, o: u64; n, 60, origin = o => i64) -> (i64));
    check!(euclidean: irem!(n: i32, d: usize, o: i32; n, d, origin = o => usize) -> (usize));
}
