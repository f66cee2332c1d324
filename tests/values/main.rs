//! Every operation's value, held to the definition.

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

#[path = "../support/int.rs"]
mod int;
#[path = "../support/oracle.rs"]
mod oracle;

#[cfg(feature = "num-bigint")]
mod big;
mod exhaustive;
mod expected;
mod floats;
mod forth;
mod hard_cases;
mod names;
mod narrow;
mod own_type;
mod prepared;
#[cfg(feature = "simd")]
mod slices;
mod wide;
