//! The operands that are more than a plain number, and any operand as its value.

use super::bits::{integer, to_bits};
use super::divisor::Divisor;
use super::layout::{BuiltIn, Form, Layout, Operand, Reference, Scalar, form, is, is_indirect};
use super::primitive::{Primitive, for_each_primitive};
use super::scale::Scale;
use super::wide::Wide;
use crate::adapt::integer::Integer;
use crate::adapt::range::Range;
use core::num::NonZero;
use core::time::Duration;

/// Makes a type the operand of one form, and perhaps defines the function that reads it whole.
macro_rules! built_in {
    ($type:ty $(where $t:ident)?: $form:ident over $scalar:ty $(, read by $read:ident -> $whole:ty)?) => {
        impl$(<$t: Primitive>)? BuiltIn for $type {}
        impl$(<$t: Primitive>)? Operand for $type {
            type Scalar = $scalar;
            // SAFETY: each line below pairs a type with its own form. `NonZero<T>` has the layout of `T`,
            // and a `Divisor` is `repr(C)`.
            const __LAYOUT: Layout<Self, $scalar> = unsafe { Layout::new(Form::$form) };
        }
        $(#[inline(always)]
        pub(crate) const fn $read<O: Operand>(operand: &O) -> &$whole {
            if const { !is::<O>(Form::$form) } {
                unreachable!()
            }
            let reference = Reference::<O, $whole> { operand };
            // SAFETY: only this type has this form, or a transparent wrapper of it, or a reference to one.
            unsafe { if const { is_indirect::<O>() } { reference.indirect } else { reference.direct } }
        })?
    };
    ($integer:ty, $signed:ty, $unsigned:ty) => {
        built_in!(NonZero<$integer>: NonZero over $integer);
    };
}
for_each_primitive!(built_in);
built_in!(Divisor<T> where T: Divisor over T, read by as_divisor -> Divisor<O::Scalar>);
built_in!(Scale<T> where T: Scale over T, read by as_scale -> Scale<O::Scalar>);
built_in!(Wide<T> where T: Wide over T, read by as_wide -> Wide<O::Scalar>);
built_in!(Duration: Duration over u128, read by as_duration -> Duration);
built_in!(Integer: Untyped over i128, read by as_untyped -> Integer);

/// The value of an operand that stands for one integer. A `Duration` counts as its nanoseconds. Of a `Wide` of 128
/// bits, which no `Integer` holds, it gives the low half.
#[inline(always)]
pub(crate) const fn value<O: Operand>(operand: &O) -> Integer {
    if const { is::<O>(Form::Duration) } {
        Integer::unsigned(as_duration(operand).as_nanos())
    } else if const { is::<O>(Form::Untyped) } {
        *as_untyped(operand)
    } else if const { is::<O>(Form::Wide) } {
        let Wide { high, low } = as_wide(operand);
        let (high, bits) = (integer(high), const { 8 * size_of::<O::Scalar>() });
        Integer { bits: high.bits << 1 << (bits - 1) | to_bits(*low), ..high }
    } else {
        integer(operand)
    }
}

/// The values that it may have.
pub(crate) const fn range<O: Operand>() -> Range {
    let (bytes, signed) = (size_of::<O::Scalar>(), <O::Scalar>::SIGNED);
    match form::<O>() {
        _ if is_literal::<O>() => O::__LAYOUT.values.unwrap(),
        Form::Duration => Range::DURATION,
        Form::Wide if bytes < 16 => Range::of_integer(2 * bytes, signed),
        Form::Wide | Form::Untyped => Range::UNBOUNDED,
        _ => Range::of_integer(bytes, signed),
    }
}

/// Whether it is a [`Literal`](super::layout::Literal).
pub(crate) const fn is_literal<O: Operand>() -> bool {
    O::__LAYOUT.values.is_some()
}
