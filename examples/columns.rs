//! Buckets ten million trades by time and weights their prices, on nullable Arrow arrays and on all cores:
//! `cargo run --release --manifest-path benchmarks/Cargo.toml --features arrow --example columns`
//!
//! It is built with the benchmarks, as the arrow crates would slow the library's own tests.

use arrow_array::{Array, ArrowPrimitiveType, Int64Array, PrimitiveArray, TimestampNanosecondArray};
use arrow_buffer::{BooleanBuffer, NullBuffer};
use idiv::{DivisionError, Rounding, columns};
use rayon::prelude::*;
use std::ops::Range;
use std::time::Instant;

/// A multiple of 8, so that no two threads share a byte of the bitmap.
const CHUNK: usize = 1 << 16;
const MINUTE: i64 = 60_000_000_000;
/// The market's opening on 2 January 2024, at 14:30 UTC.
const OPENING: i64 = 1_704_205_800_000_000_000;

/// Builds a column from `inputs`, a chunk of rows on each thread, and counts the rows that failed. A row is null if it
/// failed, or if any input is null there.
fn compute<T: ArrowPrimitiveType>(
    inputs: &[&dyn Array],
    kernel: impl Fn(Range<usize>, &mut [T::Native], &mut [u8]) -> Result<usize, DivisionError> + Sync,
) -> Result<(PrimitiveArray<T>, usize), DivisionError> {
    let rows = inputs[0].len();
    if inputs.iter().any(|input| input.len() != rows) {
        return Err(DivisionError::LengthMismatch);
    }
    let nulls = inputs.iter().fold(None, |nulls, input| NullBuffer::union(nulls.as_ref(), input.nulls()));
    // The bitmap of a sliced array may start within a byte. `sliced` moves it to bit 0.
    let mut valid = nulls.unwrap_or_else(|| NullBuffer::new_valid(rows)).inner().sliced().to_vec();
    let mut out = vec![T::Native::default(); rows];
    let failures = (out.par_chunks_mut(CHUNK), valid.par_chunks_mut(CHUNK / 8))
        .into_par_iter()
        .enumerate()
        .map(|(chunk, (out, valid))| kernel(chunk * CHUNK..chunk * CHUNK + out.len(), out, valid))
        .sum::<Result<_, _>>()?;
    let nulls = NullBuffer::new(BooleanBuffer::new(valid.into(), 0, rows));
    Ok((PrimitiveArray::new(out.into(), Some(nulls)), failures))
}

/// The start of each time's hour, where hours are counted from the opening.
fn buckets(times: &TimestampNanosecondArray) -> Result<(TimestampNanosecondArray, usize), DivisionError> {
    compute(&[times], |rows, out, valid| {
        columns::checked_multiples(&times.values()[rows], 60 * MINUTE, OPENING, out, valid, Rounding::Floor)
    })
}

/// Price × quantity ÷ total: each trade's part of its order's average price.
fn weighted(inputs: [&Int64Array; 3]) -> Result<(Int64Array, usize), DivisionError> {
    compute(&inputs.map(|column| column as _), |rows, out, valid| {
        let [price, quantity, total] = inputs.map(|column| &column.values()[rows.clone()]);
        columns::checked_mul_divs(price, quantity, total, out, valid, Rounding::HalfEven)
    })
}

/// One row in fifty is null.
fn random_column<T: ArrowPrimitiveType<Native = i64>>(rows: usize, values: Range<i64>) -> PrimitiveArray<T> {
    let mut random = fastrand::Rng::with_seed(values.end as u64);
    (0..rows).map(|_| (random.u8(..50) != 0).then(|| random.i64(values.clone()))).collect()
}

fn main() -> Result<(), DivisionError> {
    let rows = 10_000_000;
    let times = random_column(rows, OPENING - 300 * MINUTE..OPENING + 390 * MINUTE);
    let [price, quantity, total] =
        [100..500_000, 1..1_000, 0..5_000].map(|values| random_column(rows, values));

    let start = Instant::now();
    let (buckets, _) = buckets(&times)?;
    let (weighted, failures) = weighted([&price, &quantity, &total])?;
    println!("{rows} rows in {:.0?}", start.elapsed());
    println!("times: {:?}\nbuckets: {:?}", times.slice(0, 2), buckets.slice(0, 2));
    println!("weighted prices: {:?}", weighted.slice(0, 2));
    println!("{} of those are null, {failures} for a total of zero", weighted.null_count());
    Ok(())
}

#[test]
fn sliced_arrays_of_several_chunks_match_the_macros() -> Result<(), DivisionError> {
    let rows = 2 * CHUNK + 100;
    let times = random_column(rows + 3, OPENING - 300 * MINUTE..OPENING + 390 * MINUTE).slice(3, rows);
    let bucket = |time: Option<i64>| Some(idiv::multiple!(floor, time?, 60 * MINUTE, origin = OPENING));
    assert_eq!(buckets(&times)?, (times.iter().map(bucket).collect(), 0));

    let [a, b, d]: [Int64Array; 3] =
        [100..500_000, 1..1_000, 0..9].map(|values| random_column(rows + 5, values).slice(5, rows));
    let trades = || a.iter().zip(&b).zip(&d).map(|((a, b), d)| Some((a?, b?, d?)));
    let expected = trades().map(|trade| trade.and_then(|(a, b, d)| idiv::muldiv!(checked round, a, b, d)));
    let by_zero = trades().flatten().filter(|&(.., d)| d == 0).count();
    assert_eq!(weighted([&a, &b, &d])?, (expected.collect(), by_zero));
    Ok(())
}
