//! The calls behind `=>` and `origin`. They borrow the operands, so that they need not drop them, and take
//! each by itself, so that a mistake is reported on the one at fault.

use super::constant::{Hinted, Ratio};
use super::pending::{Pending, pending};
use super::roles::{Aligned, First, Gives, Last, Origin};
use crate::arithmetic::integer::{Fitted, Job};
use crate::operand::bits::from_bits;
use crate::operand::dispatch::{self, double, mixed};
use crate::operand::layout::{Operand, Output, make};
use crate::operand::primitive::Term;
use crate::rules::request::OnOverflow;
use crate::rules::rounding::Rounding;
use crate::rules::rounding::set::Modes;
use crate::rules::want::{self, Multiple, QuotRem, Quotient, Remainder, Want};

#[inline(always)]
const fn result<R: Output>(bits: u128) -> R {
    make(from_bits::<R::Scalar>(bits))
}

#[inline(always)]
const fn single<const MODES: Modes>(job: &Job, (n,): &(impl Operand,), d: &Hinted<impl Operand>) -> Fitted {
    mixed::divide::<MODES, _, _>(n, &d.0, d.1, job)
}

#[inline(always)]
const fn product<const MODES: Modes>(
    job: &Job,
    (a,): &(impl Operand,),
    Ratio(b, Hinted(d, hint), fixed): &Ratio<impl Operand, impl Operand>,
) -> Fitted {
    double::divide_product::<MODES, _, _, _, true>((a, b, d), (*hint, fixed), job)
}

#[inline(always)]
const fn shifted<const MODES: Modes>(
    job: &Job,
    (n,): &(impl Operand,),
    d: &Hinted<impl Operand>,
    (origin,): &(impl Operand,),
) -> Fitted {
    mixed::multiple_from::<MODES, _, _, _>((n, &d.0, origin), d.1, job)
}

#[inline(always)]
const fn job<const MODES: Modes, W: Want, Q: Operand, R: Operand>(
    rounding: Rounding,
    on_overflow: OnOverflow,
) -> Job {
    dispatch::job::<Q, R>(want::request::<W>(rounding, on_overflow).among::<MODES>())
}

type Given<Class, R> = <Class as Gives<R>>::Result;

/// The function behind one macro with `=>`. The results' types are written, and the others inferred.
macro_rules! form {
    (
        $name:ident<$($result:ident),+; $($inferred:ident)?>($($operand:ident: $type:ty),*)
        = $divide:ident, $want:ident<$quotient:ident, $rest:ident> -> $output:ty, |$q:pat_param, $r:pat_param| $make:expr
    ) => {
        #[doc = concat!("Divides for `", stringify!($want), "`.")]
        #[cfg_attr(debug_assertions, inline)]
        #[cfg_attr(not(debug_assertions), inline(always))]
        pub const fn $name<const MODES: Modes, $($result,)+ Class: $(Gives<$result> +)+ $(, $inferred)?>(
            rounding: Rounding,
            first: &(impl First<Class>,),
            $($operand: &$type,)*
            on_overflow: OnOverflow,
        ) -> Pending<$output> {
            let job = job::<MODES, $want, Given<Class, $quotient>, Given<Class, $rest>>(rounding, on_overflow);
            pending!($divide::<MODES>(&job, first, $($operand),*), |$q, $r| $make)
        }
    };
}

form! {
    idiv<Q;>(d: Hinted<impl Last>)
    = single, Quotient<Q, Q> -> Given<Class, Q>, |q, _| result(q)
}
form! {
    irem<R;>(d: Hinted<impl Last>)
    = single, Remainder<R, R> -> Given<Class, R>, |_, r| result(r)
}
form! {
    idivrem<Q, R;>(d: Hinted<impl Last>)
    = single, QuotRem<Q, R> -> (Given<Class, Q>, Given<Class, R>), |q, r| (result(q), result(r))
}
form! {
    multiple<R;>(d: Hinted<impl Last>)
    = single, Multiple<R, R> -> Given<Class, R>, |_, r| result(r)
}
form! {
    multiple_from<R; Own>(d: Hinted<impl Last>, origin: (impl Origin<Class, Own>,))
    = shifted, Multiple<R, R> -> Given<Class, R>, |_, r| result(r)
}
form! {
    muldiv<Q;>(ratio: Ratio<impl Term, impl Last>)
    = product, Quotient<Q, Q> -> Given<Class, Q>, |q, _| result(q)
}
form! {
    muldivrem<Q, R;>(ratio: Ratio<impl Term, impl Last>)
    = product, QuotRem<Q, R> -> (Given<Class, Q>, Given<Class, R>), |q, r| (result(q), result(r))
}

/// The multiple from an origin, in the dividend's own type.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn own_multiple_from<const MODES: Modes, How, N, D, O, R>(
    rounding: Rounding,
    n: &(N,),
    d: &Hinted<D>,
    origin: &(O,),
    on_overflow: OnOverflow,
) -> Pending<R>
where
    O: Aligned<N, D, How, N = N, D = D, O = O, R = R>,
{
    #[inline(always)]
    const fn with_bounds<const MODES: Modes, T: Aligned<N, D, How>, N, D, How>(
        (rounding, on_overflow): (Rounding, OnOverflow),
        n: &(T::N,),
        d: &Hinted<T::D>,
        origin: &(T::O,),
    ) -> Pending<T::R> {
        let job = job::<MODES, Multiple, T::R, T::R>(rounding, on_overflow);
        pending!(shifted::<MODES>(&job, n, d, origin), |_, r| result(r))
    }
    with_bounds::<MODES, O, N, D, How>((rounding, on_overflow), n, d, origin)
}
