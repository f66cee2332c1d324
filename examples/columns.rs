//! Turns a large column of timestamps into days and seconds, on one thread and on all:
//! `cargo run --release --features simd --example columns`

use idiv::{DivisionError, Divisor, Rounding};
use rayon::prelude::*;
use std::time::Instant;

const ROWS: usize = 10_000_000;
const CHUNK: usize = 1 << 16;
const DAY: Divisor<i64> = Divisor::new(86_400);

type Split = fn(&[i64], &mut [i64], &mut [i64]) -> Result<(), DivisionError>;

fn on_one_thread(times: &[i64], days: &mut [i64], seconds: &mut [i64]) -> Result<(), DivisionError> {
    DAY.quot_rems(times, days, seconds, Rounding::Floor)
}

fn on_all_threads(times: &[i64], days: &mut [i64], seconds: &mut [i64]) -> Result<(), DivisionError> {
    (times.par_chunks(CHUNK), days.par_chunks_mut(CHUNK), seconds.par_chunks_mut(CHUNK))
        .into_par_iter()
        .try_for_each(|(times, days, seconds)| on_one_thread(times, days, seconds))
}

fn main() -> Result<(), DivisionError> {
    let mut random = fastrand::Rng::with_seed(1970);
    let times: Vec<i64> = (0..ROWS).map(|_| random.i64(-4_000_000_000..4_000_000_000)).collect();
    for (name, split) in [("one thread", on_one_thread as Split), ("rayon", on_all_threads)] {
        // Not zeros, so that the memory is mapped before the clock starts.
        let (mut days, mut seconds) = (vec![-1; ROWS], vec![-1; ROWS]);
        let start = Instant::now();
        split(&times, &mut days, &mut seconds)?;
        let rate = ROWS as f64 / start.elapsed().as_secs_f64() / 1e6;
        assert!(
            (0..ROWS).all(|row| (days[row], seconds[row])
                == (times[row].div_euclid(86_400), times[row].rem_euclid(86_400)))
        );
        println!(
            "{name:>10}: {rate:.0} million rows a second; {} is day {}, second {}",
            times[0], days[0], seconds[0]
        );
    }
    Ok(())
}
