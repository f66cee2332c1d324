//! The guide's common tasks, but for those that the README has too.

use crate::Cents;
use benchmarks::{ByHand, checked_product, rarely, small_divisor, tasks};
use idiv::{DivisionError, Divisor, idiv, idivrem, irem, muldiv, multiple};
use race::Report;

const MILLION: i32 = 1_000_000;

pub fn race(report: &Report) {
    tasks! { report, r;
        "halve, floor", (n: i32 = r.i32(-MILLION..MILLION)) {
            idiv!(floor, n, 2),
            ">>": n >> 1,
        }
        "halve, half_away", (n: i32 = r.i32(-MILLION..MILLION)) {
            idiv!(half_away, n, 2),
            "/ and %": n / 2 + n % 2,
            "n - n / 2": n - n / 2,
        }
        "halve, round", (n: i32 = r.i32(-MILLION..MILLION)) {
            idiv!(round, n, 2),
            "shift, mask": (n >> 1) + (n & (n >> 1) & 1),
        }
        "day of the week", (n: i32 = r.i32(-MILLION..MILLION)) {
            irem!(euclidean, n, 7),
            "rem_euclid": n.rem_euclid(7),
        }
        "week and day", (n: i32 = r.i32(-MILLION..MILLION)) {
            idivrem!(euclidean, n, 7),
            "div_euclid, rem_euclid": (n.div_euclid(7), n.rem_euclid(7)),
        }
        "pad an i32", (n: i32 = r.i32(0..MILLION)) {
            multiple!(ceiling, n, 64),
            "checked_add, mask": n.checked_add(63).unwrap() & !63,
        }
        "quarter past the hour", (n: i32 = r.i32(0..MILLION)) {
            multiple!(floor, n, 60, origin = 15),
            "i64": n.checked_sub((i64::from(n) - 15).rem_euclid(60) as i32).unwrap(),
            "checked_sub": {
                let past = n.checked_sub(15).map_or_else(|| rarely(move || (n + 45).rem_euclid(60)), |n| n.rem_euclid(60));
                n.checked_sub(past).unwrap()
            },
        }
        "take a tax of an i32", (cents: i32 = r.i32(0..MILLION)) {
            muldiv!(half_away, cents, 825, 10_000),
            "i64": ((i64::from(cents) * 825 + if cents < 0 { -5_000 } else { 5_000 }) / 10_000) as i32,
            "checked_mul": checked_product!(i32 or i64, cents, 825, half_away, 10_000),
        }
        "a ratio that reduces", (n: u64 = r.u64(..)) {
            muldiv!(floor, n, 1_000, 3_000),
            "/ 3": n / 3,
        }
        "checked share", (n: i32 = r.i32(0..MILLION), people: i32 = small_divisor(r).into()) {
            idiv!(checked floor, n, people),
            "checked_div": n.checked_div(people).map(|_| n.floored(people)),
        }
        // A loop's output needs a default, which a `Result` lacks.
        "try a share", (n: i32 = r.i32(0..MILLION), people: i32 = small_divisor(r).into()) {
            Some(idiv!(try floor, n, people)),
            "checked_div": Some(match n.checked_div(people) {
                Some(_) => Ok(n.floored(people)),
                None if people == 0 => Err(DivisionError::DivisionByZero),
                None => Err(DivisionError::Overflow),
            }),
        }
        "saturate into a byte", (n: i32 = r.i32(-100..1_000)) {
            idiv!(saturating floor, n, 2 => u8),
            ">>, clamp": (n >> 1).clamp(0, 255) as u8,
        }
        "a third of a newtype", (cents: i64 = r.i64(0..10_000_000)) {
            idiv!(ceiling, Cents(cents), 3).0,
            "/ and %": cents / 3 + i64::from(cents % 3 > 0),
            "sign test": if cents > 0 { (cents - 1) / 3 + 1 } else { cents / 3 },
        }
        "divide by a prepared divisor", (time: i64 = r.i64(0..1 << 31))
        given (width: Divisor<i64> = Divisor::new(60)) {
            idiv!(floor, time, width),
            "/ and %": time.floored(width.get()),
        }
    }
}
