//! When the mode and the operands are read, and when they and their temporaries are dropped.

use idiv::{Rounding, idiv, muldiv, multiple};
use std::cell::RefCell;
use std::task::{Context, Poll, Waker};

thread_local!(static DROPPED: RefCell<Vec<i32>> = const { RefCell::new(Vec::new()) });

#[cfg_attr(feature = "macros", derive(idiv::IntegerDivision))]
struct Noted(i32);

impl Drop for Noted {
    fn drop(&mut self) {
        DROPPED.with_borrow_mut(|dropped| dropped.push(self.0));
    }
}

fn dropped_by<T>(divide: fn() -> T) -> Vec<i32> {
    std::mem::forget(divide());
    DROPPED.take()
}

#[cfg(feature = "macros")]
#[test]
fn operands_are_dropped_once_in_a_fixed_order() {
    assert_eq!(dropped_by(|| idiv!(floor, Noted(9), Noted(4))), [4, 9]);
    assert_eq!(dropped_by(|| idiv!(checked floor, Noted(9), Noted(0))), [0, 9]);
    assert_eq!(dropped_by(|| muldiv!(floor, Noted(9), Noted(5), Noted(4))), [9, 5, 4]);
    assert_eq!(dropped_by(|| multiple!(floor, Noted(9), Noted(5), origin = Noted(2))), [2, 5, 9]);
    assert_eq!(dropped_by(|| Some(muldiv!(floor, Noted(9), Noted(5), None::<Noted>?))), [5, 9]);
}

#[test]
fn temporaries_outlive_the_operands_but_not_the_call() {
    assert_eq!(dropped_by(|| muldiv!(floor, Noted(9).0, Noted(5).0, Noted(4).0)), [4, 5, 9]);
    #[cfg(feature = "macros")]
    assert_eq!(dropped_by(|| idiv!(floor, Noted(9).0 + 1, Noted(4).0 + 1 => u8)), [4, 9]);
    let cell = RefCell::new(9i32);
    let sum =
        idiv!(floor, *cell.borrow_mut(), 2) + muldiv!(floor, *cell.borrow_mut(), 1, 2) + *cell.borrow_mut();
    assert_eq!(sum, 17);
    #[cfg(feature = "macros")]
    assert_eq!(
        muldiv!(floor, *cell.borrow_mut(), 1, 2 => i32)
            + multiple!(floor, *cell.borrow_mut(), 5, origin = 1)
            + *cell.borrow_mut(),
        19
    );
}

#[test]
fn the_modes_temporaries_are_dropped_before_the_operands() {
    let cell = RefCell::new((Rounding::Ceiling, 9));
    assert_eq!(idiv!({ cell.borrow_mut().0 }, cell.borrow_mut().1, 2), 5);
}

#[test]
fn a_later_operand_cannot_change_an_earlier_one() {
    let (mut n, mut mode) = (9, Rounding::Ceiling);
    assert_eq!(
        idiv!({ mode }, n, {
            (n, mode) = (4, Rounding::Floor);
            n
        }),
        3
    );
    #[cfg(feature = "macros")]
    assert_eq!(muldiv!({ mode }, n, { n = 5; n }, { (n, mode) = (3, Rounding::Exact); n } => u8), 6);
    #[cfg(not(feature = "macros"))]
    assert_eq!(
        muldiv!(
            { mode },
            n,
            {
                n = 5;
                n
            },
            {
                (n, mode) = (3, Rounding::Exact);
                n
            }
        ),
        6
    );
    assert_eq!(mode, Rounding::Exact);
}

#[test]
fn a_future_that_waits_in_any_operand_can_be_sent() {
    fn finish<T>(future: impl Future<Output = T> + Send) -> Poll<T> {
        std::pin::pin!(future).poll(&mut Context::from_waker(Waker::noop()))
    }
    let get = async |n: u8| n;
    let all = finish(async move {
        [
            muldiv!({ async { Rounding::Floor }.await }, get(3).await, get(5).await, get(2).await),
            multiple!(floor, get(9).await, get(7).await),
            #[cfg(feature = "macros")]
            multiple!(floor, get(9).await, 1 << get(2).await, origin = get(3).await => u8),
            #[cfg(feature = "macros")]
            idiv!(floor, get(15).await, match get(1).await { 0 => 1, k => 1 << k } => u8),
        ]
    });
    assert_eq!(all, Poll::Ready([7; if cfg!(feature = "macros") { 4 } else { 2 }]));
}
