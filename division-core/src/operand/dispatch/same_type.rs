//! Operands without `=>`, whose results have the dividend's width.

use super::{is_divisor_of_size, mixed, product, reciprocal};
use crate::arithmetic::integer::Integer;
use crate::arithmetic::prepared::Preparation;
use crate::arithmetic::range::Range;
use crate::arithmetic::typed_request::TypedRequest;
use crate::arithmetic::{Facts, ResultBits, by_width, duration, float, target};
use crate::operand::bits::{integer, to_bits, widen};
use crate::operand::built_in::{as_duration, as_wide, range, value};
use crate::operand::layout::{Form, Operand, Scalar, cast, is, number};
use crate::operand::wide::Wide;
use crate::rules::error::propagate;
use crate::rules::request::{QuotientForm, Request, SecondResult};
use crate::rules::rounding::set::Modes;

/// Divides n by d.
#[inline(always)]
pub(crate) const fn divide<const MODES: Modes, N: Operand, D: Operand>(
    (n, d): (&N, &D),
    preparation: &Preparation,
    request: Request,
) -> ResultBits {
    let request = request.among::<MODES>();
    if const { <N::Scalar>::FLOAT } {
        divide_floats::<MODES, _>(number(n), cast(number(d)), request)
    } else if const { is::<N>(Form::Wide) } {
        divide_wide::<MODES, _, D>(as_wide(n), d, preparation, request)
    } else if const { is::<N>(Form::Duration) } {
        divide_duration::<MODES, N, D>((n, d), preparation, request)
    } else {
        by_width!(N::Scalar, w => {
            let by = if const { is::<D>(Form::Divisor) || target::single_width_needs_reciprocal(size_of::<w::U>()) } {
                reciprocal(d, preparation, <N::Scalar>::SIGNED, true)
            } else {
                None
            };
            let by = if let Some(by) = &by { Some(by) } else { None };
            if <N::Scalar>::SIGNED {
                w::single::divide::<Facts<MODES, true>>(cast(number(n)), cast(number(d)), by, request)
            } else {
                w::single::divide::<Facts<MODES, false>>(cast(number(n)), cast(number(d)), by, request)
            }
        })
    }
}

/// Divides a·b by d.
#[inline(always)]
pub(crate) const fn divide_product<const MODES: Modes, A: Operand, B: Operand, D: Operand>(
    operands: (&A, &B, &D),
    preparation: &Preparation,
    request: Request,
) -> ResultBits {
    let request = &in_own_type::<A>(request.among::<MODES>());
    if const { is::<A>(Form::Duration) } {
        mixed::divide_product::<MODES, A, B, D>(operands, preparation, request)
    } else {
        product::divide::<MODES, false, A, B, D>(operands, preparation, request)
    }
}

/// A request for results of `N`'s own type, or for a signed remainder.
#[inline(always)]
const fn in_own_type<N: Operand>(request: Request) -> TypedRequest {
    match request.second {
        SecondResult::SignedRemainder => mixed::typed::<N, N, <N::Scalar as Scalar>::Signed>(request),
        _ => mixed::typed::<N, N, N>(request),
    }
}

/// In a primitive of twice the width if that fits a register, and otherwise by halves.
#[inline(always)]
const fn divide_wide<const MODES: Modes, T: Scalar, D: Operand>(
    n: &Wide<T>,
    divisor: &D,
    preparation: &Preparation,
    request: Request,
) -> ResultBits {
    let request =
        &TypedRequest { first: Range::UNBOUNDED, dividend: Range::UNBOUNDED, ..in_own_type::<T>(request) };
    let (high, d) = (integer(n.high), value(divisor));
    let whole = Integer { bits: high.bits << const { 8 * size_of::<T>() % 128 } | to_bits(n.low), ..high };
    if const { 2 * size_of::<T>() <= target::REGISTER && !is_divisor_of_size::<D>(size_of::<T>()) } {
        return by_width!({ 2 * size_of::<T>() } bytes, w => if T::SIGNED {
            w::mixed::divide::<Facts<MODES, true>>(whole, d, None, request)
        } else {
            w::mixed::divide::<Facts<MODES, false>>(whole, d, None, request)
        });
    }
    by_width!(T, w => {
        let signed = const { is::<D>(Form::Divisor) && T::SIGNED };
        let by = reciprocal(divisor, preparation, signed, const { target::double_width_needs_reciprocal(size_of::<T>()) });
        let n = w::double::Dividend::from_halves(cast(n.high), cast(n.low), T::SIGNED);
        w::double::divide(n, d, (by.as_ref(), signed), request)
    })
}

#[inline(always)]
const fn divide_duration<const MODES: Modes, N: Operand, D: Operand>(
    (n, d): (&N, &D),
    preparation: &Preparation,
    request: Request,
) -> ResultBits {
    let mut typed = in_own_type::<N>(request);
    if const { is::<D>(Form::Duration) } {
        if matches!(request.quotient, QuotientForm::Usual) {
            typed.quotient = const { range::<u128>() };
        }
    } else if matches!(request.second, SecondResult::Unwanted) {
        return Ok((propagate!(duration::quotient::<MODES>(as_duration(n), cast(number(d)), request)), 0));
    }
    mixed::divide::<MODES, N, D>((n, d), preparation, &typed)
}

#[inline(always)]
const fn divide_floats<const MODES: Modes, F: Scalar>(n: F, d: F, request: Request) -> ResultBits {
    if const { size_of::<F>() == size_of::<f32>() } {
        let (q, second) = propagate!(float::divide::<true, MODES>(widen(n), widen(d), request));
        Ok((to_bits(q as f32), to_bits(second as f32)))
    } else {
        let (q, second) = propagate!(float::divide::<false, MODES>(widen(n), widen(d), request));
        Ok((to_bits(q), to_bits(second)))
    }
}
