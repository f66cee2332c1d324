//! What the types of a use with `=>` or an origin settle when it is compiled: above all, the one primitive to work in.
//!
//! It goes by the operands' ranges, and a literal's range is set by its value. The product of two `i16`s needs 31
//! bits, and so with `1 << 15` as the divisor all fits an `i32`, with room to round.

use crate::adapt::narrowing::Narrowing;
use crate::adapt::range::Range;
use crate::kernel::target::REGISTER;
use crate::operand::built_in::{is_literal, range};
use crate::operand::layout::{Form, Operand, Scalar, is};
use crate::operand::output::ConstOperands;
use crate::rules::ask::Ask;
use crate::rules::policy::{OnOverflow, Policy};

/// What is divided.
#[derive(Clone, Copy)]
pub enum Shape {
    Single,
    /// The first operand, less an origin.
    Distance,
    Product {
        is_scaled: bool,
    },
}

pub struct Plan {
    /// The primitive to work in.
    pub primitive: Range,
    /// The divisors that may be used in the primitive. With `has_room`, only those that fit beside the product.
    pub divisors: Range,
    /// Whether the operands' types make sure that their values suit the primitive, so that none is tested at run time.
    pub holds_all: bool,
    /// Whether the dividend is a product that fits the primitive, even with a divisor added.
    pub has_room: bool,
    /// Whether a result that overflows the primitive is divided again by the general routine, as it may yet fit its
    /// own type.
    pub retries: bool,
    /// The policy for the primitive.
    pub on_overflow: OnOverflow,
    pub narrowing: Narrowing,
    /// The values of the quotient's type, and of the second result's.
    pub results: (Range, Range),
    /// The unsigned primitive that holds every operand's magnitude.
    pub magnitudes: Range,
}

impl Plan {
    pub const fn of<K: Ask, T: ConstOperands>(shape: Shape) -> Self {
        let (a, b, d) = (range::<T::First>(), range::<T::Factor>(), range::<T::Divisor>());
        let dividend = match shape {
            Shape::Single => a,
            Shape::Distance => a.minus(b),
            Shape::Product { .. } => a.times(b),
        };
        let primitive = choose_primitive::<K, T>(shape, dividend);
        let spare = primitive.max.saturating_sub(dividend.max);
        // A divisor such as `1 << k` has no bounds. If over a quarter of the range is spare, that most likely holds it,
        // and it is tested against `divisors` at run time.
        let has_room = matches!(shape, Shape::Product { .. })
            && primitive.contains(dividend)
            && (d.max < spare || is::<T::Divisor>(Form::Untyped) && spare > primitive.max / 4);
        let divisors = if has_room { Range { max: spare - 1, ..primitive } } else { primitive };

        let second =
            if K::SIGNED_REMAINDER { range::<T::SignedRemainder>() } else { range::<T::Remainder>() };
        let narrowing = Narrowing::new::<K>(primitive, range::<T::Quotient>(), second);
        let quotient_may_overflow = K::QUOTIENT
            && (!primitive.contains(dividend)
                || primitive.signed && d.signed && dividend.max == primitive.max);
        let second_may_overflow =
            K::MULTIPLE || K::SIGNED_REMAINDER && !primitive.signed && d.max > primitive.max / 2;
        let retries = quotient_may_overflow && !narrowing.quotient.is_within
            || second_may_overflow && !narrowing.second.is_within
            || K::MULTIPLE && matches!(shape, Shape::Distance);
        // A result that had wrapped in the primitive might pass for a `Duration`.
        let all_wrap =
            (!K::QUOTIENT || narrowing.quotient.wraps) && (!K::HAS_SECOND || narrowing.second.wraps);
        let (on_overflow, retries) = match <K::Policy>::ON_OVERFLOW {
            Some(OnOverflow::Wrap) if !all_wrap => (OnOverflow::Fail, true),
            Some(policy) if !retries => (policy, false),
            _ => (OnOverflow::Fail, retries),
        };
        Self {
            primitive,
            divisors,
            holds_all: primitive.contains(a) && primitive.contains(b) && divisors.contains(d),
            has_room,
            retries,
            on_overflow,
            narrowing,
            results: (range::<T::Quotient>(), second),
            magnitudes: Range::of_integer(a.beside(b).beside(d).bytes, false),
        }
    }
}

/// Picks the primitive that holds every possible value, if that is about as quick as the one that the values are likely
/// to fit. It counts as quick up to `quick_bytes`. Otherwise it picks the likely one, widened to hold any literal.
const fn choose_primitive<K: Ask, T: ConstOperands>(shape: Shape, dividend: Range) -> Range {
    let (a, b, d) = (range::<T::First>(), range::<T::Factor>(), range::<T::Divisor>());
    let likely = likely_primitive::<K, T>(shape);
    let quick_bytes = match shape {
        // A `Scale` or a `Divisor` is prepared for one width, so widening would waste it.
        Shape::Product { is_scaled: true } => 0,
        _ if is::<T::Divisor>(Form::Divisor) => 0,
        Shape::Product { .. } => 8,
        // Beyond 32 bits, a loop that divides by a constant is no longer vector code.
        _ if K::BY_CONSTANT => 4,
        _ => REGISTER,
    };
    let misses_a_literal = is_literal::<T::First>() && !likely.contains(a)
        || is_literal::<T::Factor>() && !likely.contains(b)
        || is_literal::<T::Divisor>() && !likely.contains(d);
    match (dividend.or(a).or(b).or(d).primitive(), a.or(b).or(d).primitive()) {
        (Some(exact), _) if exact.bytes <= quick_bytes || exact.bytes <= likely.bytes => exact,
        (_, Some(of_operands)) if misses_a_literal => of_operands,
        _ => likely,
    }
}

const fn likely_primitive<K: Ask, T: ConstOperands>(shape: Shape) -> Range {
    let (b, d) = (likely::<T::Factor>(), likely::<T::Divisor>());
    let mut dividend = likely::<T::First>().beside(b);
    // A negative factor or origin is far commoner than a number with its top bit set.
    if b.signed && !is_unbounded::<T::Factor>() {
        dividend = Range::of_integer(dividend.bytes, true);
    }
    let doubled =
        Range::of_integer(if dividend.bytes < 16 { 2 * dividend.bytes } else { 16 }, dividend.signed);
    match shape {
        // Such a divisor is mostly a fixed-point scale, as large as the factors or larger.
        Shape::Product { .. } if is_unbounded::<T::Divisor>() => doubled,
        Shape::Product { .. } if range::<T::Quotient>().bytes > dividend.bytes => doubled.beside(d),
        // A variable shift may pass the dividend's width, but a constant one should not widen it.
        _ if is_unbounded::<T::Divisor>() && !K::BY_CONSTANT => {
            dividend.beside(Range::of_integer(REGISTER, true))
        }
        _ if is_unbounded::<T::Divisor>() => dividend.beside(Range::of_integer(4, true)),
        _ => dividend.beside(d),
    }
}

/// Whether it is arithmetic on bare literals that depends on a name, as `1 << k` does.
const fn is_unbounded<O: Operand>() -> bool {
    is::<O>(Form::Untyped) && !is_literal::<O>()
}

/// The primitive that the operand's value is likely to fit.
const fn likely<O: Operand>() -> Range {
    let whole = range::<O>();
    let signed = if is::<O>(Form::Wide) { <O::Scalar>::SIGNED } else { whole.signed };
    Range::of_integer(if is_unbounded::<O>() { 8 } else { whole.bytes }, signed)
}
