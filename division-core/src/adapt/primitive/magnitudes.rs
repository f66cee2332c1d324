//! The first half of the general routine: dividing magnitudes that fit the unsigned `T`. It knows no mode, so all uses
//! share one copy.

use super::kernel::T;
use super::kernel::width::{self, mask, negate_if};
use crate::adapt::general::Truncated;
use crate::adapt::integer::{Dividend, Integer};
use crate::rules::hint::VARIABLE;

/// The bits of each half. At 128 bits no shift by this runs, but one by 128 would not compile.
const HALF: u32 = T::BITS % 128;

/// d is not zero.
#[cold]
#[inline]
pub const fn truncate(dividend: &Dividend, d: Integer) -> Truncated {
    let ((negative, (high, low)), m) = (split(dividend), magnitude_of(d));
    let (q_high, left) = width::truncate::<VARIABLE>(high, m);
    let (q_low, r) = width::divide_double::<VARIABLE>(left, low, m);
    let quotient = if T::BITS == 128 {
        (q_low as u128, q_high != 0)
    } else {
        ((q_high as u128) << HALF | q_low as u128, false)
    };
    Truncated { negative, quotient, remainder: r as u128 }
}

/// Whether the dividend is negative, and its magnitude's (high, low).
#[inline]
const fn split(dividend: &Dividend) -> (bool, (T, T)) {
    let (negative, halves) = match *dividend {
        Dividend::Product(a, b) => {
            return (a.negative != b.negative, width::multiply_add(magnitude_of(a), magnitude_of(b), 0));
        }
        Dividend::Halves(high, low) => (high.negative, (high.bits as T, low as T)),
        Dividend::Distance(n, origin) => {
            let (Integer { bits, negative }, too_large) = n.overflowing_sub(origin);
            let high = if T::BITS == 128 { mask(negative) ^ too_large as T } else { (bits >> HALF) as T };
            (negative, (high, bits as T))
        }
    };
    (negative, width::negate_double_if(negative, halves))
}

#[inline]
const fn magnitude_of(x: Integer) -> T {
    negate_if(x.negative, x.bits as T)
}
