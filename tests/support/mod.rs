//! What the tests of values share.
#![allow(dead_code, unused_macros, reason = "each test program needs only some of it")]

pub mod expected;
pub mod int;
pub mod oracle;
#[macro_use]
pub mod subject;

/// One test for each primitive, in a module named for the generic function that it calls.
macro_rules! for_primitives {
    ($check:ident) => {
        for_primitives!($check: i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
    };
    ($check:ident: $($integer:ident)*) => {
        mod $check {$(
            #[test]
            fn $integer() {
                super::$check::<$integer>();
            }
        )*}
    };
}
