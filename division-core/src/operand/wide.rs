use super::bits::from_bits;
use super::layout::cast;
use super::primitive::Primitive;
use crate::arithmetic::by_width;
use core::fmt;

/// A dividend twice as wide as `T`, worth `high`·2^bits + `low`.
///
/// It divides by a `T`, a `NonZero<T>` or a [`Divisor<T>`](crate::Divisor), in every macro and
/// through the trait. Its results are single width: a quotient or multiple may overflow, but the
/// remainder does not depend on that.
///
/// ```
/// use idiv::{Wide, idiv, irem};
///
/// let square = Wide::product(u128::MAX, u128::MAX);
/// assert_eq!(idiv!(floor, square, u128::MAX), u128::MAX);
/// assert_eq!(idiv!(checked floor, square, 1_000), None);
/// assert_eq!(irem!(floor, square, 1_000), 25); // a modular multiply
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
#[doc(alias = "double")]
pub struct Wide<T> {
    pub(crate) high: T,
    /// The bits of the unsigned low half.
    pub(crate) low: T,
}

impl<T: Primitive> Wide<T> {
    /// The number with these halves. Only the high half has a sign.
    ///
    /// The halves differ in type, so they cannot both be bare literals: write `Wide::new(1i64, 0)`.
    ///
    /// ```
    /// assert_eq!(idiv::Wide::new(-1i8, 255), idiv::Wide::from(-1i8));
    /// ```
    #[inline]
    #[must_use]
    pub const fn new(high: T, low: T::Unsigned) -> Self {
        Self { high, low: cast(low) }
    }

    /// a·b, which always fits.
    ///
    /// ```
    /// assert_eq!(idiv::Wide::product(200u8, 200), idiv::Wide::new(156, 64));
    /// ```
    #[inline]
    #[must_use]
    #[doc(alias = "widening_mul", alias = "m*", alias = "um*")]
    pub const fn product(a: T, b: T) -> Self {
        by_width!(T, w => {
            let (high, low) = w::double::product(cast(a), cast(b), T::SIGNED);
            Self { high: cast(high), low: cast(low) }
        })
    }

    /// n at double width. Unlike [`From::from`], this is `const`.
    ///
    /// ```
    /// assert_eq!((const { idiv::Wide::from(-7i32) }).high(), -1);
    /// ```
    #[inline]
    #[must_use]
    #[doc(alias = "s>d")]
    pub const fn from(n: T) -> Self {
        let negative = by_width!(T, w => w::is_negative(cast(n), T::SIGNED));
        Self { high: from_bits(if negative { u128::MAX } else { 0 }), low: n }
    }

    /// The high half.
    ///
    /// ```
    /// assert_eq!(idiv::Wide::product(-100i8, 3).high(), -2);
    /// ```
    #[inline]
    #[must_use]
    pub const fn high(self) -> T {
        self.high
    }

    /// The low half.
    ///
    /// ```
    /// assert_eq!(idiv::Wide::product(-100i8, 3).low(), 212u8);
    /// ```
    #[inline]
    #[must_use]
    pub const fn low(self) -> T::Unsigned {
        cast(self.low)
    }
}

impl<T: Primitive> From<T> for Wide<T> {
    #[inline]
    fn from(n: T) -> Self {
        Self::from(n)
    }
}

impl<T: Primitive> fmt::Debug for Wide<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Wide").field("high", &self.high).field("low", &self.low()).finish()
    }
}
