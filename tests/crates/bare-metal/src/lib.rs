//! Has neither `std` nor `alloc`. CI also builds it for a processor without a divide instruction.
#![no_std]

use idiv::{Divisor, IntegerDivision, idiv, muldiv};

#[derive(Clone, Copy, IntegerDivision)]
#[division(ops = floor)]
pub struct Ticks(pub u64);

pub fn microseconds(ticks: Ticks, rate: Divisor<u64>) -> Option<Ticks> {
    muldiv!(checked round, ticks, 1_000_000, rate)
}

pub fn whole_turns(degrees: f32) -> Option<f32> {
    idiv!(checked floor, degrees, 360.0)
}

#[test]
fn works_without_std() {
    assert_eq!(microseconds(Ticks(1), Divisor::new(32_768)).map(|time| time.0), Some(31));
    assert_eq!(whole_turns(-1.0), Some(-1.0));
}
