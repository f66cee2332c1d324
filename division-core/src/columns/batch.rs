//! The rows in hand, and which of them are still to be done.
//!
//! A *block* is 64 rows, so that one `u64` has a bit for each. A *batch* is 16 blocks, over which the cost of choosing
//! the instruction set is spread. Vector code does what rows of a batch it can, and the scalar loop does the rest.

use super::input::Input;

pub const BLOCK: usize = 64;
pub const BLOCKS: usize = 16;
pub const BATCH: usize = BLOCKS * BLOCK;

/// If vectors leave more rows of a block than this, they cost more than they save.
const MOST_LEFT: u32 = 48;

/// An operand's values, to be read a block at a time.
#[derive(Clone, Copy)]
pub struct Source<'a, T> {
    values: &'a [T],
    /// All ones for a column. Zero for a single value, whose one block of copies is read again and again.
    row_mask: usize,
}

impl<'a, T: Copy> Source<'a, T> {
    #[inline]
    pub fn new(input: Input<'a, T>, copies: &'a mut Option<[T; BLOCK]>) -> Self {
        match input {
            Input::Column(values) => Self { values, row_mask: usize::MAX },
            Input::Value(value) => Self { values: copies.insert([value; BLOCK]), row_mask: 0 },
        }
    }

    /// At most a block of rows.
    #[inline]
    pub fn rows(self, start: usize, length: usize) -> &'a [T] {
        &self.values[start & self.row_mask..][..length]
    }
}

/// A bit for each row of a block. A row with neither bit is null, or has its result.
#[derive(Clone, Copy, Default)]
pub struct Marks {
    pub to_do: u64,
    pub failed: u64,
}

pub struct Batch<'a, T> {
    /// The whole of n, b and d.
    pub sources: [Source<'a, T>; 3],
    /// The batch's first row.
    pub start: usize,
    pub out: &'a mut [T],
    pub marks: [Marks; BLOCKS],
}

/// What vector code found, with a bit for each lane.
pub struct Verdict {
    /// The rows whose operands it can handle.
    pub handled: u64,
    /// Among those, the rows that have a result.
    pub succeeded: u64,
}

/// A scalar loop over at most a block of n, b, d and the output. It returns a bit for each row that fails.
pub type RowLoop<T> = fn([&[T]; 3], &mut [T]) -> u64;

impl<T: Copy> Batch<'_, T> {
    /// Calls `divide_vector` on each `lanes` rows of the whole blocks, and marks what it found.
    #[inline(always)]
    pub fn each_vector(&mut self, lanes: usize, divide_vector: impl Fn([&[T]; 3], &mut [T]) -> Verdict) {
        let ([n, b, d], mut start) = (self.sources, self.start);
        for (out, marks) in self.out.as_chunks_mut::<BLOCK>().0.iter_mut().zip(&mut self.marks) {
            let (n, b, d) = (n.rows(start, BLOCK), b.rows(start, BLOCK), d.rows(start, BLOCK));
            let (mut handled, mut succeeded) = (0, 0);
            for at in (0..BLOCK).step_by(lanes) {
                let operands = [&n[at..][..lanes], &b[at..][..lanes], &d[at..][..lanes]];
                let verdict = divide_vector(operands, &mut out[at..][..lanes]);
                handled |= verdict.handled << at;
                succeeded |= verdict.succeeded << at;
            }
            *marks = Marks { to_do: marks.to_do & !handled, failed: marks.to_do & handled & !succeeded };
            if marks.to_do.count_ones() > MOST_LEFT {
                // The next blocks are most likely the same, so they are not tried.
                return;
            }
            start += BLOCK;
        }
    }

    /// Gives the rows that are still to do to the scalar loop, and marks those that fail.
    #[inline]
    pub fn finish(&mut self, row_loop: RowLoop<T>) {
        for (block, (out, marks)) in self.out.chunks_mut(BLOCK).zip(&mut self.marks).enumerate() {
            let (start, mut to_do) = (self.start + block * BLOCK, core::mem::take(&mut marks.to_do));
            let failures = |at: usize, out: &mut [T]| {
                row_loop(self.sources.map(|source| source.rows(start + at, out.len())), out) << at
            };
            if to_do != 0 && to_do.count_ones() as usize > out.len() / 2 {
                // Dividing the other rows too does no harm, and is quicker than skipping them.
                marks.failed |= failures(0, out) & to_do;
                continue;
            }
            while to_do != 0 {
                let at = to_do.trailing_zeros() as usize;
                marks.failed |= failures(at, &mut out[at..=at]);
                to_do &= to_do - 1;
            }
        }
    }
}
