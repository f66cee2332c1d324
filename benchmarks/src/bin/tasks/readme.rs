//! The README's opening lines. `tools/benchmark publish` finds these rows by their names.

use benchmarks::{ByHand, checked_product, tasks, wide_product};
use idiv::{idiv, idivrem, irem, muldiv, multiple};
use race::Report;
use std::ops::Div;

/// A length that no `i32` holds is at least the step's magnitude, so it needs no division.
#[inline(always)]
fn wrapped(step: i32, len: usize, remainder: impl Fn(i32) -> i32) -> usize {
    match i32::try_from(len) {
        Ok(len) => remainder(len) as usize,
        Err(_) if step < 0 => len - step.unsigned_abs() as usize,
        Err(_) => step as usize,
    }
}

pub fn race(report: &Report) {
    let days = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];
    tasks! { report, r;
        "count pages", (bytes: usize = r.usize(..1 << 30)) {
            idiv!(ceiling, bytes, 4_096),
            "div_ceil": bytes.div_ceil(4_096),
        }
        "pad a length", (bytes: usize = r.usize(..1 << 20)) {
            multiple!(ceiling, bytes, 64),
            "checked_next_multiple_of": bytes.checked_next_multiple_of(64).unwrap(),
            "checked_add, mask": bytes.checked_add(63).unwrap() & !63,
        }
        "start of a minute", (time: i64 = r.i64(0..1 << 31)) {
            multiple!(floor, time, 60),
            "rem_euclid": time.checked_sub(time.rem_euclid(60)).unwrap(),
            "div_euclid": time.div_euclid(60).checked_mul(60).unwrap(),
        }
        "split a Unix time", (time: i64 = r.i64(0..1 << 31)) {
            idivrem!(floor, time, 86_400 => (i64, u32)),
            "div_euclid, rem_euclid": (time.div_euclid(86_400), time.rem_euclid(86_400) as u32),
        }
        "wrap an index into an array", (step: i32 = r.i32(-1_000..1_000)) {
            irem!(euclidean, step, days.len() => usize),
            "rem_euclid": step.rem_euclid(7) as usize,
        }
        "wrap an index into a slice", (step: i32 = r.i32(-1_000..1_000)) given (len: usize = 7) {
            irem!(euclidean, step, len => usize),
            "rem_euclid": wrapped(step, len, |len| step.rem_euclid(len)),
            "%, mask": wrapped(step, len, |len| step % len + (len & ((step % len) >> 31))),
        }
        "take a tax", (cents: i64 = r.i64(0..10_000_000)) {
            muldiv!(half_away, cents, 825, 10_000),
            "checked_mul": checked_product!(i64 or i128, cents, 825, half_away, 10_000),
            "i128": wide_product!(i64 in i128, cents, 825, half_away, 10_000),
        }
        "ticks to milliseconds", (ticks: u64 = r.u64(..1 << 40)) {
            muldiv!(floor, ticks, 1_000, 32_768),
            "checked_mul": checked_product!(u64 or u128, ticks, 1_000, div, 32_768),
            "u128": (u128::from(ticks) * 1_000 / 32_768) as u64,
            "in two parts": ticks / 32_768 * 1_000 + ticks % 32_768 * 1_000 / 32_768,
        }
    }
}
