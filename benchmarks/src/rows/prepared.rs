//! One number at a time by a prepared divisor, and what preparing costs.

use crate::race::{LENGTH, each, generate, times, values};
use crate::report::Report;
use idiv::{Divisor, idiv};
use quickdiv::{DivisorI64, DivisorU32, DivisorU64};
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
            $report.record(&format!("{name} pays off after"), None, divisions, "divisions".to_owned());
        }
    };
}

pub fn run(report: &mut Report) {
    rows!(report, 1.15, i64, "quickdiv": DivisorI64);
    rows!(report, 0.95, u32, "quickdiv": DivisorU32, "strength_reduce": StrengthReducedU32);
    rows!(report, 0.95, u64, "quickdiv": DivisorU64, "strength_reduce": StrengthReducedU64);
}
