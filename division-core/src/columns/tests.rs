//! The two vector routes on every instruction set that this machine has, held to the macros.
//!
//! These also check which rows a route takes, as one that left them all would still give the right values.
//! `tests/columns.rs` tests the public functions.

extern crate std;

use super::batch::{BLOCK, BLOCKS, Batch, Marks, Source};
use super::by_floats::divide_as_floats;
use super::by_reciprocal::Grid;
use super::input::Input::{Column, Value};
use super::operation::{MULTIPLE, Operation, PRODUCT, QUOTIENT, REMAINDER};
use crate::operand::bits::{from_bits, integer};
use crate::operand::primitive::Primitive;
use crate::rules::rounding::Rounding;
use crate::slice::levels;
use fearless_simd::Level;
use std::vec;
use std::vec::Vec;

/// Does one batch, on an instruction set.
type Route<'a, T> = &'a dyn Fn(&mut Batch<'_, T>, Level);

/// What the macros give for one row: n, b and d.
type Reference<T> = fn(Operation, [T; 3], Rounding) -> Option<T>;

/// Columns of n, b and d, and what a route should make of them.
struct Case<T> {
    columns: [Vec<T>; 3],
    expected: Vec<Option<T>>,
    /// The rows that the route must not leave.
    must_take: Vec<bool>,
    mode: Rounding,
}

impl<T: Primitive> Case<T> {
    fn new(
        rows: &[[T; 3]],
        mode: Rounding,
        expected: &dyn Fn([T; 3]) -> Option<T>,
        must_take: &dyn Fn([T; 3]) -> bool,
    ) -> Self {
        Self {
            columns: [0, 1, 2].map(|operand| rows.iter().map(|row| row[operand]).collect()),
            expected: rows.iter().copied().map(expected).collect(),
            must_take: rows.iter().copied().map(must_take).collect(),
            mode,
        }
    }

    /// Runs the route on at most a block of rows. Each that it takes must be right.
    fn check_block(&self, route: Route<'_, T>, level: Level, start: usize, length: usize) {
        let (blank, [a, b, c]) = (from_bits::<T>(0x5A), &mut [None; 3]);
        let [n, factor, d] = self.columns.each_ref().map(|column| Column(&column[..]));
        let (mut buffer, offset) = (vec![blank; 3 * BLOCK], start % BLOCK);
        let mut batch = Batch {
            sources: [Source::new(n, a), Source::new(factor, b), Source::new(d, c)],
            start,
            out: &mut buffer[offset..offset + length],
            marks: [Marks::default(); BLOCKS],
        };
        batch.marks[0].to_do = ((1u128 << length) - 1) as u64;
        route(&mut batch, level);

        let Marks { to_do, failed } = batch.marks[0];
        for (at, row) in (start..start + length).enumerate() {
            let case = (self.mode, self.columns.each_ref().map(|column| column[row]), level);
            if to_do >> at & 1 == 1 {
                assert!(!(self.must_take[row] && length == BLOCK), "{case:?} was left");
            } else {
                assert_eq!((failed >> at & 1 == 0).then_some(batch.out[at]), self.expected[row], "{case:?}");
            }
        }
        buffer.drain(offset..offset + length);
        assert!(buffer.iter().all(|&other| other == blank) && u128::from(to_do | failed) >> length == 0);
    }

    fn check(&self, route: Route<'_, T>) {
        for level in levels() {
            // Only whole blocks are taken, so the last overlaps the one before it.
            for start in (0..self.expected.len()).step_by(BLOCK) {
                self.check_block(route, level, start.min(self.expected.len() - BLOCK), BLOCK);
            }
        }
    }

    fn check_every_length_and_alignment(&self, route: Route<'_, T>) {
        for level in levels() {
            for start in 0..64 / size_of::<T>() {
                (0..=BLOCK).for_each(|length| self.check_block(route, level, start, length));
            }
        }
    }
}

/// Values of both signs around zero, the float's limits and the type's, and some of every size.
fn edges<T: Primitive>(random: &mut fastrand::Rng) -> Vec<T> {
    let bits = 8 * size_of::<T>() as u32;
    let powers = [1, bits / 2, bits - 1, 50, 51, 52, 63, 64].into_iter().filter(|&power| power < bits);
    let near = powers.flat_map(|power| [-2, -1, 0, 1].map(|by| (1u128 << power).wrapping_add_signed(by)));
    let some = (1..=bits.min(56)).step_by(bits.min(64) as usize / 8).map(|size| random.u128(..1 << size));
    near.chain(some).chain([6, 7]).flat_map(|value| [value, value.wrapping_neg()]).map(from_bits).collect()
}

/// Dividends on and beside a multiple of d and a tie. Both are near `anchor`, and are counted from the origin.
fn near_ties<T: Primitive>(anchor: T, origin: T, d: T) -> impl Iterator<Item = T> {
    let (anchor, origin, m) = (integer(&anchor), integer(&origin).bits, integer(&d).magnitude().max(1));
    let multiple = anchor.magnitude() / m * m;
    let sizes = [multiple, multiple.wrapping_sub(m / 2)]
        .map(|size| [-1, 0, 1].map(|by| size.wrapping_add_signed(by)));
    let signed = move |size: u128| if anchor.negative { size.wrapping_neg() } else { size };
    sizes.into_iter().flatten().map(move |size| from_bits(signed(size).wrapping_add(origin)))
}

fn floats_agree<const OPERATION: Operation, T: Primitive>(reference: Reference<T>) {
    let mut random = fastrand::Rng::with_seed(51);
    let (edges, [zero, one]) = (edges::<T>(&mut random), [0, 1].map(from_bits::<T>));
    let mut rows = Vec::new();
    for &d in &edges {
        for &n in &edges {
            rows.push([n, edges[random.usize(..edges.len())], d]);
            rows.push([n, one, d]);
            if OPERATION != PRODUCT {
                rows.extend(near_ties(n, zero, d).map(|n| [n, one, d]));
            }
        }
    }
    random.shuffle(&mut rows);
    let is_small = |row: [T; 3]| {
        let [n, b, d] = row.map(|value| integer(&value).magnitude());
        let product = if OPERATION == PRODUCT { b.max(n.saturating_mul(b)) } else { 0 };
        n.max(d).max(product) < 1 << 51 && !Level::new().is_fallback()
    };
    for &mode in Rounding::ALL {
        let case = Case::new(&rows, mode, &|row| reference(OPERATION, row, mode), &is_small);
        let route: Route<'_, T> = &|batch, level| divide_as_floats::<OPERATION, T>(batch, mode, level);
        case.check(route);
        if mode == Rounding::Round {
            case.check_every_length_and_alignment(route);
        }
    }
}

fn grids_agree<T: Primitive>(reference: Reference<T>) {
    let mut random = fastrand::Rng::with_seed(1970);
    let (edges, seven) = (edges::<T>(&mut random), from_bits::<T>(7));
    let mut routes = 0;
    for &d in &edges {
        for &mode in Rounding::ALL {
            let origin = edges[random.usize(..edges.len())];
            let Some(grid) = Grid::new(Value(origin), Value(d), mode) else {
                continue;
            };
            // The ends of the range that it takes lie |d| or the origin away from the type's own.
            let [m, o, top] = [integer(&d).magnitude(), integer(&origin).bits, 1 << (8 * size_of::<T>() - 1)];
            let ends = [0, top].map(|end: u128| [m, m.wrapping_neg(), o].map(|by| end.wrapping_add(by)));
            let ends =
                ends.as_flattened().iter().flat_map(|end| (-2..=2).map(|by| end.wrapping_add_signed(by)));
            let ties = (0..16).flat_map(|_| near_ties(edges[random.usize(..edges.len())], origin, d));
            let dividends = ends.map(from_bits).chain(edges.iter().copied()).chain(ties);
            let rows: Vec<_> = dividends.map(|n| [n, origin, d]).collect();
            let is_everyday = |row: [T; 3]| {
                row.iter().all(|value| integer(value).magnitude() < top / 2)
                    && (T::SIGNED || row[0] >= origin)
            };
            let case = Case::new(&rows, mode, &|row| reference(MULTIPLE, row, mode), &is_everyday);
            let route: Route<'_, T> = &|batch, level| grid.round_batch(batch, level);
            case.check(route);
            if d == seven && mode == Rounding::Floor {
                case.check_every_length_and_alignment(route);
            }
            routes += 1;
        }
    }
    assert!(routes > edges.len() * Rounding::ALL.len() / 2, "only {routes} divisors had a route");
}

macro_rules! for_types {
    ($($integer:ident)*) => {$(
        #[test]
        fn $integer() {
            let reference: Reference<$integer> = |operation, [n, b, d], mode| {
                // The macros come from another build of this crate, with a `Rounding` of its own.
                let mode = idiv::Rounding::ALL[Rounding::ALL.iter().position(|&own| own == mode).unwrap()];
                match operation {
                    QUOTIENT => idiv::idiv!(checked { mode }, n, d),
                    REMAINDER => idiv::irem!(checked { mode }, n, d),
                    PRODUCT => idiv::muldiv!(checked { mode }, n, b, d),
                    _ => idiv::multiple!(checked { mode }, n, d, origin = b),
                }
            };
            floats_agree::<QUOTIENT, _>(reference);
            floats_agree::<REMAINDER, _>(reference);
            floats_agree::<PRODUCT, _>(reference);
            if const { $integer::BITS <= 64 } {
                grids_agree(reference);
            }
        }
    )*};
}
for_types!(i8 u8 i16 u16 i32 u32 i64 u64 i128 u128);
