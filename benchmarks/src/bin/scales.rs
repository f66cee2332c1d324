//! a·b ÷ d by a ratio that is prepared at run time, and what preparing costs.

use benchmarks::{both_ways, tasks};
use idiv::{Scale, muldiv};
use race::{LENGTH, Report, each, generate, times};
use std::hint::black_box;

/// Preparing exists only to be quick, so it must not lose to the plain ratio on everyday amounts.
fn beside_unprepared(report: &Report) {
    macro_rules! rows {
        ($($integer:ident in $amounts:expr),*) => {
            $(rows!(floor, $integer, $amounts); rows!(half_away, $integer, $amounts);)*
        };
        ($mode:ident, $integer:ident, $amounts:expr) => {
            tasks! { report, r;
                concat!("scale ", stringify!($integer), " ", stringify!($mode), ", everyday"),
                (a: $integer = r.$integer($amounts)) given (scale: Scale<$integer> = Scale::new(825, 10_000)) floor 0.95 {
                    muldiv!($mode, a, scale),
                    "unprepared": muldiv!($mode, a, scale.numerator(), scale.denominator()),
                }
            }
        };
    }
    rows!(i32 in -1 << 20..1 << 20, i64 in -1 << 40..1 << 40, i128 in -1 << 50..1 << 50);
    rows!(u32 in ..1 << 20, u64 in ..1 << 40, u128 in ..1 << 50);
}

fn main() {
    let report = &Report::from_arguments();
    beside_unprepared(report);
    let (b, d) = black_box((44_100u64, 48_000u64));
    let scale = Scale::new(b, d);
    let input = generate(LENGTH, |random| (random.u64(..),));
    both_ways!(
        report, Some(2.0), "scale u64 half_away", input.clone(), |a: u64| muldiv!(half_away, a, scale),
        "u128": u64::try_from((u128::from(a) * u128::from(b) + u128::from(d / 2)) / u128::from(d)).unwrap()
    );

    let name = "preparing a scale u64";
    if report.wants(name) {
        let ratios = generate(LENGTH, |random| (random.u64(1..1 << 32), random.u64(1..1 << 32)));
        let preparing = times(&ratios, &[&each(|&(b, d)| _ = black_box(Scale::new(b, d)))])[0];
        let plain = each(move |&(a,): &(u64,)| muldiv!(half_away, a, b, d));
        let each_time = times(&input, &[&plain, &each(move |&(a,)| muldiv!(half_away, a, scale))]);
        report.record(&format!("{name} takes"), preparing, "ns");
        let uses = preparing / (each_time[0] - each_time[1]);
        report.record(&format!("{name} pays off after"), uses, "uses");
    }

    let (b, d) = black_box((44_100i64, 48_000i64));
    let scale = Scale::new(b, d);
    both_ways!(
        report, Some(2.0), "scale i64 floor", generate(LENGTH, |random| (random.i64(..),)), |a: i64| muldiv!(floor, a, scale),
        "i128": i64::try_from((i128::from(a) * i128::from(b)).div_euclid(d.into())).unwrap()
    );
}
