//! The calls behind `=>` and `origin`. They borrow the operands, so that they need not drop them.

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
const fn single<const MODES: Modes, W: Want, Q: Operand, R: Operand>(
    (rounding, n, Hinted(d, hint)): &(Rounding, impl Operand, Hinted<impl Operand>),
    on_overflow: OnOverflow,
) -> Fitted {
    mixed::divide::<MODES, _, _>(n, d, *hint, &job::<MODES, W, Q, R>(*rounding, on_overflow))
}

#[inline(always)]
const fn product<const MODES: Modes, W: Want, Q: Operand, R: Operand>(
    (rounding, a, Ratio(b, Hinted(d, hint), fixed)): &(
        Rounding,
        impl Operand,
        Ratio<impl Operand, impl Operand>,
    ),
    on_overflow: OnOverflow,
) -> Fitted {
    let job = job::<MODES, W, Q, R>(*rounding, on_overflow);
    double::divide_product::<MODES, _, _, _, true>((a, b, d), (*hint, fixed), &job)
}

#[inline(always)]
const fn shifted<const MODES: Modes, W: Want, Q: Operand, R: Operand>(
    (rounding, n, Hinted(d, hint), origin): &(Rounding, impl Operand, Hinted<impl Operand>, impl Operand),
    on_overflow: OnOverflow,
) -> Fitted {
    mixed::multiple_from::<MODES, _, _, _>(
        (n, d, origin),
        *hint,
        &job::<MODES, W, Q, R>(*rounding, on_overflow),
    )
}

#[inline(always)]
const fn job<const MODES: Modes, W: Want, Q: Operand, R: Operand>(
    rounding: Rounding,
    on_overflow: OnOverflow,
) -> Job {
    dispatch::job::<Q, R>(want::request::<W>(rounding, on_overflow).among::<MODES>())
}

/// The function behind one macro with `=>`. The result's types are given, and the others inferred.
macro_rules! form {
    ($name:ident<$($inferred:ident),*>($operands:ty) = $divide:ident, $want:ident, |$q:pat_param, $rest:pat_param| $bits:ident) => {
        #[doc = concat!("Divides for [`", stringify!($want), "`].")]
        #[cfg_attr(debug_assertions, inline)]
        #[cfg_attr(not(debug_assertions), inline(always))]
        pub const fn $name<const MODES: Modes, R, Class: Gives<R> $(, $inferred)*>(
            operands: &$operands,
            on_overflow: OnOverflow,
        ) -> Pending<Class::Result> {
            let both = $divide::<MODES, $want, Class::Result, Class::Result>(operands, on_overflow);
            pending!(both, |$q, $rest| result($bits))
        }
    };
    ($name:ident($operands:ty) = $divide:ident, both) => {
        /// Divides for [`QuotRem`].
        #[cfg_attr(debug_assertions, inline)]
        #[cfg_attr(not(debug_assertions), inline(always))]
        pub const fn $name<const MODES: Modes, Q, R, Class: Gives<Q> + Gives<R>>(
            operands: &$operands,
            on_overflow: OnOverflow,
        ) -> Pending<(Given<Class, Q>, Given<Class, R>)> {
            let both = $divide::<MODES, QuotRem, Given<Class, Q>, Given<Class, R>>(operands, on_overflow);
            pending!(both, |q, r| (result(q), result(r)))
        }
    };
}

type Given<Class, R> = <Class as Gives<R>>::Result;

form!(idiv<>((Rounding, impl First<Class>, Hinted<impl Last>)) = single, Quotient, |q, _| q);
form!(irem<>((Rounding, impl First<Class>, Hinted<impl Last>)) = single, Remainder, |_, r| r);
form!(multiple<>((Rounding, impl First<Class>, Hinted<impl Last>)) = single, Multiple, |_, r| r);
form!(idivrem((Rounding, impl First<Class>, Hinted<impl Last>)) = single, both);
form!(muldiv<>((Rounding, impl First<Class>, Ratio<impl Term, impl Last>)) = product, Quotient, |q, _| q);
form!(muldivrem((Rounding, impl First<Class>, Ratio<impl Term, impl Last>)) = product, both);
form!(multiple_from<Own>((Rounding, impl First<Class>, Hinted<impl Last>, impl Origin<Class, Own>)) = shifted, Multiple, |_, r| r);

/// The multiple from an origin, in the dividend's own type.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn own_multiple_from<const MODES: Modes, How, N: Aligned<D, O, How, N = N, D = D, O = O>, D, O>(
    operands: &(Rounding, N, Hinted<D>, O),
    on_overflow: OnOverflow,
) -> Pending<N::R> {
    #[inline(always)]
    const fn with_bounds<const MODES: Modes, T: Aligned<D, O, How>, D, O, How>(
        operands: &(Rounding, T::N, Hinted<T::D>, T::O),
        on_overflow: OnOverflow,
    ) -> Fitted {
        shifted::<MODES, Multiple, T::R, T::R>(operands, on_overflow)
    }
    pending!(with_bounds::<MODES, N, D, O, How>(operands, on_overflow), |_, r| result(r))
}
