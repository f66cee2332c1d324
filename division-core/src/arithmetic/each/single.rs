//! A single-width dividend.

use super::outcome::Outcome;
use super::{Reciprocal, S, U, is_negative, largest_kept, magnitude, mask, negate_if, reciprocal, round};
use crate::rules::error::DivisionError;
use crate::rules::request::Request;
use crate::rules::rounding::{Rounding, Signs};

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
        _ if natively_signed && rounding.depends_on_parity() => {
            with_remainder(by_parity(n, m, signs, rounding), n, d)
        }
        _ if natively_signed && (rounding.is_nearest() || matches!(rounding, Rounding::Away)) => {
            with_remainder(biased(n, m, signs, rounding), n, d)
        }
        // A quotient that always steps is that of a dividend one nearer to zero, plus one.
        Rounding::Ceiling if natively_signed && !signs.divisor => {
            let step = (n as S > 0) as S;
            with_remainder(((n as S - step) / d as S + step) as U, n, d)
        }
        Rounding::Ceiling | Rounding::Away if !signed || matches!(rounding, Rounding::Away) => {
            let step = (n != 0) as U;
            let q = truncate(magnitude(n, signed) - step, m, prepared, signed) + step;
            let (q, r, _) = with_remainder(negate_if(signs.differ(), q), n, d);
            (q, r, !signed & (r != 0))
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
        quotient_overflows: signed && negates_minimum(n as S, d as S),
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

/// One comparison in the usual case, where testing both at once takes six instructions.
#[inline(always)]
const fn negates_minimum(n: S, d: S) -> bool {
    d == -1 && {
        crate::arithmetic::cold_path();
        n == S::MIN
    }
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
    let fold = if upward { mask(n as S > 0) } else { (n as S >> (U::BITS - 1)) as U };
    // The compiler sees the spare bit only if it is cleared by hand. A negated `MIN` needs it.
    let spare = (prepared.is_none() & !upward) as u32;
    let folded = (negate_if(upward, n) & U::MAX >> spare) ^ fold >> spare;
    negate_if(upward != signs.divisor, fold ^ truncate(folded, m, prepared, true))
}

/// The signed quotient as the floor of (n + a bias) ÷ m, folded as in [`directed`].
#[inline(always)]
const fn biased(n: U, m: U, signs: Signs, rounding: Rounding) -> U {
    let leans_down = rounding.leans_away(signs, false) == signs.dividend;
    let sum = n.wrapping_add(largest_kept(rounding, leans_down, m));
    // A positive sum may fill the top bit too.
    let fold = mask(((n & sum) as S) < 0);
    negate_if(signs.divisor, fold ^ ((fold ^ sum) / m))
}

/// The signed quotient where parity breaks ties. Folding takes one off a negative n's magnitude, and
/// the remainder gets it back. That remainder may be all of m, which steps.
#[inline(always)]
const fn by_parity(n: U, m: U, signs: Signs, rounding: Rounding) -> U {
    let folded = n ^ mask(signs.dividend);
    let (q, r) = (folded / m, folded % m + signs.dividend as U);
    negate_if(signs.differ(), q + round((q, r), m, signs, rounding).0 as U)
}
