//! Operands whose types only later code settles.

use idiv::{Divisor, Scale, idiv, irem, muldiv};
use std::time::Duration;

#[cfg(feature = "macros")]
#[derive(Clone, Copy, Debug, PartialEq, idiv::IntegerDivision)]
struct Amount<T>(T);

#[test]
fn a_closures_parameter_may_be_any_operand() {
    let dividend = |n| idiv!(wrapping ceiling, n, 4);
    #[cfg(feature = "macros")]
    let first_factor = |a| muldiv!(ceiling, a, 3, 4);
    let borrowed_factor = |a| muldiv!(ceiling, a, 3, 4);
    let divisor = |d| muldiv!(ceiling, 3i16, 3, d);
    let scale = |by| muldiv!(ceiling, 3, by);
    let both = |n, d| irem!(away, n, d);
    assert_eq!(dividend(Duration::from_nanos(9)), Duration::from_nanos(3));
    #[cfg(feature = "macros")]
    assert_eq!(first_factor(Amount(3i16)), Amount(3));
    assert_eq!(
        [borrowed_factor(&3i16), divisor(Divisor::new(4i16)), scale(Scale::new(3i16, 4)), -both(9u16, 4u16)],
        [3; 4]
    );
}

#[cfg(feature = "macros")]
#[test]
fn also_with_an_arrow_or_an_origin() {
    let dividend = |n| idiv!(ceiling, n, 4 => _);
    let divisor = |d| idiv!(ceiling, 9, d => i8);
    let with_origin = |n, mode| idiv::multiple!({ mode }, n, 4, origin = -1);
    let quotient: Amount<i8> = dividend(Amount(9i8));
    assert_eq!([quotient.0, divisor(Divisor::new(4u64)), with_origin(5i8, idiv::Rounding::Floor)], [3; 3]);
}

#[cfg(feature = "macros")]
#[test]
fn an_empty_options_contents_are_settled_by_the_next_turn() {
    let (mut previous, mut scaled) = (None, Vec::new());
    for n in [3u8, 5] {
        if let Some(a) = previous {
            scaled.push(muldiv!(floor, a, 5, 2));
        }
        previous = Some(Amount(n));
    }
    assert_eq!(scaled, [Amount(7)]);
}

#[cfg(feature = "macros")]
#[test]
fn the_result_settles_a_newtypes_field() {
    let large: Amount<u64> = muldiv!(floor, Amount(1 << 40), 3, 2);
    assert_eq!(large, Amount(3 << 39));
}
