//! The operands that are more than a plain number, and any operand as its value.

use super::bits::integer;
use super::divisor::Divisor;
use super::layout::{BuiltIn, Form, Layout, Operand, Overlay, Scalar, cast, is, is_exactly, number, start};
use super::primitive::{Primitive, for_each_primitive};
use super::scale::Scale;
use super::wide::Wide;
use crate::arithmetic::integer::Integer;
use crate::arithmetic::range::Range;
use crate::arithmetic::{by_width, duration};
use core::mem::{ManuallyDrop, offset_of};
use core::num::NonZero;
use core::time::Duration;

/// Makes a type the operand of one form, and perhaps defines the function that reads it whole.
macro_rules! built_in {
    ($type:ty $(where $t:ident)?: $form:ident over $scalar:ty, at $offset:expr $(, read by $read:ident -> $whole:ty)?) => {
        impl$(<$t: Primitive>)? BuiltIn for $type {}
        impl$(<$t: Primitive>)? Operand for $type {
            type Scalar = $scalar;
            // SAFETY: each line below pairs a type with its own form. `NonZero<T>` has the layout of `T`.
            const __LAYOUT: Layout<Self, $scalar> = unsafe { Layout::new(Form::$form, $offset) };
        }
        $(#[inline(always)]
        pub(crate) const fn $read<O: Operand>(operand: &O) -> &$whole {
            if const { !is::<O>(Form::$form) } {
                unreachable!()
            }
            // SAFETY: only this type has this form.
            unsafe { &*(start(operand) as *const $whole) }
        })?
    };
    ($integer:ty, $signed:ty, $unsigned:ty) => {
        built_in!(NonZero<$integer>: NonZero over $integer, at 0);
    };
}
for_each_primitive!(built_in);
built_in!(Divisor<T> where T: Divisor over T, at offset_of!(Self, value), read by as_divisor -> Divisor<O::Scalar>);
built_in!(Scale<T> where T: Scale over T, at 0, read by as_scale -> Scale<O::Scalar>);
built_in!(Wide<T> where T: Wide over T, at 0, read by as_wide -> Wide<O::Scalar>);
built_in!(Duration: Duration over u128, at 0, read by as_duration -> Duration);
built_in!(Integer: Untyped over i128, at 0, read by as_untyped -> Integer);

/// The value of an operand that stands for one integer. A `Duration` counts as its nanoseconds.
#[inline(always)]
pub(crate) const fn value<O: Operand>(operand: &O) -> Integer {
    if const { is::<O>(Form::Duration) } {
        Integer::unsigned(as_duration(operand).as_nanos())
    } else if const { is::<O>(Form::Untyped) } {
        *as_untyped(operand)
    } else {
        integer(number(operand))
    }
}

/// The values that it may have.
pub(crate) const fn range<O: Operand>() -> Range {
    if is::<O>(Form::Duration) {
        Range::DURATION
    } else if is::<O>(Form::Untyped) {
        Range::UNBOUNDED
    } else {
        Range::of_integer(size_of::<O::Scalar>(), <O::Scalar>::SIGNED)
    }
}

/// Builds the result that has these low bits. Those of a `Duration` are [packed](duration::pack).
#[inline(always)]
pub(crate) const fn build<O: Operand>(bits: u128) -> O {
    if const { is_exactly::<O>(Form::Duration) } {
        // SAFETY: only `Duration` has this form.
        ManuallyDrop::into_inner(unsafe { Overlay { bits: duration::unpack(bits) }.value })
    } else {
        by_width!(O::Scalar, w => cast(bits as w::U))
    }
}
