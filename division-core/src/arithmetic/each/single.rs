//! A single-width dividend, and a divisor of its type.

use super::outcome::Outcome;
use super::{
    Reciprocal, S, U, has_stepped, is_negative, magnitude, mask, negate_if, reciprocal, shortcuts, steps,
};
use crate::arithmetic::{Known, cold_path};
use crate::rules::error::DivisionError;
use crate::rules::request::Request;
use crate::rules::rounding::{Rounding, Signs};

/// Divides n by d, by multiplication if `prepared` holds d's reciprocal.
#[inline(always)]
pub const fn divide<K: Known>(
    n: U,
    d: U,
    prepared: Option<&Reciprocal>,
    request: Request,
) -> Result<(U, U), DivisionError> {
    if prepared.is_none() && d == 0 {
        return Err(DivisionError::DivisionByZero);
    }
    // One jump to the mode's own code is quicker than code for every mode, unless a divide takes far longer.
    // A debug build would take much longer to compile.
    #[cfg(not(debug_assertions))]
    if const { !K::MODES.is_power_of_two() && U::BITS <= 64 } {
        use crate::arithmetic::Narrowed;
        return crate::rules::rounding::set::by_mode!(request.rounding, MODE => {
            let rounding = const { Rounding::first_of(MODE) };
            shortcuts::divide::<Narrowed<K, MODE>>(&Case::new::<K>(n, d, prepared, rounding)).answer::<K>(Request { rounding, ..request })
        });
    }
    shortcuts::divide::<K>(&Case::new::<K>(n, d, prepared, request.rounding)).answer::<K>(request)
}

/// One division, by a d that is not zero.
pub struct Case<'a> {
    pub n: U,
    pub d: U,
    /// d's magnitude.
    pub m: U,
    pub signs: Signs,
    pub prepared: Option<&'a Reciprocal>,
    pub rounding: Rounding,
}

impl<'a> Case<'a> {
    #[inline(always)]
    pub const fn new<K: Known>(n: U, d: U, prepared: Option<&'a Reciprocal>, rounding: Rounding) -> Self {
        let signs = Signs { dividend: is_negative(n, K::SIGNED), divisor: is_negative(d, K::SIGNED) };
        Self { n, d, m: magnitude(d, K::SIGNED), signs, prepared, rounding }
    }

    /// The general rule, which serves wherever no shortcut does.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn by_the_rule<K: Known>(&self) -> Outcome {
        let x = magnitude(self.n, K::SIGNED);
        let q = self.truncate(x);
        let r = x.wrapping_sub(q.wrapping_mul(self.m));
        let stepped = steps((q, r), self.m, self.signs, self.rounding);
        self.outcome::<K>(
            negate_if(self.signs.differ(), q.wrapping_add(stepped as U)),
            negate_if(self.signs.dividend, r.wrapping_sub(self.m & mask(stepped))),
            stepped,
        )
    }

    /// A magnitude of the dividend's type, by m.
    #[inline(always)]
    pub const fn truncate(&self, x: U) -> U {
        match self.prepared {
            Some(prepared) => reciprocal::divide(x, prepared),
            None => x / self.m,
        }
    }

    /// Every result, from the rounded quotient alone.
    #[inline(always)]
    pub const fn with_quotient<K: Known>(&self, quotient: U) -> Outcome {
        let remainder = self.n.wrapping_sub(quotient.wrapping_mul(self.d));
        let stepped = const { !K::SIGNED } && has_stepped(remainder, self.signs, self.rounding);
        self.outcome::<K>(quotient, remainder, stepped)
    }

    #[inline(always)]
    const fn outcome<K: Known>(&self, quotient: U, remainder: U, stepped: bool) -> Outcome {
        let multiple = self.n.wrapping_sub(remainder);
        let (quotient_overflows, overshot, multiple_overflows) = if K::SIGNED {
            (self.negates_minimum(), false, (self.n as S).overflowing_sub(remainder as S).1)
        } else {
            (false, stepped, stepped & (multiple < self.n))
        };
        Outcome { quotient, quotient_overflows, remainder, overshot, multiple, multiple_overflows }
    }

    /// One comparison in the usual case, where testing both at once takes six instructions.
    #[inline(always)]
    const fn negates_minimum(&self) -> bool {
        self.d == U::MAX && {
            cold_path();
            self.n as S == S::MIN
        }
    }
}
