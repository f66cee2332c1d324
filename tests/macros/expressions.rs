//! Syntax, inference and the order of evaluation.

use idiv::{Divisor, IntegerDivision, Primitive, Rounding, idiv, idivrem, irem, muldiv, multiple};
use std::any::type_name_of_val as type_of;
use std::num::NonZero;
use std::task::{Context, Poll, Waker};

#[test]
fn literals_infer_as_with_the_operator() {
    let byte = 200u8;
    assert_eq!([type_of(&idiv!(floor, byte, 3)), type_of(&idiv!(floor, 255, byte))], ["u8"; 2]);
    assert_eq!([type_of(&idiv!(floor, 7, 2)), type_of(&idiv!(floor, 7.0, 2.0))], ["i32", "f64"]);
    assert_eq!(type_of(&idiv!(floor, 7, NonZero::<u16>::MIN)), "u16");
    assert_eq!(type_of(&muldiv!(floor, 7, byte, 200)), "u8");
    let wanted: (u64, Option<i128>, f32, u64) = (
        idiv!(floor, 1 << 40, 2),
        idiv!(checked floor, -1, 2),
        idiv!(floor, 7.0, 2.0),
        muldiv!(floor, 1 << 60, 32, 8),
    );
    assert_eq!(wanted, (1 << 39, Some(-1), 3.0, 1 << 62));
    assert_eq!(idiv!(floor, byte, 100).pow(2) + irem!(floor, byte, b'\x03'), 6);
}

#[test]
fn unsigned_remainders_are_signed_only_in_named_modes_that_need_it() {
    assert_eq!(
        (irem!(floor, 10u32, 4), irem!(exact, 8u32, 4), irem!(ceiling, 10u32, 4)),
        (2u32, 0u32, -2i32)
    );
    assert_eq!(idivrem!(half_even, 14usize, 4), (4usize, -2isize));
    assert_eq!(irem!(checked { Rounding::Ceiling }, 10u32, 4), None::<u32>);
}

#[test]
fn each_name_is_its_mode_and_chooses_the_remainders_type() {
    macro_rules! each {
        ($remainder:ident: $($name:ident)*) => {$(
            let mode: Rounding = stringify!($name).parse().unwrap();
            for (n, d) in (-12..=12).flat_map(|n| [(n, 4), (n, -4)]) {
                assert_eq!(idivrem!(try $name, n, d), idivrem!(try { mode }, n, d), "{mode}");
            }
            let zeros = [irem!($name, 8u8, 4), idivrem!($name, 8u8, 4).1, idiv::muldivrem!($name, 8u8, 3, 4).1];
            assert_eq!((zeros, type_of(&zeros[0])), ([0; 3], stringify!($remainder)), "{mode}");
        )*};
    }
    each!(u8: floor truncate euclidean exact);
    each!(i8: ceiling round half_even balanced away half_away half_truncate half_floor half_ceiling half_odd);
}

#[test]
fn references_work_on_either_side() {
    let (n, d) = (&-7i16, &2i16);
    assert_eq!([idiv!(floor, n, d), idiv!(floor, *n, d), idiv!(floor, n, 2), n.floor_quotient(d)], [-4; 4]);
    assert_eq!([muldiv!(floor, n, d, &3), muldiv!(floor, -7, d, Divisor::new(3))], [-5; 2]);
    assert_eq!(idiv!(floor, &-7.0f64, &2.0), -4.0);
}

#[test]
fn everything_is_evaluated_once_from_left_to_right() {
    let mut order = Vec::new();
    let mut note = |n: i32| {
        order.push(n);
        n
    };
    let mode = |_| Rounding::Floor;
    assert_eq!(idivrem!({ mode(note(1)) }, note(2), note(3)), (0, 2));
    assert_eq!(muldiv!({ mode(note(4)) }, note(5), note(6), note(7)), 4);
    assert_eq!(order, [1, 2, 3, 4, 5, 6, 7]);
}

