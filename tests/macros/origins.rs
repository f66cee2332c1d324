//! What `origin = o` accepts and infers. `values/origins.rs` holds it to the definition.

use idiv::{Answer, IntegerDivision, Primitive, Request, Rounding, idiv, idivrem, irem};

#[test]
fn it_works_in_constants_and_generic_code() {
    const fn place<T: Primitive>(n: T, d: T, start: T) -> (T, T::Signed) {
        idivrem!(ceiling, n, d, origin = start)
    }
    const fn index<T: Primitive>(n: T, d: T, start: T, mode: Rounding) -> Option<T> {
        idiv!(checked { mode }, n, d, origin = start)
    }
    assert_eq!((const { place(10u8, 4, 1) }), (3, -3));
    assert_eq!(
        (const { [index(0u8, 4, 1, Rounding::Floor), index(0, 4, 1, Rounding::Round)] }),
        [None, Some(0)]
    );
    assert_eq!((const { irem!(floor, i8::MIN, 100, origin = i8::MAX,) }), 45);
}

#[test]
fn bare_literals_take_the_results_type() {
    let all: (u64, u8, i64, (u8, i8)) = (
        idiv!(floor, 1 << 40, 2, origin = 2),
        irem!(floor, 0, 200, origin = 1),
        irem!(ceiling, 5_000_000_000, 7, origin = 1),
        idivrem!(ceiling, 255, 2, origin = 2),
    );
    assert_eq!(all, ((1 << 39) - 1, 199, -6, (127, -1)));
    assert_eq!(irem!(ceiling, 10, 4, origin = 1u32), -3i32);
}

#[test]
#[should_panic = "overflow"]
fn an_unsigned_quotient_below_the_origin_overflows() {
    let _ = idiv!(floor, 20u32, 15, origin = 21);
}

#[test]
fn a_variable_may_be_named_origin() {
    struct Whole(i32);
    impl IntegerDivision<()> for Whole {
        type Quotient = i32;
        type Remainder = i32;
        type SignedRemainder = i32;

        fn divide(n: Self, (): (), request: Request) -> Answer<i32, i32, i32> {
            i32::divide(n.0, 1, request)
        }
    }
    let mut origin = 3;
    assert_eq!(idivrem!(floor, origin + 7, origin, origin = origin), (2, 1));
    // In the divisor's place, it is an assignment.
    assert_eq!((idiv!(floor, Whole(origin), origin = 5), origin), (3, 5));
}
