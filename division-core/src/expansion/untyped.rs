//! Arithmetic on bare literals, where no other operand gives them a type.
//!
//! After `=>`, Rust would make `1 << k` an `i32`. So the macros write it as `shl(literal(1), k)` instead, and
//! these functions give the mathematical value. One that no primitive holds is a panic in every profile, and a
//! compile error if it is made of literals alone.
#![expect(missing_docs, reason = "each is the operator that it is named after")]

pub use crate::adapt::integer::Integer;
use crate::operand::built_in::value;
use crate::operand::layout::{Number, Operand};
use crate::operand::primitive::Primitive;
use crate::rules::error::DivisionError;

/// What a bare literal may be shifted by.
#[diagnostic::on_unimplemented(
    message = "a bare literal cannot be shifted by a `{Self}`",
    label = "expected a primitive integer as the count: for a `NonZero`, write `.get()`"
)]
pub trait ShiftCount: Operand + Copy {}

#[diagnostic::do_not_recommend]
impl<N: Number<__Of: Primitive> + Copy> ShiftCount for N {}

/// Makes the compiler infer a signed type for a bare literal. Its remainder then has that same type in every mode.
#[inline(always)]
pub const fn signed<T: core::ops::Neg>(literal: T) -> T {
    literal
}

#[inline(always)]
pub const fn literal(value: u128) -> Integer {
    Integer::unsigned(value)
}

/// The bits that the value needs apart from its sign: the `LENGTH` of a [`Literal`](crate::operand::layout::Literal).
pub const fn length(value: Integer) -> u32 {
    u128::BITS - (if value.negative { !value.bits } else { value.bits }).leading_zeros()
}

pub const fn is_negative(value: Integer) -> bool {
    value.negative
}

/// The value with this sign and magnitude, unless the magnitude has `overflowed` or is too large for the sign.
#[track_caller]
#[inline(always)]
const fn exact(negative: bool, (magnitude, overflowed): (u128, bool)) -> Integer {
    if overflowed || negative && magnitude > i128::MIN.unsigned_abs() {
        panic!("arithmetic on bare literals must stay between `i128::MIN` and `u128::MAX`");
    }
    Integer::from_magnitude(negative && magnitude != 0, magnitude)
}

/// The sum of two values, each given by its sign and magnitude.
#[track_caller]
#[inline(always)]
const fn sum((a_negative, a): (bool, u128), (b_negative, b): (bool, u128)) -> Integer {
    if a_negative == b_negative {
        exact(a_negative, a.overflowing_add(b))
    } else {
        exact(if a < b { b_negative } else { a_negative }, (a.abs_diff(b), false))
    }
}

/// The value with these low bits in two's complement, and this sign. A negative one with no bits set is −2¹²⁸.
#[track_caller]
#[inline(always)]
const fn of_bits(bits: u128, negative: bool) -> Integer {
    exact(negative, (Integer { bits, negative }.magnitude(), negative && bits == 0))
}

#[track_caller]
#[inline(always)]
const fn places(count: &impl Operand) -> u128 {
    assert!(!value(count).negative, "a shift cannot be by a negative count");
    value(count).bits
}

#[track_caller]
#[inline(always)]
const fn divisor(d: Integer) -> u128 {
    if d.bits == 0 { DivisionError::DivisionByZero.panic() } else { d.magnitude() }
}

macro_rules! operators {
    ($($name:ident($($operand:ident: $type:ty),*) $body:block)*) => {$(
        #[track_caller]
        #[cfg_attr(debug_assertions, inline)]
        #[cfg_attr(not(debug_assertions), inline(always))]
        pub const fn $name($($operand: $type),*) -> Integer $body
    )*};
}

operators! {
    neg(a: Integer) { exact(!a.negative, (a.magnitude(), false)) }
    not(a: Integer) { of_bits(!a.bits, !a.negative) }
    add(a: Integer, b: Integer) { sum((a.negative, a.magnitude()), (b.negative, b.magnitude())) }
    sub(a: Integer, b: Integer) { sum((a.negative, a.magnitude()), (!b.negative, b.magnitude())) }
    mul(a: Integer, b: Integer) { exact(a.negative != b.negative, a.magnitude().overflowing_mul(b.magnitude())) }
    div(a: Integer, b: Integer) { exact(a.negative != b.negative, (a.magnitude() / divisor(b), false)) }
    rem(a: Integer, b: Integer) { exact(a.negative, (a.magnitude() % divisor(b), false)) }
    and(a: Integer, b: Integer) { of_bits(a.bits & b.bits, a.negative & b.negative) }
    or(a: Integer, b: Integer) { of_bits(a.bits | b.bits, a.negative | b.negative) }
    xor(a: Integer, b: Integer) { of_bits(a.bits ^ b.bits, a.negative ^ b.negative) }
    shl(a: Integer, count: impl ShiftCount) {
        let (x, places) = (a.magnitude(), places(&count));
        // This is the usual case, and it needs no 128-bit shift.
        if !a.negative && x == 1 && places < u64::BITS as u128 {
            return literal((1u64 << places) as u128);
        }
        exact(a.negative, (x.wrapping_shl(places as u32), x != 0 && places > x.leading_zeros() as u128))
    }
    shr(a: Integer, count: impl ShiftCount) {
        let (sign, places) = ((a.negative as u128).wrapping_neg(), places(&count));
        of_bits(sign ^ if places < 128 { (a.bits ^ sign) >> places } else { 0 }, a.negative)
    }
}
