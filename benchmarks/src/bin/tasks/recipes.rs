//! The recipes, but for those that the README has too.

use crate::Cents;
use benchmarks::{ByHand, checked_product, rarely, small_divisor, tasks, wide_product};
use ethnum::{I256, U256};
use idiv::{Answer, IntegerDivision, MulDiv, Primitive, ProductDivision, Request, Scale, Wide};
use idiv::{idiv, idivrem, irem, muldiv, multiple};
use race::Report;
use std::ops::Div;
use std::time::Duration;

const MILLION: i32 = 1_000_000;
const NANOS: u64 = 1_000_000_000;

pub fn race(report: &Report) {
    for group in [formulas, memory, times, money, signals, own_types, generic_code] {
        group(report);
    }
}

fn formulas(report: &Report) {
    tasks! { report, r;
        "formula, floor", (n: i32 = r.i32(-MILLION..MILLION), d: i32 = small_divisor(r).into()) {
            idiv!(floor, n, d),
            "/ and %": n.floored(d),
        }
        "formula, ceiling", (n: u8 = r.u8(..), d: u8 = r.u8(1..)) {
            idiv!(ceiling, n, d),
            "div_ceil": n.div_ceil(d),
        }
        "formula, half_away", (n: i32 = r.i32(-MILLION..MILLION), d: i32 = small_divisor(r).into()) {
            idiv!(half_away, n, d),
            "checked_add": n.half_away(d),
            "sign mask": n.half_away_masked(d),
        }
        "formula, remainder", (n: i32 = r.i32(-MILLION..MILLION), d: i32 = small_divisor(r).into()) {
            irem!(euclidean, n, d),
            "rem_euclid": n.wrapping_rem_euclid(d),
            "%, mask": n.wrapping_rem(d).wrapping_add(d.wrapping_abs() & (n.wrapping_rem(d) >> 31)),
        }
        "formula, multiple below", (n: i32 = r.i32(-MILLION..MILLION), d: i32 = small_divisor(r).into()) {
            multiple!(floor, n, d),
            "checked_mul": if d == -1 { n } else { n.floored(d).checked_mul(d).unwrap() },
        }
        "formula, multiple above", (n: u32 = r.u32(..1 << 20), d: u32 = small_divisor(r).into()) {
            multiple!(ceiling, n, d),
            "checked_next_multiple_of": n.checked_next_multiple_of(d).unwrap(),
            "div_ceil": n.div_ceil(d).checked_mul(d).unwrap(),
        }
        "formula, origin", (n: u32 = r.u32(1_000..1 << 20)) given (d: u32 = 15, o: u32 = 1_000) {
            multiple!(floor, n, d, origin = o),
            "sign test": match n.checked_sub(o) {
                Some(since) => n - since % d,
                None => o.checked_sub((o - n).checked_next_multiple_of(d).unwrap()).unwrap(),
            },
        }
        "formula, product", (a: u32 = r.u32(..1 << 24), b: u32 = r.u32(..1_000), d: u32 = r.u32(1_000..1 << 16)) {
            muldiv!(floor, a, b, d),
            "u64": wide_product!(u32 in u64, a, b, div, d),
        }
        "test for a multiple", (n: i32 = r.i32(-MILLION..MILLION), d: i32 = small_divisor(r).into()) {
            irem!(checked truncate, n, d).unwrap_or(n) == 0,
            "wrapping_rem": if d == 0 { n == 0 } else { n.wrapping_rem(d) == 0 },
        }
    }
}

