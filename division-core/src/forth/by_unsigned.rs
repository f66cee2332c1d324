//! The two words that floor a signed dividend by an unsigned cell, which no kernel does.

use crate::kernel::by_width;
use crate::operand::layout::cast;
use crate::operand::primitive::Primitive;
use crate::operand::wide::Wide;
use crate::rules::error::DivisionError;
use crate::rules::hint::VARIABLE;
use core::ops::Neg;

/// `du/mod` `( double u -- ur q )`: a signed double cell by an unsigned cell, floored.
///
/// The remainder comes first, as in Gforth's source. Its manual has the other order.
///
/// # Errors
/// A zero divisor, or a quotient that does not fit a signed cell.
///
/// ```
/// # use idiv::{Wide, forth};
/// assert_eq!(forth::du_slash_mod(Wide::from(-1i64), u64::MAX), Ok((u64::MAX - 1, -1)));
/// ```
#[doc(alias = "du/mod")]
#[inline]
pub const fn du_slash_mod<T: Primitive + Neg>(
    n: Wide<T>,
    d: T::Unsigned,
) -> Result<(T::Unsigned, T), DivisionError> {
    by_width!(size_of::<T>(), w => {
        let (high, low, d): (w::U, w::U, w::U) = (cast(n.high), cast(n.low), cast(d));
        if d == 0 {
            return Err(DivisionError::DivisionByZero);
        }
        // For a negative n, floor(n ÷ d) = !(!n ÷ d), and the remainder is d + !r, where r is that of !n. `fold` is all
        // ones for such an n and otherwise zero, so `^ fold` complements only then.
        let fold = w::mask(high >= w::TOP_BIT);
        if high ^ fold >= d {
            return Err(DivisionError::Overflow);
        }
        let (q, r) = w::divide_double::<VARIABLE>(high ^ fold, low ^ fold, d);
        if q >= w::TOP_BIT {
            return Err(DivisionError::Overflow);
        }
        Ok((cast((r ^ fold).wrapping_add(d & fold)), cast(q ^ fold)))
    })
}

/// `m*/` `( double b u -- double )`: a signed double cell times a signed cell, held in three cells,
/// by an unsigned cell, floored.
///
/// # Errors
/// A zero divisor, or a quotient that does not fit a signed double cell.
///
/// ```
/// # use idiv::{Wide, forth};
/// let most = Wide::new(i64::MAX, u64::MAX);
/// assert_eq!(forth::m_star_slash(most, 1_000, 1_000), Ok(most));
/// ```
#[doc(alias = "m*/")]
#[inline]
pub const fn m_star_slash<T: Primitive + Neg>(
    a: Wide<T>,
    b: T,
    d: T::Unsigned,
) -> Result<Wide<T>, DivisionError> {
    by_width!(size_of::<T>(), w => {
        let (high, low, b, d): (w::U, w::U, w::S, w::U) = (cast(a.high), cast(a.low), cast(b), cast(d));
        if d == 0 {
            return Err(DivisionError::DivisionByZero);
        }
        let negative = high as w::S ^ b < 0;
        let (a_high, a_low) = w::negate_double_if(high >= w::TOP_BIT, (high, low));
        // The floor of a negative quotient is the ceiling of its magnitude, so add d − 1 to the product first.
        let (carry, low) = w::multiply_add(a_low, b.unsigned_abs(), (d - 1) & w::mask(negative));
        let (high, middle) = w::multiply_add(a_high, b.unsigned_abs(), carry);
        if high >= d {
            return Err(DivisionError::Overflow);
        }
        let (high, r) = w::divide_double::<VARIABLE>(high, middle, d);
        let (high, low) = w::negate_double_if(negative, (high, w::divide_double::<VARIABLE>(r, low, d).0));
        if (high >= w::TOP_BIT) != negative && high | low != 0 {
            return Err(DivisionError::Overflow);
        }
        Ok(Wide { high: cast(high), low: cast(low) })
    })
}
