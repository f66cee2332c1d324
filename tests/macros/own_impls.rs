//! Users' impls beside ours: for each of our dividends, by a newtype of theirs. The macros call those.

use idiv::{
    Answer, DivisionError, IntegerDivision, Primitive, ProductDivision, Request, Rounding, Wide, idiv, muldiv,
};
use std::time::Duration;

#[derive(Clone, Copy)]
#[cfg_attr(feature = "macros", derive(IntegerDivision))]
#[allow(dead_code, reason = "only the derive reads the field")]
struct PageSize(u64);

#[derive(Clone, Copy)]
#[cfg_attr(feature = "macros", derive(IntegerDivision))]
#[allow(dead_code, reason = "only the derive reads the field")]
struct Generic<T>(T);

/// Each impl ignores its operands, so that ours could not give its result.
macro_rules! own_impls {
    ([$($parameters:tt)*] $dividend:ty = $n:expr) => {
        own_impls!([$($parameters)*] $dividend = $n, by PageSize = PageSize(1));
        own_impls!([$($parameters)*] $dividend = $n, by &PageSize = &PageSize(1));
        own_impls!([$($parameters)* U] $dividend = $n, by Generic<U> = Generic(1u64));
    };
    ([$($parameters:tt)*] $dividend:ty = $n:expr, by $divisor:ty = $d:expr) => {
        #[allow(non_local_definitions)]
        impl<$($parameters)*> IntegerDivision<$divisor> for $dividend {
            type Quotient = i8;
            type Remainder = i8;
            type SignedRemainder = i8;

            fn divide(_: Self, _: $divisor, request: Request) -> Answer<i8, i8, i8> {
                i8::divide(-85, 2, request)
            }
        }
        own_impls!(@product [$($parameters)*] $dividend, $divisor, $divisor);
        own_impls!(@product [$($parameters)*] $dividend, u64, $divisor);
        own_impls!(@product [$($parameters)*] $dividend, $divisor, u64);
        assert_eq!([idiv!(floor, $n, $d), $n.floor_quotient($d)], [-43; 2]);
        assert_eq!([muldiv!(floor, $n, $d, $d), muldiv!(floor, $n, 1u64, $d), muldiv!(floor, $n, $d, 1u64)], [-43; 3]);
    };
    (@product [$($parameters:tt)*] $a:ty, $b:ty, $d:ty) => {
        #[allow(non_local_definitions)]
        impl<$($parameters)*> ProductDivision<$b, $d> for $a {
            type Output = i8;
            type SignedOutput = i8;

            fn divide_product(_: &Self, _: &$b, _: &$d, request: Request) -> Answer<i8, i8, i8> {
                i8::divide_product(&-17, &5, &2, request)
            }
        }
    };
}

#[test]
fn for_built_in_dividends() {
    own_impls!([] u64 = 7u64);
    own_impls!([] & i64 = &7i64);
    own_impls!([] f64 = 7f64);
    own_impls!([T: Primitive,] Wide<T> = Wide::from(7u64));
    own_impls!([] Duration = Duration::ZERO);
    assert_eq!(
        [idiv!(floor, 7u64, 2), idiv!(floor, 7u64, &"2".parse::<u64>().unwrap()), muldiv!(floor, 7u64, 1, 2)],
        [3; 3]
    );
}

#[cfg(feature = "num-bigint")]
#[test]
fn for_big_integers() {
    use num_bigint::{BigInt, BigUint};
    own_impls!([] BigInt = BigInt::ZERO);
    own_impls!([] & BigUint = &BigUint::ZERO);
}

#[cfg(feature = "alloy-primitives")]
#[test]
fn for_signed_integers_of_alloy() {
    own_impls!([] alloy_primitives::I256 = alloy_primitives::I256::ZERO);
}

#[cfg(feature = "ruint")]
#[test]
fn for_uints() {
    own_impls!([const BITS: usize, const LIMBS: usize,] ruint::Uint<BITS, LIMBS> = ruint::aliases::U256::ZERO);
}

/// Its `divide` gives the true results, and its own `try_` methods give others.
struct Replaced;

impl IntegerDivision<i8> for Replaced {
    type Quotient = i8;
    type Remainder = i8;
    type SignedRemainder = i8;

    fn divide(_: Self, d: i8, request: Request) -> Answer<i8, i8, i8> {
        i8::divide(0, d, request)
    }
    fn try_quotient(self, _: i8, _: Rounding) -> Result<i8, DivisionError> {
        Ok(1)
    }
    fn try_remainder(self, _: i8, _: Rounding) -> Result<i8, DivisionError> {
        Ok(2)
    }
    fn try_quot_rem(self, _: i8, _: Rounding) -> Result<(i8, i8), DivisionError> {
        Ok((3, 4))
    }
    fn try_multiple(self, _: i8, _: Rounding) -> Result<i8, DivisionError> {
        Ok(5)
    }
}

#[test]
fn panicking_methods_call_an_impls_own_twins() {
    let mode = Rounding::Floor;
    assert_eq!(
        (
            Replaced.quotient(7, mode),
            Replaced.remainder(7, mode),
            Replaced.quot_rem(7, mode),
            Replaced.multiple(7, mode)
        ),
        (1, 2, (3, 4), 5)
    );
}
