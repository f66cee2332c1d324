//! From generic operands to the arithmetic of their width.
//!
//! All of it is inlined into its caller, and chooses in `const` blocks, so each use holds only its own
//! lines at any level of optimisation.

pub(crate) mod mixed;
mod product;
mod same_type;
#[cfg(test)]
mod tests;
mod types;

pub(crate) use same_type::{divide, divide_product};

use super::bits::retype;
use super::built_in::{as_divisor, build, value};
use super::layout::{Form, Operand, Scalar, is};
use crate::arithmetic::prepared::{Preparation, Reciprocal};
use crate::arithmetic::{ResultBits, by_width};
use crate::rules::answer::Answer;
use crate::rules::request::{QuotientForm, Request, SecondResult};

/// Builds the results that `request` asked for from their bits.
#[inline(always)]
pub(crate) const fn answer<Q: Operand, R: Operand, S: Operand>(
    results: ResultBits,
    request: Request,
) -> Answer<Q, R, S> {
    let (quotient, second) = match results {
        Ok(both) => both,
        Err(error) => return Answer::failure(error),
    };
    Answer {
        quotient: if let QuotientForm::Usual = request.quotient { Some(build(quotient)) } else { None },
        quotient_as_remainder: match request.quotient {
            QuotientForm::AsRemainder => Some(build(quotient)),
            _ => None,
        },
        remainder_or_multiple: match request.second {
            SecondResult::Remainder | SecondResult::Multiple => Some(build(second)),
            _ => None,
        },
        signed_remainder: match request.second {
            SecondResult::SignedRemainder => Some(build(second)),
            _ => None,
        },
        error: None,
    }
}

/// Whether `D` is a `Divisor` for arithmetic of so many bytes.
const fn is_divisor_of_size<D: Operand>(bytes: usize) -> bool {
    is::<D>(Form::Divisor) && size_of::<D::Scalar>() == bytes
}

/// Finds a reciprocal to multiply by instead of dividing, for `signed` or unsigned dividends of the width of
/// `U`. It is a `Divisor`'s own, or else a constant's from compile time, if the caller `wants_constant`.
#[inline(always)]
const fn reciprocal<D: Operand, U: Scalar>(
    d: &D,
    preparation: &Preparation,
    signed: bool,
    wants_constant: bool,
) -> Option<Reciprocal<U>> {
    if const { is_divisor_of_size::<D>(size_of::<U>()) } {
        let own = &as_divisor(d).reciprocal;
        if signed == <D::Scalar>::SIGNED {
            return Some(retype(own));
        }
        let m = value(d).magnitude();
        by_width!(U, w => Some(retype(&w::reciprocal::with_inverse(m as w::U, retype::<_, w::U>(own).inverse, signed))))
    } else if wants_constant {
        constant_reciprocal(value(d).magnitude(), preparation, signed)
    } else {
        None
    }
}

/// The reciprocal of a constant divisor whose magnitude is m, if its inverse was prepared.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
const fn constant_reciprocal<U: Scalar>(
    m: u128,
    preparation: &Preparation,
    signed: bool,
) -> Option<Reciprocal<U>> {
    let Some(inverse) = preparation.inverse() else { return None };
    by_width!(U, w => match &w::reciprocal::of_constant(m as w::U, inverse, signed) {
        Some(reciprocal) => Some(retype(reciprocal)),
        None => None,
    })
}
