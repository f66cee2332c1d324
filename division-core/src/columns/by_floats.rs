//! Dividing vectors of integers as floats, which is exact below 2⁵¹. `docs/proofs.md` has the argument.
//!
//! Adding 1.5·2⁵² to a float rounds it to the nearest whole number, and leaves that number in the sum's low bits. Every
//! mode is turned into that one rounding, by a *nudge* to the dividend before it is divided. To floor by 4, the nudge
//! is −1.5. Then 8, 9, 10 and 11 give 1.625, 1.875, 2.125 and 2.375, and all of those round to 2.
//!
//! | mode | size of the nudge |
//! |---|---|
//! | directed, such as `floor` | (\|d\| − 1) ÷ 2 |
//! | to the nearest, with ties by sign | ¼, which moves only a tie past a half |
//! | to the nearest, with ties by parity | 0, as floats break ties by parity themselves |
//!
//! The nudge has the dividend's sign if the mode leans away from zero, and the other sign if not. So the mode is only
//! a few constants, and one loop serves all thirteen.

use super::batch::{Batch, Verdict};
use super::operation::{Operation, PRODUCT, REMAINDER};
use crate::operand::bits::{from_bits, integer};
use crate::operand::built_in::range;
use crate::operand::primitive::Primitive;
use crate::rules::rounding::{Rounding, Signs};
use fearless_simd::prelude::*;
use fearless_simd::{Level, dispatch};

/// Operands and products must be below this in size.
const LIMIT: f64 = (1u64 << 51) as f64;
/// The floats within `LIMIT` of this are exactly the whole numbers there, and their bits count up one by one.
const ROUNDER: f64 = 3.0 * LIMIT;

/// Does the rows whose operands are small enough.
pub fn divide_as_floats<const OPERATION: Operation, T: Primitive>(
    batch: &mut Batch<'_, T>,
    rounding: Rounding,
    level: Level,
) {
    // Without vector instructions, floats may be emulated, which is slow, or be x87's, which round twice.
    if !level.is_fallback() {
        dispatch!(level, simd => divide_batch::<_, OPERATION, T>(simd, batch, rounding));
    }
}

/// A mode, as constants.
struct Nudge {
    /// The nudge is |d|·`slope` + `offset`, if n and d are positive.
    slope: f64,
    offset: f64,
    /// The sign bit, if a negative n turns the nudge round. Otherwise zero.
    turned_by_n: u64,
    /// The same for a negative d.
    turned_by_d: u64,
    /// What is added to round a quotient. A tie goes to an even sum, so an odd rounder gives an odd quotient.
    rounder: f64,
}

impl Nudge {
    #[inline]
    fn new(rounding: Rounding) -> Self {
        let leans = |dividend, divisor| rounding.leans_away(Signs { dividend, divisor }, false);
        let (away, by_parity) = (leans(false, false), rounding.depends_on_parity());
        let (slope, offset) = match rounding.is_nearest() {
            false => (0.5, -0.5),
            true if by_parity => (0.0, 0.0),
            true => (0.0, 0.25),
        };
        let sign = if away { 1.0 } else { -1.0 };
        Self {
            slope: sign * slope,
            offset: sign * offset,
            turned_by_n: u64::from(leans(true, false) == away) << 63,
            turned_by_d: u64::from(leans(false, true) != away) << 63,
            rounder: if by_parity && away { ROUNDER - 1.0 } else { ROUNDER },
        }
    }

    /// The nudged quotient, which is still to be rounded.
    #[inline(always)]
    fn quotient<S: Simd>(&self, n: S::f64s, d: S::f64s, signed: bool) -> S::f64s {
        // This is exact, so it does not matter whether the multiply and the add are fused.
        let mut nudge =
            if signed { d.abs() } else { d }.mul_add(self.slope, self.offset).bitcast::<S::u64s>();
        if signed {
            nudge ^=
                (n.bitcast::<S::u64s>() & self.turned_by_n) ^ (d.bitcast::<S::u64s>() & self.turned_by_d);
        }
        (n + nudge.bitcast::<S::f64s>()) / d
    }
}

#[inline(always)]
fn divide_batch<S: Simd, const OPERATION: Operation, T: Primitive>(
    simd: S,
    batch: &mut Batch<'_, T>,
    rounding: Rounding,
) {
    let nudge = Nudge::new(rounding);
    let rounder = if OPERATION == REMAINDER { ROUNDER } else { nudge.rounder };
    let greatest = const { (range::<T>().max as f64).min(LIMIT) };
    let least = if T::SIGNED { -1.0 - greatest } else { 0.0 };
    batch.each_vector(
        S::f64s::LEN,
        #[inline(always)]
        |[n, b, d], out| {
            let mut handled = S::mask64s::splat(simd, true);
            let (mut n, d) = (floats(simd, n, &mut handled), floats(simd, d, &mut handled));
            if OPERATION == PRODUCT {
                // A product is rounded only if it is beyond the limit, and then it stays beyond.
                n *= floats(simd, b, &mut handled);
                handled &= n.abs().simd_lt(LIMIT);
            }
            let quotient = nudge.quotient::<S>(n, d, T::SIGNED) + nudge.rounder;
            let remainder = n - (quotient - nudge.rounder) * d;
            let result = if OPERATION == REMAINDER { remainder + ROUNDER } else { quotient };

            let mut succeeded = if size_of::<T>() <= 4 || OPERATION == REMAINDER && !T::SIGNED {
                // The infinity or NaN that a zero divisor gives is out of range too.
                result.simd_ge(rounder + least) & result.simd_le(rounder + greatest)
            } else {
                d.abs().simd_gt(0.0)
            };
            if rounding == Rounding::Exact {
                succeeded &= remainder.simd_eq(0.0);
            }
            let integers = result.bitcast::<S::i64s>() - rounder.to_bits() as i64;
            for (out, &integer) in out.iter_mut().zip(integers.as_slice()) {
                *out = from_bits(integer as u128);
            }
            Verdict { handled: handled.to_bitmask(), succeeded: succeeded.to_bitmask() }
        },
    );
}

/// One vector of values. It clears `handled` in each lane whose value is too large.
#[inline(always)]
fn floats<S: Simd, T: Primitive>(simd: S, values: &[T], handled: &mut S::mask64s) -> S::f64s {
    if const { size_of::<T>() <= 4 } {
        return S::f64s::from_fn(simd, |lane| integer(&values[lane]).bits as i64 as f64);
    }
    let low = S::i64s::from_fn(simd, |lane| integer(&values[lane]).bits as i64);
    if const { size_of::<T>() > 8 } {
        let high = S::i64s::from_fn(simd, |lane| (integer(&values[lane]).bits >> 64) as i64);
        *handled &= high.simd_eq(low >> 63);
    }
    // AVX2 cannot convert 64-bit integers. This is exact within the limit, and any other value comes out beyond it.
    let floats = (low + ROUNDER.to_bits() as i64).bitcast::<S::f64s>() - ROUNDER;
    *handled &=
        if T::SIGNED { floats.abs().simd_lt(LIMIT) } else { floats.simd_ge(0.0) & floats.simd_lt(LIMIT) };
    floats
}
