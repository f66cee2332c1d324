//! Whole columns, beside loops over the rows and beside arrow-arith.
//!
//! The floors are for AVX2. To hold a newer processor to that, set
//! `CARGO_BUILD_RUSTFLAGS='--cfg disable_dispatch_avx512'`.

use arrow_arith::numeric;
use arrow_array::{Int32Array, Int64Array};
use fastrand::Rng;
use idiv::Rounding::{self, Floor, HalfAway, Round, Truncate};
use idiv::{Divisor, Primitive, columns, idiv, irem, muldiv, multiple};
use race::{Report, generate};
use std::hint::black_box;

const ROWS: usize = 8_192;

/// Code that fills an output, and perhaps its bitmap, from the columns n, b and d.
type Work<'a, T> = &'a dyn Fn(&[Vec<T>; 3], &mut [T], &mut [u8]);

fn draw<T: Copy>(rows: usize, random: &mut Rng, row: fn(&mut Rng) -> [T; 3]) -> [Vec<T>; 3] {
    let rows = Vec::from_iter((0..rows).map(|_| row(random)));
    [0, 1, 2].map(|operand| rows.iter().map(|row| row[operand]).collect())
}

/// Races on rows that are new in each round. The peer must first give our values.
fn race_rows<T: Primitive + Default>(
    (report, name, floor, rows): (&Report, &str, Option<f64>, usize),
    row: fn(&mut Rng) -> [T; 3],
    ours: Work<'_, T>,
    (peer_name, peer): (&str, Work<'_, T>),
) {
    if !report.wants(name) {
        return;
    }
    let random = &mut Rng::with_seed(141);
    let mut operands = draw(rows, random, row);
    let (mut out, mut valid) = (vec![T::default(); rows], vec![0; rows / 8]);
    let [our_values, peer_values] = [ours, peer].map(|work| {
        valid.fill(u8::MAX);
        work(&operands, &mut out, &mut valid);
        Vec::from_iter((0..rows).map(|row| (valid[row / 8] >> (row % 8) & 1 == 1).then_some(out[row])))
    });
    assert!(our_values == peer_values, "{name}");

    // No branch predictor learns a longer column.
    let renew = |operands: &mut _| {
        if rows == ROWS {
            *operands = draw(rows, random, row);
        }
    };
    let times = race::race(&mut operands, renew, 2, |at, operands| {
        [ours, peer][at](black_box(operands), black_box(&mut out), black_box(&mut valid));
    });
    report.result(name, floor, &Vec::from_iter(times.iter().map(|time| time / rows as f64)), &[peer_name]);
}

/// A loop over the rows, compiled for this one operation.
fn each_row<T: Copy>(operation: impl Fn(T, T, T) -> T) -> impl Fn(&[Vec<T>; 3], &mut [T], &mut [u8]) {
    #[inline(never)]
    move |[n, b, d], out, _| {
        for (((out, &n), &b), &d) in out.iter_mut().zip(n).zip(b).zip(d) {
            *out = operation(n, b, d);
        }
    }
}

fn quotients<T: Primitive>(mode: Rounding) -> impl Fn(&[Vec<T>; 3], &mut [T], &mut [u8]) {
    move |[n, _, d], out, _| columns::quotients(n, d, out, black_box(mode)).unwrap()
}

/// Amounts of both signs, factors to 1,000, and divisors from 1 to 2²⁰, short ones as often as long.
fn everyday<T: TryFrom<i64>, const BITS: u32>(random: &mut Rng) -> [T; 3] {
    let length = random.u32(1..=20);
    let row = [random.i64(-(1 << BITS)..1 << BITS), random.i64(1..=1_000), random.i64(1..=1 << length)];
    row.map(|value| T::try_from(value).ok().unwrap())
}

fn everyday_rows(report: &Report) {
    macro_rules! rows {
        ($T:ident: $bits:literal, $factor_bits:literal) => {
            let race = |name: &str, floor, rows, row, ours: Work<'_, $T>, peer| {
                race_rows((report, &format!("column {} {name}", stringify!($T)), floor, rows), row, ours, peer);
            };
            let (amounts, prices) = (everyday::<$T, $bits> as fn(&mut Rng) -> _, everyday::<$T, $factor_bits>);
            let slash = &each_row(|n: $T, _, d| n / d);
            race("truncate", Some(2.0), ROWS, amounts, &quotients(Truncate), ("/", slash));
            race("truncate, 10 million rows", None, 10_000_000, amounts, &quotients(Truncate), ("/", slash));
            let peer = &each_row(|n: $T, _, d| idiv!(round, n, d));
            race("round", Some(2.0), ROWS, amounts, &quotients(Round), ("our loop", peer));
            let peer = &each_row(|n: $T, _, d| idiv!(half_away, n, d));
            race("half_away", Some(2.0), ROWS, amounts, &quotients(HalfAway), ("our loop", peer));

            let ours: Work<'_, $T> = &|[n, _, d], out, _| columns::remainders(n, d, out, black_box(Floor)).unwrap();
            let peer = &each_row(|n: $T, _, d| irem!(floor, n, d));
            race("floor remainders", None, ROWS, amounts, ours, ("our loop", peer));

            let with_zeros = |random: &mut Rng| {
                let [n, b, d] = everyday::<$T, $bits>(random);
                [n, b, if random.u8(..10) == 0 { 0 } else { d }]
            };
            let ours: Work<'_, $T> = &|[n, _, d], out, valid| {
                valid.fill(u8::MAX);
                columns::checked_quotients(n, d, out, valid, black_box(Truncate)).unwrap();
            };
            let peer: Work<'_, $T> = &|[n, _, d], out, valid| {
                for (((n, d), out), valid) in n.chunks(8).zip(d.chunks(8)).zip(out.chunks_mut(8)).zip(valid) {
                    let mut byte = 0;
                    for (bit, ((&n, &d), out)) in n.iter().zip(d).zip(out).enumerate() {
                        let quotient = idiv!(checked truncate, n, d);
                        *out = quotient.unwrap_or(0);
                        byte |= u8::from(quotient.is_some()) << bit;
                    }
                    *valid = byte;
                }
            };
            race("checked, a tenth by zero", Some(1.8), ROWS, with_zeros, ours, ("our loop", peer));

            let ours: Work<'_, $T> = &|[a, b, d], out, _| columns::mul_divs(a, b, d, out, black_box(Round)).unwrap();
            let peer = &each_row(|a: $T, b, d| muldiv!(round, a, b, d));
            race("round muldiv of three", Some(1.4), ROWS, prices, ours, ("our loop", peer));
            let (b, d): ($T, $T) = black_box((825, 10_000));
            let ours: Work<'_, $T> = &|[a, ..], out, _| columns::mul_divs(a, b, d, out, black_box(Round)).unwrap();
            let peer = &each_row(move |a: $T, _, _| muldiv!(round, a, b, d));
            race("round muldiv by a ratio", Some(2.0), ROWS, prices, ours, ("our loop", peer));

            let ours: Work<'_, $T> = &|[n, ..], out, _| columns::quotients(n, d, out, black_box(Floor)).unwrap();
            let peer: Work<'_, $T> = &|[n, ..], out, _| Divisor::new(d).quotients(n, out, black_box(Floor)).unwrap();
            race("floor by one value", None, ROWS, amounts, ours, ("a Divisor", peer));
        };
    }
    rows!(i32: 30, 20);
    rows!(i64: 40, 40);
}

