//! The helpers that a careful programmer writes in place of the library.

/// Keeps a rare case out of the loop.
#[cold]
#[inline(never)]
pub fn rarely<T>(work: impl FnOnce() -> T) -> T {
    work()
}

/// Quotients that are right for all operands, and panic as `/` does.
pub trait ByHand {
    fn floored(self, d: Self) -> Self;
    fn half_away(self, d: Self) -> Self;
    /// The same from the remainder, which needs no branch on a sign.
    fn half_away_masked(self, d: Self) -> Self;
    fn half_even(self, d: Self) -> Self;
}

macro_rules! signed {
    ($($integer:ident)*) => {$(
        impl ByHand for $integer {
            #[inline(always)]
            fn floored(self, d: Self) -> Self {
                self / d - Self::from((self % d != 0) & ((self ^ d) < 0))
            }

            #[inline(always)]
            fn half_away(self, d: Self) -> Self {
                match self.checked_add(if (self ^ d) < 0 { -(d / 2) } else { d / 2 }) {
                    Some(n) => n / d,
                    None => rarely(move || self.half_away_masked(d)),
                }
            }

            #[inline(always)]
            fn half_away_masked(self, d: Self) -> Self {
                let (q, sign) = (self / d, (self ^ d) >> (Self::BITS - 1));
                let steps = 2 * (self % d).unsigned_abs() >= d.unsigned_abs();
                q + ((Self::from(steps) ^ sign) - sign)
            }

            #[inline(always)]
            fn half_even(self, d: Self) -> Self {
                let (q, sign) = (self / d, (self ^ d) >> (Self::BITS - 1));
                let steps = 2 * (self % d).unsigned_abs() + (q & 1).unsigned_abs() > d.unsigned_abs();
                q + ((Self::from(steps) ^ sign) - sign)
            }
        }
    )*};
}
signed!(i32 i64 i128);

/// `(a * b).method(d)`, in the wider type only if the product overflows the narrow one.
#[macro_export]
macro_rules! checked_product {
    ($narrow:ident or $wide:ident, $a:expr, $b:expr, $method:ident, $d:expr) => {{
        let (a, b, d): ($narrow, $narrow, $narrow) = ($a, $b, $d);
        match a.checked_mul(b) {
            Some(n) => n.$method(d),
            None => $crate::rarely(move || $crate::wide_product!($narrow in $wide, a, b, $method, d)),
        }
    }};
}

/// `(a * b).method(d)`, always in the wider type.
#[macro_export]
macro_rules! wide_product {
    ($narrow:ident in $wide:ident, $a:expr, $b:expr, $method:ident, $d:expr) => {{
        let (a, b, d): ($narrow, $narrow, $narrow) = ($a, $b, $d);
        $narrow::try_from(($wide::from(a) * $wide::from(b)).$method($wide::from(d))).unwrap()
    }};
}
