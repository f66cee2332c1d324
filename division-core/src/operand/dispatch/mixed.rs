//! Integers and `Duration`s of any types, each at the least width that the types and values allow.

use super::types::{OperandTypes, Single};
use super::{product, reciprocal};
use crate::arithmetic::integer::Integer;
use crate::arithmetic::prepared::Preparation;
use crate::arithmetic::typed_request::TypedRequest;
use crate::arithmetic::{Facts, ResultBits, StaticFacts, by_width, target};
use crate::operand::built_in::{range, value};
use crate::operand::layout::Operand;
use crate::rules::request::Request;
use crate::rules::rounding::set::Modes;

/// A request to divide an `N`, for a quotient that fits `Q` and a second result that fits `R`.
#[inline(always)]
pub(crate) const fn typed<N: Operand, Q: Operand, R: Operand>(request: Request) -> TypedRequest {
    TypedRequest {
        request,
        first: const { range::<N>() },
        factor: Integer::ONE,
        dividend: const { range::<N>() },
        quotient: const { range::<Q>() },
        second: const { range::<R>() },
    }
}

/// Divides n by d.
#[inline(always)]
pub(crate) const fn divide<const MODES: Modes, N: Operand, D: Operand>(
    (n, d): (&N, &D),
    preparation: &Preparation,
    request: &TypedRequest,
) -> ResultBits {
    let (x, y) = (value(n), value(d));
    // A 128-bit dividend by a power of two is one shift, which is quicker than finding out whether it is small.
    if OperandTypes::<true, N, N, D>::hold(x, x, y)
        && !(const { range::<N>().bytes() == 16 } && y.may_be_power_of_two())
    {
        divide_as::<MODES, true, N, D>(x, d, preparation, request)
    } else {
        divide_as::<MODES, false, N, D>(x, d, preparation, request)
    }
}

#[inline(always)]
const fn divide_as<const MODES: Modes, const SMALL: bool, N: Operand, D: Operand>(
    n: Integer,
    d: &D,
    preparation: &Preparation,
    request: &TypedRequest,
) -> ResultBits {
    by_width!({ Single::<MODES, SMALL, N, N, D>::BYTES } bytes, w => {
        let wants_constant = const { target::single_width_needs_reciprocal(size_of::<w::U>()) };
        let by = reciprocal(d, preparation, Single::<MODES, SMALL, N, N, D>::SIGNED, wants_constant);
        w::mixed::divide::<Single<MODES, SMALL, N, N, D>>(n, value(d), by.as_ref(), request)
    })
}

/// Divides a·b by d.
#[inline(always)]
pub(crate) const fn divide_product<const MODES: Modes, A: Operand, B: Operand, D: Operand>(
    (a, b, d): (&A, &B, &D),
    preparation: &Preparation,
    request: &TypedRequest,
) -> ResultBits {
    if OperandTypes::<true, A, B, D>::hold(value(a), value(b), value(d)) {
        product::divide::<MODES, true, A, B, D>((a, b, d), preparation, request)
    } else {
        product::divide::<MODES, false, A, B, D>((a, b, d), preparation, request)
    }
}

/// The multiple of d, counted from the origin.
#[inline(always)]
pub(crate) const fn multiple_from<const MODES: Modes, N: Operand, D: Operand, O: Operand>(
    (n, d, origin): (&N, &D, &O),
    preparation: &Preparation,
    request: &TypedRequest,
) -> ResultBits {
    let (n, origin) = (value(n), value(origin));
    if OperandTypes::<true, N, O, D>::hold(n, origin, value(d)) {
        multiple_from_as::<MODES, true, N, D, O>((n, origin), d, preparation, request)
    } else {
        multiple_from_as::<MODES, false, N, D, O>((n, origin), d, preparation, request)
    }
}

#[inline(always)]
const fn multiple_from_as<const MODES: Modes, const SMALL: bool, N: Operand, D: Operand, O: Operand>(
    ends: (Integer, Integer),
    d: &D,
    preparation: &Preparation,
    request: &TypedRequest,
) -> ResultBits {
    by_width!({ OperandTypes::<SMALL, N, O, D>::BYTES } bytes, w => {
        let wants_constant = const { target::single_width_needs_reciprocal(size_of::<w::U>()) };
        let by = reciprocal(d, preparation, const { range::<N>().signed }, wants_constant);
        if const { range::<N>().signed } {
            w::origin::multiple_from::<Facts<MODES, true>>(ends, value(d), by.as_ref(), request)
        } else {
            w::origin::multiple_from::<Facts<MODES, false>>(ends, value(d), by.as_ref(), request)
        }
    })
}
