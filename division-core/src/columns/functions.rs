//! The functions that users call.

use super::error::RowError;
use super::input::{ColumnOrValue, Input::Value};
use super::operation::{MULTIPLE, PRODUCT, QUOTIENT, REMAINDER};
use super::rows::divide_rows;
use crate::operand::bits::from_bits;
use crate::operand::primitive::Primitive;
use crate::rules::error::DivisionError;
use crate::rules::rounding::Rounding;

/// Writes the quotient of n ÷ d in each row to `out`.
///
/// # Errors
/// Unequal lengths, a zero divisor, an inexact `exact`, or `MIN` by −1.
///
/// ```
/// # use idiv::{Rounding, columns};
/// let mut out = [0; 3];
/// columns::quotients(&[7, -7, 9], &[2, 2, 4], &mut out, Rounding::Floor)?;
/// assert_eq!(out, [3, -4, 2]);
/// # Ok::<(), columns::RowError>(())
/// ```
#[inline]
pub fn quotients<T: Primitive, N, D>(
    n: impl ColumnOrValue<T, N>,
    d: impl ColumnOrValue<T, D>,
    out: &mut [T],
    rounding: Rounding,
) -> Result<(), RowError> {
    divide_rows::<QUOTIENT, T>([n.__input(), Value(from_bits(0)), d.__input()], out, None, rounding).map(drop)
}

/// [`quotients`] with [nulls](super#nulls). It clears the bit of each row that fails, and returns their number.
///
/// # Errors
/// Unequal lengths, or too short a bitmap.
///
/// ```
/// # use idiv::{Rounding, columns};
/// let (mut out, mut valid) = ([0; 3], [0b011]);
/// let failed = columns::checked_quotients(&[7, 8, 9], &[2, 0, 0], &mut out, &mut valid, Rounding::Floor)?;
/// assert_eq!((failed, valid, out[0]), (1, [0b001], 3));
/// # Ok::<(), idiv::DivisionError>(())
/// ```
#[inline]
pub fn checked_quotients<T: Primitive, N, D>(
    n: impl ColumnOrValue<T, N>,
    d: impl ColumnOrValue<T, D>,
    out: &mut [T],
    valid: &mut [u8],
    rounding: Rounding,
) -> Result<usize, DivisionError> {
    let inputs = [n.__input(), Value(from_bits(0)), d.__input()];
    divide_rows::<QUOTIENT, T>(inputs, out, Some(valid), rounding).map_err(|failure| failure.error)
}

/// Writes the remainder n − d·q in each row to `out`.
///
/// # Errors
/// Unequal lengths, a zero divisor, an inexact `exact`, or a negative remainder of an unsigned type.
///
/// ```
/// # use idiv::{Rounding, columns};
/// let mut out = [0; 3];
/// columns::remainders(&[7, -7, 9], &[2, 2, 5], &mut out, Rounding::Floor)?;
/// assert_eq!(out, [1, 1, 4]);
/// # Ok::<(), columns::RowError>(())
/// ```
#[inline]
pub fn remainders<T: Primitive, N, D>(
    n: impl ColumnOrValue<T, N>,
    d: impl ColumnOrValue<T, D>,
    out: &mut [T],
    rounding: Rounding,
) -> Result<(), RowError> {
    divide_rows::<REMAINDER, T>([n.__input(), Value(from_bits(0)), d.__input()], out, None, rounding)
        .map(drop)
}

/// [`remainders`] with [nulls](super#nulls). It clears the bit of each row that fails, and returns their number.
///
/// # Errors
/// Unequal lengths, or too short a bitmap.
///
/// ```
/// # use idiv::{Rounding, columns};
/// let (mut out, mut valid) = ([0; 3], [0b011]);
/// let failed = columns::checked_remainders(&[7, 8, 9], &[2, 0, 0], &mut out, &mut valid, Rounding::Floor)?;
/// assert_eq!((failed, valid, out[0]), (1, [0b001], 1));
/// # Ok::<(), idiv::DivisionError>(())
/// ```
#[inline]
pub fn checked_remainders<T: Primitive, N, D>(
    n: impl ColumnOrValue<T, N>,
    d: impl ColumnOrValue<T, D>,
    out: &mut [T],
    valid: &mut [u8],
    rounding: Rounding,
) -> Result<usize, DivisionError> {
    let inputs = [n.__input(), Value(from_bits(0)), d.__input()];
    divide_rows::<REMAINDER, T>(inputs, out, Some(valid), rounding).map_err(|failure| failure.error)
}

