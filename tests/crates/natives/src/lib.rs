//! What the library claims that a target does natively, beside each operation itself, for
//! `tools/check-natives` to read in the assembly. A name ends in a width in bytes.
#![no_std]

use core::num::NonZero;
use idiv::__private::target::{WIDEST_DIVIDE, WIDEST_PRODUCT};

// A claim is the size of a symbol, as every assembler writes that alike.
#[unsafe(export_name = "claimed_divide")]
static CLAIMED_DIVIDE: [u8; WIDEST_DIVIDE] = [0; WIDEST_DIVIDE];

#[unsafe(export_name = "claimed_product")]
static CLAIMED_PRODUCT: [u8; WIDEST_PRODUCT] = [0; WIDEST_PRODUCT];

/// `NonZero` leaves no panic to call.
macro_rules! divides {
    ($($name:ident: $integer:ty),*) => {$(
        #[unsafe(no_mangle)]
        fn $name(n: $integer, d: NonZero<$integer>) -> $integer {
            n / d
        }
    )*};
}

macro_rules! products {
    ($($name:ident: $factor:ty => $product:ty),*) => {$(
        #[unsafe(no_mangle)]
        fn $name(a: $factor, b: $factor) -> $product {
            <$product>::from(a) * <$product>::from(b)
        }
    )*};
}

divides!(divide_2: u16, divide_4: u32, divide_8: u64, divide_16: u128);
products!(product_2: u8 => u16, product_4: u16 => u32, product_8: u32 => u64, product_16: u64 => u128);
