//! The option `ops`.

use idiv::IntegerDivision;
use std::panic::{AssertUnwindSafe, catch_unwind};

#[derive(Clone, Copy, Debug, PartialEq, IntegerDivision)]
#[division(ops = floor)]
struct Floored<T>(T);

#[derive(Debug, PartialEq, IntegerDivision)]
#[division(unit)]
#[division(ops = half_even)]
struct Cents(i64);

#[test]
fn operators_round_in_their_mode() {
    assert_eq!([Floored(-7) / 2, Floored(-7) / Floored(2)], [Floored(-4); 2]);
    assert_eq!([Floored(-7) % 2, Floored(-7) % Floored(2)], [Floored(1); 2]);
    assert_eq!((Cents(7) / Cents(2), Cents(7) / 2, Cents(7) % Cents(2)), (4, Cents(4), Cents(-1)));
}

#[test]
fn assignments() {
    let mut n = Floored(-100);
    n /= 3;
    n /= Floored(3);
    n %= 7;
    assert_eq!(n, Floored(2));
    let mut cents = Cents(70);
    cents /= 4;
    cents %= Cents(5);
    assert_eq!(cents, Cents(-2));
}

#[test]
fn packed_structs_assign_too() {
    #[derive(IntegerDivision)]
    #[division(ops = floor)]
    #[repr(C, packed)]
    struct Packed<T>(T);

    let mut n = Packed(-7i64);
    n /= 2;
    assert_eq!({ n.0 }, -4);
}

#[test]
fn a_failed_assignment_keeps_the_value() {
    let mut cents = Cents(7);
    assert!(catch_unwind(AssertUnwindSafe(|| cents /= 0)).is_err());
    assert_eq!(cents, Cents(7));
}

#[test]
#[should_panic = "overflow"]
fn an_unsigned_newtype_cannot_hold_a_negative_remainder() {
    #[derive(IntegerDivision)]
    #[division(ops = ceiling)]
    struct Pages(u32);

    let _ = Pages(7) % 2;
}