fn memory(report: &Report) {
    tasks! { report, r;
        "count pages of any size", (bytes: u64 = r.u64(..1 << 40)) given (page_size: usize = 4_096) {
            idiv!(ceiling, bytes, page_size => u32),
            "div_ceil": u32::try_from(bytes.div_ceil(page_size as u64)).unwrap(),
        }
        "align an address down", (address: usize = r.usize(..usize::MAX / 2)) {
            multiple!(floor, address, 0x1000),
            "mask": address & !0xfff,
        }
        "align an address up", (address: usize = r.usize(..usize::MAX / 2)) {
            multiple!(ceiling, address, 0x1000),
            "checked_add, mask": address.checked_add(0xfff).unwrap() & !0xfff,
        }
        "align an address, checked", (address: usize = r.usize(..usize::MAX / 2)) {
            multiple!(checked ceiling, address, 0x1000),
            "checked_next_multiple_of": address.checked_next_multiple_of(0x1000),
            "checked_add, mask": address.checked_add(0xfff).map(|end| end & !0xfff),
        }
    }
}

fn times(report: &Report) {
    const A_MONDAY: i64 = 345_600;
    const WEEK: i64 = 604_800;
    const SECOND: Duration = Duration::from_secs(1);
    tasks! { report, r;
        "start of a week", (time: i64 = r.i64(0..1 << 31)) {
            multiple!(floor, time, 604_800, origin = A_MONDAY),
            "checked_sub": {
                let since = time.checked_sub(A_MONDAY).unwrap_or_else(|| rarely(move || time + WEEK - A_MONDAY));
                time.checked_sub(since.rem_euclid(WEEK)).unwrap()
            },
        }
        "index of a week", (time: i64 = r.i64(0..1 << 31)) {
            idiv!(floor, time, 604_800, origin = A_MONDAY),
            "checked_sub": match time.checked_sub(A_MONDAY) {
                Some(since) => since.div_euclid(WEEK),
                None => rarely(move || (time + WEEK - A_MONDAY).div_euclid(WEEK) - 1),
            },
        }
        "bin of a histogram", (reading: u16 = r.u16(1_000..4_096)) {
            idiv!(checked floor, reading, 50, origin = 1_000 => usize),
            "checked_sub": reading.checked_sub(1_000).map(|above| usize::from(above / 50)),
        }
        "Duration to ticks", (timeout: Duration = Duration::from_micros(r.u64(..10_000_000))) {
            muldiv!(ceiling, timeout, 32_768, SECOND => u32),
            "as_nanos": u32::try_from((timeout.as_nanos() * 32_768).div_ceil(NANOS.into())).unwrap(),
            "in two parts": {
                let part = (u64::from(timeout.subsec_nanos()) * 32_768).div_ceil(NANOS);
                u32::try_from(u64::from(u32::try_from(timeout.as_secs()).unwrap()) * 32_768 + part).unwrap()
            },
        }
        "ticks to Duration", (ticks: u32 = r.u32(..)) {
            muldiv!(floor, ticks, SECOND, 32_768 => Duration),
            "from_nanos": Duration::from_nanos(u64::from(ticks) * NANOS / 32_768),
            "in two parts": Duration::new((ticks / 32_768).into(), (u64::from(ticks % 32_768) * NANOS / 32_768) as u32),
        }
        "count frames", (span: Duration = Duration::from_micros(r.u64(..100_000_000)))
        given (frame: Duration = Duration::from_millis(16)) {
            idiv!(ceiling, span, frame),
            "as_nanos": span.as_nanos().div_ceil(frame.as_nanos()),
            "u64 if they fit": match (u64::try_from(span.as_nanos()), u64::try_from(frame.as_nanos())) {
                (Ok(n), Ok(d)) => n.div_ceil(d).into(),
                _ => rarely(move || span.as_nanos().div_ceil(frame.as_nanos())),
            },
        }
        "ticks at a prepared rate", (ticks: u64 = r.u64(..1 << 32))
        given (rate: Scale<u64> = Scale::new(NANOS, 19_200_000)) {
            muldiv!(floor, ticks, rate),
            "checked_mul": checked_product!(u64 or u128, ticks, rate.numerator(), div, rate.denominator()),
            "u128": wide_product!(u64 in u128, ticks, rate.numerator(), div, rate.denominator()),
        }
        "nanoseconds to a whole minute", (nanoseconds: u128 = r.u128(..1 << 61)) {
            multiple!(floor, nanoseconds, 60_000_000_000 => Duration),
            "u128": Duration::from_secs(u64::try_from(nanoseconds / 60_000_000_000 * 60).unwrap()),
        }
    }
}

