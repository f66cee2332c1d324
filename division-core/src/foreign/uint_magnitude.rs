//! ruint's `Uint` as a magnitude, and the division of a product of two.

use core::cmp::Ordering;
use core::ops::{AddAssign, SubAssign};
use ruint::Uint;

/// A `Uint` with the `From<u8>` that a magnitude needs.
#[derive(Clone, Copy, Eq)]
pub struct Unsigned<const BITS: usize, const LIMBS: usize>(pub Uint<BITS, LIMBS>);

/// Compares limb by limb, as the first nearly always settles it. A wider load would stall until the division's stores
/// of single limbs had finished.
impl<const BITS: usize, const LIMBS: usize> Ord for Unsigned<BITS, LIMBS> {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        self.0.as_limbs().iter().rev().cmp(other.0.as_limbs().iter().rev())
    }
}

impl<const BITS: usize, const LIMBS: usize> PartialOrd for Unsigned<BITS, LIMBS> {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<const BITS: usize, const LIMBS: usize> PartialEq for Unsigned<BITS, LIMBS> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.0.as_limbs().iter().eq(other.0.as_limbs())
    }
}

impl<const BITS: usize, const LIMBS: usize> From<u8> for Unsigned<BITS, LIMBS> {
    #[inline]
    fn from(small: u8) -> Self {
        Self(Uint::wrapping_from_limbs_slice(&[small.into()]))
    }
}

impl<const BITS: usize, const LIMBS: usize> AddAssign<&Self> for Unsigned<BITS, LIMBS> {
    #[inline]
    fn add_assign(&mut self, other: &Self) {
        self.0 += other.0;
    }
}

impl<const BITS: usize, const LIMBS: usize> SubAssign<&Self> for Unsigned<BITS, LIMBS> {
    #[inline]
    fn sub_assign(&mut self, other: &Self) {
        self.0 -= other.0;
    }
}

/// The truncated quotient of a·b by d, wrapped, then the remainder, and whether the quotient did wrap.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn divide_product<const BITS: usize, const LIMBS: usize>(
    [a, b, d]: [Uint<BITS, LIMBS>; 3],
) -> (Uint<BITS, LIMBS>, Uint<BITS, LIMBS>, bool) {
    // Stable Rust cannot name a type of twice `BITS`. So we use the first of some fixed sizes that holds the operands.
    macro_rules! in_limbs {
        ($($limbs:literal)*) => {$(
            if const { LIMBS <= $limbs } {
                type Single = Uint<{ 64 * $limbs }, $limbs>;
                type Double = Uint<{ 128 * $limbs }, { 2 * $limbs }>;
                let a = Single::wrapping_from_limbs_slice(a.as_limbs());
                let product: Double = a.widening_mul(Single::wrapping_from_limbs_slice(b.as_limbs()));
                let (q, r) = product.div_rem(Double::wrapping_from_limbs_slice(d.as_limbs()));
                let (q, wrapped) = Uint::overflowing_from_limbs_slice(q.as_limbs());
                return (q, Uint::wrapping_from_limbs_slice(r.as_limbs()), wrapped);
            }
        )*};
    }
    in_limbs!(1 2 4 8 16);
    bit_by_bit([a, b, d])
}

/// The same above 16 limbs, with no wider type. For each bit of b from the top, it doubles a sum, and adds a if the bit
/// is set. The sum is held as its quotient and remainder by d, so the remainder never overflows.
fn bit_by_bit<const BITS: usize, const LIMBS: usize>(
    [a, b, d]: [Uint<BITS, LIMBS>; 3],
) -> (Uint<BITS, LIMBS>, Uint<BITS, LIMBS>, bool) {
    let add = |(q, r, wrapped): (Uint<BITS, LIMBS>, _, bool), (more_q, more_r)| {
        let carries = r >= d - more_r;
        let (q, first) = q.overflowing_add(more_q);
        let (q, second) = q.overflowing_add(Unsigned::from(u8::from(carries)).0);
        (q, if carries { r - (d - more_r) } else { r + more_r }, wrapped | first | second)
    };
    let once = a.div_rem(d);
    (0..b.bit_len()).rev().fold((Uint::ZERO, Uint::ZERO, false), |sum, bit| {
        let doubled = add(sum, (sum.0, sum.1));
        if b.bit(bit) { add(doubled, once) } else { doubled }
    })
}
