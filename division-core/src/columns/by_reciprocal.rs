//! One divisor for all rows, by the kernels that a `Divisor` has for slices. They multiply, so no value is too large.
//!
//! Quotients and remainders are simply `Divisor`'s methods. A multiple subtracts the origin, divides, multiplies and
//! adds the origin back, all of which wrap. So the dividends for which nothing can overflow are worked out beforehand,
//! and other rows are left to the scalar loop. For `i8` multiples of 10 from the origin 30, n − 30 must fit, and so
//! must n + 9. That leaves the dividends from −98 to 118 to be done here.

use super::batch::{Batch, Verdict};
use super::input::Input;
use super::operation::{Operation, QUOTIENT, REMAINDER};
use crate::kernel::cold_path;
use crate::operand::bits::{from_bits, integer};
use crate::operand::built_in::range;
use crate::operand::divisor::Divisor;
use crate::operand::layout::cast;
use crate::operand::primitive::Primitive;
use crate::operand::slices::{as_scalars, as_scalars_mut};
use crate::rules::rounding::{Rounding, can_overshoot};
use crate::slice::{Kernel, Lane, VectorPlan, by_way};
use fearless_simd::prelude::*;
use fearless_simd::{Level, dispatch};

/// Whether it has written every row. It writes none if any would fail, even a null one.
pub fn divide_as_slice<const OPERATION: Operation, T: Primitive>(
    inputs: [Input<'_, T>; 3],
    out: &mut [T],
    rounding: Rounding,
) -> bool {
    let [Input::Column(n), _, Input::Value(d)] = inputs else { return false };
    match OPERATION {
        // No vector has 128-bit lanes.
        _ if const { size_of::<T>() > 8 } => false,
        QUOTIENT => Divisor::try_new(d).and_then(|d| d.quotients(n, out, rounding)).is_ok(),
        REMAINDER => Divisor::try_new(d).and_then(|d| d.remainders(n, out, rounding)).is_ok(),
        _ => false,
    }
}

/// The multiples of one divisor from one origin.
pub struct Grid<T> {
    divisor: Divisor<T>,
    origin: T,
    rounding: Rounding,
    /// The least dividend that is done here.
    least: T,
    /// How far above that the greatest one lies, as unsigned bits.
    span: T,
}

impl<T: Primitive> Grid<T> {
    /// `None` if no row can go this way.
    pub fn new(origin: Input<'_, T>, d: Input<'_, T>, rounding: Rounding) -> Option<Self> {
        let (..=8, Input::Value(origin), Input::Value(d)) = (size_of::<T>(), origin, d) else { return None };
        let (divisor, o) = (Divisor::try_new(d).ok()?, integer(&origin).bits as i128);
        let max = const { range::<T>().max } as i128;
        // A multiple lies within |d| − 1 of its dividend.
        let reach = integer(&d).magnitude() as i128 - 1;
        let (least, greatest) = if T::SIGNED {
            (-1 - max + o.max(reach), max + o.min(-reach))
        } else {
            (o, if can_overshoot(rounding) { max - reach } else { max })
        };
        let span = from_bits(u128::try_from(greatest - least).ok()?);
        Some(Self { divisor, origin, rounding, least: from_bits(least as u128), span })
    }

    /// Does the rows whose dividends are in range.
    pub fn round_batch(&self, batch: &mut Batch<'_, T>, level: Level) {
        match const { size_of::<T>() } {
            1 => dispatch!(level, simd => self.in_lanes::<_, u8>(simd, batch)),
            2 => dispatch!(level, simd => self.in_lanes::<_, u16>(simd, batch)),
            4 => dispatch!(level, simd => self.in_lanes::<_, u32>(simd, batch)),
            8 => dispatch!(level, simd => self.in_lanes::<_, u64>(simd, batch)),
            _ => {}
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn in_lanes<S: Simd, U: Lane>(&self, simd: S, batch: &mut Batch<'_, T>) {
        let plan = VectorPlan::<U>::new(&self.divisor, self.rounding);
        let kernel = Kernel::<S, U>::new(simd, &plan, T::SIGNED);
        let (origin, least, span): (U, U, U) = (cast(self.origin), cast(self.least), cast(self.span));
        let exact = self.rounding == Rounding::Exact;
        macro_rules! sweep {
            ($distance:ident => $quotient:expr) => {
                batch.each_vector(
                    U::Vector::<S>::LEN,
                    #[cfg_attr(not(debug_assertions), inline(always))]
                    |[n, ..], out| {
                        let n = U::Vector::<S>::from_slice(simd, as_scalars(n));
                        let handled = (n - least).simd_le(span).to_bitmask();
                        let $distance = n - origin;
                        let multiple = kernel.multiple($quotient) + origin;
                        multiple.store_slice(as_scalars_mut(out));
                        if exact {
                            // This keeps the test a branch, so that the other modes do not pay for it.
                            cold_path();
                            return Verdict { handled, succeeded: multiple.simd_eq(n).to_bitmask() };
                        }
                        Verdict { handled, succeeded: u64::MAX }
                    },
                )
            };
        }
        by_way!(plan, kernel, sweep)
    }
}