#[test]
fn control_flow_passes_through_operands() {
    async fn halve(n: Option<i32>, d: i32) -> Option<i32> {
        Some(idiv!(floor, n?, if d == 0 { return Some(0) } else { async { d }.await }))
    }
    fn finish(future: impl Future<Output = Option<i32>> + Send) -> Poll<Option<i32>> {
        std::pin::pin!(future).poll(&mut Context::from_waker(Waker::noop()))
    }
    let results = [halve(Some(-7), 2), halve(None, 2), halve(Some(1), 0)].map(finish);
    assert_eq!(results, [Some(-4), None, Some(0)].map(Poll::Ready));
}

#[test]
fn operands_are_any_expressions() {
    fn sum<const A: i32, const B: i32>() -> i32 {
        A + B
    }
    assert_eq!(idiv!(floor, sum::<3, 4>(), [1, 1].iter().fold(0, |a, b| 2 * b * b + a - 1),), 3);
    assert_eq!(idiv!(floor, 1 + 2 * 3, -(2)), -4);
    assert_eq!(multiple!(floor, 7, -const { 2 }), 8);
}

#[test]
fn other_macros_can_pass_on_every_part() {
    macro_rules! forward {
        ($policy:ident $mode:ident, $block:block, $n:expr, $d:literal) => {
            (idiv!($policy $mode, $n * 2, $d), idiv!($block, $n, $d))
        };
    }
    assert_eq!(forward!(checked floor, { Rounding::Away }, 3 + 4, -3), (Some(-5), -3));
}

#[test]
fn generic_code_needs_only_the_trait() {
    fn all<N: IntegerDivision<D> + Copy, D: Copy>(
        n: N,
        d: D,
    ) -> (N::Quotient, N::SignedRemainder, N::Remainder) {
        (idiv!(saturating floor, n, d), irem!(ceiling, n, d), multiple!(wrapping ceiling, n, d))
    }
    fn halves<N: IntegerDivision<i64> + Copy>(n: N) -> [N::Quotient; 2] {
        [idiv!(floor, n, 2), idiv!(ceiling, n, const { 1 + 1 })]
    }
    assert_eq!(all(254u8, 4), (63, -2, 0));
    assert_eq!(all(i8::MIN, -1), (i8::MAX, 0, i8::MIN));
    assert_eq!(halves(-7), [-4, -3]);
}

#[test]
fn uses_nest_deeply() {
    macro_rules! nest {
        ($n:expr;) => { $n };
        ($n:expr; $first:tt $($rest:tt)*) => { nest!(idiv!(floor, $n, idiv!(exact, 4, 2)); $($rest)*) };
    }
    assert_eq!(nest!(-5i64 << 30; 0 1 2 3 4 5 6 7 8 9 0 1 2 3 4 5 6 7 8 9 0 1 2 3 4 5 6 7 8 9), -5);
}

#[test]
fn references_to_bare_literals_infer_as_with_the_operator() {
    assert_eq!([7, 8].iter().map(|x| idiv!(truncate, x, 2)).collect::<Vec<u64>>(), [3, 4]);
    assert_eq!([7, 8].iter().map(|x| muldiv!(floor, x, &3, &2)).collect::<Vec<u8>>(), [10, 12]);
    for (x, right) in [7, 8].iter().zip([-3, -4]) {
        assert_eq!([-idiv!(truncate, x, 2), -x.truncate_quotient(2)], [right; 2]);
    }
    let half: f32 = idiv!(floor, &7.0, &2.0);
    assert_eq!(half, 3.0);
}

#[test]
fn references_work_in_generic_code() {
    const fn halve<T: Primitive>(x: &T, d: T) -> [T; 2] {
        [idiv!(floor, x, d), muldiv!(floor, x, &d, &d)]
    }
    fn low_half<T: Primitive>(x: &T::Unsigned, d: T::Unsigned) -> T::Unsigned {
        x.floor_remainder(d)
    }
    assert_eq!((halve(&-7, 2), low_half::<i8>(&255, 2)), ([-4, -7], 1));
}

