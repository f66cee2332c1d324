//! The calls behind `=>` and `origin`, which are always `const`. They borrow the operands, as a `const fn` cannot drop
//! a generic value. The operands are separate arguments, so that a mistake is reported on the one at fault. Each is in
//! a tuple or a `Ratio`, as brackets that the user wrote around a bare argument would be linted as needless.
//!
//! The expansion names `K`, the quotient's type `Q`, and the type `R` of the remainder or multiple. It writes `u8` for
//! a result that is not wanted. The other parameters are inferred. An operand's own type is an `impl`: if it were a
//! named parameter, the compiler would blame the `_` that the expansion writes for it, and not the operand.

mod named;

use super::constant::Ratio;
use super::mixed_roles::{
    AsDenominator, AsDividend, AsDivisor, AsFirst, AsNumber, AsNumerator, Mixes, NoUnit, OriginFor,
    ResultType,
};
use crate::entry::any_types::{DISTANCE, Mixed, PRODUCT, SINGLE};
use crate::operand::layout::{Operand, Reference};
use crate::operand::output::{Operands, OutputOf, output, undropped};
use crate::rules::ask::{Ask, Output, start};
use crate::rules::rounding::Rounding;
use crate::rules::wanted::Wanted;
use core::marker::PhantomData;
use named::Named;

/// What the functions with `=>` return.
type Typed<K, Q, R, Classes, Origin, Rung> = Named<
    Output<K, Q, R, R>,
    <<K as Ask>::Wanted as Wanted>::First<Q, R, R>,
    <<K as Ask>::Wanted as Wanted>::Last<Q, R, R>,
    Classes,
    Origin,
    Rung,
>;

/// Casts a reference to an operand into a reference to its [`Mixes::Read`] type.
macro_rules! read {
    ($operand:expr, $Read:ident) => {{
        let operand = $operand;
        // SAFETY: `Mixes` promises that the two types are laid out alike.
        unsafe { Reference::<_, $Read> { operand }.direct }
    }};
}

/// n ÷ d.
#[track_caller]
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn division<K: Ask, Q: ResultType, R: ResultType, N: Operand, D: Operand, Classes, Rung>(
    rounding: Rounding,
    n: &(impl Mixes<AsDividend<Classes>, Read = N>,),
    d: &(impl Mixes<AsDivisor<Classes>, Read = D>,),
) -> Typed<K, Q, R, Classes, NoUnit, Rung> {
    let run = start!(rounding);
    let results =
        Mixed::<K, Operands<N, N, D, Q, R, R>, SINGLE>::division(read!(&n.0, N), read!(&d.0, D), run);
    Named(undropped!(K, Operands<u8, u8, u8, Q, R, R>, results: u128, run.error), PhantomData)
}

/// a·b ÷ d.
#[track_caller]
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn product<K: Ask, Q: ResultType, R: ResultType, A, B, D, Classes, Rung>(
    rounding: Rounding,
    a: &(impl Mixes<AsFirst<Classes>, Read = A>,),
    Ratio(b, d, common, scale): &Ratio<
        impl Mixes<AsNumerator<Classes>, Read = B>,
        impl Mixes<AsDenominator<Classes>, Read = D>,
        impl Operand,
    >,
) -> Typed<K, Q, R, Classes, NoUnit, Rung>
where
    A: Operand,
    B: Operand,
    D: Operand,
{
    let run = start!(rounding);
    let results = Mixed::<K, Operands<A, B, D, Q, R, R>, PRODUCT, _>::product(
        read!(&a.0, A),
        read!(b, B),
        read!(d, D),
        *common,
        scale,
        run,
    );
    Named(undropped!(K, Operands<u8, u8, u8, Q, R, R>, results: u128, run.error), PhantomData)
}

/// (n − origin) ÷ d.
#[track_caller]
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn from_origin<K: Ask, Q: ResultType, R: ResultType, N, D, O, Classes, Origin, Rung>(
    rounding: Rounding,
    n: &(impl Mixes<AsFirst<Classes>, Read = N>,),
    d: &(impl Mixes<AsDivisor<Classes>, Read = D>,),
    origin: &(impl Mixes<AsNumber<Origin>, Read = O>,),
) -> Typed<K, Q, R, Classes, Origin, Rung>
where
    N: Operand,
    D: Operand,
    O: Operand,
{
    let run = start!(rounding);
    let results = Mixed::<K, Operands<N, O, D, Q, R, R>, DISTANCE>::from_origin(
        read!(&n.0, N),
        read!(&d.0, D),
        read!(&origin.0, O),
        run,
    );
    Named(undropped!(K, Operands<u8, u8, u8, Q, R, R>, results: u128, run.error), PhantomData)
}

/// The same without `=>`. The results have the types that they have without an origin.
#[track_caller]
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn from_own_origin<K: Ask, N, D, O: OriginFor<N, D, K::Wanted, Inferred>, Inferred>(
    rounding: Rounding,
    n: &(N,),
    d: &(D,),
    origin: &(O,),
) -> OutputOf<K, O::Operands> {
    let run = start!(rounding);
    let results = Mixed::<K, O::Operands, DISTANCE>::from_origin(&n.0, &d.0, &origin.0, run);
    output!(K, O::Operands, results: u128, run.error)
}
