//! The calls behind `=>` and `origin`, which are always `const`. They borrow the operands, so that they need not
//! drop them, and take each by itself, so that a mistake is reported on the one at fault.
//!
//! The types of the results are written in the expansion. The other parameters are inferred.

use super::constant::Prepared;
use super::mixed_roles::{AllowsResult, AsDivisor, AsFactor, AsFirst, AsOrigin, Mixes, OriginFor};
use crate::operand::dispatch::{answer, mixed};
use crate::operand::layout::Operand;
use crate::rules::answer::Answer;
use crate::rules::overflow::OnOverflow;
use crate::rules::request::{Request, Wanted};
use crate::rules::rounding::Rounding;
use crate::rules::rounding::set::Modes;

type Results<Class, Q, R> = Answer<
    <Class as AllowsResult<Q>>::Result,
    <Class as AllowsResult<R>>::Result,
    <Class as AllowsResult<R>>::Result,
>;

/// For `idiv!`, `irem!` and `multiple!`.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn one<const MODES: Modes, R, Class: AllowsResult<R>, Kind>(
    rounding: Rounding,
    n: &(impl Mixes<AsFirst<Class>>,),
    d: &Prepared<impl Mixes<AsDivisor<Kind>>>,
    wanted: Wanted,
    on_overflow: OnOverflow,
) -> Results<Class, R, R> {
    divide::<MODES, _, _, _, _>(&n.0, d, Request::new(rounding, wanted, on_overflow))
}

/// For `idivrem!`.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn pair<const MODES: Modes, Q, R, Class: AllowsResult<Q> + AllowsResult<R>, Kind>(
    rounding: Rounding,
    n: &(impl Mixes<AsFirst<Class>>,),
    d: &Prepared<impl Mixes<AsDivisor<Kind>>>,
    wanted: Wanted,
    on_overflow: OnOverflow,
) -> Results<Class, Q, R> {
    divide::<MODES, _, _, _, _>(&n.0, d, Request::new(rounding, wanted, on_overflow))
}

/// For `muldiv!`.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn one_of_product<const MODES: Modes, Q, Class: AllowsResult<Q>, Kind>(
    rounding: Rounding,
    a: &(impl Mixes<AsFirst<Class>>,),
    by: &(impl Mixes<AsFactor>, Prepared<impl Mixes<AsDivisor<Kind>>>),
    wanted: Wanted,
    on_overflow: OnOverflow,
) -> Results<Class, Q, Q> {
    divide_product::<MODES, _, _, _>(&a.0, by, Request::new(rounding, wanted, on_overflow))
}

/// For `muldivrem!`.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn pair_of_product<const MODES: Modes, Q, R, Class: AllowsResult<Q> + AllowsResult<R>, Kind>(
    rounding: Rounding,
    a: &(impl Mixes<AsFirst<Class>>,),
    by: &(impl Mixes<AsFactor>, Prepared<impl Mixes<AsDivisor<Kind>>>),
    wanted: Wanted,
    on_overflow: OnOverflow,
) -> Results<Class, Q, R> {
    divide_product::<MODES, _, _, _>(&a.0, by, Request::new(rounding, wanted, on_overflow))
}

/// For `multiple!` with an origin and `=>`.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn from_origin<const MODES: Modes, R, Class: AllowsResult<R>, Kind, Own>(
    rounding: Rounding,
    n: &(impl Mixes<AsFirst<Class>>,),
    d: &Prepared<impl Mixes<AsDivisor<Kind>>>,
    origin: &(impl Mixes<AsOrigin<Class, Own>>,),
    wanted: Wanted,
    on_overflow: OnOverflow,
) -> Results<Class, R, R> {
    multiple_from::<MODES, _, _>(&n.0, d, &origin.0, Request::new(rounding, wanted, on_overflow))
}

/// The same without `=>`, in the dividend's own type.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn from_own_origin<const MODES: Modes, Inferred, N, D, O, R>(
    rounding: Rounding,
    n: &(N,),
    d: &Prepared<D>,
    origin: &(O,),
    wanted: Wanted,
    on_overflow: OnOverflow,
) -> Answer<R, R, R>
where
    O: OriginFor<N, D, Inferred, Dividend = N, Divisor = D, Origin = O, Multiple = R>,
{
    // The bounds of `OriginFor`'s types show only where those are not said to equal others.
    #[inline(always)]
    const fn with_bounds<const MODES: Modes, T: OriginFor<N, D, Inferred>, N, D, Inferred>(
        (n, d, origin): (&T::Dividend, &Prepared<T::Divisor>, &T::Origin),
        request: Request,
    ) -> Answer<T::Multiple, T::Multiple, T::Multiple> {
        multiple_from::<MODES, _, _>(n, d, origin, request)
    }
    with_bounds::<MODES, O, N, D, Inferred>((&n.0, d, &origin.0), Request::new(rounding, wanted, on_overflow))
}

#[inline(always)]
const fn divide<const MODES: Modes, N: Operand, D: Operand, Q: Operand, R: Operand>(
    n: &N,
    Prepared(d, preparation): &Prepared<D>,
    request: Request,
) -> Answer<Q, R, R> {
    let typed = &mixed::typed::<N, Q, R>(request.among::<MODES>());
    answer(mixed::divide::<MODES, N, D>((n, d), preparation, typed), request)
}

#[inline(always)]
const fn divide_product<const MODES: Modes, A: Operand, Q: Operand, R: Operand>(
    a: &A,
    (b, Prepared(d, preparation)): &(impl Operand, Prepared<impl Operand>),
    request: Request,
) -> Answer<Q, R, R> {
    let typed = &mixed::typed::<A, Q, R>(request.among::<MODES>());
    answer(mixed::divide_product::<MODES, _, _, _>((a, b, d), preparation, typed), request)
}

#[inline(always)]
const fn multiple_from<const MODES: Modes, N: Operand, R: Operand>(
    n: &N,
    Prepared(d, preparation): &Prepared<impl Operand>,
    origin: &impl Operand,
    request: Request,
) -> Answer<R, R, R> {
    let typed = &mixed::typed::<N, R, R>(request.among::<MODES>());
    answer(mixed::multiple_from::<MODES, _, _, _>((n, d, origin), preparation, typed), request)
}
