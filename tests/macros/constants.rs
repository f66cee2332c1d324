//! Every place that needs a constant.

use idiv::{DivisionError, Divisor, Primitive, Rounding, Wide, idiv, idivrem, irem, muldiv, multiple};
use std::num::NonZero;

const SEVEN: NonZero<i64> = NonZero::new(7).unwrap();
const PREPARED: Divisor<i64> = Divisor::new(7);

#[test]
fn items() {
    const PAGES: usize = idiv!(ceiling, 10_000, 4096);
    static SHARE: (i64, i64) = idivrem!(floor, -7, 2);
    enum Level {
        Half = idiv!(round, 7, 2),
    }
    struct Length<const N: usize>([u8; N]);
    assert_eq!((PAGES, SHARE, Level::Half as isize), (3, (-4, 1), 4));
    assert_eq!([0u8; multiple!(ceiling, 5, 4)].len(), 8);
    assert_eq!(Length::<{ muldiv!(floor, 3, 3, 4) }>([0; 2]).0.len(), 2);
}

#[test]
fn generic_const_functions() {
    const fn nearest<T: Primitive>(n: T, d: T, mode: Rounding) -> Option<T> {
        multiple!(checked { mode }, n, d)
    }
    const fn words<const BITS: usize>() -> usize {
        idiv!(ceiling, 100, const { BITS })
    }
    assert_eq!((const { (nearest(7u8, 4, Rounding::Round), words::<32>()) }), (Some(8), 4));
}

#[test]
fn every_policy() {
    assert_eq!((const { idiv!(checked floor, i8::MIN, -1) }), None);
    assert_eq!((const { idiv!(try exact, 7, 2) }), Err(DivisionError::Inexact));
    assert_eq!((const { idivrem!(wrapping floor, i8::MIN, -1) }), (i8::MIN, 0));
    assert_eq!((const { muldiv!(saturating floor, i64::MAX, 3, -2) }), i64::MIN);
}

#[test]
fn every_kind_of_operand() {
    assert_eq!(
        (const { [idiv!(floor, -8, SEVEN), idiv!(floor, -8, PREPARED), idiv!(floor, &-8i64, &7)] }),
        [-2; 3]
    );
    assert_eq!(
        (const { [idiv!(floor, -8, const { SEVEN }), idiv!(floor, -8, const { PREPARED })] }),
        [-2; 2]
    );
    assert_eq!((const { idivrem!(floor, Wide::product(u128::MAX, 10), u128::MAX - 1) }), (10, 10));
    assert_eq!((const { idivrem!(floor, -7.0f32, 2.0) }), (-4.0, 1.0));
    assert_eq!((const { irem!(floor, 2e22, const { -3.0 }) }), -1.0);
}

#[cfg(feature = "macros")]
#[test]
fn newtypes() {
    #[derive(Clone, Copy, Debug, PartialEq, idiv::IntegerDivision)]
    struct Cents(i64);

    static SHARE: (Cents, Cents) = idivrem!(floor, Cents(-7), 2);
    assert_eq!(SHARE, (Cents(-4), Cents(1)));
    assert_eq!((const { muldiv!(saturating floor, Cents(i64::MAX), 3, -2) }), Cents(i64::MIN));
    assert_eq!(
        (const { [idiv!(floor, Cents(-8), SEVEN), idiv!(floor, Cents(-8), PREPARED)] }),
        [Cents(-2); 2]
    );
    assert_eq!((const { idiv!(floor, Cents(-8), const { Cents(7) }) }), Cents(-2));
}

#[test]
fn associated_items_and_recursion() {
    #[cfg(feature = "macros")]
    struct Blocks<const BYTES: usize>([u8; idiv!(ceiling, 9, 2 * 2 => usize)]);
    #[cfg(not(feature = "macros"))]
    struct Blocks<const BYTES: usize>([u8; idiv!(ceiling, 9, 2 * 2)]);
    impl<const BYTES: usize> Blocks<BYTES> {
        const COUNT: usize = muldiv!(ceiling, BYTES, 8, const { BYTES + 1 });
    }
    const fn digits(n: u32) -> u32 {
        if n == 0 { 0 } else { 1 + digits(idiv!(floor, n, 10)) }
    }
    static BORROWED: &i16 = &irem!(floor, -1, &5);
    assert_eq!(
        (Blocks::<3>::COUNT, Blocks::<3>([0; 3]).0.len(), const { digits(70_000) }, *BORROWED),
        (6, 3, 5, 4)
    );
}

#[test]
fn a_failure_that_is_never_reached_still_builds() {
    fn share<const PARTS: u8>(n: u8) -> u8 {
        if PARTS == 0 { n } else { idiv!(floor, n, PARTS) }
    }
    let never = std::hint::black_box(false);
    assert_eq!([share::<0>(9), if never { idiv!(exact, 9, 4) } else { 9 }], [9; 2]);
    #[cfg(feature = "macros")]
    assert_eq!(if never { idiv!(floor, 900, 1 => u8) } else { 9 }, 9);
}
