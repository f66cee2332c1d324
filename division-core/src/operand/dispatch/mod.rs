//! From generic operands to the code for their width.
//!
//! All of it is inlined into its caller, and chooses in `const` blocks, so each use holds only its own
//! lines at any level of optimisation. A `hint` is a constant divisor's
//! [`inverse`](crate::arithmetic::prepared::inverse), or 0.

pub(crate) mod double;
pub(crate) mod mixed;
mod same_type;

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
    Job { request, quotient: const { range::<Q>() }, rest: const { range::<R>() } }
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::operand::divisor::Divisor;

    #[test]
    fn a_hint_is_used_only_beyond_a_register() {
        fn used<U: Scalar, const WORDS: usize>() -> bool {
            matches!(preparation::<u8, U, WORDS>(&7, 1), Preparation::Hint(1))
        }
        let narrow_registers = usize::BITS < 64;
        assert_eq!(
            [used::<u16, 2>(), used::<u32, 2>(), used::<u64, 1>()],
            [false, narrow_registers, narrow_registers]
        );
        assert_eq!([used::<u64, 2>(), used::<u128, 1>()], [true; 2]);
        assert!(matches!(preparation::<_, u8, 1>(&Divisor::new(7u8), 0), Preparation::Ready(..)));
    }
}