fn money(report: &Report) {
    let times = |a: u64, b: u64| u128::from(a) * u128::from(b);
    let in_256_bits = |a: u64, b: u128, d: u128| u64::try_from(U256::from(a) * b / d).unwrap();
    let split = |n: u128| (u64::try_from(n / 365).unwrap(), (n % 365) as u64);
    let exact_sum =
        |sum: i128, (price, count)| sum.checked_add(i128::from(price) * i128::from(count)).unwrap();
    tasks! { report, r;
        "take basis points", (amount: u64 = r.u64(..1 << 40), points: u16 = r.u16(..10_000)) {
            muldiv!(ceiling, amount, points, 10_000 => u64),
            "checked_mul": checked_product!(u64 or u128, amount, points.into(), div_ceil, 10_000),
            "u128": wide_product!(u64 in u128, amount, points.into(), div_ceil, 10_000),
        }
        "percentage done", (total: usize = r.usize(1..1 << 20), done: usize = r.usize(..=total)) {
            muldiv!(half_away, done, 100, total => u8),
            "checked_mul": match done.checked_mul(100).and_then(|n| n.checked_add(total / 2)) {
                Some(n) => u8::try_from(n / total).unwrap(),
                None => rarely(move || u8::try_from((done as u128 * 100 + total as u128 / 2) / total as u128).unwrap()),
            },
        }
        "three factors", (stake: u64 = r.u64(..10u64.pow(17)), rate: u64 = r.u64(..1 << 44), weight: u64 = r.u64(..4_000_000))
        given (precision: u64 = 10u64.pow(18), all_weights: u64 = 4_000_000) {
            muldiv!(floor, stake, times(rate, weight), times(precision, all_weights) => u64),
            "checked_mul": match times(rate, weight).checked_mul(stake.into()) {
                Some(n) => u64::try_from(n / times(precision, all_weights)).unwrap(),
                None => rarely(move || in_256_bits(stake, times(rate, weight), times(precision, all_weights))),
            },
        }
        "carry a remainder", (fee: u64 = r.u64(..1 << 40), days: u64 = r.u64(28..=92), carry: u64 = r.u64(..365)) {
            idivrem!(floor, Wide::product(fee, days) + Wide::from(carry), 365),
            "u128": split(times(fee, days) + u128::from(carry)),
            "checked_mul": match fee.checked_mul(days).and_then(|n| n.checked_add(carry)) {
                Some(n) => (n / 365, n % 365),
                None => rarely(move || split(times(fee, days) + u128::from(carry))),
            },
        }
        "share out equally", (total: i64 = r.i64(-10_000_000..10_000_000)) {
            idivrem!(floor, total, 3 => (i64, usize)),
            "div_euclid, rem_euclid": (total.div_euclid(3), total.rem_euclid(3) as usize),
        }
        "share out by weights", (total: i64 = r.i64(0..10_000_000), all: i64 = small_divisor(r).into(), part: i64 = r.i64(0..=all)) {
            muldiv!(half_away, total, part, all),
            "checked_mul": checked_product!(i64 or i128, total, part, half_away, all),
            "checked_mul, sign mask": checked_product!(i64 or i128, total, part, half_away_masked, all),
        }
        "weighted mean", (
            prices: [i64; 4] = [(); 4].map(|()| r.i64(0..10_000_000)),
            counts: [i64; 4] = [(); 4].map(|()| r.i64(1..1_000)),
            all: i64 = counts.iter().sum()
        ) {
            idiv!(round, prices.into_iter().zip(counts).map(|(a, b)| Wide::product(a, b)).sum::<Wide<i64>>(), all),
            "i128": i64::try_from(prices.into_iter().zip(counts).fold(0, exact_sum).half_even(all.into())).unwrap(),
            "i128, i64 if it fits": {
                let sum = prices.into_iter().zip(counts).fold(0, exact_sum);
                let wide = move || i64::try_from(sum.half_even(all.into())).unwrap();
                i64::try_from(sum).map_or_else(|_| rarely(wide), |sum| sum.half_even(all))
            },
        }
        "mean of i128", (balances: [i128; 3] = [(); 3].map(|()| r.i128(0..1 << 80))) {
            idiv!(round, balances.into_iter().map(Wide::from).sum::<Wide<i128>>(), balances.len() => i128),
            "checked_add": match balances.into_iter().try_fold(0, i128::checked_add) {
                Some(sum) => sum.half_even(3),
                None => rarely(move || (balances.into_iter().map(I256::new).sum::<I256>() + 1i128).div_euclid(I256::new(3)).as_i128()),
            },
        }
    }
}

