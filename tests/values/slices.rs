//! The slice methods as users call them. The core's own tests force each instruction set.

use crate::support::expected::Expected;
use crate::support::int::{Int, any};
use idiv::DivisionError::{Inexact, LengthMismatch, Overflow};
use idiv::{Divisor, IntegerDivision, Rounding};
use std::cell::Cell;

fn match_the_definition<T: Int>() {
    let mut random = fastrand::Rng::with_seed(512);
    for (length, d) in [(100, 7), (5, 7), (5, u128::MAX - 6), (0, 1)] {
        let (source, d) = (Vec::from_iter((0..length).map(|_| any::<T>(&mut random))), T::wrap(d));
        for &mode in Rounding::ALL {
            let right: Vec<_> = source.iter().map(|n| Expected::new(&n.big(), d, mode)).collect();
            let mut out = source.clone();
            let quotients = Divisor::new(d).quotients(&source, &mut out, mode).map(|()| out.clone());
            assert_eq!(quotients, right.iter().map(|right| right.quotient.strict).collect());
            let remainders = Divisor::new(d).remainders(&source, &mut out, mode).map(|()| out.clone());
            assert_eq!(remainders, right.iter().map(|right| right.remainder.strict).collect());
            let multiples = Divisor::new(d).multiples(&source, &mut out, mode).map(|()| out.clone());
            assert_eq!(multiples, right.iter().map(|right| right.multiple.strict).collect());
        }
    }
}
// Each type here is compiled for every instruction set. The core's tests have compiled the other types already, and
// hold these methods to the division of one element.
for_primitives!(match_the_definition: isize usize i128 u128);

#[test]
fn unequal_lengths_come_first_and_write_nothing() {
    let (three, mut two, mut other) = ([1i32; 3], [9; 2], [9; 3]);
    let (d, mode) = (Divisor::new(2), Rounding::Exact);
    assert_eq!(d.quotients(&three, &mut two, mode), Err(LengthMismatch));
    assert_eq!(d.remainders(&three, &mut two, mode), Err(LengthMismatch));
    assert_eq!(d.multiples(&three, &mut two, mode), Err(LengthMismatch));
    assert_eq!(d.quot_rems(&three, &mut two, &mut other, mode), Err(LengthMismatch));
    assert_eq!(d.quot_rems(&three, &mut other, &mut two, mode), Err(LengthMismatch));
    assert_eq!(d.quotients(&[], &mut two, mode), Err(LengthMismatch));
    assert_eq!((two, other), ([9; 2], [9; 3]));
}

#[test]
fn lanes_do_not_leak() {
    let mut values = [233u8; 64];
    Divisor::new(9).quotients_in_place(&mut values, Rounding::Floor).unwrap();
    assert_eq!(values, [25; 64]);
}

#[test]
fn minimum_by_minus_one_has_only_a_remainder_at_every_position() {
    for position in 0..70 {
        let mut values = [5i16; 70];
        values[position] = i16::MIN;
        let before = values;
        assert_eq!(Divisor::new(-1).quotients_in_place(&mut values, Rounding::Floor), Err(Overflow));
        assert_eq!(values, before);
        assert_eq!(Divisor::new(-1).remainders_in_place(&mut values, Rounding::Floor), Ok(()));
        assert_eq!(values, [0; 70]);
    }
}

#[test]
fn a_multiple_that_does_not_fit_leaves_every_value() {
    for length in [1, 3, 11, 12, 70] {
        let mut values = vec![61i64; length];
        values[length - 1] = i64::MIN;
        let before = values.clone();
        assert_eq!(Divisor::new(60).multiples_in_place(&mut values, Rounding::Floor), Err(Overflow));
        assert_eq!(values, before);
    }
}

macro_rules! layouts {
    ($($test:ident: $($repr:meta),+;)*) => {$(
        #[test]
        fn $test() {
            #[derive(Clone, Copy, Debug, PartialEq, IntegerDivision)]
            #[repr($($repr),+)]
            struct Tick(i32);

            let source: Vec<_> = (-50..50).map(Tick).collect();
            let (mut q, mut r) = (source.clone(), source.clone());
            assert_eq!(Divisor::new(7).quot_rems(&source, &mut q, &mut r, Rounding::Exact), Err(Inexact));
            assert_eq!((&q, &r), (&source, &source));
            Divisor::new(7).quot_rems(&source, &mut q, &mut r, Rounding::Floor).unwrap();
            assert_eq!(q, Vec::from_iter((-50..50i32).map(|n| Tick(n.div_euclid(7)))));
            assert_eq!(r, Vec::from_iter((-50..50i32).map(|n| Tick(n.rem_euclid(7)))));
        }
    )*};
}
layouts! {
    transparent_newtypes: transparent;
    padded_newtypes: align(16);
    packed_newtypes: C, packed;
}

#[test]
fn overwritten_elements_are_dropped() {
    thread_local!(static DROPS: Cell<usize> = const { Cell::new(0) });
    #[derive(IntegerDivision)]
    struct Counted<T: Copy>(T);
    impl<T: Copy> Drop for Counted<T> {
        fn drop(&mut self) {
            DROPS.set(DROPS.get() + 1);
        }
    }
    macro_rules! check {
        ($($integer:ty),*) => {$(
            let column = || Vec::from_iter((0..100).map(Counted::<$integer>));
            let (source, mut q, mut r) = (column(), column(), column());
            Divisor::new(7).quot_rems(&source, &mut q, &mut r, Rounding::Floor).unwrap();
            Divisor::new(2).quotients_in_place(&mut q, Rounding::Floor).unwrap();
            assert_eq!((DROPS.take(), q[99].0, r[99].0), (300, 7, 1));
            drop((source, q, r));
            assert_eq!(DROPS.take(), 300);
        )*};
    }
    check!(u8, i16, u32, i64, u128);
}
