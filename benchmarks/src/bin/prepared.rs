//! One number at a time by a prepared divisor, and what preparing costs.

use benchmarks::tasks;
use idiv::{Divisor, Rounding, idiv, muldiv};
use quickdiv::{DivisorI64, DivisorU32, DivisorU64};
use race::{LENGTH, Report, chained, each, generate, times, values};
use std::hint::black_box;
use strength_reduce::{StrengthReducedU32, StrengthReducedU64};

macro_rules! rows {
    ($report:ident, $floor:literal, $integer:ident, $($peer:literal: $prepared:ident),+) => {
        for d in [7, 1_000, 86_400] {
            let ours = Divisor::<$integer>::new(black_box(d));
            $report.race(
                &format!("prepared {} floor by {d}", stringify!($integer)),
                Some($floor),
                &values(),
                &each(move |&n: &$integer| idiv!(floor, n, ours)),
                &[$(($peer, &{
                    let theirs = $prepared::new(black_box(d));
                    each(move |&n: &$integer| n / theirs)
                })),+],
            );
        }

        let divisors = generate(LENGTH, |random| (random.$integer(..) >> random.u32(1..$integer::BITS - 2)) | 2);
        let prepare = each(|&d: &$integer| _ = black_box(Divisor::new(d)));
        let name = concat!("preparing ", stringify!($integer));
        let preparing = $report.race(name, None, &divisors, &prepare, &[$(($peer, &each(|&d: &$integer| _ = black_box($prepared::new(d))))),+]);
        if let Some(preparing) = preparing {
            let (d, prepared) = black_box((1_000, Divisor::new(1_000)));
            let plain = each(move |&n: &$integer| idiv!(floor, n, d));
            let each_time = times(&values(), &[&plain, &each(move |&n| idiv!(floor, n, prepared))]);
            let divisions = preparing / (each_time[0] - each_time[1]);
            $report.record(&format!("{name} pays off after"), divisions, "divisions");
        }
    };
}

/// Loops that give the compiler less room to lift work out of them.
fn in_other_loops(report: &Report) {
    #[inline(never)]
    fn fill(input: &[i64], output: &mut [i64], divide: impl Fn(i64) -> i64) {
        let (input, output): (&[_; LENGTH], &mut [_; LENGTH]) =
            (input.try_into().unwrap(), output.try_into().unwrap());
        for at in 0..LENGTH {
            output[at] = divide(input[at]);
        }
    }
    for d in [7, 1_000, 86_400] {
        let (ours, theirs) = (Divisor::<i64>::new(black_box(d)), DivisorI64::new(black_box(d)));
        report.race(
            &format!("prepared i64 floor by {d}, latency"),
            Some(0.95),
            &values(),
            &chained(move |&n: &i64, last: i64| idiv!(floor, n ^ last, ours)),
            &[("quickdiv", &chained(move |&n: &i64, last: i64| (n ^ last) / theirs))],
        );
        report.race(
            &format!("prepared i64 floor by {d}, captured, into an array"),
            Some(1.0),
            &values(),
            &|input, output| fill(input, output, |n| idiv!(floor, n, ours)),
            &[("quickdiv", &|input, output| fill(input, output, |n| n / theirs))],
        );
    }
}

/// Preparing exists only to be quick, so it must not lose to the plain divisor on small values.
fn beside_unprepared(report: &Report) {
    macro_rules! long {
        ($($integer:ident in $amounts:expr),*) => {$(
            tasks! { report, r;
                concat!("prepared ", stringify!($integer), " floor, below 2^50"), (n: $integer = r.$integer($amounts))
                given (d: Divisor<$integer> = Divisor::new(1_000)) floor 0.95 {
                    idiv!(floor, n, d),
                    "unprepared": idiv!(floor, n, d.get()),
                }
                concat!("prepared ", stringify!($integer), " half_away, below 2^50"), (n: $integer = r.$integer($amounts))
                given (d: Divisor<$integer> = Divisor::new(1_000)) floor 0.95 {
                    idiv!(half_away, n, d),
                    "unprepared": idiv!(half_away, n, d.get()),
                }
            }
            let (d, prepared) = black_box((1_000, Divisor::<$integer>::new(1_000)));
            report.race(
                concat!("prepared ", stringify!($integer), " floor of a slice, below 2^50"),
                Some(0.95),
                &generate(LENGTH, |random| random.$integer($amounts)),
                &|source, out| prepared.quotients(source, out, Rounding::Floor).unwrap(),
                &[("unprepared", &each(move |&n: &$integer| idiv!(floor, n, d)))],
            );
        )*};
    }
    macro_rules! products {
        ($mode:ident: $($integer:ident in $amounts:expr),*) => {$(
            tasks! { report, r;
                concat!("prepared ", stringify!($integer), " muldiv ", stringify!($mode), ", the product fits"),
                (a: $integer = r.$integer($amounts), b: $integer = r.$integer(1..=1_000))
                given (d: Divisor<$integer> = Divisor::new(1_000)) floor 0.95 {
                    muldiv!($mode, a, b, d),
                    "unprepared": muldiv!($mode, a, b, d.get()),
                }
            }
        )*};
    }
    long!(i128 in -1 << 50..1 << 50, u128 in ..1 << 50);
    products!(floor: i32 in -1 << 20..1 << 20, i64 in -1 << 40..1 << 40, i128 in -1 << 50..1 << 50);
    products!(floor: u32 in ..1 << 20, u64 in ..1 << 40, u128 in ..1 << 50);
    products!(half_away: i64 in -1 << 40..1 << 40, u64 in ..1 << 40, i128 in -1 << 50..1 << 50);
}

fn main() {
    let report = &Report::from_arguments();
    in_other_loops(report);
    beside_unprepared(report);
    rows!(report, 1.15, i64, "quickdiv": DivisorI64);
    rows!(report, 0.95, u32, "quickdiv": DivisorU32, "strength_reduce": StrengthReducedU32);
    rows!(report, 0.95, u64, "quickdiv": DivisorU64, "strength_reduce": StrengthReducedU64);
}
