//! A single-width dividend.

use super::outcome::Outcome;
use super::{Reciprocal, S, U, is_negative, magnitude, mask, negate_if, reciprocal, round};
use crate::request::Request;
use crate::rounding::Signs;
use crate::{DivisionError, Rounding};

/// Divides n by d, by multiplication if `prepared` holds d's reciprocal.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn divide(
    n: U,
    d: U,
    prepared: Option<Reciprocal>,
    signed: bool,
    request: Request,
) -> Result<(U, U), DivisionError> {
    if prepared.is_none() && d == 0 {
        return Err(DivisionError::DivisionByZero);
    }
    let signs = Signs { dividend: is_negative(n, signed), divisor: is_negative(d, signed) };
    let (rounding, m) = (request.rounding, magnitude(d, signed));
    let natively_signed = signed && prepared.is_none();
    let (quotient, remainder, overshot) = match rounding {
        Rounding::Truncate | Rounding::Exact if natively_signed => {
            with_remainder((n as S).wrapping_div(d as S) as U, n, d)
        }
        // A quotient that always steps is that of a dividend one nearer to zero, plus one.
        Rounding::Ceiling if natively_signed && !signs.divisor => {
            let step = (n as S > 0) as S;
            with_remainder(((n as S - step) / d as S + step) as U, n, d)
        }
        Rounding::Ceiling | Rounding::Away if !signed => {
            let step = (n != 0) as U;
            let (q, r, _) = with_remainder(truncate(n - step, m, prepared, false) + step, n, d);
            (q, r, r != 0)
        }
        Rounding::Floor | Rounding::Ceiling | Rounding::Euclidean if signed => {
            with_remainder(directed(n, m, signs, prepared, rounding), n, d)
        }
        _ => {
            let x = magnitude(n, signed);
            let q = truncate(x, m, prepared, signed);
            let (stepped, r) = round((q, x - q * m), m, signs, rounding);
            (negate_if(signs.differ(), q + stepped as U), r, stepped & !signed)
        }
    };
    let multiple = n.wrapping_sub(remainder);
    let outcome = Outcome {
        signs,
        quotient,
        quotient_overflows: signed && d as S == -1 && n as S == S::MIN,
        remainder,
        overshot,
        multiple,
        multiple_overflows: if signed {
            (n as S).overflowing_sub(remainder as S).1
        } else {
            overshot & (multiple < n)
        },
    };
    outcome.answer(signed, request)
}

#[inline(always)]
const fn with_remainder(q: U, n: U, d: U) -> (U, U, bool) {
    (q, n.wrapping_sub(q.wrapping_mul(d)), false)
}

#[inline(always)]
const fn truncate(x: U, m: U, prepared: Option<Reciprocal>, signed: bool) -> U {
    match prepared {
        Some(prepared) => reciprocal::divide(x, prepared, signed),
        None => x / m,
    }
}

/// The signed quotient in a mode that always rounds n ÷ m the same way, with no remainder taken.
///
/// With s = −1 for negative n, else 0, floor(n ÷ m) = s ^ ((n ^ s) ÷ m). The folded dividend has a
/// spare top bit, so a constant m needs one multiply and one shift. The ceiling is −floor(−n ÷ m).
#[inline(always)]
const fn directed(n: U, m: U, signs: Signs, prepared: Option<Reciprocal>, rounding: Rounding) -> U {
    let upward = rounding.leans_away(Signs { dividend: false, divisor: signs.divisor }, false);
    let fold = mask(if upward { n as S > 0 } else { signs.dividend });
    let mut folded = fold ^ negate_if(upward, n);
    if prepared.is_none() {
        // Only a negated `MIN` has the top bit, which the compiler does not see unless it is told.
        folded &= S::MAX as U + (mask(upward) & S::MIN as U);
    }
    negate_if(upward != signs.divisor, fold ^ truncate(folded, m, prepared, true))
}
