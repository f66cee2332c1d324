//! Choosing the primitive to divide in, from the operands' types.
//!
//! Most values of the 128-bit types are small, as is any `Duration` of under 584 years. So a division that has
//! such an operand is compiled twice: with `SMALL`, as if that type were narrower, and without. A test at run
//! time picks between them, and folds away for constants. For `u128` by `u32`, the small case is `u64` by `u32`.

use super::is_divisor_of_size;
use crate::arithmetic::StaticFacts;
use crate::arithmetic::integer::Integer;
use crate::arithmetic::range::Range;
use crate::operand::built_in::range;
use crate::operand::layout::{Form, Operand, is};
use crate::rules::rounding::set::Modes;
use core::marker::PhantomData;

/// The types of a division's operands: the first `A`, a factor or origin `B`, and the divisor `D`. Where there
/// is no such `B`, it is `A` again.
pub(super) struct OperandTypes<const SMALL: bool, A, B, D>(PhantomData<(A, B, D)>);

impl<const SMALL: bool, A: Operand, B: Operand, D: Operand> OperandTypes<SMALL, A, B, D> {
    pub const A: Range = Self::values::<A>();
    pub const B: Range = Self::values::<B>();
    pub const D: Range = Self::values::<D>();
    /// The size of the widest.
    pub const BYTES: usize = Self::A.to_divide_by(Self::B).to_divide_by(Self::D).bytes();

    const fn values<O: Operand>() -> Range {
        let whole = range::<O>();
        if !SMALL || whole.bytes() < 16 {
            whole
        } else if is::<O>(Form::Untyped) && is_narrow::<A>() && is_narrow::<B>() && is_narrow::<D>() {
            // So that `1 << BITS` does not widen a division of 32 bits.
            Range::of_integer(4, true)
        } else {
            Range::of_integer(8, whole.signed)
        }
    }

    /// Whether there is a small case, and these values are in it.
    #[inline(always)]
    pub const fn hold(a: Integer, b: Integer, d: Integer) -> bool {
        (const { OperandTypes::<false, A, B, D>::BYTES == 16 && !is_divisor_of_size::<D>(16) })
            && Self::A.holds(a) & Self::B.holds(b) & Self::D.holds(d)
    }
}

const fn is_narrow<O: Operand>() -> bool {
    is::<O>(Form::Untyped) || size_of::<O::Scalar>() <= 4
}

/// Defines the facts of a single-width division by `D`, in the primitive that suits it and the dividend.
macro_rules! facts {
    ($(#[$doc:meta])* $name:ident: |$a:ident, $b:ident| $dividend:expr, stays_in_range: $stays:literal) => {
        $(#[$doc])*
        pub(super) struct $name<const MODES: Modes, const SMALL: bool, A, B, D>(PhantomData<(A, B, D)>);

        impl<const MODES: Modes, const SMALL: bool, A: Operand, B: Operand, D: Operand> $name<MODES, SMALL, A, B, D> {
            const DIVIDEND: Range = {
                let ($a, $b) = (OperandTypes::<SMALL, A, B, D>::A, OperandTypes::<SMALL, A, B, D>::B);
                $dividend
            };
            /// The size of that primitive.
            pub const BYTES: usize = Self::DIVIDEND.to_divide_by(OperandTypes::<SMALL, A, B, D>::D).bytes();
        }

        impl<const MODES: Modes, const SMALL: bool, A: Operand, B: Operand, D: Operand> StaticFacts for $name<MODES, SMALL, A, B, D> {
            const MODES: Modes = MODES;
            const SIGNED: bool = Self::DIVIDEND.to_divide_by(OperandTypes::<SMALL, A, B, D>::D).signed;
            const HAS_HEADROOM: bool = $stays && Self::DIVIDEND.leaves_room_for(OperandTypes::<SMALL, A, B, D>::D);
        }
    };
}

facts! {
    /// The dividend is an `A`.
    Single: |a, _b| a, stays_in_range: true
}
facts! {
    /// It is any `A` times any `B`.
    MultipliedOut: |a, b| a.times(b), stays_in_range: true
}
facts! {
    /// It is a product that happens to fit the primitive in which an `A` would be divided.
    OwnWidth: |a, _b| a, stays_in_range: false
}
