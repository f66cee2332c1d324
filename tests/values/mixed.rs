//! `=> Type` and origins, at every pair of widths. `exhaustive.rs` has all of 8 bits.

use crate::support::int::Int;
use idiv::{Divisor, IntegerDivision, Wide};
use std::time::Duration;

fn pair<N: Int, D: Int, Other: Int>() {
    check!(idivrem!(n: N, d: D; n, d => (Other, D)) -> (Other, D));
    check!(multiple!(n: N, d: D; n, d => N) -> (N));
}

fn pairs<N: Int>() {
    pair::<N, i8, u16>();
    pair::<N, u8, i32>();
    pair::<N, i16, u8>();
    pair::<N, u16, i64>();
    pair::<N, i32, u64>();
    pair::<N, u32, i8>();
    pair::<N, i64, u128>();
    pair::<N, u64, i128>();
    pair::<N, i128, u32>();
    pair::<N, u128, i16>();
}
for_primitives!(pairs: i8 u8 i16 u16 i32 u32 i64 u64 i128 u128);

#[test]
fn each_macro() {
    check!(idiv!(n: isize, d: usize; n, d => u8) -> (u8));
    check!(idiv!(n: i128, d: i128; n, d => u128) -> (u128));
    check!(idiv!(n: u128, d: i8; n, d => i128) -> (i128));
    check!(irem!(n: i32, d: usize; n, d => usize) -> (usize));
    check!(irem!(n: u128, d: u128; n, d => i128) -> (i128));
    check!(multiple!(n: u64, d: u64; n, d => u128) -> (u128));
    check!(multiple!(n: i64, d: u64; n, d => i128) -> (i128));
    check!(multiple!(n: i128, d: i128; n, d => u128) -> (u128));
    check!(multiple!(n: u128, d: i128; n, d => i16) -> (i16));
}

#[test]
fn named_modes() {
    macro_rules! modes {
        ($($mode:ident)*) => {$(
            check!($mode: idivrem!(n: i64, d: u32; n, d => (i32, u32)) -> (i32, u32));
            check!($mode: muldivrem!(a: u16, b: i8, d: u32; a, b, d => (i16, i32)) -> (i16, i32));
        )*};
    }
    modes!(floor ceiling truncate round euclidean balanced away half_away half_truncate half_floor half_ceiling half_odd exact);
}

#[test]
fn products() {
    macro_rules! each {
        ($($a:ident $b:ident $d:ident => $q:ident $r:ident),*) => {$(
            check!(muldivrem!(a: $a, b: $b, d: $d; a, b, d => ($q, $r)) -> ($q, $r));
        )*};
    }
    each!(
        u8 i8 u8 => i16 i8, i8 i8 i64 => u8 i64, u16 u16 i16 => i32 i16, i16 u32 u8 => i64 u8, u32 u32 i32 => i64 i32,
        i32 u32 u64 => i32 u64, u32 u64 u64 => u32 i64, u64 u16 u16 => u64 u16, i64 u64 i64 => i128 i64,
        u64 u64 i8 => u128 i8, i64 i64 u128 => i64 i128, u128 i8 u64 => i128 u64, i128 u128 u128 => u128 i128,
        u8 u8 i128 => u8 i16, i128 i128 i128 => i8 u128, usize isize u32 => isize usize,
        u64 i128 u64 => u64 u64
    );
    check!(muldiv!(a: u64, b: i64, d: u8; a, b, d => i128) -> (i128));
}

#[test]
fn origins() {
    macro_rules! own {
        ($($t:ident)*) => {$(check!(multiple!(n: $t, d: $t, o: $t; n, d, origin = o) -> ($t));)*};
    }
    macro_rules! mixed {
        ($($n:ident $d:ident $o:ident => $r:ident),*) => {$(
            check!(multiple!(n: $n, d: $d, o: $o; n, d, origin = o => $r) -> ($r));
        )*};
    }
    own!(i16 u16 i32 u32 i64 u64 i128 u128 Duration);
    mixed!(
        u8 i8 i8 => i16, i32 u32 u32 => i64, u64 i8 i64 => u64, i8 u64 u16 => i128, u128 u128 i128 => i128,
        i128 i16 u128 => u128, i64 u8 u128 => u8, Duration u32 i64 => Duration, i64 Duration Duration => i64
    );
}

