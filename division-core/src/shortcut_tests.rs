//! Choices that change no value, only the speed. Here they are pinned.

use crate::dispatch::reciprocal;
use crate::divisor::prepare;
use crate::layout::View;
use crate::support::{Hinted, PhantomData, Probe};
use crate::{Divisor, Primitive};

const NARROW_REGISTERS: bool = usize::BITS < 64;

#[test]
fn only_constants_that_could_need_a_library_call_are_prepared() {
    let prepared = [
        Hinted::literal(7u16).1,
        Hinted::literal(7.0f64).1,
        Hinted::literal(0u64).1,
        Hinted::literal(7u64).1,
        Hinted::literal(7i128).1,
    ];
    assert_eq!(prepared.map(|hint| hint.is_some()), [false, false, false, true, true]);
    assert!(Probe(&7u128, PhantomData).examine().is_some());
}

#[test]
fn a_hint_is_used_only_beyond_a_register() {
    fn used<T: Primitive>(d: T, words: usize) -> bool {
        reciprocal::<T, T>(&View::Number(d), Some(prepare(d)), words).is_some()
    }
    assert_eq!([used(7u16, 2), used(7u32, 2), used(7u64, 1)], [false, NARROW_REGISTERS, NARROW_REGISTERS]);
    assert_eq!([used(7u64, 2), used(7u128, 1)], [true; 2]);
    assert!(reciprocal::<u8, u8>(&View::Prepared(Divisor::new(7)), None, 1).is_some());
}

#[cfg(feature = "simd")]
#[test]
fn each_mode_takes_the_cheapest_vector_loop() {
    use crate::Rounding::{Ceiling, Floor, Truncate};
    use crate::slice::Shape;
    use crate::width::w32::{plan::plan, reciprocal::prepare};

    let shape = |d, signed, rounding| plan(d, prepare(d, signed), signed, rounding).shape;
    assert!(matches!(shape(1_000, true, Truncate), Shape::Truncated));
    assert!(matches!(shape(1_000, true, Ceiling), Shape::Biased { .. }));
    assert!(matches!(shape(1_000, false, Floor), Shape::Truncated));
    assert!(matches!(shape(1_000, true, Floor), Shape::Floored { as_odd: true }));
    assert!(matches!(shape(3, true, Floor), Shape::Floored { as_odd: false }));
}
