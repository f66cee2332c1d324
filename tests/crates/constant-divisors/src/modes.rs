//! Uses of a named mode, which may keep no test of it, beside the same with the mode in braces, which must.

use crate::Money;
use idiv::{Rounding, idiv, idivrem, muldiv, multiple};

macro_rules! uses {
    ($kind:literal $name:ident $mode:tt $chosen:ident: $($integer:ident)*) => {$(
        uses!(@ $kind $name $chosen $integer |a, b, d| {
            plain idiv!($mode, a, d);
            newtype idiv!($mode, Money(a), d).0;
            product muldiv!($mode, a, b, d);
            // These types share no primitive, so some values go to the routine that is not inlined.
            typed idivrem!($mode, a, d as u128 => ($integer, i128)).0;
            typed_product muldiv!($mode, a, b as i64, d as u64 => $integer);
            typed_newtype idiv!($mode, Money(a), 60 => Money<i16>).0 as $integer;
            origin multiple!($mode, a, d, origin = b);
        });
    )*};
    (@ $kind:literal $name:ident $chosen:ident $integer:ident |$a:ident, $b:ident, $d:ident| { $($form:ident $use:expr;)* }) => {$(
        const _: () = {
            // SAFETY: no other symbol has such a name.
            #[unsafe(export_name = concat!($kind, "_", stringify!($integer), "_", stringify!($name), "_", stringify!($form)))]
            #[allow(unused_variables, clippy::unnecessary_cast, reason = "the uses share one signature")]
            fn function($a: $integer, $b: $integer, $d: $integer, $chosen: Rounding) -> $integer {
                $use
            }
        };
    )*};
}

macro_rules! named {
    ($($mode:ident)*) => { $(uses!("named" $mode $mode mode: i32 u64);)* };
}
named!(floor ceiling truncate round euclidean balanced away half_away half_truncate half_floor half_ceiling half_odd exact);
uses!("chosen" braces { mode } mode: i32 u64);
