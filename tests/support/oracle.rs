//! Division from its definition, on integers that are too wide to overflow. It shares no code with
//! the library.

use idiv::{DivisionError, Rounding};
use std::ops::{Add, Div, Mul, Neg, Sub};

pub trait Whole:
    Clone
    + Ord
    + From<i8>
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Neg<Output = Self>
{
}

impl Whole for i32 {}
impl Whole for i128 {}
impl Whole for num_bigint::BigInt {}

/// The quotient that `mode` picks, or `None` if it is `exact` and there is none. d is not zero.
#[inline(always)]
pub fn quotient<N: Whole>(n: &N, d: &N, mode: Rounding) -> Option<N> {
    let [zero, one, two] = [0, 1, 2].map(N::from);
    let abs = |x: &N| x.clone().max(-x.clone());
    let remainder = |q: &N| n.clone() - d.clone() * q.clone();
    let truncated = n.clone() / d.clone();
    if remainder(&truncated) == zero {
        return Some(truncated);
    }
    // n/d lies strictly between two integers.
    let below = if (*n < zero) == (*d < zero) { truncated } else { truncated - one.clone() };
    let above = below.clone() + one;
    let (r_below, r_above) = (remainder(&below), remainder(&above));
    let nearest =
        |on_tie: bool| if abs(&r_below) == abs(&r_above) { on_tie } else { abs(&r_below) < abs(&r_above) };
    let smaller = abs(&below) < abs(&above);
    let even = below.clone() / two.clone() * two.clone() == below;
    let take_below = match mode {
        Rounding::Floor => true,
        Rounding::Ceiling => false,
        Rounding::Truncate => smaller,
        Rounding::Away => !smaller,
        Rounding::Euclidean => r_below >= zero,
        Rounding::Balanced => (-abs(d)..abs(d)).contains(&(two * r_below.clone())),
        Rounding::Round => nearest(even),
        Rounding::HalfOdd => nearest(!even),
        Rounding::HalfAway => nearest(!smaller),
        Rounding::HalfTruncate => nearest(smaller),
        Rounding::HalfFloor => nearest(true),
        Rounding::HalfCeiling => nearest(false),
        Rounding::Exact => return None,
        _ => panic!("the oracle lacks {mode}"),
    };
    Some(if take_below { below } else { above })
}

/// A value that follows from a [`quotient`], as a `T`.
#[inline(always)]
pub fn fit<T: TryFrom<i32>>(value: Option<i32>) -> Result<T, DivisionError> {
    T::try_from(value.ok_or(DivisionError::Inexact)?).or(Err(DivisionError::Overflow))
}
