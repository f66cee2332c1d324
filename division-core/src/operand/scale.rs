use super::bits::{integer, retype_fraction};
use super::divisor::Divisor;
use super::primitive::Primitive;
use crate::kernel::by_width;
use crate::kernel::prepared::Fraction;
use crate::rules::error::{DivisionError, propagate};
use crate::rules::hint::VARIABLE;
use core::fmt;
use core::hash::{Hash, Hasher};

/// The ratio b/d, prepared once, so that each a·b ÷ d takes only multiplications, wherever those are quicker.
///
/// Use it for a clock, sample or exchange rate that is known only at run time. It stands for the last two
/// operands of `muldiv!` and `muldivrem!`, and gives exactly their results. The ratio is not reduced, so
/// 1/2 and 2/4 are different scales: they leave different remainders.
///
/// ```
/// use idiv::{Scale, muldiv, muldivrem};
///
/// let to_nanoseconds = Scale::try_new(1_000_000_000u64, 19_200_000)?;
/// assert_eq!(muldiv!(half_away, 7, to_nanoseconds), 365);
/// assert_eq!(muldivrem!(floor, 7, to_nanoseconds), (364, 11_200_000));
/// # Ok::<(), idiv::DivisionError>(())
/// ```
#[derive(Clone, Copy)]
#[doc(alias = "ratio", alias = "rate", alias = "rescale")]
pub struct Scale<T> {
    pub(crate) numerator: T,
    pub(crate) denominator: Divisor<T>,
    pub(crate) fraction: Fraction<T>,
}

impl<T: Primitive> Scale<T> {
    /// Prepares b/d.
    ///
    /// # Panics
    /// If d is zero. In a constant, that fails the build.
    ///
    /// ```
    /// const TO_48K: idiv::Scale<i64> = idiv::Scale::new(48_000, 44_100);
    /// assert_eq!(idiv::muldiv!(floor, -1, TO_48K), -2);
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn new(b: T, d: T) -> Self {
        match Self::try_new(b, d) {
            Ok(scale) => scale,
            Err(error) => error.panic(),
        }
    }

    /// Prepares b/d.
    ///
    /// # Errors
    /// [`DivisionError::DivisionByZero`] if d is zero.
    ///
    /// ```
    /// assert_eq!(idiv::Scale::try_new(1u8, 0), Err(idiv::DivisionError::DivisionByZero));
    /// ```
    #[inline]
    pub const fn try_new(b: T, d: T) -> Result<Self, DivisionError> {
        let denominator = propagate!(Divisor::try_new(d));
        let (x, m) = (integer(&b).magnitude(), integer(&d).magnitude());
        let fraction = by_width!(size_of::<T>(), w => retype_fraction(&w::fraction::prepare::<VARIABLE>(x as w::U, m as w::U)));
        Ok(Self { numerator: b, denominator, fraction })
    }

    /// b, as it was given.
    ///
    /// ```
    /// assert_eq!(idiv::Scale::new(-2, 4).numerator(), -2);
    /// ```
    #[inline]
    #[must_use]
    pub const fn numerator(self) -> T {
        self.numerator
    }

    /// d, as it was given.
    ///
    /// ```
    /// assert_eq!(idiv::Scale::new(-2, 4).denominator(), 4);
    /// ```
    #[inline]
    #[must_use]
    pub const fn denominator(self) -> T {
        self.denominator.value
    }
}

impl<T: Primitive> fmt::Debug for Scale<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Scale").field(&self.numerator).field(&self.denominator.value).finish()
    }
}

impl<T: Primitive> PartialEq for Scale<T> {
    fn eq(&self, other: &Self) -> bool {
        (self.numerator, self.denominator) == (other.numerator, other.denominator)
    }
}

impl<T: Primitive> Eq for Scale<T> {}

impl<T: Primitive> Hash for Scale<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.numerator, self.denominator).hash(state);
    }
}
