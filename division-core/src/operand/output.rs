//! From a division's results as plain numbers to what the user gets: a newtype, a pair, an `Option` or a `Result`.
//!
//! The type of that is [`OutputOf`], which generic code cannot see into. So each arm here builds the type that the use's
//! constants say it is, and then moves the value.

use super::bits::to_bits;
use super::layout::{Form, Operand, Overlay, Scalar, is_exactly};
use crate::kernel::{Pair, w128};
use crate::rules::ask::{Ask, Picked};
use crate::rules::error::DivisionError;
use crate::rules::hint::CONSTANT;
use crate::rules::policy::Policy;
use core::mem::ManuallyDrop;
use core::time::Duration;

/// The operands and results of one division, with the bounds that let a `const fn` read and build them.
///
/// Asking for all of them in one bound means that a type which does not fit gives one error. It also lets
/// [`MulDiv<B, D>`](crate::MulDiv) vouch for `B` and `D` in generic code. It is `Copy` so that a `const fn` which takes
/// the operands themselves need not drop them.
#[diagnostic::on_unimplemented(
    message = "the type of an operand is inferred too late for this division",
    label = "write out the operands' types where they are declared, as in `|n: BigInt|`"
)]
pub trait ConstOperands: Copy {
    /// The dividend, or the first factor.
    type First: Operand;
    /// The second factor or the origin, or else the dividend again.
    type Factor: Operand;
    type Divisor: Operand;
    type Quotient: Operand;
    type Remainder: Operand;
    type SignedRemainder: Operand;
}

/// Just those types, in that order.
pub type Operands<A, B, D, Q, R, S> = core::marker::PhantomData<(A, B, D, Q, R, S)>;

#[diagnostic::do_not_recommend]
impl<A: Operand, B: Operand, D: Operand, Q: Operand, R: Operand, S: Operand> ConstOperands
    for Operands<A, B, D, Q, R, S>
{
    type First = A;
    type Factor = B;
    type Divisor = D;
    type Quotient = Q;
    type Remainder = R;
    type SignedRemainder = S;
}

/// The results that the use `K` wants of the operands `T`, and the same as the user gets them.
pub type PickedOf<K, T> = Picked<
    K,
    <T as ConstOperands>::Quotient,
    <T as ConstOperands>::Remainder,
    <T as ConstOperands>::SignedRemainder,
>;
pub type OutputOf<K, T> = <<K as Ask>::Policy as Policy>::Output<PickedOf<K, T>>;

/// The output for a `Pair` of the scalar type `$B`, and perhaps an error.
///
/// Most uses give one bare number. That is read straight out of the pair, which spares the call to [`assemble`].
macro_rules! output {
    ($K:ty, $T:ty, $results:ident: $B:ty, $error:expr) => {{
        use $crate::operand::output::{assemble, bare_number};
        match const { bare_number::<$K, $T, $B>() } {
            0 => $crate::operand::output::output!(@read $results.0, $error, OutputOf<$K, $T>),
            1 => $crate::operand::output::output!(@read $results.1, $error, OutputOf<$K, $T>),
            _ => assemble::<$K, $T, $B>(&$results, &$error),
        }
    }};
    (@read $number:expr, $error:expr, $type:ty) => {{
        if let Some(error) = $error {
            error.panic()
        }
        // SAFETY: the output is a plain operand, and is no more than the first bytes of this number.
        unsafe { core::ptr::read(&raw const $number as *const $type) }
    }};
}
pub(crate) use output;

/// The same in a `ManuallyDrop`, for [`take!`].
macro_rules! undropped {
    ($K:ty, $T:ty, $results:ident: $B:ty, $error:expr) => {{
        use $crate::operand::output::{NOT_BARE, assemble, bare_number};
        if const { bare_number::<$K, $T, $B>() == NOT_BARE } {
            core::mem::ManuallyDrop::new(assemble::<$K, $T, $B>(&$results, &$error))
        } else if let Some(error) = $error {
            error.panic()
        } else {
            let bits = if <$K>::QUOTIENT { $results.0 } else { $results.1 };
            // SAFETY: as in `output!`.
            unsafe { $crate::operand::layout::Overlay::<$B, OutputOf<$K, $T>> { bits }.value }
        }
    }};
}
pub(crate) use undropped;

/// The value in a `ManuallyDrop` that holds only results. In a constant, `into_inner` would be four calls.
macro_rules! take {
    ($results:expr => $type:ty) => {{
        let results: &core::mem::ManuallyDrop<$type> = &$results;
        // SAFETY: a `ManuallyDrop` is laid out as its contents, and never drops them. Results own nothing, as they are
        // built from numbers alone, so even a second copy would be sound.
        unsafe { core::ptr::read(&raw const *results as *const $type) }
    }};
}
pub(crate) use take;

