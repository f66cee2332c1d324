//! Every mode, for any integer type that can divide its magnitudes.

mod divide;
mod fit;

use core::borrow::Borrow;
use core::cmp::Ordering;
use core::ops::{AddAssign, SubAssign};

/// An integer type seen as a sign and a magnitude: all that [`Request::by_magnitudes`](crate::Request::by_magnitudes) needs
/// to give it every mode, policy and macro.
///
/// ```
/// use idiv::{Answer, IntegerDivision, ProductDivision, Request, SignMagnitude, idiv, idivrem, muldiv};
/// use std::borrow::Borrow;
///
/// /// A 24-bit audio sample.
/// #[derive(Debug, PartialEq)]
/// struct I24(i32);
///
/// impl SignMagnitude for I24 {
///     type Magnitude = u32;
///
///     fn split(&self) -> (bool, impl Borrow<u32>) {
///         (self.0 < 0, self.0.unsigned_abs())
///     }
///     fn join(negative: bool, magnitude: u32) -> Self {
///         Self(if negative { -(magnitude as i32) } else { magnitude as i32 })
///     }
///     fn limit(negative: bool) -> Option<u32> {
///         Some(if negative { 0x80_0000 } else { 0x7F_FFFF })
///     }
///     fn divide_magnitudes(n: &u32, d: &u32) -> (u32, u32) {
///         (n / d, n % d)
///     }
/// }
///
/// impl IntegerDivision for I24 {
///     type Quotient = Self;
///     type Remainder = Self;
///     type SignedRemainder = Self;
///
///     fn divide(n: Self, d: Self, request: Request) -> Answer<Self, Self, Self> {
///         request.by_magnitudes(&n, &d)
///     }
/// }
///
/// // Only `muldiv!` and `muldivrem!` need this.
/// impl ProductDivision for I24 {
///     type Output = Self;
///     type SignedOutput = Self;
///
///     fn divide_product(a: &Self, b: &Self, d: &Self, request: Request) -> Answer<Self, Self, Self> {
///         request.by_product(a, b, d, |&a, &b, &d| {
///             let (product, d) = (u64::from(a) * u64::from(b), u64::from(d));
///             ((product / d) as u32, (product % d) as u32, product / d > u32::MAX.into())
///         })
///     }
/// }
///
/// assert_eq!(muldiv!(round, I24(0x7F_FFFF), I24(-0x40_0000), I24(0x7F_FFFF)), I24(-0x40_0000));
/// assert_eq!(idivrem!(floor, I24(-7), I24(2)), (I24(-4), I24(1)));
/// assert_eq!(idiv!(saturating floor, I24(-0x80_0000), I24(-1)), I24(0x7F_FFFF));
/// ```
pub trait SignMagnitude: Sized {
    /// An unsigned type that holds the magnitude of every value.
    type Magnitude: Clone
        + Ord
        + From<u8>
        + for<'a> AddAssign<&'a Self::Magnitude>
        + for<'a> SubAssign<&'a Self::Magnitude>;

    /// Whether the value is negative, and its magnitude, owned or borrowed.
    fn split(&self) -> (bool, impl Borrow<Self::Magnitude>);

    /// The value with this sign and magnitude. It is within the limits, and zero is never negative.
    fn join(negative: bool, magnitude: Self::Magnitude) -> Self;

    /// The largest magnitude with this sign, if there is one: 0 for the negatives of an unsigned type.
    ///
    /// `wrapping` needs both limits. Without them it fails on overflow.
    fn limit(negative: bool) -> Option<Self::Magnitude>;

    /// The truncated quotient and the remainder. `d` is not zero.
    fn divide_magnitudes(n: &Self::Magnitude, d: &Self::Magnitude) -> (Self::Magnitude, Self::Magnitude);

    /// Compares a remainder with exactly half of its divisor, which is larger. The default clones `d`,
    /// so override it if that allocates.
    #[inline]
    fn compare_with_half(remainder: &Self::Magnitude, d: &Self::Magnitude) -> Ordering {
        remainder.cmp(&minus(d.clone(), remainder))
    }
}

fn minus<M: for<'a> SubAssign<&'a M>>(mut a: M, b: &M) -> M {
    a -= b;
    a
}

/// [`SignMagnitude::compare_with_half`] on equally many digits, the most significant first. It halves d as it goes, and
/// stops at the first digit that differs, which is nearly always the first that is not zero.
#[cfg(any(feature = "num-bigint", feature = "num-bigint-04", feature = "ruint"))]
#[inline]
pub(crate) fn compare_digits_with_half(
    remainder: impl Iterator<Item = u64>,
    d: impl Iterator<Item = u64>,
) -> Ordering {
    let mut above = 0;
    for (digit, of_d) in remainder.zip(d) {
        let of_half = core::mem::replace(&mut above, of_d) << 63 | of_d >> 1;
        if digit != of_half {
            return digit.cmp(&of_half);
        }
    }
    // The remainder equals ⌊d ÷ 2⌋, which is less than half if d is odd.
    if above & 1 == 1 { Ordering::Less } else { Ordering::Equal }
}
