//! ruint's `Uint`, at sizes in and between each class of its products.

use crate::support::subject::{Ends, Values, Whole};
use idiv::{DivisionError, IntegerDivision, idiv, muldiv};
use num_bigint::{BigInt, Sign};
use ruint::Uint;
use ruint::aliases::U256;

impl<const BITS: usize, const LIMBS: usize> Whole for Uint<BITS, LIMBS> {
    fn values() -> Values {
        Values { min: BigInt::ZERO, max: Self::MAX.value(), ends: Ends::Wrap }
    }
    fn of(value: &BigInt) -> Self {
        Self::from_limbs_slice(&value.to_u64_digits().1)
    }
    fn value(self) -> BigInt {
        BigInt::from_bytes_le(Sign::Plus, &self.as_limbs().map(u64::to_le_bytes).concat())
    }
}

macro_rules! sizes {
    ($($name:ident: $bits:literal)*) => {$(
        #[test]
        fn $name() {
            type U = Uint<$bits, { usize::div_ceil($bits, 64) }>;
            check!(idivrem!(n: U, d: U; n, &d) -> (U, U));
            check!(multiple!(n: U, d: U; &n, d) -> (U));
            check!(muldiv!(a: U, b: U, d: U; a, b, d) -> (U));
            check!(muldivrem!(a: U, b: U, d: U; &a, b, &d) -> (U, U));
        }
    )*};
}
sizes!(u1: 1 u7: 7 u100: 100 u160: 160 u256: 256 u512: 512);

#[test]
fn a_u64_counts_at_its_full_value() {
    macro_rules! each {
        ($($bits:literal)*) => {$({
            type U = Uint<$bits, { usize::div_ceil($bits, 64) }>;
            check!(idivrem!(n: U, d: u64; &n, d) -> (U, U));
            check!(multiple!(n: U, d: u64; n, &d) -> (U));
            check!(muldivrem!(a: U, b: u64, d: u64; a, b, d) -> (U, U));
        })*};
    }
    each!(7 100 256);
    check!(muldiv!(a: U256, b: u64, d: U256; a, b, d) -> (U256));
    check!(muldiv!(a: Uint<63, 1>, b: Uint<63, 1>, d: u64; a, b, d) -> (Uint<63, 1>));
}

#[test]
fn bare_literals_work_and_the_rest_still_infers() {
    #[derive(Debug, PartialEq, IntegerDivision)]
    struct Wei(U256);

    let (ether, fee) = (U256::from(10u64.pow(18)), U256::from(3 * 10u64.pow(15)));
    assert_eq!(muldiv!(floor, ether, 30, 10_000), fee);
    assert_eq!(
        [muldiv!(floor, Wei(ether), 30, 10_000), idiv!(floor, Wei(fee + fee), 2)],
        [Wei(fee), Wei(fee)]
    );
    assert_eq!(muldiv!(floor, ether, &"30".parse().unwrap(), Uint::from(10_000)), fee);
    assert_eq!(
        [idiv!(floor, fee, &"1".parse().unwrap()), idiv!(floor, Uint::from(fee), U256::ONE)],
        [fee; 2]
    );
}

#[test]
fn beyond_the_largest_class() {
    type U = Uint<1_030, 17>;
    check!(half_away: muldiv!(a: U, b: U, d: U; a, b, d) -> (U));
}

#[test]
fn signed_remainders_and_newtypes() {
    #[derive(Clone, Copy, IntegerDivision)]
    struct Shares(U256);
    whole_newtype!(Shares(U256));

    check!(round: idivrem!(n: U256, d: U256; n, d) -> (U256, U256));
    check!(idivrem!(n: Shares, d: U256; n, d) -> (Shares, Shares));
    check!(muldivrem!(a: Shares, b: U256, d: U256; a, b, d) -> (Shares, Shares));
    check!(ceiling: muldivrem!(a: Shares, b: Shares, d: Shares; a, b, d) -> (Shares, Shares));
}

#[test]
fn the_product_does_not_wrap() {
    let [one, three, four, six] = [1, 3, 4, 6].map(U256::from::<u8>);
    assert_eq!(muldiv!(floor, one << 255, six, four), three << 254);
    assert_eq!(muldiv!(try floor, one << 255, six, three), Err(DivisionError::Overflow));
}
