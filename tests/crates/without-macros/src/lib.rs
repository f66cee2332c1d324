//! Uses whose optimised instructions must not depend on the feature `macros`. `tools/without-macros` compares them.
//! CI also builds this for a processor without a divide instruction.
#![no_std]

use idiv::{Divisor, Rounding, Scale, idiv, idivrem, irem, muldiv, muldivrem, multiple};

macro_rules! export {
    ($integer:ident $mode:ident: $($name:ident($($operand:ident: $type:ty),*) $body:block)*) => {$(
        const _: () = {
            // SAFETY: no other symbol has such a name.
            #[unsafe(export_name = concat!(stringify!($name), "_", stringify!($mode), "_", stringify!($integer)))]
            fn function($($operand: $type),*) -> impl Sized $body
        };
    )*};
}

macro_rules! by_variables {
    ($($t:ident $mode:ident),*) => {$(
        export! { $t $mode:
            quotient(n: $t, d: $t) { idiv!($mode, n, d) }
            remainder(n: $t, d: $t) { irem!(checked $mode, n, d) }
            pair_in_braces(n: $t, d: $t, mode: Rounding) { idivrem!(try { mode }, n, d) }
            pair_by_prepared(n: $t, d: &Divisor<$t>) { idivrem!(wrapping $mode, n, d) }
            multiple(n: $t, d: $t) { multiple!(saturating $mode, n, d) }
            product(a: $t, b: $t, d: $t) { muldiv!($mode, a, b, d) }
            product_by_scale(a: $t, scale: &Scale<$t>) { muldiv!($mode, a, scale) }
        }
    )*};
}
by_variables!(u8 half_away, i32 round, u32 ceiling, i64 euclidean, u64 truncate, i128 floor);

// Only the procedural macro reads a literal's value, for the hint `ORDINARY`. At 128 bits, that hint changes a few
// instructions, so those types are left out.
macro_rules! by_literals {
    ($($t:ident $mode:ident),*) => {$(
        export! { $t $mode:
            quotient_by_literal(n: $t) { idiv!($mode, n, 60) }
            remainder_by_power(n: $t) { irem!($mode, n, 64) }
            multiple_of_literal(n: $t) { multiple!($mode, n, 10) }
            product_by_literal(a: $t, b: $t) { muldivrem!($mode, a, b, 100) }
            product_by_ratio(a: $t) { muldiv!($mode, a, 3, 125) }
        }
    )*};
}
by_literals!(u8 half_away, i32 floor, i32 round, u32 ceiling, i64 euclidean, i64 half_away, u64 truncate);

/// `TRYBUILD=overwrite cargo test --package without-macros` rewrites the snapshots.
#[test]
fn each_mistake_gives_one_error() {
    trybuild::TestCases::new().compile_fail("errors/*.rs");
}
