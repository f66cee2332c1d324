//! a·b ÷ d, by the cheapest route that its types, its constants and the target allow.
//!
//! Constants b and d are first put in their lowest terms. So `u64` × 1,000 ÷ 1,000,000 becomes 1/1,000, and
//! takes the first route in the table. `u64` × 44,100 ÷ 48,000 becomes 147/160, and takes the fourth.

use super::types::{MultipliedOut, OperandTypes, OwnWidth};
use super::{constant_reciprocal, is_divisor_of_size, reciprocal};
use crate::arithmetic::integer::Integer;
use crate::arithmetic::prepared::Preparation;
use crate::arithmetic::typed_request::TypedRequest;
use crate::arithmetic::{ResultBits, StaticFacts, by_width, cold_path, target};
use crate::operand::built_in::{range, value};
use crate::operand::layout::{Form, Operand, Scalar, is};
use crate::rules::overflow::OnOverflow;
use crate::rules::rounding::set::Modes;
use core::marker::PhantomData;

/// One a·b ÷ d. `SMALL` is that of its [`OperandTypes`].
struct Product<'a, const MODES: Modes, const SMALL: bool, A, B, D> {
    a: Integer,
    b: Integer,
    d: Integer,
    divisor: &'a D,
    preparation: &'a Preparation,
    request: &'a TypedRequest,
    factors: PhantomData<(A, B)>,
}

#[inline(always)]
pub(super) const fn divide<const MODES: Modes, const SMALL: bool, A: Operand, B: Operand, D: Operand>(
    (a, b, divisor): (&A, &B, &D),
    preparation: &Preparation,
    request: &TypedRequest,
) -> ResultBits {
    let (a, b, d) = (value(a), value(b), value(divisor));
    // A `Divisor`'s reciprocal is for d as it was written.
    let (b, d) = if const { is::<D>(Form::Divisor) } { (b, d) } else { preparation.terms(b, d) };
    let request =
        &TypedRequest { factor: b, dividend: const { range::<A>().times(range::<B>()) }, ..*request };
    Product::<MODES, SMALL, A, B, D> { a, b, d, divisor, preparation, request, factors: PhantomData }.divide()
}

/// Takes the first route that gives a result. Only those whose condition holds are compiled.
macro_rules! routes {
    ($product:ident: $($route:ident if $condition:expr;)* => $last:ident) => {{
        $(if const { $condition } {
            if let Some(results) = $product.$route() {
                return results;
            }
        })*
        $product.$last()
    }};
}

