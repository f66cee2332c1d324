//! From generic operands to the code for their width.

use crate::DivisionError;
use crate::error::propagate;
use crate::float;
use crate::layout::{Form, Operand, Reader, View, cast};
use crate::primitive::Scalar;
use crate::request::Request;
use crate::width::{Reciprocal, by_width};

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
    let (n, d) = (Reader::<N, _>::NEW.view(n), Reader::<D, _>::NEW.view(d));
    let signed = <N::Scalar>::SIGNED;
    if const { <N::Scalar>::FLOAT } {
        return float::divide(number(&n), cast(number(&d)), request);
    }
    by_width!(N::Scalar, w => {
        let result = if const { matches!(N::FORM, Form::Wide) } {
            let View::Wide(n) = n else { unreachable!() };
            let n = w::wide::Dividend::from_halves(cast(n.high), cast(n.low), signed);
            w::wide::divide(n, cast(number(&d)), reciprocal(&d, hint, 2), signed, request)
        } else {
            w::narrow::divide(cast(number(&n)), cast(number(&d)), reciprocal(&d, hint, 1), signed, request)
        };
        let (quotient, rest) = propagate!(result);
        Ok((cast(quotient), cast(rest)))
    })
}

/// The quotient of a·b by d.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn divide_product<T: Scalar>(
    (a, b): (View<T>, View<T>),
    d: View<T>,
    hint: Hint,
    request: Request,
) -> Result<T, DivisionError> {
    by_width!(T, w => {
        let n = w::wide::Dividend::from_factors(cast(number(&a)), cast(number(&b)), T::SIGNED);
        let result = w::wide::divide(n, cast(number(&d)), reciprocal(&d, hint, 2), T::SIGNED, request);
        Ok(cast(propagate!(result).0))
    })
}

#[inline(always)]
pub(crate) const fn number<T: Scalar>(view: &View<T>) -> T {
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
    d: &View<T>,
    hint: Hint,
    words: usize,
) -> Option<Reciprocal<U>> {
    match (d, hint) {
        (View::Prepared(divisor), _) => Some(resize(&divisor.reciprocal)),
        (_, Some(hint)) if words * size_of::<T>() > size_of::<usize>() => Some(resize(&hint)),
        _ => None,
    }
}

/// The same reciprocal, stored in another type.
#[inline(always)]
pub(crate) const fn resize<A: Scalar, B: Scalar>(from: &Reciprocal<A>) -> Reciprocal<B> {
    let Reciprocal { multiplier, increment, shift, inverse, zeros } = *from;
    Reciprocal {
        multiplier: from_bits(to_bits(multiplier)),
        increment,
        shift,
        inverse: from_bits(to_bits(inverse)),
        zeros,
    }
}

/// The scalar's bits, extended with zeros.
#[inline(always)]
pub(crate) const fn to_bits<T: Scalar>(scalar: T) -> u128 {
    by_width!(T, w => cast::<T, w::U>(scalar) as _)
}

/// The scalar that has these low bits.
#[inline(always)]
pub(crate) const fn from_bits<T: Scalar>(bits: u128) -> T {
    by_width!(T, w => cast(bits as w::U))
}