#[test]
fn constant_and_prepared_divisors() {
    check!(idivrem!(n: i64, d: u32 = 86_400; n, 86_400 => (i64, u32)) -> (i64, u32));
    check!(idivrem!(n: u8, d: i8 = -3; n, -3 => (i8, i8)) -> (i8, i8));
    check!(idivrem!(n: i128, d: u8 = 7; n, 7 => (i128, u8)) -> (i128, u8));
    check!(idivrem!(n: i128, d: u128 = u128::MAX; n, const { u128::MAX } => (i8, u128)) -> (i8, u128));
    check!(idivrem!(n: u64, d: i64; n, Divisor::try_new(d)? => (i128, i8)) -> (i128, i8));
    check!(idivrem!(n: i64, d: u64; n, &Divisor::try_new(d)? => (i64, i8)) -> (i64, i8));
    check!(idivrem!(n: i8, d: u32 = 10; n, Divisor::new(d) => (i8, u8)) -> (i8, u8));
    check!(idivrem!(n: i64, d: u8 = 10; n, Divisor::new(d) => (i64, u8)) -> (i64, u8));
    check!(muldivrem!(a: u64, b: i64, d: i64; a, b, Divisor::try_new(d)? => (i128, i64)) -> (i128, i64));
    check!(multiple!(n: u32, d: i32, o: i32; n, Divisor::try_new(d)?, origin = o => i64) -> (i64));
    check!(muldiv!(a: u64, b: u16, d: u16 = 10_000; a, b, 10_000 => u64) -> (u64));
    check!(muldiv!(a: i64, b: u64, d: u64 = 1 << 40; a, b, 1 << 40 => i128) -> (i128));
    check!(muldiv!(a: i64, b: u8 = 3, d: i16 = -300; a, 3, -300 => u64) -> (u64));
    check!(muldivrem!(a: u64, b: i8 = -3, d: u32 = 70_001; a, -3, 70_001 => (i64, i32)) -> (i64, i32));
    check!(muldivrem!(a: i128, b: u8 = 5, d: u8 = 9; a, 5, 9 => (i128, i8)) -> (i128, i8));
    check!(multiple!(n: i64, d: i64 = 7, o: i64; n, Divisor::new(d), origin = o) -> (i64));
    check!(multiple!(n: u128, d: u128 = 1_000, o: u128; n, 1_000, origin = o) -> (u128));
}

#[derive(Clone, Copy, IntegerDivision)]
struct Cents(i64);
whole_newtype!(Cents(i64));

/// Its size and alignment are not its number's.
#[derive(Clone, Copy, IntegerDivision)]
#[repr(align(32))]
struct Rate(u16);
whole_newtype!(Rate(u16));

#[derive(Clone, Copy, IntegerDivision)]
struct Step(i8);
whole_newtype!(Step(i8));

#[derive(IntegerDivision)]
struct Nested(Step);
whole_newtype!(Nested(Step));

#[derive(Clone, Copy, IntegerDivision)]
#[repr(Rust, packed)]
struct Supply(u128);
whole_newtype!(Supply(u128));

#[test]
fn a_newtype_is_its_own_origin() {
    check!(multiple!(n: Cents, d: Cents, o: Cents; n, d, origin = o) -> (Cents));
    check!(multiple!(n: Cents, d: i64, o: Cents; n, d, origin = o) -> (Cents));
}

#[test]
fn newtypes_stand_in_every_place() {
    check!(idivrem!(n: Cents, d: usize; n, d => (Cents, _)) -> (Cents, Cents));
    check!(idivrem!(n: Supply, d: Nested; n, d => (Cents, Rate)) -> (Cents, Rate));
    check!(muldivrem!(a: Cents, b: Rate, d: Supply; a, b, d => (u8, Nested)) -> (u8, Nested));
    check!(muldiv!(a: Duration, b: Step, d: Rate; a, b, d => Supply) -> (Supply));
    check!(multiple!(n: Rate, d: Step, o: Cents; n, d, origin = o => Nested) -> (Nested));
}

#[test]
fn a_reference_to_a_newtype_counts_as_the_newtype() {
    check!(idivrem!(n: Supply, d: Nested; &n, &d => (Cents, Rate)) -> (Cents, Rate));
    check!(round: idivrem!(n: Cents, d: usize; &n, d => (_, _)) -> (Cents, Cents));
    check!(muldivrem!(a: Cents, b: Rate, d: Supply; &a, &b, &d => (u8, Nested)) -> (u8, Nested));
    check!(half_even: muldiv!(a: Cents, b: u16, d: u16 = 10_000; &a, b, 10_000 => Cents) -> (Cents));
    check!(multiple!(n: Rate, d: Step, o: Cents; &n, &d, origin = &o => Nested) -> (Nested));
}

fn wide<T: Int, D: Int, Other: Int>() {
    check!(idivrem!(n: Wide<T>, d: D; n, d => (T, Other)) -> (T, Other));
    check!(multiple!(n: Wide<T>, d: Other; &n, d => D) -> (D));
}

#[test]
fn a_wide_counts_at_its_full_value() {
    wide::<i8, u16, i128>();
    wide::<u8, i8, u8>();
    wide::<i16, i64, u16>();
    wide::<u16, u8, i32>();
    wide::<i32, u32, i64>();
    wide::<u32, i128, u64>();
    wide::<i64, usize, i128>();
    wide::<u64, u128, i16>();
    wide::<i128, u128, i64>();
    wide::<u128, i128, u128>();
    wide::<i128, i8, u128>();
    wide::<u128, u64, i128>();
    check!(irem!(n: Wide<i128>, d: Rate; n, d => Step) -> (Step));
    check!(round: idiv!(n: Wide<i32>, d: u32 = 1 << 31; n, 1 << 31 => i32) -> (i32));
    check!(half_away: idiv!(n: Wide<i64>, d: i64; n, Divisor::try_new(d)? => Duration) -> (Duration));
    check!(floor: idiv!(n: Wide<u128>, d: u128; n, Divisor::try_new(d)? => u128) -> (u128));
}
