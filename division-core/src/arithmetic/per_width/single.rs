//! A single-width dividend, and a divisor of its type.

use super::outcome::Outcome;
use super::{
    Reciprocal, S, U, has_stepped, is_negative, magnitude, mask, negate_if, reciprocal, shortcuts, steps,
};
use crate::arithmetic::{ResultBits, StaticFacts, cold_path, target};
use crate::rules::error::DivisionError;
use crate::rules::request::{Request, SecondResult};
use crate::rules::rounding::set::BY_DIVISOR;
use crate::rules::rounding::{Rounding, Signs};

/// Divides n by d, by multiplication if `prepared` holds d's reciprocal.
#[inline(always)]
pub const fn divide<K: StaticFacts>(
    n: U,
    d: U,
    prepared: Option<&Reciprocal>,
    request: Request,
) -> ResultBits {
    if is_zero(d, prepared) {
        return Err(DivisionError::DivisionByZero);
    }
    let division = Division::new::<K>(n, d, prepared, request);
    // One jump to the mode's own code is quicker than code for every mode, even if the modes share their divide.
    // That takes too long at 128 bits to matter, and a debug build would take much longer to compile.
    #[cfg(not(debug_assertions))]
    if const { !K::MODES.is_power_of_two() && U::BITS <= 64 } {
        use crate::arithmetic::InMode;
        return crate::rules::rounding::set::by_mode!(request.rounding, MODE => {
            let rounding = const { Rounding::first_of(MODE) };
            let division = Division { rounding, ..division };
            shortcuts::divide::<InMode<K, MODE>>(&division).in_own_type::<K>(&division, Request { rounding, ..request })
        });
    }
    shortcuts::divide::<K>(&division).in_own_type::<K>(&division, request)
}

/// A prepared divisor needs no test.
#[inline(always)]
pub const fn is_zero(d: U, prepared: Option<&Reciprocal>) -> bool {
    matches!((prepared, d), (None, 0))
}

/// One division, by a d that is not zero.
pub struct Division<'a> {
    pub n: U,
    pub d: U,
    /// d's magnitude.
    pub m: U,
    pub signs: Signs,
    pub prepared: Option<&'a Reciprocal>,
    pub rounding: Rounding,
    /// Only for choosing a shortcut. Every result is right either way.
    pub wants_quotient: bool,
    pub second: SecondResult,
}

impl<'a> Division<'a> {
    #[inline(always)]
    pub const fn new<K: StaticFacts>(n: U, d: U, prepared: Option<&'a Reciprocal>, request: Request) -> Self {
        let signs = Signs { dividend: is_negative(n, K::SIGNED), divisor: is_negative(d, K::SIGNED) };
        Self {
            n,
            d,
            m: magnitude(d, K::SIGNED),
            signs,
            prepared,
            rounding: request.rounding,
            wants_quotient: request.wants_quotient(),
            second: request.second,
        }
    }

    /// The general rule, which serves wherever no shortcut does.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn by_the_rule<K: StaticFacts>(&self) -> Outcome {
        let x = magnitude(self.n, K::SIGNED);
        let q = self.truncate(x);
        let r = self.remainder(x);
        let stepped = steps((q, r), self.m, self.signs, self.rounding);
        self.outcome::<K>(
            negate_if(self.signs.differ(), q.wrapping_add(stepped as U)),
            negate_if(self.signs.dividend, r.wrapping_sub(self.m & mask(stepped))),
            stepped,
        )
    }

    /// [`Rounding::leans_away`]. A mode that looks at d's sign asks only whether the signs differ, which takes one
    /// shift. Two comparisons may leave their flags in registers that wait for the last divide.
    #[inline(always)]
    pub const fn leans_away<K: StaticFacts>(&self, odd: bool) -> bool {
        let relative = Signs { dividend: is_negative(self.n ^ self.d, K::SIGNED), divisor: false };
        self.rounding.leans_away(if self.rounding.is_in(BY_DIVISOR) { relative } else { self.signs }, odd)
    }

    /// A magnitude of the dividend's type, by m.
    #[inline(always)]
    pub const fn truncate(&self, x: U) -> U {
        match self.prepared {
            Some(prepared) => reciprocal::divide(x, prepared),
            None => x / self.m,
        }
    }

    /// What that leaves.
    #[inline(always)]
    pub const fn remainder(&self, x: U) -> U {
        if self.prepared.is_none() {
            return x % self.m;
        }
        let r = x.wrapping_sub(self.truncate(x).wrapping_mul(self.m));
        // This changes nothing, but tells the optimiser the range, which it sees for itself in `%`.
        if size_of::<U>() > target::REGISTER && r >= self.m { self.m.wrapping_sub(1) } else { r }
    }

    /// Every result, from the rounded quotient alone.
    #[inline(always)]
    pub const fn with_quotient<K: StaticFacts>(&self, quotient: U) -> Outcome {
        let remainder = self.n.wrapping_sub(quotient.wrapping_mul(self.d));
        let stepped = const { !K::SIGNED } && has_stepped(remainder, self.signs, self.rounding);
        self.outcome::<K>(quotient, remainder, stepped)
    }

    /// Every result, from the rounded quotient and its remainder.
    #[inline(always)]
    pub const fn outcome<K: StaticFacts>(&self, quotient: U, remainder: U, stepped: bool) -> Outcome {
        let multiple = self.n.wrapping_sub(remainder);
        let (quotient_overflows, overshot, multiple_overflows) = if K::HAS_HEADROOM {
            (false, stepped & !K::SIGNED, false)
        } else if K::SIGNED {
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