fn signals(report: &Report) {
    // One less than a half is added, and then one more if the quotient would be odd.
    let q15 = |n: i32| (n + 0x3fff + ((n >> 15) & 1)) >> 15;
    let q31 = |n: i64| (n + 0x3fff_ffff + ((n >> 31) & 1)) >> 31;
    let times = |a: i32, b: i32| i64::from(a) * i64::from(b);
    let blended = |top: u8, bottom: u8, alpha: u8| {
        u16::from(top) * u16::from(alpha) + u16::from(bottom) * u16::from(255 - alpha)
    };
    let shifted = |n: i32, count: u32| {
        assert!(count < 128);
        let count = count.min(33);
        let half = (1i64 << count) >> 1;
        ((i64::from(n) + half - i64::from((n < 0) & (count > 0))) >> count) as i32
    };
    tasks! { report, r;
        "blend colours", (top: u8 = r.u8(..), bottom: u8 = r.u8(..), alpha: u8 = r.u8(..)) floor 0.8 {
            idiv!(wrapping half_away, blended(top, bottom, alpha), 255 => u8),
            "u16": ((blended(top, bottom, alpha) + 127) / 255) as u8,
        }
        "Q15 product", (a: i16 = r.i16(-i16::MAX..), b: i16 = r.i16(..)) {
            muldiv!(round, a, b, 1 << 15 => i16),
            "i32": i16::try_from(q15(i32::from(a) * i32::from(b))).unwrap(),
        }
        "Q31 product", (a: i32 = r.i32(-i32::MAX..), b: i32 = r.i32(..)) {
            muldiv!(round, a, b, 1 << 31 => i32),
            "i64": i32::try_from(q31(times(a, b))).unwrap(),
        }
        "Q15 product, saturating", (a: i16 = r.i16(..), b: i16 = r.i16(..)) floor 0.8 {
            muldiv!(saturating round, a, b, 1 << 15 => i16),
            "i32, min": q15(i32::from(a) * i32::from(b)).min(i16::MAX.into()) as i16,
            "i32, clamp": q15(i32::from(a) * i32::from(b)).clamp(i16::MIN.into(), i16::MAX.into()) as i16,
        }
        "Q31 product, saturating", (a: i32 = r.i32(..), b: i32 = r.i32(..)) floor 0.8 {
            muldiv!(saturating round, a, b, 1 << 31 => i32),
            "i64, min": q31(times(a, b)).min(i32::MAX.into()) as i32,
            "i64, try_from": i32::try_from(q31(times(a, b))).unwrap_or_else(|_| rarely(|| std::hint::black_box(i32::MAX))),
            "test the operands": if (a == i32::MIN) & (b == i32::MIN) { i32::MAX } else { q31(times(a, b)) as i32 },
        }
        "Q31 quotient", (d: i32 = r.i32(1 << 16..), n: i32 = r.i32(1 - d..d)) {
            muldiv!(round, n, 1 << 31, d => i32),
            "i64": i32::try_from((i64::from(n) << 31).half_even(d.into())).unwrap(),
        }
        "Q31 sum of products", (a: [i32; 2] = [r.i32(..) / 2, r.i32(..) / 2], b: [i32; 2] = [r.i32(..), r.i32(..)]) {
            idiv!(round, Wide::product(a[0], b[0]) + Wide::product(a[1], b[1]), 1 << 31 => i32),
            "i64": i32::try_from(q31(times(a[0], b[0]).checked_add(times(a[1], b[1])).unwrap())).unwrap(),
        }
        "shift right and round", (n: i32 = r.i32(..), count: u32 = r.u32(1..24)) floor 0.6 {
            idiv!(half_away, n, 1 << count => i32),
            "i64": shifted(n, count),
        }
        "shift right and round, by one count", (n: i32 = r.i32(..)) given (count: u32 = 12) floor 0.6 {
            idiv!(half_away, n, 1 << count => i32),
            "i64": shifted(n, count),
        }
        "drop decimal digits", (n: i32 = r.i32(..)) given (digits: u32 = 2) {
            idiv!(half_away, n, 10i64.saturating_pow(digits) => i32),
            "add half": {
                let d = 10i64.saturating_pow(digits);
                ((i64::from(n) + if n < 0 { -d / 2 } else { d / 2 }) / d) as i32
            },
            "magnitude": {
                let d = 10i64.saturating_pow(digits) as u64;
                (((u64::from(n.unsigned_abs()) + d / 2) / d) as i32).wrapping_mul(n.signum())
            },
        }
        "map a range", (reading: u16 = r.u16(..4_096)) {
            -1_650 + muldiv!(round, reading, 3_300, 4_095 => i32),
            "u32": -1_650 + ((u32::from(reading) * 3_300 + 2_047) / 4_095) as i32,
        }
        "wrap into a range", (n: i32 = r.i32(-1_000..1_000)) {
            -50 + irem!(euclidean, n, 150, origin = -50),
            "rem_euclid": -50 + (i64::from(n) + 50).rem_euclid(150) as i32,
        }
    }
}

