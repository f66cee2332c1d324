//! The syntax and inference of `=> Type` and `origin`.

use idiv::{
    Divisor, IntegerDivision, MulDiv, Primitive, ProductDivision, Rounding, Scale, idiv, idivrem, irem,
    muldiv, muldivrem, multiple,
};
use std::num::NonZero;
use std::time::Duration;

#[derive(Clone, Copy, Debug, PartialEq, IntegerDivision)]
struct Cents(i64);

#[test]
fn a_bare_literal_has_the_value_written() {
    assert_eq!(idiv!(floor, 340_282_366_920_938_463_463_374_607_431_768_211_455, 1 => u128), u128::MAX);
    assert_eq!(idiv!(floor, -170_141_183_460_469_231_731_687_303_715_884_105_728, -1 => u128), 1 << 127);
    assert_eq!(
        [idiv!(floor, 255, -128 => i16), idiv!(floor, 256, -129 => i16), idiv!(floor, -(-5), (&2) => i16)],
        [-2, -2, 2]
    );
    assert_eq!(muldiv!(floor, 1u8, const { 5_000_000_000 }, 0x10 => u64), 312_500_000);
    assert_eq!(idiv!(floor, 1 << 100, 60 * 60 * 24 * 365 * 1_000 => u128), (1 << 100) / 31_536_000_000);
    assert_eq!(multiple!(floor, 0u8, 7, origin = -5_000_000_000 => i8), -2);
}

#[test]
fn a_variable_in_brackets_keeps_its_type() {
    let n = u128::MAX;
    assert_eq!(idiv!(floor, (n - 1) / 2, (n - 3) / 2 => u8), 1);
}

#[test]
fn the_context_can_give_the_types() {
    let (day, second): (i64, u32) = idivrem!(floor, -1i64, 86_400 => _);
    let (hours, rest): (u8, Duration) =
        idivrem!(floor, Duration::from_secs(7_201), Duration::from_secs(3_600) => (u8, _));
    assert_eq!((day, second, hours, rest), (-1, 86_399, 2, Duration::from_secs(1)));
    assert_eq!(["a", "b", "c"][irem!(euclidean, -1, 3usize => usize)], "c");
    assert_eq!(idiv!(floor, Cents(-7), 2u8 => _).0, -4);
}

#[test]
fn every_kind_of_operand_works_in_a_constant() {
    const THREE: NonZero<u8> = NonZero::new(3).unwrap();
    const ALL: [i16; 5] = [
        idiv!(floor, &-7i64, THREE => i16),
        idiv!(floor, THREE, &Divisor::new(-1i8) => i16),
        muldiv!(floor, -3, &THREE, &THREE => i16,),
        muldiv!(floor, -7i32, Scale::new(1u64, 3) => i16),
        multiple!(saturating { Rounding::Floor }, -1, THREE, origin = &Duration::ZERO, => i16),
    ];
    assert_eq!(ALL, [-3; 5]);
    assert_eq!((const { muldivrem!(floor, Cents(-7), Scale::new(1, 2)) }), (Cents(-4), Cents(1)));
    assert_eq!((const { multiple!(floor, Cents(0), 5, origin = Cents(1)) }), Cents(-4));
}

#[test]
fn generic_code_takes_each_form() {
    const fn slot<N: Primitive, R: Primitive>(n: N, length: usize) -> R {
        irem!(euclidean, n, length => R)
    }
    const fn bucket<T: Primitive>(n: T, width: T, start: T) -> T {
        multiple!(floor, n, width, origin = start)
    }
    const fn scaled<T: Primitive>(a: T, scale: Scale<T>) -> (T, T) {
        muldivrem!(floor, a, scale)
    }
    const fn in_const<N: MulDiv<u32, u32> + Copy>(a: N) -> (N::Output, N::SignedOutput) {
        muldivrem!(ceiling, a, 2, 3)
    }
    const fn by_anything<N: MulDiv<B, D> + Copy, B: Copy, D: Copy>(a: N, b: B, d: D) -> N::Output {
        muldiv!(floor, a, b, d)
    }
    fn at_run_time<N: ProductDivision<B, B>, B: From<u8>>(a: N) -> N::Output {
        muldiv!(ceiling, a, B::from(2), B::from(3))
    }
    assert_eq!(
        (slot::<_, u8>(-1i64, 7), bucket(0, 5, 1), scaled(7u8, Scale::new(100, 3))),
        (6, -4, (233, 1))
    );
    assert_eq!((in_const(1u32), in_const(Duration::from_nanos(1))), ((1, -1), (Duration::from_nanos(1), -1)));
    assert_eq!((const { by_anything(Cents(-7), 1, Divisor::new(2)) }), Cents(-4));
    assert_eq!((at_run_time::<_, i64>(Cents(4)), at_run_time::<_, u8>(4u8)), (Cents(3), 3));
}

#[test]
fn everything_is_evaluated_once_from_left_to_right() {
    let mut next = 0;
    let mut count = || {
        next += 1;
        next
    };
    assert_eq!(multiple!(floor, 100 * count(), 10 * count(), origin = count()), 83);
    assert_eq!(muldivrem!(floor, count(), 10 * count(), count() => (u8, u8)), (33, 2));
    let mut n = 7;
    assert_eq!(idiv!(floor, n, { n += 1; n } => u8), 0);
}

#[test]
fn other_macros_can_pass_on_every_part() {
    macro_rules! forward {
        ($n:literal, $origin:expr, $one:ty, $pair:ty) => {
            (multiple!(floor, $n, 5, origin = $origin * 2 => $one), idivrem!(floor, $n, 5 => $pair))
        };
    }
    assert_eq!(forward!(-300, 1 + 2, i16, (i8, u8)), (-304, (-60, 0)));
}

#[test]
fn a_variable_may_be_called_origin() {
    let origin = 7;
    assert_eq!([multiple!(floor, origin, 2), multiple!(floor, 7, 2, origin = origin - 1)], [6; 2]);
    assert_eq!(idiv!(floor, i32::from(origin == 7), origin), 0);
}