#[test]
fn a_reference_to_an_unknown_type_is_to_the_dividends() {
    #[cfg(feature = "macros")]
    #[derive(Clone, Copy, IntegerDivision)]
    struct Cents(i64);

    assert_eq!([idiv!(floor, -7i64, &"2".parse().unwrap()), muldiv!(floor, -7i64, 1, &2u8.into())], [-4; 2]);
    assert_eq!((-7i64).floor_quotient(&2u8.into()), -4);
    #[cfg(feature = "macros")]
    assert_eq!(idiv!(floor, Cents(-7), &2u8.into()).0, -4);
}

#[cfg(feature = "macros")]
#[test]
fn a_signed_remainder_of_bare_literals_takes_its_type_from_the_context() {
    let wanted: (i64, Option<i128>, f32, i64) = (
        irem!(balanced, 350, 360),
        irem!(checked ceiling, (1 << 100) + 1, 4),
        irem!(round, 7.0, 2.0),
        irem!(balanced, 350u64, 360),
    );
    assert_eq!(wanted, (-10, Some(-3), -1.0, -10));
    assert_eq!(type_of(&irem!(balanced, 350, 360)), "i32");
}

#[test]
fn every_divisor_works_by_reference() {
    #[cfg(feature = "macros")]
    #[derive(Clone, Copy, IntegerDivision)]
    struct Cents(i64);

    let (prepared, non_zero) = (&Divisor::new(2i64), &NonZero::new(2i64).unwrap());
    assert_eq!(
        [idiv!(floor, -7, prepared), idiv!(floor, &-7, non_zero), muldiv!(floor, -7, 1, prepared)],
        [-4; 3]
    );
    #[cfg(feature = "macros")]
    assert_eq!([idiv!(floor, Cents(-7), prepared).0, muldiv!(floor, Cents(-7), 1, non_zero).0], [-4; 2]);
    #[cfg(feature = "macros")]
    assert_eq!(multiple!(floor, -6, prepared, origin = 1), -7);
    assert_eq!((const { idivrem!(ceiling, 7u8, &Divisor::new(2u8)) }), (4, -1));
}

#[test]
#[rustfmt::skip]
fn an_operand_may_have_attributes() {
    let n = -7i64;
    let all = [
        idiv!(floor, #[allow(unused)] n, #[allow(unused)] 2),
        idiv!(floor, { #![allow(unused)] n }, const { #![allow(unused)] 2 }),
        muldiv!(floor, #[allow(unused)] n, const { #![allow(unused)] 3 }, const { #![allow(unused)] 6 }),
    ];
    assert_eq!(all, [-4; 3]);
}

#[cfg(feature = "macros")]
#[test]
#[rustfmt::skip]
fn so_may_one_before_an_arrow_or_in_an_origin() {
    let (n, k) = (-7i64, 1);
    let all = [
        idiv!(floor, #[allow(unused)] n, match k { #![allow(unused)] 1 => 2u8, _ => 3 } => i64),
        idiv!(floor, n << 40, { #![allow(unused)] 1 << (k + 40) } => i64),
        multiple!(floor, #[allow(unused)] n, #[allow(unused)] 9, origin = #[allow(unused)] 5) + 9,
    ];
    assert_eq!(all, [-4; 3]);
}

#[test]
fn a_modes_name_is_free_for_the_users_own_items() {
    #[expect(non_upper_case_globals, reason = "the name is under test")]
    const ceiling: Rounding = Rounding::Floor;
    fn round(n: i32) -> i32 {
        n + 2
    }
    let floor = -7;
    assert_eq!([idiv!(floor, floor, 2), idiv!(round, round(5), 2)], [-4, 4]);
    #[cfg(feature = "macros")]
    assert_eq!(idiv!(floor, floor, 2 => i32), -4);
    assert_eq!([idiv!(ceiling, 7, 2), idiv!({ ceiling }, 7, 2)], [4, 3]);
    #[expect(non_upper_case_globals, reason = "the name is under test")]
    const mode: Rounding = Rounding::Away;
    assert_eq!(idiv!({ mode }, 7, 2), 4);
}
