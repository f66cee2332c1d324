//! alloy's `Signed`, at 256 bits, at a size that is no multiple of 64, and below 64.

use crate::support::subject::{Ends, Values, Whole};
use alloy_primitives::{I256, Signed};
use idiv::{DivisionError, IntegerDivision, idiv, idivrem, muldiv};
use num_bigint::BigInt;
use ruint::Uint;

impl<const BITS: usize, const LIMBS: usize> Whole for Signed<BITS, LIMBS> {
    fn values() -> Values {
        let half = BigInt::from(1) << (BITS - 1);
        Values { min: -&half, max: half - 1, ends: Ends::Wrap }
    }
    fn of(value: &BigInt) -> Self {
        Self::from_raw(Uint::of(&(value & Uint::<BITS, LIMBS>::values().max)))
    }
    fn value(self) -> BigInt {
        let bits = self.into_raw().value();
        if bits.bit(BITS as u64 - 1) { bits - (BigInt::from(1) << BITS) } else { bits }
    }
}

macro_rules! sizes {
    ($($name:ident: $bits:literal)*) => {$(
        #[test]
        fn $name() {
            type I = Signed<$bits, { usize::div_ceil($bits, 64) }>;
            check!(idivrem!(n: I, d: I; n, &d) -> (I, I));
            check!(multiple!(n: I, d: i64; &n, d) -> (I));
            check!(muldivrem!(a: I, b: I, d: I; &a, &b, d) -> (I, I));
            check!(muldivrem!(a: I, b: i64, d: i64; a, b, d) -> (I, I));
        }
    )*};
}
sizes!(i8: 8 i64: 64 i100: 100 i256: 256);

#[test]
fn the_minimum_by_minus_one_goes_by_the_policy() {
    assert_eq!(idiv!(try floor, I256::MIN, -1), Err(DivisionError::Overflow));
    assert_eq!(idiv!(saturating floor, I256::MIN, I256::MINUS_ONE), I256::MAX);
    assert_eq!(idivrem!(wrapping floor, I256::MIN, -1), (I256::MIN, I256::ZERO));
}

#[test]
fn as_a_field() {
    #[derive(Clone, Copy, IntegerDivision)]
    struct Delta(I256);
    whole_newtype!(Delta(I256));

    check!(round: idivrem!(n: Delta, d: i64; n, d) -> (Delta, Delta));
    check!(ceiling: muldiv!(a: Delta, b: I256, d: i64; a, b, d) -> (Delta));
    assert_eq!(muldiv!(floor, Delta(I256::MINUS_ONE), 30, 10_000).0, I256::MINUS_ONE);
}
