//! The methods that users call.

use super::Element;
use super::buffers::Buffers;
use crate::operand::divisor::Divisor;
use crate::operand::primitive::Primitive;
use crate::rules::error::DivisionError;
use crate::rules::rounding::Rounding;
use crate::rules::wanted::{JustMultiple, JustQuotient, JustRemainder, QuotRem};

/// Division of whole slices, with vector instructions. These need the feature `simd`.
///
/// | on | the instructions are |
/// |---|---|
/// | x86, with the feature `std` | chosen at run time, up to AVX2, or to AVX-512 from Ice Lake on |
/// | x86 without `std`, 64-bit Arm, WebAssembly | those that the build target has |
/// | any other, such as Armv7 or RISC-V | scalar |
///
/// The elements are `T`, or a derived newtype over it. **On an error, nothing has been written.** To make sure of
/// that, these calls check all of their input first, and so read it twice:
///
/// - any in the mode `exact`
/// - quotients by −1
/// - remainders of an unsigned type, in a mode that can round up
/// - multiples that could pass a limit of the type
///
/// A column with nulls may hold any value under a null, and one of those may fail. So try the whole column,
/// and only if that fails go through the valid elements:
///
/// ```
/// use idiv::{DivisionError, Divisor, Rounding, multiple};
///
/// fn floor_all(values: &mut [i64], valid: &[bool], step: Divisor<i64>) -> Result<(), DivisionError> {
///     if step.multiples_in_place(values, Rounding::Floor).is_err() {
///         for (value, _) in values.iter_mut().zip(valid).filter(|(_, valid)| **valid) {
///             *value = multiple!(try floor, *value, step)?;
///         }
///     }
///     Ok(())
/// }
///
/// let mut times = [61, i64::MIN, -1];
/// floor_all(&mut times, &[true, false, true], Divisor::new(60))?;
/// assert_eq!(times, [60, i64::MIN, -60]);
/// # Ok::<(), DivisionError>(())
/// ```
#[cfg(feature = "simd")] // again, for the docs to show
impl<T: Primitive> Divisor<T> {
    /// Writes the quotient of each element of `source` to `quotients`.
    ///
    /// # Errors
    /// Unequal lengths, an inexact `exact`, or `MIN` by −1.
    ///
    /// ```
    /// # use idiv::{Divisor, Rounding};
    /// let mut minutes = [0; 3];
    /// Divisor::new(60).quotients(&[-1, 59, 60], &mut minutes, Rounding::Floor)?;
    /// assert_eq!(minutes, [-1, 0, 1]);
    /// # Ok::<(), idiv::DivisionError>(())
    /// ```
    #[inline]
    pub fn quotients<E: Element<T>>(
        &self,
        source: &[E],
        quotients: &mut [E],
        rounding: Rounding,
    ) -> Result<(), DivisionError> {
        self.divide_by_best(Buffers::<_, JustQuotient, false>::new(source, quotients, &mut [])?, rounding)
    }

    /// Writes the remainder of each element of `source` to `remainders`.
    ///
    /// # Errors
    /// Unequal lengths, an inexact `exact`, or a negative remainder of an unsigned type.
    ///
    /// ```
    /// # use idiv::{Divisor, Rounding};
    /// let mut seconds = [0; 3];
    /// Divisor::new(60).remainders(&[-1, 59, 60], &mut seconds, Rounding::Floor)?;
    /// assert_eq!(seconds, [59, 59, 0]);
    /// # Ok::<(), idiv::DivisionError>(())
    /// ```
    #[inline]
    pub fn remainders<E: Element<T>>(
        &self,
        source: &[E],
        remainders: &mut [E],
        rounding: Rounding,
    ) -> Result<(), DivisionError> {
        self.divide_by_best(Buffers::<_, JustRemainder, false>::new(source, &mut [], remainders)?, rounding)
    }

