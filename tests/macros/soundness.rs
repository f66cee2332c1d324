//! Attempts to make the derive read padding or build an invalid value. Each runs as a constant, where
//! the compiler rejects undefined behaviour. Those that must not compile are `tests/ui/compiler/derive/unsound_*`.

use idiv::{Answer, Divisor, IntegerDivision, Request, idiv, idivrem, muldiv};
use std::marker::PhantomData;
use std::sync::atomic::{AtomicU32, Ordering};

#[derive(Clone, Copy, IntegerDivision)]
#[repr(align(64))]
struct Padded<T>(T);

#[derive(Clone, Copy, IntegerDivision)]
#[repr(C, packed)]
struct Packed<T>(PhantomData<u128>, T);

#[test]
fn padding_is_never_read() {
    assert_eq!((const { idivrem!(floor, Padded(-7i8), Padded(2)) }).0.0, -4);
    assert_eq!((const { muldiv!(floor, Padded(Padded(200u8)), 200, Divisor::new(250)) }).0.0, 160);
    assert_eq!((const { idiv!(floor, Padded(-7.0f32), const { Padded(2.0) }) }).0, -4.0);
}

#[test]
fn alignment_is_never_assumed() {
    let q = const { idiv!(floor, Packed(PhantomData, -7i128), Packed(PhantomData, 2)) };
    assert_eq!({ q.1 }, -4);
    let q = const { idiv!(floor, Packed(PhantomData, Padded(7u64)), 2) };
    assert_eq!({ q.1 }.0, 3);
}

#[test]
fn every_value_is_dropped_once() {
    static DROPS: AtomicU32 = AtomicU32::new(0);
    #[derive(IntegerDivision)]
    struct Counted(i32);
    impl Drop for Counted {
        fn drop(&mut self) {
            DROPS.fetch_add(1, Ordering::Relaxed);
        }
    }
    assert_eq!(idiv!(floor, Counted(7), Counted(2)).0, 3);
    assert_eq!(DROPS.swap(0, Ordering::Relaxed), 3);
    assert_eq!(muldiv!(floor, Counted(7), Counted(3), Counted(2)).0, 10);
    assert_eq!(DROPS.swap(0, Ordering::Relaxed), 4);
}

/// A field that not every integer is valid for is built only by its own code.
#[test]
fn a_hand_written_field_is_not_reinterpreted() {
    #[derive(Clone, Copy, Debug, PartialEq)]
    struct Parity(bool);
    impl IntegerDivision for Parity {
        type Quotient = Self;
        type Remainder = Self;
        type SignedRemainder = Self;
        fn divide(n: Self, _: Self, request: Request) -> Answer<Self, Self, Self> {
            let odd = |x: i8| Self(x % 2 != 0);
            i8::divide(20 + i8::from(n.0), 3, request).map(odd, odd, odd)
        }
    }
    assert_eq!(idiv!(floor, Padded(Parity(true)), Padded(Parity(true))).0, Parity(true));
}

#[test]
fn a_hand_written_impl_between_newtypes_is_not_bypassed() {
    #[derive(Clone, Copy, IntegerDivision)]
    struct Minutes(i32);
    #[derive(Clone, Copy, IntegerDivision)]
    struct Hours(i32);
    impl IntegerDivision<Hours> for Minutes {
        type Quotient = i32;
        type Remainder = i32;
        type SignedRemainder = i32;
        fn divide(n: Self, d: Hours, request: Request) -> Answer<i32, i32, i32> {
            i32::divide(n.0, 60 * d.0, request)
        }
    }
    assert_eq!(idiv!(floor, Minutes(250), Hours(2)), 2);
}
