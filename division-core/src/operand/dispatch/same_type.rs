//! Operands without `=>`, whose results have the dividend's width.
//!
//! Each function gives the quotient and the other result, as the bits that [`make`](super::super::layout::make)
//! takes. One that was not asked for is meaningless.

use super::{REGISTER, double, is_prepared, job, mixed, preparation};
use crate::arithmetic::integer::{Fitted, Job};
use crate::arithmetic::prepared::Fixed;
use crate::arithmetic::{Given, by_width, duration, float};
use crate::operand::bits::{from_bits, range, widen};
use crate::operand::layout::read::{self, Form, is, number};
use crate::operand::layout::{Operand, cast};
use crate::operand::primitive::Scalar;
use crate::rules::error::{DivisionError, propagate};
use crate::rules::request::{OnOverflow, QuotientForm, Request, Rest};
use crate::rules::rounding::set::Modes;

type Both<T> = Result<(T, T), DivisionError>;

/// Divides n by d.
#[inline(always)]
pub(crate) const fn divide<const MODES: Modes, N: Operand, D: Operand>(
    n: &N,
    d: &D,
    hint: u128,
    request: Request,
) -> Both<N::Scalar> {
    let request = request.among::<MODES>();
    if const { <N::Scalar>::FLOAT } {
        divide_floats::<MODES, _>(number(n), cast(number(d)), request)
    } else if const { is::<N>(Form::Wide) } {
        narrow(double::divide_wide::<MODES, _, D>(read::wide(n), d, hint, &own_job::<N::Scalar>(request)))
    } else if const { is::<N>(Form::Duration) } {
        narrow(divide_duration::<MODES, N, D>(n, d, hint, request))
    } else {
        by_width!(N::Scalar, w => {
            let bits = cast(number(d));
            let prepared = if const { is_prepared::<D>(size_of::<w::U>()) || size_of::<w::U>() > REGISTER } {
                w::reciprocal::from_preparation(&preparation::<D, w::U, 1>(d, hint), bits, <N::Scalar>::SIGNED)
            } else {
                None
            };
            let prepared = if let Some(prepared) = &prepared { Some(prepared) } else { None };
            let (quotient, rest) = propagate!(if <N::Scalar>::SIGNED {
                w::single::divide::<Given<MODES, true>>(cast(number(n)), bits, prepared, request)
            } else {
                w::single::divide::<Given<MODES, false>>(cast(number(n)), bits, prepared, request)
            });
            Ok((cast(quotient), cast(rest)))
        })
    }
}

/// Divides a·b by d.
#[inline(always)]
pub(crate) const fn divide_product<const MODES: Modes, A: Operand, B: Operand, D: Operand>(
    (a, b, d): (&A, &B, &D),
    prepared: (u128, &Fixed),
    request: Request,
) -> Both<A::Scalar> {
    let job = own_job::<A>(request.among::<MODES>());
    narrow(double::divide_product::<MODES, A, B, D, false>((a, b, d), prepared, &job))
}

/// A request for results of `N`'s own type, or for a signed remainder.
#[inline(always)]
const fn own_job<N: Operand>(request: Request) -> Job {
    match request.rest {
        Rest::Remainder | Rest::SignedRemainder if <N::Scalar>::SIGNED => {
            Job { rest_policy: OnOverflow::Wrap, ..job::<N, N>(request) }
        }
        Rest::SignedRemainder => job::<N, <N::Scalar as Scalar>::Signed>(request),
        _ => job::<N, N>(request),
    }
}

#[inline(always)]
const fn narrow<T: Scalar>(fitted: Fitted) -> Both<T> {
    let (quotient, rest) = propagate!(fitted);
    Ok((from_bits(quotient), from_bits(rest)))
}

#[inline(always)]
const fn divide_duration<const MODES: Modes, N: Operand, D: Operand>(
    n: &N,
    d: &D,
    hint: u128,
    request: Request,
) -> Fitted {
    let mut job = own_job::<N>(request);
    if const { is::<D>(Form::Duration) } {
        if matches!(request.quotient, QuotientForm::Usual) {
            job.quotient = const { range::<u128>() };
        }
    } else if matches!(request.rest, Rest::Unwanted) {
        return Ok((propagate!(duration::quotient::<MODES>(read::duration(n), cast(number(d)), request)), 0));
    }
    mixed::divide::<MODES, N, D>(n, d, hint, &job)
}

#[inline(always)]
const fn divide_floats<const MODES: Modes, F: Scalar>(n: F, d: F, request: Request) -> Both<F> {
    if const { size_of::<F>() == size_of::<f32>() } {
        let (q, rest) = propagate!(float::divide::<true, MODES>(widen(n), widen(d), request));
        Ok((cast(q as f32), cast(rest as f32)))
    } else {
        let (q, rest) = propagate!(float::divide::<false, MODES>(widen(n), widen(d), request));
        Ok((cast(q), cast(rest)))
    }
}
