//! Settling the type of bare literals must not get in the way of the code around them.
#![deny(warnings)]

use idiv::{idiv, irem, multiple};

#[test]
fn an_arrays_length_may_be_settled_in_a_generic_function() {
    const BITS: u32 = 3;
    fn lengths<T>(_: T) -> [usize; 3] {
        [
            [0u8; idiv!(ceiling, multiple!(ceiling, 100u32, 32), 8 => usize)].len(),
            [0u8; idiv!(floor, 1u64 << 42, match BITS { 0 => 1, _ => 1 << 40 } => usize)].len(),
            [0u8; irem!(round, 1 << BITS, 7) as usize].len(),
        ]
    }
    assert_eq!(lengths(()), [16, 4, 1]);
}