impl<const MODES: Modes, const SMALL: bool, A: Operand, B: Operand, D: Operand>
    Product<'_, MODES, SMALL, A, B, D>
{
    /// The size of the widest operand.
    const BYTES: usize = OperandTypes::<SMALL, A, B, D>::BYTES;
    /// The size of a primitive that holds the product, unless there is none or a `Divisor` does better.
    const PRODUCT_BYTES: usize = {
        let product = OperandTypes::<SMALL, A, B, D>::A.times(OperandTypes::<SMALL, A, B, D>::B);
        let is_ruled_out = product.is_unbounded() || is_divisor_of_size::<D>(Self::BYTES);
        if is_ruled_out { usize::MAX } else { MultipliedOut::<MODES, SMALL, A, B, D>::BYTES }
    };

    #[inline(always)]
    const fn divide(&self) -> ResultBits {
        routes! { self:
            at_single_width if !is::<D>(Form::Divisor);
            in_one_register if Self::PRODUCT_BYTES <= target::REGISTER;
            by_shift        if Self::PRODUCT_BYTES > target::REGISTER && Self::PRODUCT_BYTES <= target::WIDEST_SHIFT;
            by_fraction     if Self::BYTES <= 8 && target::multiplies_faster_than_it_divides(Self::BYTES);
            => at_double_width
        }
    }

    /// By a constant ratio, a product that fits the operands' own width needs no more. That is every product for
    /// 1/d. For a whole ratio, or where wide products are slow, it is worth a comparison to find out.
    #[inline(always)]
    const fn at_single_width(&self) -> Option<ResultBits> {
        if !matches!(self.preparation, Preparation::Ratio(_)) {
            return None;
        }
        // Under the other policies overflow may be common, and the branch a coin toss.
        let worth_a_comparison = const { Self::PRODUCT_BYTES > target::REGISTER }
            && matches!(self.request.request.on_overflow, OnOverflow::Fail)
            && (self.d.magnitude() == 1 || const { !target::multiplies_faster_than_it_divides(Self::BYTES) });
        by_width!({ OwnWidth::<MODES, SMALL, A, B, D>::BYTES } bytes, w => {
            let n = if self.b.bits == 1 {
                self.a
            } else if !worth_a_comparison {
                return None;
            } else if let Some(n) = w::mixed::checked_product::<OwnWidth<MODES, SMALL, A, B, D>>(self.a, self.b) {
                n
            } else {
                return None;
            };
            let by = if const { target::single_width_needs_reciprocal(size_of::<w::U>()) } {
                constant_reciprocal(self.d.magnitude(), self.preparation, OwnWidth::<MODES, SMALL, A, B, D>::SIGNED)
            } else {
                None
            };
            Some(w::mixed::divide::<OwnWidth<MODES, SMALL, A, B, D>>(n, self.d, by.as_ref(), self.request))
        })
    }

    /// Within a register the compiler divides by a constant best, and can vectorise the user's loop. It cannot
    /// see into a `Scale`.
    #[inline(always)]
    const fn in_one_register(&self) -> Option<ResultBits> {
        if matches!(self.preparation, Preparation::Scale(_)) {
            return None;
        }
        by_width!({ Self::PRODUCT_BYTES } bytes, w => {
            Some(w::mixed::divide::<MultipliedOut<MODES, SMALL, A, B, D>>(w::mixed::product::<MultipliedOut<MODES, SMALL, A, B, D>>(self.a, self.b), self.d, None, self.request))
        })
    }

    /// A power of two needs no division, even beyond a register.
    #[inline(always)]
    const fn by_shift(&self) -> Option<ResultBits> {
        if matches!(self.preparation, Preparation::Scale(_)) || !self.d.may_be_power_of_two() {
            return None;
        }
        cold_path();
        by_width!({ Self::PRODUCT_BYTES } bytes, w => {
            w::mixed::shift::<MultipliedOut<MODES, SMALL, A, B, D>>(w::mixed::product::<MultipliedOut<MODES, SMALL, A, B, D>>(self.a, self.b), self.d, self.request)
        })
    }

    /// A prepared ratio takes three multiplications.
    #[inline(always)]
    const fn by_fraction(&self) -> Option<ResultBits> {
        let Some(fraction) = self.preparation.fraction() else { return None };
        by_width!({ Self::BYTES } bytes, w => {
            Some(w::ratio::divide(self.a, (self.b, self.d), w::ratio::narrow(fraction), self.request))
        })
    }

    /// The general rule.
    #[inline(always)]
    const fn at_double_width(&self) -> ResultBits {
        by_width!({ Self::BYTES } bytes, w => {
            let signed = const { is_divisor_of_size::<D>(size_of::<w::U>()) && <D::Scalar>::SIGNED };
            let by = if const { is_divisor_of_size::<D>(size_of::<w::U>()) } {
                reciprocal(self.divisor, self.preparation, signed, false)
            } else if const { target::double_width_needs_reciprocal(size_of::<w::U>()) } {
                constant_reciprocal(self.d.magnitude(), self.preparation, signed)
            } else {
                None
            };
            let n = w::double::Dividend::from_factors(self.a, self.b);
            w::double::divide(n, self.d, (by.as_ref(), signed), self.request)
        })
    }
}