#[derive(Clone, Copy, IntegerDivision)]
struct Thousandths(i64);
#[derive(Clone, Copy, IntegerDivision)]
struct Bytes(u64);
#[derive(Clone, Copy, IntegerDivision)]
struct Pages(u32);

struct Amount(u64);
struct Rate(u64);
struct Weight(u64);

impl ProductDivision<Rate, Weight> for Amount {
    type Output = Self;
    type SignedOutput = i64;

    fn divide_product(a: &Self, b: &Rate, d: &Weight, request: Request) -> Answer<Self, Self, i64> {
        u64::divide_product(&a.0, &b.0, &d.0, request).map(Self, Self, |remainder| remainder)
    }
}

#[derive(Clone, IntegerDivision)]
#[division(via = ruint::aliases::U256)]
struct Wei(U256);

impl From<Wei> for ruint::aliases::U256 {
    fn from(wei: Wei) -> Self {
        Self::from_le_bytes(wei.0.to_le_bytes())
    }
}

impl From<ruint::aliases::U256> for Wei {
    fn from(n: ruint::aliases::U256) -> Self {
        Self(U256::from_le_bytes(n.to_le_bytes()))
    }
}

fn own_types(report: &Report) {
    tasks! { report, r;
        "divide in fixed point", (a: i64 = r.i64(-1 << 30..1 << 30), d: i64 = r.i64(1..1 << 20)) {
            muldiv!(round, Thousandths(a), 1_000, Thousandths(d) => Thousandths).0,
            "checked_mul": checked_product!(i64 or i128, a, 1_000, half_even, d),
        }
        "units, bytes to pages", (bytes: u64 = r.u64(..1 << 40)) {
            idiv!(ceiling, Bytes(bytes), Bytes(4_096) => Pages).0,
            "div_ceil": u32::try_from(bytes.div_ceil(4_096)).unwrap(),
        }
        "units, price of pages", (price: i64 = r.i64(0..100_000), pages: u32 = r.u32(..100_000)) {
            muldiv!(half_away, Cents(price), Pages(pages), Pages(100) => Cents).0,
            "checked_mul": checked_product!(i64 or i128, price, pages.into(), half_away, 100),
        }
        "units that are checked", (a: u64 = r.u64(..1 << 40), b: u64 = r.u64(..10_000), d: u64 = r.u64(1..1 << 22)) {
            muldiv!(ceiling, Amount(a), Rate(b), Weight(d)).0,
            "checked_mul": checked_product!(u64 or u128, a, b, div_ceil, d),
        }
        "another crate's type", (high: u128 = 0, low: u128 = r.u128(..1 << 80)) {
            muldiv!(floor, Wei(U256::from_words(high, low)), 30, 10_000).0,
            "checked_mul": {
                let wei = U256::from_words(high, low);
                let in_two_parts = move || wei / 1_000 * 3 + wei % 1_000 * 3 / 1_000;
                wei.checked_mul(U256::new(3)).map_or_else(|| rarely(in_two_parts), |n| n / 1_000)
            },
        }
    }
    for (number, name) in (0..).zip(["down", "up", "bankers"]) {
        tasks! { report, r;
            &format!("a mode enum of your own, {name}"), (cents: i64 = r.i64(-10_000_000..10_000_000))
            given (mode: u8 = number) {
                match mode { 0 => idiv!(truncate, cents, 100), 1 => idiv!(away, cents, 100), _ => idiv!(round, cents, 100) },
                "match": match mode {
                    0 => cents / 100,
                    1 => cents / 100 + (cents % 100).signum(),
                    _ => cents.half_even(100),
                },
            }
        }
    }
}