fn timestamps(report: &Report) {
    let (step, origin): (i64, i64) = black_box((900_000_000_000, 1_700_000_123_000_000_000));
    race_rows(
        (report, "column i64 floor timestamps from an origin", Some(1.5), ROWS),
        |random| [random.i64(1_600_000_000_000_000_000..1_800_000_000_000_000_000), 0, 0],
        &|[n, ..], out, _| columns::multiples(n, step, origin, out, black_box(Floor)).unwrap(),
        ("our loop", &each_row(move |n: i64, _, _| multiple!(floor, n, step, origin = origin))),
    );
}

fn whole_ranges(report: &Report) {
    macro_rules! rows {
        ($($T:ident)*) => {$(
            // Divisors have every length, but are never 0 or −1.
            let row = |random: &mut Rng| {
                let d = random.$T(..) >> random.u32(..$T::BITS);
                [random.$T(..), 0, if d == 0 || d == !0 { 3 } else { d }]
            };
            let name = |mode| format!("column {} {mode}, whole range", stringify!($T));
            let peer = &each_row(|n: $T, _, d| n / d);
            race_rows((report, &name(Truncate), Some(0.85), ROWS), row, &quotients(Truncate), ("/", peer));
            let peer = &each_row(|n: $T, _, d| idiv!(round, n, d));
            race_rows((report, &name(Round), Some(0.85), ROWS), row, &quotients(Round), ("our loop", peer));
        )*};
    }
    rows!(u8 i16 i64 u64 i128);
    let peer = ("our loop", &each_row(|n: i128, _, d| idiv!(round, n, d)) as Work<'_, _>);
    race_rows((report, "column i128 round", Some(0.85), ROWS), everyday::<_, 50>, &quotients(Round), peer);
}

/// Dividing the same numbers, already floats, and doing nothing else.
fn the_float_divider(report: &Report) {
    fn row<T: Primitive + Default>(report: &Report, name: &str, row: fn(&mut Rng) -> [T; 3]) {
        if !report.wants(name) {
            return;
        }
        let random = &mut Rng::with_seed(141);
        let floats = draw(ROWS, random, everyday::<i32, 30>)
            .map(|column| Vec::from_iter(column.into_iter().map(f64::from)));
        let (mut out, mut float_out) = (vec![T::default(); ROWS], vec![0.0; ROWS]);
        let times = race::race(
            &mut draw(ROWS, random, row),
            |_| (),
            2,
            |at, operands| {
                if at == 0 {
                    return quotients(Round)(black_box(operands), black_box(&mut out), &mut []);
                }
                let ([n, _, d], out) = black_box((&floats, &mut float_out[..]));
                fearless_simd::dispatch!(fearless_simd::Level::new(), _ => {
                    for ((out, n), d) in out.iter_mut().zip(n).zip(d) {
                        *out = n / d;
                    }
                });
            },
        );
        report.result(
            name,
            None,
            &Vec::from_iter(times.iter().map(|time| time / ROWS as f64)),
            &["bare floats"],
        );
    }
    row(report, "column i32 round, beside the float divider", everyday::<i32, 30>);
    row(report, "column i64 round, beside the float divider", everyday::<i64, 40>);
}

/// Both sides allocate their output, and both truncate.
fn beside_arrow(report: &Report) {
    macro_rules! by_a_column {
        ($T:ident in $array:ident: $bits:literal) => {
            let name = concat!("column ", stringify!($T), " truncate, beside arrow");
            if report.wants(name) {
                let random = &mut Rng::with_seed(141);
                let mut arrays = || draw(ROWS, random, everyday::<$T, $bits>).map($array::from);
                let times = race::race(
                    &mut arrays(),
                    |old| *old = arrays(),
                    2,
                    |at, [n, _, d]| {
                        if at == 0 {
                            let mut out = vec![0; ROWS];
                            columns::quotients(n.values(), d.values(), &mut out, black_box(Truncate))
                                .unwrap();
                            black_box($array::from(out));
                        } else {
                            black_box(numeric::div(n, d).unwrap());
                        }
                    },
                );
                let times = Vec::from_iter(times.iter().map(|time| time / ROWS as f64));
                report.result(name, Some(2.0), &times, &["arrow-arith"]);
            }
        };
    }
    by_a_column!(i32 in Int32Array: 30);
    by_a_column!(i64 in Int64Array: 40);

    macro_rules! by_a_divisor {
        ($integer:ident in $array:ident: $($ours:ident against $theirs:ident),*) => {$(
            for millions in [1, 10] {
                let name = format!("column of {millions} million {} {}", stringify!($integer), stringify!($ours));
                if !report.wants(&name) {
                    continue;
                }
                let column = $array::from(generate(millions * 1_000_000, |random| random.$integer(..)));
                let ours = |source: &[$integer], _: &mut [()]| {
                    let mut out = vec![0; source.len()];
                    Divisor::new(black_box(1_000)).$ours(source, &mut out, Rounding::Truncate).unwrap();
                    black_box($array::from(out));
                };
                let theirs = |_: &[$integer], _: &mut [()]| {
                    black_box(numeric::$theirs(&column, &$array::new_scalar(black_box(1_000))).unwrap());
                };
                report.race(&name, None, column.values(), &ours, &[("arrow-arith", &theirs)]);
            }
        )*};
    }
    by_a_divisor!(i32 in Int32Array: quotients against div, remainders against rem);
    by_a_divisor!(i64 in Int64Array: quotients against div, remainders against rem);
}

fn main() {
    let report = &Report::from_arguments();
    everyday_rows(report);
    timestamps(report);
    whole_ranges(report);
    the_float_divider(report);
    beside_arrow(report);
}
