//! From generic operands to the code for their width.
//!
//! All of it is inlined into its caller, and chooses in `const` blocks, so each use holds only its own
//! lines at any level of optimisation. A `hint` is a constant divisor's
//! [`inverse`](crate::arithmetic::prepared::inverse), or 0.

pub(crate) mod double;
pub(crate) mod mixed;
mod same_type;
#[cfg(test)]
mod tests;

pub(crate) use same_type::{divide, divide_product};

use super::bits::{range, retype};
use super::layout::Operand;
use super::layout::read::{self, Form, is};
use super::primitive::Scalar;
use crate::arithmetic::integer::Job;
use crate::arithmetic::prepared::Preparation;
use crate::rules::request::Request;

/// In bytes.
const REGISTER: usize = size_of::<usize>();

/// A request for results that fit `Q` and `R`.
#[inline(always)]
pub(crate) const fn job<Q: Operand, R: Operand>(request: Request) -> Job {
    Job {
        request,
        quotient: const { range::<Q>() },
        rest: const { range::<R>() },
        rest_policy: request.on_overflow,
    }
}

/// Whether `D` has a reciprocal for arithmetic of so many bytes.
const fn is_prepared<D: Operand>(bytes: usize) -> bool {
    is::<D>(Form::Prepared) && size_of::<D::Scalar>() == bytes
}

/// What there is towards d's reciprocal, for a dividend of so many `WORDS` of `U`. Where that fits a
/// register, the compiler divides by a constant better than a hint would.
#[inline(always)]
const fn preparation<D: Operand, U: Scalar, const WORDS: usize>(d: &D, hint: u128) -> Preparation<U> {
    if const { is_prepared::<D>(size_of::<U>()) } {
        Preparation::Ready(retype(&read::prepared(d).reciprocal), <D::Scalar>::SIGNED)
    } else if const { WORDS * size_of::<U>() > REGISTER } {
        Preparation::Hint(hint)
    } else {
        Preparation::None
    }
}