fn generic_code(report: &Report) {
    const fn pages<T: Primitive>(items: T, per_page: T) -> T {
        idiv!(ceiling, items, per_page)
    }
    fn mean<T: IntegerDivision<Quotient = T>>(sum: T, count: T) -> T {
        idiv!(round, sum, count)
    }
    const fn percent<T: MulDiv<u32, u32> + Copy>(whole: T, rate: u32) -> T::Output {
        muldiv!(floor, whole, rate, 100)
    }
    fn share<T: ProductDivision>(whole: T, part: T, parts: T) -> T::Output {
        muldiv!(floor, whole, part, parts)
    }
    let from_nanos =
        |n: u128| Duration::new((n / NANOS as u128).try_into().unwrap(), (n % NANOS as u128) as u32);
    tasks! { report, r;
        "generic pages", (items: u32 = r.u32(..1 << 20), per_page: u32 = small_divisor(r).into()) {
            pages(items, per_page),
            "div_ceil": items.div_ceil(per_page),
        }
        "generic mean", (sum: i64 = r.i64(-1 << 40..1 << 40), count: i64 = small_divisor(r).into()) {
            mean(sum, count),
            "/ and %": sum.half_even(count),
        }
        "generic percent of a Duration", (whole: Duration = Duration::from_micros(r.u64(..100_000_000)), rate: u32 = r.u32(..=100)) {
            percent(whole, rate),
            "checked_mul": match whole.checked_mul(rate) {
                Some(product) => product / 100,
                None => rarely(move || from_nanos(whole.as_nanos() * u128::from(rate) / 100)),
            },
        }
        "generic share", (whole: i32 = r.i32(0..MILLION), parts: i32 = small_divisor(r).into(), part: i32 = r.i32(0..=parts)) {
            share(whole, part, parts),
            "checked_mul": checked_product!(i32 or i64, whole, part, floored, parts),
            "i64": wide_product!(i32 in i64, whole, part, floored, parts),
        }
    }
}
