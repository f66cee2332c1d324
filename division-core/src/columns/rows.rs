//! Going down the columns a batch at a time: the lengths, the bitmap, and the choice of route.

use super::batch::{BATCH, BLOCK, BLOCKS, Batch, Marks, Source};
use super::by_floats::divide_as_floats;
use super::by_reciprocal::{Grid, divide_as_slice};
use super::error::RowError;
use super::input::Input;
use super::operation::{MULTIPLE, Operation};
use super::scalar;
use crate::operand::primitive::Primitive;
use crate::rules::error::DivisionError;
use crate::rules::rounding::Rounding;
use fearless_simd::Level;

/// Returns how many bits of `valid` it has cleared. Without a bitmap, the first failure is an error.
#[inline(never)]
pub fn divide_rows<const OPERATION: Operation, T: Primitive>(
    inputs: [Input<'_, T>; 3],
    out: &mut [T],
    mut valid: Option<&mut [u8]>,
    rounding: Rounding,
) -> Result<usize, RowError> {
    check_lengths(&inputs, out.len(), valid.as_deref())?;
    if divide_as_slice::<OPERATION, T>(inputs, out, rounding) {
        return Ok(0);
    }
    let ([n, b, d], [n_copies, b_copies, d_copies]) = (inputs, &mut [None, None, None]);
    let sources = [Source::new(n, n_copies), Source::new(b, b_copies), Source::new(d, d_copies)];
    let level = Level::try_detect().unwrap_or(Level::baseline());
    let grid = if OPERATION == MULTIPLE { Grid::new(b, d, rounding) } else { None };
    let row_loop = scalar::loop_in_mode::<OPERATION, T>(rounding);

    let mut cleared = 0;
    for (index, out) in out.chunks_mut(BATCH).enumerate() {
        let start = index * BATCH;
        let mut valid = valid.as_deref_mut().map(|valid| &mut valid[start / 8..]);
        let batch = &mut Batch { sources, start, marks: rows_to_do(out.len(), valid.as_deref()), out };
        if const { OPERATION != MULTIPLE } {
            divide_as_floats::<OPERATION, T>(batch, rounding, level);
        } else if let Some(grid) = &grid {
            grid.round_batch(batch, level);
        }
        batch.finish(row_loop);

        for (block, marks) in batch.marks.iter().enumerate().filter(|(_, marks)| marks.failed != 0) {
            let Some(valid) = &mut valid else {
                // The loops keep no reasons, so this row is divided once more.
                let row = start + block * BLOCK + marks.failed.trailing_zeros() as usize;
                let error = scalar::why_it_fails::<OPERATION, T>(
                    sources.map(|source| source.rows(row, 1)[0]),
                    rounding,
                );
                return Err(RowError { row, error });
            };
            cleared += marks.failed.count_ones() as usize;
            for (byte, failed) in valid[block * BLOCK / 8..].iter_mut().zip(marks.failed.to_le_bytes()) {
                *byte &= !failed;
            }
        }
    }
    Ok(cleared)
}

fn check_lengths<T>(inputs: &[Input<'_, T>; 3], rows: usize, valid: Option<&[u8]>) -> Result<(), RowError> {
    let (mut shortest, mut agree) = (rows, valid.is_none_or(|valid| valid.len() >= rows.div_ceil(8)));
    for input in inputs {
        if let Input::Column(column) = input {
            shortest = shortest.min(column.len());
            agree &= column.len() == rows;
        }
    }
    if agree { Ok(()) } else { Err(RowError { row: shortest, error: DivisionError::LengthMismatch }) }
}

/// Marks each of a batch's rows that is not null.
#[inline]
fn rows_to_do(rows: usize, valid: Option<&[u8]>) -> [Marks; BLOCKS] {
    let mut bits = [[u8::MAX; BLOCK / 8]; BLOCKS];
    if let Some(valid) = valid {
        let bytes = rows.div_ceil(8);
        bits.as_flattened_mut()[..bytes].copy_from_slice(&valid[..bytes]);
    }
    let mut marks = [Marks::default(); BLOCKS];
    for block in 0..rows.div_ceil(BLOCK) {
        let beyond_the_end = ((block + 1) * BLOCK).saturating_sub(rows);
        marks[block].to_do = u64::from_le_bytes(bits[block]) & u64::MAX >> beyond_the_end;
    }
    marks
}
