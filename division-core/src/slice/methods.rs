//! The methods that users call.

use super::Element;
use super::columns::Columns;
use super::route::best_level;
use crate::operand::divisor::Divisor;
use crate::operand::primitive::Primitive;
use crate::rules::error::DivisionError;
use crate::rules::rounding::Rounding;

/// Division of whole slices, with the best vector instructions that the running processor has. These
/// need the feature `simd`.
///
/// The elements are `T`, or a derived newtype over it. **On an error, nothing has been written.** So
/// a call that can fail reads its input twice: in the mode `exact`, for quotients by −1, and for
/// unsigned remainders in a mode that can make them negative.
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
    pub fn quotients<E: Element<T>>(
        &self,
        source: &[E],
        quotients: &mut [E],
        rounding: Rounding,
    ) -> Result<(), DivisionError> {
        self.divide_all(
            Columns::<_, true, false, false>::new(source, quotients, &mut [])?,
            rounding,
            best_level(source),
        )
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
    pub fn remainders<E: Element<T>>(
        &self,
        source: &[E],
        remainders: &mut [E],
        rounding: Rounding,
    ) -> Result<(), DivisionError> {
        self.divide_all(
            Columns::<_, false, true, false>::new(source, &mut [], remainders)?,
            rounding,
            best_level(source),
        )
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
    pub fn quot_rems<E: Element<T>>(
        &self,
        source: &[E],
        quotients: &mut [E],
        remainders: &mut [E],
        rounding: Rounding,
    ) -> Result<(), DivisionError> {
        self.divide_all(
            Columns::<_, true, true, false>::new(source, quotients, remainders)?,
            rounding,
            best_level(source),
        )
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
    pub fn quotients_in_place<E: Element<T>>(
        &self,
        values: &mut [E],
        rounding: Rounding,
    ) -> Result<(), DivisionError> {
        let level = best_level(values);
        self.divide_all(Columns::<_, true, false, true>::new(&[], values, &mut [])?, rounding, level)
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
    pub fn remainders_in_place<E: Element<T>>(
        &self,
        values: &mut [E],
        rounding: Rounding,
    ) -> Result<(), DivisionError> {
        let level = best_level(values);
        self.divide_all(Columns::<_, false, true, true>::new(&[], &mut [], values)?, rounding, level)
    }
}
