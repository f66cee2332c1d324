//! Functions for `tools/check-assembly` to read. Each name's first word says what it may contain.
//! Plain uses by constants are not here, as `benchmarks/grid/generator` writes those.
#![no_std]

mod modes;
mod rivals;

use idiv::{Divisor, IntegerDivision, Wide, idiv, irem, muldiv};

#[derive(Clone, Copy, IntegerDivision)]
struct Money<T>(T);

macro_rules! export {
    ($kind:literal $($name:ident)*: |$($operand:ident),* $(; $prepared:ident)?| -> $integer:ty $body:block) => {
        const _: () = {
            // SAFETY: no other symbol has such a name.
            #[unsafe(export_name = concat!($kind, "_", stringify!($integer) $(, "_", stringify!($name))*))]
            fn function($($operand: $integer),* $(, $prepared: &Divisor<$integer>)?) -> $integer $body
        };
    };
}

macro_rules! modes {
    ($integer:ty: $($mode:ident)*) => {
        $(export!("infallible" $mode block: |n| -> $integer { idiv!($mode, Money(n), const { Money(10 * 10) }).0 });
        export!("fallible" $mode prepared: |n; d| -> $integer { idiv!($mode, n, *d) });
        export!("fallible" $mode prepared product: |a, b; d| -> $integer { muldiv!($mode, a, b, *d) });
        export!("fallible" $mode large: |a, b| -> $integer { muldiv!($mode, a, b, const { <$integer>::MAX / 3 }) });)*
        export!("infallible" modular: |a, b| -> $integer { irem!(floor, Wide::product(a, b), 7) });
        export!("fallible" exact: |n| -> $integer { idiv!(exact, n, 7) });
        export!("control": |n, d| -> $integer { idiv!(floor, n, d) });
    };
    ($($integer:ty),*) => {$(
        modes!($integer: floor ceiling truncate round euclidean balanced away half_away half_truncate half_floor half_ceiling half_odd);
    )*};
}
modes!(i8, u8, i16, u16, i32, u32, i64, u64, i128, u128);