    /// Writes both results for each element of `source`.
    ///
    /// # Errors
    /// Those of [`quotients`](Self::quotients) and of [`remainders`](Self::remainders).
    ///
    /// ```
    /// # use idiv::{Divisor, Rounding};
    /// let (mut minutes, mut seconds) = ([0; 2], [0; 2]);
    /// Divisor::new(60).quot_rems(&[-1, 61], &mut minutes, &mut seconds, Rounding::Floor)?;
    /// assert_eq!((minutes, seconds), ([-1, 1], [59, 1]));
    /// # Ok::<(), idiv::DivisionError>(())
    /// ```
    #[inline]
    pub fn quot_rems<E: Element<T>>(
        &self,
        source: &[E],
        quotients: &mut [E],
        remainders: &mut [E],
        rounding: Rounding,
    ) -> Result<(), DivisionError> {
        self.divide_by_best(Buffers::<_, QuotRem, false>::new(source, quotients, remainders)?, rounding)
    }

    /// Replaces each value by its quotient.
    ///
    /// # Errors
    /// An inexact `exact`, or `MIN` by −1.
    ///
    /// ```
    /// # use idiv::{DivisionError, Divisor, Rounding};
    /// let mut values = [10, 25];
    /// let ten = Divisor::new(10u8);
    /// assert_eq!(ten.quotients_in_place(&mut values, Rounding::Exact), Err(DivisionError::Inexact));
    /// assert_eq!(values, [10, 25]);
    /// ```
    #[inline]
    pub fn quotients_in_place<E: Element<T>>(
        &self,
        values: &mut [E],
        rounding: Rounding,
    ) -> Result<(), DivisionError> {
        self.divide_by_best(Buffers::<_, JustQuotient, true>::new(&[], values, &mut [])?, rounding)
    }

    /// Replaces each value by its remainder.
    ///
    /// # Errors
    /// An inexact `exact`, or a negative remainder of an unsigned type.
    ///
    /// ```
    /// # use idiv::{Divisor, Rounding};
    /// let mut coefficients = [3_328i16, 1_664, 1_665];
    /// Divisor::new(3_329).remainders_in_place(&mut coefficients, Rounding::Balanced)?;
    /// assert_eq!(coefficients, [-1, 1_664, -1_664]);
    /// # Ok::<(), idiv::DivisionError>(())
    /// ```
    #[inline]
    pub fn remainders_in_place<E: Element<T>>(
        &self,
        values: &mut [E],
        rounding: Rounding,
    ) -> Result<(), DivisionError> {
        self.divide_by_best(Buffers::<_, JustRemainder, true>::new(&[], &mut [], values)?, rounding)
    }

    /// Writes each element of `source`, rounded to a multiple of the divisor, to `multiples`.
    ///
    /// # Errors
    /// Unequal lengths, an inexact `exact`, or a multiple that does not fit.
    ///
    /// ```
    /// # use idiv::{Divisor, Rounding};
    /// let mut minutes = [0; 3];
    /// Divisor::new(60).multiples(&[-1, 59, 61], &mut minutes, Rounding::Floor)?;
    /// assert_eq!(minutes, [-60, 0, 60]);
    /// # Ok::<(), idiv::DivisionError>(())
    /// ```
    #[inline]
    pub fn multiples<E: Element<T>>(
        &self,
        source: &[E],
        multiples: &mut [E],
        rounding: Rounding,
    ) -> Result<(), DivisionError> {
        self.divide_by_best(Buffers::<_, JustMultiple, false>::new(source, &mut [], multiples)?, rounding)
    }

    /// Rounds each value to a multiple of the divisor.
    ///
    /// # Errors
    /// An inexact `exact`, or a multiple that does not fit.
    ///
    /// ```
    /// # use idiv::{DivisionError, Divisor, Rounding};
    /// let mut sizes = [1u8, 250];
    /// let line = Divisor::new(64);
    /// assert_eq!(line.multiples_in_place(&mut sizes, Rounding::Ceiling), Err(DivisionError::Overflow));
    /// assert_eq!(sizes, [1, 250]);
    /// ```
    #[inline]
    pub fn multiples_in_place<E: Element<T>>(
        &self,
        values: &mut [E],
        rounding: Rounding,
    ) -> Result<(), DivisionError> {
        self.divide_by_best(Buffers::<_, JustMultiple, true>::new(&[], &mut [], values)?, rounding)
    }
}
