//! Against the line that a user would write.
//! In a row called `unchecked` that line may overflow, so it has no floor.

use benchmarks::{ByHand, both_ways, small_divisor, tasks};
use idiv::{IntegerDivision, Rounding, idiv, irem, muldiv, multiple};
use race::{LENGTH, Report, chained, generate, values};
use std::hint::black_box;

#[derive(Clone, Copy, IntegerDivision)]
#[division(ops = floor)]
struct Cents(i64);

/// A row on values from the type's whole range.
macro_rules! row {
    ($report:ident, $floor:expr, $name:literal, |$n:ident: $integer:ident| $($rest:tt)*) => {
        let input = values::<$integer>().into_iter().map(|n| (n,)).collect();
        both_ways!($report, $floor.into(), concat!(stringify!($integer), " ", $name), input, |$n: $integer| $($rest)*)
    };
}

fn by_generic<const K: u32>(n: i64) -> i64 {
    idiv!(floor, n, 1 << K)
}

fn powers_of_two(report: &Report) {
    macro_rules! signed {
        ($($integer:ident)*) => {$(
            row!(report, 0.9, "floor by 64", |n: $integer| idiv!(floor, n, 64), ">>": n >> 6);
            row!(report, 0.9, "euclidean by 64", |n: $integer| idiv!(euclidean, n, 64), ">>": n >> 6);
            row!(report, 0.9, "floor remainder by 64", |n: $integer| irem!(floor, n, 64), "&": n & 63, "rem_euclid": n.rem_euclid(64));
            row!(report, 0.9, "floor multiple of 64", |n: $integer| multiple!(floor, n, 64), "& !mask": n & !63);
        )*};
    }
    macro_rules! unsigned {
        ($($integer:ident)*) => {$(
            row!(report, 0.9, "ceiling by 64", |n: $integer| idiv!(ceiling, n, 64), "div_ceil": n.div_ceil(64));
            row!(report, 0.9, "wrapping ceiling multiple of 64", |n: $integer| multiple!(wrapping ceiling, n, 64), "add, mask": n.wrapping_add(63) & !63);
        )*};
    }
    signed!(i8 i16 i32 i64 i128);
    unsigned!(u8 u16 u32 u64 u128);
    const LINE: i64 = 64;
    row!(report, 0.9, "floor by a named 64", |n: i64| idiv!(floor, n, LINE), ">>": n >> 6);
    row!(report, 0.9, "floor by a generic 1 << K", |n: i64| by_generic::<6>(n), ">>": n >> 6);
    row!(report, 0.9, "floor by 64 as a method", |n: i64| n.floor_quotient(64), ">>": n >> 6);
    row!(report, 0.9, "floor by 64 as a newtype's operator", |n: i64| (Cents(n) / 64).0, ">>": n >> 6);
    row!(report, 0.9, "floor by 64 without the macros", |n: i64| Rounding::Floor.quotient(n, 64), ">>": n >> 6);
}