/// Writes the quotient of a·b ÷ d in each row to `out`. The product cannot overflow.
///
/// # Errors
/// Unequal lengths, a zero divisor, an inexact `exact`, or a quotient that does not fit.
///
/// ```
/// # use idiv::{Rounding, columns};
/// let mut out = [0; 3];
/// columns::mul_divs(&[200u8, 100, 3], 3, 4, &mut out, Rounding::HalfAway)?;
/// assert_eq!(out, [150, 75, 2]);
/// # Ok::<(), columns::RowError>(())
/// ```
#[inline]
pub fn mul_divs<T: Primitive, A, B, D>(
    a: impl ColumnOrValue<T, A>,
    b: impl ColumnOrValue<T, B>,
    d: impl ColumnOrValue<T, D>,
    out: &mut [T],
    rounding: Rounding,
) -> Result<(), RowError> {
    divide_rows::<PRODUCT, T>([a.__input(), b.__input(), d.__input()], out, None, rounding).map(drop)
}

/// [`mul_divs`] with [nulls](super#nulls). It clears the bit of each row that fails, and returns their number.
///
/// # Errors
/// Unequal lengths, or too short a bitmap.
///
/// ```
/// # use idiv::{Rounding, columns};
/// let (mut out, mut valid) = ([0; 3], [0b011]);
/// let failed = columns::checked_mul_divs(&[100u8, 200, 200], 3, 2, &mut out, &mut valid, Rounding::Floor)?;
/// assert_eq!((failed, valid, out[0]), (1, [0b001], 150));
/// # Ok::<(), idiv::DivisionError>(())
/// ```
#[inline]
pub fn checked_mul_divs<T: Primitive, A, B, D>(
    a: impl ColumnOrValue<T, A>,
    b: impl ColumnOrValue<T, B>,
    d: impl ColumnOrValue<T, D>,
    out: &mut [T],
    valid: &mut [u8],
    rounding: Rounding,
) -> Result<usize, DivisionError> {
    let inputs = [a.__input(), b.__input(), d.__input()];
    divide_rows::<PRODUCT, T>(inputs, out, Some(valid), rounding).map_err(|failure| failure.error)
}

/// Writes origin + d·q, where q is the quotient of (n − origin) ÷ d, in each row to `out`.
///
/// That is n, rounded to a multiple of d that is counted from the origin. The difference cannot overflow.
///
/// # Errors
/// Unequal lengths, a zero divisor, an inexact `exact`, or a multiple that does not fit.
///
/// ```
/// # use idiv::{Rounding, columns};
/// let mut out = [0; 3];
/// columns::multiples(&[14, 15, 80], 60, 15, &mut out, Rounding::Floor)?;
/// assert_eq!(out, [-45, 15, 75]);
/// # Ok::<(), columns::RowError>(())
/// ```
#[inline]
pub fn multiples<T: Primitive, N>(
    n: impl ColumnOrValue<T, N>,
    d: T,
    origin: T,
    out: &mut [T],
    rounding: Rounding,
) -> Result<(), RowError> {
    divide_rows::<MULTIPLE, T>([n.__input(), Value(origin), Value(d)], out, None, rounding).map(drop)
}

/// [`multiples`] with [nulls](super#nulls). It clears the bit of each row that fails, and returns their number.
///
/// # Errors
/// Unequal lengths, or too short a bitmap.
///
/// ```
/// # use idiv::{Rounding, columns};
/// let (mut out, mut valid) = ([0; 3], [0b011]);
/// let failed = columns::checked_multiples(&[70u8, 10, 10], 60, 15, &mut out, &mut valid, Rounding::Floor)?;
/// assert_eq!((failed, valid, out[0]), (1, [0b001], 15));
/// # Ok::<(), idiv::DivisionError>(())
/// ```
#[inline]
pub fn checked_multiples<T: Primitive, N>(
    n: impl ColumnOrValue<T, N>,
    d: T,
    origin: T,
    out: &mut [T],
    valid: &mut [u8],
    rounding: Rounding,
) -> Result<usize, DivisionError> {
    let inputs = [n.__input(), Value(origin), Value(d)];
    divide_rows::<MULTIPLE, T>(inputs, out, Some(valid), rounding).map_err(|failure| failure.error)
}