/// 0 or 1 if the output is just the first bytes of that field of a `Pair<B>`. Otherwise [`NOT_BARE`].
pub(crate) const fn bare_number<K: Ask, T: ConstOperands, B: Scalar>() -> u8 {
    let lies_within =
        size_of::<OutputOf<K, T>>() <= size_of::<B>() && align_of::<OutputOf<K, T>>() <= align_of::<B>();
    match (K::QUOTIENT, K::HAS_SECOND, K::SIGNED_REMAINDER) {
        _ if <K::Policy>::GIVES_OPTION || <K::Policy>::GIVES_RESULT || !lies_within => NOT_BARE,
        (true, false, _) if is_first_bytes::<T::Quotient, B>() => 0,
        (false, _, false) if is_first_bytes::<T::Remainder, B>() => 1,
        (false, _, true) if is_first_bytes::<T::SignedRemainder, B>() => 1,
        _ => NOT_BARE,
    }
}
pub(crate) const NOT_BARE: u8 = 2;

/// Whether an `O` can be read from the start of a `B`: it is plain, and its number is the `B` or the low bytes of it.
const fn is_first_bytes<O: Operand, B: Scalar>() -> bool {
    let (own, given) = (size_of::<O::Scalar>(), size_of::<B>());
    is_exactly::<O>(Form::Plain) && (own == given || own < given && cfg!(target_endian = "little"))
}

/// [`output!`] for every kind of use.
#[track_caller]
#[inline(always)]
pub(crate) const fn assemble<K: Ask, T: ConstOperands, B: Scalar>(
    results: &Pair<B>,
    error: &Option<DivisionError>,
) -> OutputOf<K, T> {
    /// Moves a result, or a value made of results, into the type that generic code knows it by.
    macro_rules! moved {
        (results.$which:tt as $type:ty) => {
            moved!(@ if const { is_first_bytes::<$type, B>() } {
                // SAFETY: this leaves a valid number at the start, and by the proof a plain operand needs no more.
                unsafe { Overlay::<B, $type> { bits: results.$which }.value }
            } else {
                convert::<B, $type>(results.$which)
            })
        };
        (@ $undropped:expr) => {{
            let undropped = $undropped;
            // SAFETY: `Wanted` and `Policy` promise that in this arm the two types are one.
            unsafe { core::ptr::read(&raw const undropped as *const _) }
        }};
        ($value:expr) => { moved!(@ ManuallyDrop::new($value)) };
    }
    macro_rules! beside_quotient {
        ($type:ty) => {
            if K::QUOTIENT {
                let pair: (T::Quotient, $type) =
                    (moved!(results.0 as T::Quotient), moved!(results.1 as $type));
                moved!(pair)
            } else {
                moved!(results.1 as $type)
            }
        };
    }

    if let Some(error) = *error {
        return if <K::Policy>::GIVES_OPTION {
            moved!(None::<PickedOf<K, T>>)
        } else if <K::Policy>::GIVES_RESULT {
            moved!(Err::<PickedOf<K, T>, _>(error))
        } else {
            error.panic()
        };
    }
    let picked: PickedOf<K, T> = if !K::HAS_SECOND {
        moved!(results.0 as T::Quotient)
    } else if K::SIGNED_REMAINDER {
        beside_quotient!(T::SignedRemainder)
    } else {
        beside_quotient!(T::Remainder)
    };
    if <K::Policy>::GIVES_OPTION {
        moved!(Some(picked))
    } else if <K::Policy>::GIVES_RESULT {
        moved!(Ok::<_, DivisionError>(picked))
    } else {
        moved!(picked)
    }
}

/// The `Duration` of so many nanoseconds, or on a big-endian target the number that has these low bits.
#[inline(always)]
const fn convert<B: Scalar, O: Operand>(bits: B) -> ManuallyDrop<O> {
    if const { is_exactly::<O>(Form::Duration) } {
        // SAFETY: only `Duration` has this form.
        return unsafe { Overlay { bits: duration(to_bits(bits)) }.value };
    }
    if const { !is_exactly::<O>(Form::Plain) || cfg!(target_endian = "little") } {
        panic!("only a plain number is built, and from bits of at least its own width");
    }
    // SAFETY: as in `cast`. The low bits now come first, and no scalar has more.
    unsafe { Overlay { bits: to_bits(bits) << (128 - 8 * size_of::<O::Scalar>()) }.value }
}

#[inline]
pub(crate) const fn duration(nanoseconds: u128) -> Duration {
    let (seconds, rest) = w128::truncate::<CONSTANT>(nanoseconds, 1_000_000_000);
    Duration::new(seconds as u64, rest as u32)
}