fn to_the_nearest(report: &Report) {
    tasks! { report, r;
        "i32 half_ceiling by 256", (n: i32 = r.i32(..)) floor 0.8 {
            idiv!(half_ceiling, n, 256),
            "two shifts": (n >> 8) + ((n >> 7) & 1),
            "widen, add": ((i64::from(n) + 128) >> 8) as i32,
        }
        "u32 half_away by 1,000", (n: u32 = r.u32(..)) floor 0.8 {
            idiv!(half_away, n, 1_000),
            "/ and %": n / 1_000 + u32::from(n % 1_000 >= 500),
            "halve last": (n / 500).div_ceil(2),
        }
        "u32 half_away by 7", (n: u32 = r.u32(..)) floor 0.8 {
            idiv!(half_away, n, 7),
            "/ and %": n / 7 + u32::from(n % 7 > 3),
            "widen, add": ((u64::from(n) + 3) / 7) as u32,
        }
        "u64 half_away by 1,000", (n: u64 = r.u64(..)) {
            idiv!(half_away, n, 1_000),
            "/ and %": n / 1_000 + u64::from(n % 1_000 >= 500),
            "halve last": (n / 500).div_ceil(2),
        }
    }
    row!(report, None, "half_ceiling by 256, unchecked", |n: i32| idiv!(half_ceiling, n, 256), "add, shift": n.wrapping_add(128) >> 8);
    row!(report, None, "half_away by 1,000, unchecked", |n: u32| idiv!(half_away, n, 1_000), "add, divide": n.wrapping_add(500) / 1_000);
    row!(report, None, "half_away by 7, unchecked", |n: u32| idiv!(half_away, n, 7), "add, divide": n.wrapping_add(3) / 7);
    row!(report, None, "half_away by 1,000, unchecked", |n: u64| idiv!(half_away, n, 1_000), "add, divide": n.wrapping_add(500) / 1_000);
    macro_rules! signed {
        ($($integer:ident)*) => {$(
            tasks! { report, r;
                concat!(stringify!($integer), " half_away by 1,000"), (n: $integer = r.$integer(..)) {
                    idiv!(half_away, n, 1_000),
                    "checked_add": n.half_away(1_000),
                    "sign mask": n.half_away_masked(1_000),
                    "/ and %": n / 1_000 + n % 1_000 / 500,
                }
            }
            row!(report, None, "half_away by 1,000, unchecked", |n: $integer| idiv!(half_away, n, 1_000),
                "add, divide": n.wrapping_add(if n < 0 { -500 } else { 500 }) / 1_000);
            let ours = chained(|&n: &$integer, last: $integer| idiv!(round, n ^ last, 1_000));
            let peer = chained(|&n: &$integer, last: $integer| {
                let (q, r) = ((n ^ last).div_euclid(1_000), (n ^ last).rem_euclid(1_000));
                q + $integer::from((r > 500) | (r == 500) & (q & 1 == 1))
            });
            let name = concat!(stringify!($integer), " round by 1,000, latency");
            report.race(name, None, &values(), &ours, &[("euclid, compare", &peer)]);
        )*};
    }
    signed!(i32 i64);
}

fn products(report: &Report) {
    macro_rules! colour {
        ($($integer:ident in $wide:ident by $d:literal),*) => {$(
            both_ways!(
                report, Some(0.9), concat!("muldiv ", stringify!($integer), " half_away by ", $d),
                generate(LENGTH, |random| (random.$integer(..), random.$integer(..))),
                |a: $integer, b: $integer| muldiv!(half_away, a, b, $d),
                "widen, add": (($wide::from(a) * $wide::from(b) + $d / 2) / $d) as $integer
            );
        )*};
    }
    macro_rules! fixed_point {
        ($($integer:ident in $wide:ident by $places:literal),*) => {$(
            both_ways!(
                report, Some(0.9), concat!("muldiv ", stringify!($integer), " wrapping floor by 1 << ", $places),
                generate(LENGTH, |random| (random.$integer(..), random.$integer(..))),
                |a: $integer, b: $integer| muldiv!(wrapping floor, a, b, 1 << $places),
                "widen, shift": (($wide::from(a) * $wide::from(b)) >> $places) as $integer
            );
        )*};
    }
    colour!(u8 in u16 by 255, u16 in u32 by 65_535);
    fixed_point!(i16 in i32 by 8, i32 in i64 by 16, i64 in i128 by 32, u64 in u128 by 32);
    row!(report, 0.9, "muldiv floor 1,000 / 1,000,000", |n: u64| muldiv!(floor, n, 1_000, 1_000_000), "/ 1_000": n / 1_000);
    both_ways!(
        report, Some(2.5), "u64 muldiv floor 10^9 / 19,200,000", generate(LENGTH, |random| (random.u64(..1 << 57),)),
        |n: u64| muldiv!(floor, n & (u64::MAX >> 7), 1_000_000_000, 19_200_000),
        "u128": u64::try_from(u128::from(n & (u64::MAX >> 7)) * 1_000_000_000 / 19_200_000).unwrap()
    );
}

