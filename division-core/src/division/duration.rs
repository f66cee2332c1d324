//! The traits for `Duration`, which counts as its nanoseconds.

use super::field::bare_remainder;
use super::integer_division::IntegerDivision;
use super::mul_div::MulDiv;
use super::newtype::{FieldDivisor, FieldFactor};
use super::primitives::{ConstDivision, DivisorOf, NumberOf, answer, division, product};
use super::product_division::ProductDivision;
use crate::arithmetic::prepared::Fixed;
use crate::operand::dispatch;
use crate::operand::divisor::Divisor;
use crate::operand::layout::Operand;
use crate::rules::answer::Answer;
use crate::rules::request::Request;
use crate::rules::rounding::set::{ANY_MODE, Modes};
use core::marker::PhantomData;
use core::num::NonZero;
use core::time::Duration;

division!([] Duration, Duration => u128, Duration, i128);
division!([] Duration, &Duration => u128, Duration, i128);
division!([D: DivisorOf<u32>] Duration, D => Duration, Duration, i128);
product!([] Duration, Duration, Duration => Duration, i128);
product!([B: NumberOf<u32>, D: DivisorOf<u32>] Duration, B, D => Duration, i128);

impl ConstDivision<Duration> for Duration {}
impl ConstDivision<&Duration> for Duration {}
impl<Any, D: DivisorOf<Any> + Operand<Scalar = Any>> ConstDivision<D> for Duration {}

impl FieldFactor<PhantomData<Duration>> for u32 {}
impl FieldDivisor<PhantomData<Duration>> for u32 {}
impl FieldDivisor<PhantomData<Duration>> for NonZero<u32> {}
impl FieldDivisor<PhantomData<Duration>> for Divisor<u32> {}
bare_remainder!(i128, Duration, false, N);
