//! The bounds that users write, alone and beside others.

use idiv::{
    Answer, Divisor, IntegerDivision, MulDiv, ParseRoundingError, Primitive, Request, Wide, idiv, irem,
    muldiv,
};
use std::num::NonZero;
use std::ops::Sub;
use std::panic::{RefUnwindSafe, UnwindSafe};

#[cfg(feature = "macros")]
#[derive(Clone, Copy, Debug, PartialEq, IntegerDivision)]
struct Amount<T>(T);

#[test]
fn primitive_may_stand_beside_our_other_traits() {
    fn halve<T: Primitive + IntegerDivision<i16>>(n: T) -> T::Quotient {
        idiv!(floor, n, 2)
    }
    fn ratio<T: Primitive + IntegerDivision<Quotient = T>>(n: T, d: T) -> T {
        idiv!(floor, n, d)
    }
    fn square_over<T: Primitive + MulDiv<T, NonZero<i16>>>(n: T, d: NonZero<i16>) -> T::Output {
        muldiv!(floor, n, n, d)
    }
    assert_eq!([halve(-9i16), ratio(-9, 2), square_over(3i16, NonZero::new(-2).unwrap())], [-5; 3]);
}

#[cfg(feature = "macros")]
#[test]
fn a_multiple_from_an_origin_needs_only_the_remainders_type() {
    fn bucket<T: Primitive + IntegerDivision<Remainder = T>>(n: T, d: T, start: T) -> T {
        idiv::multiple!(floor, n, d, origin = start)
    }
    fn prepared<T>(n: T, d: &Divisor<T>, start: T) -> T
    where
        T: Primitive + IntegerDivision<Divisor<T>, Remainder = T>,
    {
        idiv::multiple!(floor, n, d, origin = start)
    }
    assert_eq!([bucket(7u8, 4, 1), prepared(7, &Divisor::new(4), 1)], [5; 2]);
}

#[test]
fn primitive_brings_no_name_that_clashes() {
    fn gap<T: Primitive + Sub>(a: T, b: T) -> T::Output {
        a - b
    }
    fn shortfall<T: Primitive>(n: T, d: T) -> T::Signed {
        irem!(away, n, d)
    }
    assert_eq!((gap(9u16, 4), shortfall(9u16, 4)), (5, -3));
}

#[test]
fn a_bound_may_be_on_any_operand() {
    fn split<D>(parts: D) -> i64
    where
        i64: IntegerDivision<D, Quotient = i64>,
    {
        idiv!(floor, -9i64, parts)
    }
    fn borrowed<'a, A: MulDiv<&'a i64, &'a i64, Output = i64>>(a: A, b: &'a i64, d: &'a i64) -> i64 {
        muldiv!(floor, a, b, d)
    }
    fn for_any_borrow<T: Copy>(a: T, b: T, d: T) -> T
    where
        for<'a> &'a T: MulDiv<T, T, Output = T>,
    {
        muldiv!(floor, &a, b, d)
    }
    fn opaque(a: impl MulDiv<i64, i64, Output = i64>) -> i64 {
        muldiv!(floor, a, 3, 2)
    }
    assert_eq!(
        [split(2i64), borrowed(-3i64, &3, &2), for_any_borrow::<i64>(-3, 3, 2), opaque(-3i64)],
        [-5; 4]
    );
}

#[cfg(feature = "macros")]
#[test]
fn one_type_may_have_two_bounds_for_products() {
    fn both<A: MulDiv<A, A, Output = A> + MulDiv<u8, u8, Output = A> + Copy>(a: A) -> [A; 2] {
        [muldiv!(floor, a, a, a), muldiv!(floor, a, 3u8, 2u8)]
    }
    assert_eq!(both(Amount(9u8)), [Amount(9), Amount(13)]);
}

#[cfg(feature = "macros")]
#[test]
fn constants_and_newtypes_may_be_generic() {
    trait Rate {
        const PER: Self;
    }
    impl Rate for u32 {
        const PER: u32 = 4;
    }
    fn scaled<T: Rate + MulDiv<T, T>>(a: T, b: T) -> T::Output {
        muldiv!(ceiling, a, b, const { T::PER })
    }
    const fn part<T: Primitive>(a: Amount<T>, b: T, d: T) -> Amount<T> {
        muldiv!(ceiling, a, b, d)
    }
    assert_eq!([scaled(3u32, 3), const { part(Amount(3,), 3, 4).0 }], [3; 2]);
}

#[cfg(feature = "macros")]
#[test]
fn methods_are_values() {
    use idiv::Rounding;

    type ByMode = fn(Amount<i8>, i8, Rounding) -> Amount<i8>;
    let named: [fn(i8, i8) -> i8; 2] = [i8::ceiling_quotient, IntegerDivision::floor_remainder];
    let by_mode: [ByMode; 2] = [Amount::quotient, Amount::multiple];
    assert_eq!(named.map(|method| method(-9, 4)), [-2, 3]);
    assert_eq!(by_mode.map(|method| method(Amount(-9), 4, Rounding::Floor).0), [-3, -12]);
}

/// That this builds is the test.
const _: () = {
    const fn crosses_threads_and_panics<T: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe>() {}
    crosses_threads_and_panics::<(Divisor<i64>, Wide<i64>, Request, Answer<i64, i64, i64>, ParseRoundingError)>(
    );
};
