//! Operands whose type only bare literals would settle. After `=>` they have their mathematical value.
#![deny(warnings)]
#![allow(clippy::precedence, clippy::identity_op, reason = "the spellings are under test")]

use idiv::{idiv, idivrem, irem, muldiv, multiple};
use std::hint::black_box;
use std::panic::catch_unwind;

const BITS: u32 = 31;

#[test]
fn a_shift_is_no_i32() {
    let (n, k) = (1u64 << 50, black_box(40));
    assert_eq!([idiv!(floor, n, 1 << BITS => i64), idiv!(floor, n, const { 1 << 31 } => i64)], [524_288; 2]);
    assert_eq!(multiple!(checked ceiling, n + 1, 1 << k => u64), Some(n + (1 << 40)));
    assert_eq!((idiv!(floor, u128::MAX, 1 << 127 => i8), idiv!(floor, 7, &(1 << 40) => i64)), (1, 0));
    assert_eq!((const { idivrem!(half_away, 1i32 << 30, 1 << (BITS + 1) => (i32, i32)) }), (0, 1 << 30));
    assert_eq!(
        [idiv!(checked floor, 1 << k + 87, 1 => i128), idiv!(checked floor, 1 << k + 87, -1 => i128)],
        [None, Some(i128::MIN)]
    );
}

#[test]
fn a_value_that_no_primitive_holds_is_refused_in_every_profile() {
    let mistakes: [fn(i32) -> u8; 9] = [
        |k| irem!(floor, 1 << k + 1, 7 => u8),
        |k| irem!(floor, 2 << k, 7 => u8),
        |k| irem!(floor, (1 << k) * 2, 7 => u8),
        |k| irem!(floor, (1 << k) + (1 << k), 7 => u8),
        |k| irem!(floor, (-1 << k) - 1, 7 => u8),
        |k| irem!(floor, !(1 << k), 7 => u8),
        |k| irem!(floor, (-1 << k) ^ (1 << k), 7 => u8),
        |k| irem!(floor, 1 << -k, 7 => u8),
        |k| irem!(floor, 1 / (1 >> k), 7 => u8),
    ];
    for (index, mistake) in mistakes.into_iter().enumerate() {
        assert!(catch_unwind(|| mistake(127)).is_err(), "{index}");
    }
    assert_eq!([idiv!(floor, 0 << BITS * 9, 1 => i8), idiv!(floor, -5 >> BITS * 9, 1 => i8)], [0, -1]);
}

#[test]
fn brackets_raise_no_warning() {
    let (n, k) = (7i64, 1);
    let all = [
        muldiv!(floor, n, (-3), 2),
        muldiv!(floor, (n), (-3), (2)),
        muldiv!(floor, n, (const { -3 }), (&2)),
        muldiv!(floor, n, { -3 }, { 2 }),
        idiv!(floor, (-21), (const { 2 })),
        idiv!(floor, { -21 }, { 1 << (k) } => i64),
        muldiv!(floor, (n), (-3), (1 + 1) => i64),
        irem!(ceiling, (1), (12)),
    ];
    assert_eq!(all, [-11; 8]);
}