fn by_variables(report: &Report) {
    // Too many signs for the processor to learn.
    let pairs =
        |length| generate(length, |random| (random.i64(..), (random.i64(..) >> random.u32(1..62)) | 2));
    both_ways!(report, Some(0.85), "i64 ceiling by 65,536 variables", pairs(65_536), |n: i64, d: i64| idiv!(ceiling, n, d), "/": n / d);
}

/// Narrow types, where a check that cannot fail or too wide a type is what stops vector code.
fn narrow_types(report: &Report) {
    tasks! { report, r;
        "muldiv u8 round by 255", (a: u8 = r.u8(..), b: u8 = r.u8(..)) {
            muldiv!(round, a, b, 255),
            "widen, add": ((u16::from(a) * u16::from(b) + 127) / 255) as u8,
        }
        "muldiv u16 round by 65535", (a: u16 = r.u16(..), b: u16 = r.u16(..)) {
            muldiv!(round, a, b, 65_535),
            "widen, add": ((u32::from(a) * u32::from(b) + 32_767) / 65_535) as u16,
        }
        "u16 saturating ceiling multiple of 10", (n: u16 = r.u16(..)) floor 0.8 {
            multiple!(saturating ceiling, n, 10),
            "checked_next_multiple_of": n.checked_next_multiple_of(10).unwrap_or(u16::MAX),
            "div_ceil": n.div_ceil(10).saturating_mul(10),
            "saturating_add": (n - n % 10).saturating_add(if n % 10 > 0 { 10 } else { 0 }),
        }
        "u16 saturating half_away multiple of 10", (n: u16 = r.u16(..)) floor 0.8 {
            multiple!(saturating half_away, n, 10),
            "saturating_add": (n - n % 10).saturating_add(if n % 10 >= 5 { 10 } else { 0 }),
        }
        "u16 saturating round multiple of 10", (n: u16 = r.u16(..)) floor 0.8 {
            multiple!(saturating round, n, 10),
            "saturating_add": (n - n % 10).saturating_add(if n % 10 + n / 10 % 2 > 5 { 10 } else { 0 }),
        }
    }
}

fn without_the_macros(report: &Report) {
    tasks! { report, r;
        "i64 Rounding::Floor.quotient", (n: i64 = r.i64(-1 << 40..1 << 40), d: i64 = small_divisor(r).into()) floor 0.85 {
            Rounding::Floor.quotient(n, d),
            "/ and %": n.floored(d),
        }
        "u8 Rounding::HalfAway.mul_div by 255", (a: u8 = r.u8(..), b: u8 = r.u8(..)) floor 0.85 {
            Rounding::HalfAway.mul_div(a, b, 255),
            "widen, add": ((u16::from(a) * u16::from(b) + 127) / 255) as u8,
        }
    }
}

fn chosen_at_run_time(report: &Report) {
    macro_rules! modes {
        ($integer:ident in $amounts:expr; $($name:ident $variant:ident),*) => {$(
            let mode = black_box(Rounding::$variant);
            let name = |how| format!("{} {mode} chosen at run time, by {how}", stringify!($integer));
            tasks! { report, r;
                &name("macro"), (n: $integer = r.$integer($amounts), d: $integer = small_divisor(r).into()) floor 0.6 {
                    idiv!({ mode }, n, d),
                    "the mode named": idiv!($name, n, d),
                }
                &name("method"), (n: $integer = r.$integer($amounts), d: $integer = small_divisor(r).into()) floor 0.6 {
                    mode.quotient(n, d),
                    "the mode named": idiv!($name, n, d),
                }
            }
        )*};
    }
    modes!(u64 in ..1 << 40; floor Floor, ceiling Ceiling, half_away HalfAway, round Round);
    modes!(i64 in -1 << 40..1 << 40; floor Floor, ceiling Ceiling, half_away HalfAway, round Round);
}

fn main() {
    let report = &Report::from_arguments();
    powers_of_two(report);
    to_the_nearest(report);
    products(report);
    by_variables(report);
    narrow_types(report);
    without_the_macros(report);
    chosen_at_run_time(report);
}
