//! From generic operands to the code for their width.

use crate::arithmetic::{Reciprocal, by_width, float};
use crate::operand::bits::{resize, widen};
use crate::operand::layout::{Operand, View, cast, view};
use crate::operand::primitive::Scalar;
use crate::rules::error::{DivisionError, propagate};
use crate::rules::request::Request;

/// The reciprocal of a constant divisor, made at compile time. It is stored at the greatest width,
/// so that its type does not depend on the divisor's.
pub(crate) type Hint = Option<Reciprocal<u128>>;

/// Divides n by d. Gives the quotient and the other result; one that was not asked for is meaningless.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn divide<N: Operand, D: Operand>(
    n: &N,
    d: &D,
    hint: Hint,
    request: Request,
) -> Result<(N::Scalar, N::Scalar), DivisionError> {
    let (n, d) = (view(n), view(d));
    let signed = <N::Scalar>::SIGNED;
    if const { <N::Scalar>::FLOAT } {
        return divide_floats(number(&n), cast(number(&d)), request);
    }
    by_width!(N::Scalar, w => {
        let result = if const { N::READER.is_wide() } {
            let View::Wide(n) = n else { unreachable!() };
            let n = w::double::Dividend::from_halves(cast(n.high), cast(n.low), signed);
            w::double::divide(n, cast(number(&d)), reciprocal(&d, hint, 2), signed, request)
        } else {
            w::single::divide(cast(number(&n)), cast(number(&d)), reciprocal(&d, hint, 1), signed, request)
        };
        let (quotient, rest) = propagate!(result);
        Ok((cast(quotient), cast(rest)))
    })
}

#[cfg_attr(not(debug_assertions), inline(always))]
const fn divide_floats<F: Scalar>(n: F, d: F, request: Request) -> Result<(F, F), DivisionError> {
    if const { size_of::<F>() == size_of::<f32>() } {
        let (q, rest) = propagate!(float::divide::<true>(widen(n), widen(d), request));
        Ok((cast(q as f32), cast(rest as f32)))
    } else {
        let (q, rest) = propagate!(float::divide::<false>(widen(n), widen(d), request));
        Ok((cast(q), cast(rest)))
    }
}

/// The quotient of a·b by d.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn divide_product<T: Scalar>(
    (a, b): (View<'_, T>, View<'_, T>),
    d: View<'_, T>,
    hint: Hint,
    request: Request,
) -> Result<T, DivisionError> {
    by_width!(T, w => {
        let n = w::double::Dividend::from_factors(cast(number(&a)), cast(number(&b)), T::SIGNED);
        let result = w::double::divide(n, cast(number(&d)), reciprocal(&d, hint, 2), T::SIGNED, request);
        Ok(cast(propagate!(result).0))
    })
}

#[inline(always)]
pub(crate) const fn number<T: Scalar>(view: &View<'_, T>) -> T {
    match view {
        View::Number(number) => *number,
        View::Prepared(divisor) => divisor.value,
        View::Wide(_) => panic!("a `Wide` can only be a dividend"),
    }
}

/// The reciprocal to use for a dividend of `words` scalars. Where that fits a register, the
/// compiler divides by a constant better than a hint would.
#[inline(always)]
pub(crate) const fn reciprocal<T: Scalar, U: Scalar>(
    d: &View<'_, T>,
    hint: Hint,
    words: usize,
) -> Option<Reciprocal<U>> {
    match (d, hint) {
        (View::Prepared(divisor), _) => Some(resize(&divisor.reciprocal)),
        (_, Some(hint)) if words * size_of::<T>() > size_of::<usize>() => Some(resize(&hint)),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::operand::divisor::{Divisor, prepare};
    use crate::operand::primitive::Primitive;

    const NARROW_REGISTERS: bool = usize::BITS < 64;

    #[test]
    fn a_hint_is_used_only_beyond_a_register() {
        fn used<T: Primitive>(d: T, words: usize) -> bool {
            reciprocal::<T, T>(&View::Number(d), Some(prepare(d)), words).is_some()
        }
        assert_eq!(
            [used(7u16, 2), used(7u32, 2), used(7u64, 1)],
            [false, NARROW_REGISTERS, NARROW_REGISTERS]
        );
        assert_eq!([used(7u64, 2), used(7u128, 1)], [true; 2]);
        assert!(reciprocal::<u8, u8>(&View::Prepared(&Divisor::new(7)), None, 1).is_some());
    }
}
