//! A vector that divides lane by lane, by `Answer::zip`.

use idiv::DivisionError::{DivisionByZero, Inexact, Overflow};
use idiv::{Answer, IntegerDivision, Request, idiv, idivrem, irem};

#[derive(Clone, Copy, Debug, PartialEq)]
struct Lanes(i8, i8);

impl IntegerDivision for Lanes {
    type Quotient = Self;
    type Remainder = Self;
    type SignedRemainder = Self;

    fn divide(n: Self, d: Self, request: Request) -> Answer<Self, Self, Self> {
        let lanes = |(x, y)| Self(x, y);
        i8::divide(n.0, d.0, request).zip(i8::divide(n.1, d.1, request)).map(lanes, lanes, lanes)
    }
}

/// Divides in the first lane, or in the second, beside a lane that cannot fail.
#[derive(Clone, Copy)]
struct InLane<const FIRST: bool>(i8);

impl<const FIRST: bool> IntegerDivision for InLane<FIRST> {
    type Quotient = i8;
    type Remainder = i8;
    type SignedRemainder = i8;

    fn divide(n: Self, d: Self, request: Request) -> Answer<i8, i8, i8> {
        let place = |x, other| if FIRST { Lanes(x, other) } else { Lanes(other, x) };
        let take = |Lanes(x, y)| if FIRST { x } else { y };
        Lanes::divide(place(n.0, 0), place(d.0, 1), request).map(take, take, take)
    }
}

#[test]
fn each_lane_has_its_own_results() {
    macro_rules! each {
        ($($first:literal)*) => {$(
            check!(idivrem!(n: i8, d: i8; InLane::<$first>(n), InLane(d)) -> (i8, i8));
            check!(round: idivrem!(n: i8, d: i8; InLane::<$first>(n), InLane(d)) -> (i8, i8));
            check!(multiple!(n: i8, d: i8; InLane::<$first>(n), InLane(d)) -> (i8));
        )*};
    }
    each!(true false);
    assert_eq!(irem!(ceiling, Lanes(7, -7), Lanes(3, 5)), Lanes(7 - 3 * 3, -7 + 5));
}

#[test]
fn the_first_lanes_error_wins() {
    assert_eq!(idiv!(try exact, Lanes(1, 1), Lanes(0, 2)), Err(DivisionByZero));
    assert_eq!(idiv!(try exact, Lanes(1, 1), Lanes(2, 0)), Err(Inexact));
    assert_eq!(idiv!(try exact, Lanes(2, i8::MIN), Lanes(2, -1)), Err(Overflow));
}

#[test]
fn a_newtype_over_a_vector_divides_too() {
    #[derive(Debug, PartialEq, IntegerDivision)]
    struct Position(Lanes);

    let (q, r) = idivrem!(floor, Position(Lanes(-1, 33)), Lanes(16, 8));
    assert_eq!((q, r), (Position(Lanes(-1, 4)), Position(Lanes(15, 1))));
}
