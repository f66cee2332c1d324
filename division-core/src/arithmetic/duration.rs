//! Between a `Duration`'s two parts and its nanoseconds.

use super::{Facts, w64};
use crate::rules::error::{DivisionError, propagate};
use crate::rules::request::Request;
use crate::rules::rounding::set::Modes;
use core::time::Duration;

const BILLION: u64 = 1_000_000_000;

/// In nanoseconds.
pub const MAX: u128 = Duration::MAX.as_nanos();

/// So many nanoseconds as a result's bits: the seconds in the high half, and the rest in the low one.
#[inline(always)]
pub const fn pack(nanoseconds: u128) -> u128 {
    if nanoseconds <= u64::MAX as u128 {
        join(nanoseconds as u64 / BILLION, nanoseconds as u64 % BILLION)
    } else {
        let (seconds, rest) = w64::reciprocal::divide_wide(
            (nanoseconds >> 64) as u64,
            nanoseconds as u64,
            BILLION,
            &const { w64::reciprocal::prepare(BILLION, false) },
            false,
        );
        join(seconds, rest)
    }
}

#[inline(always)]
const fn join(seconds: u64, nanoseconds: u64) -> u128 {
    (seconds as u128) << 64 | nanoseconds as u128
}

#[inline(always)]
pub const fn unpack(bits: u128) -> Duration {
    Duration::new((bits >> 64) as u64, bits as u32)
}

/// The packed quotient, by long division on the two parts, which needs no step beyond 64 bits. A second
/// is an even number of nanoseconds, so the second step alone can round.
#[inline(always)]
pub const fn quotient<const MODES: Modes>(
    n: &Duration,
    d: u32,
    request: Request,
) -> Result<u128, DivisionError> {
    let d = d as u64;
    if d == 0 {
        return Err(DivisionError::DivisionByZero);
    }
    let seconds = n.as_secs() / d;
    let left = (n.as_secs() % d).wrapping_mul(BILLION).wrapping_add(n.subsec_nanos() as u64);
    let (nanoseconds, _) = propagate!(w64::single::divide::<Facts<MODES, false>>(left, d, None, request));
    // Rounding may make a whole second, but then d > 1, and there is room for it.
    let nanoseconds = nanoseconds as u64;
    Ok(if nanoseconds < BILLION { join(seconds, nanoseconds) } else { join(seconds.wrapping_add(1), 0) })
}
